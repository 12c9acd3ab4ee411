//! An element's tags, and the content between them.

use xtc_ir::{
    Block, Expression, ExpressionKind, FunctionId, Operation, Span, Statement, StatementKind,
};

use super::script::ScriptState;
use super::{Emitter, Language, Layout, Place, join_texts, push_text};
use crate::dialects::jedi::document::{Element, Node, Origin};

impl Emitter<'_, '_> {
    pub(super) fn element(&mut self, mut element: Element, mut place: Place, into: &mut Block) {
        let span = element.span;
        let origin = std::mem::replace(&mut element.origin, Origin::Written);
        if !matches!(origin, Origin::Written) && !element.content.block.iter().any(Node::has_lines)
        {
            place.layout = Layout::None;
        }
        match origin {
            Origin::Written => into.extend(self.tags_and_content(element, place)),
            Origin::Closure(variable, value) => {
                into.push(
                    StatementKind::With {
                        variable,
                        value,
                        body: self.tags_and_content(element, place),
                    }
                    .at(span),
                );
            }
            Origin::Function(id, bindings) => {
                let (mut parameters, arguments): (Vec<_>, Vec<_>) = bindings.into_iter().unzip();
                into.push(self.call(id, arguments, place, span));
                let base = (!self.context.options.compact).then(|| self.program.declare("indent"));
                parameters.extend(base);
                let body = self.tags_and_content(element, Place { base, depth: 0, ..place });
                let function = &mut self.program.functions[id.0];
                (function.parameters, function.body) = (parameters, body);
            }
        }
    }

    /// Only the call knows how deep a recursive closure stands, so it passes its indentation.
    pub(super) fn call(
        &mut self,
        function: FunctionId,
        mut arguments: Vec<Expression>,
        place: Place,
        span: Span,
    ) -> Statement {
        if !self.context.options.compact {
            let base =
                place.base.map(|base| Expression::variable(base, span).through(Operation::PhpText));
            let tabs = Expression::string("\t".repeat(place.depth), span);
            arguments
                .push(ExpressionKind::Concat(base.into_iter().chain([tabs]).collect()).at(span));
        }
        StatementKind::Call(function, arguments).at(span)
    }

    fn tags_and_content(&mut self, element: Element, place: Place) -> Block {
        let Element { tag, is_void, prelude, attributes, content, span, .. } = element;
        let mut block = prelude;
        block.extend(self.start_tag(&tag, attributes, span));

        let lower = tag.to_ascii_lowercase();
        let language = match lower.as_str() {
            "script" => Language::Script(ScriptState::default()),
            "style" => Language::Style,
            _ => Language::Html,
        };
        let outer = std::mem::replace(&mut self.language, language);
        let has_layout =
            place.layout != Layout::None && !matches!(lower.as_str(), "pre" | "textarea");
        let layout = if has_layout { Layout::Shared } else { Layout::None };
        let has_block = content.block.iter().any(Node::prints);
        let inner =
            Place { layout, depth: place.depth + 1, is_top: false, is_followed: false, ..place };
        block.extend(
            self.block(content.inline, Place { is_followed: has_block && !has_layout, ..inner }),
        );
        if has_layout && has_block {
            self.end_script_line();
            push_text(&mut block, "\n", span);
            block.extend(self.block(content.block, Place { layout: Layout::Lines, ..inner }));
            place.indent(span, &mut block);
        } else {
            block.extend(self.block(content.block, inner));
        }
        self.language = outer;

        if !is_void {
            push_text(&mut block, format!("</{tag}>"), span);
        }
        join_texts(&mut block);
        block
    }
}
