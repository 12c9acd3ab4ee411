//! The Rust maps, which are records.

use std::borrow::{Borrow, Cow};
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, Hash};
use std::rc::Rc;
use std::sync::Arc;

use super::{Data, for_each_pointer};
use crate::value::Members;
use crate::{Record, Text, Value};

/// A record whose members may be of any one type.
pub trait Map {
    /// The type of the members.
    type Item;

    /// The member called `name`.
    fn find(&self, name: &str) -> Option<&Self::Item>;

    /// The names and members, in the map's own order.
    fn entries(&self) -> impl Iterator<Item = (Text<'_>, &Self::Item)>;
}

/// A map's key, which JSON spells as a string.
pub trait Key: Borrow<Self::Borrowed> + Hash + Ord {
    type Borrowed: Hash + Ord + ?Sized;

    fn name(&self) -> Text<'_>;

    /// Calls `find` with the key that is spelt `name`, if there is one.
    fn look_up<R>(name: &str, find: impl FnOnce(&Self::Borrowed) -> Option<R>) -> Option<R>;
}

macro_rules! string_keys {
    ($($key:ty),*) => {$(
        impl Key for $key {
            type Borrowed = str;

            fn name(&self) -> Text<'_> {
                Text::from(&**self)
            }

            fn look_up<R>(name: &str, find: impl FnOnce(&str) -> Option<R>) -> Option<R> {
                find(name)
            }
        }
    )*};
}
string_keys!(String, &str, Box<str>, Rc<str>, Arc<str>, Cow<'_, str>);

macro_rules! spelt_keys {
    ($($key:ty),*) => {$(
        impl Key for $key {
            type Borrowed = Self;

            fn name(&self) -> Text<'_> {
                self.to_string().into()
            }

            fn look_up<R>(name: &str, find: impl FnOnce(&Self) -> Option<R>) -> Option<R> {
                // `01` and `+1` parse too, but are other names.
                find(&name.parse().ok().filter(|key: &Self| *key.name() == *name)?)
            }
        }
    )*};
}
spelt_keys!(bool, char, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

macro_rules! maps {
    ($($map:ident<K, V $(, $hasher:ident)?>),*) => {$(
        impl<K: Key, V $(, $hasher: BuildHasher)?> Map for $map<K, V $(, $hasher)?> {
            type Item = V;

            fn find(&self, name: &str) -> Option<&V> {
                K::look_up(name, |key| self.get(key))
            }

            fn entries(&self) -> impl Iterator<Item = (Text<'_>, &V)> {
                self.iter().map(|(key, item)| (key.name(), item))
            }
        }

        impl<K: Key, V: Data $(, $hasher: BuildHasher)?> Members for $map<K, V $(, $hasher)?> {
            fn count(&self) -> usize {
                self.len()
            }

            fn member(&self, name: &str) -> Option<Value<'_>> {
                self.find(name).map(V::to_value)
            }

            fn members(&self) -> Vec<(Text<'_>, Value<'_>)> {
                self.entries().map(|(name, item)| (name, item.to_value())).collect()
            }
        }

        impl<K: Key, V: Data $(, $hasher: BuildHasher)?> Data for $map<K, V $(, $hasher)?> {
            fn to_value(&self) -> Value<'_> {
                Record::typed(self).into()
            }
        }
    )*};
}
maps!(BTreeMap<K, V>, HashMap<K, V, S>);

macro_rules! pointer {
    ($pointer:ty $(, $($bound:tt)+)?) => {
        impl<M: Map> Map for $pointer $(where $($bound)+)? {
            type Item = M::Item;

            fn find(&self, name: &str) -> Option<&M::Item> {
                M::find(self, name)
            }

            fn entries(&self) -> impl Iterator<Item = (Text<'_>, &M::Item)> {
                M::entries(self)
            }
        }
    };
}
for_each_pointer!(pointer, M);
