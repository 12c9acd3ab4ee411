//! What strings, numbers and names spell.

use pest::Parser as _;
use xtc_ir::Span;

use super::{Grammar, Pair, Parser, Rule, parts};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Number, Segment, Symbol};
use crate::dialects::syntax::Name;

/// `text` with its backslash escapes undone, unless it leaves a surrogate unpaired.
fn unescaped(text: &str) -> Option<String> {
    let mut units = Vec::new();
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        let hex = |digits, characters: &mut std::str::Chars<'_>| {
            u32::from_str_radix(&characters.take(digits).collect::<String>(), 16).ok()
        };
        let code = match (character, (character == '\\').then(|| characters.next()).flatten()) {
            (_, Some('x')) => hex(2, &mut characters)?,
            (_, Some('u')) => hex(4, &mut characters)?,
            (_, Some('U')) => hex(5, &mut characters)?,
            (_, Some(letter)) => match "0abfnrtv".find(letter) {
                Some(index) => b"\0\x07\x08\x0C\n\r\t\x0B"[index].into(),
                None => letter.into(),
            },
            (plain, None) => plain.into(),
        };
        match char::from_u32(code) {
            Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
            None => units.push(code as u16),
        }
    }
    String::from_utf16(&units).ok()
}

fn lone_surrogate(span: Span) -> Problem {
    Problem::error(span, "this has half of a surrogate pair")
        .hint(r"write both halves, or `\U` and five digits")
}

impl Parser<'_, '_> {
    /// The text of a word or a string.
    pub(super) fn atom(&mut self, pair: &Pair<'_>) -> Option<Name> {
        let (source, span) = (pair.as_str(), self.span(pair));
        let text = match pair.as_rule() {
            Rule::quoted => source[1..source.len() - 1].replace("\"\"", "\""),
            Rule::escaped => unescaped(&source[2..source.len() - 2])
                .or_else(|| self.context.fail(lone_surrogate(span)))?,
            _ => source.to_owned(),
        };
        Some(Name { text, span })
    }
}

/// The number that `word` spells, if it does.
pub(in crate::dialects::nivea) fn number(word: &str) -> Option<Number> {
    if !word.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first)) {
        return None;
    }
    if Grammar::parse(Rule::number, word).ok()?.next()?.as_rule() == Rule::real {
        return Some(Number::Real);
    }
    let digits = word.trim_start_matches(['+', '-']);
    let magnitude = match digits.get(..2) {
        Some("0x") => i128::from_str_radix(&digits[2..], 16),
        Some("0b") => i128::from_str_radix(&digits[2..], 2),
        _ => digits.parse(),
    };
    Some(Number::Integer(
        magnitude.ok().map(|magnitude| if word.starts_with('-') { -magnitude } else { magnitude }),
    ))
}

/// `word`, which stands at `span`, taken apart as a name.
pub(in crate::dialects::nivea) fn symbol(word: &str, span: Span) -> Result<Symbol, Problem> {
    let malformed = || {
        Problem::error(span, format!("`{word}` is not a well-formed name"))
            .hint(r"put odd characters in braces, as in `{a.b}` or `{\x7B}`")
    };
    if word.matches(['.', '<']).count() > crate::limits::NESTING {
        return Err(crate::dialects::syntax::too_deep(span));
    }
    let symbol = Grammar::parse(Rule::symbol, word)
        .ok()
        .and_then(|mut pairs| pairs.next())
        .ok_or_else(malformed)?;
    // A quoted name is longer than its text, so its parts have no places of their own.
    let locate = |part: pest::Span<'_>| match span.range().len() == word.len() {
        true => Span::new(
            span.file,
            span.start as usize + part.start()..span.start as usize + part.end(),
        ),
        false => span,
    };
    let mut paths =
        parts(symbol).map(|pair| path(pair, &locate).ok_or_else(|| lone_surrogate(span)));
    Ok(Symbol { path: paths.next().ok_or_else(malformed)??, annotation: paths.next().transpose()? })
}

fn path(pair: Pair<'_>, locate: &dyn Fn(pest::Span<'_>) -> Span) -> Option<Vec<Segment>> {
    let segments = parts(pair).map(|segment| {
        let span = locate(segment.as_span());
        let mut parts = parts(segment);
        let written = parts.next()?.as_str();
        // The grammar has paired the braces, so every second stretch lies between two.
        let stretches =
            written.replace(r"\\", r"\x5C").replace(r"\{", r"\x7B").replace(r"\}", r"\x7D");
        let stretches = if written.contains('{') { stretches.as_str() } else { written }
            .split(['{', '}'])
            .enumerate();
        let name =
            stretches.map(
                |(index, text)| {
                    if index % 2 == 1 { unescaped(text) } else { Some(text.to_owned()) }
                },
            );
        Some(Segment {
            name: name.collect::<Option<_>>()?,
            is_escaped: written.contains('{'),
            arguments: parts.map(|argument| path(argument, locate)).collect::<Option<_>>()?,
            span,
        })
    });
    segments.collect()
}
