//! Builds Crox's statements from the grammar's pairs.

use pest::Parser as _;
use pest::iterators::Pair;
use xtc_ir::{FileId, Span};

use super::ast::{Expression, ExpressionKind, Loop, Statement, StatementKind};
use super::{Grammar, Rule, syntax_error};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, Spanned, Stop, span_of, too_deep};

/// The statements of `file`. Those with errors are reported and left out.
pub(crate) fn parse(file: FileId, context: &mut Context<'_>) -> Vec<Statement> {
    let text = context.text(file);
    match Grammar::parse(Rule::template, &text) {
        Ok(pairs) => {
            let mut parser = Parser { file, text: &text, context, blamed: None, overflowed: false };
            pairs.flat_map(|template| parser.body(template)).collect()
        }
        Err(error) => {
            context.report(too_deep(Stop::new(error, file, &text, 0).span));
            Vec::new()
        }
    }
}

pub(super) struct Parser<'p, 'c> {
    pub file: FileId,
    text: &'p str,
    pub context: &'p mut Context<'c>,
    /// The start of the closing tag that an error has last been reported at.
    blamed: Option<usize>,
    /// Whether a block was nested too deeply, after which no closing tag matches up.
    overflowed: bool,
}

/// The children of `pair`, without its punctuation.
pub(super) fn parts(pair: Pair<'_, Rule>) -> impl Iterator<Item = Pair<'_, Rule>> {
    use Rule::*;
    pair.into_inner().filter(|part| {
        !matches!(
            part.as_rule(),
            tag_close
                | raw_close
                | close_paren
                | close_bracket
                | close_brace
                | colon
                | comma
                | equals
                | EOI
        )
    })
}

impl Parser<'_, '_> {
    pub fn span(&self, pair: &Pair<'_, Rule>) -> Span {
        span_of(self.file, pair)
    }

    fn body(&mut self, body: Pair<'_, Rule>) -> Vec<Statement> {
        parts(body).filter_map(|pair| self.statement(pair)).collect()
    }

    fn statement(&mut self, pair: Pair<'_, Rule>) -> Option<Statement> {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let source = pair.as_str();
        let mut parts = parts(pair);
        let node = match rule {
            Rule::text => StatementKind::Text { text: source.to_owned() },
            Rule::raw_block => StatementKind::Text { text: parts.next()?.as_str().to_owned() },
            Rule::comment => {
                StatementKind::Comment { text: parts.next()?.as_str().trim().to_owned() }
            }
            Rule::script => {
                StatementKind::Script { code: parts.next()?.as_str().trim().to_owned() }
            }
            Rule::path_tag => {
                StatementKind::Print { value: self.path_tag(source, span), escaped: true }
            }
            Rule::print_tag | Rule::raw_tag => StatementKind::Print {
                value: self.expression(parts.next()?, 0),
                escaped: rule == Rule::print_tag,
            },
            Rule::set_tag => StatementKind::Set {
                place: self.expression(parts.next()?, 0),
                value: self.expression(parts.next()?, 0),
            },
            Rule::include_tag => StatementKind::Include { path: self.quoted(&parts.next()?)? },
            Rule::if_block | Rule::each_block | Rule::forin_block => {
                self.block(rule, parts, span)?
            }
            Rule::stray_tag if self.blamed == Some(span.start as usize) || self.overflowed => {
                return None;
            }
            Rule::stray_tag => return self.context.fail(syntax_error::stray_tag(source, span)),
            _ => {
                self.bad_tag(span);
                return None;
            }
        };
        Some(Spanned { node, span })
    }

    fn bad_tag(&mut self, span: Span) {
        if self.overflowed || self.context.is_full() {
            return;
        }
        let problem = syntax_error::bad_tag(self.text, span);
        self.overflowed = problem.is_none();
        self.context.report(problem.unwrap_or_else(|| too_deep(span)));
    }

    fn block<'i>(
        &mut self,
        rule: Rule,
        mut parts: impl Iterator<Item = Pair<'i, Rule>>,
        span: Span,
    ) -> Option<StatementKind> {
        let tag = parts.next()?;
        let opener = self.span(&tag);
        let mut head = Vec::new();
        if tag.as_rule() == Rule::bad_tag {
            self.bad_tag(opener);
        } else {
            head.extend(self::parts(tag));
        }
        let mut head = head.into_iter();
        let subject = match head.next() {
            Some(expression) => self.expression(expression, 0),
            None => Expression { node: ExpressionKind::Invalid, span: opener },
        };
        let mut names =
            head.filter_map(|name| self.loop_name(name)).collect::<Vec<_>>().into_iter();

        let body = self.body(parts.next()?);
        let (mut otherwise, mut is_closed) = (Vec::new(), false);
        for part in parts {
            match part.as_rule() {
                Rule::else_tag => {}
                Rule::body => otherwise = self.body(part),
                _ => is_closed = true,
            }
        }
        if !is_closed {
            self.unclosed(rule, opener, span.end as usize);
        }
        if rule == Rule::if_block {
            return Some(StatementKind::If { condition: subject, body, otherwise });
        }
        let each = Loop { collection: subject, value: names.next()?, key: names.next(), body };
        Some(if rule == Rule::each_block {
            StatementKind::Each(each)
        } else {
            StatementKind::Forin(each)
        })
    }

    /// Reports a block that stopped at `end` without its closing tag.
    fn unclosed(&mut self, rule: Rule, opener: Span, end: usize) {
        if self.blamed.replace(end) != Some(end) && !self.overflowed {
            self.context.report(syntax_error::unclosed_block(rule, opener, self.text, end));
        }
    }

    fn loop_name(&mut self, pair: Pair<'_, Rule>) -> Option<Name> {
        let written = parts(pair).next()?;
        if written.as_rule() == Rule::name {
            return Some(self.name(&written, false));
        }
        let name = self.quoted(&written)?;
        if !Grammar::parse(Rule::name, &name.text).is_ok_and(|pairs| pairs.as_str() == name.text) {
            let problem = Problem::error(name.span, format!("{} is not a name", written.as_str()));
            return self.context.fail(
                problem.hint("a name is ASCII letters, digits and `_`, and starts with no digit"),
            );
        }
        self.refuse_reserved(&name, false);
        Some(name)
    }
}
