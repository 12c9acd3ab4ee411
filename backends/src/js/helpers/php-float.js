// How PHP spells a float. On an exact tie it rounds to even, where JavaScript rounds up.

/**
 * The float with at most so many significant digits, or else with the fewest that are exact.
 * @param {number} number
 * @param {number} [digits]
 * @returns {string}
 */
export function phpFloatText(number, digits) {
  if (Number.isNaN(number)) return "NAN";
  if (number < 0 || Object.is(number, -0)) return `-${phpFloatText(-number, digits)}`;
  if (number === Infinity) return "INF";
  if (number === 0) return "0";
  const plain = `${number}`;
  if (digits === 14 && number >= 1e-4 && number < 1e14 && plain.length <= 14) return plain;
  const scientific = digits ? phpScientific(number, digits - 1) : number.toExponential();
  const [mantissa, exponent] = scientific.split("e");
  // PHP keeps the last zeros of a whole number below 1e15 that it rounds down on a tie.
  const keepsZeros = number < 1e15 && /^(\d*[02468])50*$/.exec(plain)?.[1].length === (digits ?? 0);
  const figures = mantissa.replace(keepsZeros ? "." : /\.|0+$/g, "");
  const whole = +exponent + 1;
  if (whole < -3 || whole > (digits ?? 17)) {
    return `${figures[0]}.${figures.slice(1) || 0}E${exponent}`;
  }
  if (whole <= 0) return `0.${"0".repeat(-whole)}${figures}`;
  if (whole >= figures.length) return figures.padEnd(whole, "0");
  return `${figures.slice(0, whole)}.${figures.slice(whole)}`;
}

/**
 * A magnitude in a form such as `1.50e+3`.
 * @param {number} magnitude
 * @param {number} decimals
 * @returns {string}
 */
export function phpScientific(magnitude, decimals) {
  const [mantissa, exponent] = magnitude.toExponential(100).split("e");
  const tie = /^(.*[02468])\.?50*$/.exec(mantissa)?.[1];
  const isTie = tie?.replace(".", "").length === decimals + 1;
  return isTie ? `${tie}e${exponent}` : magnitude.toExponential(decimals);
}

/**
 * A magnitude with so many decimals.
 * @param {number} magnitude
 * @param {number} decimals
 * @returns {string}
 */
export function phpFixed(magnitude, decimals) {
  if (magnitude >= 1e21) return BigInt(magnitude) + (0).toFixed(decimals).slice(1);
  const isTie = (magnitude * 2 ** (decimals + 1)) % 2 === 1;
  const even = isTie && /^(.*[02468])\.?5$/.exec(magnitude.toFixed(decimals + 1));
  return even ? even[1] : magnitude.toFixed(decimals);
}
