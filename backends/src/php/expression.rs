//! The IR's expressions in PHP. A record is a `stdClass`, as `json_decode` makes it.

use xtc_ir::{
    Callee, Expression, ExpressionKind, HostName, Literal, Logical, Operation, Truth, Type,
    VariableId,
};

use super::code::{Code, Precedence};
use super::{Generator, lexical};
use crate::helpers::snake_case_name;
use crate::pieces::chained;

fn host_name(name: &HostName) -> String {
    let path = name.path.join("\\");
    match &name.member {
        Some(member) => format!("{path}::{member}"),
        None => path,
    }
}

impl Generator<'_> {
    pub fn expressions(&mut self, expressions: &[Expression]) -> Vec<Code> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    pub fn expression(&mut self, expression: &Expression) -> Code {
        match &expression.kind {
            ExpressionKind::Literal(literal) => self.literal(literal),
            ExpressionKind::Variable(variable) => self.variable(*variable),
            ExpressionKind::List(items) => {
                Code::primary(format!("[{}]", Code::commas(self.expressions(items))))
            }
            ExpressionKind::Record(members) => {
                let members = members.iter().map(|(name, value)| {
                    Code::primary(format!(
                        "{} => {}",
                        self.expression(name),
                        self.expression(value)
                    ))
                });
                Code::primary(format!("[{}]", Code::commas(members))).prefixed("(object) ")
            }
            ExpressionKind::Concat(parts) if parts.len() == 1 => self.expression(&parts[0]),
            ExpressionKind::Concat(parts) => {
                let parts = parts.iter().map(|part| self.string_operand(part)).collect();
                chained(parts, |before, part| before.binary(".", part))
                    .unwrap_or(Code::primary("''"))
            }
            ExpressionKind::Apply(operation, operands) => {
                self.operation(*operation, &operands.iter().collect::<Vec<_>>())
            }
            ExpressionKind::Logical(logical, truth, operands) => {
                self.logical(*logical, *truth, operands)
            }
            ExpressionKind::Conditional(operands) => {
                let [condition, yes, no] = &**operands;
                self.condition(condition).choose(self.expression(yes), self.expression(no))
            }
            ExpressionKind::OrNull(operand) => {
                let attempt = format!("fn () => {}", self.expression(operand));
                self.helper("xtc_or_null", [Code::new(attempt, Precedence::Assignment)])
            }
            ExpressionKind::HostValue(name) => Code::scalar(host_name(name)),
            ExpressionKind::HostCall(callee, arguments) => self.host_call(callee, arguments),
            ExpressionKind::HostCode(code) => Code::primary(code),
            ExpressionKind::HostVariable(name) => Code::variable(name),
            ExpressionKind::Function(id) => Code::variable(&self.function_names[id.0]),
            ExpressionKind::Invoke(operands) => {
                let mut operands = self.expressions(operands);
                let function = operands.remove(0).to_string();
                // `$a->f()` would call a method.
                let is_variable = function.strip_prefix('$').is_some_and(lexical::is_name);
                Code::call(&if is_variable { function } else { format!("({function})") }, operands)
            }
        }
    }

    pub fn variable(&self, variable: VariableId) -> Code {
        Code::variable(self.names.of(variable))
    }

    /// PHP's own operator or function where it has the meaning, and otherwise a helper.
    pub fn operation(&mut self, operation: Operation, operands: &[&Expression]) -> Code {
        self.native(operation, operands).unwrap_or_else(|| {
            let arguments: Vec<_> =
                operands.iter().map(|operand| self.expression(operand)).collect();
            self.helper(&snake_case_name(operation), arguments)
        })
    }

    fn native(&mut self, operation: Operation, operands: &[&Expression]) -> Option<Code> {
        self.native_php(operation, operands)
            .or_else(|| self.native_js(operation, operands))
            .or_else(|| self.native_typed(operation, operands))
    }

    /// A string, for a place where PHP converts to one anyway.
    fn string_operand(&mut self, text: &Expression) -> Code {
        match &text.kind {
            ExpressionKind::Apply(format @ (Operation::PhpText | Operation::JsText), operands) => {
                self.as_text(*format, &operands[0])
            }
            _ => self.expression(text),
        }
    }

    /// `object->name`, with the given arrow.
    pub fn property(&mut self, object: &Expression, arrow: &str, name: &Expression) -> Code {
        let object = self.expression(object);
        let spelled = match name.as_str() {
            Some(name) if lexical::is_name(name) => name.to_owned(),
            _ => match self.string_operand(name).to_string() {
                code if code.strip_prefix('$').is_some_and(lexical::is_name) => code,
                code => format!("{{{code}}}"),
            },
        };
        object.followed_by(&format!("{arrow}{spelled}"))
    }

    /// A chain of members as `$a->b->c ?? helper($a, 'b', 'c')`: an object that has them all is
    /// read directly, and anything else by the helper.
    pub fn path(
        &mut self,
        members: &[Operation],
        operands: &[&Expression],
        helper: &str,
    ) -> Option<Code> {
        let mut names = vec![operands.get(1)?.as_str().filter(|name| lexical::is_name(name))?];
        let mut base = *operands.first()?;
        while let Some([object, name]) = members.iter().find_map(|member| base.operands_of(*member))
            && let Some(name) = name.as_str().filter(|name| lexical::is_name(name))
        {
            names.insert(0, name);
            base = object;
        }
        let quoted = names.iter().map(|name| Code::primary(lexical::string(name)));
        let arguments: Vec<_> = [self.expression(base)].into_iter().chain(quoted).collect();
        let slow = self.helper(helper, arguments);
        Some(match base.kind {
            ExpressionKind::Variable(variable) => self
                .variable(variable)
                .followed_by(&format!("->{}", names.join("->")))
                .binary("??", slow),
            _ => slow,
        })
    }

    fn literal(&mut self, literal: &Literal) -> Code {
        match literal {
            Literal::Missing => self.helper("xtc_js_missing", []),
            Literal::Null => Code::scalar("null"),
            Literal::Bool(truth) => Code::scalar(truth.to_string()),
            Literal::Int(i64::MIN) => Code::scalar("PHP_INT_MIN"),
            Literal::Int(whole) => Code::scalar(whole.to_string()),
            Literal::Float(number) => Code::scalar(lexical::float(*number)),
            Literal::String(text) => Code::primary(lexical::string(text)),
        }
    }

    fn logical(
        &mut self,
        logical: Logical,
        truth: Truth,
        [first, second]: &[Expression; 2],
    ) -> Code {
        if truth == Truth::Presence {
            return self.by_presence(logical, first, second);
        }
        if (first.ty | second.ty).is(Type::BOOL) {
            let operator = if logical == Logical::And { "&&" } else { "||" };
            return self.condition(first).binary(operator, self.condition(second));
        }
        let is_native = truth == Truth::Php || first.ty.is(Type::BOOL | Type::INT | Type::NULL);
        let (first, second) = (self.expression(first), self.expression(second));
        if is_native && logical == Logical::Or {
            return first.binary("?:", second);
        }
        let held = Code::variable(&self.temporary);
        let mut test = Code::variable(&self.temporary).binary("=", first);
        if !is_native {
            test = self.helper(&snake_case_name(Operation::JsTruthy), [test]);
        }
        match logical {
            Logical::And => test.choose(second, held),
            Logical::Or => test.choose(held, second),
        }
    }

    fn by_presence(&mut self, logical: Logical, first: &Expression, second: &Expression) -> Code {
        match logical {
            Logical::Or => self.expression(first).or_else(self.expression(second)),
            Logical::And => self
                .operation(Operation::IsPresent, &[first])
                .choose(self.expression(second), Code::scalar("null")),
        }
    }

    fn host_call(&mut self, callee: &Callee, arguments: &[Expression]) -> Code {
        let function = match callee {
            Callee::Function(name) => host_name(name),
            Callee::Constructor(name) => format!("new {}", host_name(name)),
            Callee::Method { receiver, name, null_safe } => {
                self.property(receiver, if *null_safe { "?->" } else { "->" }, name).to_string()
            }
            Callee::Value(function) => format!("({})", self.expression(function)),
        };
        let call = Code::call(&function, self.expressions(arguments));
        match callee {
            Callee::Constructor(_) => Code::new(call.to_string(), Precedence::Scalar),
            _ => call,
        }
    }
}

#[cfg(test)]
mod tests {
    use xtc_ir::{Program, Span};

    use super::*;
    use crate::php::{Form, HELPERS, Settings};

    #[test]
    fn every_operation_is_native_or_has_a_helper() {
        let program = Program::default();
        let any = Expression::variable(VariableId::DATA, Span::default());
        for form in [Form::Page, Form::Function] {
            let mut generator =
                Generator::new(&program, Settings { form, data_name: "data", source_name: "" });
            for operation in Operation::all() {
                let is_native = [&[&any][..], &[&any, &any]]
                    .iter()
                    .any(|operands| generator.native(operation, operands).is_some());
                assert!(
                    is_native || HELPERS.contains(&snake_case_name(operation)),
                    "{operation:?}"
                );
            }
        }
    }
}
