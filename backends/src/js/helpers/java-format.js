// Java's `String.format`, with one argument and in English.

import { javaDigits } from "./java-number.js";
import { javaTextForm } from "./java-values.js";

/**
 * The first so many digits, rounded half up. A carry out of the first adds a digit.
 * @param {string} digits
 * @param {number} count
 * @returns {string}
 */
function javaRounded(digits, count) {
  const kept = digits.slice(0, count).padEnd(count, "0");
  return digits.slice(count) < "5" ? kept : `${BigInt(kept) + 1n}`.padStart(count, "0");
}

/**
 * Whether Java accepts a specifier with these parts.
 * @param {string} flags
 * @param {string} width
 * @param {string | undefined} precision
 * @param {string} conversion
 * @returns {boolean}
 */
function javaIsSpecifier(flags, width, precision, conversion) {
  const allowed = /^([-<]*[sSbB]|[-+ 0,(<]*d|[-#0<]*[xXo]|[-#+ 0,(<]*f|[-#+ 0(<]*[eE]|-?%|n)$/;
  return (
    allowed.test(flags + conversion) &&
    !/(.).*\1|[-0].*[-0]|[+ ].*[+ ]/.test(flags) &&
    (width ? conversion !== "n" && Number(width) <= 1e6 : !/[-0]/.test(flags)) &&
    (precision === undefined || (/[sbfe]/i.test(conversion) && Number(precision) <= 1e6))
  );
}

/**
 * The digits of `%d`, `%f` or `%e`, with no sign.
 * @param {any} value
 * @param {string} flags
 * @param {number} places
 * @param {string} conversion
 * @returns {string}
 */
function javaMagnitude(value, flags, places, conversion) {
  const { whole, fraction } = javaDigits(value);
  let digits = javaRounded(whole + fraction, whole.length + places);
  let suffix = "";
  if (conversion === "e") {
    const zeros = Math.max((whole + fraction).search(/[1-9]/), 0);
    digits = javaRounded((whole + fraction).slice(zeros), places + 1);
    const exponent = whole.length - zeros + digits.length - places - 2;
    digits = digits.slice(0, places + 1);
    suffix = (exponent < 0 ? "e-" : "e+") + `${Math.abs(exponent)}`.padStart(2, "0");
  }
  const before = digits.slice(0, digits.length - places);
  const point = places > 0 || flags.includes("#") ? "." : "";
  const grouped = flags.includes(",") ? before.replace(/\B(?=(\d{3})+$)/g, ",") : before;
  return grouped + point + digits.slice(before.length) + suffix;
}

/**
 * A number by one of the numeric conversions, which must suit its type.
 * @param {any} value
 * @param {string} flags
 * @param {number} width
 * @param {number} places
 * @param {string} conversion
 * @returns {string}
 */
function javaFormatNumber(value, flags, width, places, conversion) {
  const isInteger = Number.isSafeInteger(value) || typeof value === "bigint";
  const isFraction = typeof value === "number" || value instanceof String;
  if (!isInteger && !(isFraction && "fe".includes(conversion))) {
    throw new Error(`\`%${conversion}\` cannot format \`${javaTextForm(value)}\``);
  }
  let prefix, digits;
  if ("xo".includes(conversion)) {
    // A negative number is in two's complement: an `int` if it fits one.
    const bits = BigInt.asUintN(value < 0 && value >= -(2 ** 31) ? 32 : 64, BigInt(value));
    prefix = flags.includes("#") ? `0${conversion}`.replace("o", "") : "";
    digits = bits.toString(conversion === "x" ? 16 : 8);
  } else {
    const minus = flags.includes("(") ? "(" : "-";
    prefix = javaDigits(value).isNegative ? minus : flags.replace(/[^+ ]/g, "");
    digits = javaMagnitude(value, flags, conversion === "d" ? 0 : places, conversion);
  }
  if (prefix === "(") digits += ")";
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length : 0, "0");
}

/**
 * The text of one specifier, before it is padded with spaces.
 * @param {any} value
 * @param {string} flags
 * @param {number} width
 * @param {number | undefined} precision
 * @param {string} conversion In lower case.
 * @returns {string}
 */
function javaConvert(value, flags, width, precision, conversion) {
  if ("%n".includes(conversion)) return conversion === "n" ? "\n" : "%";
  if (value != null && !"sb".includes(conversion)) {
    return javaFormatNumber(value, flags, width, precision ?? 6, conversion);
  }
  const text = javaTextForm(conversion === "b" ? value != null && value !== false : value);
  return text.slice(0, precision).replace(/[\ud800-\udbff]$/, "\ufffd");
}

/**
 * The pattern with each specifier replaced by the value.
 * @param {any} value
 * @param {string | null} pattern
 * @returns {string}
 */
export function javaFormat(value, pattern) {
  if (pattern === null) throw new Error("there is no pattern to format by");
  let isTaken = false;
  let isUsed = false;
  const specifier = /%(1\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)/gs;
  return pattern.replace(specifier, (_, index, flags, width, precision, conversion) => {
    let isValid = conversion !== "" && javaIsSpecifier(flags, width, precision, conversion);
    if (isValid && !"%n".includes(conversion)) {
      const isRelative = flags.includes("<");
      isValid = isRelative ? isUsed : index !== undefined || !isTaken;
      isTaken = isTaken || (!isRelative && index === undefined);
      isUsed = true;
    }
    if (!isValid) throw new Error(`\`${pattern}\` is not a format for one value`);
    const lower = conversion.toLowerCase();
    let text = javaConvert(value, flags, Number(width), precision && Number(precision), lower);
    if (lower !== conversion) text = text.toUpperCase();
    return flags.includes("-") ? text.padEnd(Number(width)) : text.padStart(Number(width));
  });
}
