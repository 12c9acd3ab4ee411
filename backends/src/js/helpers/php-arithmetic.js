// PHP's arithmetic and shifts.

import { phpIntval, phpParseNumber } from "./php-number.js";
import { phpFloat, phpInteger, phpIsInt, phpIsNumber, phpKind } from "./php-types.js";

/**
 * The value as an operand of arithmetic.
 * @param {any} value
 * @returns {any}
 */
export function phpOperand(value) {
  if (phpIsNumber(value)) return value;
  if (value == null || typeof value === "boolean") return value ? 1 : 0;
  if (typeof value !== "string") throw new Error(`${phpKind(value)} cannot be used as a number`);
  const number = phpParseNumber(value, true);
  if (number === null) throw new Error("a string that is not numeric cannot be used as a number");
  return number;
}

/**
 * The value as an operand that must be an integer.
 * @param {any} value
 * @returns {bigint}
 */
export function phpWholeOperand(value) {
  phpOperand(value);
  return BigInt(phpIntval(value));
}

/**
 * Computes on integers if both are integers and the result fits one, else on floats.
 * @param {any} left
 * @param {any} right
 * @param {(a: any, b: any) => any} operate
 * @returns {any}
 */
export function phpCalculate(left, right, operate) {
  const a = phpOperand(left);
  const b = phpOperand(right);
  const rounded = operate(Number(a), Number(b));
  if (!phpIsInt(a) || !phpIsInt(b)) return phpFloat(rounded);
  const isSmall = typeof a === "number" && typeof b === "number";
  if (isSmall && Number.isSafeInteger(rounded)) return rounded || 0;
  const exact = operate(BigInt(a), BigInt(b));
  return BigInt.asIntN(64, exact) === exact ? phpInteger(exact) : rounded;
}

/**
 * PHP's `+`.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function phpAdd(left, right) {
  if (Array.isArray(left) && Array.isArray(right)) return left.concat(right.slice(left.length));
  return phpCalculate(left, right, (a, b) => a + b);
}

/**
 * PHP's `-`.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function phpSubtract(left, right) {
  return phpCalculate(left, right, (a, b) => a - b);
}

/**
 * PHP's `*`.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function phpMultiply(left, right) {
  return phpCalculate(left, right, (a, b) => a * b);
}

/**
 * PHP's `/`: an integer only if nothing remains.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function phpDivide(left, right) {
  const a = phpOperand(left);
  const b = phpOperand(right);
  if (Number(b) === 0) throw new Error("division by zero");
  const isExact = phpIsInt(a) && phpIsInt(b) && phpModulo(a, b) === 0;
  return isExact ? phpCalculate(a, b, (x, y) => x / y) : phpFloat(Number(a) / Number(b));
}

/**
 * PHP's `%`, which works on integers.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function phpModulo(left, right) {
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right) && right) return left % right || 0;
  const dividend = phpWholeOperand(left);
  const divisor = phpWholeOperand(right);
  if (!divisor) throw new Error("modulo by zero");
  return phpInteger(dividend % divisor);
}

/**
 * PHP's prefix `-`.
 * @param {any} value
 * @returns {any}
 */
export function phpNegate(value) {
  return phpMultiply(value, -1);
}

/**
 * The value as the count of a shift.
 * @param {any} value
 * @returns {bigint}
 */
export function phpShiftCount(value) {
  const count = phpWholeOperand(value);
  if (count < 0) throw new Error("cannot shift by a negative number");
  return count < 64 ? count : 64n;
}

/**
 * PHP's `<<`.
 * @param {any} value
 * @param {any} count
 * @returns {any}
 */
export function phpShiftLeft(value, count) {
  return phpInteger(BigInt.asIntN(64, phpWholeOperand(value) << phpShiftCount(count)));
}

/**
 * PHP's `>>`.
 * @param {any} value
 * @param {any} count
 * @returns {any}
 */
export function phpShiftRight(value, count) {
  return phpInteger(phpWholeOperand(value) >> phpShiftCount(count));
}

/**
 * A left shift of the low 32 bits, unsigned.
 * @param {any} value
 * @param {any} count
 * @returns {number}
 */
export function phpShiftLeft32(value, count) {
  return Number((phpWholeOperand(value) << (phpWholeOperand(count) & 31n)) & 0xffffffffn);
}

/**
 * A right shift of the low 32 bits, unsigned.
 * @param {any} value
 * @param {any} count
 * @returns {number}
 */
export function phpShiftRight32(value, count) {
  return Number((phpWholeOperand(value) & 0xffffffffn) >> (phpWholeOperand(count) & 31n));
}
