//! A piece of Rust data, as a template holds it.

use std::marker::PhantomData;

use super::Probe;
use super::conversion::Convert;
use crate::value::Identity;
use crate::{Fault, List, Value, js};

pub(super) type Outcome<T> = Result<T, Fault>;

/// Rust data, or what stands where there is none.
pub enum Slot<'a, T: ?Sized, Other = Absent> {
    /// The data.
    Typed(&'a T),
    /// An `Absent`, or where Rust does not know the members' type, any [`Value`].
    Other(Other),
}

/// What a template can come to in place of Rust data. Unlike a [`Value`] it needs no dropping,
/// which lets a slot optimize down to a reference.
#[derive(Clone, Copy)]
pub enum Absent {
    Missing,
    Null,
    /// JavaScript's `list[key]`, where the key turns out to be `length`.
    Length(i64),
    /// What JavaScript loops over in place of a list that is not there.
    NoItems,
}

impl From<Absent> for Value<'_> {
    #[inline]
    fn from(absent: Absent) -> Self {
        match absent {
            Absent::Missing => Self::Missing,
            Absent::Null => Self::Null,
            Absent::Length(length) => Self::Int(length),
            Absent::NoItems => List::default().into(),
        }
    }
}

/// What a slot holds instead of data.
pub trait StandIn<'a>: Clone + Into<Value<'a>> {}
impl<'a, T: Clone + Into<Value<'a>>> StandIn<'a> for T {}

impl<'a, T: ?Sized> Slot<'a, T> {
    /// The slot of the struct that a template is derived for.
    #[inline]
    pub fn new(data: &'a T) -> Self {
        Self::Typed(data)
    }
}

impl<'a, T: ?Sized, O: StandIn<'a>> Slot<'a, T, O> {
    /// Stands for `T` while it is inspected.
    #[inline]
    pub fn probe(&self) -> Probe<T> {
        Probe(PhantomData)
    }

    /// The slot, with what inspection found.
    #[inline]
    pub fn place<S, C>(self, _shape: S, _conversion: C) -> Place<'a, T, S, C, O> {
        Place(self, PhantomData)
    }

    #[inline]
    pub(super) fn data(&self) -> Option<&'a T> {
        match self {
            Self::Typed(data) => Some(data),
            Self::Other(_) => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn convert(
        &self,
        typed: impl FnOnce(&'a T) -> Outcome<Value<'a>>,
    ) -> Outcome<Value<'a>> {
        match self {
            Self::Typed(data) => typed(data),
            Self::Other(other) => Ok(other.clone().into()),
        }
    }
}

/// A slot whose type has been inspected.
pub struct Place<'a, T: ?Sized, Shape, Conversion, Other = Absent>(
    pub(super) Slot<'a, T, Other>,
    PhantomData<(Shape, Conversion)>,
);

impl<'a, T: ?Sized, S, C, O: StandIn<'a>> Place<'a, T, S, C, O> {
    /// The same place, for another variable to hold.
    #[inline]
    pub fn copy(&self) -> Self {
        let slot = match &self.0 {
            Slot::Typed(data) => Slot::Typed(*data),
            Slot::Other(other) => Slot::Other(other.clone()),
        };
        Self(slot, PhantomData)
    }

    /// The whole value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value<L>(&self) -> Outcome<Value<'a>>
    where
        C: Convert<T, L>,
    {
        self.0.convert(C::value)
    }

    /// Where the data is, which a copy of it would not show.
    #[inline]
    fn identity(&self) -> Option<Identity> {
        self.0.data().map(Identity::of)
    }

    /// Whether both are the same data.
    #[inline]
    pub fn is<'b, U: ?Sized, R, D, P: StandIn<'b>>(&self, other: &Place<'b, U, R, D, P>) -> bool {
        self.identity().is_some_and(|identity| other.identity() == Some(identity))
    }

    /// What [`js::require`] does.
    #[inline]
    pub fn js_require(&self, message: &Value<'a>) -> Outcome<Self> {
        if let Slot::Other(other) = &self.0 {
            js::require(&other.clone().into(), message)?;
        }
        Ok(self.copy())
    }
}
