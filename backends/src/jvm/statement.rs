//! Plans the IR's statements.

use xtc_ir::{Comment, EnginePart, Loop, Operation, Statement, StatementKind, Type};

use super::expression::Need;
use super::plan::{Node, Term, Text};
use super::{Planner, captures};

fn push_text(nodes: &mut Vec<Node>, text: &str, is_live: bool) {
    let part = || Text { text: text.to_owned(), is_live };
    let Some(Node::Text(parts)) = nodes.last_mut() else {
        return nodes.push(Node::Text(vec![part()]));
    };
    match parts.last_mut() {
        Some(last) if last.is_live == is_live => last.text.push_str(text),
        _ => parts.push(part()),
    }
}

impl Planner<'_> {
    pub fn block(&mut self, block: &[Statement]) -> Vec<Node> {
        let scope = self.names.open();
        let mut nodes = Vec::new();
        block.iter().for_each(|statement| self.statement(statement, &mut nodes));
        self.names.close(scope);
        nodes
    }

    fn statement(&mut self, statement: &Statement, into: &mut Vec<Node>) {
        let node = match &statement.kind {
            StatementKind::Text(text) => return push_text(into, text, false),
            StatementKind::Engine(EnginePart::Text(text)) => return push_text(into, text, true),
            StatementKind::Engine(EnginePart::Variable(name, _)) if !self.engine.can_name(name) => {
                return;
            }
            StatementKind::Engine(EnginePart::Variable(name, value)) => Node::Set(
                name.clone(),
                Term::Helper("xtc_or_empty".to_owned(), vec![self.term(value, Need::Loose)]),
            ),
            StatementKind::Print(outputs) => {
                let texts =
                    outputs.iter().map(|output| self.term(&output.to_expression(), Need::Exact));
                return into.extend(texts.map(Node::Print));
            }
            StatementKind::Let(variable, value) | StatementKind::With { variable, value, .. } => {
                let value = self.term(value, Need::Exact);
                into.push(Node::Set(self.declare(*variable), value));
                return statement
                    .each_block(|body| body.iter().for_each(|inner| self.statement(inner, into)));
            }
            StatementKind::Assign(variable, value) => {
                Node::Set(self.names.of(*variable).to_owned(), self.term(value, Need::Exact))
            }
            StatementKind::If { branches, otherwise } => {
                let branches = branches.iter().map(|branch| {
                    (self.term(&branch.condition, Need::Exact), self.block(&branch.body))
                });
                Node::If(branches.collect(), self.block(otherwise))
            }
            StatementKind::ForEach(each) => self.for_each(each, into),
            StatementKind::While(branch) => Node::While {
                condition: self.term(&branch.condition, Need::Exact),
                scratch: self.fresh("loop"),
                body: self.block(&branch.body),
            },
            StatementKind::Call(function, arguments) => {
                let mut passed: Vec<_> = captures(self.program, function.0)
                    .map(|captured| Term::Local(self.names.of(captured).to_owned()))
                    .collect();
                passed.extend(self.terms(arguments, Need::Exact));
                Node::Call(self.macro_names[function.0].clone(), passed)
            }
            StatementKind::Comment(Comment::Line(text)) => Node::Comment(text.clone()),
            StatementKind::Comment(Comment::Block(lines)) => Node::Comment(lines.join("\n")),
            StatementKind::SetMember(_) | StatementKind::HostCode { .. } => {
                return drop(self.refuse_host(statement.span));
            }
            StatementKind::Labeled(..)
            | StatementKind::Break(_)
            | StatementKind::Continue(_)
            | StatementKind::Return(_)
            | StatementKind::Push(..) => {
                return drop(self.refuse(
                    "a jump",
                    "it works on the other targets",
                    statement.span,
                ));
            }
        };
        into.push(node);
    }

    fn for_each(&mut self, each: &Loop, before: &mut Vec<Node>) -> Node {
        let scope = self.names.open();
        let mut list = self.term(&each.collection, Need::Loose);
        let mut keys = None;
        if each.key.is_some() {
            let (collection, names) = (self.fresh("collection"), self.fresh("keys"));
            before.push(Node::Set(
                collection.clone(),
                std::mem::replace(&mut list, Term::Local(collection.clone())),
            ));
            before.push(Node::Set(
                names.clone(),
                Term::Helper("xtc_php_keys".to_owned(), vec![Term::Local(collection)]),
            ));
            keys = Some(names);
        }
        if !each.collection.ty.is(Type::LIST) {
            list = self.helper(Operation::PhpValues, vec![list], each.collection.span);
        }

        let wanted = &self.program.variable(each.item).name;
        let item = if self.engine.can_name(wanted) {
            self.names.declare(each.item)
        } else {
            self.declare(each.item)
        };
        let mut index = each.index.map(|index| self.declare(index));
        let mut body = Vec::new();
        if let Some((key, keys)) = each.key.zip(keys) {
            let index = index.get_or_insert_with(|| self.fresh("index")).clone();
            body.push(Node::Set(self.declare(key), Term::Item(keys, index)));
        }
        body.extend(self.block(&each.body));
        self.names.close(scope);
        Node::Each { list, item, index, body }
    }
}
