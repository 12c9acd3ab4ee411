//! Terms that are statements.

use super::{Destination, Eraser, choice, each, list};
use crate::typed::{Pattern, Shape, Term, TermKind};
use crate::{
    Block, Branch, Expression, ExpressionKind, Label, Literal, Logical, Operation, Span, Statement,
    StatementKind, Truth, Type,
};

/// More branches than this read better as statements than as `? :`.
const MAX_CHOICES: usize = 4;

/// The most `If`s that one list of branches puts inside one another.
const MAX_NESTED: usize = 32;

/// A branch, and the statements that its condition needs.
pub(super) type Guarded = (Block, Branch);

/// Adds the branches as one `If`, but for a condition with statements, which starts an inner one.
pub(super) fn chain(branches: Vec<Guarded>, mut otherwise: Block, span: Span, into: &mut Block) {
    let mut run = Vec::new();
    let close = |run: &mut Vec<Branch>, otherwise| {
        StatementKind::If { branches: run.drain(..).rev().collect(), otherwise }.at(span)
    };
    for (mut before, branch) in branches.into_iter().rev() {
        run.push(branch);
        if !before.is_empty() {
            before.push(close(&mut run, otherwise));
            otherwise = before;
        }
    }
    if run.is_empty() { into.append(&mut otherwise) } else { into.push(close(&mut run, otherwise)) }
}

/// A boolean, marked as one if its type does not show it.
pub(super) fn truth(value: Expression) -> Expression {
    if value.ty.is(Type::BOOL) { value } else { value.through(Operation::Holds) }
}

/// The value that `block` assigns, if that is all it does.
fn assigned(block: &[Statement], to: crate::VariableId) -> Option<Expression> {
    match block {
        [Statement { kind: StatementKind::Assign(variable, value), .. }] if *variable == to => {
            Some(value.clone())
        }
        [Statement { kind: StatementKind::If { branches, otherwise }, .. }]
            if branches.len() <= MAX_CHOICES =>
        {
            branches.iter().try_rfold(assigned(otherwise, to)?, |rest, branch| {
                Some(choice(branch.condition.clone(), assigned(&branch.body, to)?, rest))
            })
        }
        _ => None,
    }
}

impl Eraser<'_> {
    /// As [`chain`], but where that would nest too deep, in stretches that follow one another.
    pub(super) fn alternatives(
        &mut self,
        branches: Vec<Guarded>,
        otherwise: Block,
        span: Span,
        into: &mut Block,
    ) {
        if branches.iter().filter(|(before, _)| !before.is_empty()).count() <= MAX_NESTED {
            return chain(branches, otherwise, span, into);
        }
        let is_open = self.declare_mutable("undecided", Literal::Bool(true).at(span), into);
        let set = |open| StatementKind::Assign(is_open, Literal::Bool(open).at(span)).at(span);
        let mut if_open = |body| {
            let condition = truth(Expression::variable(is_open, span));
            chain(vec![(Block::new(), Branch { condition, body })], Block::new(), span, into);
        };
        let mut rest = branches.into_iter().peekable();
        while rest.peek().is_some() {
            let mut body = vec![set(false)];
            chain(rest.by_ref().take(MAX_NESTED).collect(), vec![set(true)], span, &mut body);
            if_open(body);
        }
        if_open(otherwise);
    }

    pub(super) fn condition(&mut self, term: &Term, into: &mut Block) -> Expression {
        truth(self.value(term, into))
    }

    /// `first && second` or `first || second`, where `second` may need statements.
    pub(super) fn logical(
        &mut self,
        logical: Logical,
        first: Expression,
        second: &Term,
        into: &mut Block,
    ) -> Expression {
        let (span, mut body) = (first.span, Block::new());
        let second = self.condition(second, &mut body);
        if body.is_empty() {
            return ExpressionKind::Logical(logical, Truth::JavaScript, Box::new([first, second]))
                .at(span);
        }
        let result = self.declare_mutable("holds", first, into);
        body.push(StatementKind::Assign(result, second).at(span));
        let holds = truth(Expression::variable(result, span));
        let condition = if logical == Logical::And {
            holds.clone()
        } else {
            holds.clone().through(Operation::Not)
        };
        chain(vec![(Block::new(), Branch { condition, body })], Block::new(), span, into);
        holds
    }

    pub(super) fn value_of_statement(&mut self, term: &Term, into: &mut Block) -> Expression {
        let span = term.span;
        if let TermKind::Block(terms) = &term.kind
            && let Some((last, others)) = terms.split_last()
        {
            others.iter().for_each(|other| self.run(other, Destination::Dropped, into));
            return self.value(last, into);
        }
        if matches!(term.shape, Shape::Unit | Shape::Never) {
            self.run(term, Destination::Dropped, into);
            return list(Vec::new(), span);
        }
        let result = self.program.declare_mutable("result");
        let statements = self.block(term, Destination::Variable(result));
        let only_assigns = assigned(&statements, result);
        only_assigns.unwrap_or_else(|| {
            into.push(StatementKind::Let(result, Literal::Null.at(span)).at(span));
            into.extend(statements);
            Expression::variable(result, span)
        })
    }

    /// Runs `term`, and sends its value to `destination`.
    pub(super) fn run(&mut self, term: &Term, destination: Destination, into: &mut Block) {
        let span = term.span;
        match &term.kind {
            TermKind::Block(terms) if !terms.is_empty() => {
                for (index, inner) in terms.iter().enumerate() {
                    self.run(
                        inner,
                        if index + 1 == terms.len() { destination } else { Destination::Dropped },
                        into,
                    );
                }
            }
            TermKind::If(branches, otherwise) => {
                let branches = branches.iter().map(|(condition, body)| {
                    let mut before = Block::new();
                    let condition = self.condition(condition, &mut before);
                    (before, Branch { condition, body: self.block(body, destination) })
                });
                let (branches, otherwise) =
                    (branches.collect(), self.block(otherwise, destination));
                self.alternatives(branches, otherwise, span, into);
            }
            TermKind::Match(value, arms) => self.matching(value, arms, destination, span, into),
            TermKind::Return(value) => self.run(value, Destination::Returned, into),
            TermKind::Break(label) | TermKind::Continue(label) => {
                self.used_labels.insert(*label);
                let is_break = matches!(term.kind, TermKind::Break(_));
                into.push(
                    if is_break {
                        StatementKind::Break(*label)
                    } else {
                        StatementKind::Continue(*label)
                    }
                    .at(span),
                );
            }
            _ => {
                let value = if self.effect(term, into) {
                    list(Vec::new(), span)
                } else {
                    self.value(term, into)
                };
                self.deliver(value, destination, into);
            }
        }
    }

    /// Runs `term` if it is a statement of type `Unit`, and says whether it is.
    fn effect(&mut self, term: &Term, into: &mut Block) -> bool {
        let span = term.span;
        let statement = match &term.kind {
            TermKind::Block(_) => return true,
            TermKind::Let(Pattern::Bind(local), value) => {
                let value = match &value.kind {
                    TermKind::Lambda(parameters, body) => {
                        self.lambda(parameters, body, value, into)
                    }
                    _ => self.value(value, into),
                };
                StatementKind::Let(self.variable_for(*local, span), value).at(span)
            }
            TermKind::Let(pattern, whole) => {
                let value = self.value(whole, into);
                let value = self.held(value, into);
                self.bind(pattern, value, &whole.shape, into);
                return true;
            }
            TermKind::Assign(local, value) => {
                match (self.value(value, into), &self.locals[local.0]) {
                    (value, Some(Expression { kind: ExpressionKind::Variable(variable), .. })) => {
                        StatementKind::Assign(*variable, value).at(span)
                    }
                    _ => return true,
                }
            }
            TermKind::Emit(line) => {
                let line = self.value(line, into);
                StatementKind::Push(self.lines, line).at(span)
            }
            TermKind::HostLine(code) => {
                StatementKind::HostCode { code: code.clone(), body: None }.at(span)
            }
            TermKind::Labeled(label, body) => {
                StatementKind::Labeled(*label, self.block(body, Destination::Dropped)).at(span)
            }
            TermKind::For(label, pattern, operands) => {
                let [items, rest] = &**operands;
                let (collection, mut body) =
                    (self.value(items, into).through(Operation::AsList), Block::new());
                let item = match pattern {
                    Pattern::Bind(local) => self.variable_for(*local, span),
                    _ => {
                        let item = self.program.declare("item");
                        self.bind(
                            pattern,
                            Expression::variable(item, span),
                            &items.shape.item().unwrap_or(Shape::Never),
                            &mut body,
                        );
                        item
                    }
                };
                body.extend(self.block(rest, Destination::Dropped));
                self.labeled(*label, each(collection, item, None, body))
            }
            TermKind::While(label, operands) => {
                let mut body = Block::new();
                let mut condition = self.condition(&operands[0], &mut body);
                if !body.is_empty() {
                    let is_over = std::mem::replace(&mut condition, Literal::Bool(true).at(span))
                        .through(Operation::Not);
                    self.break_if(is_over, *label, Block::new(), &mut body);
                }
                body.extend(self.block(&operands[1], Destination::Dropped));
                self.labeled(*label, StatementKind::While(Branch { condition, body }).at(span))
            }
            _ => return false,
        };
        into.push(statement);
        true
    }

    /// If `condition` holds, runs `body` and leaves `label`.
    pub(super) fn break_if(
        &mut self,
        condition: Expression,
        label: Label,
        mut body: Block,
        into: &mut Block,
    ) {
        let span = condition.span;
        self.used_labels.insert(label);
        body.push(StatementKind::Break(label).at(span));
        chain(vec![(Block::new(), Branch { condition, body })], Block::new(), span, into);
    }

    /// The loop, under its label if anything jumps to that.
    pub(super) fn labeled(&self, label: Label, repeat: Statement) -> Statement {
        let span = repeat.span;
        if self.used_labels.contains(&label) {
            StatementKind::Labeled(label, vec![repeat]).at(span)
        } else {
            repeat
        }
    }
}
