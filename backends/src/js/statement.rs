//! The IR's statements in JavaScript.

use xtc_ir as ir;
use xtc_ir::{FileId, Operation, Span, StatementKind, Type, VariableId};

use super::Generator;
use super::syntax::{Declaration, Expression, Statement};

pub(super) fn uninitialized(name: String) -> Statement {
    Statement::Declare(Declaration { mutable: true, name, value: None })
}

pub(super) fn variable(name: String, value: Expression) -> Declaration {
    Declaration { mutable: true, name, value: Some(value) }
}

pub(super) fn assignment(
    place: Expression,
    operator: &'static str,
    value: Expression,
) -> Statement {
    Statement::Expression(place.binary(operator, value))
}

fn label_name(label: ir::Label) -> String {
    format!("label{}", label.0)
}

fn labeled(label: ir::Label, statement: Statement) -> Statement {
    Statement::Labeled(label_name(label), Box::new(statement))
}

impl Generator<'_> {
    /// `span` among the files of the whole module.
    pub fn origin(&self, span: Span) -> Span {
        Span { file: FileId(self.first_file.0 + span.file.0), ..span }
    }

    pub fn located(&mut self, value: &ir::Expression) -> Expression {
        self.expression(value).at(self.origin(value.span))
    }

    pub fn located_condition(&mut self, condition: &ir::Expression) -> Expression {
        self.condition(condition).at(self.origin(condition.span))
    }

    pub fn statement(&mut self, statement: &ir::Statement, into: &mut Vec<Statement>) {
        let translated = match &statement.kind {
            StatementKind::Text(_) | StatementKind::Print(_) => {
                return into.extend(self.block(std::slice::from_ref(statement)));
            }
            StatementKind::Let(variable, value) => self.declaration(*variable, value),
            StatementKind::Assign(variable, value) => {
                assignment(Expression::name(self.names.of(*variable)), "=", self.located(value))
            }
            StatementKind::With { variable, value, body } => {
                let scope = self.names.open();
                let mut block = vec![self.declaration(*variable, value)];
                block.extend(self.block(body));
                self.names.close(scope);
                Statement::Block(block)
            }
            StatementKind::If { branches, otherwise } => self.conditional(branches, otherwise),
            StatementKind::ForEach(each) => return self.for_each(each, into),
            StatementKind::While(branch) => Statement::While(
                self.located_condition(&branch.condition),
                self.block(&branch.body),
            ),
            StatementKind::Labeled(label, body) => {
                // A loop may come with declarations, which stay outside its label.
                let is_loop = matches!(&body[..], [only] if only.is_loop());
                let mut statements = self.block(body);
                let repeat = statements.pop_if(|_| is_loop);
                match (repeat, statements.is_empty()) {
                    (Some(repeat), true) => labeled(*label, repeat),
                    (Some(repeat), false) => {
                        Statement::Block([statements, vec![labeled(*label, repeat)]].concat())
                    }
                    (None, _) => labeled(*label, Statement::Block(statements)),
                }
            }
            StatementKind::Break(label) => Statement::Break(Some(label_name(*label))),
            StatementKind::Continue(label) => Statement::Continue(Some(label_name(*label))),
            StatementKind::Return(value) => {
                return into.push(Statement::Return(self.located(value)));
            }
            StatementKind::Push(list, item) => Statement::Expression(
                Expression::name(self.names.of(*list))
                    .member("push")
                    .call(vec![self.expression(item)]),
            ),
            StatementKind::Call(function, arguments) => {
                let captures = self.program.functions[function.0].captures.iter();
                let mut passed: Vec<_> = captures
                    .filter(|variable| **variable != VariableId::DATA)
                    .map(|variable| Expression::name(self.names.of(*variable)))
                    .collect();
                passed.extend(self.expressions(arguments));
                self.append(Expression::name(&self.function_names[function.0]).call(passed))
            }
            StatementKind::SetMember(operands) => {
                let [object, key, value] = &**operands;
                let place = self.existing(object).index(self.expression(key));
                assignment(place, "=", self.expression(value))
            }
            StatementKind::Comment(ir::Comment::Line(text)) => Statement::Comment(text.clone()),
            StatementKind::Comment(ir::Comment::Block(lines)) => {
                Statement::Comment(lines.join("\n"))
            }
            StatementKind::Engine(_) => return,
            StatementKind::HostCode { code, body } => {
                into.push(Statement::Verbatim(code.clone()).at(self.origin(statement.span)));
                return into.extend(body.as_ref().map(|body| Statement::Block(self.block(body))));
            }
        };
        into.push(translated.at(self.origin(statement.span)));
    }

    fn declaration(&mut self, variable: VariableId, value: &ir::Expression) -> Statement {
        let mutable = self.program.variable(variable).mutable;
        if mutable && value.as_literal() == Some(&ir::Literal::Missing) {
            return uninitialized(self.names.declare(variable));
        }
        let value = self.located(value);
        if !mutable && !self.is_read[variable.index()] {
            return Statement::Expression(value);
        }
        Statement::Declare(Declaration {
            mutable,
            name: self.names.declare(variable),
            value: Some(value),
        })
    }

    fn conditional(&mut self, branches: &[ir::Branch], otherwise: &[ir::Statement]) -> Statement {
        if let [only] = branches
            && only.body.is_empty()
        {
            let opposite = self.condition(&only.condition.clone().through(Operation::Not));
            return Statement::If(vec![(opposite, self.block(otherwise))], Vec::new());
        }
        let branches = branches
            .iter()
            .map(|branch| (self.located_condition(&branch.condition), self.block(&branch.body)));
        Statement::If(branches.collect(), self.block(otherwise))
    }

    fn for_each(&mut self, each: &ir::Loop, into: &mut Vec<Statement>) {
        let is_list = each.collection.ty.is(Type::LIST);
        let mut values = self.located(&each.collection);
        let mut keys = None;
        if !is_list {
            if each.key.is_some() {
                values = self.held_in("collection", values, into);
                let names = self.helper("phpKeys", vec![values.clone()]);
                keys = Some(self.held_in("keys", names, into));
            }
            values = self.helper("phpValues", vec![values]);
        }
        let reads_item = self.is_read[each.item.index()];
        if reads_item && each.key.is_none() && each.index.is_none() {
            let scope = self.names.open();
            into.push(Statement::ForOf(
                self.names.declare(each.item),
                values,
                self.scope_of(Some(each.item), &each.body),
            ));
            return self.names.close(scope);
        }

        let values = self.held_in("items", values, into);
        let scope = self.names.open();
        let (counter, key) = match (each.index, each.key) {
            (Some(index), key) => (self.names.declare(index), key),
            (None, Some(key)) if is_list => (self.names.declare(key), None),
            (None, key) => (self.names.fresh("index"), key),
        };
        let count = Expression::name(&counter);
        let mut body = Vec::new();
        if let Some(key) = key {
            let value = match keys {
                Some(keys) => keys.clone().choose(keys.index(count.clone()), count.clone()),
                None => count.clone(),
            };
            body.push(Statement::constant(self.names.declare(key), value));
        }
        if reads_item {
            body.push(Statement::constant(
                self.names.declare(each.item),
                values.clone().index(count.clone()),
            ));
        }
        body.extend(self.scope_of(Some(each.item), &each.body));
        self.names.close(scope);
        into.push(Statement::For(
            variable(counter, Expression::Number(0.0)),
            count.clone().binary("<", values.member("length")),
            Expression::Postfix(Box::new(count), "++"),
            body,
        ));
    }

    /// Declares a constant for `value`, to the end of the block, and gives its name.
    fn held_in(
        &mut self,
        wanted: &str,
        value: Expression,
        into: &mut Vec<Statement>,
    ) -> Expression {
        let name = self.names.fresh_apart_from_host_code(wanted);
        into.push(Statement::constant(name.clone(), value));
        Expression::Name(name)
    }
}
