//! A piece of Rust data, as a template holds it.

use std::marker::PhantomData;

use super::Probe;
use super::conversion::Convert;
use crate::value::Identity;
use crate::{Fault, Value, js};

pub(super) type Outcome<T> = Result<T, Fault>;

/// Rust data, or the value that stands where there is none.
pub enum Slot<'a, T: ?Sized> {
    /// The data.
    Typed(&'a T),
    /// In a slot of JSON, any value. In others, one that holds nothing: null for `None`, a
    /// missing value, a list's length, the empty list.
    Dynamic(Value<'a>),
}

impl<'a, T: ?Sized> Slot<'a, T> {
    /// Stands for `T` while it is inspected.
    #[inline]
    pub fn probe(&self) -> Probe<T> {
        Probe(PhantomData)
    }

    /// The slot, with what inspection found.
    #[inline]
    pub fn place<Shape, Conversion>(
        self,
        _: Shape,
        _: Conversion,
    ) -> Place<'a, T, Shape, Conversion> {
        Place(self, PhantomData)
    }

    #[inline]
    pub(super) fn data(&self) -> Option<&'a T> {
        match self {
            Self::Typed(data) => Some(data),
            Self::Dynamic(_) => None,
        }
    }

    #[inline]
    pub(super) fn convert(
        &self,
        typed: impl FnOnce(&'a T) -> Outcome<Value<'a>>,
    ) -> Outcome<Value<'a>> {
        match self {
            Self::Typed(data) => typed(data),
            Self::Dynamic(value) => Ok(value.clone()),
        }
    }
}

impl<T: ?Sized> Clone for Slot<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Typed(data) => Self::Typed(data),
            Self::Dynamic(value) => Self::Dynamic(value.clone()),
        }
    }
}

/// A slot whose type has been inspected.
pub struct Place<'a, T: ?Sized, Shape, Conversion>(
    pub(super) Slot<'a, T>,
    PhantomData<(Shape, Conversion)>,
);

impl<'a, T: ?Sized, S, C> Place<'a, T, S, C> {
    /// The same place, for another variable to hold.
    #[inline]
    pub fn copy(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }

    /// The whole value.
    #[inline]
    pub fn value<L>(&self) -> Outcome<Value<'a>>
    where
        C: Convert<T, L>,
    {
        self.0.convert(C::value)
    }

    /// Whether both are the same data, which copies of it would not show.
    #[inline]
    pub fn is<U: ?Sized, R, D>(&self, other: &Place<'_, U, R, D>) -> bool {
        self.0
            .data()
            .is_some_and(|data| other.0.data().map(Identity::of) == Some(Identity::of(data)))
    }

    /// What [`js::require`] does.
    #[inline]
    pub fn js_require(&self, message: &Value<'a>) -> Outcome<Self> {
        if let Slot::Dynamic(value) = &self.0 {
            js::require(value, message)?;
        }
        Ok(self.copy())
    }
}
