//! SET, USE and RUN: the rules that are live, and the spans that they select in a stretch.

use std::cmp::Reverse;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use xtc_ir::Span;

use super::ast::Scope;
use super::document::Value;
use super::pattern::{Match, Pattern};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::limits;

/// What a rule puts in place of a span.
#[derive(Clone)]
pub(super) enum Action {
    /// SET's text, in which `\1` to `\9` stand for groups.
    Replace(Rc<str>),
    Use(Rc<Value>),
    /// As `Use`, but nothing is printed for an empty span.
    Run(Rc<Value>),
}

struct Rule {
    pattern: Pattern,
    action: Action,
    /// The name that ends it.
    name: Option<String>,
    /// The match numbers that are still to come, the nearest last.
    wanted: Vec<RangeInclusive<usize>>,
    matches: usize,
    span: Span,
}

/// A span of a stretch that a rule replaces.
pub(super) struct Selection<'t> {
    pub range: Range<usize>,
    pub action: Action,
    pub found: Match<'t>,
    /// The rule's pattern.
    rule: Span,
}

#[derive(Default)]
pub(super) struct Rules(Vec<Rule>);

impl Rules {
    /// Makes a rule live. Its pattern is written at `span`.
    pub fn add(&mut self, pattern: Pattern, action: Action, scope: &Scope, span: Span) {
        let (mut wanted, name) = match scope {
            Scope::Numbers(ranges) => (ranges.clone(), None),
            Scope::All => (vec![1..=usize::MAX], None),
            Scope::Until(name) => (vec![1..=usize::MAX], Some(name.clone())),
        };
        wanted.sort_by_key(|range| Reverse(*range.start()));
        self.0.push(Rule { pattern, action, name, wanted, matches: 0, span });
    }

    pub fn end(&mut self, names: &[String]) {
        self.0.retain(|rule| rule.name.as_ref().is_none_or(|name| !names.contains(name)));
    }

    /// What the rules select in the stretch `text` at `span`, in order. None overlap. They are
    /// counted off `allowed`.
    pub fn select<'t>(
        &mut self,
        text: &'t str,
        span: Span,
        allowed: &mut usize,
        context: &mut Context<'_>,
    ) -> Vec<Selection<'t>> {
        let mut selections = Vec::new();
        self.0.retain_mut(|rule| match rule.search(text, *allowed, &mut selections) {
            Ok(()) => {
                if rule.matches == 0 && rule.pattern.is_foiled_by_crlf(text) {
                    context.report(foiled_by_crlf(rule.span));
                }
                !rule.wanted.is_empty()
            }
            Err(problem) => {
                let start = Span { end: span.start, ..span };
                context.report(problem.also(start, "in the text from here on"));
                false
            }
        });
        *allowed -= selections.len();
        selections.sort_by_key(|selection| (selection.range.start, selection.range.end));
        selections.dedup_by(|later, earlier| {
            let overlaps = later.range.start < earlier.range.end;
            if overlaps && !context.is_full() {
                context.report(overlap(earlier, later, span));
            }
            overlaps
        });
        selections
    }
}

impl Rule {
    /// Counts the matches in `text` for as long as any are wanted, and keeps those that are.
    fn search<'t>(
        &mut self,
        text: &'t str,
        allowed: usize,
        into: &mut Vec<Selection<'t>>,
    ) -> Result<(), Problem> {
        for found in self.pattern.matches(text) {
            let found = found.map_err(|why| {
                Problem::error(self.span, why)
                    .hint("make a repetition possessive, as in `a*+`, or its alternatives distinct")
            })?;
            self.matches += 1;
            let is_wanted = self
                .wanted
                .iter()
                .rev()
                .take_while(|range| *range.start() <= self.matches)
                .any(|range| range.contains(&self.matches));
            let has_effect = |range: &Range<usize>| {
                !range.is_empty() || !matches!(self.action, Action::Replace(_))
            };
            if let Some(range) = found.replaced().filter(|range| is_wanted && has_effect(range)) {
                if into.len() == allowed {
                    let message = format!("rules select more than {} spans", limits::SELECTIONS);
                    return Err(Problem::error(self.span, message));
                }
                into.push(Selection { range, action: self.action.clone(), found, rule: self.span });
            }
            while self.wanted.pop_if(|range| *range.end() <= self.matches).is_some() {}
            if self.wanted.is_empty() {
                break;
            }
        }
        Ok(())
    }
}

fn foiled_by_crlf(pattern: Span) -> Problem {
    Problem::warning(pattern, "this pattern misses a line because the file's lines end in CRLF")
        .hint(r"only LF ends a line for a pattern; allow for the CR with `\r?`, or save the file with LF")
}

fn overlap(earlier: &Selection<'_>, later: &Selection<'_>, stretch: Span) -> Problem {
    let start = stretch.start as usize;
    let span = Span::new(stretch.file, start + later.range.start..start + later.range.end);
    let problem = Problem::error(span, "this text is replaced twice")
        .also(earlier.rule, "this rule selects it");
    match later.rule == earlier.rule {
        true => problem.hint("the groups of two of its matches overlap"),
        false => problem.also(later.rule, "and so does this one").hint(
            "rules are matched before any block runs; narrow the scope or the pattern of one",
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{MemoryLoader, Options};

    #[test]
    fn selections_are_counted_across_stretches() {
        let (files, options) = (MemoryLoader::new(), Options::new());
        let mut context = Context::new(&files, &options);
        let (mut rules, span, mut allowed) = (Rules::default(), Span::default(), 5);
        rules.add(Pattern::new("a", 0).unwrap(), Action::Replace("b".into()), &Scope::All, span);
        assert_eq!(rules.select("aaa", span, &mut allowed, &mut context).len(), 3);
        assert!(!context.has_errors());
        assert_eq!(rules.select("aaa", span, &mut allowed, &mut context).len(), 2);
        assert!(context.has_errors());
    }
}
