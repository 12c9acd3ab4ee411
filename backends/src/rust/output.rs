//! Printing, straight into the buffer wherever the runtime has a way.

use xtc_ir::{Expression, ExpressionKind, Operation, Type};

use super::layout::LINE_WIDTH;
use super::operand::Form;
use super::place::Detail;
use super::syntax::{Code, Statement, code};
use super::{Generator, lexical};

/// Whether `format` escapes a well-formed string for HTML, if it does nothing else to one.
fn escapes(format: Operation) -> Option<bool> {
    match format {
        Operation::JsText | Operation::PhpText | Operation::JavaPrint => Some(false),
        Operation::JsHtml | Operation::PhpHtml | Operation::EscapeHtml => Some(true),
        _ => None,
    }
}

impl Generator<'_> {
    pub fn text(&mut self, text: &str) -> Statement {
        let lines: Vec<_> = text.split_inclusive('\n').collect();
        let literal = match lines.len() {
            2.. if text.len() > LINE_WIDTH / 2 => {
                Code::call("concat!", lines.into_iter().map(|line| lexical::string(line).into()))
            }
            _ => lexical::string(text).into(),
        };
        Statement::Line(code![self.out().method("write_str", [literal]), ";"])
    }

    pub fn print(&mut self, format: Operation, value: &Expression, into: &mut Vec<Statement>) {
        let call = match (escapes(format), &value.kind) {
            (None, _) => {
                let (text, form) =
                    self.operation(format, std::slice::from_ref(value), Type::STRING, value.span);
                let text = self.borrowed(text, form);
                self.out().method("write_value", [text])
            }
            (Some(_), ExpressionKind::Concat(parts)) => {
                return parts.iter().for_each(|part| self.print(format, part, into));
            }
            (Some(false), ExpressionKind::Apply(inner, operands))
                if escapes(*inner).is_some()
                    && operands.len() == 1
                    && value.ty.is(Type::WELL_FORMED_STRING) =>
            {
                return self.print(*inner, &operands[0], into);
            }
            (Some(true), ExpressionKind::Apply(Operation::PhpText, operands))
                if operands.len() == 1 =>
            {
                self.formatted(Operation::PhpText, true, &operands[0])
            }
            (Some(escaped), _) => self.formatted(format, escaped, value),
        };
        into.push(Statement::Line(code![call, ";"]));
    }

    /// The call that prints `value` in one of the formats that [`escapes`] knows.
    fn formatted(&mut self, format: Operation, escaped: bool, value: &Expression) -> Code {
        let (code, form) = self.operand(value, Detail::needed_by(format, &[]));
        let is_plain = !escaped || value.ty.is(Type::PLAIN);
        let method = match (form, format) {
            (Form::Str, _) if is_plain => return self.out().method("write_str", [code]),
            (Form::Str, _) => return self.out().method("write_escaped", [code]),
            // A loop's index, which is too small for JavaScript to round.
            (Form::Int, _) if value.as_literal().is_none() => {
                return self.out().method("write_int", [code]);
            }
            (_, Operation::JavaPrint) => "java_print",
            (_, Operation::PhpHtml) => "php_html",
            (_, Operation::PhpText) if is_plain => "php_text",
            (_, Operation::PhpText) => "php_escaped_text",
            _ if is_plain => "js_text",
            _ => "js_html",
        };
        let argument = match form {
            Form::Held | Form::Reference => self.borrowed(code, form),
            Form::Node => code,
            _ => self.boxed(code, form),
        };
        let call = self.out().method(method, [argument]);
        if format.can_fail() { self.or_fail(call, value.span) } else { call }
    }
}
