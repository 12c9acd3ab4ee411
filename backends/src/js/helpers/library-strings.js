// PHP's functions that measure, cut and pad strings.

import { phpBytesArgument, phpCharactersArgument, phpCheckSize, phpCountArgument, phpRefuse, phpSlice, phpTextArgument, phpWholeArgument } from "./library-arguments.js";
import { phpDecode } from "./php-bytes.js";
import { phpText } from "./php-conversion.js";

/**
 * PHP's `strlen`.
 * @param {any} text
 * @returns {number}
 */
export function phpStrlen(text) {
  return phpBytesArgument(text).length;
}

/**
 * PHP's `mb_strlen`.
 * @param {any} text
 * @param {any} [encoding]
 * @returns {number}
 */
export function phpMbStrlen(text, encoding) {
  return phpCharactersArgument(text, encoding).length;
}

/**
 * PHP's `substr`.
 * @param {any} text
 * @param {any} offset
 * @param {any} [length]
 * @returns {string}
 */
export function phpSubstr(text, offset, length) {
  return phpDecode(phpSlice(phpBytesArgument(text), offset, length));
}

/**
 * PHP's `mb_substr`.
 * @param {any} text
 * @param {any} offset
 * @param {any} [length]
 * @param {any} [encoding]
 * @returns {string}
 */
export function phpMbSubstr(text, offset, length, encoding) {
  if ([offset, length].map(phpWholeArgument).includes(-(2n ** 63n)))
    phpRefuse("be above PHP_INT_MIN");
  return phpSlice(phpCharactersArgument(text, encoding), offset, length).join("");
}

/**
 * PHP's `explode`.
 * @param {any} separator
 * @param {any} text
 * @param {...any} rest
 * @returns {string[]}
 */
export function phpExplode(separator, text, ...rest) {
  const between = phpTextArgument(separator) || phpRefuse("not be empty");
  const pieces = phpTextArgument(text).split(between);
  const limit = rest.length ? phpCountArgument(rest[0]) || 1 : Infinity;
  if (limit < 0 || limit >= pieces.length) return pieces.slice(0, limit);
  return [...pieces.slice(0, limit - 1), pieces.slice(limit - 1).join(between)];
}

/**
 * PHP's `str_split`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string[]}
 */
export function phpStrSplit(text, ...rest) {
  const bytes = phpBytesArgument(text);
  const size = rest.length ? phpCountArgument(rest[0]) : 1;
  if (size < 1) phpRefuse("be at least 1");
  const length = Math.ceil(bytes.length / size);
  return Array.from({ length }, (_, at) => phpDecode(bytes.slice(at * size, (at + 1) * size)));
}

/**
 * PHP's `strrev`.
 * @param {any} text
 * @returns {string}
 */
export function phpStrrev(text) {
  return phpDecode([...phpBytesArgument(text)].reverse().join(""));
}

/**
 * PHP's `str_repeat`.
 * @param {any} text
 * @param {any} times
 * @returns {string}
 */
export function phpStrRepeat(text, times) {
  const count = phpCountArgument(times);
  if (count < 0) phpRefuse("not be negative");
  const size = phpStrlen(text) * count;
  phpCheckSize(size);
  return size ? phpText(text).repeat(count) : "";
}

/**
 * PHP's `str_pad`.
 * @param {any} text
 * @param {any} length
 * @param {...any} rest
 * @returns {string}
 */
export function phpStrPad(text, length, ...rest) {
  const bytes = phpBytesArgument(text);
  const size = phpCountArgument(length);
  const padding = rest.length ? phpBytesArgument(rest[0]) : " ";
  const side = rest.length > 1 ? phpCountArgument(rest[1]) : 1;
  if (size <= bytes.length) return phpText(text);
  if (!padding) phpRefuse("not be empty");
  phpCheckSize(size);
  const start = [size, 0, (size + bytes.length) >> 1][side];
  if (start === undefined) phpRefuse("be STR_PAD_LEFT, STR_PAD_RIGHT or STR_PAD_BOTH");
  return phpDecode(bytes.padStart(start, padding).padEnd(size, padding));
}

/**
 * A test for the bytes that a list such as `a..z_` names.
 * @param {any} list
 * @returns {(byte: string) => boolean}
 */
export function phpByteSet(list) {
  const bytes = phpBytesArgument(list);
  /** @type {string[]} */
  const spans = [];
  for (let index = 0; index < bytes.length; index++) {
    const low = bytes[index];
    if (bytes.startsWith("..", index + 1) && low <= bytes[index + 3]) {
      index += 3;
      spans.push(low + bytes[index]);
    } else if (!bytes.startsWith("..", index)) {
      spans.push(low + low);
    }
  }
  return (byte) => spans.some(([low, high]) => low <= byte && byte <= high);
}

/**
 * The text without white space, or the bytes listed in `rest`, at the chosen ends.
 * @param {any} text
 * @param {any[]} rest
 * @param {boolean} atStart
 * @param {boolean} atEnd
 * @returns {string}
 */
export function phpStrip(text, rest, atStart, atEnd) {
  const bytes = phpBytesArgument(text);
  const isStripped = phpByteSet(rest.length ? rest[0] : " \n\r\t\v\0");
  let start = 0;
  let end = bytes.length;
  while (atStart && start < end && isStripped(bytes[start])) start++;
  while (atEnd && start < end && isStripped(bytes[end - 1])) end--;
  return end - start === bytes.length ? phpText(text) : phpDecode(bytes.slice(start, end));
}

/**
 * PHP's `trim`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string}
 */
export function phpTrim(text, ...rest) {
  return phpStrip(text, rest, true, true);
}

/**
 * PHP's `ltrim`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string}
 */
export function phpLtrim(text, ...rest) {
  return phpStrip(text, rest, true, false);
}

/**
 * PHP's `rtrim`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string}
 */
export function phpRtrim(text, ...rest) {
  return phpStrip(text, rest, false, true);
}
