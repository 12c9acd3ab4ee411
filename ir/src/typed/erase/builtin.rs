//! Each builtin, as the operation that its operands' types call for.

use super::control::truth;
use super::value::{extended, item, items_of, kind, number};
use super::{Eraser, choice, integer, list, pair};
use crate::typed::{Builtin, Form, Integer, Shape, Term};
use crate::{Block, Expression, ExpressionKind, Logical, Operation};

/// The operation for a builtin that takes its operands as they are.
fn direct(builtin: Builtin, first: &Shape, count: usize) -> Option<Operation> {
    Some(match (builtin, first) {
        (Builtin::Count, Shape::String) => Operation::Length,
        (Builtin::Count, _) => Operation::Count,
        (Builtin::At, Shape::List(_)) => Operation::At,
        (Builtin::At, Shape::Map(_)) => Operation::Lookup,
        (Builtin::IndexOf | Builtin::Contains, Shape::String) => Operation::IndexOfText,
        (Builtin::Contains, Shape::Map(_)) => Operation::IndexOfKey,
        (Builtin::IndexOf | Builtin::Contains, _) => Operation::IndexOf,
        (Builtin::Concat, Shape::List(_)) => Operation::JoinLists,
        (Builtin::Substring, _) if count == 2 => Operation::Tail,
        (Builtin::Substring, _) => Operation::Substring,
        (Builtin::StartsWith, _) => Operation::StartsWith,
        (Builtin::EndsWith, _) => Operation::EndsWith,
        (Builtin::Replace, _) => Operation::Replace,
        (Builtin::Split, _) => Operation::Split,
        (Builtin::Upper, _) => Operation::Upper,
        (Builtin::Lower, _) => Operation::Lower,
        (Builtin::TrimStart, _) => Operation::TrimStart,
        (Builtin::TrimEnd, _) => Operation::TrimEnd,
        (Builtin::PadStart, _) => Operation::PadStart,
        (Builtin::PadEnd, _) => Operation::PadEnd,
        (Builtin::Join, _) => Operation::Join,
        (Builtin::Indent, _) => Operation::Indent,
        (Builtin::Range, _) => Operation::Range,
        (Builtin::Last, _) => Operation::Last,
        (Builtin::Reverse, _) => Operation::Reverse,
        (Builtin::Skip, _) => Operation::Skip,
        (Builtin::Take, _) => Operation::Take,
        (Builtin::Member, _) => Operation::JsMember,
        _ => return None,
    })
}

/// The operation for a builtin that also needs its operands' kind of number.
fn numeric(builtin: Builtin) -> Option<Operation> {
    Some(match builtin {
        Builtin::Add => Operation::Add,
        Builtin::Subtract => Operation::Subtract,
        Builtin::Multiply => Operation::Multiply,
        Builtin::Divide => Operation::Divide,
        Builtin::Remainder => Operation::Remainder,
        Builtin::Hex => Operation::Hex,
        _ => return None,
    })
}

fn ordered(operation: Operation, left: Expression, right: Expression, shape: &Shape) -> Expression {
    let zero = integer(0, left.span);
    match shape {
        Shape::String => pair(operation, pair(Operation::OrderText, left, right), zero),
        Shape::Integer(Integer { signed: false, bits: 64 }) => {
            pair(operation, pair(Operation::OrderUnsigned, left, right), zero)
        }
        _ => pair(operation, left, right),
    }
}

/// Multiplying keeps the sign of a real's zero, which subtracting from zero would lose.
fn negated(value: Expression, shape: &Shape) -> Expression {
    let span = value.span;
    if shape.is_real() {
        Expression::apply(
            Operation::Multiply,
            [value, number(-1, shape, span), kind(shape, span)],
            span,
        )
    } else {
        Expression::apply(
            Operation::Subtract,
            [number(0, shape, span), value, kind(shape, span)],
            span,
        )
    }
}

impl Eraser<'_> {
    pub(super) fn equal(&self, left: Expression, right: Expression, shape: &Shape) -> Expression {
        let is_scalar = shape.is_number()
            || matches!(shape, Shape::Bool | Shape::String | Shape::TypeName)
            || matches!(self.module.form(shape), Some(Form::Enum(_)));
        pair(if is_scalar { Operation::Same } else { Operation::Equal }, left, right)
    }

    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        operands: &[Term],
        term: &Term,
        into: &mut Block,
    ) -> Expression {
        let (span, shape) = (term.span, &operands[0].shape);
        match builtin {
            Builtin::And | Builtin::Or => {
                let first = self.condition(&operands[0], into);
                return self.logical(
                    if builtin == Builtin::And { Logical::And } else { Logical::Or },
                    first,
                    &operands[1],
                    into,
                );
            }
            Builtin::Select
            | Builtin::SelectMany
            | Builtin::Where
            | Builtin::Any
            | Builtin::All
            | Builtin::OrderBy => {
                return self.traversal(builtin, &operands[0], &operands[1], into);
            }
            _ => {}
        }
        let mut values = self.values(operands, into);
        if builtin != Builtin::Equal && builtin != Builtin::Convert {
            let first = values.remove(0);
            values.insert(0, items_of(first, shape));
        }
        if let Some(operation) = direct(builtin, shape, values.len()) {
            let result = Expression::apply(operation, values, span);
            return if builtin == Builtin::Contains {
                pair(Operation::GreaterOrEqual, result, integer(0, span))
            } else {
                result
            };
        }
        if let Some(operation) = numeric(builtin) {
            values.push(kind(shape, span));
            return Expression::apply(operation, values, span);
        }
        if builtin == Builtin::Concat {
            return ExpressionKind::Concat(values).at(span);
        }
        if matches!(
            builtin,
            Builtin::Absolute
                | Builtin::Minimum
                | Builtin::Maximum
                | Builtin::ValueOr
                | Builtin::ValueOf(_)
        ) {
            values = values.into_iter().map(|value| self.held(value, into)).collect();
        }
        let first = Expression { span, ..values.remove(0) };
        self.composite(builtin, first, values, shape, &term.shape, into)
    }

    /// A builtin that is made of other operations.
    fn composite(
        &mut self,
        builtin: Builtin,
        first: Expression,
        mut rest: Vec<Expression>,
        shape: &Shape,
        result: &Shape,
        into: &mut Block,
    ) -> Expression {
        let span = first.span;
        let mut next = || rest.remove(0);
        match builtin {
            Builtin::Not => truth(first).through(Operation::Not),
            Builtin::Equal => self.equal(first, next(), shape),
            Builtin::Less => ordered(Operation::Less, first, next(), shape),
            Builtin::LessOrEqual => ordered(Operation::LessOrEqual, first, next(), shape),
            Builtin::Greater => ordered(Operation::Greater, first, next(), shape),
            Builtin::GreaterOrEqual => ordered(Operation::GreaterOrEqual, first, next(), shape),
            Builtin::Negate => negated(first, shape),
            // Zero less a zero of either sign is the plain one.
            Builtin::Absolute => {
                let zero = number(0, shape, span);
                let opposite = Expression::apply(
                    Operation::Subtract,
                    [zero.clone(), first.clone(), kind(shape, span)],
                    span,
                );
                choice(ordered(Operation::LessOrEqual, first.clone(), zero, shape), opposite, first)
            }
            Builtin::Minimum | Builtin::Maximum => {
                let (second, beats) = (
                    next(),
                    if builtin == Builtin::Minimum { Operation::Less } else { Operation::Greater },
                );
                choice(ordered(beats, second.clone(), first.clone(), shape), second, first)
            }
            Builtin::At => {
                Expression::apply(Operation::Substring, [first, next(), integer(1, span)], span)
            }
            Builtin::Sum => self.sum(first, result, into),
            Builtin::Distinct => pair(Operation::AddItems, list(Vec::new(), span), first),
            Builtin::Keys | Builtin::Values => {
                pair(Operation::Column, first, integer(u8::from(builtin == Builtin::Values), span))
            }
            Builtin::Insert if matches!(shape, Shape::Set(_)) => {
                extended(first, list(rest, span), shape)
            }
            Builtin::Insert => extended(first, list(vec![list(rest, span)], span), shape),
            Builtin::ValueOr if matches!(shape, Shape::Map(_)) => {
                let place = self.held(pair(Operation::IndexOfKey, first.clone(), next()), into);
                choice(
                    pair(Operation::Less, place.clone(), integer(0, span)),
                    next(),
                    item(pair(Operation::At, first, place), 1),
                )
            }
            Builtin::ValueOr => choice(
                self.is_alternative(first.clone(), 1, shape),
                self.payload(first, 1, shape),
                next(),
            ),
            Builtin::Is(index) => self.is_alternative(first, index, shape),
            Builtin::ValueOf(index) => self.checked_payload(first, index, shape, span),
            _ => self.converted(first, shape, result, into),
        }
    }
}
