//! JavaScript's operations, where types let PHP's own operators stand for them.

use xtc_ir::{Expression, ExpressionKind, Literal, Operation, Program, Type};

use super::code::Code;
use super::{Generator, lexical};

/// How a program can take a string apart between the halves of a surrogate pair.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Splitting {
    Never,
    /// Only by looping over it.
    ByLoops,
    Anywhere,
}

pub(super) fn splitting(program: &Program) -> Splitting {
    let makes_half = |expression: &Expression| match &expression.kind {
        ExpressionKind::Apply(Operation::JsCharacter, _) => true,
        ExpressionKind::Apply(Operation::JsMember, operands) => {
            !operands[1].as_str().is_some_and(lexical::is_name)
        }
        _ => false,
    };
    if program.any_expression(makes_half) {
        Splitting::Anywhere
    } else if program.any_expression(|part| part.operands_of(Operation::JsItems).is_some()) {
        Splitting::ByLoops
    } else {
        Splitting::Never
    }
}

fn is_arithmetic(expression: &Expression) -> bool {
    use Operation::{JsDivide, JsMultiply, JsNegate, JsRemainder, JsSubtract};
    matches!(
        expression.kind,
        ExpressionKind::Apply(JsSubtract | JsMultiply | JsDivide | JsRemainder | JsNegate, _)
    )
}

fn comparison(operation: Operation) -> Option<&'static str> {
    match operation {
        Operation::JsLess => Some("<"),
        Operation::JsLessOrEqual => Some("<="),
        Operation::JsGreater => Some(">"),
        Operation::JsGreaterOrEqual => Some(">="),
        _ => None,
    }
}

impl Generator<'_> {
    pub fn native_js(&mut self, operation: Operation, operands: &[&Expression]) -> Option<Code> {
        let all = |ty| operands.iter().all(|operand| operand.ty.is(ty));
        let any = |ty| operands.iter().any(|operand| operand.ty.is(ty));
        Some(match (operation, operands) {
            (Operation::JsMember, _) => {
                self.path(&[Operation::JsMember], operands, "xtc_js_path")?
            }
            (Operation::JsItems, [value]) => {
                let flag = Code::variable(self.is_mending.as_ref()?);
                let value = self.expression(value);
                self.helper("xtc_js_mended_items", [value, flag])
            }
            (Operation::JsTruthy, [value]) if all(Type::INT) => {
                self.expression(value).prefixed("(bool) ")
            }
            (Operation::JsNegate, [value]) => self.float(value).prefixed("-"),
            (Operation::JsAdd, [left, right]) if all(Type::WELL_FORMED_STRING) => {
                self.expression(left).binary(".", self.expression(right))
            }
            (Operation::JsAdd, [left, right]) if all(Type::NUMBER) => {
                self.arithmetic(left, "+", right)
            }
            (Operation::JsSubtract, [left, right]) => self.arithmetic(left, "-", right),
            (Operation::JsMultiply, [left, right]) => self.arithmetic(left, "*", right),
            (Operation::JsDivide, [left, right]) => {
                Code::call("fdiv", [self.number(left), self.number(right)])
            }
            (Operation::JsRemainder, [left, right]) => {
                Code::call("fmod", [self.number(left), self.number(right)])
            }
            (Operation::JsIdentical, [left, right])
                if all(Type::INT) || any(Type::BOOL | Type::NULL | Type::WELL_FORMED_STRING) =>
            {
                self.expression(left).binary("===", self.expression(right))
            }
            (Operation::JsIdentical | Operation::JsEqual, [left, right]) if all(Type::NUMBER) => {
                self.expression(left).binary("==", self.expression(right))
            }
            // Beside a number, anything compares as a number.
            (_, [left, right]) if any(Type::NUMBER) => {
                let operator = comparison(operation)?;
                self.number(left).binary(operator, self.number(right))
            }
            _ => return None,
        })
    }

    /// One float operand is enough to keep PHP from integer arithmetic.
    fn arithmetic(&mut self, left: &Expression, operator: &str, right: &Expression) -> Code {
        if right.as_literal().is_some() {
            self.number(left).binary(operator, self.float(right))
        } else {
            self.float(left).binary(operator, self.number(right))
        }
    }

    /// `value` as an integer or a float.
    fn number(&mut self, value: &Expression) -> Code {
        let code = self.expression(value);
        if value.ty.is(Type::NUMBER) { code } else { self.helper("xtc_js_number", [code]) }
    }

    fn float(&mut self, value: &Expression) -> Code {
        match value.as_literal() {
            Some(&Literal::Int(whole)) => Code::scalar(lexical::float(whole as f64)),
            _ if value.ty.is(Type::FLOAT) || !value.ty.is(Type::NUMBER) || is_arithmetic(value) => {
                self.number(value)
            }
            _ => self.expression(value).prefixed("(float) "),
        }
    }
}
