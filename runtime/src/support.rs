//! What generated code calls, besides the operations. It is not for people to call.

use std::ops::RangeFrom;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{iter, vec};

pub use crate::node::Node;
pub use crate::output::CALL_DEPTH;
use crate::value::IntoItems;
use crate::{Error, Fault, Host, List, Output, Text, Value, js};

/// The host of a rendering that is given none.
pub static NO_HOST: Host<'static> = Host::new();

/// Runs one template, and reserves for each rendering what the one before it needed.
#[derive(Debug, Default)]
pub struct Renderer {
    last_length: AtomicUsize,
}

impl Renderer {
    /// One huge page must not make the small one after it hold as much memory.
    const MOST_RESERVED: usize = 1 << 20;

    /// A number is written as a whole word, even at the very end.
    const SLACK: usize = size_of::<u64>();

    /// For a template that has not been rendered yet.
    pub const fn new() -> Self {
        Self { last_length: AtomicUsize::new(0) }
    }

    /// Appends what `write` prints to `buffer`, or nothing if it fails.
    #[inline]
    pub fn append(
        &self,
        buffer: &mut String,
        write: impl FnOnce(&mut Output<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (start, expected) = (buffer.len(), self.last_length.load(Ordering::Relaxed));
        let room = expected + expected / 8 + Self::SLACK;
        match buffer.capacity() {
            0 => *buffer = String::with_capacity(room),
            _ => buffer.reserve(room),
        }
        write(&mut Output::new(buffer)).inspect_err(|_| buffer.truncate(start))?;
        let length = (buffer.len() - start).min(Self::MOST_RESERVED);
        // Threads share this, so it is written only when it is well out.
        if length.abs_diff(expected) > expected / 8 {
            self.last_length.store(length, Ordering::Relaxed);
        }
        Ok(())
    }
}

/// Gives a failure its place in the template.
pub trait At<T> {
    /// `place` is `file:line`.
    fn at(self, place: &'static str) -> Result<T, Error>;
}

impl<T> At<T> for Result<T, Fault> {
    #[inline]
    fn at(self, place: &'static str) -> Result<T, Error> {
        self.map_err(|fault| Error::new(place, fault))
    }
}

/// The result of any operation as a value, whether or not it is one already.
#[inline]
pub fn value<'a>(result: impl Into<Value<'a>>) -> Value<'a> {
    result.into()
}

/// What `attempt` gives, or null if it fails.
pub fn or_null<'a>(attempt: impl FnOnce() -> Result<Value<'a>, Error>) -> Value<'a> {
    attempt().unwrap_or(Value::Null)
}

/// Whether a boolean value is true.
#[inline]
pub fn holds(truth: &Value<'_>) -> bool {
    matches!(truth, Value::Bool(true))
}

/// A new list.
pub fn list<const N: usize>(items: [Value<'_>; N]) -> Value<'_> {
    Value::List(items.into_iter().collect())
}

/// A new record, from names and values.
pub fn record<'a, const N: usize>(members: [(Value<'a>, Value<'a>); N]) -> Value<'a> {
    Value::Record(members.into_iter().map(|(name, value)| (js::text(&name), value)).collect())
}

/// Strings, joined.
pub fn join<'a>(parts: &[Value<'_>]) -> Value<'a> {
    let mut joined = String::new();
    parts.iter().for_each(|part| joined.push_str(&js::text(part)));
    joined.into()
}

/// A list's indexes and items, or a record's names and members. Any other value has none.
#[inline]
pub fn entries<'a>(collection: &Value<'a>) -> Entries<'a> {
    let (list, members) = match collection {
        Value::List(list) => (list.clone(), Vec::new()),
        Value::Record(record) => (List::default(), record.iter().collect()),
        _ => Default::default(),
    };
    Entries { items: (0..).zip(list), members: members.into_iter() }
}

/// What [`entries`] gives. It does not borrow the collection, which a loop may assign.
#[derive(Debug)]
pub struct Entries<'a> {
    items: iter::Zip<RangeFrom<i64>, IntoItems<'a>>,
    members: vec::IntoIter<(Text<'a>, Value<'a>)>,
}

impl<'a> Iterator for Entries<'a> {
    type Item = (Value<'a>, Value<'a>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self.items.next() {
            Some((index, item)) => Some((Value::Int(index), item)),
            None => self.members.next().map(|(name, member)| (name.into(), member)),
        }
    }
}
