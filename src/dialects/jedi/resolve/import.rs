//! Imports, and the hooks that importers fill.

use super::Resolver;
use super::scope::{ImportId, ScopeId};
use crate::dialects::jedi::ast::{self, Import, NodeKind, Placement};
use crate::dialects::jedi::document::{Content, Node};
use crate::dialects::jedi::modules::{DEFAULT_HOOK, Module};
use crate::dialects::syntax::Name;

/// An `:import` whose scopes are made. That happens as its block is entered, so that the whole
/// block sees the imported closures.
#[derive(Clone, Copy)]
pub(super) struct OpenImport<'t> {
    import: &'t Import,
    module: &'t Module,
    /// The part that is taken, and the scope of its block.
    part: Option<(&'t ast::Node, ScopeId)>,
    /// The scope of the lines under the `:import`.
    children: ScopeId,
    /// The scope at the top of the imported file.
    file: ScopeId,
}

impl<'t> OpenImport<'t> {
    /// The children that put content in the hook `name` at `placement`.
    fn fillers(self, name: &'t str, placement: Placement) -> impl Iterator<Item = &'t ast::Node> {
        self.import.children.iter().filter(move |child| match &child.node {
            NodeKind::Hook { name: hook, placement: at, .. } => {
                hook.text == name && *at == placement
            }
            _ => name == DEFAULT_HOOK && placement == Placement::Replace && child.is_content(),
        })
    }

    fn replaces(self, name: &'t str) -> bool {
        self.fillers(name, Placement::Replace).next().is_some()
    }
}

impl<'t> Resolver<'t, '_, '_> {
    pub(super) fn open_import(&mut self, import: &'t Import, scope: ScopeId) -> Option<()> {
        let (module, part) = self.modules.target(import)?;
        self.context.expand(import.path.span, module.size, self.depth)?;
        self.depth += 1;
        let children = self.open(&import.children, scope);
        let id = ImportId(self.imports.len());
        let file = self.scopes.file(Some((children, id)));
        self.imports.push(OpenImport { import, module, part: None, children, file });
        self.import_at.insert((scope, import.path.span), id);
        self.hoist(&module.nodes, file);
        self.imports[id.0].part = part
            .map(|part| (part, self.open(part.blocks().last().copied().unwrap_or_default(), file)));
        let exported = self.imports[id.0].part.map_or(file, |(_, scope)| scope);
        self.scopes.import_closures(scope, exported);
        self.depth -= 1;
        Some(())
    }

    pub(super) fn import(&mut self, import: &'t Import, scope: ScopeId, into: &mut Vec<Node>) {
        let Some(id) = self.import_at.get(&(scope, import.path.span)) else {
            return;
        };
        let OpenImport { module, part, children, file, .. } = self.imports[id.0];
        for declaration in import.children.iter().filter(|child| !child.is_content()) {
            self.node(declaration, &[], children, into);
        }
        let Some((part, part_scope)) = part else {
            return into.extend(self.nodes(&module.nodes, file));
        };
        let is_variable =
            |node: &&ast::Node| matches!(node.node, NodeKind::Let { .. }) && !node.is_content();
        for declaration in module.nodes.iter().filter(is_variable) {
            self.node(declaration, &[], file, into);
        }
        self.node(part, &[], part_scope, into);
    }

    /// What a hook on a line of its own prints.
    pub(super) fn hook(
        &mut self,
        name: &'t Name,
        own: &'t ast::Content,
        siblings: &[ast::Node],
        scope: ScopeId,
    ) -> Vec<Node> {
        let content = self.hook_content(name, own, scope);
        let is_head = |node: &ast::Node| matches!(&node.node, NodeKind::Element(element) if element.selector.tag == "head");
        if name.text == "body" && siblings.iter().any(is_head) {
            return vec![Node::Element(Box::new(self.plain_element("body", content, name.span)))];
        }
        content.into_nodes()
    }

    pub(super) fn hook_content(
        &mut self,
        name: &'t Name,
        own: &'t ast::Content,
        scope: ScopeId,
    ) -> Content {
        let own = (!self.is_replaced(&name.text, scope)).then(|| self.content(own, scope));
        self.filled(&name.text, own.unwrap_or_default(), scope)
    }

    /// The imports that may fill the hook `name`, innermost first. An importer that fills it and
    /// has a hook of the same name keeps its own for those further out.
    fn importers(&self, name: &'t str, scope: ScopeId) -> Vec<OpenImport<'t>> {
        let mut importers = Vec::new();
        let mut next = self.scopes.importer(scope);
        while let Some(importer) = next.map(|id| self.imports[id.0]) {
            importers.push(importer);
            let has_own = self
                .modules
                .get(importer.import.path.span.file)
                .is_some_and(|module| module.own_hooks.contains(name));
            next = self
                .scopes
                .importer(importer.children)
                .filter(|_| !(has_own && importer.replaces(name)));
        }
        importers
    }

    pub(super) fn is_replaced(&self, name: &'t str, scope: ScopeId) -> bool {
        self.importers(name, scope).iter().any(|importer| importer.replaces(name))
    }

    /// The hook's `own` content or its replacement, with what importers add before and after.
    pub(super) fn filled(&mut self, name: &'t str, own: Content, scope: ScopeId) -> Content {
        let importers = self.importers(name, scope);
        let mut content = Content::default();
        for importer in importers.iter().rev() {
            self.fill(*importer, name, Placement::Before, &mut content);
        }
        match importers.iter().rfind(|importer| importer.replaces(name)) {
            Some(importer) => self.fill(*importer, name, Placement::Replace, &mut content),
            None => content.append(own),
        }
        for importer in importers {
            self.fill(importer, name, Placement::After, &mut content);
        }
        content
    }

    fn fill(
        &mut self,
        importer: OpenImport<'t>,
        name: &'t str,
        placement: Placement,
        into: &mut Content,
    ) {
        for filler in importer.fillers(name, placement) {
            // A hook may stand in many places, and its content is put in at each.
            if self.context.expand(filler.span, filler.span.range().len(), self.depth).is_none() {
                return;
            }
            into.append(match &filler.node {
                NodeKind::Hook { content, .. } => self.content(content, importer.children),
                _ => {
                    let mut nodes = Vec::new();
                    self.node(filler, &[], importer.children, &mut nodes);
                    Content::of_block(nodes)
                }
            });
        }
    }
}
