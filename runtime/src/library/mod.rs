//! PHP's everyday pure functions, under their PHP names.
//!
//! Each takes its arguments as a slice and coerces them as PHP 8 does without `strict_types`.
//! Strings count in bytes, except in the `mb_` functions; broken UTF-8 in a result becomes U+FFFD.
//!
//! ```
//! use xtc_runtime::{Value, library, php};
//!
//! let price = library::number_format(&[Value::Float(1234.565), Value::Int(2)])?;
//! assert_eq!(&*php::text(&price)?, "1,234.57");
//! # Ok::<(), xtc_runtime::Fault>(())
//! ```

mod arguments;
mod arrays;
mod case;
mod encoding;
mod format;
mod json;
mod math;
mod range;
mod search;
mod strings;
mod types;

pub use arrays::*;
pub use case::*;
pub use encoding::*;
pub use format::*;
pub use json::*;
pub use math::*;
pub use range::*;
pub use search::*;
pub use strings::*;
pub use types::*;
