//! PHP's comparisons.
//!
//! Values with no order, such as NaN or records with different names, count as greater whichever
//! comes first. That is why `a > b` is `b < a`, and not the sign of `a <=> b`.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::number::{Number, cast, fits_integer};
use super::{text, truthy};
use crate::{List, Record, Value};

#[inline]
fn order(left: &Value<'_>, right: &Value<'_>) -> Ordering {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => left.cmp(right),
        _ => order_loosely(left, right),
    }
}

fn order_loosely(left: &Value<'_>, right: &Value<'_>) -> Ordering {
    use Value::{Bool, Float, Int, List, Missing, Null, Record, Text};
    match (left, right) {
        (Text(left), Text(right)) => order_strings(left, right),
        (Missing | Null, Text(right)) => "".cmp(right),
        (Text(left), Missing | Null) => left.as_str().cmp(""),
        (Missing | Null | Bool(_), _) | (_, Missing | Null | Bool(_)) => {
            truthy(left).cmp(&truthy(right))
        }
        (List(left), List(right)) => order_lists(left, right),
        (Record(left), Record(right)) => order_records(left, right),
        // Beside a number, a record counts as 1.
        (Int(_) | Float(_) | Record(_), Int(_) | Float(_) | Record(_)) => {
            order_numbers(cast(left), cast(right))
        }
        (Record(_), _) => Greater,
        (_, Record(_)) => Less,
        (List(_), _) => Greater,
        (_, List(_)) => Less,
        (Float(float), _) | (_, Float(float)) if float.is_nan() => Greater,
        (Text(string), _) | (_, Text(string)) => match Number::parse(string) {
            Some(_) => order_numbers(cast(left), cast(right)),
            None => text(left).ok().as_deref().cmp(&text(right).ok().as_deref()),
        },
    }
}

fn order_numbers(left: Number, right: Number) -> Ordering {
    match (left, right) {
        (Number::Int(left), Number::Int(right)) => left.cmp(&right),
        _ => left.to_float().partial_cmp(&right.to_float()).unwrap_or(Greater),
    }
}

fn order_strings(left: &str, right: &str) -> Ordering {
    let numbers = Number::parse(left).and_then(|first| Some((first, Number::parse(right)?)));
    let Some((first, second)) = numbers else {
        return left.cmp(right);
    };
    let overflows = |spelling: &str, number| {
        matches!(number, Number::Float(float) if !fits_integer(float.abs()))
            && !spelling.contains(['.', 'e', 'E'])
    };
    let (left_overflows, right_overflows) = (overflows(left, first), overflows(right, second));
    // Where rounding may have hidden a difference, PHP does not trust the floats.
    order_numbers(first, second).then_with(|| match (first, second) {
        (Number::Float(float), Number::Int(_)) if left_overflows => float.total_cmp(&0.0),
        (Number::Int(_), Number::Float(float)) if right_overflows => 0f64.total_cmp(&float),
        _ if (left_overflows && right_overflows) || first.to_float().is_infinite() => {
            left.cmp(right)
        }
        _ => Equal,
    })
}

fn first_difference(mut orders: impl Iterator<Item = Ordering>) -> Ordering {
    orders.find(|order| order.is_ne()).unwrap_or(Equal)
}

fn order_lists<'a>(left: &List<'a>, right: &List<'a>) -> Ordering {
    if left.is_same(right) {
        return Equal;
    }
    let orders = left.iter().zip(right.iter()).map(|(left, right)| order(&left, &right));
    left.len().cmp(&right.len()).then_with(|| first_difference(orders))
}

fn order_records<'a>(left: &Record<'a>, right: &Record<'a>) -> Ordering {
    if left.is_same(right) {
        return Equal;
    }
    let orders = left
        .iter()
        .map(|(name, left)| right.get(&name).map_or(Greater, |right| order(&left, &right)));
    left.len().cmp(&right.len()).then_with(|| first_difference(orders))
}

/// PHP's `<=>`.
#[inline]
pub fn compare(left: &Value<'_>, right: &Value<'_>) -> i64 {
    order(left, right) as i64
}

/// PHP's `<`.
#[inline]
pub fn less(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_lt()
}

/// PHP's `<=`.
#[inline]
pub fn less_or_equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_le()
}

/// PHP's `>`.
#[inline]
pub fn greater(left: &Value<'_>, right: &Value<'_>) -> bool {
    less(right, left)
}

/// PHP's `>=`.
#[inline]
pub fn greater_or_equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    less_or_equal(right, left)
}

/// PHP's `==`.
#[inline]
pub fn equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    order(left, right).is_eq()
}

/// PHP's `===`: lists by their items, records by identity.
#[inline]
pub fn identical(left: &Value<'_>, right: &Value<'_>) -> bool {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => left == right,
        _ => are_identical(left, right),
    }
}

fn are_identical(left: &Value<'_>, right: &Value<'_>) -> bool {
    match (left, right) {
        (Value::Missing | Value::Null, Value::Missing | Value::Null) => true,
        (Value::Bool(left), Value::Bool(right)) => left == right,
        (Value::Int(left), Value::Int(right)) => left == right,
        (Value::Float(left), Value::Float(right)) => left == right,
        (Value::Text(left), Value::Text(right)) => left.as_str() == right.as_str(),
        (Value::List(left), Value::List(right)) => {
            left.is_same(right)
                || (left.len() == right.len()
                    && left.iter().zip(right.iter()).all(|(left, right)| identical(&left, &right)))
        }
        (Value::Record(left), Value::Record(right)) => left.is_same(right),
        _ => false,
    }
}
