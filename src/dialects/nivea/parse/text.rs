//! Template text: its lines, and the expressions and filters in them.

use std::ops::Range;

use fancy_regex::RegexInput;
use pest::Parser as _;

use super::options::Pattern;
use super::{Grammar, Pair, Parser, Rule, parts, syntax_error};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{HostLine, Line, Piece, TextItem};
use crate::dialects::regex::Exhausted;
use crate::dialects::syntax::{Name, Spanned, too_deep};
use crate::limits;

/// Where a pattern matched, and the text that it captured.
struct Found<'t> {
    range: Range<usize>,
    groups: Vec<&'t str>,
}

/// `$`, n opening braces and the next n closing ones in a row, for the greatest n that has them.
fn braces(text: &str, from: usize) -> Option<Found<'_>> {
    let start = from + text[from..].find("${")?;
    let after = &text[start + 1..];
    let opening = after.len() - after.trim_start_matches('{').len();
    let mut longest_run = 0;
    for run in after.split(|character| character != '}') {
        longest_run = longest_run.max(run.len());
        if longest_run >= opening {
            break;
        }
    }
    let count = opening.min(longest_run);
    let end = after.find(&"}".repeat(count)).filter(|_| count > 0)?;
    Some(Found { range: start..start + 1 + end + count, groups: vec![&after[count..end]] })
}

impl Pattern {
    fn find<'t>(&self, text: &'t str, mut from: usize) -> Result<Option<Found<'t>>, Exhausted> {
        let (regex, groups) = match self {
            Self::Regex(regex, groups) => (regex, groups),
            Self::Braces => return Ok(braces(text, from)),
            Self::Brackets => {
                return Ok(text[from..].find("[[").and_then(|offset| {
                    let (inside, _) = text[from + offset + 2..].split_once("]]")?;
                    Some(Found {
                        range: from + offset..from + offset + inside.len() + 4,
                        groups: vec![inside],
                    })
                }));
            }
        };
        while let Some(captures) = regex.search(|| RegexInput::new(text).from_pos(from))? {
            let range = captures.get(0).map_or(from..from, |whole| whole.range());
            if !range.is_empty() {
                let groups = groups
                    .iter()
                    .map(|name| captures.name(name).map_or(&text[..0], |group| group.as_str()));
                return Ok(Some(Found { range, groups: groups.collect() }));
            }
            // An empty match replaces nothing.
            let Some(next) = text[range.end..].chars().next() else { break };
            from = range.end + next.len_utf8();
        }
        Ok(None)
    }
}

impl<'p> Parser<'p, '_> {
    /// The column that `pair` starts in, which has only spaces before it.
    pub(super) fn column(&self, pair: &Pair<'_>) -> usize {
        let before = &self.source[..self.span(pair).start as usize];
        before.len() - before.trim_end_matches(' ').len()
    }

    /// The lines under `owner`, less `indentation`, and any code blocks among them.
    fn lines(
        &mut self,
        owner: Pair<'p>,
        indentation: usize,
        into: &mut Vec<Result<&'p str, Pair<'p>>>,
    ) {
        for part in parts(owner) {
            match part.as_rule() {
                Rule::text | Rule::host_text | Rule::kept_end | Rule::text_line => {
                    self.lines(part, indentation, into)
                }
                Rule::text_rest => into.push(Ok(part.as_str())),
                Rule::blanks => into.extend(
                    part.as_str().lines().map(|blank| Ok(&blank[indentation.min(blank.len())..])),
                ),
                Rule::bad_line => drop(self.bad_line::<()>(Rule::retry_code, &part)),
                Rule::margin => {}
                _ => into.push(Err(part)),
            }
        }
    }

    pub(super) fn string_block(&mut self, pair: Pair<'p>) -> String {
        let mut lines = Vec::new();
        self.lines(pair.clone(), self.column(&pair) + 4, &mut lines);
        lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
    }

    /// The text under `owner`, whose lines start in column `indentation`.
    pub(super) fn text(&mut self, owner: Pair<'p>, indentation: usize) -> Vec<TextItem> {
        let mut lines = Vec::new();
        self.lines(owner, indentation, &mut lines);
        let was_in_literals = std::mem::take(&mut self.in_literals);
        let items = lines.into_iter().filter_map(|line| match line {
            Ok(line) => Some(TextItem::Line(Spanned {
                node: Line { pieces: self.pieces(line, 0)? },
                span: self.span_of(line),
            })),
            Err(block) => self.code_block(block),
        });
        let items = items.collect();
        self.in_literals = was_in_literals;
        items
    }

    fn code_block(&mut self, block: Pair<'p>) -> Option<TextItem> {
        let is_host = block.as_rule() == Rule::host_block;
        let mut parts = parts(block);
        let margin = parts.next()?.as_str().len();
        let (mut rows, mut lines) = (Vec::new(), Vec::new());
        for part in parts {
            match part.as_rule() {
                Rule::code => rows = self.block(part),
                Rule::text_line => lines.push(HostLine::Code(self.name(part.as_str().trim_end()))),
                Rule::host_yield => {
                    let column = self.column(&part) + part.as_str().find('#')?;
                    lines.push(HostLine::Yield(self.text(part, column + 4)));
                }
                Rule::bad_line => drop(self.bad_line::<()>(Rule::retry_code, &part)),
                _ => return None,
            }
        }
        Some(if is_host {
            TextItem::HostCode { margin, lines }
        } else {
            TextItem::Code { margin, rows }
        })
    }

    fn pieces(&mut self, text: &'p str, depth: usize) -> Option<Vec<Piece>> {
        if depth > limits::NESTING {
            return self.context.fail(too_deep(self.span_of(text)));
        }
        let (mut pieces, mut done) = (Vec::new(), 0);
        // Each scanner's next match stays good until the scan has passed its start.
        let mut next: Vec<_> = (0..self.options.scanners.len())
            .map(|index| self.scan(index, text, 0))
            .collect::<Option<_>>()?;
        while let Some((_, index)) = next
            .iter()
            .enumerate()
            .filter_map(|(index, found)| Some((found.as_ref()?.range.start, index)))
            .min()
        {
            let Found { range, groups } = next[index].take()?;
            pieces.extend(
                (done < range.start).then(|| Piece::Literal(text[done..range.start].to_owned())),
            );
            pieces.push(match self.options.scanners[index].callee.clone() {
                None => self.inline(groups.first()?)?,
                Some(callee) => Piece::Filter {
                    callee: Name { text: callee, span: self.span_of(&text[range.clone()]) },
                    arguments: groups
                        .into_iter()
                        .map(|group| self.argument(group, text, depth))
                        .collect::<Option<_>>()?,
                },
            });
            done = range.end;
            for (other, found) in next.iter_mut().enumerate() {
                if other == index || found.as_ref().is_some_and(|found| found.range.start < done) {
                    *found = self.scan(other, text, done)?;
                }
            }
        }
        pieces.extend((done < text.len()).then(|| Piece::Literal(text[done..].to_owned())));
        Some(pieces)
    }

    /// A captured group is scanned again, unless it is all of the text that it was found in.
    fn argument(&mut self, group: &'p str, within: &str, depth: usize) -> Option<Vec<Piece>> {
        if depth > 0 && group.len() == within.len() {
            Some(vec![Piece::Literal(group.to_owned())])
        } else {
            self.pieces(group, depth + 1)
        }
    }

    fn scan(&mut self, scanner: usize, text: &'p str, from: usize) -> Option<Option<Found<'p>>> {
        self.options.scanners[scanner].pattern.find(text, from).ok().or_else(|| {
            self.context.fail(Problem::error(
                self.span_of(text),
                "a regular expression of `#Option` takes too long on this line",
            ))
        })
    }

    fn inline(&mut self, code: &'p str) -> Option<Piece> {
        if self.options.is_embedded && !code.trim().is_empty() {
            return Some(Piece::HostExpression(self.name(code.trim())));
        }
        match Grammar::parse(Rule::inline, code) {
            Ok(mut pairs) => Some(Piece::Expression(self.row(parts(pairs.next()?).next()?)?)),
            Err(error) => {
                self.context.fail(syntax_error::explain(error, self.source, self.span_of(code)))
            }
        }
    }
}
