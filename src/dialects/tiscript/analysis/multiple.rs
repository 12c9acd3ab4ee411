//! Finds the functions that may return several values, going by the names they are called by.

use std::collections::{HashMap, HashSet};

use super::Analysis;
use super::binding::Source;
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

#[derive(Default)]
pub(super) struct MultipleValues<'a> {
    /// Whether anything takes several values.
    pub is_taken: bool,
    givers: HashSet<&'a str>,
    /// For each function, those that return its result as their own.
    forwarders: HashMap<&'a str, Vec<&'a str>>,
}

impl<'a> MultipleValues<'a> {
    pub fn note_return(&mut self, function: &'a str, result: &'a Expression) {
        match &result.node {
            ExpressionKind::List(_) => drop(self.givers.insert(function)),
            ExpressionKind::Conditional(operands) => {
                operands[1..].iter().for_each(|branch| self.note_return(function, branch))
            }
            ExpressionKind::Call(callee, _) => {
                if let Some(callee) = callee.last_name() {
                    self.forwarders.entry(callee).or_default().push(function);
                }
            }
            _ => {}
        }
    }

    /// Counts as a giver each function that forwards the result of one, or of an array's `find`.
    pub fn settle(&mut self) {
        let mut waiting: Vec<_> = self.givers.iter().copied().chain(["find"]).collect();
        while let Some(giver) = waiting.pop() {
            let forwarders = self.forwarders.remove(giver).into_iter().flatten();
            waiting.extend(forwarders.filter(|forwarder| self.givers.insert(forwarder)));
        }
    }
}

impl Analysis<'_> {
    /// Whether a call of `callee` may leave values behind that another statement could take.
    pub fn may_leave_values(&self, callee: &Expression) -> bool {
        self.multiple.is_taken
            && callee.last_name().is_some_and(|name| self.multiple.givers.contains(name))
    }

    /// Whether `callee` is a variable that could hold any of the functions that give several values.
    pub fn may_hold_giver(&self, callee: &Expression) -> bool {
        let is_written_there = |source: &Source<'_>| matches!(source, Source::Value(value) if matches!(value.node, ExpressionKind::Function(_)));
        let is_open = |id| !self[id].sources.iter().all(is_written_there);
        self.multiple.is_taken
            && !self.multiple.givers.is_empty()
            && self.target(callee).is_some_and(is_open)
    }
}
