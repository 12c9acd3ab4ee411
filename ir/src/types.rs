//! What is known of a value before the template runs.

use std::ops::BitOr;

/// The set of kinds that a value may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Type(u16);

impl Type {
    /// No value at all: the starting point of inference.
    pub const NEVER: Self = Self(0);
    /// An absent member.
    pub const MISSING: Self = Self(1);
    /// `null`.
    pub const NULL: Self = Self(1 << 1);
    /// `true` or `false`.
    pub const BOOL: Self = Self(1 << 2);
    /// An integer.
    pub const INT: Self = Self(1 << 3);
    /// A double.
    pub const FLOAT: Self = Self(1 << 4);
    /// A well-formed string that HTML escaping leaves as it is.
    pub const PLAIN_STRING: Self = Self(1 << 5);
    /// A string with no lone surrogate.
    pub const WELL_FORMED_STRING: Self = Self(1 << 6).or(Self::PLAIN_STRING);
    /// Any string.
    pub const STRING: Self = Self(1 << 7).or(Self::WELL_FORMED_STRING);
    /// A list.
    pub const LIST: Self = Self(1 << 8);
    /// A record, or an object of the host.
    pub const RECORD: Self = Self(1 << 9);
    /// An integer or a double.
    pub const NUMBER: Self = Self::INT.or(Self::FLOAT);
    /// Missing or null.
    pub const NOTHING: Self = Self::MISSING.or(Self::NULL);
    /// A list or a record.
    pub const COLLECTION: Self = Self::LIST.or(Self::RECORD);
    /// A value whose text holds nothing to escape.
    pub const PLAIN: Self = Self::NOTHING.or(Self::BOOL).or(Self::NUMBER).or(Self::PLAIN_STRING);
    /// Nothing is known.
    pub const ANY: Self = Self((1 << 10) - 1);

    /// The type of a value that has either type. Unlike `|`, it works in constants.
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every value of this type is a `wider`.
    pub fn is(self, wider: Self) -> bool {
        self.0 & !wider.0 == 0
    }

    /// Whether some value of this type is an `other`.
    pub fn may_be(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for Type {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.or(other)
    }
}
