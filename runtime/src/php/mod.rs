//! Operations with the meaning they have in PHP 8.
//!
//! A list is a PHP list array, a record is a `stdClass`, and a missing value is null. What PHP
//! throws is a [`Fault`](crate::Fault); what it only warns of succeeds.

mod access;
mod arithmetic;
pub(crate) mod bytes;
mod comparison;
mod conversion;
mod dump;
pub(crate) mod float;
mod json;
pub(crate) mod number;
mod range;

pub(crate) use access::Key;
pub use access::{field, index, member, merge, require, values, without};
pub use arithmetic::{
    add, divide, modulo, multiply, negate, shift_left, shift_left_32, shift_right, shift_right_32,
    subtract,
};
pub use comparison::{compare, equal, greater, greater_or_equal, identical, less, less_or_equal};
pub(crate) use conversion::kind;
pub use conversion::{html, text, truthy};
pub use dump::dump;
pub use json::script_value;
pub(crate) use range::check_range_length;
pub use range::{range_below, range_through};
