// PHP's strings are bytes. Here those are held in a string, one in each unit.

/**
 * The text in UTF-8.
 * @param {string} text
 * @returns {string}
 */
export function phpBytes(text) {
  return text.replace(/[\x80-\u{10ffff}]+/gu, (run) =>
    encodeURIComponent(run.replace(/\p{Cs}/gu, "\ufffd")).replace(/%(..)/g, (_, hex) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
}

/**
 * One byte in a form such as `%2F`.
 * @param {string} byte
 * @returns {string}
 */
export function phpPercent(byte) {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/**
 * The text of the bytes, with U+FFFD wherever `htmlspecialchars` would put one.
 * @param {string} bytes
 * @returns {string}
 */
export function phpDecode(bytes) {
  const sequences =
    /[\xc2-\xdf][\x80-\xc1\xf5-\xff]?|[\xe0-\xef][\x80-\xc1\xf5-\xff]{0,2}|[\xf0-\xf4][\x80-\xc1\xf5-\xff]{0,3}|[\x80-\xff]/g;
  return bytes.replace(sequences, (sequence) => {
    try {
      return decodeURIComponent(sequence.replace(/./g, phpPercent));
    } catch {
      return "\ufffd";
    }
  });
}
