//! The ways in which Rust data becomes a value.
//!
//! `Line` is a type that the derive names after a line of the template. It is there only to be
//! shown in rustc's message when there is no way.

use serde_core::Serialize;

use super::serialized;
use crate::{Data, Fault, Record, Value};

/// Through [`Data`].
pub struct ByData;
/// Through `Serialize`, as a copy.
pub struct BySerde;
/// None, for a type that has its own text and so must not pass for a record in print.
pub struct Displayed;
/// None: the type is taken for a struct.
pub struct Plain;

/// Gives the whole value.
#[diagnostic::on_unimplemented(
    message = "{Line}: the template needs `{T}` as a value",
    label = "it does more here than read a field by name",
    note = "add `#[derive(xtc_macros::Data)]` or `#[derive(serde::Serialize)]` to your types in `{T}`"
)]
pub trait Convert<T: ?Sized, Line> {
    fn value(data: &T) -> Result<Value<'_>, Fault>;
}

/// Gives the value, in which a record may lack its members.
pub trait Outline<T: ?Sized> {
    #[inline]
    fn outline(_data: &T) -> Result<Value<'_>, Fault> {
        Ok(some_record())
    }
}

/// The outline is right for printing.
#[diagnostic::on_unimplemented(
    message = "{Line}: the template prints `{T}`, which is not known as a value",
    label = "`Display` is not used, since it does not tell a string from a number",
    note = "implement `xtc_runtime::Data` or `serde::Serialize` for `{T}`"
)]
pub trait Print<T: ?Sized, Line>: Outline<T> {}

/// Stands in for a record whose members do not matter.
#[inline]
pub(super) fn some_record<'a>() -> Value<'a> {
    Value::Record(Record::blank())
}

#[diagnostic::do_not_recommend]
impl<T: Data + ?Sized, Line> Convert<T, Line> for ByData {
    #[inline]
    fn value(data: &T) -> Result<Value<'_>, Fault> {
        Ok(data.to_value())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Serialize + ?Sized, Line> Convert<T, Line> for BySerde {
    fn value(data: &T) -> Result<Value<'_>, Fault> {
        serialized::value(data)
    }
}

impl<T: Data + ?Sized> Outline<T> for ByData {
    #[inline]
    fn outline(data: &T) -> Result<Value<'_>, Fault> {
        Ok(data.to_value())
    }
}

impl<T: Serialize + ?Sized> Outline<T> for BySerde {
    #[inline]
    fn outline(data: &T) -> Result<Value<'_>, Fault> {
        if serialized::is_record(data) { Ok(some_record()) } else { serialized::value(data) }
    }
}

impl<T: ?Sized> Outline<T> for Displayed {}
impl<T: ?Sized> Outline<T> for Plain {}

#[diagnostic::do_not_recommend]
impl<T: Data + ?Sized, Line> Print<T, Line> for ByData {}
#[diagnostic::do_not_recommend]
impl<T: Serialize + ?Sized, Line> Print<T, Line> for BySerde {}
#[diagnostic::do_not_recommend]
impl<T: ?Sized, Line> Print<T, Line> for Plain {}
