//! The IR's statements in PHP.

use xtc_ir::passes::free_variables;
use xtc_ir::{
    Branch, Comment, Expression, ExpressionKind, FunctionKind, Label, Loop, Operation, Statement,
    StatementKind, Type, VariableId, visit_statements,
};

use super::code::Code;
use super::function::uses_clause;
use super::layout::Line;
use super::output::Sink;
use super::{Form, Generator, lexical};

impl Generator<'_> {
    pub fn statement(&mut self, statement: &Statement, sink: Sink) {
        match &statement.kind {
            StatementKind::Text(_) | StatementKind::Print(_) => self.print(statement, sink),
            StatementKind::Let(variable, Expression { kind: ExpressionKind::Function(id), .. })
                if self.program.functions[id.0].kind == FunctionKind::Lambda =>
            {
                let name = self.names.declare(*variable);
                self.closure(&name, &self.program.functions[id.0], Sink::Echo);
            }
            StatementKind::Let(variable, value) => {
                let value = self.expression(value);
                let name = self.names.declare(*variable);
                self.code(format!("${name} = {value};"));
            }
            StatementKind::Assign(variable, value) => {
                let value = self.expression(value);
                self.code(format!("${} = {value};", self.names.of(*variable)));
            }
            StatementKind::With { variable, value, body } => {
                self.with(*variable, value, body, sink)
            }
            StatementKind::If { branches, otherwise } => {
                self.conditional(branches, otherwise, sink)
            }
            StatementKind::ForEach(_) | StatementKind::While(_) => {
                self.breakable(None, std::slice::from_ref(statement), sink)
            }
            StatementKind::Labeled(label, body) => self.breakable(Some(*label), body, sink),
            StatementKind::Break(label) => self.jump("break", *label),
            StatementKind::Continue(label) => self.jump("continue", *label),
            StatementKind::Return(value) => {
                let value = self.expression(value);
                self.code(format!("return {value};"));
            }
            StatementKind::Push(list, item) => {
                let item = self.expression(item);
                self.code(format!("${}[] = {item};", self.names.of(*list)));
            }
            StatementKind::Call(function, arguments) => {
                let captures = self.program.functions[function.0].captures.iter();
                let mut passed: Vec<_> =
                    captures.map(|variable| self.variable(*variable)).collect();
                passed.extend(self.expressions(arguments));
                let call = Code::call(&format!("${}", self.function_names[function.0]), passed);
                self.code(match sink {
                    Sink::Buffer => format!("${} .= {call};", self.out),
                    Sink::Inline | Sink::Echo => format!("{call};"),
                });
            }
            StatementKind::SetMember(operands) => {
                let place = self.property(&operands[0], "->", &operands[1]);
                let value = self.expression(&operands[2]);
                self.code(format!("{place} = {value};"));
            }
            StatementKind::Comment(Comment::Line(text)) => {
                self.code(lexical::defused(format!("// {text}").trim_end()));
            }
            StatementKind::Comment(Comment::Block(lines)) => {
                self.code("/*".to_owned());
                lines.iter().for_each(|line| self.code(lexical::defused(&format!(" *{line}"))));
                self.code(" */".to_owned());
            }
            StatementKind::Engine(_) => {}
            StatementKind::HostCode { code, body } => {
                self.code(code.clone());
                if let Some(body) = body {
                    self.braced("{".to_owned(), body, sink);
                }
            }
        }
    }

    /// A loop, or any other block as a loop that runs once, so that `break` can leave it.
    fn breakable(&mut self, label: Option<Label>, body: &[Statement], sink: Sink) {
        self.breakable.push(label);
        match body {
            [Statement { kind: StatementKind::ForEach(each), .. }] => self.for_each(each, sink),
            [Statement { kind: StatementKind::While(Branch { condition, body }), .. }] => {
                let head = format!("while ({}) {{", self.condition(condition));
                self.braced(head, body, sink);
            }
            _ => {
                self.lines.push(Line::Open("do {".to_owned()));
                self.body(body, sink);
                self.lines.push(Line::Close("} while (false);".to_owned()));
            }
        }
        self.breakable.pop();
    }

    fn jump(&mut self, keyword: &str, label: Label) {
        match self.breakable.iter().rev().position(|own| *own == Some(label)) {
            Some(outer @ 1..) => self.code(format!("{keyword} {};", outer + 1)),
            _ => self.code(format!("{keyword};")),
        }
    }

    pub fn code(&mut self, code: String) {
        self.lines.push(Line::Code(code));
    }

    fn body(&mut self, body: &[Statement], outer: Sink) {
        self.block(body, self.sink_for_body(body, outer));
    }

    fn braced(&mut self, head: String, body: &[Statement], sink: Sink) {
        self.lines.push(Line::Open(head));
        self.body(body, sink);
        self.lines.push(Line::Close("}".to_owned()));
    }

    fn conditional(&mut self, branches: &[Branch], otherwise: &[Statement], sink: Sink) {
        for (index, branch) in branches.iter().enumerate() {
            self.open_branch(index, &branch.condition);
            self.body(&branch.body, sink);
        }
        if !otherwise.is_empty() {
            self.lines.push(Line::Between("} else {".to_owned()));
            self.body(otherwise, sink);
        }
        self.lines.push(Line::Close("}".to_owned()));
    }

    /// Starts the branch of an `if` that has this place among them.
    pub fn open_branch(&mut self, index: usize, condition: &Expression) {
        let condition = self.condition(condition);
        self.lines.push(match index {
            0 => Line::Open(format!("if ({condition}) {{")),
            _ => Line::Between(format!("}} elseif ({condition}) {{")),
        });
    }

    /// `collection`, or in the function form, something that `foreach` takes in its place.
    pub fn iterable(&mut self, collection: &Expression) -> Code {
        let code = self.expression(collection);
        if self.form == Form::Function && !collection.ty.is(Type::COLLECTION) {
            return self.helper("xtc_php_iterable", [code]);
        }
        code
    }

    fn for_each(&mut self, each: &Loop, sink: Sink) {
        let collection = self.iterable(&each.collection);
        let scope = self.names.open();
        // A list's keys count its items, and so can serve as the index.
        let (key, counter) = match (each.key, each.index) {
            (None, index) if each.collection.ty.is(Type::LIST) => (index, None),
            both => both,
        };
        let key = key.map(|key| format!("${} => ", self.names.declare(key))).unwrap_or_default();
        let item = self.names.declare(each.item);
        let counter = counter.map(|counter| self.names.declare(counter));
        if let Some(counter) = &counter {
            self.code(format!("${counter} = 0;"));
        }
        self.lines.push(Line::Open(format!("foreach ({collection} as {key}${item}) {{")));
        self.sometimes(|generator| {
            if sink == Sink::Buffer {
                generator.share_prints_of(each.item, &each.body);
            }
            generator.body(&each.body, sink);
        });
        if let Some(counter) = &counter {
            self.code(format!("${counter}++;"));
        }
        self.lines.push(Line::Close("}".to_owned()));
        self.names.close(scope);
    }

    /// PHP's variables have no block scope, so the block becomes a closure that is called at once.
    fn with(&mut self, variable: VariableId, value: &Expression, body: &[Statement], sink: Sink) {
        let value = self.expression(value);
        let free = free_variables(self.program, body).into_iter().filter(|free| *free != variable);
        let mut copied: Vec<_> = free.map(|free| self.names.of(free).to_owned()).collect();
        copied.extend(self.functions_in(body));
        let mut shared = Vec::new();
        visit_statements(body, &mut |statement| match &statement.kind {
            StatementKind::Assign(assigned, _) => shared.push(self.names.of(*assigned).to_owned()),
            StatementKind::HostCode { code, .. } => {
                shared.extend(lexical::variables_in(code).map(str::to_owned))
            }
            _ => {}
        });
        if sink == Sink::Buffer {
            shared.push(self.out.clone());
        }

        let scope = self.names.open();
        let parameter = self.names.declare_parameter(variable, &copied);
        shared.retain(|name| *name != parameter);
        let uses = uses_clause(&copied, &shared);
        self.lines.push(Line::Open(format!("call_user_func(function (${parameter}){uses} {{")));
        self.block(body, self.sink_for_closure(body, sink));
        self.lines.push(Line::Close(format!("}}, {value});")));
        self.names.close(scope);
    }

    /// A boolean, where PHP itself tests for truth.
    pub fn condition(&mut self, condition: &Expression) -> Code {
        match condition.operands_of(Operation::PhpTruthy) {
            Some([value]) => self.expression(value),
            _ => self.expression(condition),
        }
    }
}
