//! The text and the truth of a value, and what a loop visits.

use super::number;
use crate::{List, Text, Value};

/// A number nearer to zero than this is false.
const EPSILON: f64 = 1e-9;

/// Java's `String.valueOf(value)`.
pub(super) fn text_form<'a>(value: &Value<'a>) -> Text<'a> {
    let separated = |parts: Vec<String>| parts.join(", ");
    match value {
        Value::Missing | Value::Null => "null".into(),
        Value::Bool(truth) => if *truth { "true" } else { "false" }.into(),
        Value::Int(whole) => whole.to_string().into(),
        Value::Float(float) => number::float_text(*float).into(),
        Value::Text(text) if text.is_decimal() => text.to_string().into(),
        Value::Text(text) => text.clone(),
        Value::List(list) => {
            let items = list.iter().map(|item| text_form(&item).to_string());
            format!("[{}]", separated(items.collect())).into()
        }
        Value::Record(record) => {
            let members =
                record.iter().map(|(name, member)| [&name, "=", &text_form(&member)].concat());
            format!("{{{}}}", separated(members.collect())).into()
        }
    }
}

/// The text form, but empty for null.
pub(super) fn text_or_empty<'a>(value: &Value<'a>) -> Text<'a> {
    if crate::plain::is_present(value) { text_form(value) } else { "".into() }
}

/// Nothing for null, the items of a list one after another, and otherwise the text form.
#[inline]
pub fn print<'a>(value: &Value<'a>) -> Text<'a> {
    indented(value, &Value::Null)
}

/// As [`print()`], with `indentation` between the items of a list.
///
/// ```
/// use xtc_runtime::{Value, java};
///
/// let lines = serde_json::json!(["a\n", null, ["b", 1.5]]);
/// assert_eq!(&*java::indented(&Value::from(&lines), &"  ".into()), "a\n  [b, 1.5]");
/// ```
pub fn indented<'a>(value: &Value<'a>, indentation: &Value<'_>) -> Text<'a> {
    let Value::List(list) = value else {
        return text_or_empty(value);
    };
    let items = list.iter().filter(crate::plain::is_present);
    let texts: Vec<_> = items.map(|item| text_form(&item).to_string()).collect();
    texts.join(&text_or_empty(indentation)).into()
}

/// False for null, `false`, what is empty, and a number that is zero to nine places.
pub fn truthy(value: &Value<'_>) -> bool {
    match value {
        Value::Missing | Value::Null => false,
        Value::Bool(truth) => *truth,
        Value::Int(whole) => *whole != 0,
        Value::Float(float) => float.abs() >= EPSILON,
        Value::Text(text) if text.is_decimal() => {
            text.parse::<f64>().is_ok_and(|float| float.abs() >= EPSILON)
        }
        Value::Text(text) => !text.is_empty(),
        Value::List(list) => !list.is_empty(),
        Value::Record(record) => !record.is_empty(),
    }
}

/// The value, but null for the empty string.
pub fn filled<'a>(value: &Value<'a>) -> Value<'a> {
    match value {
        Value::Text(text) if text.is_empty() => Value::Null,
        _ => value.clone(),
    }
}

/// The string `key`, or null if `record` has a member of that name, even a null one.
pub fn absent_key<'a>(record: &Value<'_>, key: &Value<'a>) -> Value<'a> {
    match (record, key) {
        (Value::Record(record), Value::Text(name)) if record.get(name).is_some() => Value::Null,
        _ => key.clone(),
    }
}

/// Every `step`th item of a list, from its end if `step` is negative. Other values have none.
pub fn visits<'a>(value: &Value<'a>, step: &Value<'_>) -> List<'a> {
    let (Value::List(list), &Value::Int(step)) = (value, step) else {
        return List::default();
    };
    let stride = usize::try_from(step.unsigned_abs()).unwrap_or(usize::MAX).max(1);
    match step {
        1 => list.clone(),
        0.. => list.iter().step_by(stride).collect(),
        _ => list.iter().rev().step_by(stride).collect(),
    }
}

/// The value as a host's function is given it: an exact decimal is a string.
pub fn for_host<'a>(value: &Value<'a>) -> Value<'a> {
    match value {
        Value::Text(_) => text_form(value).into(),
        _ => value.clone(),
    }
}
