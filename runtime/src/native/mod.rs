//! The operations of statically typed templates, on Rust's own types.
//!
//! Typed Rust calls these directly; [`erased`](crate::erased) wraps them for the interpreter.

mod collections;
pub mod data;
mod lines;
pub mod list;
pub mod number;
pub mod string;

use std::cell::RefCell;

pub use collections::{Map, Set};

use crate::output::Calls;
use crate::{Error, Fault, Host, Value, js};

/// Fails with `message`, at `place`.
#[cold]
pub fn fail(place: &'static str, message: &str) -> Error {
    Error::new(place, Fault::new(message.to_owned()))
}

/// Calls a function of the host from strings to a string.
pub fn call_host(host: &Host<'_>, name: &str, arguments: &[&str]) -> Result<String, Fault> {
    let arguments: Vec<_> = arguments.iter().map(|argument| Value::from(*argument)).collect();
    Ok(js::text(&host.call(name, &arguments)?).to_string())
}

thread_local! {
    static CALLS: RefCell<Calls> = RefCell::default();
}

/// A call of a recursive template, counted for as long as this lives.
#[derive(Debug)]
pub struct Call(());

impl Call {
    /// Fails if calls are nested too deeply for the stack.
    pub fn enter() -> Result<Self, Fault> {
        CALLS.with_borrow_mut(Calls::enter).map(Self)
    }
}

impl Drop for Call {
    fn drop(&mut self) {
        CALLS.with_borrow_mut(Calls::leave);
    }
}
