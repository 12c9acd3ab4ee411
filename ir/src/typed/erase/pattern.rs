//! Matches, as tests of a value's parts.

use super::value::item;
use super::{Destination, Eraser, failure, integer, pair};
use crate::typed::{Arm, LocalId, Pattern, Shape, Term};
use crate::{
    Block, Branch, Expression, ExpressionKind, Literal, Logical, Operation, Span, StatementKind,
    Truth,
};

/// What a pattern asks of a value, in order, and the parts that it names.
#[derive(Default)]
struct Demands {
    tests: Vec<Expression>,
    names: Vec<(LocalId, Expression)>,
}

/// Whether all of `tests` hold. They are joined by halves, so that the tree stays shallow.
fn all(mut tests: Vec<Expression>, span: Span) -> Expression {
    if tests.len() <= 1 {
        return tests.pop().unwrap_or(Literal::Bool(true).at(span));
    }
    let later = tests.split_off(tests.len().div_ceil(2));
    ExpressionKind::Logical(
        Logical::And,
        Truth::JavaScript,
        Box::new([all(tests, span), all(later, span)]),
    )
    .at(span)
}

impl Eraser<'_> {
    fn demands(
        &mut self,
        pattern: &Pattern,
        value: Expression,
        shape: &Shape,
        demands: &mut Demands,
        into: &mut Block,
    ) {
        let (span, members) = (value.span, self.module.members(shape));
        match pattern {
            Pattern::Any => {}
            Pattern::Bind(local) => demands.names.push((*local, value)),
            Pattern::Equal(term) => {
                let wanted = self.value(term, into);
                demands.tests.push(self.equal(value, wanted, shape));
            }
            Pattern::Alternative(index, inner) => {
                demands.tests.push(self.is_alternative(value.clone(), *index, shape));
                self.demands(
                    inner,
                    self.payload(value, *index, shape),
                    &members[*index].1,
                    demands,
                    into,
                );
            }
            Pattern::Parts(parts) => {
                for (index, inner) in parts {
                    let part = members
                        .get(*index)
                        .map_or_else(|| &shape.arguments()[*index], |(_, field)| field);
                    self.demands(
                        inner,
                        self.part(value.clone(), *index, shape),
                        part,
                        demands,
                        into,
                    );
                }
            }
            Pattern::Items(items) => {
                demands.tests.push(pair(
                    Operation::Same,
                    value.clone().through(Operation::Count),
                    integer(items.len(), span),
                ));
                for (index, inner) in items.iter().enumerate() {
                    self.demands(
                        inner,
                        item(value.clone(), index),
                        &shape.arguments()[0],
                        demands,
                        into,
                    );
                }
            }
        }
    }

    fn declare_names(&mut self, names: Vec<(LocalId, Expression)>, into: &mut Block) {
        for (local, value) in names {
            let span = value.span;
            into.push(StatementKind::Let(self.variable_for(local, span), value).at(span));
        }
    }

    /// Declares the locals of a pattern that always fits.
    pub(super) fn bind(
        &mut self,
        pattern: &Pattern,
        value: Expression,
        shape: &Shape,
        into: &mut Block,
    ) {
        let mut demands = Demands::default();
        self.demands(pattern, value, shape, &mut demands, into);
        self.declare_names(demands.names, into);
    }

    pub(super) fn matching(
        &mut self,
        subject: &Term,
        arms: &[Arm],
        destination: Destination,
        span: Span,
        into: &mut Block,
    ) {
        let value = self.value(subject, into);
        let value = self.held(value, into);
        let mut branches = Vec::new();
        for arm in arms {
            let (mut demands, mut before, mut body) =
                (Demands::default(), Block::new(), Block::new());
            self.demands(&arm.pattern, value.clone(), &subject.shape, &mut demands, &mut before);
            let mut condition = all(demands.tests, span);
            if let Some(guard) = &arm.guard {
                // The guard comes before the body's variables, so it reads the parts themselves.
                demands
                    .names
                    .iter()
                    .for_each(|(local, part)| self.locals[local.0] = Some(part.clone()));
                condition = self.logical(Logical::And, condition, guard, &mut before);
            }
            self.declare_names(demands.names, &mut body);
            body.extend(self.block(&arm.body, destination));
            branches.push((before, Branch { condition, body }));
        }
        let mut otherwise = Block::new();
        self.deliver(failure(crate::typed::NO_ARM_FITS, span), destination, &mut otherwise);
        self.alternatives(branches, otherwise, span, into);
    }
}
