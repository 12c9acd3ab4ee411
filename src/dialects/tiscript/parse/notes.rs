//! Gives comments and blank lines a place among statements and the entries of literals.

use xtc_ir::Span;

use super::Parser;
use crate::dialects::syntax::Spanned;
use crate::dialects::tiscript::ast::{Block, Note, StatementKind};

impl Parser<'_, '_> {
    /// The comments before `offset` that have no place yet, with the blank lines among them and,
    /// if `code_follows`, after them.
    pub(super) fn notes(&mut self, offset: usize, code_follows: bool) -> Vec<Note> {
        let mut notes = Vec::new();
        while let Some(comment) = self.comments.front().filter(|next| next.start < offset).cloned()
        {
            self.comments.pop_front();
            notes.extend(self.blank_line_before(comment.start));
            let is_trailing = comment.start > 0 && self.line_breaks_before(comment.start) == 0;
            notes.push(note(&self.text[comment], is_trailing));
        }
        notes.extend(self.blank_line_before(offset).filter(|_| code_follows));
        notes
    }

    pub(super) fn note_statements(&mut self, offset: usize, code_follows: bool) -> Block {
        let span = Span::new(self.file, offset..offset);
        let notes = self.notes(offset, code_follows).into_iter();
        notes.map(|note| Spanned { node: StatementKind::Note(note), span }).collect()
    }

    /// An offset that takes in the `//` comment after `offset` on its line, or else no comment.
    pub(super) fn past_trailing_comment(&self, offset: usize) -> usize {
        let rest = self.text[offset..].trim_start_matches([' ', '\t']);
        if rest.starts_with("//") { self.text.len() - rest.len() + 1 } else { 0 }
    }

    /// A blank line is not kept at the top of a file or just inside a bracket.
    fn blank_line_before(&self, offset: usize) -> Option<Note> {
        let before = self.text[..offset].trim_end();
        let is_first = before.is_empty() || before.ends_with(['{', '[', ':']);
        (!is_first && self.line_breaks_before(offset) > 1).then_some(Note::BlankLine)
    }

    fn line_breaks_before(&self, offset: usize) -> usize {
        let before = &self.text[..offset];
        before[before.trim_end().len()..].matches('\n').count()
    }
}

fn note(comment: &str, is_trailing: bool) -> Note {
    let text = match comment.strip_prefix("//") {
        Some(line) => line.strip_prefix(' ').unwrap_or(line).to_owned(),
        None => block_lines(&comment[2..comment.len() - 2]).join("\n"),
    };
    if is_trailing && !text.contains('\n') {
        Note::TrailingComment(text)
    } else if comment.starts_with("/**") && !text.is_empty() {
        Note::Documentation(text.lines().map(str::to_owned).collect())
    } else {
        Note::Comment(text)
    }
}

/// The lines inside `/* */`, without their common margin or column of stars.
fn block_lines(inside: &str) -> Vec<&str> {
    let mut lines = inside.trim_matches('*').trim().lines();
    let first = lines.next().map(without_star);
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let margin = lines.clone().filter(|line| !line.trim().is_empty()).map(indentation).min();
    let others = lines.map(|line| without_star(line.get(margin.unwrap_or(0)..).unwrap_or("")));
    first.into_iter().chain(others).collect()
}

fn without_star(line: &str) -> &str {
    line.strip_prefix("* ").unwrap_or(if line == "*" { "" } else { line })
}
