// PHP 8.2's `range`.

import { phpNumberArgument, phpRefuse } from "./library-arguments.js";
import { phpBytes, phpDecode } from "./php-bytes.js";
import { phpFloatval, phpIntval, phpParseNumber } from "./php-number.js";
import { phpCheckRangeLength } from "./php-range.js";
import { phpFloat, phpInteger, phpIsFloat, phpIsInt } from "./php-types.js";

/**
 * Refuses a step that cannot cover the distance.
 * @param {number | bigint} step
 * @param {number | bigint} distance
 * @returns {void}
 */
export function phpCheckStep(step, distance) {
  if (Number(step) === 0 || (distance > 0 && step > distance)) {
    phpRefuse("be a step that is neither 0 nor longer than the range");
  }
}

/**
 * PHP's `range` on integers.
 * @param {number | bigint} first
 * @param {number | bigint} last
 * @param {number | bigint} step
 * @returns {any[]}
 */
export function phpIntegerRange(first, last, step) {
  const start = BigInt(first);
  const direction = first < last ? 1n : -1n;
  const distance = (BigInt(last) - start) * direction;
  const size = step < 0 ? -BigInt(step) : BigInt(step);
  phpCheckStep(size, distance);
  const length = Number(distance / size) + 1;
  phpCheckRangeLength(length);
  return Array.from({ length }, (_, index) => phpInteger(start + BigInt(index) * size * direction));
}

/**
 * PHP's `range` on floats.
 * @param {number} first
 * @param {number} last
 * @param {number} step
 * @returns {any[]}
 */
export function phpFloatRange(first, last, step) {
  const distance = Math.abs(last - first);
  if (!Number.isFinite(distance)) phpRefuse("be finite");
  if (distance === 0) return [phpFloat(first)];
  phpCheckStep(step, distance);
  const length = Math.round(distance / step) + 1;
  phpCheckRangeLength(length);
  const stride = first < last ? step : -step;
  const items = Array.from({ length }, (_, index) => (index ? first + index * stride : first));
  return items.filter((item) => (first < last ? item <= last : item >= last)).map(phpFloat);
}

/**
 * PHP's `range`.
 * @param {any} first
 * @param {any} last
 * @param {...any} rest
 * @returns {any[]}
 */
export function phpRange(first, last, ...rest) {
  const step = rest.length ? phpNumberArgument(rest[0]) : 1;
  let ends = [first, last];
  if (ends.every((end) => typeof end === "string" && end)) {
    ends = ends.map((end) => phpParseNumber(end));
    if (phpIsInt(step) && ends.every((end) => end === null)) {
      const [from, to] = [first, last].map((end) => phpBytes(end).charCodeAt(0));
      const codes = phpIntegerRange(from, to, from === to ? 1 : step);
      return codes.map((code) => phpDecode(String.fromCharCode(code)));
    }
  }
  return [...ends, step].some(phpIsFloat)
    ? phpFloatRange(+phpFloatval(first), +phpFloatval(last), Math.abs(Number(step)))
    : phpIntegerRange(phpIntval(first), phpIntval(last), step);
}
