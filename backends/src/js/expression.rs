//! The IR's expressions in JavaScript.
//!
//! PHP's integers are numbers, or `BigInt`s beyond 2^53. Its whole floats are boxed, to tell
//! them from integers.

use xtc_ir as ir;
use xtc_ir::{Callee, ExpressionKind, HostName, Literal, Logical, Operation, Truth, Type};

use super::Generator;
use super::operation::helper_name;
use super::syntax::{Expression, Statement};
use crate::pieces::chained;

const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

fn literal(literal: &Literal) -> Expression {
    match *literal {
        Literal::Missing => Expression::name("undefined"),
        Literal::Null => Expression::name("null"),
        Literal::Bool(truth) => Expression::name(truth.to_string()),
        Literal::Int(whole) if whole.unsigned_abs() > MAX_SAFE_INTEGER => Expression::BigInt(whole),
        Literal::Int(whole) => Expression::Number(whole as f64),
        Literal::Float(number) if looks_like_integer(number) => {
            Expression::New(Box::new(Expression::name("Number")), vec![Expression::Number(number)])
        }
        Literal::Float(number) => Expression::Number(number),
        Literal::String(ref text) => Expression::String(text.clone()),
    }
}

fn looks_like_integer(number: f64) -> bool {
    let is_minus_zero = number == 0.0 && number.is_sign_negative();
    number.fract() == 0.0 && number.abs() <= MAX_SAFE_INTEGER as f64 && !is_minus_zero
}

fn logical_operator(logical: Logical) -> &'static str {
    match logical {
        Logical::And => "&&",
        Logical::Or => "||",
    }
}

impl Generator<'_> {
    pub fn expressions(&mut self, expressions: &[ir::Expression]) -> Vec<Expression> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    pub fn expression(&mut self, expression: &ir::Expression) -> Expression {
        match &expression.kind {
            ExpressionKind::Literal(constant) => literal(constant),
            ExpressionKind::Variable(variable) => Expression::name(self.names.of(*variable)),
            ExpressionKind::List(items) => Expression::Array(self.expressions(items)),
            ExpressionKind::Record(members) => Expression::Object(
                members
                    .iter()
                    .map(|(name, value)| (self.expression(name), self.expression(value)))
                    .collect(),
            ),
            ExpressionKind::Concat(parts) => {
                chained(self.expressions(parts), |before, part| before.binary("+", part))
                    .unwrap_or(Expression::String(String::new()))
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
                let attempt = Expression::Arrow(Vec::new(), Box::new(self.expression(operand)));
                self.helper("orNull", vec![attempt])
            }
            ExpressionKind::HostValue(name) => self.host_name(name),
            ExpressionKind::HostCall(callee, arguments) => self.host_call(callee, arguments),
            ExpressionKind::HostCode(code) | ExpressionKind::HostVariable(code) => {
                Expression::name(code)
            }
            ExpressionKind::Function(id) => self.function_value(*id),
            ExpressionKind::Invoke(operands) => {
                let mut operands = self.expressions(operands);
                operands.remove(0).call(operands)
            }
        }
    }

    fn function_value(&mut self, id: ir::FunctionId) -> Expression {
        let function = &self.program.functions[id.0];
        if function.kind != ir::FunctionKind::Lambda {
            return Expression::name(&self.function_names[id.0]);
        }
        let scope = self.names.open();
        let parameters =
            function.parameters.iter().map(|parameter| self.names.declare(*parameter)).collect();
        let body = self.block(&function.body);
        self.names.close(scope);
        match <[Statement; 1]>::try_from(body) {
            Ok([Statement::Return(result)]) => Expression::Arrow(parameters, Box::new(result)),
            Ok(body) => Expression::BlockArrow(parameters, body.into()),
            Err(body) => Expression::BlockArrow(parameters, body),
        }
    }

    /// A boolean, where JavaScript itself tests for truth.
    pub fn condition(&mut self, condition: &ir::Expression) -> Expression {
        match &condition.kind {
            ExpressionKind::Apply(Operation::JsTruthy, operands) => self.expression(&operands[0]),
            ExpressionKind::Logical(logical, Truth::JavaScript | Truth::Php, operands) => {
                let first = self.condition(&operands[0]);
                first.binary(logical_operator(*logical), self.condition(&operands[1]))
            }
            _ => self.expression(condition),
        }
    }

    /// A value that has to be there for what is done with it, so its path needs no `?.`.
    pub fn existing(&mut self, expression: &ir::Expression) -> Expression {
        let mut translated = self.expression(expression);
        let mut link = &mut translated;
        loop {
            link = match link {
                Expression::Member { object, optional, .. } => {
                    *optional = false;
                    object
                }
                Expression::Call(callee, _) => callee,
                _ => return translated,
            };
        }
    }

    fn logical(
        &mut self,
        logical: Logical,
        truth: Truth,
        [first, second]: &[ir::Expression; 2],
    ) -> Expression {
        if (logical, truth) == (Logical::Or, Truth::Presence) {
            return self.expression(first).binary("??", self.expression(second));
        }
        let is_native = truth == Truth::JavaScript
            || (truth == Truth::Php && first.ty.is(Type::BOOL | Type::INT | Type::NOTHING));
        let (first, second) = (self.expression(first), self.expression(second));
        if is_native {
            return first.binary(logical_operator(logical), second);
        }
        self.uses_temporary = true;
        let held = Expression::name(&self.temporary);
        let test =
            self.helper(&helper_name(truth.operation()), vec![held.clone().binary("=", first)]);
        match logical {
            Logical::And => test.choose(second, held),
            Logical::Or => test.choose(held, second),
        }
    }

    fn host_name(&mut self, name: &HostName) -> Expression {
        self.uses_host = true;
        name.parts().fold(Expression::name(&self.host), Expression::member)
    }

    fn host_call(&mut self, callee: &Callee, arguments: &[ir::Expression]) -> Expression {
        let function = match callee {
            Callee::Function(name) | Callee::Constructor(name) => self.host_name(name),
            Callee::Method { receiver, name, null_safe } => Expression::Member {
                object: Box::new(if *null_safe {
                    self.expression(receiver)
                } else {
                    self.existing(receiver)
                }),
                key: Box::new(self.expression(name)),
                optional: *null_safe,
            },
            Callee::Value(function) => self.existing(function),
        };
        let arguments = arguments.iter().map(|argument| self.for_host(argument)).collect();
        match callee {
            Callee::Constructor(_) => Expression::New(Box::new(function), arguments),
            _ => function.call(arguments),
        }
    }

    /// An argument with any boxed floats unboxed.
    fn for_host(&mut self, argument: &ir::Expression) -> Expression {
        let translated = self.expression(argument);
        let may_be_boxed = self.boxes_floats && argument.ty.may_be(Type::FLOAT | Type::COLLECTION);
        if may_be_boxed { self.helper("phpToHost", vec![translated]) } else { translated }
    }
}

/// Whether `expression` itself can make a boxed float.
pub(super) fn boxes_floats(expression: &ir::Expression) -> bool {
    match &expression.kind {
        ExpressionKind::Literal(Literal::Float(number)) => looks_like_integer(*number),
        ExpressionKind::Apply(
            Operation::PhpMember
            | Operation::PhpOptionalMember
            | Operation::PhpIndex
            | Operation::PhpRequire,
            _,
        ) => false,
        ExpressionKind::Apply(operation, _) => {
            matches!(operation.path().0, "php" | "library")
                && expression.ty.may_be(Type::FLOAT | Type::LIST)
        }
        _ => false,
    }
}
