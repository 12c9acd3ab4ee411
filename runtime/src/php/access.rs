//! Reading from lists, records and strings, and making records of others.

use super::number::{Number, cast_to_integer};
use super::{bytes, text};
use crate::{Fault, List, Record, Text, Value};

/// A value as the key of a PHP array.
pub(crate) enum Key<'v> {
    Int(i64),
    Name(&'v str),
}

impl<'v> Key<'v> {
    /// The key that `value` stands for, unless it is a list or a record.
    #[inline]
    pub(crate) fn new(value: &'v Value<'_>) -> Option<Self> {
        match value {
            Value::Int(whole) => Some(Self::Int(*whole)),
            Value::Text(name) => Some(Self::Name(name)),
            Value::Missing | Value::Null => Some(Self::Name("")),
            Value::Bool(_) | Value::Float(_) => Some(Self::Int(cast_to_integer(value))),
            Value::List(_) | Value::Record(_) => None,
        }
    }

    /// The place in a list that it names: `"1"` does, but not `"01"`.
    #[inline]
    pub(crate) fn position(&self) -> Option<usize> {
        match self {
            Self::Int(whole) => usize::try_from(*whole).ok(),
            Self::Name(name) => {
                name.parse().ok().filter(|position| itoa::Buffer::new().format(*position) == *name)
            }
        }
    }
}

#[inline]
fn or_null(found: Option<Value<'_>>) -> Value<'_> {
    match found {
        None | Some(Value::Missing) => Value::Null,
        Some(value) => value,
    }
}

/// PHP's `$value->$name`: null unless it is a record's member.
#[inline]
pub fn member<'a>(value: &Value<'a>, name: &Value<'_>) -> Value<'a> {
    match name {
        Value::Text(name) => field(value, name),
        _ => Value::Null,
    }
}

/// [`member`], for a name that is written in the template.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn field<'a>(value: &Value<'a>, name: &str) -> Value<'a> {
    match value {
        Value::Record(record) => or_null(record.get(name)),
        _ => Value::Null,
    }
}

/// PHP's `$value[$key] ?? null`, on a record's members too.
#[inline]
pub fn index<'a>(value: &Value<'a>, key: &Value<'_>) -> Value<'a> {
    or_null(find(value, key))
}

/// As [`index`], but fails with `message` if there is no such key.
pub fn require<'a>(
    collection: &Value<'a>,
    key: &Value<'_>,
    message: &Value<'_>,
) -> Result<Value<'a>, Fault> {
    match find(collection, key) {
        Some(found) => Ok(found),
        None => Err(Fault::new(text(message)?.to_string())),
    }
}

#[inline]
fn find<'a>(value: &Value<'a>, key: &Value<'_>) -> Option<Value<'a>> {
    match (value, Key::new(key)?) {
        (Value::List(list), key) => list.get(key.position()?),
        (Value::Record(record), Key::Name(name)) => record.get(name),
        (Value::Record(record), Key::Int(whole)) => record.get(itoa::Buffer::new().format(whole)),
        (Value::Text(text), _) => byte_at(text, key),
        _ => None,
    }
}

/// A string's byte. A negative offset counts from the end.
fn byte_at<'a>(text: &str, key: &Value<'_>) -> Option<Value<'a>> {
    if let Value::Text(key) = key
        && !matches!(Number::parse_leading(key), Some(Number::Int(_)))
    {
        return None;
    }
    let offset = cast_to_integer(key);
    let position = if offset < 0 { offset + text.len() as i64 } else { offset };
    let byte = text.as_bytes().get(usize::try_from(position).ok()?)?;
    Some(bytes::decode(&[*byte]).into())
}

/// A list itself, a record's values, and otherwise no items.
#[inline]
pub fn values<'a>(value: &Value<'a>) -> List<'a> {
    match value {
        Value::List(list) => list.clone(),
        Value::Record(record) => record.iter().map(|(_, value)| value).collect(),
        _ => List::default(),
    }
}

fn members<'a>(value: &Value<'a>) -> Vec<(Text<'a>, Value<'a>)> {
    match value {
        Value::List(list) => {
            list.iter().enumerate().map(|(index, item)| (index.to_string().into(), item)).collect()
        }
        Value::Record(record) => record.iter().collect(),
        _ => Vec::new(),
    }
}

/// A record with the members of both. A list's are its indexes; other values have none.
pub fn merge<'a>(first: &Value<'a>, second: &Value<'a>) -> Record<'a> {
    members(first).into_iter().chain(members(second)).collect()
}

/// A record with the members of `value` but those named in a list of strings.
pub fn without<'a>(value: &Value<'a>, names: &Value<'a>) -> Record<'a> {
    let names = values(names);
    let is_named = |name: &Text<'a>| {
        names.iter().any(|named| matches!(&named, Value::Text(named) if named == name))
    };
    members(value).into_iter().filter(|(name, _)| !is_named(name)).collect()
}
