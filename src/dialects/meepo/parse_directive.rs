//! Reads each directive's fields and names, and words what is wrong with them.

use pest::Parser as _;
use pest::iterators::Pair;
use xtc_ir::Span;

use super::ast::{Evaluation, PieceKind, Scope};
use super::parse::Parser;
use super::{BLANKS, Grammar, Rule, WHITE_SPACE};
use crate::diagnostic::Problem;
use crate::dialects::syntax::Name;

const TRUTH_WORDS: [(&str, bool); 5] =
    [("y", true), ("yes", true), ("n", false), ("no", false), ("not", false)];

/// `engine! /first/second/word`
struct Fields {
    engine: Name,
    first: Name,
    second: Name,
    word: Option<Name>,
}

/// A directive's keyword, and an example of it.
fn usage(rule: Rule) -> (&'static str, &'static str) {
    match rule {
        Rule::set => ("SET", "DNA:SET /pattern/replacement/scope"),
        Rule::end => ("END", "DNA:END name"),
        Rule::nameless_shield => ("BKB", "DNA:BKB name"),
        Rule::son => ("SON", "DNA:SON ./part.txt"),
        Rule::put => ("PUT", "RNA:PUT engine/name/body/"),
        Rule::using => ("USE", "RNA:USE /pattern/key/scope"),
        Rule::run => ("RUN", "RNA:RUN engine/pattern/body/scope"),
        Rule::when => ("WHEN", "RNA:WHEN /yes/key/group"),
        Rule::each => ("EACH", "RNA:EACH /1/key/group"),
        Rule::otherwise => ("ELSE", "RNA:ELSE group"),
        _ => ("DONE", "RNA:DONE group"),
    }
}

fn lacking(rule: Rule, what: &str, span: Span) -> Problem {
    let (keyword, example) = usage(rule);
    Problem::error(span, format!("{keyword} needs {what}"))
        .hint(format!("it is written `{example}`"))
}

/// RAW's text, less the blanks at each end where they do not run into a line break.
fn raw_text(text: &str) -> &str {
    let text = Some(text.trim_start_matches(BLANKS))
        .filter(|rest| !rest.starts_with('\n'))
        .unwrap_or(text);
    Some(text.trim_end_matches(BLANKS)).filter(|rest| !rest.ends_with('\n')).unwrap_or(text)
}

fn trimmed(name: Name) -> Name {
    Name { text: name.text.trim_matches(WHITE_SPACE).to_owned(), ..name }
}

/// The digits' number, or the largest if there is none so large.
fn saturated(digits: &str) -> usize {
    digits.parse().unwrap_or(usize::MAX)
}

impl Parser<'_, '_> {
    /// The instruction of the directive at `span`.
    pub fn instruction(&mut self, pair: Pair<'_, Rule>, span: Span) -> Option<PieceKind> {
        let rule = pair.as_rule();
        let first_line = self.text[span.range()].lines().next().unwrap_or_default();
        let span = Span { end: span.start + first_line.len() as u32, ..span };
        let mut parts = pair.into_inner().peekable();
        if let Some(fields) = parts.next_if(|part| part.as_rule() == Rule::fields) {
            let mut fields = fields.into_inner().map(|field| self.name(&field, span));
            let (engine, first, second) = (fields.next()?, fields.next()?, fields.next()?);
            let fields = Fields { engine, first, second, word: fields.next() };
            return self.with_fields(rule, fields, span);
        }
        let names: Vec<_> = parts.map(|part| self.name(&part, span)).collect();
        let texts = || names.iter().map(|name| name.text.clone()).collect();
        Some(match (rule, &names[..]) {
            (Rule::raw, [text]) => PieceKind::Raw { text: raw_text(&text.text).to_owned() },
            (Rule::son, [path]) if !path.text.trim_matches(WHITE_SPACE).is_empty() => {
                PieceKind::Son { path: trimmed(path.clone()) }
            }
            (Rule::end, [_, ..]) => PieceKind::End { names: texts() },
            (Rule::done, [_, ..]) => PieceKind::Done { groups: texts() },
            (Rule::otherwise, [group]) => PieceKind::Else { group: group.clone() },
            (Rule::son, _) => return self.context.fail(lacking(rule, "a path", span)),
            (Rule::end | Rule::nameless_shield | Rule::otherwise | Rule::done, _) => {
                return self.context.fail(lacking(rule, "a name", span));
            }
            _ => {
                let problem = lacking(rule, "three delimiters", span);
                return self.context.fail(problem.hint(
                    "a delimiter cannot be escaped, and the comment ends at its first tail, even in a field",
                ));
            }
        })
    }

    /// A part of the directive whose first line is `directive`. Errors name that line, so a part
    /// on a later one stands for all of it.
    fn name(&self, pair: &Pair<'_, Rule>, directive: Span) -> Name {
        let (text, end) = (self.source(pair), self.range(pair).end);
        let start = end - text.trim_start_matches(BLANKS).len();
        let span = Span::new(self.file, start..start + text.trim_matches(BLANKS).len());
        Name {
            text: text.to_owned(),
            span: if span.end <= directive.end { span } else { directive },
        }
    }

    fn with_fields(&mut self, rule: Rule, fields: Fields, span: Span) -> Option<PieceKind> {
        let Fields { engine, first, second, word } = fields;
        let mut is_muted = engine.text.contains('!');
        let mut engine = Some(trimmed(Name { text: engine.text.replace('!', ""), ..engine }))
            .filter(|engine| !engine.text.is_empty());
        if matches!(rule, Rule::set | Rule::using) && (is_muted || engine.is_some()) {
            let message = format!("{} takes no engine and no `!`; this is ignored", usage(rule).0);
            self.context.report(Problem::warning(span, message).hint("RNA:RUN takes both"));
            (engine, is_muted) = (None, false);
        }
        let value = Evaluation { engine, is_muted, body: second };
        Some(match rule {
            Rule::set => PieceKind::Set {
                pattern: first,
                replacement: value.body.text,
                scope: self.scope(word)?,
            },
            Rule::using => PieceKind::Use { pattern: first, value, scope: self.scope(word)? },
            Rule::run => PieceKind::Run { pattern: first, value, scope: self.scope(word)? },
            Rule::put => PieceKind::Put { name: trimmed(first), value },
            _ => {
                let Some(group) = word else {
                    return self.context.fail(lacking(
                        rule,
                        "a group straight after its last delimiter",
                        span,
                    ));
                };
                // A block with a bad field still opens, so that its ELSE and DONE are in place.
                match rule {
                    Rule::when => PieceKind::When {
                        holds_if: self.truth(trimmed(first)).unwrap_or(true),
                        value,
                        group,
                    },
                    _ => PieceKind::Each {
                        step: self.step(trimmed(first)).unwrap_or(1),
                        value,
                        group,
                    },
                }
            }
        })
    }

    fn scope(&mut self, word: Option<Name>) -> Option<Scope> {
        let Some(Name { text, span }) = word else {
            return Some(Scope::Numbers(vec![1..=1]));
        };
        if !text.starts_with(|first: char| first.is_ascii_digit()) {
            return Some(if text == "*" { Scope::All } else { Scope::Until(text) });
        }
        let Ok(ranges) = Grammar::parse(Rule::match_numbers, &text) else {
            let problem = Problem::error(span, format!("`{text}` is not a list of match numbers"));
            return self.context.fail(
                problem.hint("write one such as `1-3,15`, or a name that starts with no digit"),
            );
        };
        let ranges = ranges.filter_map(|range| {
            let ends = range.into_inner().map(|digits| saturated(digits.as_str()));
            Some(ends.clone().min()?..=ends.max()?)
        });
        Some(Scope::Numbers(ranges.collect()))
    }

    fn truth(&mut self, Name { text, span }: Name) -> Option<bool> {
        let known = TRUTH_WORDS.iter().find(|(word, _)| *word == text);
        known.map(|(_, truth)| *truth).or_else(|| {
            let message = format!("expected `y`, `yes`, `n`, `no` or `not`, found `{text}`");
            self.context.fail(
                Problem::error(span, message).suggest(&text, TRUTH_WORDS.map(|(word, _)| word)),
            )
        })
    }

    fn step(&mut self, Name { text, span }: Name) -> Option<i32> {
        let digits = text.strip_prefix('-').unwrap_or(&text);
        if digits.trim_matches('0').is_empty()
            || !digits.bytes().all(|digit| digit.is_ascii_digit())
        {
            let problem = Problem::error(span, format!("`{text}` is not a step"));
            return self.context.fail(
                problem.hint(
                    "a step is an integer other than 0; `-1` visits every item from the last",
                ),
            );
        }
        let size = i32::try_from(saturated(digits)).unwrap_or(i32::MAX);
        Some(if text.starts_with('-') { -size } else { size })
    }
}
