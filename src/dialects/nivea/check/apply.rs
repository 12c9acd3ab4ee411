//! Nodes as values, and heads applied to their children.

use xtc_ir::Span;
use xtc_ir::typed::{Builtin, Shape, Term, TermKind};

use super::group::alternative;
use super::name::Head;
use super::shape::type_path;
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, NodeKind, Row, span_of};
use crate::dialects::syntax::Name;

/// What a head is applied to. Each child is read as a row.
pub(super) type Children<'n> = Vec<&'n [Node]>;

pub(super) fn children_of(rows: &[Row]) -> Children<'_> {
    rows.iter().map(Vec::as_slice).collect()
}

/// The children that `nodes` are to the head before them.
pub(super) fn following(nodes: &[Node]) -> Children<'_> {
    match nodes {
        [Node { node: NodeKind::Group { rows, is_block: true }, .. }] => children_of(rows),
        _ => nodes.chunks(1).collect(),
    }
}

/// `row` without the parentheses or blocks that hold only it.
pub(super) fn unwrapped(mut row: &[Node]) -> &[Node] {
    while let [only] = row
        && let Some([inner]) = only.group()
    {
        row = inner;
    }
    row
}

/// The head and the children of `head(child…)` or `head child…`.
pub(super) fn application(row: &[Node]) -> Option<(&Node, Children<'_>)> {
    match row {
        [Node { node: NodeKind::Apply { head, rows }, .. }] => Some((head, children_of(rows))),
        [head, rest @ ..] if !rest.is_empty() => Some((head, following(rest))),
        _ => None,
    }
}

pub(super) fn wrong_count(wanted: &str, children: &[&[Node]], span: Span) -> Problem {
    Problem::error(span, format!("expected {wanted}, found {}", children.len()))
}

pub(super) fn arguments_phrase(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}

/// The text of a child that is one word or one string.
fn spelling(row: &[Node]) -> Checked<Name> {
    match unwrapped(row) {
        [Node { node: NodeKind::Word { text, .. } | NodeKind::String { text }, span }] => {
            Ok(Name { text: text.clone(), span: *span })
        }
        _ => Err(Problem::error(span_of(row), "expected one word or string")
            .hint("to convert a value, write `Cast(value, Type)`")
            .into()),
    }
}

impl Checker {
    pub(super) fn node(&mut self, node: &Node, hint: Option<&Shape>) -> Checked {
        let span = node.span;
        self.deeper(1, span, |checker| match &node.node {
            NodeKind::Word { .. } | NodeKind::Member { .. } => checker.named_value(node, hint),
            NodeKind::String { text } => Ok(Term::string(text, span)),
            NodeKind::Group { rows, .. } => checker.group(&children_of(rows), hint, span),
            NodeKind::Apply { head, rows } => checker.apply(head, &children_of(rows), hint, span),
            NodeKind::Text { items } => Ok(checker.lines(items, span)),
            NodeKind::YieldText { items } => checker.yield_text(items, span),
            NodeKind::Operator { symbol } => {
                Err(Problem::error(span, format!("expected a value, found `{symbol}`")).into())
            }
        })
    }

    /// `row`, which has to be an `expected`.
    pub(super) fn expect(&mut self, row: &[Node], expected: &Shape) -> Checked {
        let term = self.row(row, Some(expected))?;
        self.require(term, expected)
    }

    /// One child for each of `parameters`.
    pub(super) fn arguments(
        &mut self,
        children: &[&[Node]],
        parameters: &[Shape],
        span: Span,
    ) -> Checked<Vec<Term>> {
        if children.len() != parameters.len() {
            let problem = wrong_count(&arguments_phrase(parameters.len()), children, span);
            return Err(match children {
                [[only]] if only.group().is_some_and(|rows| rows.len() == parameters.len()) => {
                    problem.hint("with a space before `(`, the group is one argument").into()
                }
                _ => problem.into(),
            });
        }
        children
            .iter()
            .zip(parameters)
            .map(|(child, parameter)| self.expect(child, parameter))
            .collect()
    }

    pub(super) fn apply(
        &mut self,
        head: &Node,
        children: &[&[Node]],
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked {
        // Only a word can be an alternative of the expected type; any other head is not of that type.
        let head_hint =
            hint.filter(|hint| head.word().is_some() && !self.module.members(hint).is_empty());
        match self.head(head, head_hint)? {
            Head::Value(value) => self.apply_value(value, children, span),
            Head::Method(receiver, name) => self.method(receiver, &name, children, span),
            Head::Global(builtin) => self.global_function(builtin, children, hint, span),
            Head::Cast => self.cast(children, span),
            Head::Tuple => self.tuple(children, hint, span),
            Head::Alternative(shape, index, payload) => {
                Ok(alternative(index, self.expect_group(children, &payload, span)?, &shape, span))
            }
            Head::Type(shape) if self.is_printable(&shape) => match children {
                [only] => self.literal(&spelling(only)?, &shape),
                _ => Err(wrong_count("1 literal", children, span).into()),
            },
            Head::Type(Shape::Unit) => {
                self.arguments(children, &[], span).map(|_| Term::unit(span))
            }
            Head::Type(shape) => self.construct(children, &shape, span),
        }
    }

    fn apply_value(&mut self, value: Term, children: &[&[Node]], span: Span) -> Checked {
        let (key, result) = match &value.shape {
            Shape::Function(parts) => {
                let (result, parameters) = parts.split_last().ok_or(super::Failure(None))?;
                let (result, arguments) =
                    (result.clone(), self.arguments(children, parameters, span)?);
                return Ok(TermKind::Call([value].into_iter().chain(arguments).collect())
                    .typed(result, span));
            }
            Shape::String => (Shape::INT, Shape::String),
            Shape::List(item) => (Shape::INT, (**item).clone()),
            Shape::Map(pair) => (pair[0].clone(), pair[1].clone()),
            other => {
                let problem = Problem::error(
                    value.span,
                    format!("a value of {} can be neither called nor indexed", self.quoted(other)),
                );
                let is_signed = matches!(children, [[only]] if only.word().is_some_and(|word| word.starts_with(['-', '+'])));
                return Err(if is_signed {
                    problem.hint("put a space after the operator: `a - 1`")
                } else {
                    problem
                }
                .into());
            }
        };
        let operands: Vec<_> =
            [value].into_iter().chain(self.arguments(children, &[key], span)?).collect();
        Ok(Term::builtin(Builtin::At, operands, result, span))
    }

    fn cast(&mut self, children: &[&[Node]], span: Span) -> Checked {
        let [value, target] = children else {
            return Err(wrong_count("2 arguments, a value and a type", children, span).into());
        };
        let (value, target) =
            (self.row(value, None)?, self.shape(&type_path(&spelling(target)?)?)?);
        let is_possible = match (&value.shape, &target) {
            (from, to) if from == to => true,
            (from, Shape::String) => self.is_printable(from),
            (Shape::String, to) => to.is_number(),
            (Shape::List(from), Shape::Set(to)) | (Shape::Set(from), Shape::List(to)) => from == to,
            (Shape::Integer(_), to) => to.is_number() || self.is_enum(to),
            (from, Shape::Integer(_)) => from.is_number() || self.is_enum(from),
            (from, to) => from.is_real() && to.is_real(),
        };
        if !is_possible {
            return Err(Problem::error(
                span,
                format!("{} cannot be cast to {}", self.quoted(&value.shape), self.quoted(&target)),
            )
            .into());
        }
        Ok(Term { span, ..value.converted(target) })
    }
}
