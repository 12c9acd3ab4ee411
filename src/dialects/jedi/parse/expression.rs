//! Expressions.

use std::cell::RefCell;
use std::sync::LazyLock;

use pest::pratt_parser::{Assoc, Op, PrattParser};
use xtc_ir::Span;

use super::{Pair, Parser, Rule, parts, text};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast::{Expression, ExpressionKind, Item, Operator, Part};
use crate::dialects::syntax::{Spanned, too_long};
use crate::limits;

static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let left = |rule| Op::infix(rule, Assoc::Left);
    PrattParser::new()
        .op(left(Rule::implication))
        .op(left(Rule::logical))
        .op(left(Rule::comparison))
        .op(left(Rule::range))
        .op(left(Rule::shift))
        .op(left(Rule::fallback))
        .op(left(Rule::additive))
        .op(left(Rule::multiplicative) | left(Rule::asterisk))
        .op(Op::prefix(Rule::prefix))
        .op(Op::postfix(Rule::member)
            | Op::postfix(Rule::optional_member)
            | Op::postfix(Rule::index)
            | Op::postfix(Rule::call)
            | Op::postfix(Rule::application))
});

fn operator(symbol: &str) -> Option<Operator> {
    Some(match symbol {
        "->" => Operator::Implies,
        "<-" => Operator::ImpliedBy,
        "||" => Operator::Or,
        "&&" => Operator::And,
        "===" => Operator::Identical,
        "!==" => Operator::NotIdentical,
        "==" => Operator::Equal,
        "!=" => Operator::NotEqual,
        "<=>" => Operator::Compare,
        "<" => Operator::Less,
        "<=" => Operator::LessOrEqual,
        ">" => Operator::Greater,
        ">=" => Operator::GreaterOrEqual,
        ".." | "..." => Operator::Range,
        "..<" => Operator::RangeBelow,
        "<<" => Operator::ShiftLeft,
        ">>" => Operator::ShiftRight,
        "<<<" => Operator::ShiftLeft32,
        ">>>" => Operator::ShiftRight32,
        "?:" => Operator::Fallback,
        "+" => Operator::Add,
        "-" => Operator::Subtract,
        "mul" | "×" => Operator::Multiply,
        "div" | "÷" => Operator::Divide,
        "mod" => Operator::Modulo,
        _ => return None,
    })
}

fn number(digits: &str) -> Option<ExpressionKind> {
    match digits.parse() {
        Ok(value) => Some(ExpressionKind::Integer { value }),
        Err(_) => digits.parse().ok().map(|value| ExpressionKind::Float { value }),
    }
}

fn string(text: String) -> ExpressionKind {
    ExpressionKind::String { parts: vec![Part::Literal(text)] }
}

fn or_invalid(node: Option<ExpressionKind>, span: Span) -> Expression {
    Spanned { node: node.unwrap_or(ExpressionKind::Invalid), span }
}

impl Parser<'_, '_> {
    /// `depth` bounds how deep the expression already lies in the tree.
    pub(super) fn expression(&mut self, pair: Pair<'_>, depth: usize) -> Expression {
        let span = self.span(&pair);
        let terms = pair.into_inner();
        let depth = depth + terms.len();
        if depth > limits::EXPRESSION_DEPTH {
            return or_invalid(self.context.fail(too_long(span)), span);
        }
        let parser = RefCell::new(self);
        PRECEDENCE
            .map_primary(|pair| parser.borrow_mut().term(pair, depth))
            .map_prefix(|prefix, operand| {
                let span = parser.borrow().span(&prefix).to(operand.span);
                let operand = Box::new(operand);
                let node = if prefix.as_str() == "-" {
                    ExpressionKind::Negate { operand }
                } else {
                    ExpressionKind::Not { operand }
                };
                Spanned { node, span }
            })
            .map_postfix(|operand, postfix| {
                let span = operand.span.to(parser.borrow().span(&postfix));
                or_invalid(parser.borrow_mut().postfix(Box::new(operand), postfix, depth), span)
            })
            .map_infix(|left, infix, right| {
                let span = left.span.to(right.span);
                or_invalid(
                    parser.borrow_mut().binary(Box::new(left), &infix, Box::new(right)),
                    span,
                )
            })
            .parse(terms)
    }

    /// A primary, or a whole expression.
    pub(super) fn term(&mut self, pair: Pair<'_>, depth: usize) -> Expression {
        let span = self.span(&pair);
        or_invalid(self.primary(pair, depth), span)
    }

    /// The name of a record's member, as a string.
    pub(super) fn key(&mut self, pair: Pair<'_>, depth: usize) -> Expression {
        match pair.as_rule() {
            Rule::name | Rule::member_name | Rule::digits => {
                Spanned { node: string(pair.as_str().to_owned()), span: self.span(&pair) }
            }
            _ => self.term(pair, depth),
        }
    }

    fn primary(&mut self, pair: Pair<'_>, depth: usize) -> Option<ExpressionKind> {
        let source = pair.as_str();
        Some(match pair.as_rule() {
            Rule::null => ExpressionKind::Null,
            Rule::boolean => ExpressionKind::Boolean { value: source == "true" },
            Rule::number => number(source)?,
            Rule::name | Rule::context => ExpressionKind::Name { name: source.to_owned() },
            Rule::string => string(text::continued(&source[1..source.len() - 1], "")),
            Rule::interpolated_string => {
                ExpressionKind::String { parts: self.interpolated(pair, depth) }
            }
            Rule::list if is_bracketed_range(&pair) => {
                self.expression(parts(pair).next()?, depth).node
            }
            Rule::list => ExpressionKind::List { items: self.items(pair, depth)? },
            Rule::record => ExpressionKind::Record { items: self.items(pair, depth)? },
            Rule::conditional => {
                let mut operands =
                    parts(pair).skip(1).map(|operand| Box::new(self.expression(operand, depth)));
                ExpressionKind::Conditional {
                    condition: operands.next()?,
                    yes: operands.next()?,
                    no: operands.next(),
                }
            }
            Rule::group => self.expression(parts(pair).next()?, depth).node,
            _ => self.expression(pair, depth).node,
        })
    }

    fn items(&mut self, pair: Pair<'_>, depth: usize) -> Option<Vec<Item>> {
        // Each spread joins what comes before it to what comes after.
        let depth =
            depth + 2 * parts(pair.clone()).filter(|item| item.as_rule() == Rule::spread).count();
        if depth > limits::EXPRESSION_DEPTH {
            return self.context.fail(too_long(self.span(&pair)));
        }
        let items = parts(pair).map(|item| {
            Some(match item.as_rule() {
                Rule::spread => Item::Spread(self.expression(parts(item).next()?, depth)),
                Rule::field => {
                    let mut parts = parts(item);
                    let key = parts.next()?;
                    Item::Field(
                        self.key(key.clone(), depth),
                        self.term(parts.next().unwrap_or(key), depth),
                    )
                }
                _ => Item::Value(self.expression(item, depth)),
            })
        });
        items.collect()
    }

    fn postfix(
        &mut self,
        object: Box<Expression>,
        pair: Pair<'_>,
        depth: usize,
    ) -> Option<ExpressionKind> {
        let rule = pair.as_rule();
        let mut parts = parts(pair);
        Some(match rule {
            Rule::index => ExpressionKind::Index {
                object,
                key: Box::new(self.expression(parts.next()?, depth)),
            },
            Rule::call | Rule::application => ExpressionKind::Call {
                callee: object,
                arguments: parts.map(|argument| self.expression(argument, depth)).collect(),
            },
            _ => {
                let written = parts.next()?;
                let name = self.name(&written);
                if written.as_rule() == Rule::digits {
                    return Some(ExpressionKind::Index {
                        object,
                        key: Box::new(or_invalid(number(&name.text), name.span)),
                    });
                }
                if name.text.contains('-') {
                    let problem = Problem::warning(
                        name.span,
                        format!("`{}` is read as one member's name", name.text),
                    );
                    self.context.report(problem.hint(format!(
                        "put spaces around `-` to subtract, or write `['{}']`",
                        name.text
                    )));
                }
                ExpressionKind::Member { object, name, optional: rule == Rule::optional_member }
            }
        })
    }

    fn binary(
        &mut self,
        left: Box<Expression>,
        infix: &Pair<'_>,
        right: Box<Expression>,
    ) -> Option<ExpressionKind> {
        let span = self.span(infix);
        let Some(operator) = operator(infix.as_str()) else {
            let problem =
                Problem::error(Span { end: span.start + 1, ..span }, "`*` does not multiply");
            return self
                .context
                .fail(problem.label("this is a closure's argument").hint("write `mul` or `×`"));
        };
        if operator == Operator::Implies
            && left.span.end == span.start
            && span.end == right.span.start
        {
            let problem = Problem::warning(span, "`->` is implication, and reads no member");
            self.context.report(problem.hint("write `.` for a member, or put spaces around `->`"));
        }
        Some(ExpressionKind::Binary { operator, left, right })
    }
}

/// Whether `list` is `[a..b]`, which is the range itself and not a list that holds one.
fn is_bracketed_range(list: &Pair<'_>) -> bool {
    let mut items = parts(list.clone());
    let has_range = |item: Pair<'_>| {
        item.into_inner().any(|term| term.as_rule() == Rule::range && term.as_str() == "..")
    };
    items.next().is_some_and(has_range) && items.next().is_none()
}
