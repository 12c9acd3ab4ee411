//! The operations of statically typed templates that JavaScript has itself.

use xtc_ir as ir;
use xtc_ir::{Literal, Operation};

use super::Generator;
use super::syntax::Expression;

impl Generator<'_> {
    pub fn native_typed(
        &mut self,
        operation: Operation,
        operands: &[&ir::Expression],
    ) -> Option<Expression> {
        let operator = match (operation, operands) {
            (Operation::Number, [value, kind]) => {
                return Some(match (value.as_literal(), kind.as_str()) {
                    (Some(&Literal::Float(real)), _) => Expression::Number(real),
                    (Some(&Literal::Int(bits)), Some("u64")) => {
                        Expression::name(format!("{}n", bits as u64))
                    }
                    (Some(&Literal::Int(whole)), _) => Expression::BigInt(whole),
                    _ => self.expression(value),
                });
            }
            (Operation::Holds | Operation::AsList, [value]) => return Some(self.expression(value)),
            (Operation::Count, [list]) => return Some(self.expression(list).member("length")),
            (Operation::Part, [whole, key]) => {
                return Some(self.expression(whole).index(self.expression(key)));
            }
            (Operation::StartsWith | Operation::EndsWith, [text, part]) => {
                let method =
                    if operation == Operation::StartsWith { "startsWith" } else { "endsWith" };
                return Some(
                    self.expression(text).member(method).call(vec![self.expression(part)]),
                );
            }
            (Operation::Less, [_, _]) => "<",
            (Operation::LessOrEqual, [_, _]) => "<=",
            (Operation::Greater, [_, _]) => ">",
            (Operation::GreaterOrEqual, [_, _]) => ">=",
            (Operation::Same, [_, _]) => "===",
            _ => return None,
        };
        Some(self.expression(operands[0]).binary(operator, self.expression(operands[1])))
    }
}
