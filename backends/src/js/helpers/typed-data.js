// Values of statically typed templates: their equality, and reading them from JSON.

import { listAddItems, listAddPairs } from "./typed-list.js";
import { numberFit, numberWrap } from "./typed-number.js";

/**
 * Whether two values of one type are equal, by structure.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function dataEqual(left, right) {
  if (typeof left !== "object" || left === null || right === null) return left === right;
  if (left.tag !== right.tag && typeof left.tag === "string") return false;
  if (Array.isArray(left) && left.length !== right.length) return false;
  /** @type {any[] | undefined} */
  const items = left["#items"];
  if (!items) return Object.keys(left).every((key) => dataEqual(left[key], right[key]));
  /** @type {any[]} */
  const others = right["#items"];
  return items.length === others.length && items.every((a) => others.some((b) => dataEqual(a, b)));
}

/**
 * Fails with the message.
 * @param {string} message
 * @returns {any}
 */
export function dataFail(message) {
  throw new Error(message);
}

/**
 * The lines that a value of no declared type prints as.
 * @param {any} value
 * @returns {string[]}
 */
export function dataLines(value) {
  if (Array.isArray(value)) return value.flatMap(dataLines);
  return [typeof value === "boolean" ? (value ? "True" : "False") : String(value ?? "")];
}

/**
 * The JSON value as a scalar of the kind.
 * @param {any} value
 * @param {string} kind
 * @param {string} path
 * @returns {any}
 */
export function dataScalar(value, kind, path) {
  const type = typeof value;
  let read;
  if (kind === "json") return value;
  if (kind === "unit") {
    if (value == null || (type === "object" && Object.keys(value).length === 0)) read = [];
  } else if (kind === "string" || kind === "boolean") {
    if (type === kind) read = value;
  } else if (kind[0] === "f") {
    if (type === "number") read = numberWrap(value, kind);
  } else if (type === "string" ? kind.endsWith("64") && /^[+-]?\d+$/.test(value) : type === "bigint" || Number.isSafeInteger(value)) {
    read = numberFit(BigInt(value), kind);
  }
  return read ?? dataFail(`\`${path}\` is not ${dataNoun(kind)}`);
}

/**
 * What a message calls a scalar of the kind.
 * @param {string} kind
 * @returns {string}
 */
export function dataNoun(kind) {
  if (kind === "unit") return "null";
  if (kind === "string" || kind === "boolean") return `a ${kind}`;
  return kind[0] === "f" ? "a number" : `${kind[0] === "i" ? "an " : "a U"}Int${kind.slice(1)}`;
}

/**
 * The JSON value as the type that the shape describes.
 * @param {any} value
 * @param {any} shape
 * @param {any} named
 * @param {string} [path]
 * @returns {any}
 */
export function dataRead(value, shape, named, path = "data") {
  if (typeof shape === "string") return dataScalar(value, shape, path);
  const [form, ...parts] = shape;
  /** @type {(holds: boolean, expected: string) => void} */
  const check = (holds, expected) => holds || dataFail(`\`${path}\` is not ${expected}`);
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  /** @type {(holder: any, name: string, inner: any) => any} */
  const member = (holder, name, inner) => {
    const isOwn = !(name in Object.prototype) || Object.keys(holder).includes(name);
    return dataRead(isOwn ? holder[name] : undefined, inner, named, `${path}.${name}`);
  };
  if (form === "named") return dataRead(value, named[parts[0]], named, path);
  if (form === "optional" || form === "nested") {
    if (value == null) return null;
    const inner = dataRead(value, parts[0], named, path);
    return form === "nested" ? [inner] : inner;
  }
  if (form === "enum") {
    check(parts.includes(value), `one of ${parts.join(", ")}`);
    return value;
  }
  if (form === "object") {
    check(isObject, "an object");
    return { "#items": Object.keys(value).map((key) => [key, member(value, key, parts[0])]) };
  }
  if (form === "record" || form === "union") {
    /** @type {string[]} */
    const names = parts.filter((/** @type {any} */ _, /** @type {number} */ place) => place % 2 === 0);
    if (form === "record") {
      check(isObject || names.length === 0, "an object");
      return Object.fromEntries(names.map((name, at) => [name, member(value, name, parts[2 * at + 1])]));
    }
    const tag = isObject && Object.keys(value).length === 1 ? Object.keys(value)[0] : value;
    check(names.includes(tag), `one of ${names.join(", ")}`);
    return { tag, value: member(isObject ? value : {}, tag, parts[2 * names.indexOf(tag) + 1]) };
  }
  check(Array.isArray(value), "an array");
  check(form !== "tuple" || value.length === parts.length, `an array of ${parts.length}`);
  const items = Array.from(value, (item, at) => dataRead(item, parts[form === "tuple" ? at : 0], named, `${path}[${at}]`));
  if (form === "set") return { "#items": listAddItems([], items) };
  return form === "pairs" ? { "#items": listAddPairs([], items) } : items;
}
