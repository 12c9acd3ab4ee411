//! JavaScript's meaning of each operation, on the values that JSON can hold.
//!
//! Every number is a double, every string is a sequence of UTF-16 units, and lists and records
//! are equal only to themselves.

mod arithmetic;
mod comparison;
mod members;
mod numbers;
mod strings;

pub use arithmetic::{add, divide, multiply, negate, remainder, subtract};
pub use comparison::{equal, greater, greater_or_equal, identical, less, less_or_equal, truthy};
pub(crate) use members::array_index;
pub use members::{field, items, keys, member, require};
pub(crate) use numbers::MAX_SAFE_INTEGER;
pub use numbers::number;
pub(crate) use strings::string;
pub use strings::{character, html, text};
