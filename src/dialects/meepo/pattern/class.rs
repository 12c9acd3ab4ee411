//! Characters and classes of them. Each is spelled out, so that no flag of Java's is left in it.

use super::property::{self, NOTHING};
use super::reader::{Flags, Reader};
use crate::limits;

const HORIZONTAL_SPACE: &str =
    r"[\x20\t\xA0\x{1680}\x{180E}\x{2000}-\x{200A}\x{202F}\x{205F}\x{3000}]";
pub(super) const VERTICAL_SPACE: &str = r"[\n-\r\x{85}\x{2028}\x{2029}]";

/// The code points from `first` to `last`, as part of a class.
pub(super) fn range(first: u32, last: u32) -> String {
    // Text holds no surrogates, and a class may name none.
    let first = if (0xD800..=0xDFFF).contains(&first) { 0xE000 } else { first };
    let last = if (0xD800..=0xDFFF).contains(&last) { 0xD7FF } else { last };
    if first <= last { format!("\\x{{{first:x}}}-\\x{{{last:x}}}") } else { NOTHING.to_owned() }
}

/// The same, and under `(?i)` the other case of its ASCII letters.
fn folded_range(first: u32, last: u32, flags: Flags) -> String {
    let mut class = range(first, last);
    for (start, end) in [(0x41, 0x5A), (0x61, 0x7A)] {
        if flags.ignores_case && first <= end && last >= start {
            class += &range(first.max(start) ^ 0x20, last.min(end) ^ 0x20);
        }
    }
    class
}

/// `atom`, which under `(?iu)` matches either case of any letter.
pub(super) fn with_unicode_case(atom: String, flags: Flags) -> String {
    if flags.ignores_case && flags.unicode_case { format!("(?i:{atom})") } else { atom }
}

/// What matches one code point.
pub(super) fn literal(code: u32, flags: Flags) -> String {
    let atom = match char::from_u32(code) {
        Some(letter) if !(flags.ignores_case && letter.is_ascii_alphabetic()) => {
            format!("\\x{{{code:x}}}")
        }
        _ => format!("[{}]", folded_range(code, code, flags)),
    };
    with_unicode_case(atom, flags)
}

/// The class that a backslash and `letter` stand for, if they stand for one.
pub(super) fn escaped_class(
    letter: char,
    reader: &mut Reader<'_>,
) -> Result<Option<String>, String> {
    let flags = reader.flags;
    let class = match letter.to_ascii_lowercase() {
        'd' => property::class("Digit", flags)?,
        's' => property::class("Space", flags)?,
        'w' if flags.unicode_classes => r"\w".to_owned(),
        'w' => "0-9A-Z_a-z".to_owned(),
        'h' => HORIZONTAL_SPACE.to_owned(),
        'v' => VERTICAL_SPACE.to_owned(),
        'p' if reader.take("{") => property::class(reader.take_through('}')?, flags)?,
        'p' => property::class(&String::from_iter(reader.next()), flags)?,
        _ => return Ok(None),
    };
    Ok(Some(format!("[{}{class}]", if letter.is_ascii_uppercase() { "^" } else { "" })))
}

enum Member {
    Character(u32),
    Class(String),
}

/// The class whose `[` has just been read, inside `depth` others.
pub(super) fn bracketed(reader: &mut Reader<'_>, depth: usize) -> Result<String, String> {
    if depth == limits::NESTING {
        return Err("it is nested too deeply".to_owned());
    }
    let negation = if reader.take("^") { "^" } else { "" };
    let (mut intersected, mut union) = (Vec::new(), String::new());
    // A `]` that comes first is a member.
    while (union.is_empty() && intersected.is_empty()) || !reader.take("]") {
        if reader.take("&&") {
            intersected.push(std::mem::take(&mut union));
            continue;
        }
        union += &match member(reader, depth)? {
            Member::Class(class) => class,
            Member::Character(first) => {
                folded_range(first, range_end(first, reader, depth)?, reader.flags)
            }
        };
    }
    let operands = intersected.into_iter().chain([union]).filter(|union| !union.is_empty());
    let operands: Vec<_> = operands.map(|union| format!("[{union}]")).collect();
    if operands.is_empty() {
        return Err("`&&` has nothing on either side".to_owned());
    }
    Ok(format!("[{negation}{}]", operands.join("&&")))
}

fn member(reader: &mut Reader<'_>, depth: usize) -> Result<Member, String> {
    let unclosed = || "a `[` is never closed".to_owned();
    Ok(match reader.next().ok_or_else(unclosed)? {
        '[' => Member::Class(bracketed(reader, depth + 1)?),
        '\\' => {
            let letter = reader.next_exactly().ok_or_else(unclosed)?;
            match escaped_class(letter, reader)? {
                Some(class) => Member::Class(class),
                None => Member::Character(reader.escaped(letter)?),
            }
        }
        other => Member::Character(other.into()),
    })
}

/// The last character of the range that `first` starts, which is itself if it starts none.
fn range_end(first: u32, reader: &mut Reader<'_>, depth: usize) -> Result<u32, String> {
    let rest = reader.rest();
    if rest.starts_with("-]") || rest.starts_with("-[") || !reader.take("-") {
        return Ok(first);
    }
    match member(reader, depth)? {
        Member::Character(last) if first <= last => Ok(last),
        _ => Err("a range in a class does not end at a later character".to_owned()),
    }
}
