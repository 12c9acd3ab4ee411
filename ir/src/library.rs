//! The table of PHP's own functions that work on every target.

use std::ops::RangeInclusive;

use xtc_runtime::{Fault, Value};

use crate::{Literal, Type};

/// A pure PHP function, with the meaning it has in PHP 8 on values that JSON can hold.
#[derive(Debug)]
pub struct LibraryFunction {
    /// Its name in PHP, and in `xtc_runtime::library`.
    pub name: &'static str,
    /// The parameters that every target supports.
    pub parameters: &'static [Parameter],
    /// How many of them must be given.
    pub required: usize,
    /// Whether the last one may be repeated.
    pub variadic: bool,
    /// The type of its result.
    pub result: Type,
    /// Its implementation.
    pub call: for<'a> fn(&[Value<'a>]) -> Result<Value<'a>, Fault>,
}

/// What PHP turns a null argument into, with a deprecation notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    /// `''`.
    String,
    /// `0`.
    Number,
    /// `false`.
    Bool,
    /// Nothing: the parameter takes null as it is, or refuses it.
    Other,
}

impl LibraryFunction {
    /// Every function, by name.
    pub const ALL: &'static [Self] = &[];

    /// The function that PHP calls `name`.
    pub fn find(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|function| function.name.eq_ignore_ascii_case(name))
    }

    /// The value of one of PHP's constants that these functions take, such as `STR_PAD_LEFT`.
    pub fn constant(_name: &str) -> Option<Literal> {
        None
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> RangeInclusive<usize> {
        self.required..=if self.variadic { usize::MAX } else { self.parameters.len() }
    }
}

impl PartialEq for LibraryFunction {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for LibraryFunction {}
