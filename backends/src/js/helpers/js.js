// JavaScript's meaning, where the language has no operator for it: a missing value prints as
// nothing, and a template sees data but not the built-in prototypes.

import { escapeHtml } from "./escape.js";

/**
 * The value as a string, which is empty for null and undefined.
 * @param {unknown} value
 * @returns {string}
 */
export function jsText(value) {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map(jsText).join();
  // Data can hide the method with a key of the same name.
  return typeof value.toString === "function" ? String(value) : "[object Object]";
}

/**
 * The value as a string, escaped for HTML.
 * @param {unknown} value
 * @returns {string}
 */
export function jsHtml(value) {
  if (typeof value === "number") return "" + value;
  return escapeHtml(typeof value === "string" ? value : jsText(value));
}

/**
 * `value?.[key]`, without inherited methods and the prototype itself.
 * @param {any} value
 * @param {any} key
 * @returns {any}
 */
export function jsMember(value, key) {
  const name = typeof key === "object" && key !== null ? jsText(key) : key;
  const member = value?.[name];
  if (member === undefined || (typeof member !== "function" && name !== "__proto__")) return member;
  return Object.prototype.hasOwnProperty.call(value, name) ? member : undefined;
}

/**
 * The value, which must not be undefined.
 * @template T
 * @param {T | undefined} value
 * @param {string} message
 * @returns {T}
 */
export function jsRequire(value, message) {
  if (value === undefined) throw new Error(message);
  return value;
}

/**
 * What a loop runs over: an array, a string's UTF-16 units, or nothing.
 * @param {unknown} value
 * @returns {any[]}
 */
export function jsItems(value) {
  if (Array.isArray(value)) return value;
  return typeof value === "string" ? value.split("") : [];
}

/**
 * The names of the value's own members.
 * @param {unknown} value
 * @returns {string[]}
 */
export function jsKeys(value) {
  return Object.keys(value ?? {});
}
