// The members of arrays. Any other receiver is asked for its own member of the same name.

import { tisEquals } from "./comparison.js";
import { tisText } from "./text.js";
import { tisMultiple } from "./values.js";

/**
 * `list.first`
 * @param {any} list
 * @returns {any}
 */
export function tisFirst(list) {
  return Array.isArray(list) ? list[0] : list.first;
}

/**
 * `list.last`
 * @param {any} list
 * @returns {any}
 */
export function tisLast(list) {
  return Array.isArray(list) ? list[list.length - 1] : list.last;
}

/**
 * What `list.first` and `list.last` are assigned through.
 * @param {any} list
 * @returns {any}
 */
export function tisEnds(list) {
  if (!Array.isArray(list)) return list;
  /** @type {(index: number) => PropertyDescriptor} */
  const at = (index) => ({ get: () => list[index], set: (value) => (list[index] = value) });
  return Object.defineProperties({}, { first: at(0), last: at(Math.max(list.length - 1, 0)) });
}

/**
 * `list.push(…)`, which gives the last value added.
 * @param {any} list
 * @param {...any} values
 * @returns {any}
 */
export function tisPush(list, ...values) {
  const result = list.push(...values);
  return Array.isArray(list) ? values[values.length - 1] : result;
}

/**
 * `list.unshift(…)`, which gives the last value added.
 * @param {any} list
 * @param {...any} values
 * @returns {any}
 */
export function tisUnshift(list, ...values) {
  const result = list.unshift(...values);
  return Array.isArray(list) ? values[values.length - 1] : result;
}

/**
 * `list.indexOf(value, absent)`
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisIndexOf(list, ...rest) {
  if (!Array.isArray(list)) return list.indexOf(...rest);
  const index = list.indexOf(rest[0]);
  return index < 0 && rest.length > 1 ? rest[1] : index;
}

/**
 * `list.lastIndexOf(value, absent)`
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisLastIndexOf(list, ...rest) {
  if (!Array.isArray(list)) return list.lastIndexOf(...rest);
  const index = list.lastIndexOf(rest[0]);
  return index < 0 && rest.length > 1 ? rest[1] : index;
}

/**
 * `sequence[start..end]` and `sequence.slice(start, end)`. An end of -1 keeps the last element.
 * @param {any} sequence
 * @param {...any} bounds
 * @returns {any}
 */
export function tisSlice(sequence, ...bounds) {
  if (typeof sequence !== "string" && !Array.isArray(sequence)) return sequence.slice(...bounds);
  const [start, end] = bounds;
  return sequence.slice(start, end < 0 ? Math.max(sequence.length + 1 + end, 0) : end);
}

/**
 * `list.remove(index)`, which gives what went.
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisRemove(list, ...rest) {
  if (!Array.isArray(list) || "remove" in list) return list.remove(...rest);
  return rest[0] >= 0 ? list.splice(rest[0], 1)[0] : undefined;
}

/**
 * `list.removeByValue(value)`, which gives what went.
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisRemoveByValue(list, ...rest) {
  if (!Array.isArray(list) || "removeByValue" in list) return list.removeByValue(...rest);
  const index = list.findIndex((element) => tisEquals(element, rest[0]));
  return index < 0 ? undefined : list.splice(index, 1)[0];
}

/**
 * `list.join(separator)`, which spells out `null` and `undefined`.
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisJoin(list, ...rest) {
  return (Array.isArray(list) ? Array.from(list, tisText) : list).join(...rest);
}

/**
 * `list.sort()`, which orders numbers by value.
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisSort(list, ...rest) {
  if (!Array.isArray(list) || rest[0]) return list.sort(...rest);
  return list.sort((left, right) => Number(left > right) - Number(left < right));
}

/**
 * `list.map(change)`, which leaves out `undefined`.
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisMap(list, ...rest) {
  const results = list.map(...rest);
  return Array.isArray(list)
    ? results.filter((/** @type {any} */ result) => result !== undefined)
    : results;
}

/**
 * `list.find(test)`, which gives the index and the element.
 * @param {any} list
 * @param {...any} rest
 * @returns {any}
 */
export function tisFind(list, ...rest) {
  if (!Array.isArray(list)) return list.find(...rest);
  const index = list.findIndex(rest[0], rest[1]);
  return tisMultiple(index, list[index]);
}
