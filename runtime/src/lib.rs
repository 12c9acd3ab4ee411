//! Values, coercions and escaping for xtc templates.
//!
//! This is the one Rust copy of what each operation means. The interpreter, the constant folder
//! and generated Rust all call it, so they cannot disagree.
//!
//! A program that uses compiled templates needs only [`Template`], [`Error`], [`Host`] and [`Data`].
//!
//! Of the modules that generated code names, `js`, `php` and `java` hold each language's meanings,
//! `native` and `erased` Nivea's with and without Rust's types, and `typed` the derive's.

mod buffer;
mod data;
#[doc(hidden)]
pub mod erased;
mod error;
mod fault;
mod host;
pub mod html;
pub mod java;
pub mod js;
pub mod library;
pub mod native;
mod node;
mod output;
pub mod php;
pub mod plain;
pub mod script;
#[doc(hidden)]
pub mod support;
mod template;
#[doc(hidden)]
pub mod typed;
mod value;

pub use data::Data;
pub use error::Error;
pub use fault::Fault;
pub use host::Host;
pub use output::Output;
pub use template::Template;
#[doc(hidden)]
pub use value::Census;
pub use value::{List, Record, Text, Value};
