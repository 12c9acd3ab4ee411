//! Truth, order and equality.

use std::cmp::Ordering;

use super::arithmetic::acts_as_string;
use super::numbers::number;
use super::strings::string;
use crate::Value;

/// JavaScript's `Boolean(value)`.
#[inline]
pub fn truthy(value: &Value<'_>) -> bool {
    match value {
        Value::Missing | Value::Null => false,
        Value::Bool(truth) => *truth,
        Value::Int(whole) => *whole != 0,
        Value::Float(number) => *number != 0.0 && !number.is_nan(),
        Value::Text(text) => !text.is_empty(),
        Value::List(_) | Value::Record(_) => true,
    }
}

/// JavaScript's `<`.
#[inline]
pub fn less(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_some_and(Ordering::is_lt)
}

/// JavaScript's `<=`.
#[inline]
pub fn less_or_equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_some_and(Ordering::is_le)
}

/// JavaScript's `>`.
#[inline]
pub fn greater(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_some_and(Ordering::is_gt)
}

/// JavaScript's `>=`.
#[inline]
pub fn greater_or_equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_some_and(Ordering::is_ge)
}

/// JavaScript's `==`.
pub fn equal<'a>(left: &Value<'a>, right: &Value<'a>) -> bool {
    use Value::{List, Missing, Null, Record};
    match (left, right) {
        (Missing | Null, other) | (other, Missing | Null) => matches!(other, Missing | Null),
        (List(_) | Record(_), List(_) | Record(_)) => identical(left, right),
        _ if acts_as_string(left) && acts_as_string(right) => string(left) == string(right),
        _ => number(left) == number(right),
    }
}

/// JavaScript's `===`.
#[inline]
pub fn identical<'a>(left: &Value<'a>, right: &Value<'a>) -> bool {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => *left as f64 == *right as f64,
        _ => are_identical(left, right),
    }
}

fn are_identical<'a>(left: &Value<'a>, right: &Value<'a>) -> bool {
    use Value::{Bool, Float, Int, List, Missing, Null, Record, Text};
    match (left, right) {
        (Int(_) | Float(_), Int(_) | Float(_)) => number(left) == number(right),
        (Text(left), Text(right)) => left == right,
        (Bool(left), Bool(right)) => left == right,
        (Missing, Missing) | (Null, Null) => true,
        (List(left), List(right)) => left.is_same(right),
        (Record(left), Record(right)) => left.is_same(right),
        _ => false,
    }
}

/// `None` where either side is not a number, which makes every comparison false.
#[inline]
fn order(left: &Value<'_>, right: &Value<'_>) -> Option<Ordering> {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => (*left as f64).partial_cmp(&(*right as f64)),
        _ => order_loosely(left, right),
    }
}

fn order_loosely(left: &Value<'_>, right: &Value<'_>) -> Option<Ordering> {
    if acts_as_string(left) && acts_as_string(right) {
        Some(string_order(left, right))
    } else {
        number(left).partial_cmp(&number(right))
    }
}

fn string_order(left: &Value<'_>, right: &Value<'_>) -> Ordering {
    let (left, right) = (string(left), string(right));
    // UTF-8 and UTF-16 sort differently only among characters beyond ASCII.
    if left.is_ascii() || right.is_ascii() {
        left.as_str().cmp(right.as_str())
    } else {
        left.units().cmp(right.units())
    }
}
