// PHP's functions that find and replace within strings.

import { phpBytesArgument, phpCharactersArgument, phpCountArgument, phpRefuse, phpTextArgument } from "./library-arguments.js";
import { phpText } from "./php-conversion.js";

/**
 * PHP's `str_contains`.
 * @param {any} text
 * @param {any} needle
 * @returns {boolean}
 */
export function phpStrContains(text, needle) {
  return phpTextArgument(text).includes(phpTextArgument(needle));
}

/**
 * PHP's `str_starts_with`.
 * @param {any} text
 * @param {any} needle
 * @returns {boolean}
 */
export function phpStrStartsWith(text, needle) {
  return phpTextArgument(text).startsWith(phpTextArgument(needle));
}

/**
 * PHP's `str_ends_with`.
 * @param {any} text
 * @param {any} needle
 * @returns {boolean}
 */
export function phpStrEndsWith(text, needle) {
  return phpTextArgument(text).endsWith(phpTextArgument(needle));
}

/**
 * Where a search among `total` units starts.
 * @param {any} offset
 * @param {number} total
 * @returns {number}
 */
export function phpSearchStart(offset, total) {
  const start = phpCountArgument(offset);
  if (Math.abs(start) > total) phpRefuse("lie within the string");
  return start < 0 ? start + total : start;
}

/**
 * PHP's `strpos`.
 * @param {any} text
 * @param {any} needle
 * @param {any} [offset]
 * @returns {number | false}
 */
export function phpStrpos(text, needle, offset) {
  const bytes = phpBytesArgument(text);
  const index = bytes.indexOf(phpBytesArgument(needle), phpSearchStart(offset, bytes.length));
  return index >= 0 && index;
}

/**
 * PHP's `mb_strpos`.
 * @param {any} text
 * @param {any} needle
 * @param {any} [offset]
 * @param {any} [encoding]
 * @returns {number | false}
 */
export function phpMbStrpos(text, needle, offset, encoding) {
  const characters = phpCharactersArgument(text, encoding);
  const start = phpSearchStart(offset, characters.length);
  const rest = characters.slice(start).join("");
  const index = rest.indexOf(phpTextArgument(needle));
  return index >= 0 && start + [...rest.slice(0, index)].length;
}

/**
 * PHP's `str_replace`.
 * @param {any} search
 * @param {any} replacement
 * @param {any} subject
 * @returns {any}
 */
export function phpStrReplace(search, replacement, subject) {
  const isPaired = Array.isArray(search) && Array.isArray(replacement);
  const common = isPaired ? "" : phpTextArgument(replacement);
  const searches = [search].flat().map(phpText);
  const replacements = searches.map((_, index) =>
    isPaired ? phpText(replacement[index]) : common,
  );
  /** @type {(value: any) => string} */
  const replace = (value) =>
    searches.reduce(
      (text, old, at) => (old ? text.split(old).join(replacements[at]) : text),
      phpText(value),
    );
  return Array.isArray(subject) ? subject.map(replace) : replace(subject);
}
