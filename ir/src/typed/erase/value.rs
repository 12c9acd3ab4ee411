//! Terms that are values, and how each type is held.

use xtc_runtime::erased::UNORDERED;

use super::{Destination, Eraser, choice, failure, integer, list, pair};
use crate::typed::{Form, Shape, Term, TermKind};
use crate::{
    Block, Callee, Expression, ExpressionKind, FunctionId, HostName, Literal, Operation, Span,
    StatementKind,
};

/// The name of a number's type, as the operations take it.
pub(super) fn kind(shape: &Shape, span: Span) -> Expression {
    let name = match shape {
        Shape::Integer(integer) => integer.name(),
        Shape::Real32 => "f32".to_owned(),
        Shape::Real64 => "f64".to_owned(),
        _ => "string".to_owned(),
    };
    Expression::string(name, span)
}

/// The number `whole` of type `shape`.
pub(super) fn number(whole: i128, shape: &Shape, span: Span) -> Expression {
    match shape {
        Shape::Integer(integer) if integer.bits < 64 => Literal::Int(whole as i64).at(span),
        Shape::Integer(_) => {
            pair(Operation::Number, Literal::Int(whole as i64).at(span), kind(shape, span))
        }
        _ => pair(Operation::Number, Literal::Float(whole as f64).at(span), kind(shape, span)),
    }
}

fn record(members: Vec<(&str, Expression)>, span: Span) -> Expression {
    ExpressionKind::Record(
        members.into_iter().map(|(name, value)| (Expression::string(name, span), value)).collect(),
    )
    .at(span)
}

fn member(whole: Expression, name: &str) -> Expression {
    let span = whole.span;
    pair(Operation::Part, whole, Expression::string(name, span))
}

pub(super) fn item(whole: Expression, index: usize) -> Expression {
    let span = whole.span;
    pair(Operation::Part, whole, integer(index, span))
}

/// The list of a set's items or a map's pairs, or a list itself.
pub(super) fn items_of(collection: Expression, shape: &Shape) -> Expression {
    if matches!(shape, Shape::Set(_) | Shape::Map(_)) {
        member(collection, UNORDERED)
    } else {
        collection
    }
}

/// The set or map that has `known`, a list free of repeats, and then `more`.
pub(super) fn extended(known: Expression, more: Expression, shape: &Shape) -> Expression {
    let (span, add) = (
        more.span,
        if matches!(shape, Shape::Map(_)) { Operation::AddPairs } else { Operation::AddItems },
    );
    record(vec![(UNORDERED, pair(add, known, more))], span)
}

pub(super) fn is_nested_optional(shape: &Shape) -> bool {
    matches!(shape, Shape::Optional(inner) if matches!(**inner, Shape::Optional(_) | Shape::Json))
}

impl Eraser<'_> {
    /// The value of `term`, once the statements added to `into` have run.
    pub(super) fn value(&mut self, term: &Term, into: &mut Block) -> Expression {
        let (shape, span) = (&term.shape, term.span);
        match &term.kind {
            TermKind::Bool(truth) => Literal::Bool(*truth).at(span),
            TermKind::Integer(whole) => number(*whole, shape, span),
            TermKind::Real(real) => {
                pair(Operation::Number, Literal::Float(*real).at(span), kind(shape, span))
            }
            TermKind::String(text) => Expression::string(text, span),
            TermKind::Local(local) => Expression {
                span,
                ..self.locals[local.0].clone().unwrap_or(Literal::Null.at(span))
            },
            TermKind::Constant(index) => Expression::variable(self.constants[*index], span),
            TermKind::Function(index) => ExpressionKind::Function(FunctionId(*index)).at(span),
            // PHP's closures are written over lines, so each gets a statement.
            TermKind::Lambda(parameters, body) => {
                let lambda = self.lambda(parameters, body, term, into);
                Expression::variable(self.declare("lambda", lambda, into), span)
            }
            TermKind::Call(operands) => {
                ExpressionKind::Invoke(self.values(operands, into)).at(span)
            }
            TermKind::Collection(items) => match (list(self.values(items, into), span), shape) {
                (items, Shape::Set(_) | Shape::Map(_)) => {
                    extended(list(Vec::new(), span), items, shape)
                }
                (items, _) => items,
            },
            TermKind::Record(fields) => {
                let (values, members) = (
                    self.values(fields.iter().map(|(_, value)| value), into),
                    self.module.members(shape),
                );
                record(
                    fields
                        .iter()
                        .map(|(index, _)| members[*index].0.as_str())
                        .zip(values)
                        .collect(),
                    span,
                )
            }
            TermKind::Alternative(index, payload) => {
                let payload = payload
                    .as_ref()
                    .map_or(list(Vec::new(), span), |payload| self.value(payload, into));
                self.alternative(*index, payload, shape)
            }
            TermKind::Part(whole, index) => {
                let value = self.value(whole, into);
                Expression { span, ..self.part(value, *index, &whole.shape) }
            }
            TermKind::Builtin(builtin, operands) => {
                Expression { span, ..self.builtin(*builtin, operands, term, into) }
            }
            TermKind::Fail(message) => {
                Expression::apply(Operation::Fail, [self.value(message, into)], span)
            }
            TermKind::Lines(terms) => {
                let lines = self.program.declare("lines");
                into.push(StatementKind::Let(lines, list(Vec::new(), span)).at(span));
                let outer = std::mem::replace(&mut self.lines, lines);
                terms.iter().for_each(|term| self.run(term, Destination::Dropped, into));
                self.lines = outer;
                Expression::variable(lines, span)
            }
            TermKind::HostCall(name, arguments) => {
                let callee = Callee::Function(HostName { path: vec![name.clone()], member: None });
                ExpressionKind::HostCall(Box::new(callee), self.values(arguments, into))
                    .at(span)
                    .through(Operation::JsText)
            }
            TermKind::HostCode(code) => ExpressionKind::HostCode(format!("({code})")).at(span),
            TermKind::HostPath(names) => {
                let root = ExpressionKind::HostVariable(names[0].clone()).at(span);
                names[1..].iter().fold(root, |whole, name| {
                    pair(Operation::JsMember, whole, Expression::string(name, span))
                })
            }
            _ => self.value_of_statement(term, into),
        }
    }

    fn alternative(&self, index: usize, payload: Expression, shape: &Shape) -> Expression {
        let span = payload.span;
        let tag = Expression::string(&self.module.members(shape)[index].0, span);
        match self.module.form(shape) {
            Some(Form::Enum(_)) => tag,
            Some(_) => record(vec![("tag", tag), ("value", payload)], span),
            None if index == 0 => Literal::Null.at(span),
            None if is_nested_optional(shape) => list(vec![payload], span),
            None => payload,
        }
    }

    pub(super) fn part(&self, whole: Expression, index: usize, shape: &Shape) -> Expression {
        match self.module.members(shape).get(index) {
            Some((name, _)) => member(whole, name),
            None => item(whole, index),
        }
    }

    pub(super) fn is_alternative(
        &self,
        value: Expression,
        index: usize,
        shape: &Shape,
    ) -> Expression {
        let span = value.span;
        let tag = Expression::string(&self.module.members(shape)[index].0, span);
        match self.module.form(shape) {
            Some(Form::Enum(_)) => pair(Operation::Same, value, tag),
            Some(_) => pair(Operation::Same, member(value, "tag"), tag),
            None if index == 0 => value.through(Operation::IsPresent).through(Operation::Not),
            None => value.through(Operation::IsPresent),
        }
    }

    /// The value of an alternative that `value` is known to be.
    pub(super) fn payload(&self, value: Expression, index: usize, shape: &Shape) -> Expression {
        match self.module.form(shape) {
            Some(Form::Union) => member(value, "value"),
            None if index == 1 && is_nested_optional(shape) => item(value, 0),
            None if index == 1 => value,
            _ => list(Vec::new(), value.span),
        }
    }

    pub(super) fn checked_payload(
        &self,
        value: Expression,
        index: usize,
        shape: &Shape,
        span: Span,
    ) -> Expression {
        let wrong =
            failure(&format!("the value is not `{}`", self.module.members(shape)[index].0), span);
        choice(
            self.is_alternative(value.clone(), index, shape),
            self.payload(value, index, shape),
            wrong,
        )
    }
}
