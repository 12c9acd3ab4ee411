//! Elements, their attributes and their content.

use xtc_ir::Span;

use super::Resolver;
use super::scope::ScopeId;
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast::{self, NodeKind};
use crate::dialects::jedi::document::{
    Attribute, AttributeValue, Content, Element, Node, Origin, Part,
};

const VOID_ELEMENTS: [&str; 15] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "keygen", "link", "meta", "param",
    "source", "track", "wbr",
];

fn has_content(content: &ast::Content) -> bool {
    content.inline.iter().chain(&content.block).any(ast::Node::is_content)
}

impl<'t> Resolver<'t, '_, '_> {
    pub(super) fn plain_element(&self, tag: &str, content: Content, span: Span) -> Element {
        let is_void = self.doctype_is_xml != Some(true)
            && VOID_ELEMENTS.iter().any(|void| void.eq_ignore_ascii_case(tag));
        Element {
            tag: tag.to_owned(),
            is_void,
            prelude: Vec::new(),
            attributes: Vec::new(),
            content,
            origin: Origin::Written,
            span,
        }
    }

    pub(super) fn element(
        &mut self,
        written: &'t ast::Element,
        span: Span,
        scope: ScopeId,
        into: &mut Vec<Node>,
    ) {
        if let Some(argument) = &written.content.value
            && let Some(definition) = self.scopes.closure_for(scope, &written.selector)
        {
            return self.closure_call(definition, written, argument, span, scope, into);
        }
        into.push(self.written_element(written, span, scope));
    }

    fn written_element(&mut self, written: &'t ast::Element, span: Span, scope: ScopeId) -> Node {
        let Some(value) = &written.content.value else {
            let element = self.with_own_content(written, span, scope);
            return self.finish(element, written, scope);
        };
        let is_script = written.selector.tag.eq_ignore_ascii_case("script");
        if has_content(&written.content) && !is_script {
            let (variable, value, inner) = self.bind_context(value, scope);
            let element = self.with_own_content(written, span, inner);
            return Node::With {
                variable,
                value,
                body: vec![self.finish(element, written, scope)],
            };
        }
        let mut element = self.with_own_content(written, span, scope);
        let value = Part::Value(self.expression(value, scope));
        if has_content(&written.content) {
            let block = &mut element.content.block;
            block.insert(0, Node::Remark(vec!["void function(data){".to_owned()], span));
            let parts = vec![Part::Literal("}(".to_owned()), value, Part::Literal(")".to_owned())];
            block.push(Node::Text { parts, joins: false, span });
        } else {
            element.content.inline.push(Node::Text { parts: vec![value], joins: false, span });
        }
        self.finish(element, written, scope)
    }

    /// The element with what its own line gives it, and no content.
    pub(super) fn head(
        &mut self,
        written: &'t ast::Element,
        span: Span,
        scope: ScopeId,
    ) -> Element {
        let mut element = self.plain_element(&written.selector.tag, Content::default(), span);
        let id = written.id.iter().map(|id| ("id", id.text.clone()));
        let classes = Some(("class", written.selector.classes.join(" ")))
            .filter(|(_, classes)| !classes.is_empty());
        for (name, text) in id.chain(classes) {
            element.attributes.push(Attribute {
                name: name.to_owned(),
                value: AttributeValue::Literal(text),
                span,
            });
        }
        self.attributes(&written.attributes, scope, &mut element);
        element
    }

    fn with_own_content(
        &mut self,
        written: &'t ast::Element,
        span: Span,
        scope: ScopeId,
    ) -> Element {
        let mut element = self.head(written, span, scope);
        let is_replaced = written.id.as_ref().is_some_and(|id| self.is_replaced(&id.text, scope));
        if !is_replaced {
            element.content = self.inline(&written.content.inline, scope);
        }
        self.element_block(&written.content.block, !is_replaced, scope, &mut element);
        element
    }

    /// Adds the attributes in `nodes` to `element`, and with `wants_content`, the rest too.
    pub(super) fn element_block(
        &mut self,
        nodes: &'t [ast::Node],
        wants_content: bool,
        outer: ScopeId,
        element: &mut Element,
    ) {
        let scope = self.open(nodes, outer);
        let last_attribute =
            nodes.iter().rposition(|node| matches!(node.node, NodeKind::Attributes { .. }));
        for (index, node) in nodes.iter().enumerate() {
            match &node.node {
                NodeKind::Attributes { attributes } => self.attributes(attributes, scope, element),
                // Attributes move up into the start tag, so the variables they may read do too.
                NodeKind::Let { bindings, body }
                    if body.is_empty() && Some(index) < last_attribute =>
                {
                    element.prelude.extend(self.bindings(bindings, scope));
                }
                _ if wants_content => self.node(node, nodes, scope, &mut element.content.block),
                _ => {}
            }
        }
    }

    /// Lets importers fill the element by its id, and checks it.
    pub(super) fn finish(
        &mut self,
        mut element: Element,
        written: &'t ast::Element,
        scope: ScopeId,
    ) -> Node {
        if let Some(id) = &written.id {
            element.content = self.filled(&id.text, std::mem::take(&mut element.content), scope);
        }
        if element.is_void
            && element.content.inline.iter().chain(&element.content.block).any(Node::prints)
        {
            let head = Span { end: element.span.start + element.tag.len() as u32, ..element.span };
            let problem = Problem::error(
                head,
                format!("`{}` is a void element, and can have no content", element.tag),
            );
            self.context.report(problem.hint("put the content after it, at the same indentation"));
        }
        Node::Element(Box::new(element))
    }

    /// What stands on an element's or a hook's own line.
    fn inline(&mut self, nodes: &'t [ast::Node], scope: ScopeId) -> Content {
        match nodes {
            [ast::Node { node: NodeKind::Hook { name, content, .. }, .. }] => {
                self.depth += 1;
                let content = self.hook_content(name, content, scope);
                self.depth -= 1;
                content
            }
            _ => Content { inline: self.nodes(nodes, scope), block: Vec::new() },
        }
    }

    /// The content of a hook.
    pub(super) fn content(&mut self, written: &'t ast::Content, scope: ScopeId) -> Content {
        let mut content = self.inline(&written.inline, scope);
        match &written.value {
            Some(value) if has_content(written) => {
                let (variable, value, inner) = self.bind_context(value, scope);
                content.block.push(Node::With {
                    variable,
                    value,
                    body: self.block(&written.block, inner),
                });
            }
            Some(value) => content.inline.push(self.printed(value, scope)),
            None => content.block.extend(self.block(&written.block, scope)),
        }
        content
    }

    fn attributes(&mut self, attributes: &[ast::Attribute], scope: ScopeId, element: &mut Element) {
        if element.attributes.is_empty() {
            element.attributes.reserve_exact(attributes.len());
        }
        for ast::Attribute { name, value } in attributes {
            let value = match value {
                ast::AttributeValue::Bare => AttributeValue::Bare,
                ast::AttributeValue::Literal(text) if self.doctype_is_xml == Some(true) => {
                    AttributeValue::Text(vec![Part::Literal(text.clone())])
                }
                ast::AttributeValue::Literal(text) => AttributeValue::Literal(text.clone()),
                ast::AttributeValue::Expression(value) => match &value.node {
                    ast::ExpressionKind::String { parts } => {
                        AttributeValue::Text(self.parts(parts, scope))
                    }
                    _ => AttributeValue::Value(self.expression(value, scope)),
                },
            };
            element.attributes.push(Attribute { name: name.text.clone(), value, span: name.span });
        }
    }
}
