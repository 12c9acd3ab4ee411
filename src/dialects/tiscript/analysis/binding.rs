//! What is known of each declared name.

use std::collections::HashMap;
use std::ops::{Index, IndexMut};

use xtc_ir::Span;

use super::hierarchy::Construction;
use super::{Analysis, Type};
use crate::dialects::tiscript::ast::{Class, Expression, ExpressionKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BindingId(pub usize);

#[derive(Clone, Copy, Default)]
pub(crate) enum Kind<'a> {
    #[default]
    Variable,
    Constant,
    Import,
    Function,
    /// A function of a class that its instances have.
    Method,
    Property,
    Class(&'a Class),
    Namespace,
}

/// Where a variable gets a value from.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Value(&'a Expression),
    /// What a for-in loop visits in this collection.
    Element(&'a Expression),
    /// The index or key that goes with such an element.
    Position(&'a Expression),
    Unknown,
}

#[derive(Default)]
pub(crate) struct Binding<'a> {
    pub name: &'a str,
    pub span: Span,
    pub kind: Kind<'a>,
    /// The class or namespace that it is a member of.
    pub owner: Option<BindingId>,
    pub members: HashMap<&'a str, BindingId>,
    pub sources: Vec<Source<'a>>,
    pub inferred: Type,
    /// Whether its declaration gives it no value.
    pub starts_unset: bool,
    pub is_reassigned: bool,
    /// Whether a function inside its own uses it.
    pub is_captured: bool,
    /// Whether it takes `var`, since `let` would refuse an early use or a second declaration.
    pub is_hoisted: bool,
    /// Whether under its own name it would hide or clash with another in JavaScript.
    pub must_rename: bool,
    /// Of a class: whether a method may be called on the class itself.
    pub lends_methods: bool,
    pub construction: Construction,
    /// The `switch` clause in which its declaration was passed, once it has been.
    pub(super) reached_in: Option<usize>,
}

impl<'a> Index<BindingId> for Analysis<'a> {
    type Output = Binding<'a>;

    fn index(&self, id: BindingId) -> &Binding<'a> {
        &self.bindings[id.0]
    }
}

impl IndexMut<BindingId> for Analysis<'_> {
    fn index_mut(&mut self, id: BindingId) -> &mut Self::Output {
        &mut self.bindings[id.0]
    }
}

impl Source<'_> {
    /// The source of the target at `index` in `(a, b, …)`.
    pub(super) fn part(self, index: usize) -> Self {
        match self {
            Self::Element(collection) if index == 0 => Self::Position(collection),
            Self::Element(_) if index == 1 => self,
            Self::Value(Expression { node: ExpressionKind::List(values), .. }) => {
                values.get(index).map_or(Self::Unknown, Self::Value)
            }
            _ => Self::Unknown,
        }
    }
}

impl Binding<'_> {
    /// Whether it is a class, or is named like one and could hold anything.
    pub fn may_be_class(&self) -> bool {
        matches!(self.kind, Kind::Class(_))
            || (self.inferred == Type::Unknown && self.name.starts_with(char::is_uppercase))
    }
}
