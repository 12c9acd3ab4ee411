//! PHP 8.2's `range`.

use std::iter::once;

use super::arguments::Arguments;
use crate::php::number::{Number, cast, cast_to_float, cast_to_integer};
use crate::php::{bytes, check_range_length};
use crate::{Fault, List, Value};

/// Numbers or characters, up or down, with both ends: `(first, last, step)`.
pub fn range<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("range", arguments);
    let step = if arguments.has(2) { arguments.number(2)? } else { Number::Int(1) };
    let (first, last) = (arguments.value(0), arguments.value(1));
    let ends = match (first, last) {
        (Value::Text(first), Value::Text(last)) if !first.is_empty() && !last.is_empty() => {
            match (Number::parse(first), Number::parse(last), step) {
                (None, None, Number::Int(step)) => {
                    let [first, last] = [first, last].map(|text| text.as_bytes()[0].into());
                    let step = if first == last { 1 } else { step };
                    let character = |code| bytes::decode(&[code as u8]).into();
                    return Ok(integers(&arguments, first, last, step, character)?.into());
                }
                (first, last, _) => [first, last],
            }
        }
        _ => [first, last].map(|end| matches!(end, Value::Float(_)).then(|| cast(end))),
    };
    let list = match step {
        Number::Int(step) if !ends.iter().any(|end| matches!(end, Some(Number::Float(_)))) => {
            integers(&arguments, cast_to_integer(first), cast_to_integer(last), step, Value::Int)
        }
        _ => floats(&arguments, cast_to_float(first), cast_to_float(last), step.to_float().abs()),
    };
    list.map(Value::List)
}

fn bad_step(arguments: &Arguments<'_, '_>) -> Fault {
    arguments.fault("needs a step that is neither 0 nor longer than the range")
}

fn integers<'a>(
    arguments: &Arguments<'_, 'a>,
    first: i64,
    last: i64,
    step: i64,
    item: impl Fn(i64) -> Value<'a>,
) -> Result<List<'a>, Fault> {
    let (distance, step) = (first.abs_diff(last), step.unsigned_abs());
    if step == 0 || (1..step).contains(&distance) {
        return Err(bad_step(arguments));
    }
    check_range_length((distance / step) as f64 + 1.0)?;
    let advance =
        if first < last { i64::wrapping_add_unsigned } else { i64::wrapping_sub_unsigned };
    Ok((0..=distance / step).map(|index| item(advance(first, index * step))).collect())
}

fn floats<'a>(
    arguments: &Arguments<'_, 'a>,
    first: f64,
    last: f64,
    step: f64,
) -> Result<List<'a>, Fault> {
    let distance = (last - first).abs();
    if !distance.is_finite() {
        return Err(arguments.fault("needs finite ends"));
    }
    if distance == 0.0 {
        return Ok(once(Value::Float(first)).collect());
    }
    if step == 0.0 || step > distance {
        return Err(bad_step(arguments));
    }
    let length = (distance / step).round() + 1.0;
    check_range_length(length)?;
    let (step, bounds) = if first < last { (step, first..=last) } else { (-step, last..=first) };
    let items = once(first).chain((1..length as u32).map(|index| first + f64::from(index) * step));
    Ok(items.take_while(|item| bounds.contains(item)).map(Value::Float).collect())
}
