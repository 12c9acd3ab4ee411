// Escaping for each place in a page, equal to `html.rs` and `script.rs` in xtc-runtime.

/** Matches what HTML needs escaped. */
const htmlSpecialPattern = /["&'<>]/;

/**
 * The text with `& < > " '` as character references.
 * @param {string} text
 * @returns {string}
 */
export function escapeHtml(text) {
  // Most text has nothing to escape. A loop finds that out before a pattern has got started.
  if (text.length > 8) return htmlSpecialPattern.test(text) ? escapeHtmlSpecials(text) : text;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 63 && (unit === 34 || unit === 38 || unit === 39 || unit === 60 || unit === 62)) {
      return escapeHtmlSpecials(text);
    }
  }
  return text;
}

/**
 * The same, for text that is known to have some.
 * @param {string} text
 * @returns {string}
 */
function escapeHtmlSpecials(text) {
  let escaped = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    let entity;
    switch (text.charCodeAt(index)) {
      case 34: entity = "&quot;"; break;
      case 38: entity = "&amp;"; break;
      case 39: entity = "&#039;"; break;
      case 60: entity = "&lt;"; break;
      case 62: entity = "&gt;"; break;
      default: continue;
    }
    escaped += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

/**
 * Each item, escaped by `html`, between the two texts.
 * @param {unknown[]} items
 * @param {(item: any) => string} html
 * @param {string} before
 * @param {string} after
 * @returns {string}
 */
export function eachHtml(items, html, before, after) {
  if (items.length === 0) return "";
  const between = after + before;
  let text = before + html(items[0]);
  for (let index = 1; index < items.length; index++) text += between + html(items[index]);
  return text + after;
}

/**
 * One UTF-16 unit as a JavaScript escape sequence.
 * @param {string} unit
 * @returns {string}
 */
function escapeScriptUnit(unit) {
  return "\\u" + unit.charCodeAt(0).toString(16).padStart(4, "0");
}

/**
 * The text for a JavaScript string literal in any kind of quotes.
 * @param {string} text
 * @returns {string}
 */
export function escapeScript(text) {
  return text.replace(/[^ -~\x80-\uffff]|["$&'<>\\`\u2028\u2029]/g, escapeScriptUnit);
}

/**
 * The text with no ASCII but digits left, so that it cannot combine with the script around it.
 * @param {string} text
 * @returns {string}
 */
export function escapeInert(text) {
  return text.replace(/[^\d\x80-\u2027\u202a-\uffff]/g, escapeScriptUnit);
}

/**
 * The text as part of one CSS value.
 * @param {string} text
 * @returns {string}
 */
export function escapeCss(text) {
  return text.replace(/[^\w #%+,.\x80-\uffff-]/g, (unit) => `\\${unit.charCodeAt(0).toString(16)} `);
}
