//! Functions on numbers.

use super::arguments::Arguments;
use crate::php::number::Number;
use crate::{Fault, Value, php};

/// How many digits of a float `round` trusts.
const TRUSTED_DIGITS: i64 = 15;
const MOST_DECIMALS: i64 = 99;

/// A number without its sign.
pub fn abs<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("abs", arguments);
    Ok(match arguments.number(0)? {
        Number::Int(whole) if whole != i64::MIN => Value::Int(whole.abs()),
        number => Value::Float(number.to_float().abs()),
    })
}

/// A number rounded up, as a float.
pub fn ceil<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("ceil", arguments);
    Ok(arguments.number(0)?.to_float().ceil().into())
}

/// A number rounded down, as a float.
pub fn floor<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("floor", arguments);
    Ok(arguments.number(0)?.to_float().floor().into())
}

/// A number rounded half away from zero, as a float: `(number, decimals)`.
pub fn round<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("round", arguments);
    Ok(round_to(arguments.number(0)?.to_float(), arguments.integer(1)?).into())
}

/// Rounds the number as it was written: 1.005 gives 1.01, though the float lies just below.
fn round_to(float: f64, decimals: i64) -> f64 {
    let decimals = decimals.clamp(-400, 400);
    let written = format!("{float:e}");
    let Some(Ok(exponent)) = written.split_once('e').map(|(_, exponent)| exponent.parse::<i64>())
    else {
        return float;
    };
    let trusted_decimals = TRUSTED_DIGITS - 1 - exponent;
    if decimals > trusted_decimals {
        return float;
    }
    if decimals < -exponent - 1 {
        return 0f64.copysign(float);
    }
    let trusted = shift_point(float, trusted_decimals).round();
    let rounded = scaled(shift_point(trusted, decimals - trusted_decimals).round(), -decimals);
    if rounded.is_finite() { rounded } else { float }
}

/// The float nearest to `whole` times a power of ten.
fn scaled(whole: f64, exponent: i64) -> f64 {
    format!("{whole}e{exponent}").parse().unwrap_or(f64::NAN)
}

/// Divides for a negative count, since no negative power of ten is exact.
fn shift_point(float: f64, places: i64) -> f64 {
    if places < 0 { float / scaled(1.0, -places) } else { float * scaled(1.0, places) }
}

/// A number with grouped thousands: `(number, decimals, point, separator)`.
pub fn number_format<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("number_format", arguments);
    let decimals = arguments.integer(1)?.max(0);
    if decimals > MOST_DECIMALS {
        return Err(arguments.invalid(1, "be at most 99"));
    }
    let point = if arguments.is_null(2) { ".".into() } else { arguments.text(2)? };
    let separator = if arguments.is_null(3) { ",".into() } else { arguments.text(3)? };
    let rounded = round_to(arguments.number(0)?.to_float(), decimals);
    if !rounded.is_finite() {
        return Ok(if rounded.is_nan() { "nan" } else { "inf" }.into());
    }
    let digits = format!("{:.*}", decimals as usize, rounded.abs());
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let mut formatted = String::from(if rounded < 0.0 { "-" } else { "" });
    for (index, digit) in whole.char_indices() {
        if index > 0 && (whole.len() - index).is_multiple_of(3) {
            formatted.push_str(&separator);
        }
        formatted.push(digit);
    }
    if decimals > 0 {
        formatted.extend([&point, fraction]);
    }
    Ok(formatted.into())
}

/// The whole part of a quotient: `(dividend, divisor)`.
pub fn intdiv<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("intdiv", arguments);
    match (arguments.integer(0)?, arguments.integer(1)?) {
        (_, 0) => Err(Fault::new("division by zero")),
        (dividend, divisor) => dividend
            .checked_div(divisor)
            .map(Value::Int)
            .ok_or_else(|| arguments.fault("cannot give a number too large for an integer")),
    }
}

/// The last value to beat the best one before it, among several values or one list's items.
fn best<'a>(
    function: &'static str,
    values: &[Value<'a>],
    beats: fn(&Value<'a>, &Value<'a>) -> bool,
) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new(function, values);
    let pick = |best, value| if beats(&value, &best) { value } else { best };
    let best = match values {
        [_] => arguments.list(0)?.iter().reduce(pick),
        _ => values.iter().cloned().reduce(pick),
    };
    match best {
        None => Err(arguments.invalid(0, "not be empty")),
        Some(Value::Missing) => Ok(Value::Null),
        Some(best) => Ok(best),
    }
}

/// The greatest of several values, or of one list's items.
pub fn max<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    match arguments {
        [_] => best("max", arguments, |value, best| php::compare(best, value) < 0),
        _ => best("max", arguments, |value, best| php::compare(value, best) > 0),
    }
}

/// The least of several values, or of one list's items.
pub fn min<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    match arguments {
        [_] => best("min", arguments, |value, best| php::compare(best, value) > 0),
        _ => best("min", arguments, |value, best| php::compare(value, best) < 0),
    }
}
