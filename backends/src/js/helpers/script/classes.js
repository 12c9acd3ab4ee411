// What TIScript's classes can do and JavaScript's cannot say in their bodies.

import { tisIsClass } from "./types.js";

/**
 * Lets the methods and properties of a class, inherited ones too, be used on the class itself.
 * @param {any} type
 */
export function tisLendMethods(type) {
  let holder = type.prototype;
  while (holder && holder !== Object.prototype) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isTaken = name === "constructor" || Object.getOwnPropertyDescriptor(type, name);
      // The accessors of `tisLendVariables` would only lead back to the class.
      const isLent =
        member.get && Object.getOwnPropertyDescriptor(holder.constructor, name)?.enumerable;
      if (!isTaken && !isLent) Object.defineProperty(type, name, member);
    }
    holder = Object.getPrototypeOf(holder);
  }
}

/**
 * Lets the variables and constants of a class be read through its instances.
 * @param {any} type
 */
export function tisLendVariables(type) {
  for (const name of Object.keys(type)) {
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get: () => type[name],
      set(value) {
        tisDefine(this, name, value);
      },
    });
  }
}

/**
 * Gives a member to an object, or to a class and its instances, unseen by their loops.
 * @param {any} owner
 * @param {string} name
 * @param {PropertyDescriptor} member
 */
export function tisAddMember(owner, name, member) {
  const isClass = tisIsClass(owner);
  if (isClass) Object.defineProperty(owner.prototype, name, { ...member, configurable: true });
  if (!isClass || !["name", "length"].includes(name)) {
    Object.defineProperty(owner, name, { ...member, configurable: true, enumerable: !isClass });
  }
}

/**
 * `function owner.name(…)`
 * @param {any} owner
 * @param {string} name
 * @param {Function} method
 */
export function tisAddMethod(owner, name, method) {
  tisAddMember(owner, name, { value: method, writable: true });
}

/**
 * Gives an object a member of its own, past any handler or setter.
 * @param {any} object
 * @param {PropertyKey} name
 * @param {any} value
 * @returns {any}
 */
export function tisDefine(object, name, value) {
  const member = { value, writable: true, enumerable: true, configurable: true };
  return Object.defineProperty(object, name, member)[name];
}

/**
 * `this[name] = value` in a class with `property undefined`, which is how it makes real members.
 * @param {any} object
 * @param {PropertyKey} name
 * @param {any} value
 * @returns {any}
 */
export function tisStore(object, name, value) {
  return name in object ? (object[name] = value) : tisDefine(object, name, value);
}

/**
 * `property undefined(name, value)`: handles every name that an object and its class lack.
 * @param {any} owner
 * @param {{ get: (name: string) => any, set: (name: string, value: any) => void }} handler
 */
export function tisHandleMissing(owner, handler) {
  const holder = tisIsClass(owner) ? owner.prototype : owner;
  // While the handler runs for a name, it can use the real member of that name.
  /** @type {any[][]} */
  const running = [];
  /** @type {(self: any, name: any, half: Function, plain: () => any, ...rest: any[]) => any} */
  const handle = (self, name, half, plain, ...rest) => {
    const isRunning = running.some(([object, key]) => object === self && key === name);
    if (isRunning || typeof name === "symbol" || name in holder) return plain();
    running.push([self, name]);
    try {
      return half.call(self, name, ...rest);
    } finally {
      running.pop();
    }
  };
  const fallback = new Proxy(Object.create(Object.getPrototypeOf(holder)), {
    get: (base, name, self) => handle(self, name, handler.get, () => Reflect.get(base, name, self)),
    set(base, name, value, self) {
      handle(self, name, handler.set, () => Reflect.set(base, name, value, self), value);
      return true;
    },
  });
  Object.setPrototypeOf(holder, fallback);
}
