//! Conversion to strings, and joining and escaping them without losing a lone surrogate.

use super::numbers::{MAX_SAFE_INTEGER, number};
use crate::html::{escape, needs_escaping};
use crate::{List, Text, Value};

/// JavaScript's `String(value)`, but empty for null and missing.
#[inline]
pub fn text<'a>(value: &Value<'a>) -> Text<'a> {
    match value {
        Value::Text(text) => text.clone(),
        Value::Missing | Value::Null => "".into(),
        _ => string(value),
    }
}

/// [`text`], HTML-escaped.
#[inline]
pub fn html<'a>(value: &Value<'a>) -> Text<'a> {
    let text = text(value);
    let may_hold_markup = matches!(value, Value::Text(_) | Value::List(_));
    if may_hold_markup && needs_escaping(&text) { escaped(&text) } else { text }
}

/// JavaScript's `String.fromCharCode(unit)`.
pub fn character<'a>(unit: &Value<'a>) -> Text<'a> {
    Text::from_utf16(&[number(unit).trunc().rem_euclid(65536.0) as u16])
}

/// JavaScript's `String(value)`.
pub(crate) fn string<'a>(value: &Value<'a>) -> Text<'a> {
    match value {
        Value::Missing => "undefined".into(),
        Value::Null => "null".into(),
        Value::Bool(true) => "true".into(),
        Value::Bool(false) => "false".into(),
        Value::Int(whole) if whole.unsigned_abs() <= MAX_SAFE_INTEGER => {
            itoa::Buffer::new().format(*whole).to_owned().into()
        }
        Value::Int(_) | Value::Float(_) => {
            ryu_js::Buffer::new().format(number(value)).to_owned().into()
        }
        Value::Text(text) => text.clone(),
        Value::List(list) => join(list),
        Value::Record(_) => "[object Object]".into(),
    }
}

/// One string after another. Halves of a surrogate pair that meet become one character.
pub(super) fn concatenate<'a>(pieces: &[Text<'a>]) -> Text<'a> {
    if pieces.iter().any(|piece| piece.ill_formed_units().is_some()) {
        return Text::from_utf16(&pieces.iter().flat_map(Text::units).collect::<Vec<_>>());
    }
    let mut joined = String::with_capacity(pieces.iter().map(|piece| piece.len()).sum());
    joined.extend(pieces.iter().map(Text::as_str));
    joined.into()
}

/// The items with commas between. It does not recurse, as a loop can nest lists to any depth.
fn join<'a>(list: &List<'a>) -> Text<'a> {
    let mut pieces = Vec::new();
    let mut open = vec![(list.clone(), 0)];
    while let Some((list, index)) = open.pop() {
        let Some(item) = list.get(index) else { continue };
        if index > 0 {
            pieces.push(",".into());
        }
        open.push((list, index + 1));
        match item {
            Value::List(inner) => open.push((inner, 0)),
            _ => pieces.push(text(&item)),
        }
    }
    concatenate(&pieces)
}

fn escaped<'a>(text: &Text<'_>) -> Text<'a> {
    let Some(units) = text.ill_formed_units() else {
        return escape(text).into_owned().into();
    };
    let mut escaped = Vec::with_capacity(units.len());
    for &unit in units {
        match char::from_u32(unit.into()) {
            Some(whole) => escaped.extend(escape(whole.encode_utf8(&mut [0; 4])).encode_utf16()),
            None => escaped.push(unit),
        }
    }
    Text::from_utf16(&escaped)
}
