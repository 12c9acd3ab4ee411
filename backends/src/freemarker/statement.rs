//! Statements in FreeMarker.

use super::{Generator, text};
use crate::jvm::plan::{Macro, Node, Term};

/// Stands in for a range with no end, which is empty under FreeMarker's oldest settings.
const ENDLESS: &str = "1..2147483646";

impl Generator {
    pub fn nodes(&mut self, nodes: &[Node]) {
        nodes.iter().for_each(|node| self.node(node));
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::Text(parts) => text::write(parts, &mut self.out),
            Node::Print(text) => {
                let text = self.term(text);
                self.out.inline(&format!("${{{text}}}"));
            }
            Node::Set(name, value) => {
                let value = self.term(value);
                self.set(name, &value);
            }
            Node::If(branches, otherwise) => self.conditional(branches, otherwise),
            Node::Each { list, item, index, body } => {
                let list = self.term(list);
                self.out.open(&format!("<#list {list} as {item}>"));
                index.iter().for_each(|index| self.set(index, &format!("{item}?index")));
                self.nodes(body);
                self.out.close("</#list>");
            }
            Node::While { condition, scratch, body } => {
                let condition = self.operand(condition);
                self.out.open(&format!("<#list {ENDLESS} as {scratch}>"));
                self.out.statement(&format!("<#if !{condition}><#break></#if>"));
                self.nodes(body);
                self.out.close("</#list>");
            }
            Node::Call(name, arguments) => {
                let arguments: Vec<_> =
                    arguments.iter().map(|argument| self.operand(argument)).collect();
                self.out.statement(&format!("<@{name} {} />", arguments.join(", ")));
            }
            Node::Comment(text) => self.out.comment(text),
        }
    }

    fn set(&mut self, name: &str, value: &str) {
        self.out.statement(&format!("<#{} {name} = {value}>", self.assignment));
    }

    fn conditional(&mut self, branches: &[(Term, Vec<Node>)], otherwise: &[Node]) {
        for (index, (condition, body)) in branches.iter().enumerate() {
            let condition = self.term(condition);
            match index {
                0 => self.out.open(&format!("<#if {condition}>")),
                _ => self.out.between(&format!("<#elseif {condition}>")),
            }
            self.nodes(body);
        }
        if !otherwise.is_empty() {
            self.out.between("<#else>");
            self.nodes(otherwise);
        }
        self.out.close("</#if>");
    }

    pub fn definition(&mut self, Macro { name, parameters, body, .. }: &Macro) -> String {
        self.out.open(&format!("<#macro {name} {}>", parameters.join(" ")));
        self.nodes(body);
        self.out.close("</#macro>");
        self.out.take()
    }
}
