//! Operations that need no coercion, since the compiler has settled their operands' types.

use crate::{List, Text, Value, html, script};

fn as_str<'v>(value: &'v Value<'_>) -> &'v str {
    match value {
        Value::Text(text) => text,
        _ => "",
    }
}

/// The opposite of a boolean.
pub fn not(truth: &Value<'_>) -> bool {
    !matches!(truth, Value::Bool(true))
}

/// Whether a value is neither null nor missing.
#[inline]
pub fn is_present(value: &Value<'_>) -> bool {
    !matches!(value, Value::Missing | Value::Null)
}

/// Whether a value is a list.
#[inline]
pub fn is_list(value: &Value<'_>) -> bool {
    matches!(value, Value::List(_))
}

/// The number of items in a list. Other values have none.
#[inline]
pub fn list_length(value: &Value<'_>) -> i64 {
    if let Value::List(list) = value { list.len() as i64 } else { 0 }
}

/// One more than an index.
#[inline]
pub fn successor(index: &Value<'_>) -> i64 {
    if let Value::Int(index) = index { index.saturating_add(1) } else { 0 }
}

/// The items of one list, then those of another.
pub fn join_lists<'a>(first: &Value<'a>, second: &Value<'a>) -> List<'a> {
    let lists = [first, second].into_iter().filter_map(|value| match value {
        Value::List(list) => Some(list),
        _ => None,
    });
    lists.flat_map(List::iter).collect()
}

/// A string, as by [`html::escape`].
pub fn escape_html<'a>(text: &Value<'a>) -> Text<'a> {
    html::escape(as_str(text)).into_owned().into()
}

/// A string, as by [`script::string`].
pub fn escape_script<'a>(text: &Value<'a>) -> Text<'a> {
    script::string(as_str(text)).into()
}

/// A string, as by [`script::inert`].
pub fn escape_inert<'a>(text: &Value<'a>) -> Text<'a> {
    script::inert(as_str(text)).into()
}

/// A string, as by [`script::css`].
pub fn escape_css<'a>(text: &Value<'a>) -> Text<'a> {
    script::css(as_str(text)).into()
}
