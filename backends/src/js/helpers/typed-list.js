// Lists of statically typed templates, and the lists inside their sets and maps.

import { dataEqual } from "./typed-data.js";
import { numberOrder } from "./typed-number.js";
import { stringOrder } from "./typed-string.js";

/**
 * The item at the index, which must be there.
 * @param {any[]} list
 * @param {number} index
 * @returns {any}
 */
export function listAt(list, index) {
  if (index >= 0 && index < list.length) return list[index];
  throw new RangeError(`the index ${index} is out of range for a length of ${list.length}`);
}

/**
 * The last item, which must be there.
 * @param {any[]} list
 * @returns {any}
 */
export function listLast(list) {
  return listAt(list, Math.max(0, list.length - 1));
}

/**
 * Where the item first stands, or -1.
 * @param {any[]} list
 * @param {any} item
 * @returns {number}
 */
export function listIndexOf(list, item) {
  if (typeof item !== "object") return list.indexOf(item);
  return list.findIndex((known) => dataEqual(known, item));
}

/**
 * All but the first so many items.
 * @param {any[]} list
 * @param {number} count
 * @returns {any[]}
 */
export function listSkip(list, count) {
  return list.slice(Math.max(0, count));
}

/**
 * The first so many items.
 * @param {any[]} list
 * @param {number} count
 * @returns {any[]}
 */
export function listTake(list, count) {
  return list.slice(0, Math.max(0, count));
}

/**
 * The items, last first.
 * @param {any[]} list
 * @returns {any[]}
 */
export function listReverse(list) {
  return [...list].reverse();
}

/**
 * So many integers from the start up.
 * @param {number} start
 * @param {number} count
 * @returns {number[]}
 */
export function listRange(start, count) {
  if (count < 0 || count > 10000000 || start + count > 2 ** 31) {
    throw new RangeError("a range has 0 to 10000000 items, all of which fit an Int");
  }
  return Array.from({ length: count }, (_, step) => start + step);
}

/**
 * The items in the order of their keys, which are strings or numbers.
 * @param {any[]} list
 * @param {any[]} keys
 * @param {string} kind
 * @returns {any[]}
 */
export function listSort(list, keys, kind) {
  const order = kind === "string" ? stringOrder : numberOrder;
  return [...list.keys()].sort((a, b) => order(keys[a], keys[b])).map((index) => list[index]);
}

/**
 * A set's items, then those that are new.
 * @param {any[]} set
 * @param {any[]} more
 * @returns {any[]}
 */
export function listAddItems(set, more) {
  const kept = [...set];
  for (const item of more) if (listIndexOf(kept, item) < 0) kept.push(item);
  return kept;
}

/**
 * The first or the second of each pair.
 * @param {any[][]} pairs
 * @param {number} place
 * @returns {any[]}
 */
export function listColumn(pairs, place) {
  return pairs.map((pair) => pair[place]);
}

/**
 * Where the pair with the key stands, or -1.
 * @param {any[][]} pairs
 * @param {any} key
 * @returns {number}
 */
export function listIndexOfKey(pairs, key) {
  return pairs.findIndex((pair) => dataEqual(pair[0], key));
}

/**
 * A map's pairs with more. A repeated key keeps its place and takes the new value.
 * @param {any[][]} map
 * @param {any[][]} more
 * @returns {any[][]}
 */
export function listAddPairs(map, more) {
  const kept = [...map];
  for (const pair of more) {
    const index = listIndexOfKey(kept, pair[0]);
    if (index < 0) kept.push(pair);
    else kept[index] = [kept[index][0], pair[1]];
  }
  return kept;
}

/**
 * The value for the key, which must be there.
 * @param {any[][]} pairs
 * @param {any} key
 * @returns {any}
 */
export function listLookup(pairs, key) {
  const index = listIndexOfKey(pairs, key);
  if (index < 0) throw new RangeError("the map has no such key");
  return pairs[index][1];
}
