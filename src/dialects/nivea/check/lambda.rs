//! Lambdas.

use xtc_ir::typed::{Pattern, Shape, Term, TermKind};

use super::apply::{children_of, unwrapped};
use super::binding::Binder;
use super::shape::bounded;
use super::statement::{block, has_own, operand};
use super::{Checked, Checker, Exit, Frame};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, span_of};

/// The parameters of `row`, if it is a lambda.
fn parameters(row: &[Node]) -> Option<Vec<&[Node]>> {
    match row {
        [first, arrow, ..] if arrow.operator() == Some("=>") => {
            Some(first.group().map_or(vec![&row[..1]], children_of))
        }
        _ => None,
    }
}

impl Checker {
    pub(super) fn lambda_for(&mut self, row: &[Node], hint: Option<&Shape>) -> Checked {
        match hint
            .filter(|hint| matches!(hint, Shape::Function(_)))
            .and_then(|hint| hint.arguments().split_last())
        {
            Some((result, parameters)) => self.lambda(row, Some(parameters), Some(result)),
            None => self.lambda(row, None, None),
        }
    }

    /// A function that takes the first of `offered`, or up to all of them, and its result's type.
    pub(super) fn function_argument(
        &mut self,
        row: &[Node],
        offered: &[Shape],
        result: Option<&Shape>,
    ) -> Checked<(Term, Shape)> {
        let function = match parameters(unwrapped(row)) {
            Some(written) => self.lambda(
                unwrapped(row),
                Some(&offered[..written.len().clamp(1, offered.len())]),
                result,
            )?,
            None => self.row(row, None)?,
        };
        match function.shape.arguments().split_last() {
            Some((gives, takes))
                if matches!(function.shape, Shape::Function(_))
                    && !takes.is_empty()
                    && offered.starts_with(takes)
                    && result.is_none_or(|result| result == gives) =>
            {
                let gives = gives.clone();
                Ok((function, gives))
            }
            _ => {
                let wanted = format!(
                    "`Func<{}, {}>`",
                    self.spelled(&offered[0]),
                    result.map_or("…".to_owned(), |result| self.spelled(result))
                );
                Err(self.mismatch(&wanted, &function).into())
            }
        }
    }

    fn lambda(&mut self, row: &[Node], given: Option<&[Shape]>, result: Option<&Shape>) -> Checked {
        let (span, written) = (span_of(row), parameters(row).unwrap_or_default());
        let body = operand(&row[1], &row[2..], "the lambda's body")?;
        if let Some(given) = given.filter(|given| given.len() != written.len()) {
            let plural = if given.len() == 1 { "" } else { "s" };
            return Err(Problem::error(
                row[0].span,
                format!("expected {} parameter{plural}, found {}", given.len(), written.len()),
            )
            .into());
        }
        let yields = has_own(body, &["Yield", "YieldMany"]);
        let label = self.module.label();
        let exit = if yields { Exit::Emitting(label) } else { Exit::Result(result.cloned()) };
        let frame = Frame { exit, outer_locals: self.module.locals.len(), ..Frame::default() };
        let (outcome, frame) = self.framed(frame, |checker| {
            checker.scoped(|checker| {
                let (mut locals, mut terms) = (Vec::new(), Vec::new());
                for (index, parameter) in written.into_iter().enumerate() {
                    let binder = checker.binder(parameter)?;
                    let untyped = || {
                        Problem::error(
                            span_of(parameter),
                            "nothing says what type this parameter has",
                        )
                        .hint("write it like `x:Int`")
                    };
                    let shape = given
                        .map(|given| given[index].clone())
                        .or_else(|| binder.shape())
                        .ok_or_else(untyped)?;
                    locals.push(match (checker.bind(&binder, &shape, false)?, &binder) {
                        (Pattern::Bind(local), _) => local,
                        (_, Binder::One(..)) => checker.local("_", shape),
                        (pattern, Binder::Many(_, span)) => {
                            let whole = checker.local("tuple", shape);
                            terms.push(
                                TermKind::Let(pattern, Box::new(checker.read(whole, *span)))
                                    .typed(Shape::Unit, *span),
                            );
                            whole
                        }
                    });
                }
                let value = checker.body(body, result.filter(|_| !yields));
                terms.push(if yields {
                    checker.collected(value, label, has_own(body, &["Return"]))
                } else {
                    checker.result(value)?
                });
                Ok::<_, super::Failure>((locals, block(terms, span)))
            })
        });
        let (locals, mut body) = outcome?;
        if let Exit::Result(Some(result)) = frame.exit {
            body = self.require(body, &result)?;
        }
        let parts = locals
            .iter()
            .map(|local| self.module.local(*local).shape.clone())
            .chain([body.shape.clone()]);
        let shape = bounded(Shape::Function(parts.collect()), span)?;
        Ok(TermKind::Lambda(locals, Box::new(body)).typed(shape, span))
    }

    /// The lines that the body of a yielding lambda emits.
    fn collected(&mut self, body: Term, label: xtc_ir::Label, returns: bool) -> Term {
        self.unused(&body);
        let span = body.span;
        let body = if returns {
            TermKind::Labeled(label, Box::new(body)).typed(Shape::Unit, span)
        } else {
            body
        };
        TermKind::Lines(vec![body]).typed(Shape::lines(), span)
    }

    /// `value` as the nearest lambda's result. The first one settles the type.
    pub(super) fn result(&mut self, value: Term) -> Checked {
        match &mut self.frame.exit {
            Exit::Result(Some(known)) => {
                let known = known.clone();
                self.require(value, &known)
            }
            Exit::Result(open) if value.shape != Shape::Never => {
                *open = Some(value.shape.clone());
                Ok(value)
            }
            _ => Ok(value),
        }
    }
}
