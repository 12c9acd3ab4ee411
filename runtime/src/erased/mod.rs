//! The operations of statically typed templates, on dynamic values, for the interpreter.
//!
//! The compiler has checked every operand's type, so none is checked here. Integers are held as
//! their low 64 bits, and a number's `kind` is its type as Rust spells it: `u8`, `f32`.

pub mod data;
mod distinct;
pub mod list;
pub mod number;
pub mod string;

use crate::{List, Value};

/// The one member of the record that holds a set's items or a map's pairs.
pub const UNORDERED: &str = "#items";

fn text<'v>(value: &'v Value<'_>) -> &'v str {
    if let Value::Text(text) = value { text } else { "" }
}

fn index(value: &Value<'_>) -> i32 {
    if let Value::Int(whole) = value { *whole as i32 } else { 0 }
}

fn items<'a>(value: &Value<'a>) -> List<'a> {
    if let Value::List(list) = value { list.clone() } else { List::default() }
}

fn strings<'a>(strings: Vec<String>) -> List<'a> {
    strings.into_iter().map(Value::from).collect()
}

fn pair<'a>(first: Value<'a>, second: Value<'a>) -> Value<'a> {
    Value::List([first, second].into_iter().collect())
}
