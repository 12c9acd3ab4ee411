//! Builds Nivea's syntax tree from the grammar's pairs. This file has the sections.

mod code;
mod data;
mod options;
mod syntax_error;
mod text;
mod token;

use options::TextOptions;
use pest::Parser as _;
pub(super) use token::{number, symbol};
use xtc_ir::{FileId, Span};

use super::ast::Section;
use crate::context::Context;
use crate::dialects::syntax::{Name, Stop, too_deep};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/nivea.pest"]
struct Grammar;

type Pair<'i> = pest::iterators::Pair<'i, Rule>;

const DECLARATIONS: [&str; 4] = ["#Record", "#TaggedUnion", "#Enum", "#Alias"];

/// The sections of `file`. Lines with errors are reported and left out.
pub(crate) fn parse(file: FileId, context: &mut Context<'_>) -> Vec<Section> {
    let source = context.text(file);
    let mut parser = Parser {
        file,
        source: &source,
        context,
        options: TextOptions::default(),
        in_literals: false,
    };
    let sections = parser.read(Rule::file, &source).into_iter().flat_map(parts);
    sections.filter_map(|section| parser.section(section)).collect()
}

struct Parser<'p, 'c> {
    file: FileId,
    source: &'p str,
    context: &'p mut Context<'c>,
    /// The options that hold for the next template.
    options: TextOptions,
    /// Whether the nodes being read are in a `$List` or a `$Table`.
    in_literals: bool,
}

/// The children of `pair`, without its punctuation.
fn parts(pair: Pair<'_>) -> std::iter::Peekable<impl Iterator<Item = Pair<'_>>> {
    let is_mark = |part: &Pair<'_>| {
        matches!(part.as_rule(), Rule::close_paren | Rule::comma | Rule::newline | Rule::EOI)
    };
    pair.into_inner().filter(move |part| !is_mark(part)).peekable()
}

impl<'p> Parser<'p, '_> {
    /// Where `slice`, which is part of the source, stands. Parts of a file are parsed on their
    /// own, so pest's offsets would not do.
    fn span_of(&self, slice: &str) -> Span {
        let start = slice.as_ptr().addr() - self.source.as_ptr().addr();
        Span::new(self.file, start..start + slice.len())
    }

    fn span(&self, pair: &Pair<'_>) -> Span {
        self.span_of(pair.as_str())
    }

    fn name(&self, slice: &str) -> Name {
        Name { text: slice.to_owned(), span: self.span_of(slice) }
    }

    /// `slice` as a `rule` that any text fits, unless it is nested too deeply.
    fn read(&mut self, rule: Rule, slice: &'p str) -> Option<Pair<'p>> {
        match Grammar::parse(rule, slice) {
            Ok(mut pairs) => pairs.next(),
            Err(error) => {
                let start = self.span_of(slice).start as usize;
                self.context.fail(too_deep(Stop::new(error, self.file, self.source, start).span))
            }
        }
    }

    fn section(&mut self, pair: Pair<'p>) -> Option<Section> {
        match pair.as_rule() {
            Rule::template => self.template(pair),
            Rule::section => self.other_section(parts(pair).next()?),
            _ => self.bad_line(Rule::retry_data, &pair),
        }
    }

    fn template(&mut self, pair: Pair<'p>) -> Option<Section> {
        let mut header: Vec<_> = parts(pair).collect();
        let raw_body = header.pop()?.as_str();
        let mut names =
            header.iter().map(|atom| self.atom(atom)).collect::<Option<Vec<_>>>()?.into_iter();
        let is_embedded = self.options.is_embedded;
        let body = self.read(if is_embedded { Rule::host_body } else { Rule::body }, raw_body)?;
        Some(Section::Template {
            name: names.next()?,
            parameters: names.collect(),
            is_embedded,
            body: self.text(body, 4),
        })
    }

    fn other_section(&mut self, line: Pair<'p>) -> Option<Section> {
        let mut parts = parts(line);
        let head = parts.next()?;
        if head.as_rule() != Rule::data_row {
            let keyword = self.name(head.as_str().split_whitespace().next()?);
            return Some(Section::Data { keyword, header: Vec::new(), children: Vec::new() });
        }
        let mut header = self.words(head)?;
        let keyword = header.remove(0);
        if DECLARATIONS.contains(&keyword.text.as_str()) {
            let rows =
                parts.flat_map(self::parts).filter_map(|line| self.declaration_row(line)).collect();
            return Some(Section::Declaration { keyword, header, rows });
        }
        let children = self.data_block(parts.next());
        if keyword.text == "#Option" {
            self.options.apply(&children, self.context);
        }
        Some(Section::Data { keyword, header, children })
    }

    /// Reports why `line` is not a `rule`.
    fn bad_line<T>(&mut self, rule: Rule, line: &Pair<'_>) -> Option<T> {
        if self.context.is_full() {
            return None;
        }
        self.context.fail(syntax_error::bad_line(rule, self.source, self.span(line)))
    }
}
