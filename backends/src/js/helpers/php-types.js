// The kinds of PHP value.
//
// Null is null or undefined. An integer is a safe integer, or a BigInt beyond those. A float is any
// other number, or a boxed one when it is whole. A list is an array; any other object is a record.

/**
 * Whether the value is an integer.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsInt(value) {
  return Number.isSafeInteger(value) ? !Object.is(value, -0) : typeof value === "bigint";
}

/**
 * Whether the value is an integer or a float.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsNumber(value) {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Number;
}

/**
 * Whether the value is a float.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsFloat(value) {
  return phpIsNumber(value) && !phpIsInt(value);
}

/**
 * Whether the value is a record.
 * @param {any} value
 * @returns {boolean}
 */
export function phpIsObject(value) {
  if (typeof value !== "object") return typeof value === "function";
  return value !== null && !Array.isArray(value) && !(value instanceof Number);
}

/**
 * The number as a float: boxed if it would pass for an integer.
 * @param {number} number
 * @returns {any}
 */
export function phpFloat(number) {
  return phpIsInt(number) ? new Number(number) : number;
}

/**
 * The integer as a number if that is exact.
 * @param {bigint} whole
 * @returns {number | bigint}
 */
export function phpInteger(whole) {
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}

/**
 * What a message calls the value.
 * @param {any} value
 * @returns {string}
 */
export function phpKind(value) {
  if (value == null) return "null";
  if (Array.isArray(value)) return "a list";
  if (phpIsNumber(value)) return "a number";
  return phpIsObject(value) ? "a record" : `a ${typeof value}`;
}

/**
 * The value with its floats unboxed. What holds none is not copied.
 * @param {any} value
 * @returns {any}
 */
export function phpToHost(value) {
  if (typeof value !== "object") return value;
  const seen = new Map();
  /** @type {(item: any) => any} */
  const unbox = (item) => {
    if (item instanceof Number) return Number(item);
    const isList = Array.isArray(item);
    if (!isList && (!item || Object.getPrototypeOf(item) !== Object.prototype)) return item;
    if (!seen.has(item)) {
      seen.set(item, item);
      const before = Object.entries(item);
      const after = before.map(([name, member]) => [name, unbox(member)]);
      if (after.some(([, member], index) => !Object.is(member, before[index][1]))) {
        seen.set(item, isList ? after.map(([, member]) => member) : Object.fromEntries(after));
      }
    }
    return seen.get(item);
  };
  return unbox(value);
}
