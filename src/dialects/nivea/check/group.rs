//! Groups, which are what their expected type makes them, and the values that types construct.

use xtc_ir::Span;
use xtc_ir::typed::{Shape, Term, TermKind};

use super::apply::{Children, application, children_of, unwrapped, wrong_count};
use super::declaration::declared;
use super::shape::bounded;
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, span_of};
use crate::dialects::syntax::Name;

/// The alternative of `shape` that has this number and value.
pub(super) fn alternative(index: usize, value: Term, shape: &Shape, span: Span) -> Term {
    let is_unit = value.shape == Shape::Unit;
    let term = |value| TermKind::Alternative(index, value).typed(shape.clone(), span);
    match &value.kind {
        TermKind::Block(effects) if effects.is_empty() => term(None),
        _ if is_unit => TermKind::Block(vec![value, term(None)]).typed(shape.clone(), span),
        _ => term(Some(Box::new(value))),
    }
}

/// The rows of a record's fields: its children, or the items of the one group that holds them.
pub(super) fn field_rows<'n>(children: &[&'n [Node]]) -> Children<'n> {
    if let [only] = children
        && let [node] = unwrapped(only)
        && let Some(rows) = node.group()
    {
        return children_of(rows);
    }
    children.to_vec()
}

/// The name and the children of `Field value`.
pub(super) fn field_row(row: &[Node]) -> Checked<(Name, Children<'_>)> {
    let malformed = || Problem::error(span_of(row), "expected a field's name and then its value");
    let (head, children) = application(unwrapped(row)).ok_or_else(malformed)?;
    let word = Name { text: head.word().ok_or_else(malformed)?.to_owned(), span: head.span };
    Ok((Name { text: declared(&word)?.0.name, span: head.span }, children))
}

impl Checker {
    pub(super) fn group(&mut self, rows: &[&[Node]], hint: Option<&Shape>, span: Span) -> Checked {
        let container = hint.filter(|hint| hint.item().is_some() || self.is_record(hint));
        match (rows, container) {
            ([only], Some(shape)) => self.item_or_only_element(only, shape, span),
            ([only], None) => self.row(only, hint),
            (_, Some(shape)) => self.construct(rows, shape, span),
            ([], None) => Ok(Term::unit(span)),
            (_, None) => self.tuple(rows, hint, span),
        }
    }

    pub(super) fn expect_group(
        &mut self,
        rows: &[&[Node]],
        expected: &Shape,
        span: Span,
    ) -> Checked {
        let term = self.group(rows, Some(expected), span)?;
        self.require(term, expected)
    }

    fn item_or_only_element(&mut self, row: &[Node], shape: &Shape, span: Span) -> Checked {
        let as_item = match self.attempt(|checker| checker.row(row, Some(shape))) {
            Ok(term) if term.shape == *shape || term.shape == Shape::Never => return Ok(term),
            other => other.and_then(|term| self.require(term, shape)),
        };
        let is_field = self.is_record(shape)
            && field_row(row).is_ok_and(|(name, _)| self.member_of(shape, &name.text).is_some());
        match self.attempt(|checker| checker.construct(&[row], shape, span)) {
            Err(_) if !is_field => as_item,
            as_element => as_element,
        }
    }

    /// A value of `shape` from its elements, components or fields.
    pub(super) fn construct(&mut self, children: &[&[Node]], shape: &Shape, span: Span) -> Checked {
        let terms = match (shape, shape.item()) {
            (_, Some(item)) => {
                children.iter().map(|child| self.expect(child, &item)).collect::<Checked<_>>()?
            }
            (Shape::Tuple(parts), _) if parts.len() != children.len() => {
                return Err(wrong_count(
                    &format!("{} items for {}", parts.len(), self.quoted(shape)),
                    children,
                    span,
                )
                .into());
            }
            (Shape::Tuple(parts), _) => self.arguments(children, parts, span)?,
            _ if self.is_record(shape) => {
                let fields = field_rows(children).into_iter().map(|row| {
                    let (name, children) = field_row(row)?;
                    let (index, field) = self.field(shape, &name.text, name.span)?;
                    Ok((index, self.expect_group(&children, &field, span_of(row))?, name.span))
                });
                let fields = fields.collect::<Checked<_>>()?;
                return self.record(fields, shape, span);
            }
            // A union's type before one of its alternatives says which type that is of.
            _ if !self.module.members(shape).is_empty() => {
                return self.expect_group(children, shape, span);
            }
            _ => {
                return Err(Problem::error(
                    span,
                    format!("a value of {} cannot be made this way", self.quoted(shape)),
                )
                .into());
            }
        };
        Ok(TermKind::Collection(terms).typed(shape.clone(), span))
    }

    pub(super) fn tuple(
        &mut self,
        children: &[&[Node]],
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked {
        if let Some(shape @ Shape::Tuple(_)) = hint {
            return self.construct(children, shape, span);
        }
        let terms = children.iter().map(|child| self.row(child, None)).collect::<Checked<_>>()?;
        tuple_of(terms, span)
    }

    pub(super) fn field(&self, record: &Shape, name: &str, span: Span) -> Checked<(usize, Shape)> {
        Ok(self
            .member_of(record, name)
            .ok_or_else(|| self.no_member(record, "field", name, span))?)
    }

    /// The record with these fields, and `None` for the optional ones that are left out.
    pub(super) fn record(
        &mut self,
        given: Vec<(usize, Term, Span)>,
        shape: &Shape,
        span: Span,
    ) -> Checked {
        let members = self.module.members(shape).into_owned();
        let mut places = vec![None; members.len()];
        let mut fields = Vec::new();
        for (index, value, place) in given {
            if let Some(first) = places[index].replace(place) {
                return Err(Problem::error(
                    place,
                    format!("the field `{}` is given twice", members[index].0),
                )
                .also(first, "first given here")
                .into());
            }
            fields.push((index, value));
        }
        for (index, (name, field)) in
            members.iter().enumerate().filter(|(index, _)| places[*index].is_none())
        {
            if !matches!(field, Shape::Optional(_)) {
                return Err(Problem::error(
                    span,
                    format!("this {} lacks its field `{name}`", self.quoted(shape)),
                )
                .into());
            }
            fields.push((index, self.default_of(field, span)?));
        }
        Ok(TermKind::Record(fields).typed(shape.clone(), span))
    }

    /// `row` where a group is a list of its first item's type, which may be a `hint`.
    pub(super) fn sequence(
        &mut self,
        row: &[Node],
        hint: Option<&Shape>,
        takes: fn(&Shape) -> bool,
    ) -> Checked {
        let ([node], span) = (row, span_of(row)) else {
            return self.row(row, None);
        };
        let Some(rows) = node.group() else {
            return self.row(row, None);
        };
        let Some((first, others)) = rows.split_first() else {
            return Ok(TermKind::Collection(Vec::new())
                .typed(Shape::list(hint.unwrap_or(&Shape::String).clone()), span));
        };
        let first = match (others, &first[..]) {
            ([], [inner]) if inner.group().is_some() && !matches!(hint, Some(Shape::Tuple(_))) => {
                let as_list = self.attempt(|checker| {
                    checker.deeper(1, span, |checker| checker.sequence(first, hint, takes))
                });
                as_list.or_else(|failure| {
                    self.attempt(|checker| checker.row(first, hint)).map_err(|_| failure)
                })?
            }
            _ => self.row(first, hint)?,
        };
        if others.is_empty() && takes(&first.shape) {
            return Ok(first);
        }
        let item = first.shape.clone();
        let items =
            [Ok(first)].into_iter().chain(others.iter().map(|other| self.expect(other, &item)));
        Ok(TermKind::Collection(items.collect::<Checked<_>>()?)
            .typed(bounded(Shape::list(item.clone()), span)?, span))
    }
}

pub(super) fn tuple_of(terms: Vec<Term>, span: Span) -> Checked {
    if terms.is_empty() {
        return Ok(Term::unit(span));
    }
    let shape = bounded(Shape::Tuple(terms.iter().map(|term| term.shape.clone()).collect()), span)?;
    Ok(TermKind::Collection(terms).typed(shape, span))
}
