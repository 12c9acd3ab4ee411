//! PHP's arithmetic and shifts.

use super::kind;
use super::number::{Number, cast, cast_to_integer};
use crate::{Fault, Value};

/// `value` as an operand of arithmetic.
#[inline]
pub(super) fn operand(value: &Value<'_>) -> Result<Number, Fault> {
    match value {
        Value::Int(whole) => Ok(Number::Int(*whole)),
        Value::Float(float) => Ok(Number::Float(*float)),
        _ => converted_operand(value),
    }
}

fn converted_operand(value: &Value<'_>) -> Result<Number, Fault> {
    match value {
        Value::Text(text) => Number::parse_leading(text)
            .ok_or_else(|| Fault::new("a string that is not numeric cannot be used as a number")),
        Value::List(_) | Value::Record(_) => {
            Err(Fault::new(format!("{} cannot be used as a number", kind(value))))
        }
        _ => Ok(cast(value)),
    }
}

#[inline]
fn integer_operand(value: &Value<'_>) -> Result<i64, Fault> {
    match operand(value)? {
        Number::Int(whole) => Ok(whole),
        Number::Float(_) => Ok(cast_to_integer(value)),
    }
}

/// Computes on integers if both are integers and `exact` has an answer, else on floats.
#[inline]
fn calculate<'a>(
    left: Number,
    right: Number,
    exact: impl FnOnce(i64, i64) -> Option<i64>,
    rounded: impl FnOnce(f64, f64) -> f64,
) -> Value<'a> {
    if let (Number::Int(left), Number::Int(right)) = (left, right)
        && let Some(whole) = exact(left, right)
    {
        return Value::Int(whole);
    }
    Value::Float(rounded(left.to_float(), right.to_float()))
}

/// PHP's `+`. Of two lists it gives the first, then what the second has beyond that length.
#[inline]
pub fn add<'a>(left: &Value<'a>, right: &Value<'a>) -> Result<Value<'a>, Fault> {
    if let (Value::List(left), Value::List(right)) = (left, right) {
        return Ok(Value::List(left.iter().chain(right.iter().skip(left.len())).collect()));
    }
    Ok(calculate(operand(left)?, operand(right)?, i64::checked_add, |a, b| a + b))
}

/// PHP's `-`.
#[inline]
pub fn subtract<'a>(left: &Value<'a>, right: &Value<'a>) -> Result<Value<'a>, Fault> {
    Ok(calculate(operand(left)?, operand(right)?, i64::checked_sub, |a, b| a - b))
}

/// PHP's `*`.
#[inline]
pub fn multiply<'a>(left: &Value<'a>, right: &Value<'a>) -> Result<Value<'a>, Fault> {
    Ok(calculate(operand(left)?, operand(right)?, i64::checked_mul, |a, b| a * b))
}

/// PHP's `/`: an integer only if nothing remains.
pub fn divide<'a>(left: &Value<'a>, right: &Value<'a>) -> Result<Value<'a>, Fault> {
    let (dividend, divisor) = (operand(left)?, operand(right)?);
    if divisor.to_float() == 0.0 {
        return Err(Fault::new("division by zero"));
    }
    let exact = |a: i64, b: i64| (a.checked_rem(b)? == 0).then(|| a / b);
    Ok(calculate(dividend, divisor, exact, |a, b| a / b))
}

/// PHP's `%`, which works on integers.
#[inline]
pub fn modulo(left: &Value<'_>, right: &Value<'_>) -> Result<i64, Fault> {
    match (integer_operand(left)?, integer_operand(right)?) {
        (_, 0) => Err(Fault::new("modulo by zero")),
        (dividend, divisor) => Ok(dividend.wrapping_rem(divisor)),
    }
}

/// PHP's prefix `-`.
#[inline]
pub fn negate<'a>(value: &Value<'a>) -> Result<Value<'a>, Fault> {
    multiply(value, &Value::Int(-1))
}

fn shift_count(count: &Value<'_>) -> Result<u32, Fault> {
    match integer_operand(count)? {
        ..0 => Err(Fault::new("cannot shift by a negative number")),
        count => Ok(count.min(i64::BITS.into()) as u32),
    }
}

/// PHP's `<<`.
pub fn shift_left(value: &Value<'_>, count: &Value<'_>) -> Result<i64, Fault> {
    Ok(integer_operand(value)?.unbounded_shl(shift_count(count)?))
}

/// PHP's `>>`.
pub fn shift_right(value: &Value<'_>, count: &Value<'_>) -> Result<i64, Fault> {
    Ok(integer_operand(value)?.unbounded_shr(shift_count(count)?))
}

/// A left shift of the low 32 bits, unsigned, by `count` modulo 32.
pub fn shift_left_32(value: &Value<'_>, count: &Value<'_>) -> Result<i64, Fault> {
    Ok((integer_operand(value)? as u32).wrapping_shl(integer_operand(count)? as u32).into())
}

/// A right shift of the low 32 bits, unsigned, by `count` modulo 32.
pub fn shift_right_32(value: &Value<'_>, count: &Value<'_>) -> Result<i64, Fault> {
    Ok((integer_operand(value)? as u32).wrapping_shr(integer_operand(count)? as u32).into())
}
