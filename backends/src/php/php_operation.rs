//! The operations that PHP has itself.

use xtc_ir::{Expression, ExpressionKind, LibraryFunction, Operation, Parameter, Program, Type};

use super::code::{Code, Precedence};
use super::{Form, Generator};

const MEMBERS: &[Operation] = &[Operation::PhpMember, Operation::PhpOptionalMember];

fn operator(operation: Operation) -> Option<&'static str> {
    Some(match operation {
        Operation::PhpAdd => "+",
        Operation::PhpSubtract => "-",
        Operation::PhpMultiply => "*",
        Operation::PhpDivide => "/",
        Operation::PhpModulo => "%",
        Operation::PhpShiftLeft => "<<",
        Operation::PhpShiftRight => ">>",
        Operation::PhpLess => "<",
        Operation::PhpLessOrEqual => "<=",
        Operation::PhpGreater => ">",
        Operation::PhpGreaterOrEqual => ">=",
        Operation::PhpCompare => "<=>",
        Operation::PhpEqual => "==",
        Operation::PhpIdentical => "===",
        _ => return None,
    })
}

/// Whether `range()` itself can be trusted with this end: it is whole, and the range is small.
fn is_small_integer(end: &Expression) -> bool {
    matches!(end.as_literal(), Some(xtc_ir::Literal::Int(whole)) if whole.unsigned_abs() < 1_000_000)
}

/// Whether `program` calls a function that may cut a character's bytes apart. The helper that
/// escapes is faster than `htmlspecialchars`, but only that one mends such a string.
pub(super) fn cuts_characters(program: &Program) -> bool {
    const CUTTING: [&str; 10] = [
        "ltrim",
        "range",
        "rtrim",
        "sprintf",
        "str_pad",
        "str_split",
        "strrev",
        "substr",
        "trim",
        "urldecode",
    ];
    program.any_expression(|expression| {
        matches!(expression.kind, ExpressionKind::Apply(Operation::Library(function), _) if CUTTING.contains(&function.name))
    })
}

impl Generator<'_> {
    pub fn native_php(&mut self, operation: Operation, operands: &[&Expression]) -> Option<Code> {
        let is_page = self.form == Form::Page;
        Some(match (operation, operands) {
            (Operation::Library(function), _) => self.library_call(function, operands),
            (Operation::Not, [truth]) => self.negation(truth),
            (Operation::IsPresent, [value]) => {
                self.expression(value).binary("!==", Code::scalar("null"))
            }
            (Operation::Successor, [index]) => {
                self.expression(index).binary("+", Code::scalar("1"))
            }
            (Operation::ListLength, [list]) if list.ty.is(Type::LIST) => {
                Code::call("count", [self.expression(list)])
            }
            (Operation::PhpTruthy, [value]) => self.expression(value).prefixed("(bool) "),
            (Operation::PhpText, [value]) => self.expression(value).prefixed("(string) "),
            (Operation::PhpNegate, [value]) => self.expression(value).prefixed("-"),
            (Operation::PhpHtml | Operation::EscapeHtml, [value]) if is_page => {
                Code::call("htmlspecialchars", [self.expression(value)])
            }
            (Operation::PhpHtml, [value]) if self.cuts_characters => Code::call(
                "htmlspecialchars",
                [self.expression(value).binary("??", Code::scalar("''"))],
            ),
            (Operation::PhpHtml, [value]) => {
                let value = self.expression(value);
                self.helper("xtc_php_escaped", [value])
            }
            (Operation::JoinLists, [first, second]) => {
                let items: Vec<_> =
                    [first, second].into_iter().flat_map(|list| self.spread(list)).collect();
                Code::primary(format!("[{}]", Code::commas(items)))
            }
            (Operation::PhpMember, [object, name]) if is_page => self.property(object, "->", name),
            (Operation::PhpOptionalMember, [object, name]) if is_page => {
                self.property(object, "->", name).binary("??", Code::scalar("null"))
            }
            (Operation::PhpMember | Operation::PhpOptionalMember, _) => {
                self.path(MEMBERS, operands, "xtc_php_path")?
            }
            (Operation::PhpIndex, [list, index])
                if list.ty.is(Type::LIST) && index.ty.is(Type::INT) =>
            {
                let item =
                    self.expression(list).followed_by(&format!("[{}]", self.expression(index)));
                if is_page { item } else { item.binary("??", Code::scalar("null")) }
            }
            (Operation::PhpRange, [first, last])
                if is_small_integer(first) && is_small_integer(last) =>
            {
                Code::call("range", [self.expression(first), self.expression(last)])
            }
            (_, [left, right]) => {
                let operator = operator(operation)?;
                self.expression(left).binary(operator, self.expression(right))
            }
            _ => return None,
        })
    }

    fn negation(&mut self, truth: &Expression) -> Code {
        for (operation, opposite) in [(Operation::PhpEqual, "!="), (Operation::PhpIdentical, "!==")]
        {
            if let Some([left, right]) = truth.operands_of(operation) {
                return self.expression(left).binary(opposite, self.expression(right));
            }
        }
        self.condition(truth).prefixed("!")
    }

    /// The items of `list`, as they are written inside another.
    fn spread(&mut self, list: &Expression) -> Vec<Code> {
        match &list.kind {
            ExpressionKind::List(items) => self.expressions(items),
            _ => vec![Code::primary(format!(
                "...{}",
                self.expression(list).binding(Precedence::Primary)
            ))],
        }
    }

    fn library_call(&mut self, function: &LibraryFunction, arguments: &[&Expression]) -> Code {
        let parameters = function
            .parameters
            .iter()
            .map(Some)
            .chain(std::iter::repeat(function.parameters.last()));
        let arguments = arguments.iter().zip(parameters).map(|(argument, parameter)| {
            // What PHP makes of null anyway, less the deprecation notice.
            let instead_of_null = match parameter {
                _ if self.form == Form::Page || !argument.ty.may_be(Type::NOTHING) => None,
                Some(Parameter::String) => Some("''"),
                Some(Parameter::Number) => Some("0"),
                Some(Parameter::Bool) => Some("false"),
                Some(Parameter::Other) | None => None,
            };
            let argument = self.expression(argument);
            match instead_of_null {
                Some(default) => argument.binary("??", Code::scalar(default)),
                None => argument,
            }
        });
        Code::call(function.name, arguments)
    }
}
