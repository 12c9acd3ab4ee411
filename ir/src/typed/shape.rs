//! Static types.

use std::ops::RangeInclusive;
use std::sync::Arc;

/// The static type of a term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// The type of what jumps or fails, which fits wherever a value is wanted.
    Never,
    /// The type with one value.
    Unit,
    /// True or false.
    Bool,
    /// Unicode text.
    String,
    /// The name of a type, held as a string.
    TypeName,
    /// An integer that wraps at its width.
    Integer(Integer),
    /// An IEEE 754 number of 32 bits.
    Real32,
    /// An IEEE 754 number of 64 bits.
    Real64,
    /// A value or none.
    Optional(Arc<Shape>),
    /// Items in order.
    List(Arc<Shape>),
    /// Distinct items in the order they were added.
    Set(Arc<Shape>),
    /// Keys and values, in the order the keys were added.
    Map(Arc<[Shape; 2]>),
    /// A fixed number of items.
    Tuple(Arc<[Shape]>),
    /// A function: its parameters, then its result.
    Function(Arc<[Shape]>),
    /// A record, a union or an enum.
    Named(DefinitionId),
    /// Data of no declared type, for host code.
    Json,
}

/// An integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    /// Whether it holds negative numbers.
    pub signed: bool,
    /// 8, 16, 32 or 64.
    pub bits: u32,
}

/// A named type's place in [`Module::definitions`](super::Module::definitions).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DefinitionId(pub usize);

/// A named type.
#[derive(Clone, Debug)]
pub struct Definition {
    /// The name in the template.
    pub name: String,
    /// What kind of type it is.
    pub form: Form,
    /// Its fields or alternatives. An enum's are all of type `Unit`.
    pub members: Vec<(String, Shape)>,
    /// What the template says of the type, and then of each member. Any may be empty.
    pub descriptions: Vec<String>,
}

/// The kinds of named type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// A value has every member.
    Record,
    /// A value has one member.
    Union,
    /// A value is one member, each of which has this number.
    Enum(Vec<i64>),
}

impl Integer {
    /// The type of counts and indexes.
    pub const I32: Self = Self { signed: true, bits: 32 };

    /// The numbers that it holds.
    pub fn range(self) -> RangeInclusive<i128> {
        if self.signed {
            -(1 << (self.bits - 1))..=(1 << (self.bits - 1)) - 1
        } else {
            0..=(1 << self.bits) - 1
        }
    }

    /// `i32`, `u8` and so on.
    pub fn name(self) -> String {
        format!("{}{}", if self.signed { 'i' } else { 'u' }, self.bits)
    }
}

impl Shape {
    /// The type of counts and indexes.
    pub const INT: Self = Self::Integer(Integer::I32);

    /// A list of `item`.
    pub fn list(item: Self) -> Self {
        Self::List(Arc::new(item))
    }

    /// What a function gives: a list of strings.
    pub fn lines() -> Self {
        Self::list(Self::String)
    }

    /// The types that it is made from, such as a map's key and value.
    pub fn arguments(&self) -> &[Self] {
        match self {
            Self::Optional(item) | Self::List(item) | Self::Set(item) => std::slice::from_ref(item),
            Self::Map(pair) => &pair[..],
            Self::Tuple(parts) | Self::Function(parts) => parts,
            _ => &[],
        }
    }

    /// What a list or a set holds, or a map as pairs.
    pub fn item(&self) -> Option<Self> {
        match self {
            Self::List(item) | Self::Set(item) => Some((**item).clone()),
            Self::Map(pair) => Some(Self::Tuple(pair[..].into())),
            _ => None,
        }
    }

    /// Whether it is one of the two reals.
    pub fn is_real(&self) -> bool {
        matches!(self, Self::Real32 | Self::Real64)
    }

    /// Whether it is an integer or a real.
    pub fn is_number(&self) -> bool {
        self.is_real() || matches!(self, Self::Integer(_))
    }
}
