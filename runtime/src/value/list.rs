//! A list value.

use std::rc::Rc;

use serde_json::Value as Json;

use super::Value;

/// A list, borrowed from the data or computed.
#[derive(Clone, Debug)]
pub struct List<'a>(Storage<'a>);

#[derive(Clone, Debug)]
enum Storage<'a> {
    /// The `Vec` and not its slice, since empty slices all have one address.
    Json(&'a Vec<Json>),
    Computed(Rc<[Value<'a>]>),
}

impl<'a> List<'a> {
    /// The number of items.
    #[inline]
    pub fn len(&self) -> usize {
        match &self.0 {
            Storage::Json(items) => items.len(),
            Storage::Computed(items) => items.len(),
        }
    }

    /// Whether there are no items.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The item at `index`, counted from 0.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Value<'a>> {
        match &self.0 {
            Storage::Json(items) => items.get(index).map(Value::from),
            Storage::Computed(items) => items.get(index).cloned(),
        }
    }

    /// The items, in order.
    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Value<'a>> + ExactSizeIterator {
        (0..self.len()).map(|index| self.get(index).unwrap_or_default())
    }

    /// Whether both are one list, and not merely alike.
    pub fn is_same(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Storage::Json(left), Storage::Json(right)) => std::ptr::eq(*left, *right),
            (Storage::Computed(left), Storage::Computed(right)) => Rc::ptr_eq(left, right),
            _ => false,
        }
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
        Self(Storage::Computed(items.into_iter().collect()))
    }
}
