//! PHP's conversions to a boolean and to a string.

use std::borrow::Cow;

use super::float;
use crate::{Fault, Text, Value};

/// PHP's `(bool) $value`.
#[inline]
pub fn truthy(value: &Value<'_>) -> bool {
    match value {
        Value::Missing | Value::Null => false,
        Value::Bool(truth) => *truth,
        Value::Int(whole) => *whole != 0,
        Value::Float(float) => *float != 0.0,
        Value::Text(text) => !matches!(text.as_str(), "" | "0"),
        Value::List(list) => !list.is_empty(),
        Value::Record(_) => true,
    }
}

/// PHP's `(string) $value`: `Array` for a list.
///
/// ```
/// use xtc_runtime::{Value, php};
///
/// assert_eq!(&*php::text(&Value::Float(0.1 + 0.2))?, "0.3");
/// # Ok::<(), xtc_runtime::Fault>(())
/// ```
#[inline]
pub fn text<'a>(value: &Value<'a>) -> Result<Text<'a>, Fault> {
    Ok(match value {
        Value::Missing | Value::Null | Value::Bool(false) => "".into(),
        Value::Bool(true) => "1".into(),
        Value::Int(whole) => itoa::Buffer::new().format(*whole).to_owned().into(),
        Value::Float(number) => float::printed(*number).into(),
        Value::Text(text) if text.ill_formed_units().is_some() => text.to_string().into(),
        Value::Text(text) => text.clone(),
        Value::List(_) => "Array".into(),
        Value::Record(_) => return Err(not_text(value)),
    })
}

/// PHP's `htmlspecialchars($value)`, which refuses a list too.
#[inline]
pub fn html<'a>(value: &Value<'a>) -> Result<Text<'a>, Fault> {
    if let Value::List(_) = value {
        return Err(not_text(value));
    }
    let text = text(value)?;
    Ok(match crate::html::escape(&text) {
        Cow::Owned(escaped) => escaped.into(),
        Cow::Borrowed(_) => text,
    })
}

#[cold]
fn not_text(value: &Value<'_>) -> Fault {
    Fault::new(format!("{} cannot be used as text", kind(value)))
}

/// What a message calls `value`.
pub(crate) fn kind(value: &Value<'_>) -> &'static str {
    match value {
        Value::Missing | Value::Null => "null",
        Value::Bool(_) => "a boolean",
        Value::Int(_) | Value::Float(_) => "a number",
        Value::Text(_) => "a string",
        Value::List(_) => "a list",
        Value::Record(_) => "a record",
    }
}
