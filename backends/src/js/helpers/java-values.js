// The text and the truth of a value in Java, and what a loop visits.
//
// An exact decimal is a boxed string. Any object but that and an array is a map.

/**
 * Java's `Double.toString`, but an integer has no point.
 * @param {number} number
 * @returns {string}
 */
function javaNumberText(number) {
  const size = Math.abs(number);
  if (Number.isSafeInteger(number) || (size >= 1e-3 && size < 1e7)) return `${number}`;
  return number.toExponential().replace(/^(-?\d)e/, "$1.0e").replace(/e\+?/, "E");
}

/**
 * Java's `String.valueOf(value)`.
 * @param {any} value
 * @returns {string}
 */
export function javaTextForm(value) {
  if (typeof value === "number") return javaNumberText(value);
  if (value == null) return "null";
  if (Array.isArray(value)) return `[${value.map(javaTextForm).join(", ")}]`;
  if (typeof value.toString === "function" && value.toString !== {}.toString) return value.toString();
  const members = Object.entries(value).map(([name, member]) => `${name}=${javaTextForm(member)}`);
  return `{${members.join(", ")}}`;
}

/**
 * As `javaPrint`, with the indentation between the items of a list.
 * @param {any} value
 * @param {string} indentation
 * @returns {string}
 */
export function javaIndented(value, indentation) {
  if (!Array.isArray(value)) return javaTextForm(value ?? "");
  return value.filter((item) => item != null).map(javaTextForm).join(indentation);
}

/**
 * Nothing for null, the items of a list one after another, and otherwise the text form.
 * @param {any} value
 * @returns {string}
 */
export function javaPrint(value) {
  return typeof value === "string" ? value : javaIndented(value, "");
}

/**
 * False for null, `false`, what is empty, and a number that is zero to nine places.
 * @param {any} value
 * @returns {boolean}
 */
export function javaTruthy(value) {
  if (typeof value === "number" || value instanceof String) return Math.abs(Number(value)) >= 1e-9;
  if (typeof value !== "object" || value === null) return !!value;
  if (Array.isArray(value)) return value.length > 0;
  const isPlain = [null, Object.prototype].includes(Object.getPrototypeOf(value));
  return !isPlain || Object.keys(value).length > 0;
}

/**
 * The value, but null for the empty string.
 * @param {any} value
 * @returns {any}
 */
export function javaFilled(value) {
  return value === "" ? null : value;
}

/**
 * The key, or null if the record has a member of that name, even a null one.
 * @param {any} record
 * @param {string} key
 * @returns {string | null}
 */
export function javaAbsentKey(record, key) {
  const isRecord = typeof record === "object" && record !== null && !Array.isArray(record);
  return isRecord && {}.hasOwnProperty.call(record, key) ? null : key;
}

/**
 * Every so many items of a list, from its end if the step is negative. Other values have none.
 * @param {any} value
 * @param {number} step
 * @returns {any[]}
 */
export function javaVisits(value, step) {
  if (!Array.isArray(value)) return [];
  if (step === 1) return value;
  return (step < 0 ? [...value].reverse() : value).filter((_, index) => index % step === 0);
}

/**
 * The value as a host's function is given it: an exact decimal is a string.
 * @param {any} value
 * @returns {any}
 */
export function javaForHost(value) {
  return value instanceof String ? `${value}` : (value ?? null);
}
