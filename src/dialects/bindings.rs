//! For dialects whose variables last to the end of the template: which could be block-scoped.

use std::collections::{BTreeMap, BTreeSet};

/// Follows the names that blocks set and read, in source order.
#[derive(Default)]
pub(super) struct Bindings<N> {
    /// The depth of the block that binds each name now in scope.
    active: BTreeMap<N, usize>,
    /// The names now in scope, oldest first.
    order: Vec<N>,
    depth: usize,
    escaping: BTreeSet<N>,
}

/// Where a block began.
pub(super) struct OpenBlock(usize);

impl<N: Clone + Ord> Bindings<N> {
    pub fn open(&mut self) -> OpenBlock {
        self.depth += 1;
        OpenBlock(self.order.len())
    }

    pub fn close(&mut self, block: OpenBlock) {
        self.depth -= 1;
        for name in self.order.drain(block.0..) {
            self.active.remove(&name);
        }
    }

    pub fn bind(&mut self, name: N) {
        match self.active.get(&name) {
            Some(depth) if *depth == self.depth => {}
            Some(_) => drop(self.escaping.insert(name)),
            None => {
                self.active.insert(name.clone(), self.depth);
                self.order.push(name);
            }
        }
    }

    pub fn is_in_block(&self) -> bool {
        self.depth > 0
    }

    /// Whether `name` is now in scope.
    pub fn has(&self, name: &N) -> bool {
        self.active.contains_key(name)
    }

    pub fn read(&mut self, name: N) {
        if !self.has(&name) {
            self.escaping.insert(name);
        }
    }

    /// The names that are read outside any block that sets them, or set again in an inner one.
    pub fn into_escaping(self) -> BTreeSet<N> {
        self.escaping
    }
}
