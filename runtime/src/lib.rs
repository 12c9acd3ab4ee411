//! Values, coercions and escaping for xtc templates.
//!
//! This is the one Rust copy of what each operation means. The interpreter, the constant folder
//! and generated Rust all call it, so they cannot disagree.

mod fault;
mod host;
pub mod html;
pub mod js;
pub mod library;
mod output;
pub mod php;
pub mod plain;
pub mod script;
mod value;

pub use fault::Fault;
pub use host::Host;
pub use output::Output;
pub use value::{List, Record, Text, Value};
