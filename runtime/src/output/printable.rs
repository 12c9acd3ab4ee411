//! What the output formats take: a value, a reference to one, or a node.

use std::borrow::Borrow;

use serde_json::Value as Json;

use crate::Value;
use crate::node::Node;

/// A string or a number that owns no memory.
pub enum Scalar<'a> {
    Text(&'a str),
    Int(i64),
    Float(f64),
}

/// A value that is, or can be, borrowed.
pub trait Printable<'a> {
    /// The string or number, where it takes no work to tell.
    fn scalar(&self) -> Option<Scalar<'a>>;

    /// What `read` makes of the whole value.
    fn with_value<T>(self, read: impl FnOnce(&Value<'a>) -> T) -> T;
}

impl<'a, V: Borrow<Value<'a>>> Printable<'a> for V {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scalar(&self) -> Option<Scalar<'a>> {
        match self.borrow() {
            Value::Text(text) => text.borrowed().map(Scalar::Text),
            Value::Int(whole) => Some(Scalar::Int(*whole)),
            Value::Float(number) => Some(Scalar::Float(*number)),
            _ => None,
        }
    }

    #[inline(never)]
    fn with_value<T>(self, read: impl FnOnce(&Value<'a>) -> T) -> T {
        read(self.borrow())
    }
}

impl<'a> Printable<'a> for Node<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scalar(&self) -> Option<Scalar<'a>> {
        match self {
            Self::Json(Json::String(text)) => Some(Scalar::Text(text)),
            Self::Json(Json::Number(number)) => match number.as_i64() {
                Some(whole) => Some(Scalar::Int(whole)),
                None => number.as_f64().map(Scalar::Float),
            },
            _ => None,
        }
    }

    #[cold]
    #[inline(never)]
    fn with_value<T>(self, read: impl FnOnce(&Value<'a>) -> T) -> T {
        read(&self.value())
    }
}
