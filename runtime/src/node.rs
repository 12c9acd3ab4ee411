//! A place in JSON data, as a generated module holds it.
//!
//! A path such as `order.customer.name` is most of what a template computes. As a [`Value`], each
//! step of it would be built and then dropped; as a [`Node`] it is a pointer.

use std::iter::Enumerate;
use std::{slice, vec};

use serde_json::{Value as Json, map};

use crate::value::find_member;
use crate::{Fault, Text, Value};

/// What following names and loops from JSON data can come to.
///
/// Its methods that take a name are for those that only a record can have: not `length`, and not
/// the spelling of an index.
#[derive(Clone, Copy, Debug)]
pub enum Node<'a> {
    /// A part of the data.
    Json(&'a Json),
    /// JavaScript's absent member.
    Missing,
    /// One UTF-16 unit of a string that JavaScript loops over.
    Unit(u16),
}

static NULL: Json = Json::Null;

impl<'a> Node<'a> {
    /// The node as a value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(self) -> Value<'a> {
        match self {
            Self::Json(json) => json.into(),
            Self::Missing => Value::Missing,
            Self::Unit(unit) => Value::Text(Text::from_utf16(&[unit])),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(self, name: &str) -> Option<&'a Json> {
        match self {
            Self::Json(Json::Object(members)) => find_member(members, name),
            _ => None,
        }
    }

    /// What [`js::field`](crate::js::field) gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn js_field(self, name: &str) -> Self {
        self.find(name).map_or(Self::Missing, Self::Json)
    }

    /// What [`php::field`](crate::php::field) gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn php_field(self, name: &str) -> Self {
        Self::Json(self.find(name).unwrap_or(&NULL))
    }

    /// What [`js::require`](crate::js::require) gives.
    #[inline]
    pub fn js_require(self, message: &'static str) -> Result<Self, Fault> {
        if let Self::Missing = self { Err(Fault::new(message)) } else { Ok(self) }
    }

    /// What [`php::require`](crate::php::require) gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn php_require(self, name: &str, message: &'static str) -> Result<Self, Fault> {
        self.find(name).map(Self::Json).ok_or_else(|| Fault::new(message))
    }

    /// What [`js::items`](crate::js::items) gives.
    #[inline]
    pub fn js_items(self) -> impl Iterator<Item = Self> {
        match self {
            Self::Json(Json::Array(items)) => JsItems { items: items.iter(), units: None },
            _ => JsItems { items: [].iter(), units: self.units() },
        }
    }

    #[cold]
    fn units(self) -> Option<Box<vec::IntoIter<u16>>> {
        let units = match self {
            Self::Json(Json::String(text)) => text.encode_utf16().collect(),
            Self::Unit(unit) => vec![unit],
            _ => return None,
        };
        Some(Box::new(units.into_iter()))
    }

    /// What [`php::values`](crate::php::values) gives.
    #[inline]
    pub fn members(self) -> impl Iterator<Item = Self> {
        self.keyed().map(|(_, member)| Self::Json(member))
    }

    /// What [`entries`](crate::support::entries) gives.
    #[inline]
    pub fn entries(self) -> impl Iterator<Item = (Value<'a>, Self)> {
        self.keyed().map(|(key, member)| (key.value(), Self::Json(member)))
    }

    #[inline]
    fn keyed(self) -> Keyed<'a> {
        let (items, members) = match self {
            Self::Json(Json::Array(items)) => (&items[..], None),
            Self::Json(Json::Object(members)) => (&[][..], Some(members.iter())),
            _ => (&[][..], None),
        };
        Keyed { items: items.iter().enumerate(), members }
    }
}

/// A list's items or a string's units.
struct JsItems<'a> {
    items: slice::Iter<'a, Json>,
    /// Boxed, so that the rare loop over a string takes no registers from the others.
    units: Option<Box<vec::IntoIter<u16>>>,
}

impl<'a> Iterator for JsItems<'a> {
    type Item = Node<'a>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Node<'a>> {
        match self.items.next() {
            Some(item) => Some(Node::Json(item)),
            None => self.units.as_mut()?.next().map(Node::Unit),
        }
    }
}

enum Key<'a> {
    Index(usize),
    Name(&'a str),
}

impl<'a> Key<'a> {
    #[inline]
    fn value(self) -> Value<'a> {
        match self {
            Self::Index(index) => Value::Int(index as i64),
            Self::Name(name) => name.into(),
        }
    }
}

/// A list's items or a record's members.
struct Keyed<'a> {
    items: Enumerate<slice::Iter<'a, Json>>,
    members: Option<map::Iter<'a>>,
}

impl<'a> Iterator for Keyed<'a> {
    type Item = (Key<'a>, &'a Json);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        match self.items.next() {
            Some((index, item)) => Some((Key::Index(index), item)),
            None => self.members.as_mut()?.next().map(|(name, member)| (Key::Name(name), member)),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fmt::Debug;

    use serde_json::json;

    use super::*;
    use crate::{js, php, support};

    fn assert_alike(left: impl Debug, right: impl Debug) {
        let shown = |value: &dyn Debug| format!("{value:?}");
        assert_eq!(shown(&left), shown(&right));
    }

    #[test]
    fn each_method_agrees_with_its_operation() {
        let wide: Json = ('a'..='z').map(|name| (name.to_string(), json!([name]))).collect();
        let data =
            json!([null, true, 1, 0.5, "", "a😀", [], [1, "a"], {}, {"b": 1, "a": null}, wide]);
        let parts = data.as_array().unwrap().iter().map(Node::Json);
        for node in parts.chain([Node::Missing, Node::Unit(0x61), Node::Unit(0xD83D)]) {
            let (value, message) = (node.value(), Value::from("absent"));
            for name in ["a", "b", "z", "other"] {
                assert_alike(node.js_field(name).value(), js::field(&value, name));
                assert_alike(node.php_field(name).value(), php::field(&value, name));
                assert_alike(
                    node.php_require(name, "absent").map(Node::value),
                    php::require(&value, &name.into(), &message),
                );
            }
            assert_alike(node.js_require("absent").map(Node::value), js::require(&value, &message));
            assert_alike(Vec::from_iter(node.js_items().map(Node::value)), js::items(&value));
            assert_alike(Vec::from_iter(node.members().map(Node::value)), php::values(&value));
            assert_alike(
                Vec::from_iter(node.entries().map(|(key, member)| (key, member.value()))),
                Vec::from_iter(support::entries(&value)),
            );
        }
    }
}
