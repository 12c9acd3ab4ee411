// Testing and casting a value's type, beyond what the operators need.

import { phpText, phpTruthy } from "./php-conversion.js";
import { phpParseNumber } from "./php-number.js";
import { phpIsInt, phpIsNumber, phpIsObject } from "./php-types.js";

/**
 * PHP's `is_array`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsArray(value) {
  return Array.isArray(value);
}

/**
 * PHP's `is_bool`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsBool(value) {
  return typeof value === "boolean";
}

/**
 * PHP's `is_null`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsNull(value) {
  return value == null;
}

/**
 * PHP's `is_numeric`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsNumeric(value) {
  return phpIsNumber(typeof value === "string" ? phpParseNumber(value) : value);
}

/**
 * PHP's `is_string`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsString(value) {
  return typeof value === "string";
}

/**
 * PHP's `gettype`.
 * @param {any} value
 * @returns {string}
 */
export function phpGettype(value) {
  if (value == null) return "NULL";
  if (phpIsNumber(value)) return phpIsInt(value) ? "integer" : "double";
  if (Array.isArray(value)) return "array";
  return phpIsObject(value) ? "object" : typeof value;
}

/**
 * PHP's `boolval`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpBoolval(value) {
  return phpTruthy(value);
}

/**
 * PHP's `strval`.
 * @param {any} value
 * @returns {string}
 */
export function phpStrval(value) {
  return phpText(value);
}
