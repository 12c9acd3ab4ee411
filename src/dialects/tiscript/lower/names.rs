//! Chooses JavaScript's name for each of the script's, keeping it wherever that is possible.

use std::collections::{HashMap, HashSet};

use xtc_backends::js::{lexical, script};
use xtc_ir::Span;

use super::{Js, Lowerer};
use crate::dialects::tiscript::analysis::{Analysis, BindingId, Kind};

pub(super) struct Names {
    taken: HashSet<String>,
    /// The last number tried after each stem.
    suffixes: HashMap<String, usize>,
    /// The one replacement for each name that cannot be kept, or that the lowering needs.
    replacements: HashMap<String, String>,
    of_bindings: Vec<String>,
}

impl Names {
    pub fn new(analysis: &Analysis<'_>) -> Self {
        let taken = analysis.names.iter().map(|name| (*name).to_owned()).collect();
        let mut names = Self {
            taken,
            suffixes: HashMap::new(),
            replacements: HashMap::new(),
            of_bindings: Vec::new(),
        };
        for binding in &analysis.bindings {
            let name = if binding.must_rename {
                names.fresh(binding.name)
            } else {
                names.usable(binding.name)
            };
            names.of_bindings.push(name);
        }
        names
    }

    /// `name`, or else what always stands for it.
    pub fn usable(&mut self, name: &str) -> String {
        if script::can_bind(name) { name.to_owned() } else { self.shared(name) }
    }

    /// A name like `wanted` that the script does not use. It is the same each time.
    pub fn shared(&mut self, wanted: &str) -> String {
        if let Some(known) = self.replacements.get(wanted) {
            return known.clone();
        }
        let name = self.fresh(wanted);
        self.replacements.insert(wanted.to_owned(), name.clone());
        name
    }

    /// A name like `wanted` that nothing else has.
    pub fn fresh(&mut self, wanted: &str) -> String {
        let stem = wanted.replace('@', "at_");
        let stem = if lexical::is_name(&stem) { stem } else { format!("_{stem}") };
        let suffix = self.suffixes.entry(stem.clone()).or_insert(1);
        let mut name = stem.clone();
        while !script::can_bind(&name) || !self.taken.insert(name.clone()) {
            *suffix += 1;
            name = format!("{stem}_{suffix}");
        }
        name
    }

    pub fn of(&self, id: BindingId) -> String {
        self.of_bindings[id.0].clone()
    }
}

impl Lowerer<'_, '_> {
    /// What the name written at `span` stands for.
    pub(super) fn variable(&mut self, name: &str, span: Span) -> Js {
        match self.analysis.binding_at(span) {
            Some(id) => self.binding(id),
            None => self.global(name),
        }
    }

    pub(super) fn binding(&mut self, id: BindingId) -> Js {
        self.mentioned.insert(id);
        let binding = &self.analysis[id];
        let Some(owner) = binding.owner.filter(|_| !self.open_classes.contains(&id)) else {
            return Js::Name(self.names.of(id));
        };
        let holder = self.binding(owner);
        self.holder_of_member(holder, id).member(binding.name)
    }

    /// `owner`, or its prototype for a method that a class's own `name` or `length` is in the way of.
    pub(super) fn holder_of_member(&self, owner: Js, id: BindingId) -> Js {
        let member = &self.analysis[id];
        let is_out_of_reach = matches!(member.name, "name" | "length");
        if matches!(member.kind, Kind::Method) && is_out_of_reach {
            owner.member("prototype")
        } else {
            owner
        }
    }

    /// A name that the script does not declare: a helper's, or else the host's.
    fn global(&mut self, name: &str) -> Js {
        if script::has_helper(name) {
            return self.helper_name(name);
        }
        let is_built_in =
            name.starts_with(char::is_uppercase) || matches!(name, "eval" | "globalThis");
        if !lexical::is_name(name) || (lexical::is_reserved(name) && !is_built_in) {
            return Js::Name(self.names.shared(name));
        }
        self.with_objects.iter().fold(Js::name(name), |outer, object| {
            let holder = match outer {
                Js::Member { object, .. } => *object,
                _ => Js::name("globalThis"),
            };
            Js::string(name)
                .binary("in", Js::name(object))
                .choose(Js::name(object), holder)
                .member(name)
        })
    }
}
