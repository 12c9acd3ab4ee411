//! Decides which classes can have JavaScript's own constructors.
//!
//! JavaScript runs a base constructor always, before any use of `this`, and before the fields of the
//! derived class. TIScript does none of that. Where the difference could show, the whole family of
//! classes is built in two steps: first every field, then the constructor as an ordinary method.

use std::collections::HashSet;

use super::{Analysis, BindingId, Kind};
use crate::dialects::tiscript::ast::{Class, Statement, StatementKind, Storage};
use crate::limits;

/// How the instances of a class are made.
#[derive(Clone, Copy, Default)]
pub(crate) struct Construction {
    /// The `super(…)` calls in its constructor.
    pub super_calls: usize,
    /// Whether its constructor uses `this`, or returns, before any such call.
    pub uses_this_early: bool,
    /// Whether a base class in this script has a constructor.
    pub inherits_constructor: bool,
    pub takes_two_steps: bool,
}

impl Construction {
    /// Whether the constructor of `class`, if any, calls its base's as JavaScript requires.
    pub fn is_orderly(self, class: &Class) -> bool {
        class.constructor().is_none_or(|constructor| {
            self.super_calls == 1
                && !self.uses_this_early
                && constructor.body.iter().any(Statement::is_super_call)
        })
    }
}

fn has_fields(class: &Class) -> bool {
    let is_field = |member: &Statement| matches!(&member.node, StatementKind::Variables(fields) if fields.storage == Storage::Instance);
    class.members.iter().any(is_field)
}

impl<'a> Analysis<'a> {
    pub(super) fn plan_construction(&mut self) {
        let mut roots = Vec::new();
        let mut unusual_roots = HashSet::new();
        for id in (0..self.bindings.len()).map(BindingId) {
            let lineage = self.lineage(id);
            let ([(_, class), ancestors @ ..], Some(&(root, _))) = (&lineage[..], lineage.last())
            else {
                continue;
            };
            let construction = &mut self[id].construction;
            construction.inherits_constructor =
                ancestors.iter().any(|(_, base)| base.constructor().is_some());
            let is_unusual = if construction.inherits_constructor {
                has_fields(class) || !construction.is_orderly(class)
            } else {
                !ancestors.is_empty()
                    && construction.super_calls > 0
                    && !construction.is_orderly(class)
            };
            unusual_roots.extend(is_unusual.then_some(root));
            roots.push((id, root));
        }
        for (id, root) in roots {
            self[id].construction.takes_two_steps = unusual_roots.contains(&root);
        }
    }

    /// The class `id` and its bases in this script, nearest first.
    fn lineage(&self, id: BindingId) -> Vec<(BindingId, &'a Class)> {
        let class =
            |id| if let Kind::Class(class) = self[id].kind { Some((id, class)) } else { None };
        let base = |(_, derived): &(_, &Class)| class(self.target(derived.base.as_ref()?)?);
        // Bases can form a ring.
        std::iter::successors(class(id), base).take(limits::NESTING).collect()
    }
}
