// Arguments, coerced as PHP coerces them for its own functions.
//
// A missing value is null, not an argument left out. Where the two differ, a function takes its
// optional arguments as `...rest`.

import { phpBytes } from "./php-bytes.js";
import { phpText, phpTruthy } from "./php-conversion.js";
import { phpCast, phpIntval, phpParseNumber } from "./php-number.js";
import { phpIsObject, phpKind } from "./php-types.js";

/**
 * Refuses an argument.
 * @param {string} rule
 * @returns {never}
 */
export function phpRefuse(rule) {
  throw new Error(`an argument must ${rule}`);
}

/**
 * The argument, unless it is a list or a record.
 * @param {any} value
 * @param {string} expected
 * @returns {any}
 */
export function phpScalarArgument(value, expected) {
  const isScalar = !Array.isArray(value) && !phpIsObject(value);
  return isScalar ? value : phpRefuse(`be ${expected}, not ${phpKind(value)}`);
}

/**
 * The argument as a string.
 * @param {any} value
 * @returns {string}
 */
export function phpTextArgument(value) {
  return Array.isArray(value) ? phpRefuse("be a string, not a list") : phpText(value);
}

/**
 * The argument as bytes.
 * @param {any} value
 * @returns {string}
 */
export function phpBytesArgument(value) {
  return phpBytes(phpTextArgument(value));
}

/**
 * The argument as a boolean.
 * @param {any} value
 * @returns {boolean}
 */
export function phpTruthArgument(value) {
  return phpTruthy(phpScalarArgument(value, "a boolean"));
}

/**
 * The argument as an integer or a float.
 * @param {any} value
 * @returns {any}
 */
export function phpNumberArgument(value) {
  if (typeof value !== "string") return phpCast(phpScalarArgument(value, "a number"));
  return phpParseNumber(value) ?? phpRefuse("be a number, not a string");
}

/**
 * The argument as an exact integer.
 * @param {any} value
 * @returns {number | bigint}
 */
export function phpWholeArgument(value) {
  const number = phpNumberArgument(value);
  return number >= -(2 ** 63) && number < 2 ** 63 ? phpIntval(number) : phpRefuse("fit an integer");
}

/**
 * The argument as an integer that need not be exact when it is huge.
 * @param {any} value
 * @returns {number}
 */
export function phpCountArgument(value) {
  return Number(phpWholeArgument(value));
}

/**
 * The argument, which must be a list.
 * @param {any} value
 * @returns {any[]}
 */
export function phpListArgument(value) {
  return Array.isArray(value) ? value : phpRefuse(`be a list, not ${phpKind(value)}`);
}

/**
 * The argument as flags, of which only the supported ones work on every target.
 * @param {any} value
 * @param {number} supported
 * @returns {number}
 */
export function phpFlagsArgument(value, supported) {
  const flags = phpCountArgument(value);
  if ((flags & supported) !== flags) phpRefuse("hold only flags that every target supports");
  return flags;
}

/**
 * The characters of the argument, given with an optional encoding.
 * @param {any} value
 * @param {any} encoding
 * @returns {string[]}
 */
export function phpCharactersArgument(value, encoding) {
  if (!/^utf-8$/i.test(phpTextArgument(encoding ?? "UTF-8"))) phpRefuse("be 'UTF-8'");
  return [...phpTextArgument(value)];
}

/**
 * The part of a string or an array that an offset and a length select.
 * @param {any} items
 * @param {any} offset
 * @param {any} length
 * @returns {any}
 */
export function phpSlice(items, offset, length) {
  const rest = items.slice(phpCountArgument(offset));
  return length == null ? rest : rest.slice(0, phpCountArgument(length));
}

/**
 * Refuses a result that would exhaust memory.
 * @param {number} bytes
 * @returns {void}
 */
export function phpCheckSize(bytes) {
  if (bytes > 1e8) throw new Error("a function cannot give more than 100 MB");
}
