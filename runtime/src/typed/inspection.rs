//! Finds out, while the template's crate is compiled, what kind of type a slot holds.
//!
//! Method lookup tries `&&probe` before `&probe` before `probe`, and skips an impl whose bounds do
//! not hold. So of the impls that fit a type, the one on the most references wins.

use std::fmt::Display;
use std::marker::PhantomData;

use serde_core::Serialize;

use super::conversion::{ByData, BySerde, Displayed, Plain};
use super::place::{Absent, Slot};
use super::shapes::{AsList, AsMap, AsStruct, AsValue};
use crate::Data;
use crate::data::{Map, Sequence, for_each_pointer};

/// The [`Place`](super::Place) of a [`Slot`].
#[doc(hidden)]
#[macro_export]
macro_rules! __inspect {
    ($slot:expr) => {{
        use $crate::typed::choices::*;
        let slot = $slot;
        let slot = (&&slot.probe()).layer().peel(slot);
        let slot = (&&slot.probe()).layer().peel(slot);
        let probe = slot.probe();
        slot.place((&&&&&&probe).shape(), (&&&&probe).conversion())
    }};
}

/// Stands for the type `T` in a method call.
pub struct Probe<T: ?Sized>(pub(super) PhantomData<T>);

/// A struct with `#[derive(Data)]`, whose fields are read directly all the same.
pub trait Derived {}

/// An `Option`, or a pointer to one.
pub trait Optional {
    type Content;

    fn content(&self) -> Option<&Self::Content>;
}

impl<T> Optional for Option<T> {
    type Content = T;

    #[inline]
    fn content(&self) -> Option<&T> {
        self.as_ref()
    }
}

macro_rules! pointer {
    ($pointer:ty $(, $($bound:tt)+)?) => {
        impl<T: Derived> Derived for $pointer $(where $($bound)+)? {}

        impl<T: Optional> Optional for $pointer $(where $($bound)+)? {
            type Content = T::Content;

            #[inline]
            fn content(&self) -> Option<&T::Content> {
                T::content(self)
            }
        }
    };
}
for_each_pointer!(pointer, T);

/// The type has an `Option` around it.
pub struct Wrapped;
/// It has none.
pub struct Bare;

impl Wrapped {
    #[inline]
    pub fn peel<'a, T: Optional>(self, slot: Slot<'a, T>) -> Slot<'a, T::Content> {
        match slot {
            Slot::Typed(option) => option.content().map_or(Slot::Other(Absent::Null), Slot::Typed),
            Slot::Other(absent) => Slot::Other(absent),
        }
    }
}

impl Bare {
    #[inline]
    pub fn peel<S>(self, slot: S) -> S {
        slot
    }
}

pub(super) mod choices {
    use super::*;

    macro_rules! choices {
        ($($choice:ident: $receiver:ty $(where $bound:ident)? => $method:ident = $answer:ident;)*) => {$(
            #[doc = concat!("Answers `", stringify!($method), "` with `", stringify!($answer), "`.")]
            pub trait $choice {
                /// The answer, whose type is all that matters.
                #[inline]
                fn $method(&self) -> $answer {
                    $answer
                }
            }

            impl<T: ?Sized $(+ $bound)?> $choice for $receiver {}
        )*};
    }

    choices! {
        OptionLayer: &Probe<T> where Optional => layer = Wrapped;
        NoLayer: Probe<T> => layer = Bare;

        SequenceShape: &&&&&Probe<T> where Sequence => shape = AsList;
        MapShape: &&&&Probe<T> where Map => shape = AsMap;
        DerivedShape: &&&Probe<T> where Derived => shape = AsStruct;
        DataShape: &&Probe<T> where Data => shape = AsValue;
        OptionShape: &Probe<T> where Optional => shape = AsValue;
        OtherShape: Probe<T> => shape = AsStruct;

        DataConversion: &&&Probe<T> where Data => conversion = ByData;
        SerdeConversion: &&Probe<T> where Serialize => conversion = BySerde;
        DisplayConversion: &Probe<T> where Display => conversion = Displayed;
        NoConversion: Probe<T> => conversion = Plain;
    }
}
