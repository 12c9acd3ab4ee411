//! Java's meaning: how its values print, and the functions of Meepo's map engine.
//!
//! Any whole number below 2^53 is an integer, since JSON does not tell `3.0` from `3` on every
//! target. An exact decimal is a [`Text`](crate::Text) that is marked as one.

mod case;
mod clock;
mod format;
mod number;
mod values;

pub use case::{camel_case, join_words, lower_case, pascal_case, upper_case};
pub use clock::now;
pub use format::format;
pub use number::{abs, choose, decimal};
pub use values::{absent_key, filled, for_host, indented, print, truthy, visits};
