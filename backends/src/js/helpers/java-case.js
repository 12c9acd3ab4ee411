// Letter case, and the styles in which programs join words.

import { javaTextForm } from "./java-values.js";

/**
 * The runs of letters, digits and `$`. A leading `_` counts as an empty word before them.
 * @param {any} value
 * @returns {string[]}
 */
function javaWords(value) {
  const text = javaTextForm(value ?? "");
  const words = text.match(/[\p{L}\p{Nd}$]+/gu) ?? [];
  return /^[^\p{L}\p{Nd}$_]*_/u.test(text) ? ["", ...words] : words;
}

/**
 * The value's text in upper case.
 * @param {any} value
 * @returns {string}
 */
export function javaUpperCase(value) {
  return javaTextForm(value ?? "").toUpperCase();
}

/**
 * The value's text in lower case.
 * @param {any} value
 * @returns {string}
 */
export function javaLowerCase(value) {
  return javaTextForm(value ?? "").toLowerCase();
}

/**
 * The words, with the separator between them and at each change from lower to upper case.
 * @param {any} value
 * @param {string} separator
 * @returns {string}
 */
export function javaJoinWords(value, separator) {
  return javaWords(value).join(separator).replace(/\p{Ll}(?=\p{Lu})/gu, (last) => last + separator);
}

/**
 * The words run together, each starting in upper case from the one at `firstUpper` on.
 * @param {any} value
 * @param {number} firstUpper
 * @returns {string}
 */
function javaHumped(value, firstUpper) {
  const cased = javaWords(value).map((word, index) =>
    [...word].map((character, place, characters) => {
      if (place === 0 && index >= firstUpper) return character.toUpperCase();
      const isKept = place > 0 && !/\p{Lu}/u.test(characters[place - 1]);
      return isKept ? character : character.toLowerCase();
    }),
  );
  return cased.flat().join("");
}

/**
 * The words of the value's text as `camelCase`.
 * @param {any} value
 * @returns {string}
 */
export function javaCamelCase(value) {
  return javaHumped(value, 1);
}

/**
 * The words of the value's text as `PascalCase`.
 * @param {any} value
 * @returns {string}
 */
export function javaPascalCase(value) {
  return javaHumped(value, 0);
}
