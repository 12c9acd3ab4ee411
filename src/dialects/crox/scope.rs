//! Finds the names that really need Crox's template-wide scope.
//!
//! Every variable lives to the end of the template, like JavaScript's `var`. But most are read
//! only in the block that sets them, and those can be constants of that block.

use std::collections::BTreeSet;

use super::ast::{Expression, ExpressionKind, Loop, Statement, StatementKind};
use crate::dialects::bindings::Bindings;

pub(super) const ROOT: &str = "root";

#[derive(Default)]
pub(super) struct Names<'t> {
    /// Every name that a `set` or a loop declares, and `root`.
    pub declared: BTreeSet<&'t str>,
    /// Those that are read outside the block that sets them, or set again in an inner one.
    pub shared: BTreeSet<&'t str>,
    /// The shared ones that may be read before a `set` outside any block has run.
    pub hoisted: BTreeSet<&'t str>,
    /// The words of the template's scripts, any of which a script may declare.
    pub script_words: BTreeSet<&'t str>,
}

pub(super) fn analyse(template: &[Statement]) -> Names<'_> {
    let mut analysis = Analysis::default();
    analysis.bind(ROOT);
    analysis.statements(template);
    let mut names = Names { shared: analysis.bindings.into_escaping(), ..analysis.names };
    names.shared.extend(&names.script_words);
    names.shared.retain(|name| names.declared.contains(name));
    names.hoisted.extend(names.script_words.iter().chain([&ROOT]));
    names.hoisted.retain(|name| names.shared.contains(name));
    names
}

#[derive(Default)]
struct Analysis<'t> {
    names: Names<'t>,
    bindings: Bindings<&'t str>,
}

impl<'t> Analysis<'t> {
    fn bind(&mut self, name: &'t str) {
        self.names.declared.insert(name);
        if self.bindings.is_in_block() && !self.bindings.has(&name) {
            self.names.hoisted.insert(name);
        }
        self.bindings.bind(name);
    }

    fn in_block(&mut self, analyse: impl FnOnce(&mut Self)) {
        let block = self.bindings.open();
        analyse(self);
        self.bindings.close(block);
    }

    fn statements(&mut self, statements: &'t [Statement]) {
        for statement in statements {
            match &statement.node {
                StatementKind::Text { .. }
                | StatementKind::Comment { .. }
                | StatementKind::Include { .. } => {}
                StatementKind::Script { code } => {
                    self.names
                        .script_words
                        .extend(code.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'));
                }
                StatementKind::Print { value, .. } => self.expression(value),
                StatementKind::Set { place, value } => {
                    self.expression(value);
                    match &place.node {
                        ExpressionKind::Name { name } => self.bind(name),
                        _ => self.expression(place),
                    }
                }
                StatementKind::If { condition, body, otherwise } => {
                    self.expression(condition);
                    self.in_block(|analysis| analysis.statements(body));
                    self.in_block(|analysis| analysis.statements(otherwise));
                }
                StatementKind::Each(each) | StatementKind::Forin(each) => self.each(each),
            }
        }
    }

    /// The index belongs to a block around the body, since setting it moves the loop.
    fn each(&mut self, each: &'t Loop) {
        self.expression(&each.collection);
        self.in_block(|analysis| {
            each.key.iter().for_each(|key| analysis.bind(&key.text));
            analysis.in_block(|analysis| {
                analysis.bind(&each.value.text);
                analysis.statements(&each.body);
            });
        });
    }

    fn expression(&mut self, expression: &'t Expression) {
        if let ExpressionKind::Name { name } = &expression.node {
            if !self.bindings.has(&name.as_str()) {
                self.names.hoisted.insert(name);
            }
            self.bindings.read(name);
        }
        expression.operands().into_iter().for_each(|operand| self.expression(operand));
    }
}
