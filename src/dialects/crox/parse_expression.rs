//! Builds Crox's expressions from the grammar's pairs.

use std::sync::LazyLock;

use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};
use xtc_ir::Span;

use super::ast::{Expression, ExpressionKind, Operator, Utf16};
use super::parse::{Parser, parts};
use super::{Rule, string};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, Spanned, name_of, too_long};
use crate::limits;

/// JavaScript's reserved words, past and future.
const RESERVED: &str = "abstract boolean break byte case catch char class const continue debugger \
    default delete do double else enum export extends false final finally float for function goto \
    if implements import in instanceof int interface let long native new null package private \
    protected public return short static super switch synchronized this throw throws transient \
    true try typeof var void volatile while with yield";

static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let left = |rule| Op::infix(rule, Assoc::Left);
    PrattParser::new()
        .op(Op::postfix(Rule::conditional))
        .op(left(Rule::or))
        .op(left(Rule::and))
        .op(left(Rule::equality))
        .op(left(Rule::relational))
        .op(left(Rule::additive))
        .op(left(Rule::multiplicative))
        .op(Op::prefix(Rule::prefix))
        .op(Op::postfix(Rule::member) | Op::postfix(Rule::index) | Op::postfix(Rule::call))
});

fn operator(symbol: &str) -> Operator {
    match symbol {
        "||" => Operator::Or,
        "&&" => Operator::And,
        "==" => Operator::Equal,
        "!=" => Operator::NotEqual,
        "===" => Operator::Identical,
        "!==" => Operator::NotIdentical,
        "<" => Operator::Less,
        "<=" => Operator::LessOrEqual,
        ">" => Operator::Greater,
        ">=" => Operator::GreaterOrEqual,
        "+" => Operator::Add,
        "-" => Operator::Subtract,
        "*" => Operator::Multiply,
        "/" => Operator::Divide,
        _ => Operator::Remainder,
    }
}

fn member(object: Box<Expression>, name: &Name) -> ExpressionKind {
    // A name is ASCII, so each byte is one unit.
    let node = ExpressionKind::String { value: Utf16(name.text.bytes().map(u16::from).collect()) };
    ExpressionKind::Member { object, key: Box::new(Spanned { node, span: name.span }) }
}

impl Parser<'_, '_> {
    /// `depth` bounds how deep the expression already lies in the tree.
    pub fn expression(&mut self, pair: Pair<'_, Rule>, depth: usize) -> Expression {
        let span = self.span(&pair);
        let terms = pair.into_inner();
        let depth = depth + terms.len();
        if depth > limits::EXPRESSION_DEPTH {
            self.context.report(too_long(span));
            return Spanned { node: ExpressionKind::Invalid, span };
        }
        let file = self.file;
        let parser = std::cell::RefCell::new(self);
        let finish = |node: Option<ExpressionKind>, span| Spanned {
            node: node.unwrap_or(ExpressionKind::Invalid),
            span,
        };
        let span_of = |pair: &Pair<'_, Rule>| crate::dialects::syntax::span_of(file, pair);
        PRECEDENCE
            .map_primary(|pair| {
                let span = span_of(&pair);
                finish(parser.borrow_mut().primary(pair, depth), span)
            })
            .map_prefix(|prefix, operand| {
                let span = span_of(&prefix).to(operand.span);
                let operand = Box::new(operand);
                let node = if prefix.as_str() == "!" {
                    ExpressionKind::Not { operand }
                } else {
                    ExpressionKind::Negate { operand }
                };
                Spanned { node, span }
            })
            .map_postfix(|operand, postfix| {
                let span = operand.span.to(span_of(&postfix));
                finish(parser.borrow_mut().postfix(Box::new(operand), postfix, depth), span)
            })
            .map_infix(|left, infix, right| Spanned {
                span: left.span.to(right.span),
                node: ExpressionKind::Binary {
                    operator: operator(infix.as_str()),
                    left: Box::new(left),
                    right: Box::new(right),
                },
            })
            .parse(terms)
    }

    /// What the tag `{{a.b.c}}` at `span` prints.
    pub fn path_tag(&mut self, tag: &str, span: Span) -> Expression {
        let path = tag.trim_matches(['{', '}']);
        let span = Span { start: span.start + 2, end: span.end - 2, ..span };
        if path.bytes().filter(|byte| *byte == b'.').count() >= limits::EXPRESSION_DEPTH {
            self.context.report(too_long(span));
            return Spanned { node: ExpressionKind::Invalid, span };
        }
        let mut start = span.start as usize;
        let mut read: Option<Expression> = None;
        for word in path.split('.') {
            let name = Name {
                text: word.to_owned(),
                span: Span::new(span.file, start..start + word.len()),
            };
            start += word.len() + 1;
            let span = Span { end: name.span.end, ..span };
            let is_allowed = self.refuse_reserved(&name, read.is_some()).is_some();
            let node = match read {
                Some(object) => member(Box::new(object), &name),
                None if is_allowed => ExpressionKind::Name { name: name.text },
                None => ExpressionKind::Invalid,
            };
            read = Some(Spanned { node, span });
        }
        read.unwrap_or(Spanned { node: ExpressionKind::Invalid, span })
    }

    fn expressions(&mut self, pair: Pair<'_, Rule>, depth: usize) -> Vec<Expression> {
        parts(pair).map(|item| self.expression(item, depth)).collect()
    }

    fn primary(&mut self, pair: Pair<'_, Rule>, depth: usize) -> Option<ExpressionKind> {
        Some(match pair.as_rule() {
            Rule::null => ExpressionKind::Null,
            Rule::boolean => ExpressionKind::Boolean { value: pair.as_str() == "true" },
            Rule::number => ExpressionKind::Number { value: pair.as_str().parse().ok()? },
            Rule::string => ExpressionKind::String { value: self.string(&pair)? },
            Rule::name => {
                let name = name_of(self.file, &pair);
                self.refuse_reserved(&name, false)?;
                ExpressionKind::Name { name: name.text }
            }
            Rule::array => ExpressionKind::Array { items: self.expressions(pair, depth) },
            Rule::object => {
                let properties = parts(pair).filter_map(|property| {
                    let mut parts = parts(property);
                    let key = parts.next()?;
                    let key = if key.as_rule() == Rule::string {
                        self.quoted(&key)?
                    } else {
                        name_of(self.file, &key)
                    };
                    Some((key.text, self.expression(parts.next()?, depth)))
                });
                ExpressionKind::Object { properties: properties.collect() }
            }
            _ => self.expression(parts(pair).next()?, depth).node,
        })
    }

    fn postfix(
        &mut self,
        operand: Box<Expression>,
        pair: Pair<'_, Rule>,
        depth: usize,
    ) -> Option<ExpressionKind> {
        Some(match pair.as_rule() {
            Rule::member => member(operand, &self.name(&parts(pair).next()?, true)),
            Rule::index => ExpressionKind::Member {
                object: operand,
                key: Box::new(self.expressions(pair, depth).pop()?),
            },
            Rule::call => {
                ExpressionKind::Call { callee: operand, arguments: self.expressions(pair, depth) }
            }
            _ => {
                let [yes, no] =
                    <[_; 2]>::try_from(self.expressions(pair, depth)).ok()?.map(Box::new);
                ExpressionKind::Conditional { condition: operand, yes, no }
            }
        })
    }

    pub fn name(&mut self, pair: &Pair<'_, Rule>, is_member: bool) -> Name {
        let name = name_of(self.file, pair);
        self.refuse_reserved(&name, is_member);
        name
    }

    pub fn refuse_reserved(&mut self, Name { text, span }: &Name, is_member: bool) -> Option<()> {
        static WORDS: LazyLock<std::collections::HashSet<&str>> =
            LazyLock::new(|| RESERVED.split(' ').collect());
        if !WORDS.contains(text.as_str()) {
            return Some(());
        }
        let problem = Problem::error(*span, format!("`{text}` is a reserved word"));
        self.context.fail(match text.as_str() {
            _ if is_member => problem.hint(format!("write `['{text}']` in place of `.{text}`")),
            "else" => problem.hint("write `{{else}}` with no spaces"),
            "this" => problem.hint("the data is called `root`, and a loop names its own item"),
            _ => problem.hint("choose another name"),
        })
    }

    fn string(&mut self, pair: &Pair<'_, Rule>) -> Option<Utf16> {
        string::value(pair.as_str(), self.span(pair))
            .map_or_else(|problem| self.context.fail(problem), Some)
    }

    /// A string that stands for a name or a path.
    pub fn quoted(&mut self, pair: &Pair<'_, Rule>) -> Option<Name> {
        Some(Name { text: self.string(pair)?.into(), span: self.span(pair) })
    }
}
