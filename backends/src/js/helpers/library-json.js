// PHP's `json_encode`.

import { phpFlagsArgument } from "./library-arguments.js";
import { phpEntries } from "./php-access.js";
import { phpFloatText } from "./php-float.js";
import { phpIsFloat, phpIsObject } from "./php-types.js";

/** The flags of `json_encode` that every target supports. */
const PHP_JSON = {
  hexTag: 1,
  hexAmp: 2,
  hexApos: 4,
  hexQuot: 8,
  forceObject: 16,
  unescapedSlashes: 64,
  prettyPrint: 128,
  unescapedUnicode: 256,
  preserveZeroFraction: 1024,
  unescapedLineTerminators: 2048,
  throwOnError: 1 << 22,
};

/**
 * A string as `json_encode` writes it.
 * @param {string} text
 * @param {number} flags
 * @returns {string}
 */
export function phpJsonString(text, flags) {
  /** @type {Record<string, string | 0>} */
  const escapes = {
    "<": flags & PHP_JSON.hexTag && "\\u003C",
    ">": flags & PHP_JSON.hexTag && "\\u003E",
    "&": flags & PHP_JSON.hexAmp && "\\u0026",
    "'": flags & PHP_JSON.hexApos && "\\u0027",
    '"': flags & PHP_JSON.hexQuot && "\\u0022",
    "/": ~flags & PHP_JSON.unescapedSlashes && "\\/",
  };
  const escaped = text.replace(/[^\w ]/g, (unit) => {
    if (unit < "\x80") return escapes[unit] || JSON.stringify(unit).slice(1, -1);
    const isKept = !"\u2028\u2029".includes(unit) || flags & PHP_JSON.unescapedLineTerminators;
    if (isKept && flags & PHP_JSON.unescapedUnicode) return unit;
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return `"${escaped}"`;
}

/**
 * A value as `json_encode` writes it, or false. `line` breaks and indents a line, or is empty.
 * @param {any} value
 * @param {number} flags
 * @param {string} line
 * @returns {string | false}
 */
export function phpJsonValue(value, flags, line) {
  if (typeof value === "string") return phpJsonString(value, flags);
  if (phpIsFloat(value)) {
    const spelling = phpFloatText(+value).toLowerCase();
    const needsFraction = flags & PHP_JSON.preserveZeroFraction && !spelling.includes(".");
    return Number.isFinite(+value) && spelling + (needsFraction ? ".0" : "");
  }
  if (!Array.isArray(value) && !phpIsObject(value)) return `${value ?? null}`;
  const isList = Array.isArray(value) && !(flags & PHP_JSON.forceObject);
  const inner = line && `${line}    `;
  const entries = phpEntries(value).map(([name, member]) => {
    const json = phpJsonValue(member, flags, inner);
    return json && inner + (isList ? "" : `${phpJsonString(name, flags)}:${line && " "}`) + json;
  });
  const body = entries.length ? entries.join() + line : "";
  return !entries.includes(false) && (isList ? `[${body}]` : `{${body}}`);
}

/**
 * PHP's `json_encode`.
 * @param {any} value
 * @param {any} [options]
 * @returns {string | false}
 */
export function phpJsonEncode(value, options) {
  const flags = phpFlagsArgument(
    options,
    Object.values(PHP_JSON).reduce((all, flag) => all | flag),
  );
  const json = phpJsonValue(value, flags, flags & PHP_JSON.prettyPrint ? "\n" : "");
  if (!json && flags & PHP_JSON.throwOnError)
    throw new Error("`json_encode` cannot encode NAN or INF");
  return json;
}
