//! The contents of a list or record that a template has built.

use std::ops::Deref;
use std::rc::Rc;

use super::Value;
use super::census::Allocation;

/// Values, each with a key: `()` in a list and a name in a record.
#[derive(Clone)]
pub(super) struct Computed<'a, Key>(Rc<Entries<'a, Key>>);

/// `Drop` is on this and not on the pointer, so that dropping a value is small enough to inline.
#[derive(Clone)]
struct Entries<'a, Key>(Vec<(Key, Value<'a>)>);

impl<'a, Key> Computed<'a, Key> {
    pub fn is_same(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    #[inline]
    pub fn allocation(&self) -> Allocation {
        let entries = size_of::<Entries<'a, Key>>() + size_of_val(&self[..]);
        Allocation::of(&self.0, entries)
    }

    /// Adds a value, to a copy if the contents are shared.
    pub fn push(&mut self, key: Key, value: Value<'a>)
    where
        Key: Clone,
    {
        Rc::make_mut(&mut self.0).0.push((key, value));
    }

    /// If nothing else shares the contents, moves the lists and records among them to `nested`.
    pub fn release(&mut self, nested: &mut Vec<Value<'a>>) {
        if let Some(entries) = Rc::get_mut(&mut self.0) {
            entries.release(nested);
        }
    }
}

impl<'a, Key> Entries<'a, Key> {
    fn release(&mut self, nested: &mut Vec<Value<'a>>) {
        let values = self.0.iter_mut().map(|(_, value)| value);
        let collections = values.filter(|value| matches!(value, Value::List(_) | Value::Record(_)));
        nested.extend(collections.map(std::mem::take));
    }
}

/// It does not recurse, as a loop can nest lists to any depth.
impl<Key> Drop for Entries<'_, Key> {
    fn drop(&mut self) {
        let mut nested = Vec::new();
        self.release(&mut nested);
        while let Some(mut value) = nested.pop() {
            match &mut value {
                Value::List(list) => list.release(&mut nested),
                Value::Record(record) => record.release(&mut nested),
                _ => {}
            }
        }
    }
}

impl<'a, Key> Deref for Computed<'a, Key> {
    type Target = [(Key, Value<'a>)];

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0.0
    }
}

impl<'a, Key> FromIterator<(Key, Value<'a>)> for Computed<'a, Key> {
    fn from_iter<I: IntoIterator<Item = (Key, Value<'a>)>>(entries: I) -> Self {
        Self(Rc::new(Entries(entries.into_iter().collect())))
    }
}

#[cfg(test)]
mod tests {
    use crate::{js, support};

    #[test]
    fn deep_nesting_is_dropped_and_what_is_shared_survives() {
        let shared = support::list([support::list([1.into()])]);
        let wrap = |inner, _| support::list([support::record([("in".into(), inner)])]);
        drop((0..100_000).fold(shared.clone(), wrap));
        assert_eq!(&*js::text(&shared), "1");
    }
}
