//! What a template can do with a place of each shape.
//!
//! Every shape has the same methods, since the derive cannot tell which it is calling:
//!
//! | method | gives |
//! | --- | --- |
//! | `field`, `index` | the member that a name or a computed key leads to |
//! | `entries` | the keys and members, for a loop |
//! | `js_items` | what [`js::items`] does |
//! | `keys` | a value that is right but for the members' own values |
//! | `outline` | a value that is right as to its kind, its truth and a list's length |
//! | `printed` | a value that prints right |

use std::iter;
use std::marker::PhantomData;
use std::ops::Deref;

use serde_json::Value as Json;

use super::Access;
use super::conversion::{Convert, Outline, Print, some_record};
use super::place::{Outcome, Place, Slot};
use crate::data::{Map, Sequence};
use crate::{List, Value, js, support};

/// A slot whose members are not known to Rust.
type Untyped<'a> = Slot<'a, Json>;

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

/// The methods of the shapes that have no fields. `Names` has a field for each name that the
/// template reads, so that the closure compiles; it is never called.
macro_rules! by_key {
    ($item:ty $(where $($bound:tt)+)?) => {
        /// The member called `name`.
        #[inline]
        pub fn field<L, Names: 'a>(
            &self,
            access: Access,
            name: &'a str,
            _: L,
            _: PhantomData<Names>,
            _: impl FnOnce(&'a Names) -> &'a (),
        ) -> Outcome<Slot<'a, $item>>
        $(where $($bound)+)?
        {
            self.index::<L>(access, &name.into())
        }
    };
}

impl<'a, T: Sequence + ?Sized, C> Place<'a, T, AsList, C> {
    /// The member called `name`. No item has a name, so `length` does not take on their type.
    #[inline]
    pub fn field<L, Names: 'a>(
        &self,
        access: Access,
        name: &'a str,
        _: L,
        _: PhantomData<Names>,
        _: impl FnOnce(&'a Names) -> &'a (),
    ) -> Outcome<Untyped<'a>> {
        access.read(&self.keys::<L>()?, &name.into()).map(Slot::Dynamic)
    }

    /// The item at `key`.
    #[inline]
    pub fn index<L>(&self, access: Access, key: &Value<'a>) -> Outcome<Slot<'a, T::Item>> {
        match self.0.data().and_then(|list| list.items().nth(access.position(key)?)) {
            Some(item) => Ok(Slot::Typed(item)),
            None => access.read(&self.keys::<L>()?, key).map(Slot::Dynamic),
        }
    }

    /// The indexes and items.
    #[inline]
    pub fn entries<L>(
        &self,
    ) -> Outcome<impl Iterator<Item = (Value<'a>, Slot<'a, T::Item>)> + use<'a, T, C, L>> {
        let items = if_present(self.0.data().map(T::items));
        Ok((0..).zip(items).map(|(index, item)| (Value::Int(index), Slot::Typed(item))))
    }

    /// The list, or an empty one.
    #[inline]
    pub fn js_items<L>(&self) -> Outcome<Slot<'a, T>> {
        Ok(self.0.data().map_or(Slot::Dynamic(List::default().into()), Slot::Typed))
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
    by_key!(T::Item);

    #[inline]
    fn find(&self, access: Access, key: &Value<'_>) -> Option<&'a T::Item> {
        self.0.data()?.find(&access.name(key)?)
    }

    /// The member at `key`.
    #[inline]
    pub fn index<L>(&self, access: Access, key: &Value<'a>) -> Outcome<Slot<'a, T::Item>> {
        match self.find(access, key) {
            Some(item) => Ok(Slot::Typed(item)),
            None => access.read(&self.outline::<L>()?, key).map(Slot::Dynamic),
        }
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
        Ok(Slot::Dynamic(List::default().into()))
    }

    /// A record with the same names.
    pub fn keys<L>(&self) -> Outcome<Value<'a>> {
        self.0.convert(|map| {
            Ok(Value::Record(map.entries().map(|(name, _)| (name, Value::Null)).collect()))
        })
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
        name: &'a str,
        _: L,
        _: PhantomData<Names>,
        read: impl FnOnce(At<'a, L, T>) -> &'a F,
    ) -> Outcome<Slot<'a, F>> {
        Ok(match &self.0 {
            Slot::Typed(data) => Slot::Typed(read(At(data, PhantomData))),
            Slot::Dynamic(value) => Slot::Dynamic(access.read(value, &name.into())?),
        })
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

impl<'a, T: ?Sized, C> Place<'a, T, AsValue, C> {
    by_key!(Json where C: Convert<T, L>);

    /// The whole value.
    #[inline]
    pub fn outline<L>(&self) -> Outcome<Value<'a>>
    where
        C: Convert<T, L>,
    {
        self.value::<L>()
    }

    /// The whole value.
    #[inline]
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
        impl<'a, T: ?Sized, C> Place<'a, T, $shape, C> {
            /// The member at `key`.
            #[inline]
            pub fn index<L>(&self, access: Access, key: &Value<'a>) -> Outcome<Untyped<'a>>
            where
                C: Convert<T, L>,
            {
                access.read(&self.value::<L>()?, key).map(Slot::Dynamic)
            }

            /// The keys and members.
            #[inline]
            pub fn entries<L>(
                &self) -> Outcome<impl Iterator<Item = (Value<'a>, Untyped<'a>)> + use<'a, T, C, L>>
            where
                C: Convert<T, L>,
            {
                let entries = support::entries(&self.value::<L>()?);
                Ok(entries.map(|(key, item)| (key, Slot::Dynamic(item))))
            }

            /// What [`js::items`] gives.
            #[inline]
            pub fn js_items<L>(&self) -> Outcome<Untyped<'a>>
            where
                C: Convert<T, L>,
            {
                Ok(Slot::Dynamic(js::items(&self.value::<L>()?).into()))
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
