//! Works out the values of literals.

use std::f64::consts::{PI, TAU};

use xtc_ir::Span;

use super::{Pair, Parser, Parts, Rule};
use crate::SingleQuotes;
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, Spanned};
use crate::dialects::tiscript::ast::{Entry, Expression, ExpressionKind};
use crate::source::path;

/// What single quotes mean in the file that has these `tokens` in them.
pub(super) fn guess_single_quotes<'t>(mut tokens: impl Iterator<Item = Pair<'t>>) -> SingleQuotes {
    let is_character = |token: Pair<'_>| unquote(token.as_str()).chars().count() == 1;
    if tokens.all(is_character) { SingleQuotes::Char } else { SingleQuotes::String }
}

fn unquote(token: &str) -> String {
    String::from_utf16_lossy(&code_units(token))
}

/// The text between the quotes of `token`, in UTF-16, since escapes may spell a surrogate pair.
fn code_units(token: &str) -> Vec<u16> {
    let inside = token[1..token.len() - 1].replace("\r\n", "\n");
    let mut units = Vec::new();
    let mut rest = &*inside;
    while let Some((before, escape)) = rest.split_once('\\') {
        units.extend(before.encode_utf16());
        let (unit, length) = escaped(escape);
        units.extend(unit);
        rest = &escape[length..];
    }
    units.extend(rest.encode_utf16());
    units
}

/// What the escape at the start of `text` stands for, and its length. An unknown one is left to
/// stand for itself.
fn escaped(text: &str) -> (Option<u16>, usize) {
    let numeric = |skipped: usize, radix, lengths: std::ops::RangeInclusive<usize>| {
        let length = text[skipped..]
            .chars()
            .take(*lengths.end())
            .take_while(|digit| digit.is_digit(radix))
            .count();
        let code = u16::from_str_radix(&text[skipped..skipped + length], radix).ok();
        if lengths.contains(&length) { (code, skipped + length) } else { (None, 0) }
    };
    let control = match text.chars().next() {
        Some('0'..='7') => return numeric(0, 8, 1..=3),
        Some('x') => return numeric(1, 16, 1..=2),
        Some('u') => return numeric(1, 16, 4..=4),
        Some('b') => 0x08,
        Some('t') => b'\t',
        Some('n') => b'\n',
        Some('f') => 0x0c,
        Some('r') => b'\r',
        Some('\\') => b'\\',
        _ => return (None, 0),
    };
    (Some(control.into()), 1)
}

fn in_radix(digits: &str, radix: u32) -> Option<f64> {
    digits.chars().try_fold(0.0, |value, digit| {
        Some(value * f64::from(radix) + f64::from(digit.to_digit(radix)?))
    })
}

fn has_balanced_groups(pattern: &str) -> bool {
    let (mut depth, mut is_in_class) = (0, false);
    let mut characters = pattern.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => drop(characters.next()),
            '[' | ']' => is_in_class = character == '[',
            _ if is_in_class => {}
            '(' => depth += 1,
            ')' if depth == 0 => return false,
            ')' => depth -= 1,
            _ => {}
        }
    }
    depth == 0
}

impl Parser<'_, '_> {
    pub(super) fn literal(&mut self, pair: Pair<'_>) -> Option<ExpressionKind> {
        let (token, span) = (pair.as_str(), self.span(&pair));
        let mut parts = Parts::of(pair.clone());
        Some(match pair.as_rule() {
            Rule::number => self.number(parts, span)?,
            Rule::strings => ExpressionKind::String(self.strings(pair)?.text),
            Rule::string => ExpressionKind::String(unquote(token)),
            Rule::quoted => self.quoted(token, span)?,
            Rule::symbol => ExpressionKind::Symbol(token[1..].to_owned()),
            Rule::regex => self.regex(token, span)?,
            Rule::array | Rule::number_row => {
                ExpressionKind::Array(self.entries(parts, span, Self::item)?)
            }
            Rule::tuple => {
                let tag = parts.next()?.as_str().trim_start_matches('#').to_owned();
                ExpressionKind::Tuple(tag, self.entries(parts, span, Self::item)?)
            }
            Rule::object => ExpressionKind::Object {
                class: self
                    .optional(parts.accept(Rule::class_tag), Self::expression)?
                    .map(Box::new),
                entries: self.entries(parts, span, Self::object_entry)?,
            },
            _ => self.constant(token, span),
        })
    }

    /// Adjacent strings, as one.
    pub(super) fn strings(&self, pair: Pair<'_>) -> Option<Name> {
        let tokens: Vec<_> = Parts::of(pair).collect();
        let units: Vec<_> = tokens.iter().flat_map(|token| code_units(token.as_str())).collect();
        let span = self.span(tokens.first()?).to(self.span(tokens.last()?));
        Some(Name { text: String::from_utf16_lossy(&units), span })
    }

    fn quoted(&mut self, token: &str, span: Span) -> Option<ExpressionKind> {
        let text = unquote(token);
        match (self.single_quotes, text.parse()) {
            (SingleQuotes::String, _) => Some(ExpressionKind::String(text)),
            (_, Ok(character)) => Some(ExpressionKind::Character(character)),
            (_, Err(_)) => self.context.fail(
                Problem::error(span, "a character literal holds exactly one character")
                    .hint("write a string in double quotes, or pass `--single-quotes string`"),
            ),
        }
    }

    fn number(&mut self, mut parts: Parts<'_>, span: Span) -> Option<ExpressionKind> {
        let (numeral, unit) = (parts.next()?, parts.next().map(|unit| unit.as_str()));
        let digits = numeral.as_str();
        let value = match numeral.as_rule() {
            Rule::hexadecimal => in_radix(&digits[2..], 16),
            Rule::integer if digits.starts_with('0') => in_radix(digits, 8),
            _ => digits.parse().ok(),
        };
        let Some(value) = value else {
            let problem = Problem::error(span, format!("`{digits}` is not an octal number"));
            return self.context.fail(problem.hint("after a leading `0` the digits are 0 to 7"));
        };
        if !(value * 1000.0).is_finite() && (unit.is_some() || value.is_infinite()) {
            return self.context.fail(Problem::error(span, "this number is too large"));
        }
        Some(match unit {
            None if numeral.as_rule() == Rule::float => ExpressionKind::Float(value),
            None => ExpressionKind::Integer(value),
            Some("ms") => ExpressionKind::Milliseconds(value),
            // Shifting the decimal point is exact where multiplying by 1000 is not.
            Some("s") => ExpressionKind::Milliseconds(format!("{value}e3").parse().ok()?),
            Some("rad") => ExpressionKind::Radians(value),
            Some("deg") => ExpressionKind::Radians(value / 180.0 * PI),
            Some("grad") => ExpressionKind::Radians(value / 200.0 * PI),
            Some("turn") => ExpressionKind::Radians(value * TAU),
            Some("pr") => ExpressionKind::Length(format!("{value}%")),
            Some("fx") => ExpressionKind::Length(format!("{value}*")),
            Some(unit) => ExpressionKind::Length(format!("{value}{unit}")),
        })
    }

    fn regex(&mut self, token: &str, span: Span) -> Option<ExpressionKind> {
        let (pattern, flags) = token[1..].rsplit_once('/')?;
        if let Some(flag) = flags.chars().find(|flag| flags.find(*flag) != flags.rfind(*flag)) {
            return self
                .context
                .fail(Problem::error(span, format!("the flag `{flag}` is given twice")));
        }
        if !has_balanced_groups(pattern) {
            return self.context.fail(Problem::error(
                span,
                "the parentheses of this regular expression do not match",
            ));
        }
        Some(ExpressionKind::Regex { pattern: pattern.to_owned(), flags: flags.to_owned() })
    }

    fn constant(&self, word: &str, span: Span) -> ExpressionKind {
        let source = self.context.sources.get(self.file);
        let line = || source.line_index(span.range().start) + 1;
        let file = || match std::path::absolute(&source.path) {
            Ok(absolute) => path::join("", &absolute.to_string_lossy()),
            Err(_) => source.path.clone(),
        };
        match word {
            "true" | "false" => ExpressionKind::Boolean(word == "true"),
            "null" => ExpressionKind::Null,
            "__LINE__" => ExpressionKind::Integer(line() as f64),
            "__FILE__" => ExpressionKind::String(file()),
            "__FOLDER__" => ExpressionKind::String(path::folder(&file()).to_owned()),
            "__TRACE__" => ExpressionKind::Trace { line: line(), file: file() },
            _ => ExpressionKind::Undefined,
        }
    }

    /// The entries of the literal at `span`, with the comments among them.
    fn entries<'t>(
        &mut self,
        parts: Parts<'t>,
        span: Span,
        build: impl Fn(&mut Self, Pair<'t>) -> Option<Entry>,
    ) -> Option<Vec<Entry>> {
        // Comments from earlier in the statement are not this literal's.
        let earlier = self.comments.partition_point(|comment| comment.start < span.range().start);
        let earlier: Vec<_> = self.comments.drain(..earlier).collect();
        let mut entries = Vec::new();
        for part in parts {
            entries.extend(self.notes(part.as_span().start(), true).into_iter().map(Entry::Note));
            entries.push(build(self, part)?);
        }
        entries.extend(self.notes(span.range().end, false).into_iter().map(Entry::Note));
        earlier.into_iter().rev().for_each(|comment| self.comments.push_front(comment));
        Some(entries)
    }

    fn item(&mut self, pair: Pair<'_>) -> Option<Entry> {
        self.expression(pair).map(Entry::Item)
    }

    fn object_entry(&mut self, pair: Pair<'_>) -> Option<Entry> {
        match pair.as_rule() {
            Rule::spread => self.item(pair),
            Rule::name => Some(Entry::Pair(self.key(pair.clone())?, self.expression(pair)?)),
            Rule::pair => {
                let mut parts = Parts::of(pair);
                Some(Entry::Pair(self.key(parts.next()?)?, self.expression(parts.next()?)?))
            }
            _ => {
                let span = self.span(&pair);
                let method = self.named_function(pair)?;
                let key = Spanned {
                    node: ExpressionKind::String(method.name.text),
                    span: method.name.span,
                };
                let function =
                    Spanned { node: ExpressionKind::Function(Box::new(method.function)), span };
                Some(match method.access {
                    Some(access) => Entry::Accessor(access, key, function),
                    None => Entry::Pair(key, function),
                })
            }
        }
    }

    pub(super) fn key(&mut self, pair: Pair<'_>) -> Option<Expression> {
        match pair.as_rule() {
            Rule::key_name | Rule::name => Some(Spanned {
                node: ExpressionKind::String(pair.as_str().to_owned()),
                span: self.span(&pair),
            }),
            _ => self.expression(pair),
        }
    }
}
