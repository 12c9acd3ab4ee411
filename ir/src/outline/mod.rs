//! The shape of the data that a template wants: declared if it has types, and else inferred.

mod declared;
mod describe;
mod places;
mod reading;

use crate::Program;
use crate::typed::Integer;

/// The shape of a template's data.
#[derive(Clone, Debug)]
pub struct Outline {
    /// The whole.
    pub data: Shape,
    /// What [`Shape::Named`] refers to: a name, which need not be unique, and a shape.
    pub definitions: Vec<(String, Shape)>,
}

/// A set of JSON's values.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// All of them.
    Any,
    /// What prints as itself: a string, a number, a boolean or null.
    Scalar,
    /// `null`.
    Null,
    /// `true` and `false`.
    Bool,
    /// Any number.
    Number,
    /// The integers of one width.
    Integer(Integer),
    /// Integers that a double cannot hold, as an alternative to a number.
    BigInteger,
    /// Any string.
    String,
    /// One string.
    Constant(String),
    /// Lists of any length.
    List(Box<Shape>),
    /// Lists of one length.
    Tuple(Vec<Shape>),
    /// Objects.
    Record {
        /// Those that are read by name.
        members: Vec<Member>,
        /// The rest, if any may be read.
        others: Option<Box<Shape>>,
    },
    /// The values of any of these.
    Either(Vec<Shape>),
    /// A place in [`Outline::definitions`].
    Named(usize),
}

/// A member of a [`Shape::Record`].
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// Its key.
    pub name: String,
    /// Its value.
    pub shape: Shape,
    /// Whether it must be there.
    pub is_required: bool,
}

impl Outline {
    /// The outline of a program that is fresh from lowering.
    pub fn of(program: &Program) -> Self {
        match &program.typed {
            Some(module) => declared::outline(module),
            None => describe::outline(&reading::places(program)),
        }
    }
}

impl Shape {
    /// The simplest shape with the values of all `shapes`.
    fn either(shapes: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Vec::new();
        for shape in shapes {
            match shape {
                Self::Any => return Self::Any,
                Self::Either(inner) => all.extend(inner),
                _ => all.push(shape),
            }
        }
        all.dedup();
        <[Self; 1]>::try_from(all).map_or_else(Self::Either, |[only]| only)
    }

    fn or_null(self) -> Self {
        let admits_null = |shape: &Self| matches!(shape, Self::Scalar | Self::Null);
        match &self {
            Self::Either(shapes) if shapes.iter().any(admits_null) => self,
            _ if admits_null(&self) => self,
            _ => Self::either([self, Self::Null]),
        }
    }

    fn map(value: Self) -> Self {
        Self::Record { members: Vec::new(), others: Some(Box::new(value)) }
    }
}
