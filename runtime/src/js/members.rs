//! Reading members, and what loops run over.

use super::strings::{string, text};
use crate::{Fault, List, Record, Text, Value};

/// JavaScript's `value?.[key]`, without what built-in prototypes add.
#[inline]
pub fn member<'a>(value: &Value<'a>, key: &Value<'a>) -> Value<'a> {
    let found = match (value, key) {
        (Value::Record(record), Value::Text(name)) => record_member(record, name),
        (Value::List(list), Value::Int(index)) => {
            usize::try_from(*index).ok().and_then(|index| list.get(index))
        }
        _ => named_member(value, &string(key)),
    };
    found.unwrap_or_default()
}

/// [`member`], for a name that is written in the template.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn field<'a>(value: &Value<'a>, name: &'a str) -> Value<'a> {
    match value {
        Value::Record(record) => record.get(name),
        _ => named_member(value, &name.into()),
    }
    .unwrap_or_default()
}

/// `value`, unless it is missing.
#[inline]
pub fn require<'a>(value: &Value<'a>, message: &Value<'a>) -> Result<Value<'a>, Fault> {
    match value {
        Value::Missing => Err(Fault::new(text(message).to_string())),
        _ => Ok(value.clone()),
    }
}

/// A list itself, a string's UTF-16 units as strings, and otherwise no items.
#[inline]
pub fn items<'a>(value: &Value<'a>) -> List<'a> {
    match value {
        Value::List(list) => list.clone(),
        Value::Text(text) => text.units().map(unit_value).collect(),
        _ => List::default(),
    }
}

/// JavaScript's `Object.keys(value ?? {})`: array indexes first, in numeric order.
pub fn keys<'a>(value: &Value<'a>) -> List<'a> {
    let Value::Record(record) = value else {
        return (0..length(value).unwrap_or(0)).map(|index| index.to_string().into()).collect();
    };
    let mut names: Vec<_> = record.iter().map(|(name, _)| name).collect();
    names.sort_by_key(|name| array_index(name).unwrap_or(usize::MAX));
    names.into_iter().map(Value::Text).collect()
}

fn named_member<'a>(value: &Value<'a>, name: &Text<'a>) -> Option<Value<'a>> {
    match value {
        Value::Record(record) => record_member(record, name),
        _ if name.as_str() == "length" => length(value).map(|length| Value::Int(length as i64)),
        Value::List(list) => list.get(array_index(name)?),
        Value::Text(text) => text.units().nth(array_index(name)?).map(unit_value),
        _ => None,
    }
}

#[inline]
fn record_member<'a>(record: &Record<'a>, name: &Text<'a>) -> Option<Value<'a>> {
    match name.ill_formed_units() {
        None => record.get(name),
        // As a `str`, a lone surrogate would find a member named U+FFFD.
        Some(_) => record.iter().find(|(key, _)| key == name).map(|(_, value)| value),
    }
}

fn length(value: &Value<'_>) -> Option<usize> {
    match value {
        Value::List(list) => Some(list.len()),
        Value::Text(text) if text.is_ascii() => Some(text.len()),
        Value::Text(text) => Some(text.units().count()),
        _ => None,
    }
}

/// The number that `name` spells with no sign or padding, if an array can have it as an index.
pub(crate) fn array_index(name: &str) -> Option<usize> {
    if !matches!(name.as_bytes(), b"0" | [b'1'..=b'9', ..]) {
        return None;
    }
    name.parse::<u32>().ok().filter(|index| *index != u32::MAX).map(|index| index as usize)
}

fn unit_value<'a>(unit: u16) -> Value<'a> {
    Text::from_utf16(&[unit]).into()
}
