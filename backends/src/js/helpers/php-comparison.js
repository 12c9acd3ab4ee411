// PHP's comparisons. Values with no order, such as NaN, count as greater whichever comes first.

import { phpBytes } from "./php-bytes.js";
import { phpText, phpTruthy } from "./php-conversion.js";
import { phpParseNumber } from "./php-number.js";
import { phpIsFloat, phpIsInt, phpIsNumber, phpIsObject } from "./php-types.js";

/**
 * PHP's `<=>` on two numbers, or on two strings of bytes.
 * @param {any} left
 * @param {any} right
 * @returns {number}
 */
export function phpOrder(left, right) {
  if (phpIsFloat(left) || phpIsFloat(right)) [left, right] = [Number(left), Number(right)];
  return left < right ? -1 : left <= right ? 0 : 1;
}

/**
 * PHP's `<=>` on two strings.
 * @param {string} left
 * @param {string} right
 * @returns {number}
 */
export function phpCompareStrings(left, right) {
  if (left === right) return 0;
  const a = phpParseNumber(left);
  const b = a === null ? null : phpParseNumber(right);
  if (b !== null) {
    const order = phpOrder(a, b);
    if (order) return order;
    // Where rounding may have hidden a difference, PHP does not trust the floats.
    const leftOverflows = phpIsFloat(a) && !/[.e]/i.test(left);
    const rightOverflows = phpIsFloat(b) && !/[.e]/i.test(right);
    if (leftOverflows && phpIsInt(b)) return Math.sign(a);
    if (rightOverflows && phpIsInt(a)) return -Math.sign(b);
    if (!(leftOverflows && rightOverflows) && Number.isFinite(Number(a))) return 0;
  }
  return phpOrder(phpBytes(left), phpBytes(right));
}

/**
 * PHP's `<=>` on two lists or two records.
 * @param {any} left
 * @param {any} right
 * @returns {number}
 */
export function phpCompareMembers(left, right) {
  if (left === right) return 0;
  const names = Object.keys(left);
  let order = Math.sign(names.length - Object.keys(right).length);
  for (const name of names) {
    if (order) break;
    order = {}.hasOwnProperty.call(right, name) ? phpCompare(left[name], right[name]) : 1;
  }
  return order;
}

/**
 * PHP's `<=>`.
 * @param {any} left
 * @param {any} right
 * @returns {number}
 */
export function phpCompare(left, right) {
  if (typeof left === "number" && typeof right === "number") {
    return left < right ? -1 : left === right ? 0 : 1;
  }
  if (
    typeof left === "string"
      ? typeof (right ?? "") === "string"
      : left == null && typeof right === "string"
  ) {
    return phpCompareStrings(left ?? "", right ?? "");
  }
  if (typeof (left ?? false) === "boolean" || typeof (right ?? false) === "boolean") {
    return +phpTruthy(left) - +phpTruthy(right);
  }
  // Beside a number, a record counts as 1.
  if (phpIsNumber(left) && phpIsObject(right)) return phpOrder(left, 1);
  if (phpIsObject(left) && phpIsNumber(right)) return phpOrder(1, right);
  const [leftRank, rightRank] = [left, right].map((it) =>
    phpIsObject(it) ? 2 : +Array.isArray(it),
  );
  if (leftRank || rightRank)
    return Math.sign(leftRank - rightRank) || phpCompareMembers(left, right);
  if (Number.isNaN(left) || Number.isNaN(right)) return 1;
  const [a, b] = [left, right].map((it) => (typeof it === "string" ? phpParseNumber(it) : it));
  return a === null || b === null ? phpOrder(phpText(left), phpText(right)) : phpOrder(a, b);
}

/**
 * PHP's `<`.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function phpLess(left, right) {
  return phpCompare(left, right) < 0;
}

/**
 * PHP's `<=`.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function phpLessOrEqual(left, right) {
  return phpCompare(left, right) <= 0;
}

/**
 * PHP's `>`.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function phpGreater(left, right) {
  return phpCompare(right, left) < 0;
}

/**
 * PHP's `>=`.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function phpGreaterOrEqual(left, right) {
  return phpCompare(right, left) <= 0;
}

/**
 * PHP's `==`.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function phpEqual(left, right) {
  return phpCompare(left, right) === 0;
}

/**
 * PHP's `===`: lists by their items, records by identity.
 * @param {any} left
 * @param {any} right
 * @returns {boolean}
 */
export function phpIdentical(left, right) {
  if (phpIsFloat(left) || phpIsFloat(right)) {
    return phpIsFloat(left) && phpIsFloat(right) && +left === +right;
  }
  if ((left ?? null) === (right ?? null)) return true;
  if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
  return left.every((item, index) => phpIdentical(item, right[index]));
}
