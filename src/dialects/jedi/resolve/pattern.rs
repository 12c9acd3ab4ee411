//! Binding names, and taking lists and records apart.

use xtc_ir::{
    Expression, ExpressionKind, LibraryFunction, Literal, Operation, Span, Statement,
    StatementKind, VariableId,
};

use super::Resolver;
use super::scope::{Binding, ScopeId};
use crate::dialects::jedi::ast::{self, Pattern, PatternKind};

fn integer(value: impl TryInto<i64>, span: Span) -> Expression {
    Literal::Int(value.try_into().unwrap_or(i64::MAX)).at(span)
}

fn library(name: &str, arguments: Vec<Expression>, span: Span) -> Option<Expression> {
    Some(Expression::apply(Operation::Library(LibraryFunction::find(name)?), arguments, span))
}

impl<'t> Resolver<'t, '_, '_> {
    /// A variable that `name` stands for from the offset `from` on.
    pub(super) fn declare(&mut self, name: &'t str, from: u32, scope: ScopeId) -> VariableId {
        let variable = self.program.declare(name);
        self.scopes.bind(scope, name, from, Binding::Variable(variable));
        variable
    }

    /// The declarations of a `:let`, each of which sees those before it.
    pub(super) fn bindings(
        &mut self,
        bindings: &'t [(Pattern, ast::Expression)],
        scope: ScopeId,
    ) -> Vec<Statement> {
        let mut declarations = Vec::new();
        for (pattern, value) in bindings {
            let value = self.expression(value, scope);
            self.bind(pattern, value, scope, &mut declarations);
        }
        declarations
    }

    pub(super) fn bind(
        &mut self,
        pattern: &'t Pattern,
        value: Expression,
        scope: ScopeId,
        into: &mut Vec<Statement>,
    ) {
        let mut unpacking = Vec::new();
        let variable = self.receive(pattern, "value", scope, &mut unpacking);
        into.push(StatementKind::Let(variable, value).at(pattern.span));
        into.append(&mut unpacking);
    }

    /// The variable to put a value in so that `pattern` gets it, once `unpacking` has run.
    pub(super) fn receive(
        &mut self,
        pattern: &'t Pattern,
        whole: &str,
        scope: ScopeId,
        unpacking: &mut Vec<Statement>,
    ) -> VariableId {
        let span = pattern.span;
        if let PatternKind::Name { name } = &pattern.node {
            return self.declare(name, span.start, scope);
        }
        let variable = self.program.declare(whole);
        self.unpack(pattern, Expression::variable(variable, span), scope, unpacking);
        variable
    }

    fn unpack(
        &mut self,
        pattern: &'t Pattern,
        whole: Expression,
        scope: ScopeId,
        into: &mut Vec<Statement>,
    ) -> Option<()> {
        let span = pattern.span;
        match &pattern.node {
            PatternKind::Name { .. } => self.bind(pattern, whole, scope, into),
            PatternKind::List { before, rest, after } => {
                let items = whole.through(Operation::PhpValues);
                for (index, inner) in before.iter().enumerate() {
                    let item = self.read(
                        Operation::PhpIndex,
                        items.clone(),
                        integer(index, span),
                        inner.span,
                    );
                    self.bind(inner, item, scope, into);
                }
                let mut slice = vec![items, integer(before.len(), span)];
                let backwards = library(
                    "array_reverse",
                    vec![library("array_slice", slice.clone(), span)?],
                    span,
                )?;
                if !after.is_empty() {
                    slice.push(integer(after.len(), span).through(Operation::PhpNegate));
                }
                self.bind(rest.as_ref()?, library("array_slice", slice, span)?, scope, into);
                for (index, inner) in after.iter().rev().enumerate() {
                    let item = self.read(
                        Operation::PhpIndex,
                        backwards.clone(),
                        integer(index, span),
                        inner.span,
                    );
                    self.bind(inner, item, scope, into);
                }
            }
            PatternKind::Record { fields, rest } => {
                let mut names = Vec::new();
                for (key, inner) in fields {
                    let name = self.expression(key, scope);
                    let member =
                        self.read(Operation::PhpMember, whole.clone(), name.clone(), inner.span);
                    self.bind(inner, member, scope, into);
                    names.push(name);
                }
                let others = Expression::apply(
                    Operation::PhpWithout,
                    [whole, ExpressionKind::List(names).at(span)],
                    span,
                );
                self.bind(rest.as_ref()?, others, scope, into);
            }
        }
        Some(())
    }
}
