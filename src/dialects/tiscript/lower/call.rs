//! Lowers calls, and gives the arguments of those that print the text that their types call for.

use super::{Js, Lowerer, Usage};
use crate::dialects::tiscript::analysis::Type;
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

/// The letter of each conversion in a `printf` format.
fn conversions(format: &str) -> Vec<char> {
    let mut characters = format.chars();
    let mut letters = Vec::new();
    while characters.any(|character| character == '%') {
        letters.extend(
            characters
                .find(|character| !"-+ #.0123456789".contains(*character))
                .filter(|letter| *letter != '%'),
        );
    }
    letters
}

impl Lowerer<'_, '_> {
    pub(super) fn call(
        &mut self,
        callee: &Expression,
        arguments: &[Expression],
        usage: Usage,
    ) -> Js {
        if let ExpressionKind::Super = callee.node {
            let arguments = self.expressions(arguments);
            return self.super_call(arguments, callee.span);
        }
        let call = self
            .printing_call(callee, arguments)
            .or_else(|| self.library_call(callee, arguments, usage));
        let call = call.unwrap_or_else(|| self.access(callee).call(self.expressions(arguments)));
        self.settled(call, callee, usage)
    }

    pub(super) fn new_object(&mut self, class: &Expression, arguments: &[Expression]) -> Js {
        if self.analysis.global(class) == Some("String") {
            let arguments = self.expressions(arguments);
            return self.helper("tisNewString", arguments);
        }
        Js::New(Box::new(self.expression(class)), self.expressions(arguments))
    }

    fn printing_call(&mut self, callee: &Expression, arguments: &[Expression]) -> Option<Js> {
        let ExpressionKind::Member { object, name, is_optional } = &callee.node else {
            return None;
        };
        let is_string = self.analysis.global(object) == Some("String")
            && !self.analysis.extensions.contains(&**name);
        let is_stream = self.analysis.type_of(object) == Type::Stream;
        Some(match &**name {
            "$" if is_string => self.joined(String::new(), arguments),
            "printf" if is_string => {
                let arguments = self.printf_arguments(arguments);
                self.helper("tisFormat", arguments)
            }
            "printf" if is_stream || self.may_be_one_of(object, &[]) => {
                self.helper_on(object, *is_optional, "tisPrintf", arguments, |lowerer| {
                    lowerer.printf_arguments(arguments)
                })
            }
            "print" | "println" | "$" | "$n" if is_stream => self
                .access(callee)
                .call(arguments.iter().map(|argument| self.printable(argument)).collect()),
            _ => return None,
        })
    }

    /// `value` for a helper that will print it, and could not tell a whole float from an integer.
    pub(super) fn printable(&mut self, value: &Expression) -> Js {
        let code = self.expression(value);
        if self.analysis.type_of(value) == Type::Float {
            self.text(code, Type::Float)
        } else {
            code
        }
    }

    fn printf_arguments(&mut self, arguments: &[Expression]) -> Vec<Js> {
        let letters = arguments
            .first()
            .and_then(Expression::literal_text)
            .map(conversions)
            .unwrap_or_default();
        let argument = |(index, value): (usize, &Expression)| match index
            .checked_sub(1)
            .and_then(|index| letters.get(index))
        {
            Some('s' | 'S') => self.printable(value),
            Some('v' | 'V') if self.analysis.type_of(value) == Type::Float => {
                let text = self.printable(value);
                self.helper("tisVerbatim", [text])
            }
            Some('v' | 'V') if self.analysis.type_of(value) == Type::Symbol => {
                let text = Js::string("#").binary("+", self.expression(value));
                self.helper("tisVerbatim", [text])
            }
            _ => self.expression(value),
        };
        arguments.iter().enumerate().map(argument).collect()
    }

    /// `start`, and then the text of each of a stringizer's `pieces`.
    pub(super) fn joined(&mut self, start: String, pieces: &[Expression]) -> Js {
        let mut parts = vec![Js::String(start)];
        for piece in pieces {
            let code = self.expression(piece);
            match (parts.last_mut(), self.text(code, self.analysis.type_of(piece))) {
                (Some(Js::String(before)), Js::String(text)) => before.push_str(&text),
                (_, Js::String(text)) if text.is_empty() => {}
                (_, part) => parts.push(part),
            }
        }
        // A tree of `+` is as deep as it is long.
        if parts.len() > crate::limits::NESTING {
            return Js::string("").member("concat").call(parts);
        }
        parts
            .into_iter()
            .reduce(|left, right| left.binary("+", right))
            .unwrap_or_else(|| Js::string(""))
    }

    /// `code` in a form that JavaScript's `+` turns into the same text as TIScript's.
    pub(super) fn text(&mut self, code: Js, known: Type) -> Js {
        match (known, &code) {
            (_, Js::Name(word)) if word == "null" || word == "undefined" => code,
            (Type::Float, _) => self.helper("tisFloatText", [code]),
            (Type::Array | Type::Unknown, _) => self.helper("tisText", [code]),
            _ => code,
        }
    }
}
