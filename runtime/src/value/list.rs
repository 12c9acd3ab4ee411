//! A list value.

use std::fmt;

use serde_json::Value as Json;

use super::computed::Computed;
use super::{Identity, Value};

/// A list, borrowed from the data or computed.
#[derive(Clone)]
pub struct List<'a>(Storage<'a>);

#[derive(Clone)]
enum Storage<'a> {
    /// The `Vec` and not its slice, since empty slices all have one address.
    Json(&'a Vec<Json>),
    Computed(Computed<'a, ()>),
    Typed(&'a dyn Items),
    /// So many nulls.
    Blank(usize),
}

/// A Rust sequence, whose items become values only as they are read.
pub(crate) trait Items {
    fn count(&self) -> usize;

    fn item(&self, index: usize) -> Option<Value<'_>>;

    fn identity(&self) -> Identity {
        Identity::of(self)
    }
}

impl<'a> List<'a> {
    #[inline]
    pub(crate) fn typed(items: &'a dyn Items) -> Self {
        Self(Storage::Typed(items))
    }

    /// Stands in for a list of which only the length matters.
    #[inline]
    pub(crate) fn blank(length: usize) -> Self {
        Self(Storage::Blank(length))
    }

    /// The number of items.
    #[inline]
    pub fn len(&self) -> usize {
        match &self.0 {
            Storage::Json(items) => items.len(),
            Storage::Computed(items) => items.len(),
            Storage::Typed(items) => items.count(),
            Storage::Blank(length) => *length,
        }
    }

    /// Whether there are no items.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The item at `index`, counted from 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self, index: usize) -> Option<Value<'a>> {
        match &self.0 {
            Storage::Json(items) => items.get(index).map(Value::from),
            Storage::Computed(items) => items.get(index).map(|((), item)| item.clone()),
            Storage::Typed(items) => items.item(index),
            Storage::Blank(length) => (index < *length).then_some(Value::Null),
        }
    }

    /// The items, in order.
    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Value<'a>> + ExactSizeIterator {
        (0..self.len()).map(|index| self.get(index).unwrap_or_default())
    }

    /// Adds `item` at the end. Clones of the list do not see it.
    pub fn push(&mut self, item: Value<'a>) {
        match &mut self.0 {
            Storage::Computed(items) => items.push((), item),
            _ => *self = self.iter().chain([item]).collect(),
        }
    }

    #[inline]
    pub(super) fn computed(&self) -> Option<&Computed<'a, ()>> {
        if let Storage::Computed(items) = &self.0 { Some(items) } else { None }
    }

    pub(super) fn release(&mut self, nested: &mut Vec<Value<'a>>) {
        if let Storage::Computed(contents) = &mut self.0 {
            contents.release(nested);
        }
    }

    /// Whether both are one list, and not merely alike.
    pub fn is_same(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Storage::Json(left), Storage::Json(right)) => std::ptr::eq(*left, *right),
            (Storage::Computed(left), Storage::Computed(right)) => left.is_same(right),
            (Storage::Typed(left), Storage::Typed(right)) => left.identity() == right.identity(),
            _ => false,
        }
    }
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}

/// The items of a list that a loop owns.
#[derive(Debug)]
pub struct IntoItems<'a> {
    list: List<'a>,
    next: usize,
}

impl<'a> Iterator for IntoItems<'a> {
    type Item = Value<'a>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Value<'a>> {
        self.next += 1;
        self.list.get(self.next - 1)
    }
}

impl<'a> IntoIterator for List<'a> {
    type Item = Value<'a>;
    type IntoIter = IntoItems<'a>;

    #[inline]
    fn into_iter(self) -> IntoItems<'a> {
        IntoItems { list: self, next: 0 }
    }
}

impl Default for List<'_> {
    #[inline]
    fn default() -> Self {
        static EMPTY: Vec<Json> = Vec::new();
        Self(Storage::Json(&EMPTY))
    }
}

impl<'a> From<&'a Vec<Json>> for List<'a> {
    #[inline]
    fn from(items: &'a Vec<Json>) -> Self {
        Self(Storage::Json(items))
    }
}

impl<'a> FromIterator<Value<'a>> for List<'a> {
    fn from_iter<I: IntoIterator<Item = Value<'a>>>(items: I) -> Self {
        Self(Storage::Computed(items.into_iter().map(|item| ((), item)).collect()))
    }
}
