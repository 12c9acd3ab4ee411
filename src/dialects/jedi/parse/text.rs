//! Text, its escapes, and lines that are kept as they are.

use super::{Pair, Parser, Rule, parts};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast::{NodeKind, Part};
use crate::dialects::syntax::fitted;

const BLANKS: [char; 2] = [' ', '\t'];

/// `line` with `joint` in place of each line end and the backslash after it.
pub(super) fn continued(line: &str, joint: &str) -> String {
    line.replace("\r\n\\", joint).replace("\n\\", joint).replace("\r\\", joint)
}

/// The lines of `block`, blank ones too, less the indentation they all have.
fn dedented(block: &str) -> Vec<String> {
    let block = continued(block, "").replace("\r\n", "\n");
    let lines: Vec<_> = block.trim_end().split(['\n', '\r']).collect();
    let indentation = |line: &&str| line.len() - line.trim_start_matches(BLANKS).len();
    let shared = lines
        .iter()
        .filter(|line| indentation(line) < line.len())
        .map(indentation)
        .min()
        .unwrap_or(0);
    lines
        .iter()
        .map(|line| if indentation(line) < line.len() { &line[shared..] } else { "" }.to_owned())
        .collect()
}

/// The rest of a comment's line, if there is any, and then the lines below it.
pub(super) fn verbatim_lines(comment: Pair<'_>) -> Vec<String> {
    let lines = parts(comment).flat_map(|part| match part.as_rule() {
        Rule::raw_block => dedented(part.as_str()),
        _ => Some(continued(part.as_str(), "").trim_matches(BLANKS).to_owned())
            .into_iter()
            .filter(|line| !line.is_empty())
            .collect(),
    });
    lines.collect()
}

/// The lines of a `--` node, indented as they are relative to it.
pub(super) fn suppressed_lines(suppressed: Pair<'_>, source: &str) -> Vec<String> {
    let before = &source[..suppressed.as_span().start()];
    let indentation = &before[before.trim_end_matches(BLANKS).len()..];
    let mut lines = dedented(&[indentation, suppressed.as_str()].concat());
    lines.iter_mut().take(1).for_each(|first| *first = first.replacen("--", "", 1));
    lines
}

/// One stretch of a line of text.
enum Piece {
    /// Characters as they were typed, which may be trimmed or close the text.
    Typed(String),
    Fixed(Part),
}

/// The parts that `pieces` make, with neighbouring literals joined.
fn joined(pieces: impl IntoIterator<Item = Piece>) -> Vec<Part> {
    let mut parts = Vec::new();
    for piece in pieces {
        match (piece, parts.last_mut()) {
            (
                Piece::Typed(text) | Piece::Fixed(Part::Literal(text)),
                Some(Part::Literal(before)),
            ) => before.push_str(&text),
            (Piece::Typed(text), _) if text.is_empty() => {}
            (Piece::Typed(text), _) => parts.push(Part::Literal(text)),
            (Piece::Fixed(part), _) => parts.push(part),
        }
    }
    fitted(parts)
}

/// Takes the closing quote off a line that `opener` began, and says whether there was one.
fn close(line: &mut [Piece], opener: &str) -> bool {
    let closers: &[char] = match opener {
        "'" => &['\''],
        "\"" => &['"'],
        "‘" | "’" => &['’', '‘', '\''],
        _ => &['”', '“', '"'],
    };
    // In `"say "hi"` the last quote pairs with the one before it, and so is text.
    let quotes = line.iter().map(|piece| {
        if let Piece::Typed(text) = piece { text.matches(closers).count() } else { 0 }
    });
    let is_paired = closers.contains(&'"') && quotes.sum::<usize>() % 2 == 0;
    if let Some(Piece::Typed(last)) = line.last_mut()
        && let Some(inside) = last.trim_end_matches(BLANKS).strip_suffix(closers)
        && !is_paired
    {
        last.truncate(inside.len());
        return true;
    }
    false
}

fn trim_start(line: &mut [Piece]) {
    if let Some(Piece::Typed(first)) = line.first_mut() {
        *first = first.trim_start_matches(BLANKS).to_owned();
    }
}

fn trim_end(line: &mut [Piece]) {
    if let Some(Piece::Typed(last)) = line.last_mut() {
        last.truncate(last.trim_end_matches(BLANKS).len());
    }
}

impl Parser<'_, '_> {
    pub(super) fn text(&mut self, pair: Pair<'_>) -> Option<NodeKind> {
        let mut lines = parts(pair);
        let quote = lines.next()?;
        let is_plain = quote.as_rule() == Rule::plain_quote;
        let mut pieces = self.pieces(lines.next()?, 0);
        let is_closed = close(&mut pieces, quote.as_str());
        if !is_closed {
            trim_start(&mut pieces);
        }
        let mut is_empty =
            pieces.iter().all(|piece| matches!(piece, Piece::Typed(text) if text.is_empty()));
        if is_plain && is_empty && !is_closed && lines.peek().is_none() {
            return Some(NodeKind::Text {
                parts: vec![Part::Literal(" ".to_owned())],
                joins: false,
            });
        }
        for line in lines {
            if !std::mem::take(&mut is_empty) {
                trim_end(&mut pieces);
                pieces.push(Piece::Typed(" ".to_owned()));
            }
            pieces.extend(self.pieces(line, 0));
        }
        Some(NodeKind::Text { parts: joined(pieces), joins: is_plain && !is_closed })
    }

    /// The parts of a string in double quotes.
    pub(super) fn interpolated(&mut self, string: Pair<'_>, depth: usize) -> Vec<Part> {
        joined(self.pieces(string, depth))
    }

    fn pieces(&mut self, line: Pair<'_>, depth: usize) -> Vec<Piece> {
        if line.as_rule() == Rule::raw_line {
            return vec![Piece::Typed(continued(line.as_str(), ""))];
        }
        let pieces = parts(line).filter_map(|part| match part.as_rule() {
            Rule::interpolation => {
                Some(Piece::Fixed(Part::Value(self.expression(parts(part).next()?, depth))))
            }
            Rule::escape => Some(Piece::Fixed(Part::Literal(self.escape(&part)?))),
            Rule::bad_interpolation => {
                self.syntax_error(Rule::interpolation, self.span(&part));
                None
            }
            _ => Some(Piece::Typed(part.as_str().to_owned())),
        });
        pieces.collect()
    }

    fn escape(&mut self, pair: &Pair<'_>) -> Option<String> {
        let (written, span) = (pair.as_str(), self.span(pair));
        let text = match &written[1..] {
            "n" => "\n",
            "r" => "\r",
            "t" => "\t",
            code if code.starts_with('u') => {
                let character = u32::from_str_radix(code[1..].trim_matches(['{', '}']), 16)
                    .ok()
                    .and_then(char::from_u32);
                let problem = Problem::error(span, format!("`{written}` is not a character"));
                let hint = r"the forms are `\u4e2d` and, for any character, `\u{1f600}`";
                return character
                    .map(String::from)
                    .or_else(|| self.context.fail(problem.hint(hint)));
            }
            name if name.starts_with('&') && name.len() > 1 => {
                let entities = entities::ENTITIES.iter();
                let Some(entity) = entities.clone().find(|entity| entity.entity == name) else {
                    let problem =
                        Problem::error(span, format!("HTML has no character called `{name}`"));
                    return self
                        .context
                        .fail(problem.suggest(name, entities.map(|entity| entity.entity)));
                };
                entity.characters
            }
            mark if mark.starts_with(|c: char| !c.is_alphanumeric()) => mark,
            // Any other backslash is text, as in a script's `/\d/`.
            _ => written,
        };
        Some(text.to_owned())
    }
}
