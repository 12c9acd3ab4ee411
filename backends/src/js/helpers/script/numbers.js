// The members of numbers, and the conversions to them. Any other receiver is asked for its own.

/** The class of whole numbers. */
export const Integer = {
  MIN: -2147483648,
  MAX: 2147483647,
  min: Math.min,
  max: Math.max,
  prototype: Number.prototype,
  [Symbol.hasInstance]: (/** @type {any} */ value) => Number.isInteger(value),
  [Symbol.toStringTag]: "class",
};

/** The class of numbers with a fraction. */
export const Float = {
  MIN: -Number.MAX_VALUE,
  MAX: Number.MAX_VALUE,
  min: Math.min,
  max: Math.max,
  prototype: Number.prototype,
  [Symbol.hasInstance]: (/** @type {any} */ value) =>
    typeof value === "number" && !Number.isInteger(value),
  [Symbol.toStringTag]: "class",
};

/**
 * `value.toInteger(fallback, radix)`, which reads the start of a string as C's `strtol` does.
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisToInteger(value, ...rest) {
  if (value.toInteger) return value.toInteger(...rest);
  if (typeof value !== "string") return Math.trunc(value);
  const [fallback, radix] = rest;
  const number = parseInt(value, radix || (/^\s*[-+]?0\d/.test(value) ? 8 : 0));
  return Number.isNaN(number) ? fallback : number;
}

/**
 * `value.toFloat(fallback)`
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisToFloat(value, ...rest) {
  if (value.toFloat) return value.toFloat(...rest);
  const number = typeof value === "string" ? parseFloat(value) : Number(value);
  return Number.isNaN(number) ? rest[0] : number;
}

/**
 * `value.toNumber(fallback)`
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisToNumber(value, ...rest) {
  if (value.toNumber) return value.toNumber(...rest);
  const number = /^\s*[-+]?0x/i.test(value) ? parseInt(value) : parseFloat(value);
  return Number.isNaN(number) ? rest[0] : number;
}

/**
 * `value.limit(lowest, highest)`
 * @param {any} value
 * @param {...any} bounds
 * @returns {any}
 */
export function tisLimit(value, ...bounds) {
  return value.limit ? value.limit(...bounds) : Math.min(Math.max(value, bounds[0]), bounds[1]);
}

/**
 * `Math.round(value)`, which takes halves away from zero.
 * @param {number} value
 * @returns {number}
 */
export function tisRound(value) {
  return Math.sign(value) * Math.round(Math.abs(value));
}
