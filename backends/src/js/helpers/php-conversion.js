// PHP's conversions to a boolean and to a string.

import { escapeHtml } from "./escape.js";
import { phpFloatText } from "./php-float.js";
import { phpIsInt, phpIsNumber } from "./php-types.js";

/**
 * PHP's `(bool) $value`.
 * @param {any} value
 * @returns {boolean}
 */
export function phpTruthy(value) {
  if (typeof value === "string") return value !== "" && value !== "0";
  if (typeof value === "number") return value !== 0;
  if (typeof value !== "object" || value === null) return !!value;
  return Array.isArray(value) ? value.length > 0 : !(value instanceof Number) || +value !== 0;
}

/**
 * PHP's `(string) $value`.
 * @param {any} value
 * @returns {string}
 */
export function phpText(value) {
  if (typeof value === "string") return value;
  if (phpIsInt(value)) return `${value}`;
  if (value == null || typeof value === "boolean") return value ? "1" : "";
  if (phpIsNumber(value)) return phpFloatText(+value, 14);
  if (Array.isArray(value)) return "Array";
  // As with PHP's `__toString`, an object of the host may say how it prints.
  if (typeof value.toString === "function" && value.toString !== {}.toString) return `${value}`;
  throw new Error("a record cannot be used as text");
}

/**
 * PHP's `htmlspecialchars($value)`.
 * @param {any} value
 * @returns {string}
 */
export function phpHtml(value) {
  if (typeof value === "string") return escapeHtml(value);
  if (typeof value === "number") return phpText(value);
  if (Array.isArray(value)) throw new Error("a list cannot be used as text");
  return escapeHtml(phpText(value));
}
