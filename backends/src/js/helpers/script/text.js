// Values as text, and the streams that print them.

/**
 * A float's text: twelve decimals at most, and one at least.
 * @param {any} value
 * @returns {string}
 */
export function tisFloatText(value) {
  if (typeof value !== "number") return tisText(value);
  return Math.abs(value) < 1e21 ? value.toFixed(12).replace(/0{1,11}$/, "") : String(value);
}

/**
 * Any value's text. A whole number is taken for an integer.
 * @param {any} value
 * @returns {string}
 */
export function tisText(value) {
  if (Array.isArray(value)) return Array.from(value, tisText).join(",");
  return typeof value === "number" && !Number.isInteger(value)
    ? tisFloatText(value)
    : String(value);
}

/**
 * `value.toString()`
 * @param {any} value
 * @param {...any} rest
 * @returns {any}
 */
export function tisToString(value, ...rest) {
  const differs = rest.length === 0 && (typeof value === "number" || Array.isArray(value));
  return differs ? tisText(value) : value.toString(...rest);
}

/**
 * A stream that writes to the process's own, or where there is none, whole lines to the console.
 * @param {string} name
 * @param {string} level
 * @returns {any}
 */
export function tisStream(name, level) {
  /** @type {any} */
  const host = globalThis;
  let unfinished = "";
  /** @param {string} text */
  const write = (text) => {
    if (host.process?.[name]) {
      host.process[name].write(text);
    } else {
      const lines = (unfinished + text).split("\n");
      unfinished = lines.pop() ?? "";
      lines.forEach((line) => host.console[level](line));
    }
    return stream;
  };
  /** @type {Record<string, (...values: any[]) => any>} */
  const stream = {
    print: (...values) => write(values.map(tisText).join(" ")),
    println: (...values) => write(values.map(tisText).join(" ") + "\n"),
    $: (...values) => write(values.map(tisText).join("")),
    $n: (...values) => write(values.map(tisText).join("") + "\n"),
  };
  return stream;
}

/** The standard output. */
export const stdout = tisStream("stdout", "log");

/** The standard error. */
export const stderr = tisStream("stderr", "error");
