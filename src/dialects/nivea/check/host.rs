//! Code in the target's own language, under `EnableEmbeddedExpr True`.

use xtc_ir::typed::{Shape, Term, TermKind};
use xtc_ir::{Language, Requirement, Span};

use super::{Checked, Checker};
use crate::dialects::nivea::ast::{HostLine, Node, NodeKind};
use crate::dialects::syntax::Name;

/// The names in `code`, if it is one name or a dotted path.
fn path(code: &str) -> Option<Vec<String>> {
    let is_name = |name: &str| {
        name.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let is_literal = matches!(code, "true" | "false" | "null");
    code.split('.').map(|name| (is_name(name) && !is_literal).then(|| name.to_owned())).collect()
}

impl Checker {
    fn needs_host_language(&mut self, span: Span) {
        let languages = &[Language::JavaScript, Language::Php, Language::Rust];
        self.module.requirements.push(Requirement { construct: "embedded code", languages, span });
    }

    /// What `${code}` prints, as a string or a list of them.
    pub(super) fn host_expression(&mut self, Name { text, span }: &Name) -> Checked {
        let names = path(text);
        let node =
            Node { node: NodeKind::Word { text: text.clone(), is_literal: false }, span: *span };
        let known =
            names.as_ref().and_then(|_| self.attempt(|checker| checker.node(&node, None)).ok());
        let value = known.unwrap_or_else(|| {
            self.needs_host_language(*span);
            names
                .map_or(TermKind::HostCode(text.clone()), TermKind::HostPath)
                .typed(Shape::Json, *span)
        });
        match &value.shape {
            Shape::Json => Ok(value.converted(Shape::lines())),
            Shape::List(item) if **item == Shape::Json => Ok(value.converted(Shape::lines())),
            _ => self.string_or_strings(value),
        }
    }

    pub(super) fn host_block(&mut self, lines: &[HostLine], margin: usize) -> Vec<Term> {
        let terms = lines.iter().flat_map(|line| match line {
            HostLine::Yield(text) => self.text(text, margin),
            HostLine::Code(code) => {
                self.needs_host_language(code.span);
                vec![TermKind::HostLine(code.text.clone()).typed(Shape::Unit, code.span)]
            }
        });
        terms.collect()
    }
}
