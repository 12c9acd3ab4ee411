//! Strings.

use super::{index, items, strings, text};
use crate::native::string;
use crate::{Fault, List, Value};

/// As [`string::length`].
pub fn length(value: &Value<'_>) -> i64 {
    string::length(text(value)).into()
}

/// As [`string::tail`].
pub fn tail(value: &Value<'_>, start: &Value<'_>) -> Result<String, Fault> {
    string::tail(text(value), index(start)).map(str::to_owned)
}

/// As [`string::substring`].
pub fn substring(value: &Value<'_>, start: &Value<'_>, count: &Value<'_>) -> Result<String, Fault> {
    string::substring(text(value), index(start), index(count)).map(str::to_owned)
}

/// As [`string::index_of`].
pub fn index_of(value: &Value<'_>, part: &Value<'_>) -> i64 {
    string::index_of(text(value), text(part)).into()
}

/// Whether `value` starts with `part`.
pub fn starts_with(value: &Value<'_>, part: &Value<'_>) -> bool {
    text(value).starts_with(text(part))
}

/// Whether `value` ends with `part`.
pub fn ends_with(value: &Value<'_>, part: &Value<'_>) -> bool {
    text(value).ends_with(text(part))
}

/// As [`string::replace`].
pub fn replace(value: &Value<'_>, old: &Value<'_>, new: &Value<'_>) -> Result<String, Fault> {
    string::replace(text(value), text(old), text(new))
}

/// As [`string::split`].
pub fn split<'a>(value: &Value<'_>, separator: &Value<'_>) -> Result<List<'a>, Fault> {
    string::split(text(value), text(separator)).map(strings)
}

/// As [`string::characters`].
pub fn characters<'a>(value: &Value<'_>) -> List<'a> {
    strings(string::characters(text(value)))
}

/// `value` with its ASCII letters in upper case.
pub fn upper(value: &Value<'_>) -> String {
    text(value).to_ascii_uppercase()
}

/// `value` with its ASCII letters in lower case.
pub fn lower(value: &Value<'_>) -> String {
    text(value).to_ascii_lowercase()
}

/// As [`string::trim_start`].
pub fn trim_start(value: &Value<'_>) -> String {
    string::trim_start(text(value)).to_owned()
}

/// As [`string::trim_end`].
pub fn trim_end(value: &Value<'_>) -> String {
    string::trim_end(text(value)).to_owned()
}

/// As [`string::pad_start`].
pub fn pad_start(
    value: &Value<'_>,
    width: &Value<'_>,
    filler: &Value<'_>,
) -> Result<String, Fault> {
    string::pad_start(text(value), index(width), text(filler))
}

/// As [`string::pad_end`].
pub fn pad_end(value: &Value<'_>, width: &Value<'_>, filler: &Value<'_>) -> Result<String, Fault> {
    string::pad_end(text(value), index(width), text(filler))
}

/// As [`string::indent`].
pub fn indent(margin: &Value<'_>, line: &Value<'_>) -> String {
    string::indent(text(margin), text(line))
}

/// As [`string::order`].
pub fn order(left: &Value<'_>, right: &Value<'_>) -> i64 {
    string::order(text(left), text(right)).into()
}

/// `lines` with `separator` between them.
pub fn join(separator: &Value<'_>, lines: &Value<'_>) -> String {
    let lines: Vec<_> = items(lines).iter().collect();
    lines.iter().map(text).collect::<Vec<_>>().join(text(separator))
}
