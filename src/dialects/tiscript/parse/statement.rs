//! Builds statements.

use super::{Pair, Parser, Parts, Rule};
use crate::dialects::syntax::{Spanned, fitted};
use crate::dialects::tiscript::ast::{
    Block, Clause, Control, Expression, ExpressionKind, Head, Loop, Statement, StatementKind,
    Storage, Variables,
};

impl Parser<'_, '_> {
    /// The statements in `parts`, and the comments up to `end`. Those with errors are left out.
    pub(super) fn statements<'t>(
        &mut self,
        parts: impl Iterator<Item = Pair<'t>>,
        end: usize,
    ) -> Block {
        let mut block = Vec::new();
        self.nesting += 1;
        for part in parts.filter(|part| part.as_rule() != Rule::empty) {
            block.extend(self.note_statements(part.as_span().start(), true));
            match self.statement(part) {
                Some(Spanned { node: StatementKind::Include(path), span }) => {
                    block.extend(self.include(path, span).into_iter().flatten())
                }
                statement => block.extend(statement),
            }
        }
        self.nesting -= 1;
        block.extend(self.note_statements(end, false));
        fitted(block)
    }

    /// The statements between braces.
    pub(super) fn block(&mut self, block: Pair<'_>) -> Block {
        let end = block.as_span().end();
        self.statements(Parts::of(block), end)
    }

    /// The body of a branch or a loop, whether or not it has braces.
    pub(super) fn body(&mut self, body: Pair<'_>) -> Option<Block> {
        let only = Parts::of(body).next()?;
        Some(match only.as_rule() {
            Rule::block => self.block(only),
            _ => {
                let end = self.past_trailing_comment(only.as_span().end());
                self.statements([only].into_iter(), end)
            }
        })
    }

    pub(super) fn statement(&mut self, pair: Pair<'_>) -> Option<Statement> {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let mut parts = Parts::of(pair.clone());
        let node = match rule {
            Rule::block => StatementKind::Block(self.block(pair)),
            Rule::expression_statement => {
                StatementKind::Expression(self.expression(parts.next()?)?)
            }
            Rule::expression | Rule::colon_lambda | Rule::arrow | Rule::function => {
                StatementKind::Expression(self.expression(pair)?)
            }
            Rule::variables => StatementKind::Variables(self.variables(pair)?),
            Rule::if_statement => self.if_statement(parts)?,
            Rule::for_in | Rule::for_loop | Rule::while_loop | Rule::do_loop => {
                StatementKind::Loop(Box::new(self.loop_statement(rule, parts)?))
            }
            Rule::switch => StatementKind::Switch(
                self.expression(parts.next()?)?,
                self.each(parts, Self::clause)?,
            ),
            Rule::try_statement => self.try_statement(parts)?,
            Rule::with => {
                StatementKind::With(self.expression(parts.next()?)?, self.body(parts.next()?)?)
            }
            Rule::return_statement => {
                StatementKind::Return(self.optional(parts.next(), Self::expression)?)
            }
            Rule::throw => StatementKind::Throw(self.expression(parts.next()?)?),
            Rule::jump => {
                let jump = if parts.next()?.as_str() == "break" {
                    StatementKind::Break
                } else {
                    StatementKind::Continue
                };
                jump(parts.next().map(|label| self.name(&label)))
            }
            Rule::assert => StatementKind::Assert(self.each(parts, Self::expression)?),
            Rule::debug => StatementKind::Debug(self.debug_messages(parts)?),
            Rule::include | Rule::import | Rule::export => self.module_statement(rule, parts)?,
            _ => self.definition(pair)?,
        };
        Some(Spanned { node, span })
    }

    pub(super) fn variables(&mut self, pair: Pair<'_>) -> Option<Variables> {
        let mut parts = Parts::of(pair);
        let storage =
            if parts.next()?.as_str() == "const" { Storage::Constant } else { Storage::Variable };
        let declarators = self.each(parts, |parser, declarator| {
            let mut parts = Parts::of(declarator);
            Some((parser.pattern(parts.next()?)?, parser.optional(parts.next(), Self::expression)?))
        })?;
        Some(Variables { storage, declarators })
    }

    fn head(&mut self, pair: Pair<'_>) -> Option<Head> {
        match pair.as_rule() {
            Rule::variables => self.variables(pair).map(Head::Variables),
            _ => self.expression(pair).map(Head::Expression),
        }
    }

    fn if_statement(&mut self, mut parts: Parts<'_>) -> Option<StatementKind> {
        let mut branches = Vec::new();
        let mut declarations = 0;
        while let Some(branch) = parts.accept(Rule::branch) {
            let span = self.span(&branch);
            let mut parts = Parts::of(branch);
            let head = self.head(parts.next()?)?;
            // What a condition declares is in scope in every later branch, so those nest.
            declarations += usize::from(matches!(head, Head::Variables(_)));
            branches.push((
                head,
                self.deeper(declarations, span, |parser| parser.body(parts.next()?))?,
            ));
        }
        Some(StatementKind::If(
            branches,
            self.optional(parts.next(), Self::body)?.unwrap_or_default(),
        ))
    }

    fn loop_statement(&mut self, rule: Rule, mut parts: Parts<'_>) -> Option<Loop> {
        let inner = |wrapper: Option<_>| wrapper.and_then(|wrapper| Parts::of(wrapper).next());
        let label = inner(parts.accept(Rule::label)).map(|name| self.name(&name));
        let (control, body) = match rule {
            Rule::while_loop => {
                (Control::While(self.head(parts.next()?)?), self.body(parts.next()?)?)
            }
            Rule::do_loop => {
                let body = self.body(parts.next()?)?;
                (Control::DoWhile(self.expression(parts.next()?)?), body)
            }
            Rule::for_loop => {
                let start =
                    parts.accept(Rule::variables).or_else(|| parts.accept(Rule::expressions));
                let start = self.optional(start, Self::head)?;
                let condition =
                    self.optional(inner(parts.accept(Rule::loop_test)), Self::expression)?;
                let step = self.optional(inner(parts.accept(Rule::loop_step)), Self::expression)?;
                (Control::For { start, condition, step }, self.body(parts.next()?)?)
            }
            _ => {
                let declares = parts.accept(Rule::variable_kind).is_some();
                let target = self.pattern(parts.next()?)?;
                let collection = self.expression(parts.next()?)?;
                let body = self.body(parts.next()?)?;
                let otherwise = self.optional(inner(parts.next()), Self::body)?;
                (Control::ForIn { declares, target, collection, otherwise }, body)
            }
        };
        Some(Loop { label, control, body })
    }

    fn clause(&mut self, clause: Pair<'_>) -> Option<Clause> {
        let end = clause.as_span().end();
        let mut parts = Parts::of(clause);
        let test = self.optional(parts.accept(Rule::clause_kind), |parser, kind| {
            let operator =
                ["like", "instanceof", "in"].into_iter().find(|word| *word == kind.as_str());
            Some((operator.unwrap_or("=="), parser.expression(parts.next()?)?))
        })?;
        Some(Clause { test, body: self.statements(parts, end) })
    }

    fn try_statement(&mut self, mut parts: Parts<'_>) -> Option<StatementKind> {
        let body = self.body(parts.next()?)?;
        let catch = self.optional(parts.accept(Rule::catch), |parser, catch| {
            let mut parts = Parts::of(catch);
            let name = parts.accept(Rule::name).map(|name| parser.name(&name));
            Some((name, parser.body(parts.next()?)?))
        })?;
        let finally =
            self.optional(parts.next(), |parser, finally| parser.body(Parts::of(finally).next()?))?;
        Some(StatementKind::Try { body, catch, finally })
    }

    fn debug_messages(&mut self, mut parts: Parts<'_>) -> Option<Vec<Expression>> {
        let topic = parts.accept(Rule::word).map(|word| Spanned {
            node: ExpressionKind::String(format!("{}:", word.as_str())),
            span: self.span(&word),
        });
        let messages = match parts.accept(Rule::stringizer) {
            Some(stringizer) => self.stringizer(stringizer)?,
            None => self.each(parts, Self::expression)?,
        };
        Some(topic.into_iter().chain(messages).collect())
    }
}
