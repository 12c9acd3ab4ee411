//! What the parsers share: spanned nodes, and pest's errors in a template author's words.

use pest::RuleType;
use pest::error::{Error, ErrorVariant, InputLocation};
use pest::iterators::Pair;
use serde::{Serialize, Serializer};
use xtc_ir::{FileId, Span};

use crate::diagnostic::Problem;
use crate::limits;

/// A node of a syntax tree and its place in the source.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Spanned<T> {
    #[serde(flatten)]
    pub node: T,
    #[serde(serialize_with = "serialize_span")]
    pub span: Span,
}

/// A name, or other short text, and its place in the source.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Name {
    pub text: String,
    #[serde(serialize_with = "serialize_span")]
    pub span: Span,
}

fn serialize_span<S: Serializer>(span: &Span, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&format_args!("{}..{}", span.start, span.end))
}

pub(crate) fn span_of<R: RuleType>(file: FileId, pair: &Pair<'_, R>) -> Span {
    let span = pair.as_span();
    Span::new(file, span.start()..span.end())
}

pub(crate) fn name_of<R: RuleType>(file: FileId, pair: &Pair<'_, R>) -> Name {
    Name { text: pair.as_str().to_owned(), span: span_of(file, pair) }
}

/// `items` with no spare room. Most lists in a tree are short, and would be mostly that.
pub(crate) fn fitted<T>(mut items: Vec<T>) -> Vec<T> {
    items.shrink_to_fit();
    items
}

pub(crate) fn too_deep(span: Span) -> Problem {
    Problem::error(
        span,
        format!("blocks and brackets are nested more than {} deep", limits::NESTING),
    )
}

pub(crate) fn too_long(span: Span) -> Problem {
    Problem::error(
        span,
        format!("this expression chains more than {} operations", limits::EXPRESSION_DEPTH),
    )
}

/// Where a grammar gave up on the text that starts at `start`, and what it had hoped for.
pub(crate) struct Stop<'t, R> {
    /// The token that was found, which is empty at the end of a line or of the file.
    pub found: &'t str,
    /// The source from the token on.
    pub rest: &'t str,
    pub span: Span,
    expected: Vec<R>,
    /// The rules that matched where they must not.
    pub refused: Vec<R>,
}

impl<'t, R: RuleType> Stop<'t, R> {
    pub fn new(error: Error<R>, file: FileId, text: &'t str, start: usize) -> Self {
        let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
        let (expected, refused) = match error.variant {
            ErrorVariant::ParsingError { positives, negatives } => (positives, negatives),
            ErrorVariant::CustomError { .. } => (Vec::new(), Vec::new()),
        };
        let offset = start + offset;
        let rest = &text[offset..];
        let found = first_token(rest);
        Self { found, rest, span: Span::new(file, offset..offset + found.len()), expected, refused }
    }

    pub fn expects(&self, rule: R) -> bool {
        self.expected.contains(&rule)
    }

    /// "expected …, found …", with `describe` giving each rule's words. Of the phrases in
    /// `overlaps`, the second is left out when the first, which covers it, is there.
    pub fn problem(
        &self,
        describe: fn(R) -> Option<&'static str>,
        overlaps: &[(&str, &str)],
    ) -> Problem {
        let mut phrases = Vec::new();
        for phrase in self.expected.iter().filter_map(|rule| describe(*rule)) {
            if !phrases.contains(&phrase) {
                phrases.push(phrase);
            }
        }
        for (wide, narrow) in overlaps {
            if phrases.contains(wide) {
                phrases.retain(|phrase| phrase != narrow);
            }
        }
        let found = match self.found.chars().next() {
            None if self.rest.trim_end_matches(['\n', '\r']).is_empty() => {
                "the end of the file".to_owned()
            }
            None => "the end of the line".to_owned(),
            Some(' ' | '\t') => "a space".to_owned(),
            Some(odd) if odd.is_control() || odd.is_whitespace() => {
                format!("U+{:04X}", u32::from(odd))
            }
            Some(_) => format!("`{}`", self.found),
        };
        let expected = match &phrases[..] {
            [] => return Problem::error(self.span, format!("did not expect {found} here")),
            [only] => (*only).to_owned(),
            [others @ .., last] => format!("{} or {last}", others.join(", ")),
        };
        let problem = Problem::error(self.span, format!("expected {expected}, found {found}"));
        let problem = problem.label(format!("expected {expected}"));
        match self.found.chars().next().and_then(ascii_twin) {
            Some(twin) => {
                problem.hint(format!("this is not the ASCII `{twin}`, though it looks like it"))
            }
            None => problem,
        }
    }
}

/// The offset of the innermost bracket that `code` leaves open.
pub(crate) fn open_bracket(code: &str) -> Option<usize> {
    let mut open = Vec::new();
    for (offset, byte) in code.bytes().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => open.push(offset),
            b')' | b']' | b'}' => drop(open.pop()),
            _ => {}
        }
    }
    open.pop()
}

fn first_token(text: &str) -> &str {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let length = match text.chars().next() {
        None | Some('\n' | '\r') => 0,
        Some(first) if is_word(first) => text.find(|c| !is_word(c)).unwrap_or(text.len()),
        Some('{' | '}') if text.starts_with("{{") || text.starts_with("}}") => 2,
        Some(first) => first.len_utf8(),
    };
    &text[..length]
}

/// The ASCII mark that an input method or a word processor turned into `character`.
fn ascii_twin(character: char) -> Option<char> {
    match character {
        '“' | '”' => Some('"'),
        '‘' | '’' => Some('\''),
        '。' => Some('.'),
        '！'..='～' => char::from_u32(u32::from(character) - 0xFEE0),
        _ => None,
    }
}
