//! HTML escaping, which is the same in every dialect.

use std::borrow::Cow;

fn entity(byte: u8) -> Option<&'static str> {
    match byte {
        b'&' => Some("&amp;"),
        b'<' => Some("&lt;"),
        b'>' => Some("&gt;"),
        b'"' => Some("&quot;"),
        b'\'' => Some("&#039;"),
        _ => None,
    }
}

/// Whether `text` holds any of `& < > " '`.
pub fn needs_escaping(text: &str) -> bool {
    text.bytes().any(|byte| entity(byte).is_some())
}

/// Appends `text` with `& < > " '` as character references.
pub fn escape_into(buffer: &mut String, text: &str) {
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
    escape_into(&mut escaped, text);
    Cow::Owned(escaped)
}
