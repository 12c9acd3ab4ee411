//! Walks the expressions, tying names to their declarations and checking what is assigned to.

use super::Kind;
use super::binding::Source;
use super::resolve::Resolver;
use crate::diagnostic::Problem;
use crate::dialects::syntax::Spanned;
use crate::dialects::tiscript::ast::{Entry, Expression, ExpressionKind};

impl<'a> Resolver<'a, '_, '_> {
    pub fn expressions(&mut self, expressions: impl IntoIterator<Item = &'a Expression>) {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    pub fn expression(&mut self, expression: &'a Expression) {
        use ExpressionKind::*;
        match &expression.node {
            Name(_) | Member { .. } => {
                self.path(expression);
                // Once a class is passed around, anything may be called on it.
                if let Some(class) = self.analysis.class(expression) {
                    self.analysis[class].lends_methods = true;
                }
            }
            String(text) | Symbol(text) => drop(self.analysis.names_on_instances.insert(text)),
            This(_) | Super => self.note_this(),
            Function(function) => {
                self.function(function.name.as_ref().map(|name| &*name.text), function)
            }
            Event(event) => self.event(event),
            Object { class, entries } => {
                class.iter().for_each(|class| self.path(class));
                for entry in entries {
                    match entry {
                        Entry::Pair(Spanned { node: String(key), .. }, value) => {
                            self.analysis.defined_members.insert(key);
                            self.named_value(Some(key), value);
                        }
                        Entry::Pair(key, value) => self.expressions([key, value]),
                        _ => self.expressions(entry.value()),
                    }
                }
            }
            Element(element) => {
                self.path(&element.tag);
                self.expressions(expression.children().into_iter().skip(1));
                element
                    .reference
                    .iter()
                    .for_each(|place| self.note_assignment(place, Source::Unknown));
            }
            Call(callee, arguments) if matches!(callee.node, Super) => {
                self.expressions(arguments);
                if let Some(class) = self.constructing {
                    self.analysis[class].construction.super_calls += 1;
                }
            }
            New(class, arguments) => {
                self.path(class);
                self.expressions(arguments);
            }
            Binary(value, "instanceof" | "!instanceof", class) => {
                self.expression(value);
                self.path(class);
            }
            Prefix("typeof", operand) => {
                self.analysis.asks_types = true;
                self.path(operand);
            }
            Prefix("++" | "--", place) | Postfix(place, _) => {
                self.expression(place);
                self.note_assignment(place, Source::Value(expression));
            }
            Prefix("delete", variable) if matches!(variable.node, Name(_)) => {
                self.assign(variable, Source::Unknown)
            }
            Assign(target, "=", value) => {
                self.named_value(target.last_name(), value);
                self.assign(target, Source::Value(value));
            }
            Assign(place, _, value) => {
                self.expressions([&**place, value]);
                self.note_assignment(place, Source::Value(expression));
            }
            _ => self.expressions(expression.children()),
        }
    }

    /// Reads an expression that may be the way to a class or namespace, and not a use of its value.
    pub fn path(&mut self, path: &'a Expression) {
        let (named, through) = match &path.node {
            ExpressionKind::Name(name) => {
                self.refer(name, path.span);
                (
                    self.analysis.target(path),
                    self.analysis.target(path).and_then(|id| self.analysis[id].owner),
                )
            }
            ExpressionKind::Member { object, name, .. } => {
                self.path(object);
                self.analysis.names.insert(name);
                let named = self.analysis.target(path);
                if named.is_none() {
                    self.analysis.names_on_instances.insert(name);
                }
                (named, self.analysis.target(object))
            }
            _ => return self.expression(path),
        };
        if let Some(owner) = through {
            let is_static = named
                .is_some_and(|id| !matches!(self.analysis[id].kind, Kind::Method | Kind::Property));
            self.analysis[owner].lends_methods |= !is_static;
        }
    }

    /// Reads a value that is given `name`, which is what a function would be called by.
    pub fn named_value(&mut self, name: Option<&'a str>, value: &'a Expression) {
        match &value.node {
            ExpressionKind::Function(function) => self.function(name, function),
            _ => self.expression(value),
        }
    }

    /// Reads the left side of `=`, which may be a pattern.
    pub fn assign(&mut self, target: &'a Expression, source: Source<'a>) {
        self.expression(target);
        if let ExpressionKind::List(places) = &target.node {
            self.analysis.multiple.is_taken = true;
            return places.iter().for_each(|place| self.note_assignment(place, Source::Unknown));
        }
        for place in target.places() {
            self.note_assignment(
                place,
                if std::ptr::eq(place, target) { source } else { Source::Unknown },
            );
        }
    }

    fn note_assignment(&mut self, place: &'a Expression, source: Source<'a>) {
        let is_place = matches!(
            place.node,
            ExpressionKind::Name(_) | ExpressionKind::Member { .. } | ExpressionKind::Index { .. }
        );
        if !is_place || place.is_optional_chain() {
            let problem = Problem::error(place.span, "this cannot be assigned to");
            return self
                .context
                .report(problem.hint("only a variable, a member or an element can"));
        }
        let Some(id) = self.analysis.target(place) else {
            if let Some(name) = place.member_name() {
                self.analysis.member_sources.entry(name).or_default().push(source);
            }
            return;
        };
        let binding = &mut self.analysis[id];
        binding.is_reassigned = true;
        binding.sources.push(source);
        if matches!(binding.kind, Kind::Constant | Kind::Import) {
            let problem = Problem::error(
                place.span,
                format!("`{}` is a constant, so it cannot be assigned to", binding.name),
            );
            self.context.report(problem.also(binding.span, "declared here"));
        }
    }

    /// Notes something that JavaScript would not allow before `super(…)`.
    pub fn note_this(&mut self) {
        if let Some(class) = self.constructing {
            let construction = &mut self.analysis[class].construction;
            construction.uses_this_early |= construction.super_calls == 0;
        }
    }
}
