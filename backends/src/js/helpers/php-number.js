// How PHP reads a value as a number.

import { phpTruthy } from "./php-conversion.js";
import { phpFloat, phpInteger, phpIsInt, phpIsNumber } from "./php-types.js";

/**
 * The number that the text holds, or with `isLeading` starts with; otherwise null.
 * @param {string} text
 * @param {boolean} [isLeading]
 * @returns {any}
 */
export function phpParseNumber(text, isLeading) {
  const match = /^[ \t-\r]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[ \t-\r]*/i.exec(text);
  if (!match || (!isLeading && match[0] !== text)) return null;
  if (!/[.e]/i.test(match[1])) {
    const whole = BigInt(match[1]);
    if (BigInt.asIntN(64, whole) === whole) return phpInteger(whole);
  }
  return phpFloat(+match[1]);
}

/**
 * The number that a cast makes of any value.
 * @param {any} value
 * @returns {any}
 */
export function phpCast(value) {
  if (typeof value === "string") return phpParseNumber(value, true) ?? 0;
  return phpIsNumber(value) ? value : +phpTruthy(value);
}

/**
 * PHP's `(int) $value`. Out of range, a string stops at the end and a float wraps around.
 * @param {any} value
 * @returns {number | bigint}
 */
export function phpIntval(value) {
  const number = phpCast(value);
  if (phpIsInt(number)) return number;
  if (!Number.isFinite(+number)) return 0;
  const whole = BigInt(Math.trunc(number));
  const wrapped = BigInt.asIntN(64, whole);
  if (wrapped === whole || typeof value !== "string") return phpInteger(wrapped);
  return whole < 0 ? -(2n ** 63n) : 2n ** 63n - 1n;
}

/**
 * PHP's `(float) $value`.
 * @param {any} value
 * @returns {any}
 */
export function phpFloatval(value) {
  const number = phpCast(value);
  const isMinusZero = number === 0 && typeof value === "string" && /^[ \t-\r]*-0/.test(value);
  return isMinusZero ? -0 : phpFloat(Number(number));
}
