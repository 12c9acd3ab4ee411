// Reading from lists, records and strings, and making records of others.

import { phpBytes } from "./php-bytes.js";
import { phpIntval, phpParseNumber } from "./php-number.js";
import { phpIsInt, phpIsNumber, phpIsObject } from "./php-types.js";

/**
 * PHP's `$value->$name`. Inherited members count, but not methods.
 * @param {any} value
 * @param {string} name
 * @returns {any}
 */
export function phpMember(value, name) {
  if (!phpIsObject(value)) return null;
  const member = value[name] ?? null;
  if (typeof member !== "function" && name !== "__proto__") return member;
  return {}.hasOwnProperty.call(value, name) ? member : null;
}

/**
 * The name that the value has as a key, or null for a list or a record.
 * @param {any} value
 * @returns {string | null}
 */
export function phpKey(value) {
  if (typeof value === "string" || value == null) return value ?? "";
  return phpIsNumber(value) || typeof value === "boolean" ? `${phpIntval(value)}` : null;
}

/**
 * What the key finds in a list, a record or a string, or else undefined.
 * @param {any} value
 * @param {any} key
 * @returns {any}
 */
export function phpFind(value, key) {
  if (Array.isArray(value) && Number.isInteger(key) && key >= 0 && key < value.length) {
    return value[key] ?? null;
  }
  const name = phpKey(key);
  if (name === null || value == null) return undefined;
  if (typeof value === "string") {
    if (typeof key === "string" && !phpIsInt(phpParseNumber(key, true))) return undefined;
    const bytes = phpBytes(value);
    const offset = Number(phpIntval(key));
    const byte = bytes[offset < 0 ? offset + bytes.length : offset];
    return byte > "\x7f" ? "\ufffd" : byte;
  }
  if ({}.propertyIsEnumerable.call(value, name)) return value[name] ?? null;
  return phpMember(value, name) ?? undefined;
}

/**
 * PHP's `$value[$key] ?? null`, on a record's members too.
 * @param {any} value
 * @param {any} key
 * @returns {any}
 */
export function phpIndex(value, key) {
  return phpFind(value, key) ?? null;
}

/**
 * The item or member at the key, which must be there.
 * @param {any} collection
 * @param {any} key
 * @param {string} message
 * @returns {any}
 */
export function phpRequire(collection, key, message) {
  const found = phpFind(collection, key);
  if (found === undefined) throw new Error(message);
  return found;
}

/**
 * Null for a list, a record's names, and otherwise none.
 * @param {any} value
 * @returns {string[] | null}
 */
export function phpKeys(value) {
  return Array.isArray(value) ? null : phpIsObject(value) ? Object.keys(value) : [];
}

/**
 * A list itself, a record's values, and otherwise none.
 * @param {any} value
 * @returns {any[]}
 */
export function phpValues(value) {
  return Array.isArray(value) ? value : phpIsObject(value) ? Object.values(value) : [];
}

/**
 * The names and values of a list or a record.
 * @param {any} value
 * @returns {[string, any][]}
 */
export function phpEntries(value) {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

/**
 * A record with the members of both.
 * @param {any} first
 * @param {any} second
 * @returns {Record<string, any>}
 */
export function phpMerge(first, second) {
  return Object.fromEntries([...phpEntries(first), ...phpEntries(second)]);
}

/**
 * A record with the value's members but those named.
 * @param {any} value
 * @param {string[]} names
 * @returns {Record<string, any>}
 */
export function phpWithout(value, names) {
  return Object.fromEntries(phpEntries(value).filter(([name]) => !names.includes(name)));
}
