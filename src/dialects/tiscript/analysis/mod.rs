//! What lowering must know beyond the tree: what each name means, and what can be told of values.

mod binding;
mod hierarchy;
mod infer;
mod multiple;
mod resolve;
mod resolve_expression;
mod scope;

use std::collections::{HashMap, HashSet};

pub(super) use binding::{Binding, BindingId, Kind};
pub(super) use infer::Type;
use xtc_ir::Span;

use super::ast::{Expression, ExpressionKind, Statement};
use crate::context::Context;

#[derive(Default)]
pub(super) struct Analysis<'a> {
    pub bindings: Vec<Binding<'a>>,
    /// The binding of the name at each place, be it a declaration or a use. Globals have none.
    references: HashMap<Span, BindingId>,
    /// Every name of a variable or member, which a made-up name must avoid.
    pub names: HashSet<&'a str>,
    /// The names that may be looked up on a value that is not known to be a class or namespace.
    pub names_on_instances: HashSet<&'a str>,
    /// The members that the script adds to a built-in class.
    pub extensions: HashSet<&'a str>,
    /// The names of the members that literals and definitions give to objects.
    defined_members: HashSet<&'a str>,
    /// Whether `typeof` is used anywhere.
    pub asks_types: bool,
    /// What is assigned to a member of each name, on whatever object.
    member_sources: HashMap<&'a str, Vec<binding::Source<'a>>>,
    multiple: multiple::MultipleValues<'a>,
}

/// Analyzes a whole script, and reports the names that it misuses.
pub(super) fn analyze<'a>(body: &'a [Statement], context: &mut Context<'_>) -> Analysis<'a> {
    let mut analysis = resolve::resolve(body, context);
    analysis.infer_types();
    analysis.plan_construction();
    analysis.multiple.settle();
    analysis
}

impl Analysis<'_> {
    /// The binding of the name written at `span`.
    pub fn binding_at(&self, span: Span) -> Option<BindingId> {
        self.references.get(&span).copied()
    }

    /// The binding that a name, or a path through namespaces and classes, stands for.
    pub fn target(&self, path: &Expression) -> Option<BindingId> {
        match &path.node {
            ExpressionKind::Name(_) => self.binding_at(path.span),
            ExpressionKind::Member { object, name, .. } => {
                self[self.target(object)?].members.get(&**name).copied()
            }
            _ => None,
        }
    }

    /// The name that `expression` is, if the script does not declare it.
    pub fn global<'e>(&self, expression: &'e Expression) -> Option<&'e str> {
        match &expression.node {
            ExpressionKind::Name(name) if self.binding_at(expression.span).is_none() => Some(name),
            _ => None,
        }
    }

    /// What `expression` was declared as if it is a constant, and else itself.
    pub fn definition_of<'e>(&'e self, expression: &'e Expression) -> &'e Expression {
        match self.target(expression).map(|id| (self[id].kind, &self[id].sources[..])) {
            Some((Kind::Constant, [binding::Source::Value(value)])) => value,
            _ => expression,
        }
    }

    /// The class of the script's own that `path` stands for.
    pub fn class(&self, path: &Expression) -> Option<BindingId> {
        self.target(path).filter(|id| matches!(self[*id].kind, Kind::Class(_)))
    }
}
