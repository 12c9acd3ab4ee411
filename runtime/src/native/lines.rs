//! Printing what embedded code gives.

use std::borrow::Cow;

use serde_json::Value as Json;

use super::number;
use crate::{Value, js};

/// What embedded code can give to `${…}`: one line, or for a collection, a line for each item.
pub trait Lines {
    /// The lines.
    fn lines_of(&self) -> Vec<String>;
}

macro_rules! one_line {
    ($value:ident: $($shown:ty),* => $text:expr) => {$(
        impl Lines for $shown {
            fn lines_of(&self) -> Vec<String> {
                let $value = self;
                vec![$text]
            }
        }
    )*};
}

one_line!(value: str, String, Cow<'_, str>, char, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize => value.to_string());
one_line!(value: bool => if *value { "True" } else { "False" }.to_owned());
one_line!(value: f64 => number::text(*value));
one_line!(value: f32 => number::text_32(*value));

impl<T: Lines + ?Sized> Lines for &T {
    fn lines_of(&self) -> Vec<String> {
        (**self).lines_of()
    }
}

impl<T: Lines> Lines for [T] {
    fn lines_of(&self) -> Vec<String> {
        self.iter().flat_map(T::lines_of).collect()
    }
}

impl<T: Lines> Lines for Vec<T> {
    fn lines_of(&self) -> Vec<String> {
        self[..].lines_of()
    }
}

impl Lines for Json {
    fn lines_of(&self) -> Vec<String> {
        Value::from(self).lines_of()
    }
}

impl Lines for Value<'_> {
    fn lines_of(&self) -> Vec<String> {
        match self {
            Value::List(list) => list.iter().flat_map(|item| item.lines_of()).collect(),
            Value::Bool(truth) => truth.lines_of(),
            other => vec![js::text(other).to_string()],
        }
    }
}
