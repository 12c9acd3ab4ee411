//! A record value: members by name, in the order they were written.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use serde_json::{Map, Value as Json};

use super::computed::Computed;
use super::{Identity, Text, Value};

/// Up to this many members, comparing each key is faster than hashing one.
const SCANNED_MEMBERS: usize = 16;

/// The member called `name`. Inlined, the scan compares with a constant and needs no call.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn find_member<'a>(members: &'a Map<String, Json>, name: &str) -> Option<&'a Json> {
    if members.len() > SCANNED_MEMBERS {
        return find_by_hash(members, name);
    }
    for (key, member) in members {
        if key == name {
            return Some(member);
        }
    }
    None
}

#[cold]
#[inline(never)]
fn find_by_hash<'a>(members: &'a Map<String, Json>, name: &str) -> Option<&'a Json> {
    members.get(name)
}

/// A record, borrowed from the data or computed.
#[derive(Clone)]
pub struct Record<'a>(Storage<'a>);

#[derive(Clone)]
enum Storage<'a> {
    Json(&'a Map<String, Json>),
    Computed(Computed<'a, Text<'a>>),
    Typed(&'a dyn Members),
}

/// A Rust struct or map, whose members become values only as they are read.
pub trait Members {
    /// The number of members.
    fn count(&self) -> usize;

    /// The member called `name`.
    fn member(&self, name: &str) -> Option<Value<'_>>;

    /// The names and values, in order.
    fn members(&self) -> Vec<(Text<'_>, Value<'_>)>;

    /// What tells it from a record that is merely alike.
    fn identity(&self) -> Identity {
        Identity::of(self)
    }
}

impl<'a> Record<'a> {
    #[doc(hidden)]
    #[inline]
    pub fn typed(members: &'a dyn Members) -> Self {
        Self(Storage::Typed(members))
    }

    /// Stands in for a record whose members do not matter.
    #[inline]
    pub(crate) fn blank() -> Self {
        static EMPTY: BTreeMap<String, ()> = BTreeMap::new();
        Self::typed(&EMPTY)
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        match &self.0 {
            Storage::Json(members) => members.len(),
            Storage::Computed(members) => members.len(),
            Storage::Typed(members) => members.count(),
        }
    }

    /// Whether there are no members.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The member called `name`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self, name: &str) -> Option<Value<'a>> {
        match &self.0 {
            Storage::Json(members) => find_member(members, name).map(Value::from),
            _ => self.look_up(name),
        }
    }

    fn look_up(&self, name: &str) -> Option<Value<'a>> {
        match &self.0 {
            Storage::Json(members) => members.get(name).map(Value::from),
            Storage::Computed(members) => {
                members.iter().find(|(key, _)| key.as_str() == name).map(|(_, value)| value.clone())
            }
            Storage::Typed(members) => members.member(name),
        }
    }

    /// The names and values, in order.
    pub fn iter(&self) -> impl Iterator<Item = (Text<'a>, Value<'a>)> {
        let (json, computed, typed) = match &self.0 {
            Storage::Json(members) => (Some(members.iter()), &[][..], Vec::new()),
            Storage::Computed(members) => (None, &members[..], Vec::new()),
            Storage::Typed(members) => (None, &[][..], members.members()),
        };
        let json =
            json.into_iter().flatten().map(|(key, value)| (key.as_str().into(), value.into()));
        json.chain(computed.iter().cloned()).chain(typed)
    }

    /// Whether a template built it, so that finding a member means going through them all.
    #[doc(hidden)]
    #[inline]
    pub fn is_computed(&self) -> bool {
        self.computed().is_some()
    }

    #[inline]
    pub(super) fn computed(&self) -> Option<&Computed<'a, Text<'a>>> {
        if let Storage::Computed(members) = &self.0 { Some(members) } else { None }
    }

    pub(super) fn release(&mut self, nested: &mut Vec<Value<'a>>) {
        if let Storage::Computed(contents) = &mut self.0 {
            contents.release(nested);
        }
    }

    /// Whether both are one record, and not merely alike.
    pub fn is_same(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Storage::Json(left), Storage::Json(right)) => std::ptr::eq(*left, *right),
            (Storage::Computed(left), Storage::Computed(right)) => left.is_same(right),
            (Storage::Typed(left), Storage::Typed(right)) => left.identity() == right.identity(),
            _ => false,
        }
    }
}

impl fmt::Debug for Record<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

impl<'a> From<&'a Map<String, Json>> for Record<'a> {
    #[inline]
    fn from(members: &'a Map<String, Json>) -> Self {
        Self(Storage::Json(members))
    }
}

/// A repeated name keeps its first place and takes its last value.
impl<'a> FromIterator<(Text<'a>, Value<'a>)> for Record<'a> {
    fn from_iter<I: IntoIterator<Item = (Text<'a>, Value<'a>)>>(entries: I) -> Self {
        let mut members: Vec<(Text<'a>, Value<'a>)> = Vec::new();
        let mut places = HashMap::new();
        for (key, value) in entries {
            let place = *places.entry(key.to_string()).or_insert(members.len());
            match members.get_mut(place) {
                Some(member) => member.1 = value,
                None => members.push((key, value)),
            }
        }
        Self(Storage::Computed(members.into_iter().collect()))
    }
}
