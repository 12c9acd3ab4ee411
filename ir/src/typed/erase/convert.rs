//! Conversions between types.

use super::control::truth;
use super::value::{extended, items_of, kind};
use super::{Eraser, choice, failure, integer, list, pair};
use crate::typed::{Form, Shape};
use crate::{Block, Expression, Operation};

impl Eraser<'_> {
    pub(super) fn converted(
        &mut self,
        value: Expression,
        from: &Shape,
        to: &Shape,
        into: &mut Block,
    ) -> Expression {
        let span = value.span;
        let strings = |texts: Vec<String>| {
            list(texts.into_iter().map(|text| Expression::string(text, span)).collect(), span)
        };
        let names = |shape| {
            strings(self.module.members(shape).iter().map(|(name, _)| name.clone()).collect())
        };
        // An enum's numbers go as digits, which hold any of them and convert with a range check.
        let digits = |numbers: &[i64]| strings(numbers.iter().map(i64::to_string).collect());
        match (from, to, self.module.form(from), self.module.form(to)) {
            _ if from.is_number() && to.is_number() => Expression::apply(
                Operation::Convert,
                [value, kind(from, span), kind(to, span)],
                span,
            ),
            (Shape::Bool, ..) => choice(
                truth(value),
                Expression::string("True", span),
                Expression::string("False", span),
            ),
            (_, Shape::String, ..) if from.is_number() => {
                pair(Operation::NumberText, value, kind(from, span))
            }
            (_, Shape::String, ..) => value,
            (Shape::String, Shape::List(_), ..) => value.through(Operation::Characters),
            (Shape::String, ..) => pair(Operation::Parse, value, kind(to, span)),
            (.., Some(Form::Enum(numbers)), _) => {
                let own = pair(
                    Operation::At,
                    digits(numbers),
                    pair(Operation::IndexOf, names(from), value),
                );
                pair(Operation::Parse, own, kind(to, span))
            }
            (.., Some(Form::Enum(numbers))) => {
                let (literals, wanted) =
                    (names(to), pair(Operation::NumberText, value, kind(from, span)));
                let place = self.held(pair(Operation::IndexOf, digits(numbers), wanted), into);
                let none = failure("the enum has no literal with this number", span);
                choice(
                    pair(Operation::Less, place.clone(), integer(0, span)),
                    none,
                    pair(Operation::At, literals, place),
                )
            }
            (_, Shape::Set(_), ..) => extended(list(Vec::new(), span), value, to),
            (Shape::Set(_) | Shape::Map(_), ..) => items_of(value, from),
            _ => value.through(Operation::Lines),
        }
    }
}
