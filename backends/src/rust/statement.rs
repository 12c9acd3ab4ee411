//! The IR's statements in Rust.

use xtc_ir as ir;
use xtc_ir::{ExpressionKind, Operation, StatementKind, VariableId};

use super::operand::Form;
use super::parts::{Stretch, stretches};
use super::shared_paths::repeated_paths;
use super::syntax::{Code, Statement, code};
use super::{Generator, lexical};

impl Generator<'_> {
    pub fn block(&mut self, block: &[ir::Statement]) -> Vec<Statement> {
        let scope = self.names.open();
        let mut body = Vec::new();
        for stretch in stretches(self.program, block) {
            match stretch {
                Stretch::Inline(statements) => self.statements(statements, &mut body),
                Stretch::Part(statements) => body.push(self.part(statements)),
            }
        }
        self.names.close(scope);
        body
    }

    fn part(&mut self, statements: &[ir::Statement]) -> Statement {
        let scope = self.names.open();
        self.needs.out = false;
        let mut body = Vec::new();
        self.statements(statements, &mut body);
        body.push(Statement::Line("Ok(())".into()));
        self.names.close(scope);
        let parameter = if self.needs.out { "|out|" } else { "|_|" };
        Statement::Block(code![self.out(), ".part(", parameter], body, ")?;")
    }

    fn statements(&mut self, statements: &[ir::Statement], into: &mut Vec<Statement>) {
        let mut repeated = repeated_paths(statements);
        for (statement, paths) in statements.iter().zip(&mut repeated) {
            paths.retain(|path| self.can_share(path));
            into.extend(paths.iter().map(|path| self.share(path)));
            self.statement(statement, into);
        }
        for path in repeated.iter().flatten() {
            self.shared_paths.remove(path);
        }
    }

    fn statement(&mut self, statement: &ir::Statement, into: &mut Vec<Statement>) {
        let translated = match &statement.kind {
            StatementKind::Text(text) => self.text(text),
            StatementKind::Print(outputs) => {
                return outputs
                    .iter()
                    .for_each(|output| self.print(output.format, &output.value, into));
            }
            StatementKind::Let(variable, value) => self.declaration(*variable, value),
            StatementKind::Assign(variable, value) => {
                // Only following every path would show whether each assignment is read.
                self.needs.allowed_lints.insert("unused_assignments");
                Statement::Line(code![self.variable(*variable).0, " = ", self.value(value), ";"])
            }
            StatementKind::With { variable, value, body } => {
                into.push(self.declaration(*variable, value));
                return self.statements(body, into);
            }
            StatementKind::If { branches, otherwise } => self.branches(branches, otherwise),
            StatementKind::ForEach(each) => self.for_each(each),
            StatementKind::While(branch) => Statement::Block(
                code!["while ", self.condition(&branch.condition)],
                self.block(&branch.body),
                "",
            ),
            StatementKind::Call(function, arguments) => {
                self.call(*function, arguments, statement.span)
            }
            StatementKind::Comment(ir::Comment::Line(text)) => {
                Statement::Comment(lexical::comment(text))
            }
            StatementKind::Comment(ir::Comment::Block(lines)) => {
                return into
                    .extend(lines.iter().map(|line| Statement::Comment(lexical::comment(line))));
            }
            StatementKind::Engine(_) => return,
            StatementKind::SetMember(_)
            | StatementKind::HostCode { .. }
            | StatementKind::Labeled(..)
            | StatementKind::Break(_)
            | StatementKind::Continue(_)
            | StatementKind::Return(_)
            | StatementKind::Push(..) => {
                Statement::Line(code![self.unsupported(statement.span), ";"])
            }
        };
        into.push(translated);
    }

    fn declaration(&mut self, variable: VariableId, value: &ir::Expression) -> Statement {
        let mutable = self.program.variable(variable).mutable;
        let (value, form) = match &value.kind {
            _ if !mutable && self.is_node(value) => (self.node(value), Form::Node),
            _ if mutable || !self.is_place(value) => (self.value(value), Form::Held),
            ExpressionKind::Variable(_) => (self.place(value).method("copy", []), Form::Place),
            _ => (self.place(value), Form::Place),
        };
        let keyword = if mutable { "let mut " } else { "let " };
        Statement::Line(code![keyword, self.declare(variable, form), " = ", value, ";"])
    }

    fn branches(&mut self, branches: &[ir::Branch], otherwise: &[ir::Statement]) -> Statement {
        let (mut branches, mut otherwise) = match branches {
            [only] if only.body.is_empty() && !otherwise.is_empty() => {
                (vec![(self.test(&only.condition, false), self.block(otherwise))], Vec::new())
            }
            _ => {
                let branch = |branch: &ir::Branch| {
                    (self.condition(&branch.condition), self.block(&branch.body))
                };
                (branches.iter().map(branch).collect(), self.block(otherwise))
            }
        };
        if let [Statement::If(more, last)] = &mut otherwise[..] {
            branches.append(more);
            otherwise = std::mem::take(last);
        }
        if otherwise.is_empty()
            && let Some(last) = branches.pop()
        {
            branches.push(collapsed(last));
        }

        // Comments count for nothing when Clippy compares blocks.
        let bodies = branches.iter().map(|(_, body)| body).chain([&otherwise]);
        let is_code = |statement: &&Statement| !matches!(statement, Statement::Comment(_));
        self.allow_same_branches(
            &bodies.map(|body| body.iter().filter(is_code).collect::<Vec<_>>()).collect::<Vec<_>>(),
        );
        if let ([(_, body)], []) = (&mut branches[..], &otherwise[..])
            && body.is_empty()
        {
            body.push(Statement::Comment(lexical::comment(
                "Only the condition matters: it can fail.",
            )));
        }
        Statement::If(branches, otherwise)
    }

    fn for_each(&mut self, each: &ir::Loop) -> Statement {
        let key = each.key.filter(|key| self.usage.is_read(*key));
        let index = each.index.filter(|index| self.usage.is_read(*index));
        let (mut source, form) = self.loop_source(&each.collection, key.is_some());

        let scope = self.names.open();
        let item = self.declare(each.item, form);
        let mut body = Vec::new();
        if form == Form::Place {
            body.push(Statement::Line(code![
                "let ",
                item.clone(),
                " = typed::inspect!(",
                item.clone(),
                ");"
            ]));
        }
        let mut pattern = item;
        if let Some(key) = key {
            pattern = code!["(", self.declare(key, Form::Held), ", ", pattern, ")"];
        }
        if let Some(index) = index {
            pattern = code!["(", self.declare(index, Form::Int), ", ", pattern, ")"];
            source = Code::call("(0_i64..).zip", [source]);
        }
        body.extend(self.block(&each.body));
        self.names.close(scope);
        Statement::Block(code!["for ", pattern, " in ", source], body, "")
    }

    /// What a loop over `collection` iterates, and the form of its items.
    fn loop_source(&mut self, collection: &ir::Expression, with_keys: bool) -> (Code, Form) {
        if let Some(slots) = self.typed_entries(collection, with_keys) {
            (slots, Form::Place)
        } else if let Some(nodes) = self.node_entries(collection, with_keys) {
            (nodes, Form::Node)
        } else if with_keys {
            let entries = self.runtime("support", "entries");
            (Code::call(entries, [self.reference(collection)]), Form::Held)
        } else {
            (self.items(collection), Form::Held)
        }
    }

    /// The items of `collection`, as a `List`.
    fn items(&mut self, collection: &ir::Expression) -> Code {
        use Operation::{JsItems, JsKeys, PhpRange, PhpRangeBelow, PhpValues};
        match &collection.kind {
            ExpressionKind::Apply(
                operation @ (JsItems | JsKeys | PhpRange | PhpRangeBelow | PhpValues),
                operands,
            ) => self.applied(*operation, operands, collection.span),
            _ => self.applied(PhpValues, std::slice::from_ref(collection), collection.span),
        }
    }
}

/// Turns `if a { if b { … } }` into `if a && b { … }`.
fn collapsed((condition, mut body): (Code, Vec<Statement>)) -> (Code, Vec<Statement>) {
    if let [Statement::If(inner, otherwise)] = &mut body[..]
        && otherwise.is_empty()
        && inner.len() == 1
        && let Some((second, body)) = inner.pop()
    {
        let operands = [condition, second].into_iter().flat_map(|part| part.operands_of("&&"));
        return (Code::chain("&&", operands.collect()), body);
    }
    (condition, body)
}
