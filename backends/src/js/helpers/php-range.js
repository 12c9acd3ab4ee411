// Jedi's ranges, which go by steps of 1.

import { phpAdd, phpOperand, phpSubtract } from "./php-arithmetic.js";
import { phpOrder } from "./php-comparison.js";

/**
 * Refuses a length that would exhaust memory, and NaN.
 * @param {number} length
 * @returns {void}
 */
export function phpCheckRangeLength(length) {
  if (!(length <= 1e7)) throw new Error("a range cannot have more than 10,000,000 items");
}

/**
 * From `first` to `last`, both included, up or down: letters if both are one, else numbers.
 * @param {any} first
 * @param {any} last
 * @returns {any[]}
 */
export function phpRangeThrough(first, last) {
  if ([first, last].every((end) => typeof end === "string" && /^[a-z]$/i.test(end))) {
    const codes = phpRangeThrough(first.charCodeAt(0), last.charCodeAt(0));
    return codes.map((code) => String.fromCharCode(code));
  }
  const [start, end] = [phpOperand(first), phpOperand(last)];
  const distance = Number(phpSubtract(end, start));
  phpCheckRangeLength(Math.floor(Math.abs(distance)) + 1);
  // 4.1 - 1.1 is just under 3, yet 1.1 + 3 is 4.1: so round, and let the items decide.
  const step = distance < 0 ? -1 : 1;
  const items = [];
  for (let index = 0; index <= distance * step + 0.5; index++) {
    const item = phpAdd(start, index * step || 0);
    if (phpOrder(item, end) !== step) items.push(item);
  }
  return items;
}

/**
 * The numbers from `first` up, while below `end`.
 * @param {any} first
 * @param {any} end
 * @returns {any[]}
 */
export function phpRangeBelow(first, end) {
  const [start, limit] = [phpOperand(first), phpOperand(end)];
  const length = Number(phpSubtract(limit, start)) || 0;
  phpCheckRangeLength(length);
  const items = [];
  for (let index = 0; index < length; index++) {
    const item = phpAdd(start, index);
    if (phpOrder(item, limit) < 0) items.push(item);
  }
  return items;
}
