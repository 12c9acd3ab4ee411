//! Questions about the syntax tree that need no knowledge of names.

use super::ast::{
    Class, Decorator, Definition, Entry, Expression, ExpressionKind, Form, Function, Head,
    Statement, StatementKind,
};
use crate::dialects::syntax::Name;

impl Expression {
    /// The expressions directly inside this one, in source order. A function has none.
    pub(super) fn children(&self) -> Vec<&Self> {
        use ExpressionKind::*;
        match &self.node {
            Array(entries) | Tuple(_, entries) => expressions_of(entries).collect(),
            Object { class, entries } => {
                class.as_deref().into_iter().chain(expressions_of(entries)).collect()
            }
            Element(element) => [&element.tag]
                .into_iter()
                .chain(expressions_of(&element.attributes))
                .chain(expressions_of(&element.states))
                .chain(&element.reference)
                .chain(&element.children)
                .collect(),
            Event(event) => event.selector.iter().collect(),
            List(items) => items.iter().collect(),
            Spread(only)
            | Member { object: only, .. }
            | Prefix(_, only)
            | Postfix(only, _)
            | Yield(Some(only)) => vec![only],
            Index { object: left, index: right, .. }
            | Binary(left, _, right)
            | Assign(left, _, right) => vec![left, right],
            Slice { object, start, end } => {
                [object].into_iter().chain(start).chain(end).map(AsRef::as_ref).collect()
            }
            Call(callee, arguments) | New(callee, arguments) => {
                [&**callee].into_iter().chain(arguments).collect()
            }
            Conditional(operands) => operands.iter().collect(),
            _ => Vec::new(),
        }
    }

    /// Whether `test` holds for this expression or any inside it, functions aside.
    pub(super) fn any(&self, test: &impl Fn(&ExpressionKind) -> bool) -> bool {
        test(&self.node) || self.children().iter().any(|child| child.any(test))
    }

    /// The name that this expression is, or ends in after a dot.
    pub(super) fn last_name(&self) -> Option<&str> {
        match &self.node {
            ExpressionKind::Name(name) | ExpressionKind::Member { name, .. } => Some(name),
            _ => None,
        }
    }

    /// The `name` of `x.name`, `x#name` or `x["name"]`.
    pub(super) fn member_name(&self) -> Option<&str> {
        match &self.node {
            ExpressionKind::Member { name, .. } => Some(name),
            ExpressionKind::Index { index, .. } => index.literal_text(),
            _ => None,
        }
    }

    /// The text of a string or symbol literal.
    pub(super) fn literal_text(&self) -> Option<&str> {
        match &self.node {
            ExpressionKind::String(text) | ExpressionKind::Symbol(text) => Some(text),
            _ => None,
        }
    }

    /// The body of `property(v) {…}`.
    pub(super) fn as_property(&self) -> Option<&Function> {
        match &self.node {
            ExpressionKind::Function(function) if function.form == Form::Property => Some(function),
            _ => None,
        }
    }

    /// The places that this pattern assigns to.
    pub(super) fn places(&self) -> Vec<&Self> {
        match &self.node {
            ExpressionKind::List(items) => items.iter().flat_map(Self::places).collect(),
            ExpressionKind::Array(entries) | ExpressionKind::Object { class: None, entries } => {
                entries.iter().filter_map(Entry::value).flat_map(Self::places).collect()
            }
            ExpressionKind::Spread(inner) | ExpressionKind::Assign(inner, "=", _) => inner.places(),
            _ => vec![self],
        }
    }

    /// Whether evaluating it twice is the same as once.
    pub(super) fn is_repeatable(&self) -> bool {
        use ExpressionKind::*;
        !self.any(&|node| {
            matches!(
                node,
                Call(..)
                    | New(..)
                    | Assign(..)
                    | Postfix(..)
                    | Yield(_)
                    | Function(_)
                    | Event(_)
                    | Prefix("++" | "--" | "await" | "delete", _)
            )
        })
    }

    /// Whether a `?.` in it may cut short what follows it.
    pub(super) fn is_optional_chain(&self) -> bool {
        match &self.node {
            ExpressionKind::Member { object, is_optional, .. }
            | ExpressionKind::Index { object, is_optional, .. } => {
                *is_optional || object.is_optional_chain()
            }
            ExpressionKind::Call(callee, _) => callee.is_optional_chain(),
            _ => false,
        }
    }
}

impl Entry {
    pub(super) fn value(&self) -> Option<&Expression> {
        match self {
            Self::Note(_) => None,
            Self::Item(value) | Self::Pair(_, value) | Self::Accessor(_, _, value) => Some(value),
        }
    }
}

fn expressions_of(entries: &[Entry]) -> impl Iterator<Item = &Expression> {
    entries.iter().flat_map(|entry| {
        let key = if let Entry::Pair(key, _) = entry { Some(key) } else { None };
        key.into_iter().chain(entry.value())
    })
}

impl Statement {
    /// The statement under any `export` and decorators.
    pub(super) fn unwrapped(&self) -> &Self {
        match &self.node {
            StatementKind::Export(inner)
            | StatementKind::ExportDefault(inner)
            | StatementKind::Decorated(_, Some(inner)) => inner.unwrapped(),
            _ => self,
        }
    }

    /// Its decorators, and what they apply to.
    pub(super) fn decorators_and_target(&self) -> (&[Decorator], &Self) {
        match &self.node {
            StatementKind::Decorated(decorators, Some(target)) => (decorators, target),
            _ => (&[], self),
        }
    }

    /// The name of the function, class or namespace that it defines.
    pub(super) fn defined_name(&self) -> Option<&Name> {
        match &self.node {
            StatementKind::Function(Definition { name, .. })
            | StatementKind::Class(Class { name, .. })
            | StatementKind::Namespace(name, _) => Some(name),
            _ => None,
        }
    }

    /// Whether it is `super(…);`.
    pub(super) fn is_super_call(&self) -> bool {
        let StatementKind::Expression(expression) = &self.node else { return false };
        matches!(&expression.node, ExpressionKind::Call(callee, _) if matches!(callee.node, ExpressionKind::Super))
    }
}

impl Head {
    /// The variables that it declares.
    pub(super) fn declared(&self) -> Vec<&Expression> {
        match self {
            Self::Expression(_) => Vec::new(),
            Self::Variables(variables) => {
                variables.declarators.iter().flat_map(|(pattern, _)| pattern.places()).collect()
            }
        }
    }
}

impl Definition {
    /// Whether, in a class, it is the constructor.
    pub(super) fn is_constructor(&self) -> bool {
        self.owner.is_none()
            && !self.is_static
            && matches!(&*self.name.text, "this" | "constructor")
    }
}

impl Class {
    pub(super) fn constructor(&self) -> Option<&Function> {
        self.members.iter().find_map(|member| match &member.unwrapped().node {
            StatementKind::Function(definition) if definition.is_constructor() => {
                Some(&definition.function)
            }
            _ => None,
        })
    }
}
