//! Lowers the operators that compute a value.

use xtc_ir::Span;

use super::function::{arrow, suspends};
use super::{Js, Lowerer, undefined};
use crate::dialects::tiscript::analysis::Type;
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

/// Each operator that can assign, and how it is spelt when it does.
const COMPOUND: [(&str, &str); 12] = [
    ("+", "+="),
    ("-", "-="),
    ("*", "*="),
    ("/", "/="),
    ("%", "%="),
    ("&", "&="),
    ("|", "|="),
    ("^", "^="),
    ("<<", "<<="),
    (">>", ">>="),
    ("<<<", "<<<="),
    (">>>", ">>>="),
];

impl Lowerer<'_, '_> {
    pub(super) fn prefix(
        &mut self,
        operator: &'static str,
        operand: &Expression,
        span: Span,
    ) -> Js {
        match operator {
            "++" | "--" => self.place(operand).prefixed(operator),
            "await" => self.await_expression(operand, span),
            "delete" => self.delete(operand),
            "typeof" => self.type_name(operand),
            "void" => self.expression(operand).prefixed("void "),
            _ => {
                if operator == "-" && self.analysis.type_of(operand) == Type::Length {
                    self.warn_of_length(span);
                }
                self.expression(operand).prefixed(operator)
            }
        }
    }

    fn delete(&mut self, place: &Expression) -> Js {
        match (&place.node, self.access(place)) {
            (ExpressionKind::Index { .. }, Js::Member { object, key, optional: false })
                if place.member_name().is_none() =>
            {
                self.helper("tisDelete", [*object, *key])
            }
            (_, member @ Js::Member { .. }) => member.prefixed("delete "),
            (ExpressionKind::Name(_), variable) => variable.binary("=", undefined()),
            _ => self.refuse(place.span, "only a variable, a member or an element can be deleted"),
        }
    }

    fn type_name(&mut self, operand: &Expression) -> Js {
        let inferred = match self.analysis.type_of(operand) {
            Type::Float => Some("float"),
            Type::Symbol => Some("symbol"),
            Type::Length => Some("length"),
            Type::Duration => Some("duration"),
            Type::Angle => Some("angle"),
            _ => None,
        };
        let value = self.expression(operand);
        self.helper("tisTypeOf", [value].into_iter().chain(inferred.map(Js::string)))
    }

    pub(super) fn binary(
        &mut self,
        left: &Expression,
        operator: &'static str,
        right: &Expression,
        span: Span,
    ) -> Js {
        if let Some(test) = self.test_for_undefined(left, operator, right) {
            return test;
        }
        let first = self.operand(left);
        if let ("<<", ExpressionKind::Event(event)) = (operator, &right.node) {
            return self.subscription(first.code, event, &[]);
        }
        let types = [left, right].map(|operand| self.analysis.type_of(operand));
        let second = self.operand(right);
        if types[0].after(operator, types[1]) == Type::Boolean
            && !matches!(operator, "&&" | "||" | "??")
        {
            return self.comparison(first, operator, second);
        }
        let (first, second) = if matches!(operator, "+" | "-") {
            self.as_codes(first, second)
        } else {
            (first.code, second.code)
        };
        self.operation(first, operator, second, types, span)
    }

    fn operation(
        &mut self,
        left: Js,
        operator: &'static str,
        right: Js,
        types: [Type; 2],
        span: Span,
    ) -> Js {
        use Type::*;
        let is_text = types.iter().any(|known| known.is_text());
        if matches!(operator, "+" | "-" | "*" | "/" | "%") && types.contains(&Length) && !is_text {
            self.warn_of_length(span);
            return left.binary(operator, right);
        }
        match (operator, types) {
            ("+", _) if is_text => {
                self.text(left, types[0]).binary("+", self.text(right, types[1]))
            }
            ("/", [Integer, Integer]) => {
                Js::name("Math").member("trunc").call(vec![left.binary("/", right)])
            }
            ("/", _) if types[0].after("/", types[1]) == Unknown => {
                let hint = "it will truncate if both are whole numbers; write `2.0` or `x.toFloat()` where a float is meant";
                self.warn(span, "cannot tell whether this divides integers or floats", hint);
                self.helper("tisDivide", [left, right])
            }
            ("~/", _) => self.helper("tisBeforeFirst", [left, right]),
            ("~%", _) => self.helper("tisAfterFirst", [left, right]),
            ("/~", _) => self.helper("tisBeforeLast", [left, right]),
            ("%~", _) => self.helper("tisAfterLast", [left, right]),
            ("<<<", _) => left.binary("<<", right),
            ("<<", [Stream, Float]) => left.member("print").call(vec![self.text(right, Float)]),
            ("<<", [Stream, _]) => left.member("print").call(vec![right]),
            (">>", [_, Function | String | Symbol]) => left.member("off").call(vec![right]),
            ("<<", _) if !types.iter().any(|known| known.is_number()) => {
                self.helper("tisShiftOrPrint", [left, right])
            }
            (">>", _) if !types.iter().any(|known| known.is_number()) => {
                self.helper("tisShiftOrOff", [left, right])
            }
            _ => left.binary(operator, right),
        }
    }

    pub(super) fn warn_of_length(&mut self, span: Span) {
        self.warn(
            span,
            "a length becomes a string, which JavaScript cannot compute with",
            "compute with numbers, and add the unit last",
        );
    }

    pub(super) fn compound_assignment(
        &mut self,
        place: &Expression,
        written: &str,
        value: &Expression,
        span: Span,
    ) -> Js {
        let operator = COMPOUND
            .iter()
            .find(|(_, compound)| *compound == written)
            .map_or("+", |(operator, _)| operator);
        let mut types = [place, value].map(|operand| self.analysis.type_of(operand));
        if types[0] == Type::Unknown && types[1].is_text() {
            // What text is appended to is text, in all but name.
            types[0] = Type::String;
        }
        let (target, value_code) = (self.place(place), self.expression(value));
        let must_read_once = !place.is_repeatable() && !suspends(value);
        let old = if must_read_once { Js::Name(self.names.shared("old")) } else { target.clone() };
        let result = self.operation(old.clone(), operator, value_code, types, span);
        let native = |operator| {
            COMPOUND
                .iter()
                .find(|(plain, _)| *plain == operator)
                .map_or("=", |(_, compound)| compound)
        };
        match (target, result) {
            (target, Js::Binary(left, operator, right)) if !matches!(*left, Js::Call(..)) => {
                target.binary(native(operator), *right)
            }
            (Js::Member { object, key, .. }, result) if must_read_once => {
                self.helper("tisUpdate", [*object, *key, arrow(vec![old], result)])
            }
            (target, result) => target.binary("=", result),
        }
    }
}
