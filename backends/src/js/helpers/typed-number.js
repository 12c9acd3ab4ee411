// Numbers of statically typed templates. A kind is "i8" to "u64", "f32" or "f64"; those of
// 64 bits that are integers are BigInts.

/**
 * The value, wrapped or rounded to its kind.
 * @param {any} value
 * @param {string} kind
 * @returns {any}
 */
export function numberWrap(value, kind) {
  if (kind[0] === "f") return kind === "f32" ? Math.fround(value) : value;
  if (kind === "i64") return BigInt.asIntN(64, value);
  if (kind === "u64") return BigInt.asUintN(64, value);
  const shift = 32 - Number(kind.slice(1));
  return kind[0] === "i" ? (value << shift) >> shift : (value << shift) >>> shift;
}

/**
 * The low bits of any integer, as an integer of the kind.
 * @param {bigint} value
 * @param {string} kind
 * @returns {any}
 */
export function numberOfBits(value, kind) {
  return numberWrap(kind.endsWith("64") ? value : Number(BigInt.asIntN(32, value)), kind);
}

/**
 * The integer as one of the kind, or undefined if it is out of range.
 * @param {bigint} value
 * @param {string} kind
 * @returns {any}
 */
export function numberFit(value, kind) {
  const wrapped = numberOfBits(value, kind);
  return BigInt(wrapped) === value ? wrapped : undefined;
}

/**
 * The sum.
 * @param {any} left
 * @param {any} right
 * @param {string} kind
 * @returns {any}
 */
export function numberAdd(left, right, kind) {
  return numberWrap(left + right, kind);
}

/**
 * The difference.
 * @param {any} left
 * @param {any} right
 * @param {string} kind
 * @returns {any}
 */
export function numberSubtract(left, right, kind) {
  return numberWrap(left - right, kind);
}

/**
 * The product.
 * @param {any} left
 * @param {any} right
 * @param {string} kind
 * @returns {any}
 */
export function numberMultiply(left, right, kind) {
  return numberWrap(kind === "i32" || kind === "u32" ? Math.imul(left, right) : left * right, kind);
}

/**
 * The quotient, which for integers is cut toward zero.
 * @param {any} left
 * @param {any} right
 * @param {string} kind
 * @returns {any}
 */
export function numberDivide(left, right, kind) {
  if (kind[0] !== "f" && !right) throw new RangeError("division by zero");
  return numberWrap(left / right, kind);
}

/**
 * The remainder of integers.
 * @param {any} left
 * @param {any} right
 * @param {string} kind
 * @returns {any}
 */
export function numberRemainder(left, right, kind) {
  if (!right) throw new RangeError("division by zero");
  return numberWrap(left % right, kind);
}

/**
 * -1, 0 or 1, as the left is less, equal or greater. NaN is the least.
 * @param {any} left
 * @param {any} right
 * @returns {number}
 */
export function numberOrder(left, right) {
  return left < right ? -1 : left > right ? 1 : Number(left === left) - Number(right === right);
}

/**
 * The number as another kind.
 * @param {any} value
 * @param {string} from
 * @param {string} to
 * @returns {any}
 */
export function numberConvert(value, from, to) {
  if (to[0] === "f") return numberWrap(Number(value), to);
  if (from[0] !== "f") return numberOfBits(BigInt(value), to);
  const whole = Number.isFinite(value) ? numberFit(BigInt(Math.trunc(value)), to) : undefined;
  if (whole === undefined) throw new RangeError("the number is out of range for its type");
  return whole;
}

/**
 * The number that decimal digits spell.
 * @param {string} digits
 * @param {string} kind
 * @returns {any}
 */
export function numberParse(digits, kind) {
  let value;
  if (kind[0] !== "f") {
    if (/^[+-]?\d+$/.test(digits)) value = numberFit(BigInt(digits), kind);
  } else if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) && isFinite(Number(digits))) {
    value = numberWrap(Number(digits), kind);
  }
  if (value === undefined) throw new RangeError(`\`${digits}\` is not a number of this type`);
  return value;
}

/**
 * The shortest digits that read back as the number.
 * @param {any} value
 * @param {string} kind
 * @returns {string}
 */
export function numberText(value, kind) {
  for (let digits = 1; kind === "f32" && digits <= 9; digits++) {
    const spelled = Number(value.toPrecision(digits));
    if (Math.fround(spelled) === value) return String(spelled);
  }
  return String(value);
}

/**
 * An integer in two's complement, by a format such as "X4".
 * @param {any} value
 * @param {string} format
 * @param {string} kind
 * @returns {string}
 */
export function numberHex(value, format, kind) {
  if (!/^[xX]\d{0,2}$/.test(format)) {
    throw new RangeError(`\`${format}\` is not a format like \`X4\` or \`x\``);
  }
  const digits = numberWrap(value, "u" + kind.slice(1)).toString(16);
  return (format[0] === "X" ? digits.toUpperCase() : digits).padStart(Number(format.slice(1)), "0");
}
