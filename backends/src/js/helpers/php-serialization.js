// A whole value as text that is safe in a page.

import { escapeHtml, escapeScript } from "./escape.js";
import { phpEntries } from "./php-access.js";
import { phpBytes } from "./php-bytes.js";
import { phpFloatText } from "./php-float.js";
import { phpIsInt, phpIsNumber, phpIsObject } from "./php-types.js";

/**
 * The value as JSON that is safe inside a script.
 * @param {any} value
 * @returns {string}
 */
export function phpScriptValue(value) {
  if (typeof value === "string") return `"${escapeScript(value)}"`;
  if (Array.isArray(value)) return `[${Array.from(value, phpScriptValue)}]`;
  if (phpIsObject(value)) {
    return `{${phpEntries(value).map((entry) => entry.map(phpScriptValue).join(":"))}}`;
  }
  return value == null || !Number.isFinite(Number(value)) ? "null" : `${value}`;
}

/**
 * What `var_dump` prints, with no object numbers, and strings and names HTML-escaped.
 * @param {any} value
 * @param {string} [indent]
 * @returns {string}
 */
export function phpDump(value, indent = "") {
  if (value == null) return "NULL\n";
  if (typeof value === "boolean") return `bool(${value})\n`;
  if (phpIsInt(value)) return `int(${value})\n`;
  if (phpIsNumber(value)) return `float(${phpFloatText(+value)})\n`;
  if (typeof value === "string")
    return `string(${phpBytes(value).length}) "${escapeHtml(value)}"\n`;
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const lines = phpEntries(value).map(([name, member]) => {
    const key = isList ? name : `"${escapeHtml(name)}"`;
    return `${inner}[${key}]=>\n${inner}${phpDump(member, inner)}`;
  });
  return `${isList ? "array" : "object(stdClass) "}(${lines.length}) {\n${lines.join("")}${indent}}\n`;
}
