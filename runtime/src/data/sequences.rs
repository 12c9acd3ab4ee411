//! The Rust types that are lists.

use std::collections::{BTreeSet, HashSet, VecDeque};

use super::{Data, for_each_pointer};
use crate::value::Items;
use crate::{List, Value};

/// A list whose items may be of any type.
pub trait Sequence {
    /// The type of the items.
    type Item;

    /// The items, in order.
    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;
}

macro_rules! sequences {
    ($([$($generics:tt)*] $sequence:ty;)*) => {$(
        impl<$($generics)*> Sequence for $sequence {
            type Item = T;

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }
        }
    )*};
}

sequences! {
    [T] [T];
    [T, const N: usize] [T; N];
    [T] Vec<T>;
    [T] VecDeque<T>;
    [T] BTreeSet<T>;
    [T, S] HashSet<T, S>;
}

macro_rules! pointer {
    ($pointer:ty $(, $($bound:tt)+)?) => {
        impl<S: Sequence + ?Sized> Sequence for $pointer $(where $($bound)+)? {
            type Item = S::Item;

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &S::Item> {
                S::items(self)
            }
        }
    };
}
for_each_pointer!(pointer, S);

impl<S: Sequence<Item: Data>> Items for S {
    fn count(&self) -> usize {
        self.items().len()
    }

    fn item(&self, index: usize) -> Option<Value<'_>> {
        self.items().nth(index).map(Data::to_value)
    }
}

macro_rules! borrowed {
    ($sequence:ty $(, $($bound:tt)+)?) => {
        impl<T: Data> Data for $sequence $(where $($bound)+)? {
            #[inline]
            fn to_value(&self) -> Value<'_> {
                List::typed(self).into()
            }
        }
    };
}
borrowed!(Vec<T>);
borrowed!(VecDeque<T>);
// A slice cannot be a trait object, but the pointer to it can.
for_each_pointer!(borrowed, [T]);

impl<T: Data, const N: usize> Data for [T; N] {
    fn to_value(&self) -> Value<'_> {
        List::typed(self).into()
    }
}

/// A set is listed at once, since it cannot be indexed.
impl<T: Data> Data for BTreeSet<T> {
    fn to_value(&self) -> Value<'_> {
        Value::List(self.iter().map(T::to_value).collect())
    }
}

impl<T: Data, S> Data for HashSet<T, S> {
    fn to_value(&self) -> Value<'_> {
        Value::List(self.iter().map(T::to_value).collect())
    }
}

macro_rules! tuples {
    ($(($($item:ident $index:tt),+))*) => {$(
        impl<$($item: Data),+> Data for ($($item,)+) {
            fn to_value(&self) -> Value<'_> {
                crate::support::list([$(self.$index.to_value()),+])
            }
        }
    )*};
}

tuples! {
    (A 0)
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
}
