//! The arithmetic operators.

use super::numbers::{narrow, number};
use super::strings::{concatenate, string};
use crate::Value;

/// Whether operators see `value` as a string, which is what a list or a record turns into.
#[inline]
pub(super) fn acts_as_string(value: &Value<'_>) -> bool {
    matches!(value, Value::Text(_) | Value::List(_) | Value::Record(_))
}

/// JavaScript's `+`.
#[inline]
pub fn add<'a>(left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
    if acts_as_string(left) || acts_as_string(right) {
        concatenate(&[string(left), string(right)]).into()
    } else {
        narrow(number(left) + number(right))
    }
}

/// JavaScript's `-`.
#[inline]
pub fn subtract<'a>(left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
    narrow(number(left) - number(right))
}

/// JavaScript's `*`.
#[inline]
pub fn multiply<'a>(left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
    narrow(number(left) * number(right))
}

/// JavaScript's `/`.
#[inline]
pub fn divide<'a>(left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
    narrow(number(left) / number(right))
}

/// JavaScript's `%`.
#[inline]
pub fn remainder<'a>(left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
    narrow(number(left) % number(right))
}

/// JavaScript's prefix `-`.
#[inline]
pub fn negate<'a>(value: &Value<'a>) -> Value<'a> {
    narrow(-number(value))
}
