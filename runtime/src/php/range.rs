//! Jedi's ranges, which go by steps of 1.

use super::arithmetic::operand;
use super::number::cast_to_float;
use super::{add, greater_or_equal, less, less_or_equal, subtract};
use crate::{Fault, List, Value};

const MOST_ITEMS: f64 = crate::native::list::MAX_RANGE as f64;

/// Refuses a length that would exhaust memory, and NaN.
pub(crate) fn check_range_length(length: f64) -> Result<(), Fault> {
    if length <= MOST_ITEMS {
        Ok(())
    } else {
        Err(Fault::new("a range cannot have more than 10,000,000 items"))
    }
}

fn letter(value: &Value<'_>) -> Option<u8> {
    match value {
        Value::Text(text) if text.len() == 1 => text.bytes().find(u8::is_ascii_alphabetic),
        _ => None,
    }
}

/// From `first` to `last`, both included, up or down: letters if both are one, else numbers.
pub fn range_through<'a>(first: &Value<'a>, last: &Value<'a>) -> Result<List<'a>, Fault> {
    if let (Some(first), Some(last)) = (letter(first), letter(last)) {
        let codes = first.min(last)..=first.max(last);
        let letters = codes.map(|code| char::from(code).to_string().into());
        return Ok(if first <= last { letters.collect() } else { letters.rev().collect() });
    }
    let (first, last) = (operand(first)?.into(), operand(last)?.into());
    let distance = cast_to_float(&subtract(&last, &first)?);
    check_range_length(distance.abs().floor() + 1.0)?;
    // 4.1 - 1.1 is just under 3, yet 1.1 + 3 is 4.1: so round, and let the items decide.
    let length = (distance.abs() + 1.5) as i64;
    if distance < 0.0 {
        count(&first, -1, length, |item| greater_or_equal(item, &last))
    } else {
        count(&first, 1, length, |item| less_or_equal(item, &last))
    }
}

/// The numbers from `first` up, while below `end`.
pub fn range_below<'a>(first: &Value<'a>, end: &Value<'a>) -> Result<List<'a>, Fault> {
    let (first, end) = (operand(first)?.into(), operand(end)?.into());
    let length = cast_to_float(&subtract(&end, &first)?).ceil().max(0.0);
    check_range_length(length)?;
    count(&first, 1, length as i64, |item| less(item, &end))
}

fn count<'a>(
    first: &Value<'a>,
    step: i64,
    length: i64,
    is_within: impl Fn(&Value<'a>) -> bool,
) -> Result<List<'a>, Fault> {
    // A list that grew by doubling would take up to three times the memory on the way.
    let mut items = Vec::with_capacity(length.try_into().unwrap_or(0));
    for index in 0..length {
        items.extend(Some(add(first, &Value::Int(index * step))?).filter(&is_within));
    }
    Ok(items.into_iter().collect())
}
