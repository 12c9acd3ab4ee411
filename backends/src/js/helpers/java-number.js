// Numbers as decimal digits, and the functions that take them.

import { javaTextForm } from "./java-values.js";

/**
 * The sign of a number or numeric string, and its digits before and after the point.
 * @param {any} value
 * @returns {{isNegative: boolean, whole: string, fraction: string}}
 */
export function javaDigits(value) {
  const text = typeof value === "number" ? `${value}` : javaTextForm(value);
  const parts = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i.exec(text);
  if (!parts) throw new Error(`\`${text}\` is not a number`);
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, "0");
  return {
    isNegative: sign === "-" && /[1-9]/.test(digits),
    whole: digits.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0",
    fraction: digits.slice(Math.max(point, 0)),
  };
}

/**
 * The exact decimal that a number or numeric string spells.
 * @param {any} value
 * @returns {any}
 */
export function javaDecimal(value) {
  const { isNegative, whole, fraction } = javaDigits(value);
  return new String((isNegative ? "-" : "") + whole + (fraction && `.${fraction}`));
}

/**
 * The absolute value: 0 for null, an integer for an integer, and otherwise an exact decimal.
 * @param {any} value
 * @returns {any}
 */
export function javaAbs(value) {
  if (value == null) return 0;
  if (Number.isSafeInteger(value) || typeof value === "bigint") return value < 0 ? -value : value;
  return new String(javaDecimal(value).replace("-", ""));
}

/**
 * The choice at the number, cut toward zero, modulo their count.
 * @param {any} number
 * @param {any[]} choices
 * @returns {any}
 */
export function javaChoose(number, choices) {
  if (choices.length === 0) throw new Error("there is nothing to choose from");
  const { isNegative, whole } = javaDigits(typeof number === "boolean" ? +number : (number ?? 0));
  const remainder = Number(BigInt(whole) % BigInt(choices.length));
  if (isNegative && remainder !== 0) throw new Error("the remainder is negative");
  return choices[remainder];
}
