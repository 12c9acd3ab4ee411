//! The patterns of `Match`.

use xtc_ir::Span;
use xtc_ir::typed::{Pattern, Shape, TermKind};

use super::apply::{application, children_of, wrong_count};
use super::group::{field_row, field_rows};
use super::name::Head;
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, span_of};

impl Checker {
    /// `row` as a pattern for a value of `shape`.
    pub(super) fn pattern(&mut self, row: &[Node], shape: &Shape) -> Checked<Pattern> {
        let span = span_of(row);
        self.deeper(1, span, |checker| match (row, application(row)) {
            ([only], _) if only.word() == Some("_") => Ok(Pattern::Any),
            ([keyword, target], _) if keyword.word() == Some("Let") => {
                let binder = checker.binder(std::slice::from_ref(target))?;
                checker.bind(&binder, shape, false)
            }
            (_, Some((head, children))) => checker.constructor_pattern(head, &children, row, shape),
            _ => match row.first().and_then(Node::group) {
                Some(rows) => checker.group_pattern(&children_of(rows), shape, span),
                None => checker.value_pattern(row, shape),
            },
        })
    }

    fn constructor_pattern(
        &mut self,
        head: &Node,
        children: &[&[Node]],
        row: &[Node],
        shape: &Shape,
    ) -> Checked<Pattern> {
        let span = span_of(row);
        match self.head(head, Some(shape))? {
            Head::Alternative(owner, index, payload) if owner == *shape => {
                Ok(Pattern::Alternative(
                    index,
                    Box::new(self.group_pattern(children, &payload, span)?),
                ))
            }
            Head::Type(named) if named == *shape && !self.is_printable(shape) => {
                self.parts_pattern(children, shape, span)
            }
            Head::Tuple if matches!(shape, Shape::Tuple(_)) => {
                self.parts_pattern(children, shape, span)
            }
            Head::Alternative(other, ..) | Head::Type(other) if other != *shape => {
                Err(Problem::error(
                    head.span,
                    format!(
                        "expected a pattern for {}, found one for {}",
                        self.quoted(shape),
                        self.quoted(&other)
                    ),
                )
                .into())
            }
            _ => self.value_pattern(row, shape),
        }
    }

    fn group_pattern(&mut self, rows: &[&[Node]], shape: &Shape, span: Span) -> Checked<Pattern> {
        let is_field = |row| {
            self.is_record(shape)
                && field_row(row).is_ok_and(|(name, _)| self.member_of(shape, &name.text).is_some())
        };
        match rows {
            [only] if !is_field(only) => self.pattern(only, shape),
            _ => self.parts_pattern(rows, shape, span),
        }
    }

    fn parts_pattern(&mut self, rows: &[&[Node]], shape: &Shape, span: Span) -> Checked<Pattern> {
        match shape {
            Shape::Unit if rows.is_empty() => Ok(Pattern::Any),
            Shape::List(item) => Ok(Pattern::Items(
                rows.iter().map(|row| self.pattern(row, item)).collect::<Checked<_>>()?,
            )),
            // Sets and maps have no order to match by, so only a whole value can be compared.
            Shape::Set(_) | Shape::Map(_) => Ok(Pattern::Equal(Box::new(self.construct(
                rows,
                &self.comparable(shape, span)?,
                span,
            )?))),
            Shape::Tuple(parts) if parts.len() != rows.len() => {
                Err(wrong_count(&format!("{} patterns", parts.len()), rows, span).into())
            }
            Shape::Tuple(parts) => {
                let parts = rows
                    .iter()
                    .zip(&parts[..])
                    .enumerate()
                    .map(|(index, (row, part))| Ok((index, self.pattern(row, part)?)));
                Ok(Pattern::Parts(parts.collect::<Checked<_>>()?))
            }
            _ if self.is_record(shape) => {
                let mut fields: Vec<(usize, Pattern)> = Vec::new();
                for row in field_rows(rows) {
                    let (name, children) = field_row(row)?;
                    let (index, field) = self.field(shape, &name.text, name.span)?;
                    if fields.iter().any(|(earlier, _)| *earlier == index) {
                        return Err(Problem::error(
                            name.span,
                            format!("the field `{}` is given twice", name.text),
                        )
                        .into());
                    }
                    fields.push((index, self.group_pattern(&children, &field, span_of(row))?));
                }
                Ok(Pattern::Parts(fields))
            }
            _ => Err(Problem::error(
                span,
                format!("expected a pattern for {}, found a group", self.quoted(shape)),
            )
            .into()),
        }
    }

    /// A literal, a variable or a constant to compare with.
    fn value_pattern(&mut self, row: &[Node], shape: &Shape) -> Checked<Pattern> {
        let term = self.expect(row, shape)?;
        let is_computed = term.any(|kind| {
            matches!(kind, TermKind::Builtin(..) | TermKind::Call(_) | TermKind::Lines(_))
        });
        match term.kind {
            TermKind::Alternative(index, None) => {
                Ok(Pattern::Alternative(index, Box::new(Pattern::Any)))
            }
            _ if is_computed => Err(Problem::error(term.span, "a pattern cannot compute")
                .hint("bind the value with `Let`, and test it after `Where`")
                .into()),
            _ => self.comparable(shape, term.span).map(|_| Pattern::Equal(Box::new(term))),
        }
    }
}
