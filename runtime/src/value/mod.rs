//! The dynamic value of a template. It borrows from the data and is cheap to clone.

mod census;
mod computed;
mod list;
mod record;
mod text;

pub use census::Census;
pub use list::List;
pub(crate) use list::{IntoItems, Items};
pub(crate) use record::find_member;
pub use record::{Members, Record};
use serde_json::Value as Json;
pub use text::Text;

/// A value that a template reads or computes.
#[derive(Clone, Debug, Default)]
pub enum Value<'a> {
    /// What an absent member reads as: JavaScript's `undefined`. PHP's operations take it as null.
    #[default]
    Missing,
    /// JSON's `null`.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A PHP integer. JavaScript's operations take it as the nearest float.
    Int(i64),
    /// A double.
    Float(f64),
    /// A string.
    Text(Text<'a>),
    /// A JSON array.
    List(List<'a>),
    /// A JSON object.
    Record(Record<'a>),
}

/// Which piece of a Rust program's data a list or record is. The address alone would not tell a
/// struct from its first field.
#[derive(Debug, PartialEq, Eq)]
pub struct Identity(*const (), &'static str);

impl Identity {
    pub(crate) fn of<T: ?Sized>(data: &T) -> Self {
        Self(std::ptr::from_ref(data).cast(), std::any::type_name::<T>())
    }
}

impl Value<'_> {
    /// A value that owns a copy of `json`.
    pub fn from_owned_json(json: Json) -> Self {
        match json {
            Json::Null => Self::Null,
            Json::Bool(truth) => Self::Bool(truth),
            Json::Number(number) => Self::from_number(&number),
            Json::String(text) => text.into(),
            Json::Array(items) => {
                Self::List(items.into_iter().map(Self::from_owned_json).collect())
            }
            Json::Object(members) => Self::Record(
                members
                    .into_iter()
                    .map(|(key, value)| (key.into(), Self::from_owned_json(value)))
                    .collect(),
            ),
        }
    }

    /// A copy as JSON. What JSON lacks (a missing value, NaN, infinity) is `null`.
    pub fn to_json(&self) -> Json {
        match self {
            Self::Missing | Self::Null => Json::Null,
            Self::Bool(truth) => (*truth).into(),
            Self::Int(number) => (*number).into(),
            Self::Float(number) => (*number).into(),
            Self::Text(text) => text.as_str().into(),
            Self::List(list) => list.iter().map(|item| item.to_json()).collect(),
            Self::Record(record) => {
                record.iter().map(|(key, value)| (key.to_string(), value.to_json())).collect()
            }
        }
    }

    #[inline]
    pub(crate) fn from_number(number: &serde_json::Number) -> Self {
        match number.as_i64() {
            Some(whole) => Self::Int(whole),
            None => Self::Float(number.as_f64().unwrap_or(f64::NAN)),
        }
    }
}

impl<'a> From<&'a Json> for Value<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(json: &'a Json) -> Self {
        match json {
            Json::Null => Self::Null,
            Json::Bool(truth) => Self::Bool(*truth),
            Json::Number(number) => Self::from_number(number),
            Json::String(text) => text.as_str().into(),
            Json::Array(items) => Self::List(items.into()),
            Json::Object(members) => Self::Record(members.into()),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),* $(,)?) => {$(
        impl<'a> From<$source> for Value<'a> {
            #[inline]
            fn from(source: $source) -> Self {
                Self::$variant(source.into())
            }
        }
    )*};
}

value_from! {
    bool => Bool,
    i64 => Int,
    f64 => Float,
    &'a str => Text,
    String => Text,
    Text<'a> => Text,
    List<'a> => List,
    Record<'a> => Record,
}
