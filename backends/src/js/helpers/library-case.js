// PHP's functions that change the case of letters.

import { phpBytesArgument, phpCharactersArgument, phpTextArgument } from "./library-arguments.js";
import { phpByteSet } from "./library-strings.js";
import { phpDecode } from "./php-bytes.js";

/**
 * PHP's `strtoupper`.
 * @param {any} text
 * @returns {string}
 */
export function phpStrtoupper(text) {
  return phpTextArgument(text).replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/**
 * PHP's `strtolower`.
 * @param {any} text
 * @returns {string}
 */
export function phpStrtolower(text) {
  return phpTextArgument(text).replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/**
 * PHP's `mb_strtoupper`.
 * @param {any} text
 * @param {any} [encoding]
 * @returns {string}
 */
export function phpMbStrtoupper(text, encoding) {
  return phpCharactersArgument(text, encoding).join("").toUpperCase();
}

/**
 * PHP 8.2's `mb_strtolower`, which has no rule for a final sigma.
 * @param {any} text
 * @param {any} [encoding]
 * @returns {string}
 */
export function phpMbStrtolower(text, encoding) {
  return phpCharactersArgument(text, encoding)
    .map((letter) => letter.toLowerCase())
    .join("");
}

/**
 * PHP's `ucfirst`.
 * @param {any} text
 * @returns {string}
 */
export function phpUcfirst(text) {
  return phpTextArgument(text).replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/**
 * PHP's `lcfirst`.
 * @param {any} text
 * @returns {string}
 */
export function phpLcfirst(text) {
  return phpTextArgument(text).replace(/^[A-Z]/, (letter) => letter.toLowerCase());
}

/**
 * PHP's `ucwords`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string}
 */
export function phpUcwords(text, ...rest) {
  const isSeparator = phpByteSet(rest.length ? rest[0] : " \t\r\n\f\v");
  const bytes = [...phpBytesArgument(text)];
  bytes.forEach((byte, index) => {
    if (index === 0 || isSeparator(bytes[index - 1])) bytes[index] = phpUcfirst(byte);
  });
  return phpDecode(bytes.join(""));
}
