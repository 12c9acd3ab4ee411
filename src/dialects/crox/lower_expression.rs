//! Lowers Crox's expressions to the IR's JavaScript operations.

use xtc_ir::{Callee, Expression, ExpressionKind, Literal, Logical, Operation, Span, Truth};

use super::ast::{self, Operator, Utf16};
use super::lower::Lowering;
use crate::diagnostic::Problem;

fn number(value: f64) -> Literal {
    const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;
    if value.fract() == 0.0 && value <= MAX_SAFE_INTEGER {
        Literal::Int(value as i64)
    } else {
        Literal::Float(value)
    }
}

/// A string constant, or for one with lone surrogates, the sum that makes it.
fn string(Utf16(units): &Utf16, span: Span) -> Expression {
    if let Ok(text) = String::from_utf16(units) {
        return Expression::string(text, span);
    }
    let mut pieces = Vec::new();
    let mut text = String::new();
    for decoded in char::decode_utf16(units.iter().copied()) {
        match decoded {
            Ok(character) => text.push(character),
            Err(lone) => {
                pieces.push(Expression::string(std::mem::take(&mut text), span));
                pieces.push(
                    Literal::Int(lone.unpaired_surrogate().into())
                        .at(span)
                        .through(Operation::JsCharacter),
                );
            }
        }
    }
    pieces.push(Expression::string(text, span));
    sum(pieces, span)
}

/// Adds by halves, so that the tree stays shallow however many pieces there are.
fn sum(mut pieces: Vec<Expression>, span: Span) -> Expression {
    if pieces.len() == 1 {
        return pieces.remove(0);
    }
    let second = pieces.split_off(pieces.len() / 2);
    Expression::apply(Operation::JsAdd, [sum(pieces, span), sum(second, span)], span)
}

fn binary(operator: Operator, operands: [Expression; 2], span: Span) -> Expression {
    let operation = match operator {
        Operator::Or | Operator::And => {
            let logical = if operator == Operator::Or { Logical::Or } else { Logical::And };
            return ExpressionKind::Logical(logical, Truth::JavaScript, Box::new(operands))
                .at(span);
        }
        Operator::NotEqual => {
            return binary(Operator::Equal, operands, span).through(Operation::Not);
        }
        Operator::NotIdentical => {
            return binary(Operator::Identical, operands, span).through(Operation::Not);
        }
        Operator::Equal => Operation::JsEqual,
        Operator::Identical => Operation::JsIdentical,
        Operator::Less => Operation::JsLess,
        Operator::LessOrEqual => Operation::JsLessOrEqual,
        Operator::Greater => Operation::JsGreater,
        Operator::GreaterOrEqual => Operation::JsGreaterOrEqual,
        Operator::Add => Operation::JsAdd,
        Operator::Subtract => Operation::JsSubtract,
        Operator::Multiply => Operation::JsMultiply,
        Operator::Divide => Operation::JsDivide,
        Operator::Remainder => Operation::JsRemainder,
    };
    Expression::apply(operation, operands, span)
}

impl Lowering<'_, '_> {
    pub fn condition(&mut self, condition: &ast::Expression) -> Expression {
        self.expression(condition).through(Operation::JsTruthy)
    }

    fn expressions(&mut self, expressions: &[ast::Expression]) -> Vec<Expression> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    pub fn expression(&mut self, expression: &ast::Expression) -> Expression {
        let span = expression.span;
        match &expression.node {
            ast::ExpressionKind::Invalid => Literal::Missing.at(span),
            ast::ExpressionKind::Boolean { value } => Literal::Bool(*value).at(span),
            ast::ExpressionKind::Number { value } => number(*value).at(span),
            ast::ExpressionKind::String { value } => string(value, span),
            ast::ExpressionKind::Null => {
                self.later_literal("`null`", span);
                Literal::Null.at(span)
            }
            ast::ExpressionKind::Array { items } => {
                self.later_literal("an array literal", span);
                ExpressionKind::List(self.expressions(items)).at(span)
            }
            ast::ExpressionKind::Object { properties } => {
                self.later_literal("an object literal", span);
                let members = properties
                    .iter()
                    .map(|(key, value)| (Expression::string(key, span), self.expression(value)));
                ExpressionKind::Record(members.collect()).at(span)
            }
            ast::ExpressionKind::Name { name } => {
                let value = self.name(name, span);
                if self.names.shared.contains(name.as_str()) { self.required(value) } else { value }
            }
            ast::ExpressionKind::Member { object, key } => {
                let operands = [self.expression(object), self.expression(key)];
                self.required(Expression::apply(Operation::JsMember, operands, span))
            }
            ast::ExpressionKind::Call { callee, arguments } => {
                self.needs_javascript("a call", span);
                let callee = match &callee.node {
                    ast::ExpressionKind::Member { object, key } => Callee::Method {
                        receiver: self.expression(object),
                        name: self.expression(key),
                        null_safe: false,
                    },
                    _ => Callee::Value(self.expression(callee)),
                };
                ExpressionKind::HostCall(Box::new(callee), self.expressions(arguments)).at(span)
            }
            ast::ExpressionKind::Not { operand } => {
                Expression::apply(Operation::Not, [self.condition(operand)], span)
            }
            ast::ExpressionKind::Negate { operand } => {
                Expression::apply(Operation::JsNegate, [self.expression(operand)], span)
            }
            ast::ExpressionKind::Binary { operator, left, right } => {
                binary(*operator, [self.expression(left), self.expression(right)], span)
            }
            ast::ExpressionKind::Conditional { condition, yes, no } => {
                let operands =
                    [self.condition(condition), self.expression(yes), self.expression(no)];
                ExpressionKind::Conditional(Box::new(operands)).at(span)
            }
        }
    }

    pub fn name(&mut self, name: &str, span: Span) -> Expression {
        if let Some(&variable) = self.variables.get(name) {
            return Expression::variable(variable, span);
        }
        if self.names.script_words.contains(name)
            || self.context.options.globals.iter().any(|global| global == name)
        {
            self.needs_javascript("a name of JavaScript's", span);
            return ExpressionKind::HostCode(name.to_owned()).at(span);
        }
        if !self.context.is_full() {
            let mut problem = Problem::error(span, format!("nothing declares `{name}`"))
                .label("not `root`, a loop's variable or the name in a `set`")
                .suggest(name, self.names.declared.iter().copied())
                .hint(format!("for the data's member, write `root.{name}`"));
            if name.starts_with(char::is_uppercase)
                || name.starts_with("encodeURI")
                || name.starts_with("parse")
            {
                problem = problem.hint(format!("for a JavaScript global, pass `--global {name}`"));
            }
            self.context.report(problem);
        }
        Literal::Missing.at(span)
    }

    /// Under `--strict`, makes it an error for `value` to be missing.
    fn required(&mut self, value: Expression) -> Expression {
        if !self.context.options.strict {
            return value;
        }
        let span = value.span;
        Expression::apply(
            Operation::JsRequire,
            [value, Expression::string(self.context.missing_message(span), span)],
            span,
        )
    }

    fn later_literal(&mut self, what: &str, span: Span) {
        if !self.context.options.crox_literals {
            let problem = Problem::error(span, format!("{what} is not part of standard Crox"));
            self.context
                .report(problem.hint("pass `--crox-literals` to allow `null`, `[…]` and `{…}`"));
        }
    }
}
