//! The ways in which a template reads a member.

use super::place::{Absent, Slot};
use crate::php::Key;
use crate::{Fault, Text, Value, js, php};

/// An operation that reads a member, split up so that it can keep the member's Rust type.
#[derive(Clone, Copy, Debug)]
pub enum Access {
    /// [`js::member`].
    JsMember,
    /// [`php::member`].
    PhpMember,
    /// [`php::index`].
    PhpIndex,
    /// [`php::require`], with its message.
    PhpRequire(&'static str),
}

impl Access {
    #[inline]
    pub(super) fn read<'a>(self, value: &Value<'a>, key: &Value<'a>) -> Result<Value<'a>, Fault> {
        Ok(match self {
            Self::JsMember => js::member(value, key),
            Self::PhpMember => php::member(value, key),
            Self::PhpIndex => php::index(value, key),
            Self::PhpRequire(message) => php::require(value, key, &message.into())?,
        })
    }

    /// What it gives where there is no such member.
    #[inline]
    pub(super) fn nothing<'a, T: ?Sized>(self) -> Result<Slot<'a, T>, Fault> {
        match self {
            Self::JsMember => Ok(Slot::Other(Absent::Missing)),
            Self::PhpMember | Self::PhpIndex => Ok(Slot::Other(Absent::Null)),
            Self::PhpRequire(message) => Err(Fault::new(message)),
        }
    }

    /// The item of a list that `key` names.
    #[inline]
    pub(super) fn position(self, key: &Value<'_>) -> Option<usize> {
        match (self, key) {
            (Self::JsMember, Value::Int(index)) => usize::try_from(*index).ok(),
            (Self::JsMember, _) => js::array_index(&js::string(key)),
            (Self::PhpMember, _) => None,
            (Self::PhpIndex | Self::PhpRequire(_), _) => Key::new(key)?.position(),
        }
    }

    /// The member of a record that `key` names.
    #[inline]
    pub(super) fn name<'k>(self, key: &'k Value<'_>) -> Option<Text<'k>> {
        match self {
            Self::JsMember => {
                Some(js::string(key)).filter(|name| name.ill_formed_units().is_none())
            }
            Self::PhpMember | Self::PhpIndex | Self::PhpRequire(_) => Some(match Key::new(key)? {
                Key::Name(name) => name.into(),
                Key::Int(whole) => whole.to_string().into(),
            }),
        }
    }
}
