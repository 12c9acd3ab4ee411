//! Lowers the operators that test: equality, order, `like`, `in` and `instanceof`.

use super::{Js, Lowerer, undefined};
use crate::dialects::tiscript::analysis::Type;
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

/// The classes of which JavaScript's `instanceof` has another opinion.
const UNLIKE_CLASSES: [&str; 3] = ["Boolean", "Object", "String"];

/// What only inference can tell from a string or a number, so that `typeof` may miss it.
const ERASED_TYPES: [&str; 4] = ["symbol", "length", "duration", "angle"];

/// An operand as it was written, and in JavaScript.
pub(super) struct Operand<'o> {
    pub source: &'o Expression,
    pub code: Js,
}

/// Whether it is a literal that only the same text equals: no number, boolean or list spells it.
fn is_mere_word(expression: &Expression) -> bool {
    match &expression.node {
        ExpressionKind::Symbol(_) | ExpressionKind::Prefix("typeof", _) => true,
        ExpressionKind::String(text) => {
            let may_be_number = text.trim().is_empty()
                || text.trim().parse::<f64>().is_ok()
                || text.trim().starts_with('0');
            !may_be_number && !text.contains(',') && !matches!(&**text, "true" | "false")
        }
        _ => false,
    }
}

/// Whether it is a character literal, or an array of them.
fn is_of_characters(expression: &Expression) -> bool {
    match &expression.node {
        ExpressionKind::Array(_) => expression.children().into_iter().any(is_of_characters),
        other => matches!(other, ExpressionKind::Character(_)),
    }
}

/// Whether it is a literal that JavaScript's loose `==` treats as TIScript does.
fn compares_loosely(expression: &Expression) -> bool {
    match &expression.node {
        ExpressionKind::Integer(value) | ExpressionKind::Float(value) => *value != 0.0,
        ExpressionKind::Character(character) => *character != '\0',
        ExpressionKind::Prefix("-", operand) => compares_loosely(operand),
        ExpressionKind::String(_) => is_mere_word(expression),
        _ => false,
    }
}

impl Lowerer<'_, '_> {
    pub(super) fn operand<'o>(&mut self, source: &'o Expression) -> Operand<'o> {
        Operand { source, code: self.expression(source) }
    }

    /// `typeof x == #undefined`, which asks for a name that `typeof` never gives.
    pub(super) fn test_for_undefined(
        &mut self,
        left: &Expression,
        operator: &str,
        right: &Expression,
    ) -> Option<Js> {
        let strict = match operator {
            "==" | "===" => "===",
            "!=" | "!==" => "!==",
            _ => return None,
        };
        let (operand, name) = match (&left.node, &right.node) {
            (ExpressionKind::Prefix("typeof", operand), _) => (operand, right.literal_text()?),
            (_, ExpressionKind::Prefix("typeof", operand)) => (operand, left.literal_text()?),
            _ => return None,
        };
        if ERASED_TYPES.contains(&name) && self.analysis.type_of(operand) == Type::Unknown {
            let hint =
                "symbols and lengths become strings, and durations and angles become numbers";
            self.warn(
                left.span.to(right.span),
                format!("JavaScript cannot tell whether this is of the type `{name}`"),
                hint,
            );
        }
        (name == "undefined").then(|| match self.analysis.global(operand) {
            Some(_) => {
                self.expression(operand).prefixed("typeof ").binary(strict, Js::string(name))
            }
            None => self.expression(operand).binary(strict, undefined()),
        })
    }

    pub(super) fn comparison(
        &mut self,
        left: Operand<'_>,
        operator: &'static str,
        right: Operand<'_>,
    ) -> Js {
        let test = match operator.trim_start_matches('!') {
            _ if matches!(operator, "==" | "!=") => {
                return self.equality(left, operator == "==", right);
            }
            "like" => self.helper("tisLike", [left.code, right.code]),
            "in" => {
                let is_listed = matches!(right.source.node, ExpressionKind::Array(_))
                    && left.source.is_repeatable();
                let (item, collection) = self.as_codes(left, right);
                if is_listed {
                    collection.member("includes").call(vec![item])
                } else {
                    self.helper("tisIn", [item, collection])
                }
            }
            "instanceof" => self.instance_test(left, right),
            _ => {
                if [left.source, right.source]
                    .map(|operand| self.analysis.type_of(operand))
                    .contains(&Type::Length)
                    && operator.starts_with(['<', '>'])
                {
                    self.warn_of_length(left.source.span.to(right.source.span));
                }
                let (left, right) = self.as_codes(left, right);
                return left.binary(operator, right);
            }
        };
        if operator.starts_with('!') { test.prefixed("!") } else { test }
    }

    fn equality(&mut self, left: Operand<'_>, is_positive: bool, right: Operand<'_>) -> Js {
        let pairs = [(left.source, right.source), (right.source, left.source)];
        pairs.iter().for_each(|(element, other)| self.check_element_against(element, other));
        let is_loose = pairs.iter().any(|(literal, other)| {
            self.analysis.type_of(other) == Type::Unknown
                && compares_loosely(self.analysis.definition_of(literal))
        });
        let is_strict = !is_loose && self.is_identity_enough(left.source, right.source);
        let (left, right) = self.as_codes(left, right);
        match (is_strict, is_loose, is_positive) {
            (true, _, true) => left.binary("===", right),
            (true, _, false) => left.binary("!==", right),
            (_, true, true) => left.binary("==", right),
            (_, true, false) => left.binary("!=", right),
            (.., true) => self.helper("tisEquals", [left, right]),
            (.., false) => self.helper("tisEquals", [left, right]).prefixed("!"),
        }
    }

    /// Late releases of Sciter made `s[i]` a string, so their scripts compare it with one.
    fn check_element_against(&mut self, element: &Expression, other: &Expression) {
        let is_code = matches!(element.node, ExpressionKind::Index { .. })
            && self.analysis.type_of(element) == Type::Integer;
        if is_code && matches!(other.node, ExpressionKind::String(_)) {
            self.warn(
                element.span,
                "this is a character code, but it is compared with a string",
                "`charAt` gives the character as a string",
            );
        }
    }

    /// Whether `===` gives what `==` would.
    pub(super) fn is_identity_enough(&self, left: &Expression, right: &Expression) -> bool {
        let known = |operand| {
            if self.analysis.may_be_unset(operand) {
                Type::Unknown
            } else {
                self.analysis.type_of(operand)
            }
        };
        let (first, second) = (known(left), known(right));
        (first.is_number() && second.is_number())
            || (first.is_text() && second.is_text())
            || (first == Type::Boolean && second == Type::Boolean)
            || (self.equals_only_itself(left) && second != Type::Array)
            || (self.equals_only_itself(right) && first != Type::Array)
    }

    /// Whether `operand` is a mere word, or one of the host's codes, such as `Event.KEY_DOWN`.
    fn equals_only_itself(&self, operand: &Expression) -> bool {
        match &operand.node {
            ExpressionKind::Member { object, name, .. }
                if self.analysis.type_of(operand) == Type::Unknown
                    && self.analysis.global(object).is_some() =>
            {
                name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase)
            }
            _ => is_mere_word(self.analysis.definition_of(operand)),
        }
    }

    /// Both operands. Beside a character literal, what may be a string's element becomes its code.
    pub(super) fn as_codes(&mut self, left: Operand<'_>, right: Operand<'_>) -> (Js, Js) {
        let has_character = [left.source, right.source]
            .iter()
            .any(|operand| is_of_characters(self.analysis.definition_of(operand)));
        let mut code = |Operand { source, code }: Operand<'_>| {
            let is_unsure = has_character
                && self.analysis.type_of(source) == Type::Unknown
                && self.analysis.may_be_element(source);
            if is_unsure { self.helper("tisCode", [code]) } else { code }
        };
        (code(left), code(right))
    }

    fn instance_test(&mut self, value: Operand<'_>, class: Operand<'_>) -> Js {
        let global = self.analysis.global(class.source);
        if let (Some(number @ ("Integer" | "Float")), Type::Float) =
            (global, self.analysis.type_of(value.source))
        {
            let name = self.helper("tisTypeOf", [value.code, Js::string("float")]);
            return name.binary("===", Js::String(number.to_lowercase()));
        }
        let is_native = global.map_or(self.analysis.class(class.source).is_some(), |name| {
            !UNLIKE_CLASSES.contains(&name)
        });
        if is_native {
            value.code.binary("instanceof", class.code)
        } else {
            self.helper("tisInstanceOf", [value.code, class.code])
        }
    }
}
