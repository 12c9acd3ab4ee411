//! Reading typed values out of JSON.

use std::borrow::Cow;

use serde_json::Value as Json;

pub use super::lines::Lines;
use super::number::{Integer, Width};
use super::{Map, Set};
use crate::{Fault, Value};

/// Data that is not of the type a template declares.
#[derive(Debug)]
pub struct Mismatch {
    /// The steps from the data down to the value.
    path: String,
    expected: Cow<'static, str>,
}

/// A value read from the data.
pub type Read<T> = Result<T, Mismatch>;

impl Mismatch {
    fn new(expected: impl Into<Cow<'static, str>>) -> Self {
        Self { path: String::new(), expected: expected.into() }
    }

    fn under(mut self, step: &str) -> Self {
        self.path.insert_str(0, step);
        self
    }
}

impl From<Mismatch> for Fault {
    fn from(Mismatch { path, expected }: Mismatch) -> Self {
        Self::new(format!("`data{path}` is not {expected}"))
    }
}

/// A type that can be read from the data.
pub trait FromData: Sized {
    /// Whether a map with such keys is a JSON object, and not a list of pairs.
    const IS_NAME: bool = false;

    /// Reads it.
    fn from_data(value: &Value<'_>) -> Read<Self>;
}

/// An enum of a template: each literal with its name and number.
pub trait Enum: Copy + PartialEq + 'static {
    /// The literals, in order.
    const LITERALS: &'static [(Self, &'static str, i64)];

    /// The literal's name in the template.
    fn name(self) -> &'static str {
        Self::LITERALS.iter().find(|(literal, ..)| *literal == self).map_or("", |(_, name, _)| name)
    }

    /// The literal's number.
    fn number(self) -> i64 {
        Self::LITERALS
            .iter()
            .find(|(literal, ..)| *literal == self)
            .map_or(0, |(.., number)| *number)
    }

    /// The first literal that has this number.
    fn from_number(wanted: impl Into<i128>) -> Result<Self, Fault> {
        let wanted = wanted.into();
        let found = Self::LITERALS.iter().find(|(.., number)| i128::from(*number) == wanted);
        found
            .map(|(literal, ..)| *literal)
            .ok_or_else(|| Fault::new("the enum has no literal with this number"))
    }

    /// The literal that `value` names.
    fn from_name(value: &Value<'_>) -> Read<Self> {
        let names: Vec<_> = Self::LITERALS.iter().map(|(_, name, _)| *name).collect();
        literal(value, &names).map(|index| Self::LITERALS[index].0)
    }
}

/// The member `name` of a record.
pub fn field<T: FromData>(record: &Value<'_>, name: &str) -> Read<T> {
    member(record, name, T::from_data)
}

pub(crate) fn member<'a, T>(
    record: &Value<'a>,
    name: &str,
    read: impl FnOnce(&Value<'a>) -> Read<T>,
) -> Read<T> {
    let Value::Record(record) = record else { return Err(Mismatch::new("an object")) };
    read(&record.get(name).unwrap_or_default())
        .map_err(|mismatch| mismatch.under(&format!(".{name}")))
}

pub(crate) fn items<'a, T>(
    list: &Value<'a>,
    length: Option<usize>,
    mut read: impl FnMut(usize, &Value<'a>) -> Read<T>,
) -> Read<Vec<T>> {
    match (list, length) {
        (Value::List(list), _) if length.is_none_or(|length| length == list.len()) => {
            let items = list.iter().enumerate();
            items
                .map(|(index, item)| {
                    read(index, &item).map_err(|mismatch| mismatch.under(&format!("[{index}]")))
                })
                .collect()
        }
        (_, Some(length)) => Err(Mismatch::new(format!("an array of {length}"))),
        (_, None) => Err(Mismatch::new("an array")),
    }
}

pub(crate) fn members<'a, T>(
    record: &Value<'a>,
    mut read: impl FnMut(Value<'a>, &Value<'a>) -> Read<T>,
) -> Read<Vec<T>> {
    let Value::Record(record) = record else { return Err(Mismatch::new("an object")) };
    record
        .iter()
        .map(|(name, value)| {
            read(name.clone().into(), &value)
                .map_err(|mismatch| mismatch.under(&format!(".{}", &*name)))
        })
        .collect()
}

/// Which of `names` the string `value` is.
pub(crate) fn literal(value: &Value<'_>, names: &[&str]) -> Read<usize> {
    let found = if let Value::Text(text) = value {
        names.iter().position(|name| *name == text.as_str())
    } else {
        None
    };
    found.ok_or_else(|| Mismatch::new(format!("one of {}", names.join(", "))))
}

/// Reads `"Name"` or `{"Name": value}`. `read` gets the name's number, and a record with its value.
pub fn alternative<'a, T>(
    value: &Value<'a>,
    names: &[&str],
    read: impl FnOnce(usize, &Value<'a>) -> Read<T>,
) -> Read<T> {
    let only_name = match value {
        Value::Record(record) if record.len() == 1 => {
            record.iter().next().map(|(name, _)| Value::Text(name))
        }
        _ => None,
    };
    match only_name {
        Some(name) => read(literal(&name, names)?, value),
        None => read(literal(value, names)?, &Value::Record([].into_iter().collect())),
    }
}

pub(crate) fn integer(value: &Value<'_>, width: Width) -> Read<i128> {
    const MAX_SAFE: f64 = 9_007_199_254_740_991.0;
    let whole = match value {
        Value::Int(whole) => width.fit((*whole).into()).ok(),
        Value::Float(real) if real.fract() == 0.0 && real.abs() <= MAX_SAFE => {
            width.truncate(*real).ok()
        }
        Value::Text(digits) if width.bits == 64 => width.parse(digits).ok(),
        _ => None,
    };
    whole.ok_or_else(|| {
        Mismatch::new(format!("{}Int{}", if width.signed { "an " } else { "a U" }, width.bits))
    })
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl FromData for $integer {
            fn from_data(value: &Value<'_>) -> Read<Self> {
                integer(value, Self::WIDTH).map(Self::wrap)
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, u8, u16, u32, u64);

impl FromData for f64 {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        match *value {
            Value::Int(whole) => Ok(whole as Self),
            Value::Float(real) => Ok(real),
            _ => Err(Mismatch::new("a number")),
        }
    }
}

impl FromData for f32 {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        f64::from_data(value).map(|real| real as Self)
    }
}

impl FromData for bool {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        if let Value::Bool(truth) = value { Ok(*truth) } else { Err(Mismatch::new("a boolean")) }
    }
}

impl FromData for String {
    const IS_NAME: bool = true;

    fn from_data(value: &Value<'_>) -> Read<Self> {
        if let Value::Text(text) = value {
            Ok(text.to_string())
        } else {
            Err(Mismatch::new("a string"))
        }
    }
}

impl FromData for () {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        match value {
            Value::Missing | Value::Null => Ok(()),
            Value::List(list) if list.is_empty() => Ok(()),
            Value::Record(record) if record.is_empty() => Ok(()),
            _ => Err(Mismatch::new("null")),
        }
    }
}

impl FromData for Json {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        Ok(value.to_json())
    }
}

impl<T: FromData> FromData for Option<T> {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        if matches!(value, Value::Missing | Value::Null) {
            Ok(None)
        } else {
            T::from_data(value).map(Some)
        }
    }
}

impl<T: FromData> FromData for Box<T> {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        T::from_data(value).map(Self::new)
    }
}

impl<T: FromData> FromData for Vec<T> {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        items(value, None, |_, item| T::from_data(item))
    }
}

impl<T: FromData + PartialEq> FromData for Set<T> {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        Vec::from_data(value).map(Self::from_iter)
    }
}

impl<K: FromData + PartialEq, V: FromData> FromData for Map<K, V> {
    fn from_data(value: &Value<'_>) -> Read<Self> {
        let pair = |key, value: &Value<'_>| Ok((K::from_data(&key)?, V::from_data(value)?));
        if K::IS_NAME { members(value, pair) } else { Vec::from_data(value) }.map(Self::from_iter)
    }
}

macro_rules! tuples {
    () => {};
    ($first:ident $($others:ident)*) => {
        impl<$first: FromData, $($others: FromData),*> FromData for ($first, $($others),*) {
            fn from_data(value: &Value<'_>) -> Read<Self> {
                let length = [stringify!($first), $(stringify!($others)),*].len();
                let mut parts = items(value, Some(length), |_, part| Ok(part.clone()))?.into_iter().enumerate();
                Ok((next::<$first>(&mut parts)?, $(next::<$others>(&mut parts)?),*))
            }
        }
        tuples!($($others)*);
    };
}

fn next<T: FromData>(parts: &mut std::iter::Enumerate<std::vec::IntoIter<Value<'_>>>) -> Read<T> {
    let (index, part) = parts.next().unwrap_or_default();
    T::from_data(&part).map_err(|mismatch| mismatch.under(&format!("[{index}]")))
}

tuples!(A B C D E F G H I J K L);
