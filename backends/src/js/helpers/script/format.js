// `printf`, and values as source text.

import { tisEscapedHtml } from "./strings.js";
import { tisText } from "./text.js";
import { tisIsRecord, tisIsTuple } from "./types.js";

/**
 * `String.printf(format, …)`
 * @param {string} format
 * @param {...any} values
 * @returns {string}
 */
export function tisFormat(format, ...values) {
  const conversion = /%([-+ 0#]*)(\d*)(?:\.(\d*))?([dixXocsSfegvV%])/g;
  return String(format).replace(conversion, (_, flags, width, precision, letter) => {
    if (letter === "%") return "%";
    const text = tisConvert(values.shift(), letter, precision && Number(precision));
    const isNumeric = "dixXofeg".includes(letter);
    const plus = "difeg".includes(letter) ? ["+", " "].find((flag) => flags.includes(flag)) : "";
    const sign = isNumeric && text.startsWith("-") ? "-" : (plus ?? "");
    const digits = sign === "-" ? text.slice(1) : text;
    if (flags.includes("-")) return (sign + digits).padEnd(width);
    const hasZeros =
      flags.includes("0") && isNumeric && (precision === undefined || "feg".includes(letter));
    return hasZeros
      ? sign + digits.padStart(width - sign.length, "0")
      : (sign + digits).padStart(width);
  });
}

/**
 * `stream.printf(format, …)`
 * @param {any} stream
 * @param {string} format
 * @param {...any} values
 * @returns {any}
 */
export function tisPrintf(stream, format, ...values) {
  return stream.printf
    ? stream.printf(format, ...values)
    : stream.print(tisFormat(format, ...values));
}

/**
 * One conversion of `printf`, before it is padded.
 * @param {any} value
 * @param {string} letter
 * @param {number | "" | undefined} precision
 * @returns {string}
 */
export function tisConvert(value, letter, precision) {
  const places = precision === "" ? 0 : precision;
  /** @type {(number: number, radix: number) => string} */
  const digits = (number, radix) => number.toString(radix).padStart(places ?? 0, "0");
  switch (letter) {
    case "d":
    case "i":
      return (value <= -1 ? "-" : "") + digits(Math.abs(Math.trunc(value)), 10);
    case "o":
      return digits(value >>> 0, 8);
    case "x":
      return digits(value >>> 0, 16);
    case "X":
      return digits(value >>> 0, 16).toUpperCase();
    case "c":
      return typeof value === "string" ? value : String.fromCodePoint(value);
    case "f":
      return tisFixed(Number(value), places ?? 6);
    case "e":
      return Number(value)
        .toExponential(places ?? 6)
        .replace(/(e.)(\d)$/, "$10$2");
    case "g":
      return String(Number(Number(value).toPrecision(places || 6)));
    case "s":
      return tisText(value).slice(0, places);
    case "S":
      return tisEscapedHtml(tisText(value).slice(0, places));
    default:
      return tisSource(value, letter === "V" ? "\n" : "");
  }
}

/**
 * A number with so many decimals. As in C, an exact half goes to the even digit.
 * @param {number} value
 * @param {number} places
 * @returns {string}
 */
export function tisFixed(value, places) {
  const tie = /^(.*[02468])\.?50*$/.exec(value.toFixed(100));
  const isTie = tie && (tie[1].split(".")[1] ?? "").length === places;
  return isTie ? tie[1] : value.toFixed(Math.min(places, 100));
}

/**
 * A value as source text. `margin` is empty, or the line break and indentation that it stands at.
 * @param {any} value
 * @param {string} margin
 * @returns {string}
 */
export function tisSource(value, margin) {
  const inner = margin && margin + "  ";
  /** @type {(open: string, parts: string[], close: string) => string} */
  const enclose = (open, parts, close) =>
    parts.length > 0 ? open + inner + parts.join("," + inner) + margin + close : open + close;
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value) || tisIsTuple(value)) {
    const elements = Array.from(value, (element) => tisSource(element, inner));
    return enclose(Array.isArray(value) ? "[" : `[${value.tag}:`, elements, "]");
  }
  if (!tisIsRecord(value)) return tisText(value);
  const members = Object.entries(value).map(([key, member]) => {
    const name = /^([a-z_$@][\w$@-]*|-?\d+)$/i.test(key) ? key : JSON.stringify(key);
    return `${name}:${tisSource(member, inner)}`;
  });
  return enclose("{", members, "}");
}

/**
 * Text that `%v` prints without quotes.
 * @param {string} text
 * @returns {object}
 */
export function tisVerbatim(text) {
  return Object(text);
}

/**
 * `JSON.stringify(value, replacer, indent)`, with no space after a colon.
 * @param {any} value
 * @param {any} replacer
 * @param {any} indent
 * @returns {string | undefined}
 */
export function tisStringify(value, replacer, indent) {
  return JSON.stringify(value, replacer, indent)?.replace(/^(\s*"(?:[^"\\]|\\.)*":) /gm, "$1");
}
