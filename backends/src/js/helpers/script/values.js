// Multiple values, and the for-in loop that takes them.

import { tisIsClass } from "./types.js";

/**
 * Where a function leaves its values. All modules share it, as they call one another.
 * @returns {{ values?: any[] }}
 */
export function tisAside() {
  const key = Symbol.for("tiscript.values");
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: {} });
  return Reflect.get(globalThis, key);
}

/**
 * `return (a, b)`: gives the last value, and leaves all of them aside.
 * @param {...any} values
 * @returns {any}
 */
export function tisMultiple(...values) {
  tisAside().values = values;
  return values[values.length - 1];
}

/**
 * The result of a call, forgetting any other values that it left aside.
 * @param {any} result
 * @returns {any}
 */
export function tisSingle(result) {
  tisAside().values = undefined;
  return result;
}

/**
 * The values that came with a result, for `count` targets. A single value goes to them all.
 * @param {number} count
 * @param {any} result
 * @returns {any[]}
 */
export function tisTakeValues(count, result) {
  const { values } = tisAside();
  tisAside().values = undefined;
  const isMultiple = values && Object.is(values[values.length - 1], result);
  return Array.from({ length: count }, (_, index) => (isMultiple ? values[index] : result));
}

/**
 * `var (a, b) = produce()`
 * @param {number} count
 * @param {() => any} produce
 * @returns {any[]}
 */
export function tisValues(count, produce) {
  tisAside().values = undefined;
  return tisTakeValues(count, produce());
}

/**
 * What `for (var value in source)` visits.
 * @param {any} source
 * @returns {Generator<any>}
 */
export function* tisEach(source) {
  if (source === null || source === undefined) return;
  if (typeof source === "number") {
    for (let index = 0; index < source; index++) yield index;
  } else if (typeof source === "string") {
    for (const character of source) yield character.codePointAt(0);
  } else if (typeof source === "function" && !tisIsClass(source)) {
    for (let value; (value = source()) !== undefined;) yield value;
  } else {
    yield* source[Symbol.iterator] ? source : Object.keys(source);
  }
}

/**
 * What `for (var (a, b) in source)` visits, with `count` targets.
 * @param {number} count
 * @param {any} source
 * @returns {Generator<any[]>}
 */
export function* tisEachOf(count, source) {
  const isIterable = Boolean(source?.[Symbol.iterator]);
  const isProducer = isIterable
    ? "next" in Object(source)
    : typeof source === "function" && !tisIsClass(source);
  const hasKeys = !isIterable && typeof source !== "number";
  let index = 0;
  tisAside().values = undefined;
  for (const value of tisEach(source)) {
    if (isProducer) yield tisTakeValues(count, value);
    else yield hasKeys ? [value, source[value]] : [index++, value];
    tisAside().values = undefined;
  }
}
