//! Statements in Velocity.

use super::Generator;
use super::term::is_simple;
use super::text::{self, Edge};
use crate::jvm::plan::{Macro, Node, Term};

/// Velocity has no `while`, and 1.7 builds each range in full. Three of these inside one another
/// stand in for a range with no end.
const PASSES: &str = "[1..1000]";

impl Generator {
    /// Writes `nodes`, which have `edge` on either side of them.
    pub fn nodes(&mut self, nodes: &[Node], edge: Edge) {
        for node in nodes {
            self.temporaries = 0;
            match node {
                Node::Text(parts) => self.out.text(&text::spelled(parts, edge)),
                Node::Print(text) => self.print(text),
                Node::Set(name, value) => self.assign(name, value),
                Node::If(branches, otherwise) => self.conditional(branches, otherwise),
                Node::Each { list, item, index, body } => {
                    let list = self.last_value(list);
                    self.out.open(&format!("#foreach(${item} in {list})"));
                    index.iter().for_each(|index| self.set(index, "$foreach.index"));
                    self.nodes(body, edge);
                    self.out.close("#{end}");
                }
                Node::While { condition, scratch, body } => self.repeat(condition, scratch, body),
                Node::Call(name, arguments) => {
                    let arguments = self.atoms(arguments);
                    self.set("xtc_arguments", &format!("[{arguments}]"));
                    self.out.statement(&format!("#{name}{}()", self.macro_suffix));
                }
                Node::Comment(text) => self.out.comment(text),
            }
        }
    }

    fn block(&mut self, nodes: &[Node]) {
        self.nodes(nodes, Edge::Generated);
    }

    fn conditional(&mut self, branches: &[(Term, Vec<Node>)], otherwise: &[Node]) {
        let mut open = 0;
        for (condition, body) in branches {
            if open > 0 && is_simple(condition) {
                let condition = self.last_value(condition);
                self.out.between(&format!("#elseif({condition})"));
            } else {
                if open > 0 {
                    self.out.between("#{else}");
                }
                let condition = self.last_value(condition);
                self.out.open(&format!("#if({condition})"));
                open += 1;
            }
            self.block(body);
        }
        if !otherwise.is_empty() {
            self.out.between("#{else}");
            self.block(otherwise);
        }
        (0..open).for_each(|_| self.out.close("#{end}"));
    }

    fn repeat(&mut self, condition: &Term, scope: &str, body: &[Node]) {
        let head = format!("#foreach($xtc_0 in {PASSES})");
        self.out.open(&format!("{head}#set(${scope} = $foreach){head}{head}"));
        let condition = self.last_operand(condition);
        self.out.statement(&format!("#if(!{condition})#break(${scope})#{{end}}"));
        self.block(body);
        self.out.close("#{end}#{end}#{end}");
    }

    /// Variables are global, so a macro that may call itself puts back those that it sets.
    pub fn definition(&mut self, Macro { name, parameters, locals, body }: &Macro) -> String {
        self.out.open(&format!("#macro({name}{})", self.macro_suffix));
        let saved: Vec<_> = locals.iter().map(String::as_str).chain(["xtc_saved"]).collect();
        self.set("xtc_saved", &format!("[${}]", saved.join(", $")));
        for (index, parameter) in parameters.iter().enumerate() {
            self.set_nullable(parameter, &format!("$xtc_arguments[{index}]"));
        }
        self.block(body);
        for (index, local) in saved.iter().enumerate() {
            self.set(local, &format!("$xtc_saved[{index}]"));
        }
        self.out.close("#{end}");
        self.out.take()
    }
}
