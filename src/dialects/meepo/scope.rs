//! Finds the variables that really need Meepo's one space for the whole rendering.
//!
//! Most are read only in the block that sets them, and those can be constants of that block.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use xtc_ir::Span;

use super::ast::Argument;
use super::document::{Alternatives, Node, Source, Value};
use crate::dialects::bindings::Bindings;

/// What a loop tells of itself, each in a variable of its own.
pub(super) const LOOP_STATES: [&str; 4] = ["count", "total", "first", "last"];

#[derive(Default)]
pub(super) struct Names {
    /// The variables that outlive the block that sets them, and where each is first set.
    pub shared: BTreeMap<String, Span>,
    /// The words in what may be a template engine's own syntax. Any may be a variable's name.
    pub mentioned: HashSet<String>,
    /// Whether the `js` engine runs, which may read and set any variable.
    pub has_scripts: bool,
}

pub(super) fn analyse(nodes: &[Node]) -> Names {
    let mut analysis = Analysis::default();
    analysis.block(nodes);
    let Analysis { bindings, mut set, exposes_all, names } = analysis;
    let escaping: BTreeSet<String> = bindings.into_escaping();
    set.retain(|name, _| exposes_all || escaping.contains(name));
    Names { shared: set, ..names }
}

#[derive(Default)]
struct Analysis {
    names: Names,
    bindings: Bindings<String>,
    /// Every variable, and where it is first set.
    set: BTreeMap<String, Span>,
    /// Whether some engine is given all the variables.
    exposes_all: bool,
}

impl Analysis {
    fn bind(&mut self, name: String, span: Span) {
        self.set.entry(name.clone()).or_insert(span);
        self.bindings.bind(name);
    }

    fn block(&mut self, nodes: &[Node]) {
        let block = self.bindings.open();
        nodes.iter().for_each(|node| self.node(node));
        self.bindings.close(block);
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::Literal(..) => {}
            Node::Live(text, _) => {
                let lines = text.lines().filter(|line| line.contains(['$', '#', '@']));
                let words = lines
                    .flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'));
                self.names
                    .mentioned
                    .extend(words.filter(|word| super::is_identifier(word)).map(str::to_owned));
            }
            Node::Print(value, _) | Node::Evaluate(value) => self.value(value),
            Node::Put(name, value) => {
                self.value(value);
                self.bind(name.text.clone(), name.span);
            }
            Node::When(alternatives) => self.alternatives(alternatives),
            Node::Each(each) => {
                self.value(&each.collection);
                let pass = self.bindings.open();
                self.bind(each.group.text.clone(), each.group.span);
                for state in LOOP_STATES {
                    self.bind(each.state_variable(state), each.group.span);
                }
                each.body.iter().for_each(|node| self.node(node));
                self.bindings.close(pass);
                self.alternatives(&each.instead);
            }
        }
    }

    fn alternatives(&mut self, Alternatives { cases, otherwise }: &Alternatives) {
        for case in cases {
            self.value(&case.condition);
            self.block(&case.body);
        }
        self.block(otherwise);
    }

    fn value(&mut self, value: &Value) {
        match &value.source {
            Source::Text(_) => {}
            Source::Script(_) => self.names.has_scripts = true,
            Source::Shell(_) | Source::Program(_) | Source::Host { .. } => self.exposes_all = true,
            Source::Map(key, steps) => {
                key.iter().for_each(|key| self.key(key));
                let looking_up = steps.iter().filter(|step| step.function.looks_up_words());
                for argument in looking_up.flat_map(|step| &step.arguments) {
                    if let Argument::Word(key) = argument {
                        self.key(key);
                    }
                }
            }
        }
    }

    fn key(&mut self, key: &str) {
        self.bindings.read(key.to_owned());
        if let Some((first, _)) = key.split_once('.') {
            self.bindings.read(first.to_owned());
        }
    }
}
