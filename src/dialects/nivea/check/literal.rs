//! Literals, and the values that a type has by default.

use xtc_ir::Span;
use xtc_ir::typed::{Shape, Term, TermKind};

use super::group::alternative;
use super::shape::{type_path, written};
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::Number;
use crate::dialects::nivea::parse::number;
use crate::dialects::syntax::Name;

impl Checker {
    /// The number that `word` spells: of the type `hint` if that is a number's, and else its own.
    pub(super) fn number(
        &self,
        word: &str,
        number: &Number,
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked {
        let own = if matches!(number, Number::Real) { Shape::Real64 } else { Shape::INT };
        let shape = hint.filter(|hint| hint.is_number()).unwrap_or(&own);
        let out_of_range =
            || Problem::error(span, format!("`{word}` is out of range for {}", self.quoted(shape)));
        let kind = match (shape, number) {
            (Shape::Integer(integer), Number::Integer(value)) => {
                let range = integer.range();
                let value = value.filter(|value| range.contains(value));
                TermKind::Integer(value.ok_or_else(|| {
                    out_of_range().label(format!("it holds {} to {}", range.start(), range.end()))
                })?)
            }
            (Shape::Integer(_), Number::Real) => {
                return Err(Problem::error(
                    span,
                    format!("expected {}, found the real number `{word}`", self.quoted(shape)),
                )
                .into());
            }
            _ => {
                // Decimal digits are read straight into the type, so that they are rounded once.
                let parsed = if *shape == Shape::Real32 {
                    word.parse::<f32>().map(f64::from)
                } else {
                    word.parse()
                };
                let value = match (parsed, number) {
                    (Ok(value), _) => value,
                    (_, Number::Integer(Some(whole))) if *shape == Shape::Real32 => {
                        f64::from(*whole as f32)
                    }
                    (_, Number::Integer(Some(whole))) => *whole as f64,
                    _ => f64::INFINITY,
                };
                TermKind::Real(
                    Some(value).filter(|value| value.is_finite()).ok_or_else(out_of_range)?,
                )
            }
        };
        Ok(kind.typed(shape.clone(), span))
    }

    /// A word or a string, read as a literal of a printable type.
    pub(super) fn literal(&self, word: &Name, shape: &Shape) -> Checked {
        let Name { text, span } = word;
        let kind = match (shape, text.as_str(), number(text)) {
            (Shape::String, ..) => TermKind::String(text.clone()),
            (Shape::Bool, "True" | "False", _) => TermKind::Bool(text == "True"),
            (Shape::TypeName, ..) => {
                let path = type_path(word)?;
                self.shape(&path)?;
                TermKind::String(written(&path))
            }
            (_, _, Some(number)) if shape.is_number() => {
                return self.number(text, &number, Some(shape), *span);
            }
            _ if self.is_enum(shape) => {
                let name = type_path(word).map_or_else(|_| text.clone(), |path| written(&path));
                TermKind::Alternative(
                    self.member_of(shape, &name)
                        .ok_or_else(|| self.no_member(shape, "literal", &name, *span))?
                        .0,
                    None,
                )
            }
            _ => {
                return Err(Problem::error(
                    *span,
                    format!("expected a literal of {}, found `{text}`", self.quoted(shape)),
                )
                .into());
            }
        };
        Ok(kind.typed(shape.clone(), *span))
    }

    pub(super) fn default_of(&mut self, shape: &Shape, span: Span) -> Checked {
        self.default_within(shape, &mut Vec::new(), span)
    }

    /// `within` holds the named types whose defaults are being worked out.
    fn default_within(&mut self, shape: &Shape, within: &mut Vec<Shape>, span: Span) -> Checked {
        let none = |checker: &Self| {
            Problem::error(span, format!("{} has no default", checker.quoted(shape)))
        };
        if within.contains(shape) {
            return Err(none(self).label("it would have to hold itself").into());
        }
        within.push(shape.clone());
        let members = self.module.members(shape).into_owned();
        let is_record = self.is_record(shape);
        let mut inner = |checker: &mut Self, part: &Shape| {
            checker.deeper(1, span, |checker| checker.default_within(part, within, span))
        };
        let term = match shape {
            Shape::Unit => Term::unit(span),
            Shape::Bool => TermKind::Bool(false).typed(Shape::Bool, span),
            Shape::String | Shape::TypeName => {
                TermKind::String(String::new()).typed(shape.clone(), span)
            }
            Shape::Integer(_) => TermKind::Integer(0).typed(shape.clone(), span),
            Shape::Real32 | Shape::Real64 => TermKind::Real(0.0).typed(shape.clone(), span),
            Shape::List(_) | Shape::Set(_) | Shape::Map(_) => {
                TermKind::Collection(Vec::new()).typed(shape.clone(), span)
            }
            Shape::Tuple(parts) => TermKind::Collection(
                parts.iter().map(|part| inner(self, part)).collect::<Checked<_>>()?,
            )
            .typed(shape.clone(), span),
            _ if is_record => {
                let fields = members
                    .iter()
                    .enumerate()
                    .map(|(index, (_, field))| Ok((index, inner(self, field)?)));
                TermKind::Record(fields.collect::<Checked<_>>()?).typed(shape.clone(), span)
            }
            _ => match members.first() {
                Some((_, payload)) => alternative(0, inner(self, payload)?, shape, span),
                None => return Err(none(self).into()),
            },
        };
        within.pop();
        Ok(term)
    }
}
