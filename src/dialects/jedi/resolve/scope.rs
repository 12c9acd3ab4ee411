//! What each block can see: variables, host names, closures, and the importers of its file.

use std::collections::{BTreeSet, HashMap};

use xtc_ir::{Span, VariableId};

use crate::dialects::jedi::ast::{Closure, HostUse, Selector};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ScopeId(usize);

/// One running of an `:import`, by its place in the resolver's list.
#[derive(Clone, Copy)]
pub(super) struct ImportId(pub usize);

#[derive(Clone, Copy)]
pub(super) enum Binding<'t> {
    Variable(VariableId),
    Host(&'t HostUse),
}

/// A closure and the scope that defines it.
#[derive(Clone, Copy)]
pub(super) struct Definition<'t> {
    pub closure: &'t Closure,
    pub scope: ScopeId,
    pub span: Span,
}

#[derive(Default)]
struct Scope<'t> {
    parent: Option<ScopeId>,
    /// Whether this is the top of a file. Variables stop there, and closures do not.
    is_file: bool,
    importer: Option<ImportId>,
    /// Each name's bindings, with the offset from which they hold. A closure sees only those
    /// that stand before it, wherever it is called.
    names: HashMap<&'t str, Vec<(u32, Binding<'t>)>>,
    closures: Vec<Definition<'t>>,
    /// The places in `closures`, by tag and by one class that an element must have, if any.
    closures_by_word: HashMap<(&'t str, Option<&'t str>), Vec<usize>>,
    /// The scopes whose closures this block's imports bring in.
    imported: Vec<ScopeId>,
}

impl<'t> Scope<'t> {
    /// The closures of `element`'s tag that its classes do not rule out at once, the latest first.
    fn candidates(&self, element: &Selector) -> Vec<Definition<'t>> {
        if self.closures.is_empty() {
            return Vec::new();
        }
        let words = classes(element).map(Some).chain([None]);
        let filed = words.filter_map(|word| self.closures_by_word.get(&(&element.tag, word)));
        let places: BTreeSet<_> = filed.flatten().collect();
        places.into_iter().rev().map(|place| self.closures[*place]).collect()
    }
}

/// Its classes and pseudo-classes.
fn classes(selector: &Selector) -> impl Iterator<Item = &str> {
    selector.classes.iter().chain(&selector.pseudo_classes).map(String::as_str)
}

#[derive(Default)]
pub(super) struct Scopes<'t>(Vec<Scope<'t>>);

impl<'t> Scopes<'t> {
    fn add(&mut self, scope: Scope<'t>) -> ScopeId {
        self.0.push(scope);
        ScopeId(self.0.len() - 1)
    }

    pub fn inside(&mut self, parent: ScopeId) -> ScopeId {
        self.add(Scope {
            parent: Some(parent),
            importer: self.importer(parent),
            ..Scope::default()
        })
    }

    /// The scope at the top of a file, which may have been imported from some scope.
    pub fn file(&mut self, import: Option<(ScopeId, ImportId)>) -> ScopeId {
        let (parent, importer) = import.unzip();
        self.add(Scope { parent, importer, is_file: true, ..Scope::default() })
    }

    /// The `:import` that the file of `scope` was reached by.
    pub fn importer(&self, scope: ScopeId) -> Option<ImportId> {
        self.0[scope.0].importer
    }

    pub fn bind(&mut self, scope: ScopeId, name: &'t str, from: u32, binding: Binding<'t>) {
        self.0[scope.0].names.entry(name).or_default().push((from, binding));
    }

    pub fn define(&mut self, definition: Definition<'t>) {
        let Scope { closures, closures_by_word, .. } = &mut self.0[definition.scope.0];
        let selector = &definition.closure.selector;
        let tag = selector.tag.as_str();
        let rarest = classes(selector)
            .min_by_key(|class| closures_by_word.get(&(tag, Some(*class))).map_or(0, Vec::len));
        closures_by_word.entry((tag, rarest)).or_default().push(closures.len());
        closures.push(definition);
    }

    pub fn import_closures(&mut self, into: ScopeId, from: ScopeId) {
        self.0[into.0].imported.push(from);
    }

    fn outwards(&self, scope: ScopeId) -> impl Iterator<Item = &Scope<'t>> {
        std::iter::successors(Some(&self.0[scope.0]), |scope| {
            scope.parent.map(|parent| &self.0[parent.0])
        })
    }

    fn in_file(&self, scope: ScopeId) -> impl Iterator<Item = &Scope<'t>> {
        let mut has_left = false;
        self.outwards(scope)
            .take_while(move |scope| !std::mem::replace(&mut has_left, scope.is_file))
    }

    /// What `name`, written at `span`, stands for.
    pub fn find(&self, scope: ScopeId, name: &str, span: Span) -> Option<Binding<'t>> {
        self.in_file(scope).find_map(|scope| {
            let earlier = scope.names.get(name)?.iter().filter(|(from, _)| *from <= span.start);
            earlier.max_by_key(|(from, _)| *from).map(|(_, binding)| *binding)
        })
    }

    pub fn names(&self, scope: ScopeId) -> impl Iterator<Item = &'t str> {
        self.in_file(scope).flat_map(|scope| scope.names.keys().copied())
    }

    /// The closure for `element`: the one with the most classes, and the innermost on a tie.
    pub fn closure_for(&self, scope: ScopeId, element: &Selector) -> Option<Definition<'t>> {
        let mut best = None;
        self.outwards(scope).for_each(|scope| self.improve(&mut best, scope, element));
        best.map(|(_, definition)| definition)
    }

    fn improve(
        &self,
        best: &mut Option<(usize, Definition<'t>)>,
        scope: &Scope<'t>,
        element: &Selector,
    ) {
        for definition in scope.candidates(element) {
            let wanted = &definition.closure.selector;
            let matches = wanted.classes.iter().all(|class| element.classes.contains(class))
                && wanted.pseudo_classes.iter().all(|class| element.pseudo_classes.contains(class));
            let weight = wanted.classes.len() + wanted.pseudo_classes.len();
            if matches && best.is_none_or(|(heaviest, _)| weight > heaviest) {
                *best = Some((weight, definition));
            }
        }
        scope
            .imported
            .iter()
            .rev()
            .for_each(|imported| self.improve(best, &self.0[imported.0], element));
    }
}
