//! Parses a file and all that it imports, and checks that each import finds what it names.

use std::collections::{BTreeSet, HashMap};

use xtc_ir::{FileId, Span};

use super::ast::{Import, Node, NodeKind, Placement};
use super::parse;
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::source::path;

/// The hook that takes the children of an `:import` that name none.
pub(super) const DEFAULT_HOOK: &str = "content";

#[derive(Default)]
pub(super) struct Modules {
    files: HashMap<FileId, Module>,
    /// The file that each sound `:import` names, by the span of its path.
    targets: HashMap<Span, FileId>,
}

pub(super) struct Module {
    pub nodes: Vec<Node>,
    /// The length of its source, in bytes.
    pub size: usize,
    /// The hooks that the file itself has.
    pub own_hooks: BTreeSet<String>,
    /// Those, and the hooks of the files it imports.
    hooks: BTreeSet<String>,
}

pub(super) fn load(file: FileId, context: &mut Context<'_>) -> Modules {
    let mut loading = Loading { context, modules: Modules::default(), chain: Vec::new() };
    loading.file(file);
    loading.modules
}

/// Calls `visit` on each node at any depth, but for the hooks under an `:import`, which fill
/// another file's and are not hooks themselves.
fn each_node<'n>(nodes: &'n [Node], is_import_block: bool, visit: &mut impl FnMut(&'n Node)) {
    for node in nodes {
        if !(is_import_block && matches!(node.node, NodeKind::Hook { .. })) {
            visit(node);
        }
        for block in node.blocks() {
            each_node(block, matches!(node.node, NodeKind::Import(_)), visit);
        }
    }
}

impl Modules {
    pub fn get(&self, file: FileId) -> Option<&Module> {
        self.files.get(&file)
    }

    /// The file that `import` names, and the part of it if it names one.
    pub fn target(&self, import: &Import) -> Option<(&Module, Option<&Node>)> {
        let module = self.get(*self.targets.get(&import.path.span)?)?;
        let Some(name) = &import.part else {
            return Some((module, None));
        };
        let mut part = None;
        each_node(&module.nodes, false, &mut |node| {
            part = part.or(Some(node).filter(|node| node.hook_name() == Some(&name.text)));
        });
        Some((module, Some(part?)))
    }

    /// The hooks in `nodes` and in what they import.
    fn hooks_in(&self, nodes: &[Node]) -> BTreeSet<String> {
        let mut hooks = BTreeSet::new();
        each_node(nodes, false, &mut |node| match &node.node {
            NodeKind::Import(import) => {
                hooks.extend(
                    self.target(import).iter().flat_map(|(module, _)| module.hooks.iter().cloned()),
                );
            }
            _ => hooks.extend(node.hook_name().map(str::to_owned)),
        });
        hooks
    }
}

struct Loading<'l, 'c> {
    context: &'l mut Context<'c>,
    modules: Modules,
    /// The files being loaded, outermost first.
    chain: Vec<FileId>,
}

impl Loading<'_, '_> {
    fn file(&mut self, file: FileId) {
        let nodes = parse(file, self.context);
        let mut own_hooks = BTreeSet::new();
        self.chain.push(file);
        each_node(&nodes, false, &mut |node| match &node.node {
            NodeKind::Import(import) => drop(self.import(import)),
            NodeKind::Hook { name, placement: Placement::Before | Placement::After, .. } => {
                self.context.report(Problem::error(
                    name.span,
                    "`::before` and `::after` work only directly under an `:import`",
                ))
            }
            _ => own_hooks.extend(node.hook_name().map(str::to_owned)),
        });
        self.chain.pop();
        let hooks = self.modules.hooks_in(&nodes);
        self.modules
            .files
            .insert(file, Module { nodes, size: self.context.text(file).len(), own_hooks, hooks });
    }

    fn import(&mut self, import: &Import) -> Option<()> {
        let (written, span) = (&import.path.text, import.path.span);
        let has_extension = path::file_name(written).to_ascii_lowercase().ends_with(".jedi");
        let file = self
            .context
            .include(&format!("{written}{}", if has_extension { "" } else { ".jedi" }), span)?;
        if let Some(problem) = self.context.cycle(&self.chain, file, span) {
            return self.context.fail(problem);
        }
        if self.modules.get(file).is_none() {
            self.context.expand(span, 0, self.chain.len())?;
            self.file(file);
        }
        self.modules.targets.insert(span, file);

        let missing = |name: &str, span, known: &BTreeSet<String>| {
            Problem::error(span, format!("`{written}` has no hook `#{name}`"))
                .suggest(name, known.iter().map(String::as_str))
        };
        let Some((module, part)) = self.modules.target(import) else {
            let name = import.part.as_ref()?;
            return self.context.fail(missing(
                &name.text,
                name.span,
                &self.modules.get(file)?.own_hooks,
            ));
        };
        let part_hooks = part.map(|part| self.modules.hooks_in(std::slice::from_ref(part)));
        let hooks = part_hooks.as_ref().unwrap_or(&module.hooks);
        let mut is_default_checked = false;
        for child in import.children.iter().filter(|child| child.is_content()) {
            match &child.node {
                NodeKind::Hook { name, .. } if hooks.contains(&name.text) => {}
                NodeKind::Hook { name, .. } => {
                    self.context.report(missing(&name.text, name.span, hooks))
                }
                _ if hooks.contains(DEFAULT_HOOK)
                    || std::mem::replace(&mut is_default_checked, true) => {}
                _ => self.context.report(
                    missing(DEFAULT_HOOK, child.span, hooks)
                        .label("a child that names no hook goes to `#content`"),
                ),
            }
        }
        Some(())
    }
}
