//! HTML escaping, which is the same in every dialect.

use std::borrow::Cow;

const fn entity(byte: u8) -> Option<&'static str> {
    match byte {
        b'&' => Some("&amp;"),
        b'<' => Some("&lt;"),
        b'>' => Some("&gt;"),
        b'"' => Some("&quot;"),
        b'\'' => Some("&#039;"),
        _ => None,
    }
}

static IS_MARKUP: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = entity(byte as u8).is_some();
        byte += 1;
    }
    table
};

/// Looks at every byte with no branch, which lets the compiler use vector instructions.
#[inline]
fn holds_markup<const N: usize>(bytes: &[u8; N]) -> bool {
    // `&` and `'` differ in one bit, and so do `<` and `>`.
    let is_markup = |byte: u8| (byte | 1 == b'\'') | (byte | 2 == b'>') | (byte == b'"');
    bytes.iter().fold(false, |found, byte| found | is_markup(*byte))
}

/// Scans `N` bytes at a time, the last chunk overlapping the one before. `None` if too short.
#[inline]
fn scan<const N: usize>(bytes: &[u8]) -> Option<bool> {
    let last = bytes.last_chunk::<N>()?;
    Some(holds_markup(last) || bytes.as_chunks::<N>().0.iter().any(holds_markup))
}

/// Whether `text` holds any of `& < > " '`.
#[inline]
pub fn needs_escaping(text: &str) -> bool {
    let bytes = text.as_bytes();
    scan::<16>(bytes).unwrap_or_else(|| bytes.iter().any(|byte| IS_MARKUP[usize::from(*byte)]))
}

/// Appends `text` with `& < > " '` as character references.
pub fn escape_into(buffer: &mut String, text: &str) {
    if needs_escaping(text) { replace_markup(buffer, text) } else { buffer.push_str(text) }
}

#[inline(never)]
fn replace_markup(buffer: &mut String, text: &str) {
    let mut copied = 0;
    for (index, byte) in text.bytes().enumerate() {
        if let Some(entity) = entity(byte) {
            buffer.push_str(&text[copied..index]);
            buffer.push_str(entity);
            copied = index + 1;
        }
    }
    buffer.push_str(&text[copied..]);
}

/// `text` with `& < > " '` as character references.
///
/// ```
/// assert_eq!(xtc_runtime::html::escape("<'a'>"), "&lt;&#039;a&#039;&gt;");
/// ```
pub fn escape(text: &str) -> Cow<'_, str> {
    if !needs_escaping(text) {
        return Cow::Borrowed(text);
    }
    let mut escaped = String::with_capacity(text.len() + 16);
    replace_markup(&mut escaped, text);
    Cow::Owned(escaped)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scan_finds_each_markup_character_at_each_place() {
        for length in 1..50 {
            for place in 0..length {
                for byte in 0..128 {
                    let mut text = "a".repeat(length - 1);
                    text.insert(place, char::from(byte));
                    assert_eq!(needs_escaping(&text), entity(byte).is_some(), "{text:?}");
                }
            }
        }
    }
}
