//! Builds TIScript's syntax tree from the grammar's pairs.

mod definition;
mod expression;
mod literal;
mod markup;
mod module;
mod notes;
mod statement;
mod syntax_error;

use std::collections::{HashSet, VecDeque};
use std::iter::Peekable;
use std::ops::Range;

use pest::Parser as _;
use pest::iterators::Pairs;
use xtc_ir::{FileId, Span};

use super::ast::{Block, StatementKind};
use crate::SingleQuotes;
use crate::context::Context;
use crate::dialects::syntax::{Name, Spanned, name_of, span_of, too_long};
use crate::limits;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/tiscript.pest"]
struct Grammar;

type Pair<'t> = pest::iterators::Pair<'t, Rule>;

/// The statements of `file` alone.
pub(crate) fn parse(file: FileId, context: &mut Context<'_>) -> Option<Block> {
    read(file, context, None, 0)
}

/// The statements of `file`, with those of each file it includes in place.
pub(super) fn parse_with_includes(file: FileId, context: &mut Context<'_>) -> Option<Block> {
    read(file, context, Some(&mut HashSet::from([file])), 0)
}

fn read(
    file: FileId,
    context: &mut Context<'_>,
    included: Option<&mut HashSet<FileId>>,
    nesting: usize,
) -> Option<Block> {
    let text = context.text(file);
    // Where CR alone ends the lines, it stands for LF in strings too.
    let text = if text.contains('\n') { text } else { text.replace('\r', "\n").into() };
    let first_reading = if nesting == 0 { Rule::lone_literal } else { Rule::script };
    let pairs = Grammar::parse(first_reading, &text).or_else(|as_literal| {
        Grammar::parse(Rule::script, &text).map_err(|as_script| Box::new([as_literal, as_script]))
    });
    let pairs = match pairs {
        Ok(pairs) => pairs,
        Err(errors) => return context.fail(syntax_error::problem(*errors, file, &text)),
    };
    let tokens = |rule| pairs.clone().flatten().filter(move |pair| pair.as_rule() == rule);
    let comments = tokens(Rule::COMMENT).map(|pair| span_of(file, &pair).range()).collect();
    let single_quotes = context
        .options
        .single_quotes
        .unwrap_or_else(|| literal::guess_single_quotes(tokens(Rule::quoted)));
    let mut parser =
        Parser { file, text: &text, context, included, comments, single_quotes, nesting, depth: 0 };
    parser.file(pairs)
}

struct Parser<'p, 'c> {
    file: FileId,
    text: &'p str,
    context: &'p mut Context<'c>,
    /// The files that have been read, unless includes are to be left as they are.
    included: Option<&'p mut HashSet<FileId>>,
    /// The comments that have not been given a place yet.
    comments: VecDeque<Range<usize>>,
    single_quotes: SingleQuotes,
    /// The blocks and files around the statement being built.
    nesting: usize,
    /// The operations around the expression being built.
    depth: usize,
}

/// The children of a pair, without its punctuation and comments.
struct Parts<'t>(Peekable<std::vec::IntoIter<Pair<'t>>>);

impl<'t> Parts<'t> {
    fn of(whole: Pair<'t>) -> Self {
        use Rule::*;
        let is_noise = |part: &Pair<'_>| {
            matches!(
                part.as_rule(),
                open_paren
                    | close_paren
                    | open_brace
                    | close_brace
                    | close_bracket
                    | colon
                    | semicolon
                    | comma
                    | equals
                    | in_or_of
                    | while_word
                    | COMMENT
                    | EOI
            )
        };
        let parts: Vec<_> = whole.into_inner().filter(|part| !is_noise(part)).collect();
        Self(parts.into_iter().peekable())
    }

    /// The next part, if it is a `rule`.
    fn accept(&mut self, rule: Rule) -> Option<Pair<'t>> {
        self.0.next_if(|part| part.as_rule() == rule)
    }

    fn remaining(&self) -> usize {
        self.0.len()
    }
}

impl<'t> Iterator for Parts<'t> {
    type Item = Pair<'t>;

    fn next(&mut self) -> Option<Pair<'t>> {
        self.0.next()
    }
}

impl Parser<'_, '_> {
    fn file(&mut self, mut pairs: Pairs<'_, Rule>) -> Option<Block> {
        let root = pairs.next()?;
        if root.as_rule() == Rule::script {
            return Some(self.statements(Parts::of(root), self.text.len()));
        }
        let mut parts = Parts::of(root);
        let start = parts.0.peek()?.as_span().start();
        let mut body = self.note_statements(start, false);
        let value = self.signed(&mut parts)?;
        body.push(Spanned { span: value.span, node: StatementKind::Literal(value) });
        body.extend(self.note_statements(self.text.len(), false));
        Some(body)
    }

    fn span(&self, pair: &Pair<'_>) -> Span {
        span_of(self.file, pair)
    }

    fn name(&self, pair: &Pair<'_>) -> Name {
        name_of(self.file, pair)
    }

    /// Runs `build` for a tree that is `levels` deep, unless that is too deep.
    fn deeper<T>(
        &mut self,
        levels: usize,
        span: Span,
        build: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        if self.depth + levels > limits::EXPRESSION_DEPTH {
            return self.context.fail(too_long(span));
        }
        self.depth += levels;
        let built = build(self);
        self.depth -= levels;
        built
    }

    /// Builds each of `parts`, or nothing if one has an error.
    fn each<'t, T>(
        &mut self,
        parts: impl Iterator<Item = Pair<'t>>,
        build: impl Fn(&mut Self, Pair<'t>) -> Option<T>,
    ) -> Option<Vec<T>> {
        parts.map(|part| build(self, part)).collect()
    }

    /// Builds `part` if there is one. The outer `None` is an error.
    fn optional<'t, T>(
        &mut self,
        part: Option<Pair<'t>>,
        build: impl FnOnce(&mut Self, Pair<'t>) -> Option<T>,
    ) -> Option<Option<T>> {
        part.map_or(Some(None), |part| build(self, part).map(Some))
    }
}
