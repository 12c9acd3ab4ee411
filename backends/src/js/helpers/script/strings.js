// The members of strings and regular expressions. Any other receiver is asked for its own.

import { tisSlice } from "./arrays.js";
import { tisText } from "./text.js";

/**
 * `new String(count, code)`, or a value's text.
 * @param {any} [value]
 * @param {any} [code]
 * @returns {string}
 */
export function tisNewString(value = "", code = " ") {
  if (typeof value !== "number") return tisText(value);
  return (typeof code === "number" ? String.fromCodePoint(code) : code).repeat(value);
}

/**
 * `text[index]` and `text.charCodeAt(index)`, which are `undefined` past the end.
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisCharCodeAt(text, ...rest) {
  const code = text.charCodeAt(...rest);
  return typeof text === "string" && Number.isNaN(code) ? undefined : code;
}

/**
 * `text.substring(start, end)`
 * @param {any} text
 * @param {...any} bounds
 * @returns {any}
 */
export function tisSubstring(text, ...bounds) {
  return typeof text === "string" ? tisSlice(text, ...bounds) : text.substring(...bounds);
}

/**
 * `text.substr(start, length)`, which is `undefined` past the end.
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisSubstr(text, ...rest) {
  return typeof text === "string" && rest[0] > text.length ? undefined : text.substr(...rest);
}

/**
 * `text.splice(start, count, …)`, which gives a new string.
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisSplice(text, ...rest) {
  if (typeof text !== "string") return text.splice(...rest);
  const [start, count = text.length, ...inserted] = rest;
  const units = text.split("");
  units.splice(start, count, ...inserted.map(tisText));
  return units.join("");
}

/**
 * `text.replace(sought, by)`, which replaces every occurrence of a string.
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisReplace(text, ...rest) {
  const [sought, by] = rest;
  if (typeof text !== "string" || typeof sought !== "string") return text.replace(...rest);
  const everywhere = new RegExp(sought.replace(/\W/g, "\\$&"), "g");
  return text.replace(everywhere, typeof by === "function" ? by : () => tisText(by));
}

/**
 * `text.trim(side)`
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisTrim(text, ...rest) {
  if (typeof text === "string" && rest[0] === "left") return text.trimStart();
  return typeof text === "string" && rest[0] === "right" ? text.trimEnd() : text.trim(...rest);
}

/**
 * Text with HTML's five special characters escaped.
 * @param {string} text
 * @returns {string}
 */
export function tisEscapedHtml(text) {
  /** @type {Record<string, string>} */
  const names = { "<": "lt", ">": "gt", "&": "amp", '"': "quot", "'": "apos" };
  return text.replace(/[<>&"']/g, (character) => `&${names[character]};`);
}

/**
 * `value.htmlEscape()`
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisHtmlEscape(value, ...rest) {
  return value.htmlEscape ? value.htmlEscape(...rest) : tisEscapedHtml(tisText(value));
}

/**
 * `value.toHtmlString()`
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisToHtmlString(value, ...rest) {
  return value.toHtmlString ? value.toHtmlString(...rest) : tisEscapedHtml(tisText(value));
}

/**
 * `text.htmlUnescape()`
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisHtmlUnescape(text, ...rest) {
  if (typeof text !== "string" || "htmlUnescape" in String.prototype)
    return text.htmlUnescape(...rest);
  /** @type {Record<string, string>} */
  const characters = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: "\xa0" };
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d+|[xX][\da-fA-F]+));/g,
    (all, name, digits) => {
      const code = Number("0" + digits);
      return characters[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : all);
    },
  );
}

/**
 * `text.urlEscape()`
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisUrlEscape(text, ...rest) {
  if (typeof text !== "string" || "urlEscape" in String.prototype) return text.urlEscape(...rest);
  return encodeURI(text);
}

/**
 * `text.urlUnescape()`
 * @param {any} text
 * @param {...any} rest
 * @returns {any}
 */
export function tisUrlUnescape(text, ...rest) {
  if (typeof text !== "string" || "urlUnescape" in String.prototype)
    return text.urlUnescape(...rest);
  return decodeURIComponent(text);
}

/**
 * `regex.test(text)`, which keeps no position between calls.
 * @param {any} regex
 * @param {...any} rest
 * @returns {any}
 */
export function tisTest(regex, ...rest) {
  return regex instanceof RegExp ? String(rest[0]).search(regex) >= 0 : regex.test(...rest);
}

/**
 * `regex.exec(text)`, which with the flag `g` gives every match.
 * @param {any} regex
 * @param {...any} rest
 * @returns {any}
 */
export function tisExec(regex, ...rest) {
  return regex instanceof RegExp ? String(rest[0]).match(regex) : regex.exec(...rest);
}
