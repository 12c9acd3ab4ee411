// PHP's functions on numbers.

import { phpCountArgument, phpListArgument, phpNumberArgument, phpRefuse, phpTextArgument, phpWholeArgument } from "./library-arguments.js";
import { phpNegate } from "./php-arithmetic.js";
import { phpCompare } from "./php-comparison.js";
import { phpFixed } from "./php-float.js";
import { phpFloat, phpInteger, phpIsInt } from "./php-types.js";

/**
 * PHP's `abs`.
 * @param {any} value
 * @returns {any}
 */
export function phpAbs(value) {
  const number = phpNumberArgument(value);
  if (!phpIsInt(number)) return phpFloat(Math.abs(number));
  return number < 0 ? phpNegate(number) : number;
}

/**
 * PHP's `ceil`.
 * @param {any} value
 * @returns {any}
 */
export function phpCeil(value) {
  return phpFloat(Math.ceil(Number(phpNumberArgument(value))));
}

/**
 * PHP's `floor`.
 * @param {any} value
 * @returns {any}
 */
export function phpFloor(value) {
  return phpFloat(Math.floor(Number(phpNumberArgument(value))));
}

/**
 * PHP's `round`, which trusts 15 digits: 1.005 gives 1.01, though the float lies just below.
 * @param {any} value
 * @param {any} [decimals]
 * @returns {any}
 */
export function phpRound(value, decimals) {
  const number = Number(phpNumberArgument(value));
  const places = Math.max(-400, Math.min(phpCountArgument(decimals), 400));
  if (!number || !Number.isFinite(number)) return phpFloat(number);
  const exponent = +number.toExponential().split("e")[1];
  const trustedPlaces = 14 - exponent;
  if (places > trustedPlaces) return phpFloat(number);
  if (places < -exponent - 1) return phpFloat(number * 0);
  /** @type {(magnitude: number, by: number) => number} */
  const shift = (magnitude, by) =>
    Math.round(by < 0 ? magnitude / +`1e${-by}` : magnitude * +`1e${by}`);
  const rounded =
    +`${shift(shift(Math.abs(number), trustedPlaces), places - trustedPlaces)}e${-places}`;
  return phpFloat(rounded < Infinity ? rounded * Math.sign(number) : number);
}

/**
 * PHP's `number_format`.
 * @param {any} value
 * @param {any} [decimals]
 * @param {any} [point]
 * @param {any} [separator]
 * @returns {string}
 */
export function phpNumberFormat(value, decimals, point, separator) {
  const places = Math.max(phpCountArgument(decimals), 0);
  if (places > 99) phpRefuse("be at most 99");
  const [mark, between] = [point ?? ".", separator ?? ","].map(phpTextArgument);
  const rounded = +phpRound(value, places);
  if (!Number.isFinite(rounded)) return rounded ? "inf" : "nan";
  const [whole, fraction] = phpFixed(Math.abs(rounded), places).split(".");
  const grouped = whole.split(/(?=(?:...)+$)/).join(between);
  return (rounded < 0 ? "-" : "") + grouped + (places ? mark + fraction : "");
}

/**
 * PHP's `intdiv`.
 * @param {any} dividend
 * @param {any} divisor
 * @returns {any}
 */
export function phpIntdiv(dividend, divisor) {
  const [a, b] = [dividend, divisor].map((value) => BigInt(phpWholeArgument(value)));
  if (!b) throw new Error("division by zero");
  if (a / b >= 2 ** 63) throw new Error("`intdiv` cannot give a number too large for an integer");
  return phpInteger(a / b);
}

/**
 * The greatest (1) or least (-1) of several values, or of one list's items.
 * @param {any[]} values
 * @param {number} direction
 * @returns {any}
 */
export function phpExtreme(values, direction) {
  const isList = values.length === 1;
  const items = isList ? phpListArgument(values[0]) : values;
  if (!items.length) phpRefuse("not be empty");
  return items.reduce((best, item) => {
    const order = isList ? -phpCompare(best, item) : phpCompare(item, best);
    return order === direction ? item : best;
  });
}

/**
 * PHP's `max`.
 * @param {...any} values
 * @returns {any}
 */
export function phpMax(...values) {
  return phpExtreme(values, 1);
}

/**
 * PHP's `min`.
 * @param {...any} values
 * @returns {any}
 */
export function phpMin(...values) {
  return phpExtreme(values, -1);
}
