//! The operations of statically typed templates that PHP has itself.

use xtc_ir::{Expression, Operation};

use super::Generator;
use super::code::Code;

impl Generator<'_> {
    pub fn native_typed(&mut self, operation: Operation, operands: &[&Expression]) -> Option<Code> {
        let function = match operation {
            Operation::Count => "count",
            Operation::Reverse => "array_reverse",
            Operation::Column => "array_column",
            Operation::Join => "implode",
            Operation::StartsWith => "str_starts_with",
            Operation::EndsWith => "str_ends_with",
            _ => return self.typed_operator(operation, operands),
        };
        Some(Code::call(function, operands.iter().map(|operand| self.expression(operand))))
    }

    fn typed_operator(&mut self, operation: Operation, operands: &[&Expression]) -> Option<Code> {
        let operator = match (operation, operands) {
            (Operation::Number | Operation::Holds | Operation::AsList, [value, ..]) => {
                return Some(self.expression(value));
            }
            (Operation::Part, [record, name]) if name.as_str().is_some() => {
                return Some(self.property(record, "->", name));
            }
            (Operation::Part, [list, index]) => {
                return Some(
                    self.expression(list).followed_by(&format!("[{}]", self.expression(index))),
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
