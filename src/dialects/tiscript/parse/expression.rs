//! Builds expressions, grouping their operators by precedence.

use super::{Pair, Parser, Parts, Rule};
use crate::dialects::syntax::Spanned;
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

/// The binary operators, loosest first. All group to the left. `??` is tighter than even a prefix.
const LEVELS: [&[&str]; 11] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!=", "===", "!=="],
    &["<", "<=", ">", ">=", "in", "!in"],
    &["<<", ">>", "<<<", ">>>"],
    &["+", "-"],
    &["*", "/", "%"],
    &["like", "!like", "instanceof", "!instanceof", "~/", "~%", "/~", "%~"],
];

const ASSIGNMENTS: [&str; 13] =
    ["=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "<<<=", ">>>="];
const PREFIXES: [&str; 10] = ["++", "--", "!", "~", "-", "+", "typeof", "void", "await", "delete"];

/// The one of `known` that `token` spells, white space aside.
fn operator(token: &Pair<'_>, known: &[&'static str]) -> Option<&'static str> {
    let spelling: String = token.as_str().split_whitespace().collect();
    known.iter().copied().find(|operator| *operator == spelling)
}

fn binary(left: Expression, operator: &'static str, right: Expression) -> Expression {
    let span = left.span.to(right.span);
    Spanned { node: ExpressionKind::Binary(Box::new(left), operator, Box::new(right)), span }
}

/// `object.name`, where a lone `@` stands for `attributes`.
fn member(object: Expression, word: &Pair<'_>, is_optional: bool) -> ExpressionKind {
    let name = if word.as_str() == "@" { "attributes" } else { word.as_str() };
    ExpressionKind::Member { object: Box::new(object), name: name.to_owned(), is_optional }
}

impl Parser<'_, '_> {
    pub(super) fn expression(&mut self, pair: Pair<'_>) -> Option<Expression> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair.clone());
        let node = match pair.as_rule() {
            Rule::expression => {
                return self.deeper(parts.remaining() / 2, span, |parser| parser.operations(parts));
            }
            Rule::expressions if parts.remaining() > 1 => {
                ExpressionKind::List(self.each(parts, Self::expression)?)
            }
            Rule::expressions
            | Rule::group
            | Rule::embedded
            | Rule::computed_key
            | Rule::class_tag => return self.expression(parts.next()?),
            Rule::decorator_argument | Rule::signed_number => return self.signed(&mut parts),
            Rule::path => return self.path(&parts.collect::<Vec<_>>()),
            Rule::name => ExpressionKind::Name(pair.as_str().to_owned()),
            Rule::spread => ExpressionKind::Spread(Box::new(self.expression(parts.next()?)?)),
            Rule::this if parts.accept(Rule::function_word).is_some() => {
                ExpressionKind::ThisFunction
            }
            Rule::this => ExpressionKind::This(parts.remaining()),
            Rule::super_word => ExpressionKind::Super,
            Rule::new => ExpressionKind::New(
                Box::new(self.expression(parts.next()?)?),
                self.optional(parts.next(), Self::arguments)?.unwrap_or_default(),
            ),
            Rule::function | Rule::colon_lambda | Rule::arrow | Rule::property_value => {
                ExpressionKind::Function(Box::new(self.function(pair)?))
            }
            Rule::event => ExpressionKind::Event(Box::new(self.event(pair)?)),
            Rule::element => ExpressionKind::Element(Box::new(self.element(pair)?)),
            Rule::stringizer_call => ExpressionKind::Call(
                Box::new(self.path(&[parts.next()?])?),
                self.stringizer(parts.next()?)?,
            ),
            Rule::yield_expression => {
                let delegates = parts.accept(Rule::star).is_some();
                let spread =
                    |value| Spanned { node: ExpressionKind::Spread(Box::new(value)), span };
                let value = self.optional(parts.next(), Self::expression)?;
                ExpressionKind::Yield(
                    if delegates { value.map(spread) } else { value }.map(Box::new),
                )
            }
            _ => self.literal(pair)?,
        };
        Some(Spanned { node, span })
    }

    /// `a.b.c`, from its words.
    pub(super) fn path(&mut self, words: &[Pair<'_>]) -> Option<Expression> {
        let (first, others) = words.split_first()?;
        let span = self.span(first);
        let root = match first.as_str() {
            "this" => ExpressionKind::This(0),
            name => ExpressionKind::Name(name.to_owned()),
        };
        self.deeper(others.len(), span, |parser| {
            Some(others.iter().fold(Spanned { node: root, span }, |object, word| Spanned {
                node: member(object, word, false),
                span: span.to(parser.span(word)),
            }))
        })
    }

    /// An operand that may have a sign before it, but no other prefix.
    pub(super) fn signed(&mut self, parts: &mut Parts<'_>) -> Option<Expression> {
        let sign = parts.accept(Rule::sign);
        let operand = self.suffixed(parts)?;
        self.prefixed(sign.into_iter().collect(), operand)
    }

    fn operations(&mut self, mut parts: Parts<'_>) -> Option<Expression> {
        if let Some(only) = parts.accept(Rule::yield_expression) {
            return self.expression(only);
        }
        let first = self.binary(&mut parts, 0)?;
        let Some(tail) = parts.next() else { return Some(first) };
        let start = first.span;
        if tail.as_rule() == Rule::assignment {
            let value = self.expression(parts.next()?)?;
            let span = start.to(value.span);
            let node = ExpressionKind::Assign(
                Box::new(first),
                operator(&tail, &ASSIGNMENTS)?,
                Box::new(value),
            );
            return Some(Spanned { node, span });
        }
        let mut branches = Parts::of(tail);
        let (yes, no) = (self.expression(branches.next()?)?, self.expression(branches.next()?)?);
        let span = start.to(no.span);
        Some(Spanned { node: ExpressionKind::Conditional(Box::new([first, yes, no])), span })
    }

    /// As much of `parts` as the operators of `loosest` and tighter levels join.
    fn binary(&mut self, parts: &mut Parts<'_>, loosest: usize) -> Option<Expression> {
        let mut left = self.operand(parts)?;
        let classify = |token: &Pair<'_>| {
            let mut levels = LEVELS.iter().enumerate().skip(loosest);
            levels.find_map(|(level, known)| Some((level, operator(token, known)?)))
        };
        while let Some((level, operator)) =
            parts.0.peek().filter(|next| next.as_rule() == Rule::infix).and_then(classify)
        {
            parts.next();
            left = binary(left, operator, self.binary(parts, level + 1)?);
        }
        Some(left)
    }

    /// The next operand with any `??` after it, all under that operand's prefixes.
    fn operand(&mut self, operation: &mut Parts<'_>) -> Option<Expression> {
        let pair = operation.next()?;
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let prefixes: Vec<_> = std::iter::from_fn(|| parts.accept(Rule::prefix)).collect();
        self.deeper(prefixes.len(), span, |parser| {
            let mut operand = parser.suffixed(&mut parts)?;
            if operation.0.next_if(|next| next.as_str() == "??").is_some() {
                operand = binary(operand, "??", parser.operand(operation)?);
            }
            parser.prefixed(prefixes, operand)
        })
    }

    fn prefixed(&self, prefixes: Vec<Pair<'_>>, operand: Expression) -> Option<Expression> {
        prefixes.iter().try_rfold(operand, |operand, prefix| {
            let span = self.span(prefix).to(operand.span);
            let node = match (operator(prefix, &PREFIXES)?, &operand.node) {
                ("-", ExpressionKind::Length(length)) if !length.starts_with('-') => {
                    ExpressionKind::Length(format!("-{length}"))
                }
                ("+", ExpressionKind::Length(_)) => operand.node,
                (operator, _) => ExpressionKind::Prefix(operator, Box::new(operand)),
            };
            Some(Spanned { node, span })
        })
    }

    fn suffixed(&mut self, parts: &mut Parts<'_>) -> Option<Expression> {
        let primary = parts.next()?;
        self.deeper(parts.remaining(), self.span(&primary), |parser| {
            let primary = parser.expression(primary)?;
            parts.try_fold(primary, |operand, suffix| parser.suffix(operand, suffix))
        })
    }

    fn suffix(&mut self, operand: Expression, suffix: Pair<'_>) -> Option<Expression> {
        let span = operand.span.to(self.span(&suffix));
        let mut parts = Parts::of(suffix.clone());
        let is_optional = parts.accept(Rule::optional).is_some();
        let node = match suffix.as_rule() {
            Rule::dot => match parts.accept(Rule::stringizer_call).map(Parts::of) {
                Some(mut call) => {
                    let callee =
                        Spanned { node: member(operand, &call.next()?, is_optional), span };
                    ExpressionKind::Call(Box::new(callee), self.stringizer(call.next()?)?)
                }
                None => match parts.accept(Rule::group) {
                    Some(key) => ExpressionKind::Index {
                        object: Box::new(operand),
                        index: Box::new(self.expression(key)?),
                        is_optional,
                    },
                    None => member(operand, &parts.next()?, is_optional),
                },
            },
            Rule::subscript => {
                let object = Box::new(operand);
                let start =
                    self.optional(parts.accept(Rule::expressions), Self::expression)?.map(Box::new);
                match parts.next() {
                    Some(range) => {
                        let end =
                            self.optional(Parts::of(range).next(), Self::expression)?.map(Box::new);
                        ExpressionKind::Slice { object, start, end }
                    }
                    None => ExpressionKind::Index { object, index: start?, is_optional },
                }
            }
            Rule::symbol => ExpressionKind::Index {
                object: Box::new(operand),
                index: Box::new(self.expression(suffix)?),
                is_optional,
            },
            Rule::step => ExpressionKind::Postfix(Box::new(operand), operator(&suffix, &PREFIXES)?),
            _ => ExpressionKind::Call(Box::new(operand), self.arguments(suffix)?),
        };
        Some(Spanned { node, span })
    }

    /// What `(…)` holds, or the one object of `f {…}`.
    fn arguments(&mut self, pair: Pair<'_>) -> Option<Vec<Expression>> {
        match pair.as_rule() {
            Rule::object => Some(vec![self.expression(pair)?]),
            _ => self.each(Parts::of(pair), Self::expression),
        }
    }
}
