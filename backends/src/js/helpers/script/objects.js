// The members of objects and functions. A receiver's own member of the same name comes first.

import { tisIsClass, tisIsRecord, tisIsTuple } from "./types.js";

/**
 * `value.clone(deep)`
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisClone(value, ...rest) {
  return typeof value.clone === "function"
    ? value.clone(...rest)
    : tisCopy(value, rest[0] ? new Map() : null);
}

/**
 * A copy of an array, tuple or object. It is deep if there is a map for the copies made so far.
 * @param {any} value
 * @param {Map<any, any> | null} copies
 * @returns {any}
 */
export function tisCopy(value, copies) {
  if (!Array.isArray(value) && !tisIsTuple(value) && !tisIsRecord(value)) return value;
  if (copies?.has(value)) return copies.get(value);
  const copy = Array.isArray(value)
    ? [...value]
    : Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  if (copies) {
    copies.set(value, copy);
    for (const key of Object.keys(copy)) copy[key] = tisCopy(copy[key], copies);
  }
  return copy;
}

/**
 * `object.extend(…)`
 * @param {any} object
 * @param {...any} others
 * @returns {any}
 */
export function tisExtend(object, ...others) {
  return typeof object.extend === "function"
    ? object.extend(...others)
    : Object.assign(object, ...others);
}

/**
 * `object.length`, which counts its keys.
 * @param {any} object
 * @returns {any}
 */
export function tisLength(object) {
  return "length" in object ? object.length : Object.keys(object).length;
}

/**
 * `object.className`
 * @param {any} object
 * @returns {any}
 */
export function tisClassName(object) {
  if (!tisIsClass(object) && "className" in Object(object)) return object.className;
  const type = tisIsClass(object) ? object : object.constructor;
  return Object.getOwnPropertyDescriptor(Object(type), "className")?.value ?? type?.name;
}

/**
 * `callee.apply(self, …, list)`, which passes the values before the list too.
 * @param {any} callee
 * @param {...any} rest
 * @returns {any}
 */
export function tisApply(callee, ...rest) {
  if (typeof callee !== "function") return callee.apply(...rest);
  const [self, ...values] = rest;
  const last = values[values.length - 1];
  if (Array.isArray(last) || tisIsTuple(last)) values.splice(-1, 1, ...last);
  return Reflect.apply(callee, self, values);
}
