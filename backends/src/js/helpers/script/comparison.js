// `==`, `like` and `in`.

import { tisText } from "./text.js";
import { tisInstanceOf, tisIsClass, tisIsRecord, tisIsTuple } from "./types.js";

/**
 * `left == right`
 * @param {any} left
 * @param {any} right
 * @param {any[][]} [open]
 * @returns {boolean}
 */
export function tisEquals(left, right, open = []) {
  if (left === right) return true;
  if (left === null || left === undefined) return (right ?? 0) === 0;
  if (right === null || right === undefined) return left === 0;
  if (typeof right === "string") [left, right] = [right, left];
  if (typeof left === "string") {
    if (typeof right === "number") return Number(left) === right;
    return (typeof right === "boolean" || Array.isArray(right)) && left === tisText(right);
  }
  if (typeof left !== "object" || typeof right !== "object") {
    return typeof left !== "object" && typeof right !== "object" && left == right;
  }
  if (left instanceof Date) return right instanceof Date && Number(left) === Number(right);
  const isComparable = [Array.isArray, tisIsTuple, tisIsRecord].some((is) => is(left) && is(right));
  if (!isComparable) return false;
  // Values that contain themselves are equal if nothing else tells them apart.
  if (open.some(([first, second]) => first === left && second === right)) return true;
  const keysOf = (/** @type {any} */ value) =>
    Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  const [keys, path] = [keysOf(left), [...open, [left, right]]];
  if (keys.length !== keysOf(right).length) return false;
  return keys.every(
    (key) => (Array.isArray(right) || key in right) && tisEquals(left[key], right[key], path),
  );
}

/**
 * `value like pattern`
 * @param {any} value
 * @param {any} pattern
 * @returns {boolean}
 */
export function tisLike(value, pattern) {
  if (typeof pattern === "string")
    return typeof value === "string" && tisWildcard(pattern).test(value);
  if (pattern instanceof RegExp) return typeof value === "string" && value.search(pattern) >= 0;
  /** @param {string} key */
  const matches = (key) =>
    key in value && (pattern[key] === "any" || tisLike(value[key], pattern[key]));
  if (Array.isArray(pattern)) return Array.isArray(value) && Object.keys(pattern).every(matches);
  if (tisIsRecord(pattern))
    return tisInstanceOf(value, Object) && Object.keys(pattern).every(matches);
  return tisEquals(value, pattern) || (tisIsClass(pattern) && tisInstanceOf(value, pattern));
}

/**
 * The regular expression for a pattern with `*`, `?`, `#` and `[…]`.
 * @param {string} pattern
 * @returns {RegExp}
 */
export function tisWildcard(pattern) {
  /** @type {Record<string, string>} */
  const wildcards = { "*": ".*", "?": ".", "#": "\\d" };
  const source = pattern.replace(/\[[^\]]+\]|[*?#\\^$.+()[\]{}|]/g, (token) =>
    token.length > 1 ? token.replace(/\\/g, "\\\\") : (wildcards[token] ?? "\\" + token),
  );
  return new RegExp(`^${source}$`, "su");
}

/**
 * `item in collection`: a value of an array, or a key of an object.
 * @param {any} item
 * @param {any} collection
 * @returns {boolean}
 */
export function tisIn(item, collection) {
  if (Array.isArray(collection) || tisIsTuple(collection))
    return [...collection].indexOf(item) >= 0;
  if (Object(collection) !== collection) return false;
  return item in Object.prototype ? Object.keys(collection).includes(item) : item in collection;
}

/**
 * An element of a string as its character code. Any other value is left as it is.
 * @param {any} element
 * @returns {any}
 */
export function tisCode(element) {
  return typeof element === "string" && element.length === 1 ? element.charCodeAt(0) : element;
}
