// Strings of statically typed templates, counted in code points.

/**
 * Each code point as a string.
 * @param {string} text
 * @returns {string[]}
 */
export function stringCharacters(text) {
  return [...text];
}

/**
 * The number of code points.
 * @param {string} text
 * @returns {number}
 */
export function stringLength(text) {
  return [...text].length;
}

/**
 * So many code points from the start on.
 * @param {string} text
 * @param {number} start
 * @param {number} count
 * @returns {string}
 */
export function stringSubstring(text, start, count) {
  const characters = [...text];
  if (start < 0 || count < 0 || start + count > characters.length) {
    throw new RangeError(`${count} characters from ${start} on are out of range for a length of ${characters.length}`);
  }
  return characters.slice(start, start + count).join("");
}

/**
 * All of the text from the start on.
 * @param {string} text
 * @param {number} start
 * @returns {string}
 */
export function stringTail(text, start) {
  return stringSubstring(text, start, stringLength(text) - start);
}

/**
 * Where the part first stands, or -1.
 * @param {string} text
 * @param {string} part
 * @returns {number}
 */
export function stringIndexOf(text, part) {
  const offset = text.indexOf(part);
  return offset < 0 ? -1 : stringLength(text.slice(0, offset));
}

/**
 * The parts between separators, empty ones too.
 * @param {string} text
 * @param {string} separator
 * @returns {string[]}
 */
export function stringSplit(text, separator) {
  if (separator === "") throw new RangeError("the text to look for is empty");
  return text.split(separator);
}

/**
 * The text with one part replaced everywhere.
 * @param {string} text
 * @param {string} old
 * @param {string} replacement
 * @returns {string}
 */
export function stringReplace(text, old, replacement) {
  return stringSplit(text, old).join(replacement);
}

/**
 * The text with its ASCII letters in upper case.
 * @param {string} text
 * @returns {string}
 */
export function stringUpper(text) {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/**
 * The text with its ASCII letters in lower case.
 * @param {string} text
 * @returns {string}
 */
export function stringLower(text) {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/**
 * The text less its first spaces, tabs and line ends.
 * @param {string} text
 * @returns {string}
 */
export function stringTrimStart(text) {
  return text.replace(/^[ \t\r\n]+/, "");
}

/**
 * The text less its last spaces, tabs and line ends.
 * @param {string} text
 * @returns {string}
 */
export function stringTrimEnd(text) {
  let end = text.length;
  while (end > 0 && " \t\r\n".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/**
 * Enough of the filler to bring the text to the width.
 * @param {string} text
 * @param {number} width
 * @param {string} filler
 * @returns {string}
 */
export function stringPadding(text, width, filler) {
  if (stringLength(filler) !== 1 || width > 10000000) {
    throw new RangeError("padding takes one character, and a width of at most 10000000");
  }
  return filler.repeat(Math.max(0, width - stringLength(text)));
}

/**
 * The text, padded before.
 * @param {string} text
 * @param {number} width
 * @param {string} filler
 * @returns {string}
 */
export function stringPadStart(text, width, filler) {
  return stringPadding(text, width, filler) + text;
}

/**
 * The text, padded after.
 * @param {string} text
 * @param {number} width
 * @param {string} filler
 * @returns {string}
 */
export function stringPadEnd(text, width, filler) {
  return text + stringPadding(text, width, filler);
}

/**
 * The lines with the separator between them.
 * @param {string} separator
 * @param {string[]} lines
 * @returns {string}
 */
export function stringJoin(separator, lines) {
  return lines.join(separator);
}

/**
 * The line after the margin, unless it is empty.
 * @param {string} margin
 * @param {string} line
 * @returns {string}
 */
export function stringIndent(margin, line) {
  return line && margin + line;
}

/**
 * -1, 0 or 1, as the left comes before, with or after the right.
 * @param {string} left
 * @param {string} right
 * @returns {number}
 */
export function stringOrder(left, right) {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return Math.sign((left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1));
}
