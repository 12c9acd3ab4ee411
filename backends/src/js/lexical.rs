//! How JavaScript spells names, strings and numbers.

use std::collections::HashSet;
use std::fmt::Write;
use std::sync::LazyLock;

/// The words that a module cannot bind, and the globals that generated code reads.
const RESERVED: &str = "arguments await break case catch class const continue debugger default \
    delete do else enum eval export extends false finally for function if implements import in \
    instanceof interface let new null package private protected public return static super switch \
    this throw true try typeof var void while with yield \
    Infinity NaN Number String globalThis undefined";

/// Whether generated code must not bind `name`.
pub fn is_reserved(name: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> = LazyLock::new(|| RESERVED.split(' ').collect());
    WORDS.contains(name)
}

/// Whether a name may hold `character`.
pub fn is_name_character(character: char) -> bool {
    character == '$' || unicode_ident::is_xid_continue(character)
}

/// Whether `text` can follow a dot.
pub fn is_name(text: &str) -> bool {
    let starts_well = |first: char| "$_".contains(first) || unicode_ident::is_xid_start(first);
    text.starts_with(starts_well) && text.chars().all(is_name_character)
}

/// A string literal that is also safe inside an inline `<script>`.
pub fn string(text: &str) -> String {
    let count = |quote| text.bytes().filter(|byte| *byte == quote).count();
    let quote = if count(b'"') > count(b'\'') { '\'' } else { '"' };
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push(quote);
    for (offset, character) in text.char_indices() {
        match character {
            '\\' => literal.push_str("\\\\"),
            '\n' => literal.push_str("\\n"),
            '\r' => literal.push_str("\\r"),
            '\t' => literal.push_str("\\t"),
            '<' if disturbs_script(&text[offset..]) => literal.push_str("\\x3c"),
            _ if character == quote => literal.extend(['\\', quote]),
            _ if is_invisible(character) => {
                let _ = write!(literal, "\\u{:04x}", u32::from(character));
            }
            _ => literal.push(character),
        }
    }
    literal.push(quote);
    literal
}

/// A regular expression literal that stays on its line.
pub fn regex(pattern: &str, flags: &str) -> String {
    let pattern = pattern.replace('\u{2028}', "\\u2028").replace('\u{2029}', "\\u2029");
    format!("/{pattern}/{flags}")
}

/// The lines of a comment's `text`, none of which can end a comment or an inline `<script>`.
pub fn comment_lines(text: &str) -> impl Iterator<Item = String> {
    text.split(['\n', '\r', '\u{2028}', '\u{2029}']).map(|line| {
        let mut safe = String::with_capacity(line.len());
        for (offset, character) in line.char_indices() {
            safe.push(character);
            if disturbs_script(&line[offset..]) || line[offset..].starts_with("*/") {
                safe.push(' ');
            }
        }
        safe
    })
}

fn disturbs_script(text: &str) -> bool {
    text.starts_with("<!--")
        || text.get(..8).is_some_and(|tag| tag.eq_ignore_ascii_case("</script"))
}

fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
}

/// A number that is not negative.
pub fn number(value: f64) -> String {
    xtc_runtime::js::text(&value.into()).to_string()
}
