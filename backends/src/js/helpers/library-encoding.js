// PHP's functions that encode strings for HTML, URLs and Base64.

import { escapeHtml } from "./escape.js";
import { phpBytesArgument, phpCharactersArgument, phpFlagsArgument, phpTextArgument, phpTruthArgument } from "./library-arguments.js";
import { phpDecode, phpPercent } from "./php-bytes.js";

/**
 * PHP's `htmlspecialchars`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string}
 */
export function phpHtmlspecialchars(text, ...rest) {
  const [singleQuotes, doubleQuotes, substitute, doctype] = [1, 2, 8, 48];
  const quotes = singleQuotes | doubleQuotes;
  const flags = rest.length ? phpFlagsArgument(rest[0], quotes | substitute | doctype) : quotes;
  const apostrophe = flags & doctype ? "&apos;" : "&#039;";
  return escapeHtml(phpCharactersArgument(text, rest[1]).join(""))
    .replace(/&quot;/g, flags & doubleQuotes ? "&quot;" : '"')
    .replace(/&#039;/g, flags & singleQuotes ? apostrophe : "'");
}

/**
 * PHP's `nl2br`.
 * @param {any} text
 * @param {...any} rest
 * @returns {string}
 */
export function phpNl2br(text, ...rest) {
  const tag = !rest.length || phpTruthArgument(rest[0]) ? "<br />" : "<br>";
  return phpTextArgument(text).replace(/\r\n?|\n\r?/g, `${tag}$&`);
}

/**
 * PHP's `urlencode`.
 * @param {any} text
 * @returns {string}
 */
export function phpUrlencode(text) {
  return phpBytesArgument(text)
    .replace(/[^\w .-]/g, phpPercent)
    .replace(/ /g, "+");
}

/**
 * PHP's `rawurlencode`.
 * @param {any} text
 * @returns {string}
 */
export function phpRawurlencode(text) {
  return phpBytesArgument(text).replace(/[^\w.~-]/g, phpPercent);
}

/**
 * PHP's `urldecode`.
 * @param {any} text
 * @returns {string}
 */
export function phpUrldecode(text) {
  const bytes = phpBytesArgument(text).replace(/\+/g, " ");
  return phpDecode(
    bytes.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
  );
}

/**
 * PHP's `base64_encode`.
 * @param {any} text
 * @returns {string}
 */
export function phpBase64Encode(text) {
  const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  return phpBytesArgument(text).replace(/.{1,3}/gs, (group) => {
    const bits = (group.charCodeAt(0) << 16) | (group.charCodeAt(1) << 8) | group.charCodeAt(2);
    const encoded = [18, 12, 6, 0].map((shift) => digits[(bits >> shift) & 63]).join("");
    return encoded.slice(0, group.length + 1).padEnd(4, "=");
  });
}
