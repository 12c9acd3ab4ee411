//! Strings, counted in code points.

use super::list::{count, out_of_range};
use crate::Fault;

const BLANKS: [char; 4] = [' ', '\t', '\r', '\n'];

/// Padding makes no string wider than this.
const MAX_WIDTH: i32 = 10_000_000;

/// The number of code points.
pub fn length(text: &str) -> i32 {
    count(text.chars().count())
}

fn offset(text: &str, index: i32) -> Option<usize> {
    text.char_indices().map(|(offset, _)| offset).chain([text.len()]).nth(index.try_into().ok()?)
}

/// All of `text` from `start` on.
pub fn tail(text: &str, start: i32) -> Result<&str, Fault> {
    Ok(&text[offset(text, start).ok_or_else(|| out_of_range(start, length(text)))?..])
}

/// `count` code points from `start` on.
pub fn substring(text: &str, start: i32, count: i32) -> Result<&str, Fault> {
    let rest = tail(text, start)?;
    let outside = || {
        Fault::new(format!(
            "{count} characters from {start} on are out of range for a length of {}",
            length(text)
        ))
    };
    Ok(&rest[..offset(rest, count).ok_or_else(outside)?])
}

/// Where `part` first stands, or -1.
pub fn index_of(text: &str, part: &str) -> i32 {
    text.find(part).map_or(-1, |offset| length(&text[..offset]))
}

fn sought(part: &str) -> Result<&str, Fault> {
    if part.is_empty() { Err(Fault::new("the text to look for is empty")) } else { Ok(part) }
}

/// `text` with `new` for each `old`.
pub fn replace(text: &str, old: &str, new: &str) -> Result<String, Fault> {
    Ok(text.replace(sought(old)?, new))
}

/// The parts between separators, empty ones too.
pub fn split(text: &str, separator: &str) -> Result<Vec<String>, Fault> {
    Ok(text.split(sought(separator)?).map(str::to_owned).collect())
}

/// Each code point as a string.
pub fn characters(text: &str) -> Vec<String> {
    text.chars().map(String::from).collect()
}

/// `text` less its first spaces, tabs and line ends.
pub fn trim_start(text: &str) -> &str {
    text.trim_start_matches(BLANKS)
}

/// `text` less its last spaces, tabs and line ends.
pub fn trim_end(text: &str) -> &str {
    text.trim_end_matches(BLANKS)
}

fn padding(text: &str, width: i32, filler: &str) -> Result<String, Fault> {
    if length(filler) != 1 || width > MAX_WIDTH {
        return Err(Fault::new(format!(
            "padding takes one character, and a width of at most {MAX_WIDTH}"
        )));
    }
    Ok(filler.repeat(width.saturating_sub(length(text)).try_into().unwrap_or(0)))
}

/// `text` with enough of `filler` before it to make `width`.
pub fn pad_start(text: &str, width: i32, filler: &str) -> Result<String, Fault> {
    Ok(padding(text, width, filler)? + text)
}

/// `text` with enough of `filler` after it to make `width`.
pub fn pad_end(text: &str, width: i32, filler: &str) -> Result<String, Fault> {
    Ok(text.to_owned() + &padding(text, width, filler)?)
}

/// `lines` with `separator` between them.
pub fn join(separator: &str, lines: &[String]) -> String {
    lines.join(separator)
}

/// `line` after `margin`, unless it is empty.
pub fn indent(margin: &str, line: &str) -> String {
    if line.is_empty() { String::new() } else { [margin, line].concat() }
}

/// -1, 0 or 1, as `left` comes before, with or after `right`.
pub fn order(left: &str, right: &str) -> i32 {
    left.cmp(right) as i32
}
