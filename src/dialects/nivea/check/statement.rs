//! Rows: which rule reads each, and how they make up a body.

use xtc_ir::Span;
use xtc_ir::typed::{Shape, Term, TermKind};

use super::apply::application;
use super::{Checked, Checker, Exit, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, NodeKind, Row, span_of};

/// Whether `nodes` hold one of `keywords` for their own `$$` or lambda. `##` counts as `Yield`.
pub(super) fn has_own(nodes: &[Node], keywords: &[&str]) -> bool {
    let in_rows = |rows: &[Row]| rows.iter().any(|row| has_own(row, keywords));
    nodes.iter().take_while(|node| node.operator() != Some("=>")).any(|node| match &node.node {
        NodeKind::Word { text, is_literal } => !is_literal && keywords.contains(&text.as_str()),
        NodeKind::YieldText { .. } => keywords.contains(&"Yield"),
        NodeKind::Group { rows, .. } => in_rows(rows),
        NodeKind::Apply { head, rows } => {
            has_own(std::slice::from_ref(head), keywords) || in_rows(rows)
        }
        NodeKind::Member { target, .. } => has_own(std::slice::from_ref(target), keywords),
        _ => false,
    })
}

pub(super) fn is_declaration(row: &[Node]) -> bool {
    matches!(row.first().and_then(Node::word), Some("Let" | "Var"))
}

/// `terms` as a block, or the only one if it needs no scope.
pub(super) fn block(mut terms: Vec<Term>, span: Span) -> Term {
    if matches!(&terms[..], [only] if !matches!(only.kind, TermKind::Let(..))) {
        return terms.remove(0);
    }
    let shape = terms.last().map_or(Shape::Unit, |last| last.shape.clone());
    TermKind::Block(terms).typed(shape, span)
}

/// `nodes`, which must be there after `keyword`.
pub(super) fn operand<'n>(keyword: &Node, nodes: &'n [Node], wanted: &str) -> Checked<&'n [Node]> {
    match nodes {
        [] => Err(Problem::error(keyword.span, format!("expected {wanted} after this")).into()),
        _ => Ok(nodes),
    }
}

impl Checker {
    /// A row, by the first rule that fits it.
    pub(super) fn row(&mut self, row: &[Node], hint: Option<&Shape>) -> Checked {
        let ([first, rest @ ..], span) = (row, span_of(row)) else {
            return Err(Failure(None));
        };
        let keyword =
            first.word().filter(|_| !matches!(first.node, NodeKind::Word { is_literal: true, .. }));
        self.deeper(1, span, |checker| match (keyword, rest.first().and_then(Node::operator)) {
            (Some("Let" | "Var"), _) => {
                checker.scoped(|checker| Ok(block(vec![checker.declaration(row)?], span)))
            }
            (Some("If"), _) => checker.conditional(first, rest, hint, span),
            (Some("Match"), _) => checker.matching(first, rest, hint, span),
            (Some("For"), _) => checker.for_each(first, rest, span),
            (Some("While"), _) => checker.repeat(first, rest, span),
            (Some("Break" | "Continue"), _) => checker.jump(first, rest, span),
            (Some("Yield" | "YieldMany"), _) => checker.yielding(first, rest),
            (Some("Return"), _) => checker.returning(rest, span),
            (Some("Throw"), _) => {
                let message = if rest.is_empty() {
                    Term::string("the template threw", span)
                } else {
                    checker.expect(rest, &Shape::String)?
                };
                Ok(TermKind::Fail(Box::new(message)).typed(Shape::Never, span))
            }
            (_, Some("=" | "+=" | "-=")) => checker.assignment(first, &rest[0], &rest[1..], span),
            (_, Some("=>")) => checker.lambda_for(row, hint),
            _ if row.iter().any(|node| node.operator().is_some()) => {
                checker.operators(row, hint, span)
            }
            _ => match application(row).filter(|_| !rest.is_empty()) {
                Some((head, children)) => checker.apply(head, &children, hint, span),
                None => checker.node(first, hint),
            },
        })
    }

    /// A row of a body. What it declares stays in scope, and its errors do not stop the rest.
    pub(super) fn statement(&mut self, row: &[Node], hint: Option<&Shape>) -> Term {
        let outcome = if is_declaration(row) { self.declaration(row) } else { self.row(row, hint) };
        self.recover(outcome)
            .unwrap_or(TermKind::Block(Vec::new()).typed(Shape::Never, span_of(row)))
    }

    /// A statement whose value nothing takes.
    pub(super) fn effect(&mut self, row: &[Node]) -> Term {
        let term = self.statement(row, None);
        self.unused(&term);
        term
    }

    pub(super) fn unused(&mut self, term: &Term) {
        if matches!(term.shape, Shape::Unit | Shape::Never) {
            return;
        }
        let mut last = term;
        while let TermKind::Block(terms) = &last.kind
            && let Some(inner) = terms.last()
        {
            last = inner;
        }
        let emit = if term.shape.item().is_some() { "YieldMany" } else { "Yield" };
        let problem = Problem::error(
            last.span,
            format!("this value of {} is not used", self.quoted(&term.shape)),
        );
        self.problems.push(problem.hint(format!("emit it with `{emit}`, or drop it with `_ = …`")));
    }

    /// The body of a branch, a loop or a lambda: a scope, and if it is a group, a sequence.
    pub(super) fn body(&mut self, nodes: &[Node], hint: Option<&Shape>) -> Term {
        let rows = match nodes {
            [Node { node: NodeKind::Group { rows, .. }, .. }] => super::apply::children_of(rows),
            _ => vec![nodes],
        };
        self.scoped(|checker| {
            let Some((last, others)) = rows.split_last() else {
                return Term::unit(span_of(nodes));
            };
            let mut terms: Vec<_> = others.iter().map(|row| checker.effect(row)).collect();
            terms.push(checker.statement(last, hint));
            block(terms, span_of(nodes))
        })
    }

    pub(super) fn check_can_emit(&self, span: Span) -> Checked<()> {
        match self.frame.exit {
            Exit::Emitting(_) => Ok(()),
            _ => Err(Problem::error(span, "lines can be emitted only in a `$$` block or a lambda")
                .into()),
        }
    }

    fn yielding(&mut self, keyword: &Node, rest: &[Node]) -> Checked {
        self.check_can_emit(keyword.span)?;
        let rest = operand(keyword, rest, "a value")?;
        if keyword.word() == Some("YieldMany") {
            let list = self.sequence(rest, None, |shape| shape.item().is_some())?;
            let lines = self.strings(list)?;
            return Ok(self.emit_each(lines));
        }
        let value = self.row(rest, None)?;
        let is_collection = value.shape.item().is_some();
        let line = self.printed(value).map_err(|problem| {
            if is_collection { problem.hint("`YieldMany` emits each item") } else { problem }
        })?;
        Ok(self.emit(line))
    }

    fn returning(&mut self, rest: &[Node], span: Span) -> Checked {
        let kind = match self.frame.exit.clone() {
            Exit::None => {
                return Err(Problem::error(
                    span,
                    "`Return` can stand only in a `$$` block or a lambda",
                )
                .into());
            }
            Exit::Emitting(label) if rest.is_empty() => TermKind::Break(label),
            Exit::Emitting(label) => {
                let value = self.row(rest, None)?;
                TermKind::Block(vec![
                    self.emit_value(value)?,
                    TermKind::Break(label).typed(Shape::Never, span),
                ])
            }
            Exit::Result(known) => {
                let value = if rest.is_empty() {
                    Term::unit(span)
                } else {
                    self.row(rest, known.as_ref())?
                };
                TermKind::Return(Box::new(self.result(value)?))
            }
        };
        Ok(kind.typed(Shape::Never, span))
    }
}
