//! A record value: members by name, in the order they were written.

use std::rc::Rc;

use serde_json::{Map, Value as Json};

use super::{Text, Value};

/// Up to this many members, comparing each key is faster than hashing one.
const SCANNED_MEMBERS: usize = 16;

/// A record, borrowed from the data or computed.
#[derive(Clone, Debug)]
pub struct Record<'a>(Storage<'a>);

#[derive(Clone, Debug)]
enum Storage<'a> {
    Json(&'a Map<String, Json>),
    Computed(Rc<[(Text<'a>, Value<'a>)]>),
}

impl<'a> Record<'a> {
    /// The number of members.
    pub fn len(&self) -> usize {
        match &self.0 {
            Storage::Json(members) => members.len(),
            Storage::Computed(members) => members.len(),
        }
    }

    /// Whether there are no members.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The member called `name`.
    #[inline]
    pub fn get(&self, name: &str) -> Option<Value<'a>> {
        match &self.0 {
            Storage::Json(members) if members.len() <= SCANNED_MEMBERS => {
                members.iter().find(|(key, _)| *key == name).map(|(_, value)| value.into())
            }
            Storage::Json(members) => members.get(name).map(Value::from),
            Storage::Computed(members) => {
                members.iter().find(|(key, _)| key.as_str() == name).map(|(_, value)| value.clone())
            }
        }
    }

    /// The names and values, in order.
    pub fn iter(&self) -> impl Iterator<Item = (Text<'a>, Value<'a>)> {
        let (json, computed) = match &self.0 {
            Storage::Json(members) => (Some(members.iter()), &[][..]),
            Storage::Computed(members) => (None, &members[..]),
        };
        let json = json.into_iter().flatten();
        json.map(|(key, value)| (key.as_str().into(), value.into())).chain(computed.iter().cloned())
    }

    /// Whether both are one record, and not merely alike.
    pub fn is_same(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Storage::Json(left), Storage::Json(right)) => std::ptr::eq(*left, *right),
            (Storage::Computed(left), Storage::Computed(right)) => Rc::ptr_eq(left, right),
            _ => false,
        }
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
        let mut places = std::collections::HashMap::new();
        for (key, value) in entries {
            let place = *places.entry(key.to_string()).or_insert(members.len());
            match members.get_mut(place) {
                Some(member) => member.1 = value,
                None => members.push((key, value)),
            }
        }
        Self(Storage::Computed(members.into()))
    }
}
