//! How PHP spells names, strings, numbers and comments.

use std::fmt::Write;

/// Whether `$name` is one of PHP's own variables.
pub fn is_reserved(name: &str) -> bool {
    matches!(
        name,
        "this"
            | "GLOBALS"
            | "_COOKIE"
            | "_ENV"
            | "_FILES"
            | "_GET"
            | "_POST"
            | "_REQUEST"
            | "_SERVER"
            | "_SESSION"
    )
}

/// Whether a name may hold `character`.
pub fn is_name_character(character: char) -> bool {
    character == '_' || character.is_ascii_alphanumeric() || !character.is_ascii()
}

/// Whether `text` can follow `$` or `->`.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit()) && text.chars().all(is_name_character)
}

/// The names of the variables that `code` mentions.
pub(super) fn variables_in(code: &str) -> impl Iterator<Item = &str> {
    let after_dollars = code.split('$').skip(1);
    let names = after_dollars.filter_map(|rest| rest.split(|c| !is_name_character(c)).next());
    names.filter(|name| is_name(name) && !is_reserved(name))
}

/// A string literal: in single quotes, unless it needs escapes that only double ones have.
pub(super) fn string(text: &str) -> String {
    if !text.bytes().any(|byte| byte.is_ascii_control()) {
        return format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"));
    }
    let mut literal = String::from('"');
    push_escaped(&mut literal, text, &[]);
    literal + "\""
}

/// Adds `text` as it is spelled in double quotes, but for the characters `kept`.
pub(super) fn push_escaped(literal: &mut String, text: &str, kept: &[char]) {
    for character in text.chars() {
        match character {
            _ if kept.contains(&character) => literal.push(character),
            '\n' => literal.push_str("\\n"),
            '\r' => literal.push_str("\\r"),
            '\t' => literal.push_str("\\t"),
            '\\' | '"' | '$' => literal.extend(['\\', character]),
            _ if character.is_ascii_control() => {
                let _ = write!(literal, "\\x{:02x}", u32::from(character));
            }
            _ => literal.push(character),
        }
    }
}

/// A literal of type float.
pub(super) fn float(number: f64) -> String {
    match number {
        f64::INFINITY => "INF".to_owned(),
        f64::NEG_INFINITY => "-INF".to_owned(),
        _ if number.is_nan() => "NAN".to_owned(),
        _ => format!("{number:?}"),
    }
}

/// `text` as one line that can end neither a comment nor PHP mode.
pub(super) fn defused(text: &str) -> String {
    text.replace(['\n', '\r'], " ").replace("?>", "? >").replace("*/", "* /")
}
