//! Escaping for text inside `<script>`, `on…` attributes and style sheets.

use std::fmt::Write;

fn escape(text: &str, is_safe: fn(char) -> bool, write: fn(&mut String, u32)) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if is_safe(character) {
            escaped.push(character);
        } else {
            write(&mut escaped, character.into());
        }
    }
    escaped
}

fn write_unicode_escape(buffer: &mut String, code: u32) {
    let _ = write!(buffer, "\\u{code:04x}");
}

fn is_safe_in_string(character: char) -> bool {
    !matches!(
        character,
        '\0'..='\x1F'
            | '\x7F'
            | '\u{2028}'
            | '\u{2029}'
            | '"'
            | '\''
            | '`'
            | '\\'
            | '<'
            | '>'
            | '&'
            | '$'
    )
}

/// `text` for a JavaScript string literal in any kind of quotes.
///
/// ```
/// assert_eq!(xtc_runtime::script::string("a'</b"), r"a\u0027\u003c/b");
/// ```
pub fn string(text: &str) -> String {
    escape(text, is_safe_in_string, write_unicode_escape)
}

/// `text` with no ASCII but digits left, so that it cannot combine with the script around it.
pub fn inert(text: &str) -> String {
    let is_safe = |c: char| c.is_ascii_digit() || (!c.is_ascii() && is_safe_in_string(c));
    escape(text, is_safe, write_unicode_escape)
}

/// `text` as part of one CSS value. Words, numbers, colours and lists of them are left as they are.
///
/// ```
/// assert_eq!(xtc_runtime::script::css("#fff;}"), r"#fff\3b \7d ");
/// ```
pub fn css(text: &str) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || !c.is_ascii() || " #%+,-._".contains(c);
    escape(text, is_safe, |buffer, code| {
        let _ = write!(buffer, "\\{code:x} ");
    })
}
