//! Cuts a master into text and directives, and trims the white space that directives take along.

use std::ops::Range;

use pest::Parser as _;
use pest::iterators::Pair;
use xtc_ir::{FileId, Span};

use super::ast::{Piece, PieceKind};
use super::{BLANKS, Grammar, Rule, WHITE_SPACE};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::syntax::Spanned;

/// Whether a line of `text` is a declaration.
pub(crate) fn is_master(text: &str) -> bool {
    has_declaration(text) || with_line_feeds(text).is_some()
}

/// `text` with LF for each lone CR, if it is a master only when those end its lines.
fn with_line_feeds(text: &str) -> Option<String> {
    let has_lone_cr = text.split('\r').skip(1).any(|after| !after.starts_with('\n'));
    if !has_lone_cr || has_declaration(text) {
        return None;
    }
    let parts: Vec<_> = text.split("\r\n").map(|part| part.replace('\r', "\n")).collect();
    Some(parts.join("\r\n")).filter(|text| has_declaration(text))
}

fn has_declaration(text: &str) -> bool {
    let mut marked = text.lines().filter(|line| line.to_ascii_lowercase().contains("hi-meepo"));
    marked.any(|line| Grammar::parse(Rule::declaration, &format!("{line}\n")).is_ok())
}

/// The pieces of `file`. Directives with errors are reported and left out.
pub(crate) fn parse(file: FileId, context: &mut Context<'_>) -> Vec<Piece> {
    let text = context.text(file);
    let text = with_line_feeds(&text).map_or(text, Into::into);
    let input = grammar_input(&text);
    let mut parser = Parser {
        file,
        text: &text,
        context,
        pieces: Vec::new(),
        taken: 0,
        comments: Comments::default(),
    };
    match Grammar::parse(Rule::master, &input) {
        Ok(master) => master.flat_map(Pair::into_inner).for_each(|pair| parser.mark(pair)),
        Err(error) => parser.context.report(Problem::unlocated(error.to_string())),
    }
    parser.text_before(text.len()..text.len(), stretch);
    parser.pieces
}

/// `text` with a final LF, and with each word that may be a head in lower case, since the
/// grammar's stack compares exactly. Offsets stay as they are.
fn grammar_input(text: &str) -> String {
    let lower = text.to_ascii_lowercase();
    let mut input = format!("{text}\n");
    for marker in ["dna:", "rna:", "hi-meepo"] {
        let mut searched = 0;
        for (start, _) in lower.match_indices(marker) {
            let before = text[searched..start].trim_end_matches(BLANKS);
            let word_start = before.trim_end_matches(|c| !WHITE_SPACE.contains(&c)).len();
            input[searched + word_start..start].make_ascii_lowercase();
            searched = start;
        }
    }
    input
}

fn stretch(text: String) -> PieceKind {
    PieceKind::Stretch { text }
}

/// What the latest declaration says.
#[derive(Default)]
struct Comments {
    /// The character that the head repeats, if it has only one.
    repeated: Option<char>,
    has_tail: bool,
    keeps_blanks: bool,
}

pub(super) struct Parser<'p, 'c> {
    pub file: FileId,
    pub text: &'p str,
    pub context: &'p mut Context<'c>,
    pieces: Vec<Piece>,
    /// How much of the text the pieces account for.
    taken: usize,
    comments: Comments,
}

impl<'p> Parser<'p, '_> {
    /// The bytes of `pair`, without the LF that the grammar was given.
    pub fn range(&self, pair: &Pair<'_, Rule>) -> Range<usize> {
        let span = pair.as_span();
        span.start().min(self.text.len())..span.end().min(self.text.len())
    }

    /// `pair` as it was written.
    pub fn source(&self, pair: &Pair<'_, Rule>) -> &'p str {
        &self.text[self.range(pair)]
    }

    fn push(&mut self, node: PieceKind, range: Range<usize>) {
        self.pieces.push(Spanned { node, span: Span::new(self.file, range) });
    }

    /// Keeps the text up to `removed` as a piece, and goes on after it.
    fn text_before(&mut self, removed: Range<usize>, kind: fn(String) -> PieceKind) {
        if self.taken < removed.start {
            let range = self.taken..removed.start;
            self.push(kind(self.text[range.clone()].to_owned()), range);
        }
        self.taken = removed.end;
    }

    fn mark(&mut self, pair: Pair<'_, Rule>) {
        match pair.as_rule() {
            Rule::declaration => self.declaration(pair),
            Rule::directive => self.directive(pair, stretch),
            Rule::shield => self.shield(pair),
            _ => {}
        }
    }

    fn declaration(&mut self, pair: Pair<'_, Rule>) {
        let part = |rule| pair.clone().into_inner().find(|part| part.as_rule() == rule);
        let (Some(head), tail) = (part(Rule::declared_head), part(Rule::declared_tail)) else {
            return;
        };
        let keeps_blanks = part(Rule::keeps_blanks).is_some();
        let first = head.as_str().chars().next();
        let repeated = first.filter(|first| head.as_str().chars().all(|other| other == *first));
        self.comments = Comments { repeated, has_tail: tail.is_some(), keeps_blanks };

        let line = self.source(&pair).trim_end_matches('\n');
        let end =
            tail.as_ref().map_or(self.range(&pair).start + line.len(), |tail| self.range(tail).end);
        let comment = self.range(&head).start..end;
        self.text_before(self.removed(comment.clone(), keeps_blanks), stretch);
        let (head, tail) =
            (self.source(&head).to_owned(), tail.map(|tail| self.source(&tail).to_owned()));
        self.push(PieceKind::Declaration { head, tail, keeps_blanks }, comment);
    }

    fn directive(&mut self, pair: Pair<'_, Rule>, text_before: fn(String) -> PieceKind) {
        let comment = self.comment(&pair);
        let Some(instruction) = pair.into_inner().next() else {
            return;
        };
        let is_inserted = matches!(instruction.as_rule(), Rule::raw | Rule::son);
        let removed = self.removed(comment.clone(), is_inserted || self.comments.keeps_blanks);
        self.text_before(removed, text_before);
        if let Some(node) = self.instruction(instruction, Span::new(self.file, comment.clone())) {
            self.push(node, comment);
        }
    }

    fn shield(&mut self, pair: Pair<'_, Rule>) {
        let shielded = |text| PieceKind::Shielded { text };
        let mut parts = pair.into_inner();
        if let Some(start) = parts.next() {
            self.text_before(
                self.removed(self.comment(&start), self.comments.keeps_blanks),
                stretch,
            );
        }
        match parts.next() {
            Some(end) => self.directive(end, shielded),
            None => self.text_before(self.text.len()..self.text.len(), shielded),
        }
    }

    /// A directive's bytes, from the start of the run that its head ends, as in `#####`.
    fn comment(&self, pair: &Pair<'_, Rule>) -> Range<usize> {
        let Range { start, end } = self.range(pair);
        let is_repeated = |c: char| Some(c.to_ascii_lowercase()) == self.comments.repeated;
        self.taken + self.text[self.taken..start].trim_end_matches(is_repeated).len()..end
    }

    /// `comment`, and the white space that goes with it.
    fn removed(&self, comment: Range<usize>, keeps_blanks: bool) -> Range<usize> {
        let before = self.text[..comment.start].trim_end_matches(BLANKS);
        let starts_line = before.is_empty() || before.ends_with('\n');
        let start = if starts_line && !keeps_blanks { before.len() } else { comment.start };

        let after = self.text[comment.end..].trim_start_matches(BLANKS);
        let next_line = after.strip_prefix('\n').or(after.is_empty().then_some(after));
        let end = match next_line {
            Some(rest) if !(keeps_blanks && self.comments.has_tail) => self.text.len() - rest.len(),
            _ => comment.end,
        };
        start..end
    }
}
