// PHP's functions on lists.

import { phpListArgument, phpScalarArgument, phpSlice, phpTextArgument, phpTruthArgument } from "./library-arguments.js";
import { phpKey } from "./php-access.js";
import { phpAdd } from "./php-arithmetic.js";
import { phpEqual, phpIdentical } from "./php-comparison.js";
import { phpText } from "./php-conversion.js";
import { phpCast } from "./php-number.js";
import { phpIsObject } from "./php-types.js";

/**
 * PHP's `count`.
 * @param {any} list
 * @returns {number}
 */
export function phpCount(list) {
  return phpListArgument(list).length;
}

/**
 * PHP's `sizeof`.
 * @param {any} list
 * @returns {number}
 */
export function phpSizeof(list) {
  return phpCount(list);
}

/**
 * PHP's `array_search`.
 * @param {any} needle
 * @param {any} list
 * @param {any} [strict]
 * @returns {number | false}
 */
export function phpArraySearch(needle, list, strict) {
  const matches = phpTruthArgument(strict) ? phpIdentical : phpEqual;
  const index = phpListArgument(list).findIndex((item) => matches(needle, item));
  return index >= 0 && index;
}

/**
 * PHP's `in_array`.
 * @param {any} needle
 * @param {any} list
 * @param {any} [strict]
 * @returns {boolean}
 */
export function phpInArray(needle, list, strict) {
  return phpArraySearch(needle, list, strict) !== false;
}

/**
 * PHP's `array_key_exists`.
 * @param {any} key
 * @param {any} list
 * @returns {boolean}
 */
export function phpArrayKeyExists(key, list) {
  const name = phpKey(phpScalarArgument(key, "a string or a number"));
  return {}.propertyIsEnumerable.call(phpListArgument(list), `${name}`);
}

/**
 * PHP's `array_keys`.
 * @param {any} list
 * @returns {number[]}
 */
export function phpArrayKeys(list) {
  return [...phpListArgument(list).keys()];
}

/**
 * PHP's `array_values`.
 * @param {any} list
 * @returns {any[]}
 */
export function phpArrayValues(list) {
  return phpListArgument(list);
}

/**
 * PHP's `array_slice`.
 * @param {any} list
 * @param {any} offset
 * @param {any} [length]
 * @returns {any[]}
 */
export function phpArraySlice(list, offset, length) {
  return phpSlice(phpListArgument(list), offset, length);
}

/**
 * PHP's `array_reverse`.
 * @param {any} list
 * @returns {any[]}
 */
export function phpArrayReverse(list) {
  return [...phpListArgument(list)].reverse();
}

/**
 * PHP's `array_merge`.
 * @param {...any} lists
 * @returns {any[]}
 */
export function phpArrayMerge(...lists) {
  return lists.flatMap(phpListArgument);
}

/**
 * PHP's `array_sum`.
 * @param {any} list
 * @returns {any}
 */
export function phpArraySum(list) {
  const scalars = phpListArgument(list).filter(
    (item) => !Array.isArray(item) && !phpIsObject(item),
  );
  return scalars.reduce((sum, item) => phpAdd(sum, phpCast(item)), 0);
}

/**
 * PHP's `implode`.
 * @param {any} separator
 * @param {any} [list]
 * @returns {string}
 */
export function phpImplode(separator, list) {
  if (list == null) return phpImplode("", phpListArgument(separator));
  return phpListArgument(list).map(phpText).join(phpTextArgument(separator));
}

/**
 * PHP's `join`.
 * @param {any} separator
 * @param {any} [list]
 * @returns {string}
 */
export function phpJoin(separator, list) {
  return phpImplode(separator, list);
}
