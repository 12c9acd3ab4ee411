//! What a template can do with a place of each shape.
//!
//! Every shape has the same methods, since the derive cannot tell which it is calling:
//!
//! | method | gives |
//! | --- | --- |
//! | `field`, `index` | the member that a name or a computed key leads to |
//! | `members`, `entries` | what a loop runs over, without and with keys |
//! | `js_items` | what [`js::items`] does |
//! | `keys` | a value that is right but for the members' own values |
//! | `outline` | a value that is right as to its kind, its truth and a list's length |
//! | `printed` | a value that prints right |
//!
//! `field` takes a closure that reads a struct's field. The other shapes never call it; they type
//! it against `Names`, which has a field for each name in the template, so that it compiles.

use std::iter;
use std::marker::PhantomData;
use std::ops::Deref;

use serde_json::Value as Json;

use super::Access;
use super::conversion::{Convert, Outline, Print, some_record};
use super::place::{Absent, Outcome, Place, Slot, StandIn};
use crate::data::{Map, Sequence};
use crate::{List, Value, js, php, support};

/// A slot whose type is not known to Rust.
type Untyped<'a> = Slot<'a, Json, Value<'a>>;

/// The shape of a [`Sequence`].
pub struct AsList;
/// The shape of a [`Map`].
pub struct AsMap;
/// The shape of a struct, whose fields are read directly.
pub struct AsStruct;
/// The shape of a string, a number or JSON, whose members are those of its value.
pub struct AsValue;

/// A struct on its way to having a field read. If it has no such field, rustc shows this type,
/// and so the name of `Line`.
pub struct At<'a, Line, T: ?Sized>(&'a T, PhantomData<Line>);

impl<'a, Line, T: ?Sized> Deref for At<'a, Line, T> {
    type Target = &'a T;

    #[inline]
    fn deref(&self) -> &&'a T {
        &self.0
    }
}

/// The items of a collection that may be absent. Unlike `flatten`, it optimizes away.
#[inline]
fn if_present<I: Iterator>(mut items: Option<I>) -> impl Iterator<Item = I::Item> {
    iter::from_fn(move || items.as_mut()?.next())
}

impl<'a, T: Sequence + ?Sized, C> Place<'a, T, AsList, C> {
    /// The member called `name`. No item has a name, so `length` does not take on their type.
    #[inline]
    pub fn field<L, Names: 'a>(
        &self,
        access: Access,
        name: &'a str,
        _: PhantomData<(L, Names)>,
        _: impl FnOnce(&'a Names) -> &'a (),
    ) -> Outcome<Untyped<'a>> {
        access.read(&self.keys::<L>()?, &name.into()).map(Slot::Other)
    }

    /// The item at `key`.
    #[inline]
    pub fn index<L>(&self, access: Access, key: &Value<'a>) -> Outcome<Slot<'a, T::Item>> {
        if let Some(item) = self.0.data().and_then(|list| list.items().nth(access.position(key)?)) {
            return Ok(Slot::Typed(item));
        }
        match access.read(&self.keys::<L>()?, key)? {
            Value::Int(length) => Ok(Slot::Other(Absent::Length(length))),
            _ => access.nothing(),
        }
    }

    /// The items.
    #[inline]
    pub fn members<L>(
        &self,
    ) -> Outcome<impl Iterator<Item = Slot<'a, T::Item>> + use<'a, T, C, L>> {
        Ok(if_present(self.0.data().map(T::items)).map(Slot::Typed))
    }

    /// The indexes and items.
    #[inline]
    pub fn entries<L>(
        &self,
    ) -> Outcome<impl Iterator<Item = (Value<'a>, Slot<'a, T::Item>)> + use<'a, T, C, L>> {
        Ok(self.members::<L>()?.zip(0..).map(|(item, index)| (Value::Int(index), item)))
    }

    /// The list, or an empty one.
    #[inline]
    pub fn js_items<L>(&self) -> Outcome<Slot<'a, T>> {
        Ok(self.0.data().map_or(Slot::Other(Absent::NoItems), Slot::Typed))
    }

    /// A list of the same length.
    #[inline]
    pub fn keys<L>(&self) -> Outcome<Value<'a>> {
        self.0.convert(|list| Ok(List::blank(list.items().len()).into()))
    }

    /// A list of the same length.
    #[inline]
    pub fn outline<L>(&self) -> Outcome<Value<'a>> {
        self.keys::<L>()
    }

    /// The whole list, since JavaScript prints the items.
    #[inline]
    pub fn printed<L>(&self) -> Outcome<Value<'a>>
    where
        C: Convert<T, L>,
    {
        self.value::<L>()
    }
}

impl<'a, T: Map, C> Place<'a, T, AsMap, C> {
    /// The member called `name`.
    #[inline]
    pub fn field<L, Names: 'a>(
        &self,
        access: Access,
        name: &'a str,
        _: PhantomData<(L, Names)>,
        _: impl FnOnce(&'a Names) -> &'a (),
    ) -> Outcome<Slot<'a, T::Item>> {
        self.index::<L>(access, &name.into())
    }

    /// The member at `key`.
    #[inline]
    pub fn index<L>(&self, access: Access, key: &Value<'a>) -> Outcome<Slot<'a, T::Item>> {
        match self.0.data().and_then(|map| map.find(&access.name(key)?)) {
            Some(item) => Ok(Slot::Typed(item)),
            None => access.nothing(),
        }
    }

    /// The members.
    #[inline]
    pub fn members<L>(
        &self,
    ) -> Outcome<impl Iterator<Item = Slot<'a, T::Item>> + use<'a, T, C, L>> {
        Ok(self.entries::<L>()?.map(|(_, item)| item))
    }

    /// The names and members.
    #[inline]
    pub fn entries<L>(
        &self,
    ) -> Outcome<impl Iterator<Item = (Value<'a>, Slot<'a, T::Item>)> + use<'a, T, C, L>> {
        let entries = if_present(self.0.data().map(T::entries));
        Ok(entries.map(|(name, item)| (name.into(), Slot::Typed(item))))
    }

    /// The empty list.
    #[inline]
    pub fn js_items<L>(&self) -> Outcome<Untyped<'a>> {
        Ok(Slot::Other(Absent::NoItems.into()))
    }

    /// A record with the same names.
    pub fn keys<L>(&self) -> Outcome<Value<'a>> {
        let blank = |(name, _)| (name, Value::Null);
        self.0.convert(|map| Ok(Value::Record(map.entries().map(blank).collect())))
    }

    /// Any record.
    #[inline]
    pub fn outline<L>(&self) -> Outcome<Value<'a>> {
        self.0.convert(|_| Ok(some_record()))
    }

    /// Any record, since all print alike.
    #[inline]
    pub fn printed<L>(&self) -> Outcome<Value<'a>> {
        self.outline::<L>()
    }
}

impl<'a, T: ?Sized, C> Place<'a, T, AsStruct, C> {
    /// The field that `read` reads.
    #[inline]
    pub fn field<L, Names, F: ?Sized>(
        &self,
        access: Access,
        _: &str,
        _: PhantomData<(L, Names)>,
        read: impl FnOnce(At<'a, L, T>) -> &'a F,
    ) -> Outcome<Slot<'a, F>> {
        match self.0.data() {
            Some(data) => Ok(Slot::Typed(read(At(data, PhantomData)))),
            None => access.nothing(),
        }
    }

    /// Any record, unless the type converts to something else.
    #[inline]
    pub fn outline<L>(&self) -> Outcome<Value<'a>>
    where
        C: Outline<T>,
    {
        self.0.convert(C::outline)
    }

    /// The outline, since all records print alike.
    #[inline]
    pub fn printed<L>(&self) -> Outcome<Value<'a>>
    where
        C: Print<T, L>,
    {
        self.outline::<L>()
    }
}

impl<'a, T: ?Sized, C, O: StandIn<'a>> Place<'a, T, AsValue, C, O> {
    /// The member called `name`.
    #[inline]
    pub fn field<L, Names: 'a>(
        &self,
        access: Access,
        name: &'a str,
        _: PhantomData<(L, Names)>,
        _: impl FnOnce(&'a Names) -> &'a (),
    ) -> Outcome<Untyped<'a>>
    where
        C: Convert<T, L>,
    {
        self.index::<L>(access, &name.into())
    }

    /// The whole value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn outline<L>(&self) -> Outcome<Value<'a>>
    where
        C: Convert<T, L>,
    {
        self.value::<L>()
    }

    /// The whole value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn printed<L>(&self) -> Outcome<Value<'a>>
    where
        C: Convert<T, L>,
    {
        self.value::<L>()
    }
}

/// What only the whole value can answer.
macro_rules! by_value {
    ($($shape:ty),*) => {$(
        impl<'a, T: ?Sized, C, O: StandIn<'a>> Place<'a, T, $shape, C, O> {
            /// The member at `key`.
            #[inline]
            pub fn index<L>(&self, access: Access, key: &Value<'a>) -> Outcome<Untyped<'a>>
            where
                C: Convert<T, L>,
            {
                access.read(&self.value::<L>()?, key).map(Slot::Other)
            }

            /// The members.
            #[inline]
            pub fn members<L>(
                &self,
            ) -> Outcome<impl Iterator<Item = Untyped<'a>> + use<'a, T, C, O, L>>
            where
                C: Convert<T, L>,
            {
                Ok(php::values(&self.value::<L>()?).into_iter().map(Slot::Other))
            }

            /// The keys and members.
            #[inline]
            pub fn entries<L>(
                &self,
            ) -> Outcome<impl Iterator<Item = (Value<'a>, Untyped<'a>)> + use<'a, T, C, O, L>>
            where
                C: Convert<T, L>,
            {
                let entries = support::entries(&self.value::<L>()?);
                Ok(entries.map(|(key, item)| (key, Slot::Other(item))))
            }

            /// What [`js::items`] gives.
            #[inline]
            pub fn js_items<L>(&self) -> Outcome<Untyped<'a>>
            where
                C: Convert<T, L>,
            {
                Ok(Slot::Other(js::items(&self.value::<L>()?).into()))
            }

            /// The whole value.
            #[inline]
            pub fn keys<L>(&self) -> Outcome<Value<'a>>
            where
                C: Convert<T, L>,
            {
                self.value::<L>()
            }
        }
    )*};
}
by_value!(AsStruct, AsValue);
