//! HTML escaping, which is the same in every dialect.

use std::borrow::Cow;

use crate::buffer;

/// Whether `byte` is one of `& < > " '`. It has no branch, so a loop of it can be vectorized.
#[inline]
pub(crate) fn is_markup(byte: u8) -> bool {
    // `&` and `'` differ in one bit, and so do `<` and `>`.
    (byte | 1 == b'\'') | (byte | 2 == b'>') | (byte == b'"')
}

/// Whether `text` holds any of `& < > " '`.
#[inline]
pub fn needs_escaping(text: &str) -> bool {
    let holds_markup = |bytes: &[u8]| bytes.iter().fold(false, |found, b| found | is_markup(*b));
    let (chunks, rest) = text.as_bytes().as_chunks::<16>();
    chunks.iter().any(|chunk| holds_markup(chunk)) || holds_markup(rest)
}

/// Appends `text` with `& < > " '` as character references.
pub fn escape_into(buffer: &mut String, text: &str) {
    let clean = buffer::push_until_markup(buffer, text);
    if clean < text.len() {
        escape_from(buffer, text, clean);
    }
}

/// Appends `text` from `place`, where there is markup.
#[inline(never)]
fn escape_from(buffer: &mut String, text: &str, mut place: usize) {
    while let Some(markup) = text.as_bytes().get(place) {
        let (reference, length) = match markup {
            b'&' => (*b"&amp;   ", 5),
            b'<' => (*b"&lt;    ", 4),
            b'>' => (*b"&gt;    ", 4),
            b'"' => (*b"&quot;  ", 6),
            _ => (*b"&#039;  ", 6),
        };
        buffer::push_ascii(buffer, u64::from_le_bytes(reference), length);
        place += 1;
        place += buffer::push_until_markup(buffer, &text[place..]);
    }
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
    escape_into(&mut escaped, text);
    Cow::Owned(escaped)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plainly_escaped(text: &str) -> String {
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        text.replace('"', "&quot;").replace('\'', "&#039;")
    }

    #[test]
    fn each_character_in_each_place_is_escaped_or_kept() {
        for length in 1..50 {
            for place in 0..length {
                for byte in 0..128 {
                    let mut text = "a".repeat(length - 1);
                    text.insert(place, char::from(byte));
                    let expected = plainly_escaped(&text);
                    assert_eq!(needs_escaping(&text), expected != text, "{text:?}");
                    assert_eq!(escape(&text), expected);
                }
            }
        }
    }

    #[test]
    fn markup_may_follow_markup() {
        for count in 0..60 {
            let text: String = "<<é&'\"中>a😀>".chars().cycle().take(count).collect();
            assert_eq!(escape(&text), plainly_escaped(&text));
        }
    }
}
