//! Prints JavaScript's expressions, with the parentheses that their tree calls for.

use super::lexical;
use super::print::Printer;
use super::syntax::Expression;

/// A chain of `+` goes on to a new line once its line is this long.
const WRAP_COLUMN: usize = 72;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Assignment,
    Conditional,
    Coalesce,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relational,
    Shift,
    Additive,
    Multiplicative,
    Prefix,
    Postfix,
    Member,
}

/// An operator's precedence, and what its right operand needs.
fn binary_precedence(operator: &str) -> (Precedence, Precedence) {
    use Precedence::*;
    match operator {
        "??" => (Coalesce, Equality),
        "||" => (Or, And),
        "&&" => (And, BitOr),
        "|" => (BitOr, BitXor),
        "^" => (BitXor, BitAnd),
        "&" => (BitAnd, Equality),
        "==" | "!=" | "===" | "!==" => (Equality, Relational),
        "<" | "<=" | ">" | ">=" | "in" | "instanceof" => (Relational, Shift),
        "<<" | ">>" | ">>>" => (Shift, Additive),
        "+" | "-" => (Additive, Multiplicative),
        "*" | "/" | "%" => (Multiplicative, Prefix),
        _ => (Assignment, Assignment),
    }
}

fn is_signed(expression: &Expression) -> bool {
    match expression {
        Expression::Number(number) => number.is_sign_negative() && !number.is_nan(),
        Expression::BigInt(number) => *number < 0,
        Expression::Prefix(operator, _) => operator.starts_with(['-', '+']),
        Expression::Located(_, inner) => is_signed(inner),
        _ => false,
    }
}

fn precedence(expression: &Expression) -> Precedence {
    match expression {
        Expression::Located(_, inner) => precedence(inner),
        Expression::Binary(_, operator, _) => binary_precedence(operator).0,
        Expression::Arrow(..) | Expression::BlockArrow(..) | Expression::Yield(_) => {
            Precedence::Assignment
        }
        Expression::Callable(callable) if callable.is_arrow => Precedence::Assignment,
        Expression::Conditional(_) => Precedence::Conditional,
        Expression::Prefix(..) => Precedence::Prefix,
        _ if is_signed(expression) => Precedence::Prefix,
        // `1.x` does not parse, so a number is no receiver.
        Expression::Postfix(..)
        | Expression::Number(_)
        | Expression::Numeral(_)
        | Expression::CharacterCode(_) => Precedence::Postfix,
        // A function that is called at once reads better in parentheses.
        Expression::Callable(_) | Expression::Class(_) => Precedence::Postfix,
        _ => Precedence::Member,
    }
}

/// Whether the first token would be `{`, `function` or `class`, which open statements of their own.
fn starts_like_statement(expression: &Expression) -> bool {
    match expression {
        Expression::Object(_)
        | Expression::Record(_)
        | Expression::TallRecord(_)
        | Expression::Class(_) => true,
        Expression::Callable(callable) => !callable.is_arrow,
        Expression::Member { object: first, .. }
        | Expression::Call(first, _)
        | Expression::Postfix(first, _) => {
            precedence(first) == Precedence::Member && starts_like_statement(first)
        }
        Expression::Binary(first, ..) | Expression::Located(_, first) => {
            starts_like_statement(first)
        }
        Expression::Conditional(operands) => starts_like_statement(&operands[0]),
        _ => false,
    }
}

/// Whether `new` would take the arguments of a call in `class` for its own.
fn holds_call(class: &Expression) -> bool {
    match class {
        Expression::Member { object, optional, .. } => *optional || holds_call(object),
        Expression::Located(_, inner) => holds_call(inner),
        other => matches!(other, Expression::Call(..)),
    }
}

impl Printer {
    pub fn statement_expression(&mut self, expression: &Expression) {
        match expression {
            Expression::Sequence(steps) => self.separated(steps, Self::arrow_result),
            _ => self.arrow_result(expression),
        }
    }

    pub fn arrow_result(&mut self, expression: &Expression) {
        self.parenthesized_if(starts_like_statement(expression), expression);
    }

    pub fn expression(&mut self, expression: &Expression) {
        match expression {
            Expression::Name(name) => self.out.write(name),
            Expression::Number(number) => {
                self.out.write(if is_signed(expression) { "-" } else { "" });
                self.out.write(&lexical::number(number.abs()));
            }
            Expression::BigInt(number) => self.out.write(&format!("{number}n")),
            Expression::String(text) => self.out.write(&lexical::string(text)),
            Expression::Array(items) => self.list("[", items, "]"),
            Expression::Object(members) => self.object(members),
            Expression::Spread(iterable) => {
                self.out.write("...");
                self.expression(iterable);
            }
            Expression::Member { object, key, optional } => self.member(object, key, *optional),
            Expression::Call(callee, arguments) => {
                self.operand(callee, Precedence::Member);
                self.list("(", arguments, ")");
            }
            Expression::New(class, arguments) => {
                self.out.write("new ");
                self.parenthesized_if(
                    holds_call(class) || precedence(class) < Precedence::Member,
                    class,
                );
                self.list("(", arguments, ")");
            }
            Expression::Prefix(operator, operand) => {
                self.out.write(operator);
                let would_fuse = is_signed(expression) && is_signed(operand);
                self.parenthesized_if(
                    would_fuse || precedence(operand) < Precedence::Prefix,
                    operand,
                );
            }
            Expression::Postfix(operand, operator) => {
                self.operand(operand, Precedence::Member);
                self.out.write(operator);
            }
            Expression::Binary(left, operator, right) => self.binary(left, operator, right),
            Expression::Conditional(operands) => {
                self.operand(&operands[0], Precedence::Coalesce);
                self.out.write(" ? ");
                self.expression(&operands[1]);
                self.out.write(" : ");
                self.expression(&operands[2]);
            }
            Expression::BlockArrow(parameters, body) => {
                self.out.write(&format!("({}) => ", parameters.join(", ")));
                self.block(body);
            }
            Expression::Arrow(parameters, result) => {
                self.out.write(&format!("({}) => ", parameters.join(", ")));
                self.arrow_result(result);
            }
            Expression::Numeral(spelling) => self.out.write(spelling),
            Expression::CharacterCode(character) => {
                self.out.write(&format!(
                    "{} /* '{}' */",
                    u32::from(*character),
                    character.escape_debug()
                ));
            }
            Expression::Regex(pattern, flags) => self.out.write(&lexical::regex(pattern, flags)),
            Expression::Record(parts) if parts.is_empty() => self.out.write("{}"),
            Expression::Record(parts) => {
                self.out.write("{ ");
                self.separated(parts, Self::part);
                self.out.write(" }");
            }
            Expression::TallRecord(parts) => self.tall("{", parts, ",", "}"),
            Expression::TallArray(parts) => self.tall("[", parts, ",", "]"),
            Expression::Sequence(steps) => self.list("(", steps, ")"),
            Expression::Hole => {}
            Expression::Yield(None) => self.out.write("yield"),
            Expression::Yield(Some(value)) => match &**value {
                Expression::Spread(iterable) => {
                    self.list("yield* ", std::slice::from_ref(iterable), "")
                }
                value => self.list("yield ", std::slice::from_ref(value), ""),
            },
            Expression::Callable(callable) => self.callable(callable),
            Expression::Class(class) => self.class(class),
            Expression::Located(span, inner) => {
                self.located(*span, false, |printer| printer.expression(inner));
            }
        }
    }

    fn operand(&mut self, operand: &Expression, needed: Precedence) {
        self.parenthesized_if(precedence(operand) < needed, operand);
    }

    fn parenthesized_if(&mut self, is_needed: bool, expression: &Expression) {
        if is_needed {
            self.list("(", std::slice::from_ref(expression), ")");
        } else {
            self.expression(expression);
        }
    }

    pub fn list(&mut self, open: &str, items: &[Expression], close: &str) {
        self.out.write(open);
        self.separated(items, Self::expression);
        self.out.write(close);
    }

    fn binary(&mut self, left: &Expression, operator: &str, right: &Expression) {
        let (own, right_needs) = binary_precedence(operator);
        // `??` does not mix with `||` or `&&`.
        let is_mixed = own == Precedence::Coalesce && precedence(left) != own;
        self.operand(left, if is_mixed { right_needs } else { own });
        self.out.write(" ");
        self.out.write(operator);
        if operator == "+" && self.out.column() > WRAP_COLUMN {
            self.out.end_line();
            self.out.write(" ");
        }
        self.out.write(" ");
        self.operand(right, right_needs);
    }

    fn member(&mut self, object: &Expression, key: &Expression, optional: bool) {
        self.operand(object, Precedence::Member);
        match key {
            Expression::String(name) if lexical::is_name(name) => {
                self.out.write(if optional { "?." } else { "." });
                self.out.write(name);
            }
            _ => self.list(if optional { "?.[" } else { "[" }, std::slice::from_ref(key), "]"),
        }
    }

    fn object(&mut self, members: &[(Expression, Expression)]) {
        if members.is_empty() {
            return self.out.write("{}");
        }
        self.out.write("{ ");
        self.separated(members, |printer, (key, value)| {
            printer.key(key);
            printer.out.write(": ");
            printer.expression(value);
        });
        self.out.write(" }");
    }
}
