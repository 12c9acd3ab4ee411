//! Draws a problem with the lines it points at.

use std::ops::Range;

use codespan_reporting::diagnostic::{Diagnostic, Label, LabelStyle};
use codespan_reporting::files::{Error as FilesError, Files};
use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Chars, Config};
use xtc_ir::Span;

use super::{Problem, Severity};
use crate::source::{SourceFile, Sources};

/// Of a long line, this many characters are shown on either side of a label's start.
const REACH: usize = 80;

pub(super) fn report(problem: &Problem, sources: &Sources, colour: bool) -> String {
    let mut excerpts = Excerpts(Vec::new());
    let labels = problem.labels.iter().enumerate().map(|(index, (span, text))| {
        let style = if index == 0 { LabelStyle::Primary } else { LabelStyle::Secondary };
        let (excerpt, range) = excerpts.place(sources.get(span.file), *span);
        Label::new(style, excerpt, range).with_message(text)
    });
    let diagnostic = match problem.severity {
        Severity::Error => Diagnostic::error(),
        Severity::Warning => Diagnostic::warning(),
    };
    let diagnostic = diagnostic
        .with_message(&problem.message)
        .with_labels(labels.collect())
        .with_notes(problem.hints.iter().map(|hint| format!("help: {hint}")).collect());

    let config = Config { chars: Chars::ascii(), ..Config::default() };
    let mut buffer = if colour { Buffer::ansi() } else { Buffer::no_color() };
    match term::emit_to_write_style(&mut buffer, &config, &excerpts, &diagnostic) {
        Ok(()) => String::from_utf8_lossy(buffer.as_slice()).into_owned(),
        Err(_) => format!("error: {}", problem.message),
    }
}

/// A file as far as it is shown: whole, or cut down to part of one long line.
struct Excerpt<'s> {
    file: &'s SourceFile,
    window: Option<Range<usize>>,
}

struct Excerpts<'s>(Vec<Excerpt<'s>>);

impl<'s> Excerpts<'s> {
    /// The excerpt that shows `span`, and the part of its first line to underline.
    fn place(&mut self, file: &'s SourceFile, span: Span) -> (usize, Range<usize>) {
        let start = span.start as usize;
        let line = file.line_range(file.line_index(start)).unwrap_or(start..start);
        let line_end = line.start + file.text[line.clone()].trim_end_matches(['\n', '\r']).len();
        let shows = |excerpt: &Excerpt<'_>| {
            let in_window = |window: &Range<usize>| window.contains(&start);
            std::ptr::eq(excerpt.file, file)
                && excerpt.window.as_ref().map_or(line.len() <= 4 * REACH, in_window)
        };
        let index = self.0.iter().position(shows).unwrap_or_else(|| {
            let before = file.text[line.start..start].char_indices().nth_back(REACH);
            let after = file.text[start..line.end].char_indices().nth(REACH);
            let window = line.start + before.map_or(0, |(offset, _)| offset)
                ..after.map_or(line.end, |(offset, _)| start + offset);
            self.0.push(Excerpt { file, window: (line.len() > 4 * REACH).then_some(window) });
            self.0.len() - 1
        });
        let shown_end =
            self.0[index].window.as_ref().map_or(line_end, |window| window.end.min(line_end));
        (index, start..(span.end as usize).min(shown_end).max(start))
    }
}

impl<'a> Files<'a> for Excerpts<'_> {
    type FileId = usize;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, excerpt: usize) -> Result<&'a str, FilesError> {
        Ok(&self.0[excerpt].file.path)
    }

    fn source(&'a self, excerpt: usize) -> Result<&'a str, FilesError> {
        Ok(self.0[excerpt].file.printable_text())
    }

    fn line_index(&'a self, excerpt: usize, offset: usize) -> Result<usize, FilesError> {
        Ok(self.0[excerpt].file.line_index(offset))
    }

    fn line_range(&'a self, excerpt: usize, line: usize) -> Result<Range<usize>, FilesError> {
        let Excerpt { file, window } = &self.0[excerpt];
        let range = file.line_range(line).ok_or(FilesError::FileMissing)?;
        Ok(match window {
            Some(window) if range.contains(&window.start) => window.clone(),
            // An unlabelled line between two labelled ones.
            _ if range.len() > 4 * REACH => range.start..range.start,
            _ => range,
        })
    }

    fn column_number(
        &'a self,
        excerpt: usize,
        _line: usize,
        offset: usize,
    ) -> Result<usize, FilesError> {
        Ok(self.0[excerpt].file.column(offset))
    }
}
