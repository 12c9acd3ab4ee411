// PHP's `sprintf`.

import { phpBytesArgument, phpCheckSize, phpRefuse } from "./library-arguments.js";
import { phpBytes, phpDecode } from "./php-bytes.js";
import { phpText } from "./php-conversion.js";
import { phpFixed, phpFloatText, phpScientific } from "./php-float.js";
import { phpFloatval, phpIntval } from "./php-number.js";

/**
 * The sign and the digits of a finite float, for the conversions `e`, `f` and `g`.
 * @param {number} number
 * @param {string} conversion
 * @param {number} decimals
 * @returns {[boolean, string]}
 */
export function phpFormatFloat(number, conversion, decimals) {
  const magnitude = Math.abs(number);
  if (/f/i.test(conversion)) return [number < 0, phpFixed(magnitude, decimals)];
  const isGeneral = /g/i.test(conversion);
  const digits = isGeneral
    ? phpFloatText(magnitude, decimals || 1)
    : phpScientific(magnitude, decimals);
  const isNegative = number < 0 || (isGeneral && Object.is(number, -0));
  return [isNegative, conversion < "a" ? digits.toUpperCase() : digits.toLowerCase()];
}

/**
 * The bytes of one value in a format.
 * @param {any} value
 * @param {string[]} flags
 * @param {number} width
 * @param {number | undefined} precision
 * @param {string} conversion
 * @returns {string}
 */
export function phpFormatValue(value, flags, width, precision, conversion) {
  const whole = BigInt(phpIntval(value));
  if (conversion === "%") return "%";
  if (conversion === "c") return String.fromCharCode(Number(whole & 255n));
  const isLeftAligned = flags.includes("-");
  const plus = flags.includes("+") ? "+" : "";
  let padding =
    flags
      .filter((flag) => flag !== "-" && flag !== "+")
      .pop()
      ?.slice(-1) ?? " ";
  let sign = "";
  let body;
  if (conversion === "s") {
    body = phpBytes(phpText(value)).slice(0, precision);
  } else if (/[du]/.test(conversion)) {
    if (isLeftAligned && padding === "0") padding = " ";
    if (conversion === "d") sign = whole < 0 ? "-" : plus;
    body = `${sign === "-" ? -whole : BigInt.asUintN(64, whole)}`;
  } else if (/[box]/i.test(conversion)) {
    // PHP drops the digits if there is a precision.
    const radix = { b: 2, o: 8 }[conversion] ?? 16;
    body = precision === undefined ? BigInt.asUintN(64, whole).toString(radix) : "";
    if (conversion === "X") body = body.toUpperCase();
  } else {
    const number = +phpFloatval(value);
    if (!Number.isFinite(number)) return number ? "INF" : "NaN";
    const [isNegative, digits] = phpFormatFloat(number, conversion, Math.min(precision ?? 6, 53));
    [sign, body] = [isNegative ? "-" : plus, digits];
  }
  if (isLeftAligned) return (sign + body).padEnd(width, padding);
  if (padding === "0") return sign + body.padStart(width - sign.length, "0");
  return (sign + body).padStart(width, padding);
}

/**
 * PHP's `sprintf`. A width or precision cannot be `*`.
 * @param {any} format
 * @param {...any} values
 * @returns {string}
 */
export function phpSprintf(format, ...values) {
  const directives =
    /%%|%(?:0*([1-9]\d*)\$)?((?:[-+ 0]|'.)*)(\d*)(?:\.(\d*))?l?([b-gosuxEFGX%])?/gs;
  let latest = 0;
  let size = 0;
  const bytes = phpBytesArgument(format).replace(
    directives,
    (all, place, flags, width, digits, conversion) => {
      if (all === "%%") return "%";
      if (!conversion || digits >= 2 ** 31 - 1) phpRefuse("be a valid format");
      const index = place ?? ++latest;
      if (index > values.length)
        throw new Error("`sprintf` has fewer values than its format needs");
      phpCheckSize((size += +width));
      const precision = digits ? +digits : undefined;
      return phpFormatValue(
        values[index - 1],
        flags.match(/'?./gs) ?? [],
        +width,
        precision,
        conversion,
      );
    },
  );
  return phpDecode(bytes);
}
