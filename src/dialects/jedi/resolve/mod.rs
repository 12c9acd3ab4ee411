//! Settles what each name, hook and closure call stands for. This file has blocks and control flow.

mod closure;
mod element;
mod expression;
mod host;
mod import;
mod pattern;
mod scope;

use std::collections::HashMap;

use scope::{Binding, Definition, ImportId, ScopeId, Scopes};
use xtc_ir::{
    Comment, Expression, FileId, Language, Operation, Output, Program, Requirement, Span,
    StatementKind,
};

use super::ast::{self, NodeKind};
use super::document::{Node, Part};
use super::modules::Modules;
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::limits;

/// The name that `*` is bound under.
const CONTEXT: &str = "*";

pub(super) fn document(
    file: FileId,
    modules: &Modules,
    program: &mut Program,
    context: &mut Context<'_>,
) -> Vec<Node> {
    let bytes: usize = context.sources.iter().map(|file| file.text.len()).sum();
    let mut resolver = Resolver {
        context,
        modules,
        program,
        scopes: Scopes::default(),
        imports: Vec::new(),
        import_at: HashMap::new(),
        calls: Vec::new(),
        depth: 0,
        parts_left: limits::EXPANDED_PARTS + bytes,
        doctype_is_xml: None,
        has_injection: false,
    };
    let nodes = modules.get(file).map_or(&[][..], |module| &module.nodes);
    let scope = resolver.scopes.file(None);
    resolver.hoist(nodes, scope);
    resolver.nodes(nodes, scope)
}

struct Resolver<'t, 'r, 'c> {
    context: &'r mut Context<'c>,
    modules: &'t Modules,
    program: &'r mut Program,
    scopes: Scopes<'t>,
    imports: Vec<import::OpenImport<'t>>,
    /// The import that was opened for each `:import` line in each scope.
    import_at: HashMap<(ScopeId, Span), ImportId>,
    /// The closure calls being expanded, outermost first.
    calls: Vec<closure::OpenCall<'t>>,
    /// How many blocks are open, across files and closures.
    depth: usize,
    /// How many more lines and expressions may be resolved.
    parts_left: usize,
    /// Set once a doctype has been printed.
    doctype_is_xml: Option<bool>,
    has_injection: bool,
}

impl<'t> Resolver<'t, '_, '_> {
    /// Declares what holds throughout a block: closures, host names, and what imports bring.
    fn hoist(&mut self, nodes: &'t [ast::Node], scope: ScopeId) {
        for node in nodes {
            match &node.node {
                NodeKind::Closure(closure) => {
                    self.scopes.define(Definition { closure, scope, span: node.span })
                }
                NodeKind::Use { names } => {
                    names.iter().for_each(|name| {
                        self.scopes.bind(scope, &name.alias.text, 0, Binding::Host(name))
                    });
                }
                NodeKind::Import(import) => drop(self.open_import(import, scope)),
                _ => {}
            }
        }
    }

    /// A new scope inside `outer` for the block `nodes`.
    fn open(&mut self, nodes: &'t [ast::Node], outer: ScopeId) -> ScopeId {
        let scope = self.scopes.inside(outer);
        self.hoist(nodes, scope);
        scope
    }

    fn block(&mut self, nodes: &'t [ast::Node], outer: ScopeId) -> Vec<Node> {
        let scope = self.open(nodes, outer);
        self.nodes(nodes, scope)
    }

    fn nodes(&mut self, nodes: &'t [ast::Node], scope: ScopeId) -> Vec<Node> {
        let mut resolved = Vec::with_capacity(nodes.len());
        nodes.iter().for_each(|node| self.node(node, nodes, scope, &mut resolved));
        resolved
    }

    fn node(
        &mut self,
        node: &'t ast::Node,
        siblings: &'t [ast::Node],
        scope: ScopeId,
        into: &mut Vec<Node>,
    ) {
        if self.context.is_overgrown() {
            return;
        }
        if self.parts_left == 0 {
            let limit = format!("{} lines and expressions", limits::EXPANDED_PARTS);
            return self.context.overgrow(node.span, &limit);
        }
        self.parts_left -= 1;
        self.depth += 1;
        self.node_at_depth(node, siblings, scope, into);
        self.depth -= 1;
    }

    fn node_at_depth(
        &mut self,
        node: &'t ast::Node,
        siblings: &'t [ast::Node],
        scope: ScopeId,
        into: &mut Vec<Node>,
    ) {
        let span = node.span;
        let resolved = match &node.node {
            NodeKind::Closure(_) | NodeKind::Use { .. } => return,
            NodeKind::Import(import) => return self.import(import, scope, into),
            NodeKind::Element(element) => return self.element(element, span, scope, into),
            NodeKind::Hook { name, content, .. } => {
                return into.extend(self.hook(name, content, siblings, scope));
            }
            NodeKind::Attributes { attributes } => {
                let problem = Problem::error(
                    attributes.first().map_or(span, |first| first.name.span),
                    "this attribute has no element",
                );
                let hint = "put it on an element's line or directly in its block; `@name = e` leaves it out when `e` is false or null";
                return self.context.report(problem.hint(hint));
            }
            NodeKind::Text { parts, joins } => {
                Node::Text { parts: self.parts(parts, scope), joins: *joins, span }
            }
            NodeKind::Value { value, body } if body.is_empty() => self.printed(value, scope),
            NodeKind::Value { value, body } => {
                let (variable, value, inner) = self.bind_context(value, scope);
                Node::With { variable, value, body: self.block(body, inner) }
            }
            NodeKind::Unsafe { value } => Node::Unescaped(Output {
                format: Operation::PhpText,
                value: self.expression(value, scope),
            }),
            NodeKind::Dump { value } => Node::Unescaped(Output {
                format: Operation::PhpDump,
                value: self.expression(value, scope),
            }),
            NodeKind::Doctype { .. } if self.doctype_is_xml.is_some() => return,
            NodeKind::Doctype { xml } => {
                self.doctype_is_xml = Some(*xml);
                Node::Doctype(
                    if *xml {
                        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
                    } else {
                        "<!doctype html>\n"
                    },
                    span,
                )
            }
            NodeKind::HtmlComment { lines } => Node::Remark(lines.clone(), span),
            NodeKind::Comment { text } => {
                Node::Silent(StatementKind::Comment(Comment::Line(text.clone())).at(span))
            }
            NodeKind::Suppressed { lines } => {
                Node::Silent(StatementKind::Comment(Comment::Block(lines.clone())).at(span))
            }
            // A lone `-` injects nothing, and only opens a scope.
            NodeKind::Injection { code, body } if code.is_empty() => {
                return into.extend(self.block(body, scope));
            }
            NodeKind::Injection { code, body } => {
                return self.injection(code, body, span, scope, into);
            }
            NodeKind::If { branches, otherwise } => {
                let branches = branches.iter().map(|branch| {
                    let holds = self.condition(&branch.condition, scope);
                    (
                        if branch.negated { holds.through(Operation::Not) } else { holds },
                        self.block(&branch.body, scope),
                    )
                });
                let branches = branches.collect();
                Node::If {
                    branches,
                    otherwise: self.block(otherwise.as_deref().unwrap_or_default(), scope),
                    span,
                }
            }
            NodeKind::For { clauses, body } => {
                return into.extend(self.loops(clauses, body, scope));
            }
            NodeKind::Let { bindings, body } if body.is_empty() => {
                return into.extend(self.bindings(bindings, scope).into_iter().map(Node::Silent));
            }
            NodeKind::Let { bindings, body } => {
                return into.extend(self.let_block(bindings, body, scope));
            }
        };
        into.push(resolved);
    }

    fn parts(&mut self, parts: &[ast::Part], scope: ScopeId) -> Vec<Part> {
        let resolved = parts.iter().map(|part| match part {
            ast::Part::Literal(text) => Part::Literal(text.clone()),
            ast::Part::Value(value) => Part::Value(self.expression(value, scope)),
        });
        resolved.collect()
    }

    fn printed(&mut self, value: &ast::Expression, scope: ScopeId) -> Node {
        Node::Text {
            parts: vec![Part::Value(self.expression(value, scope))],
            joins: false,
            span: value.span,
        }
    }

    /// A variable for `*`, its value, and a scope that has it.
    fn bind_context(
        &mut self,
        value: &ast::Expression,
        outer: ScopeId,
    ) -> (xtc_ir::VariableId, Expression, ScopeId) {
        let (variable, scope) = (self.program.declare("context"), self.scopes.inside(outer));
        self.scopes.bind(scope, CONTEXT, 0, Binding::Variable(variable));
        (variable, self.expression(value, outer), scope)
    }

    fn injection(
        &mut self,
        code: &str,
        body: &'t [ast::Node],
        span: Span,
        scope: ScopeId,
        into: &mut Vec<Node>,
    ) {
        self.needs("injected PHP", &[Language::Php], span);
        self.has_injection = true;
        let has_comment = code.contains("//") || code.contains('#');
        let line = match () {
            () if !body.is_empty() => (code.to_owned(), Some(self.block(body, scope))),
            () if code.ends_with(';') => (code.to_owned(), None),
            () => (format!("{code}{};", if has_comment { "\n" } else { "" }), None),
        };
        match into.last_mut() {
            Some(Node::Injection(lines, _))
                if code.starts_with("else")
                    || code.starts_with("catch")
                    || code.starts_with("finally") =>
            {
                lines.push(line);
            }
            _ => into.push(Node::Injection(vec![line], span)),
        }
    }

    fn needs(&mut self, construct: &'static str, languages: &'static [Language], span: Span) {
        self.program.requirements.push(Requirement { construct, languages, span });
    }

    /// The loops of `clauses`, one inside the other, around `body`.
    fn loops(
        &mut self,
        clauses: &'t [ast::LoopClause],
        body: &'t [ast::Node],
        outer: ScopeId,
    ) -> Vec<Node> {
        let Some((clause, inner)) = clauses.split_first() else {
            return self.block(body, outer);
        };
        let collection = self.expression(&clause.collection, outer);
        let scope = self.scopes.inside(outer);
        let mut unpacking = Vec::new();
        let key = clause.key.as_ref().map(|key| self.receive(key, "key", scope, &mut unpacking));
        let item = self.receive(&clause.item, "item", scope, &mut unpacking);
        let index = clause.index.as_ref().map(|index| self.declare(&index.text, 0, scope));
        let mut nodes: Vec<_> = unpacking.into_iter().map(Node::Silent).collect();
        self.depth += inner.len().min(1);
        nodes.extend(self.loops(inner, body, scope));
        self.depth -= inner.len().min(1);
        vec![Node::For { collection, key, item, index, body: nodes }]
    }

    fn let_block(
        &mut self,
        bindings: &'t [(ast::Pattern, ast::Expression)],
        body: &'t [ast::Node],
        outer: ScopeId,
    ) -> Option<Node> {
        let scope = self.scopes.inside(outer);
        let mut declarations = self.bindings(bindings, scope).into_iter();
        let StatementKind::Let(variable, value) = declarations.next()?.kind else {
            return None;
        };
        let body = declarations.map(Node::Silent).chain(self.block(body, scope)).collect();
        Some(Node::With { variable, value, body })
    }
}
