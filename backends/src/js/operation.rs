//! The IR's operations in JavaScript: the native operator where it has the meaning, else a helper.

use xtc_ir as ir;
use xtc_ir::{Literal, Operation, Type};

use super::Generator;
use super::syntax::Expression;

/// What the prototypes of JSON's values have, in any engine. Data may use these names too, so
/// they are read through a helper.
const INHERITED: &str = "anchor at big blink bold charAt charCodeAt codePointAt concat constructor \
    copyWithin endsWith entries every fill filter find findIndex findLast findLastIndex fixed flat \
    flatMap fontcolor fontsize forEach hasOwnProperty includes indexOf isPrototypeOf isWellFormed \
    italics join keys lastIndexOf link localeCompare map match matchAll normalize padEnd padStart \
    pop propertyIsEnumerable push reduce reduceRight repeat replace replaceAll reverse search shift \
    slice small some sort splice split startsWith strike sub substr substring sup toExponential \
    toFixed toLocaleLowerCase toLocaleString toLocaleUpperCase toLowerCase toPrecision toReversed \
    toSorted toSpliced toString toUpperCase toWellFormed trim trimEnd trimLeft trimRight trimStart \
    unshift valueOf values with";

fn is_inherited(name: &str) -> bool {
    static NAMES: std::sync::LazyLock<Vec<&str>> =
        std::sync::LazyLock::new(|| INHERITED.split(' ').collect());
    name.starts_with("__") || NAMES.binary_search(&name).is_ok()
}

/// `phpNumberFormat` for `number_format`, `jsHtml` for `js::html`, `escapeCss` for `plain::escape_css`.
pub(super) fn helper_name(operation: Operation) -> String {
    let (module, function) = operation.path();
    let prefix = match module {
        "plain" => None,
        "library" => Some("php"),
        _ => Some(module),
    };
    let mut name = String::new();
    for word in prefix.into_iter().chain(function.split('_')) {
        let mut letters = word.chars();
        let first =
            letters.next().map(|c| if name.is_empty() { c } else { c.to_ascii_uppercase() });
        name.extend(first.into_iter().chain(letters));
    }
    name
}

/// The operator that means `operation` on these operands.
fn native_operator(
    operation: Operation,
    left: &ir::Expression,
    right: &ir::Expression,
) -> Option<&'static str> {
    let both = |ty| left.ty.is(ty) && right.ty.is(ty);
    // `===` tells these from everything else just as PHP does. Zero is out, for `-0 === 0`.
    let is_exact = |operand: &ir::Expression| {
        operand.ty.is(Type::BOOL | Type::STRING)
            || matches!(operand.as_literal(), Some(Literal::Int(whole)) if *whole != 0)
    };
    Some(match operation {
        Operation::JsAdd => "+",
        Operation::JsSubtract => "-",
        Operation::JsMultiply => "*",
        Operation::JsDivide => "/",
        Operation::JsRemainder => "%",
        Operation::JsLess => "<",
        Operation::JsLessOrEqual => "<=",
        Operation::JsGreater => ">",
        Operation::JsGreaterOrEqual => ">=",
        Operation::JsEqual => "==",
        Operation::JsIdentical => "===",
        Operation::PhpLess if both(Type::INT) => "<",
        Operation::PhpLessOrEqual if both(Type::INT) => "<=",
        Operation::PhpGreater if both(Type::INT) => ">",
        Operation::PhpGreaterOrEqual if both(Type::INT) => ">=",
        Operation::PhpEqual if both(Type::INT) => "===",
        Operation::PhpIdentical if right.ty.is(Type::NOTHING) => "==",
        Operation::PhpIdentical
            if is_exact(left) || is_exact(right) || both(Type::INT | Type::STRING) =>
        {
            "==="
        }
        _ => return None,
    })
}

/// Whether `object?.[key]` means `operation`.
fn reads_natively(operation: Operation, object: &ir::Expression, key: &ir::Expression) -> bool {
    match (operation, key.as_str()) {
        (Operation::JsMember, Some(name)) => !is_inherited(name),
        (Operation::JsMember, None) => key.ty.is(Type::NUMBER),
        // To PHP, lists and strings have no members at all.
        (Operation::PhpMember | Operation::PhpOptionalMember | Operation::PhpIndex, Some(name)) => {
            let is_index = !super::lexical::is_name(name) && name.parse::<f64>().is_ok();
            let is_plain = operation != Operation::PhpIndex || super::lexical::is_name(name);
            !is_inherited(name) && name != "length" && !is_index && is_plain
        }
        (Operation::PhpIndex, None) => object.ty.is(Type::LIST) && key.ty.is(Type::INT),
        _ => false,
    }
}

impl Generator<'_> {
    pub fn operation(&mut self, operation: Operation, operands: &[&ir::Expression]) -> Expression {
        let native = match operands {
            [operand] => self.native_unary(operation, operand),
            [left, right] => self.native_binary(operation, left, right),
            _ => None,
        };
        native.or_else(|| self.native_typed(operation, operands)).unwrap_or_else(|| {
            let arguments = operands.iter().map(|operand| self.expression(operand)).collect();
            self.helper(&helper_name(operation), arguments)
        })
    }

    fn native_unary(
        &mut self,
        operation: Operation,
        operand: &ir::Expression,
    ) -> Option<Expression> {
        Some(match operation {
            Operation::Not => match self.condition(operand) {
                Expression::Binary(left, "===", right) => left.binary("!==", *right),
                Expression::Binary(left, "==", right) => left.binary("!=", *right),
                other => other.prefixed("!"),
            },
            Operation::JsTruthy => self.expression(operand).prefixed("!").prefixed("!"),
            Operation::JsNegate => self.expression(operand).prefixed("-"),
            Operation::IsPresent => self.expression(operand).binary("!=", Expression::name("null")),
            Operation::Successor => self.expression(operand).binary("+", Expression::Number(1.0)),
            Operation::ListLength if operand.ty.is(Type::LIST) => {
                self.expression(operand).member("length")
            }
            Operation::JsText | Operation::PhpText | Operation::JavaPrint
                if operand.ty.is(Type::STRING) =>
            {
                self.expression(operand)
            }
            Operation::JsCharacter => Expression::name("String")
                .member("fromCharCode")
                .call(vec![self.expression(operand)]),
            _ => return None,
        })
    }

    fn native_binary(
        &mut self,
        operation: Operation,
        left: &ir::Expression,
        right: &ir::Expression,
    ) -> Option<Expression> {
        if let Some(operator) = native_operator(operation, left, right) {
            return Some(self.expression(left).binary(operator, self.expression(right)));
        }
        if reads_natively(operation, left, right) {
            return Some(Expression::Member {
                object: Box::new(self.expression(left)),
                key: Box::new(self.expression(right)),
                optional: left.ty.may_be(Type::NOTHING),
            });
        }
        (operation == Operation::JoinLists).then(|| {
            let items = [left, right].into_iter().flat_map(|list| match self.expression(list) {
                Expression::Array(items) => items,
                other => vec![Expression::Spread(Box::new(other))],
            });
            Expression::Array(items.collect())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::js::HELPERS;

    #[test]
    fn inherited_names_are_sorted_for_searching() {
        assert!(INHERITED.split(' ').is_sorted());
    }

    #[test]
    fn every_operation_is_native_or_has_a_helper() {
        let program = ir::Program::default();
        let mut generator = Generator::new(&program, "data");
        let any = ir::Expression::variable(ir::VariableId::DATA, ir::Span::default());
        for operation in Operation::all() {
            let is_native = generator.native_unary(operation, &any).is_some()
                || generator.native_binary(operation, &any, &any).is_some()
                || generator.native_typed(operation, &[&any]).is_some()
                || generator.native_typed(operation, &[&any, &any]).is_some();
            assert!(is_native || HELPERS.contains(&helper_name(operation)), "{operation:?}");
        }
    }
}
