//! Elements, hooks and attributes.

use super::{Line, Pair, Parser, Rule, parts};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast::{
    Attribute, AttributeValue, Content, Element, NodeKind, Placement, Selector,
};
use crate::dialects::syntax::Spanned;

pub(super) fn selector(pair: Pair<'_>) -> Selector {
    let mut selector =
        Selector { tag: String::new(), classes: Vec::new(), pseudo_classes: Vec::new() };
    for part in parts(pair) {
        match part.as_rule() {
            Rule::class => selector.classes.push(part.as_str()[1..].to_owned()),
            Rule::pseudo_class => selector.pseudo_classes.push(part.as_str()[1..].to_owned()),
            _ => selector.tag = part.as_str().to_owned(),
        }
    }
    selector
}

impl Parser<'_, '_> {
    pub(super) fn element(&mut self, pair: Pair<'_>) -> Option<Line> {
        let span = self.span(&pair);
        let mut parts = parts(pair);
        let head = parts.next()?;
        let mut element = Element {
            selector: selector(head),
            id: None,
            attributes: Vec::new(),
            content: Content::default(),
        };
        let mut controls = Vec::new();
        for part in parts {
            match part.as_rule() {
                Rule::id => element.id = Some(self.name(&part.into_inner().next()?)),
                Rule::attribute | Rule::literal_attributes => {
                    self.attributes(part, &mut element.attributes)
                }
                _ => controls.extend(self.content(part, &mut element.content)),
            }
        }
        let node = Spanned { node: NodeKind::Element(Box::new(element)), span };
        self.under_controls(node, controls)
    }

    pub(super) fn hook(&mut self, pair: Pair<'_>) -> Option<NodeKind> {
        let mut parts = parts(pair);
        let name = self.name(&parts.next()?);
        let placement = match parts.next_if(|part| part.as_rule() == Rule::placement) {
            Some(word) => self.placement(&word)?,
            None => Placement::Replace,
        };
        let mut content = Content::default();
        for part in parts {
            if let Some(control) = self.content(part, &mut content) {
                let problem = Problem::error(
                    self.span(&control),
                    "only an element can have an instruction after it",
                );
                self.context.report(problem.hint("put the instruction in the hook's block"));
            }
        }
        Some(NodeKind::Hook { name, placement, content })
    }

    fn placement(&mut self, word: &Pair<'_>) -> Option<Placement> {
        let span = self.span(word);
        match word.as_str() {
            "before" => Some(Placement::Before),
            "after" => Some(Placement::After),
            // The specification's own example spells it so.
            "brfore" => {
                self.context.report(
                    Problem::warning(span, "`::brfore` is read as `::before`")
                        .hint("write `::before`"),
                );
                Some(Placement::Before)
            }
            other => self.context.fail(
                Problem::error(span, format!("expected `before` or `after`, found `{other}`"))
                    .suggest(other, ["before", "after"]),
            ),
        }
    }

    /// Adds `part` to `content`, or gives it back if it is an instruction.
    fn content<'i>(&mut self, part: Pair<'i>, content: &mut Content) -> Option<Pair<'i>> {
        match part.as_rule() {
            Rule::block => content.block = self.block(Some(part)),
            Rule::binding => content.value = Some(self.expression(part.into_inner().next()?, 0)),
            Rule::child => {
                let line = self.line(part.into_inner().next()?)?;
                self.add(line, &mut content.inline);
            }
            Rule::text | Rule::inline_text | Rule::html_comment => {
                let mut lines = part.as_str().trim_end().split(['\n', '\r']);
                let is_all_below =
                    lines.next()?.trim_end().chars().count() == 1 && lines.next().is_some();
                let line = self.line(part)?;
                self.add(line, if is_all_below { &mut content.block } else { &mut content.inline });
            }
            _ => return Some(part),
        }
        None
    }

    pub(super) fn attribute_line(&mut self, pair: Pair<'_>) -> NodeKind {
        let mut attributes = Vec::new();
        for part in parts(pair) {
            match part.as_rule() {
                Rule::block => self.refuse_block(Some(part), "an attribute"),
                _ => self.attributes(part, &mut attributes),
            }
        }
        NodeKind::Attributes { attributes }
    }

    fn attributes(&mut self, pair: Pair<'_>, into: &mut Vec<Attribute>) {
        match pair.as_rule() {
            Rule::literal_attributes => {
                into.extend(parts(pair).filter_map(|one| self.attribute(one)))
            }
            _ => into.extend(self.attribute(pair)),
        }
    }

    fn attribute(&mut self, pair: Pair<'_>) -> Option<Attribute> {
        let mut parts = parts(pair);
        let name = self.name(&parts.next()?);
        let value = match parts.next() {
            None => AttributeValue::Bare,
            Some(value) if value.as_rule() == Rule::literal_value => {
                let text = value.as_str();
                let unquoted = ['\'', '"']
                    .iter()
                    .find_map(|&quote| text.strip_prefix(quote)?.strip_suffix(quote));
                AttributeValue::Literal(unquoted.unwrap_or(text).to_owned())
            }
            Some(value) => AttributeValue::Expression(self.term(value, 0)),
        };
        Some(Attribute { name, value })
    }
}
