// TIScript's types that JavaScript lacks, and its questions about types.

import { tisText } from "./text.js";

/** A list with a tag. */
export class Tuple {
  /**
   * @param {any} tag
   * @param {Iterable<any>} [values]
   */
  constructor(tag, values = []) {
    const elements = [...values];
    Object.assign(this, elements);
    this.tag = tag;
    this.length = elements.length;
  }

  get [Symbol.toStringTag]() {
    return "tuple";
  }

  [Symbol.iterator]() {
    return Array.prototype.values.call(this);
  }

  toString() {
    return `[${this.tag}: ${tisText([...this])}]`;
  }
}

/**
 * Whether the value is a tuple, from this module or another.
 * @param {any} value
 * @returns {boolean}
 */
export function tisIsTuple(value) {
  return value?.[Symbol.toStringTag] === "tuple";
}

/**
 * Whether the value is a plain object or an instance of a script's class, and not the host's.
 * @param {any} value
 * @returns {boolean}
 */
export function tisIsRecord(value) {
  return Object.prototype.toString.call(value) === "[object Object]" && !("nodeType" in value);
}

/**
 * An empty namespace that `typeof` can tell from an object.
 * @returns {any}
 */
export function tisNamespace() {
  return Object.defineProperty({}, Symbol.for("tiscript.namespace"), { value: true });
}

/**
 * `typeof value`. Of a string or a number, the compiler may have inferred more.
 * @param {any} value
 * @param {string} [inferred]
 * @returns {string}
 */
export function tisTypeOf(value, inferred) {
  if (value === undefined) return "symbol";
  if (typeof value === "string") return inferred ?? "string";
  if (typeof value === "number") return inferred ?? (Number.isInteger(value) ? "integer" : "float");
  if (tisIsClass(value)) return "class";
  if (Array.isArray(value)) return "array";
  if (tisIsTuple(value)) return "tuple";
  return value?.[Symbol.for("tiscript.namespace")] ? "namespace" : typeof value;
}

/**
 * Whether the value is a class. Unlike a function's, its prototype cannot be replaced.
 * @param {any} value
 * @returns {boolean}
 */
export function tisIsClass(value) {
  if (typeof value !== "function") return value?.[Symbol.toStringTag] === "class";
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/**
 * `value instanceof type`
 * @param {any} value
 * @param {any} type
 * @returns {boolean}
 */
export function tisInstanceOf(value, type) {
  if (type === String) return typeof value === "string";
  if (type === Boolean) return typeof value === "boolean";
  if (type !== Object) return value instanceof type;
  return Object(value) === value && !Array.isArray(value) && !tisIsTuple(value);
}

/**
 * The children of an SSX element, with arrays spliced in.
 * @param {any[]} children
 * @returns {any[] | null}
 */
export function tisChildren(children) {
  const spliced = children.flat();
  return spliced.length > 0 ? spliced : null;
}
