//! Sets and maps that keep their order and need only equality of their keys, which may be reals.

use std::ops::Deref;

/// Distinct items, in the order they were added. It derefs to a slice of them.
#[derive(Clone, Debug)]
pub struct Set<T>(Vec<T>);

/// Keys and values, in the order the keys were added. It derefs to a slice of pairs.
#[derive(Clone, Debug)]
pub struct Map<K, V>(Vec<(K, V)>);

impl<T: PartialEq> Set<T> {
    /// The set with `item` too.
    #[must_use]
    pub fn with(mut self, item: T) -> Self {
        if !self.0.contains(&item) {
            self.0.push(item);
        }
        self
    }
}

impl<K: PartialEq, V> Map<K, V> {
    /// The map with `value` for `key`, which keeps its place if it had one.
    #[must_use]
    pub fn with(mut self, key: K, value: V) -> Self {
        match self.0.iter_mut().find(|(known, _)| *known == key) {
            Some(entry) => entry.1 = value,
            None => self.0.push((key, value)),
        }
        self
    }

    /// The value for `key`.
    pub fn value<Q: ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: PartialEq<Q>,
    {
        self.0.iter().find(|(known, _)| known == key).map(|(_, value)| value)
    }
}

impl<T: PartialEq> FromIterator<T> for Set<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        items.into_iter().fold(Self(Vec::new()), Self::with)
    }
}

impl<K: PartialEq, V> FromIterator<(K, V)> for Map<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        entries.into_iter().fold(Self(Vec::new()), |map, (key, value)| map.with(key, value))
    }
}

impl<T> Deref for Set<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<K, V> Deref for Map<K, V> {
    type Target = [(K, V)];

    fn deref(&self) -> &[(K, V)] {
        &self.0
    }
}

fn equal_in_any_order<T: PartialEq>(left: &[T], right: &[T]) -> bool {
    left.len() == right.len() && left.iter().all(|item| right.contains(item))
}

impl<T: PartialEq> PartialEq for Set<T> {
    fn eq(&self, other: &Self) -> bool {
        equal_in_any_order(self, other)
    }
}

impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        equal_in_any_order(self, other)
    }
}
