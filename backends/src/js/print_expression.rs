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
    Equality,
    Relational,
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
        "&&" => (And, Equality),
        "==" | "!=" | "===" | "!==" => (Equality, Relational),
        "<" | "<=" | ">" | ">=" => (Relational, Additive),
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
        _ => false,
    }
}

fn precedence(expression: &Expression) -> Precedence {
    match expression {
        Expression::Binary(_, operator, _) => binary_precedence(operator).0,
        Expression::Arrow(..) | Expression::BlockArrow(..) => Precedence::Assignment,
        Expression::Conditional(_) => Precedence::Conditional,
        Expression::Prefix(..) => Precedence::Prefix,
        _ if is_signed(expression) => Precedence::Prefix,
        // `1.x` does not parse, so a number is no receiver.
        Expression::Postfix(..) | Expression::Number(_) => Precedence::Postfix,
        _ => Precedence::Member,
    }
}

/// Whether the first token would be `{`, which a statement takes for a block.
fn starts_with_brace(expression: &Expression) -> bool {
    match expression {
        Expression::Object(_) => true,
        Expression::Member { object: first, .. }
        | Expression::Call(first, _)
        | Expression::Postfix(first, _)
        | Expression::Binary(first, ..) => starts_with_brace(first),
        Expression::Conditional(operands) => starts_with_brace(&operands[0]),
        _ => false,
    }
}

impl Printer {
    pub fn statement_expression(&mut self, expression: &Expression) {
        self.parenthesized_if(starts_with_brace(expression), expression);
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
                self.operand(class, Precedence::Member);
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
                self.statement_expression(result);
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

    fn list(&mut self, open: &str, items: &[Expression], close: &str) {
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
            match key {
                // Only in brackets does `__proto__` make a key.
                Expression::String(name) if name != "__proto__" && lexical::is_name(name) => {
                    printer.out.write(name);
                }
                Expression::String(name) if name != "__proto__" => printer.expression(key),
                _ => printer.list("[", std::slice::from_ref(key), "]"),
            }
            printer.out.write(": ");
            printer.expression(value);
        });
        self.out.write(" }");
    }
}
