//! Lowers Crox's statements to the IR.

use std::collections::HashMap;

use xtc_ir::{
    Block, Branch, Comment, Expression, FileId, Language, Literal, Loop, Operation, Program,
    Requirement, Span, Statement, StatementKind, VariableId,
};

use super::scope::{self, Names, ROOT};
use super::{ast, include};
use crate::context::Context;
use crate::dialects::syntax::Name;

pub(crate) fn lower(file: FileId, context: &mut Context<'_>) -> Program {
    let template = include::expanded(file, context);
    let names = scope::analyse(&template);
    let variables = HashMap::from([(ROOT, VariableId::DATA)]);
    let mut lowering = Lowering { context, program: Program::default(), names: &names, variables };

    let start = Span::new(file, 0..0);
    let mut body = Block::new();
    for &name in &names.hoisted {
        let first = if name == ROOT {
            Expression::variable(VariableId::DATA, start)
        } else {
            Literal::Missing.at(start)
        };
        body.push(StatementKind::Let(lowering.declare(name), first).at(start));
    }
    body.extend(lowering.block(&template));
    Program { body, ..lowering.program }
}

pub(super) struct Lowering<'t, 'c> {
    pub context: &'t mut Context<'c>,
    program: Program,
    pub names: &'t Names<'t>,
    /// The latest variable of each name. The scope analysis has made sure that it is in scope
    /// wherever the name is read.
    pub variables: HashMap<&'t str, VariableId>,
}

impl<'t> Lowering<'t, '_> {
    pub fn needs_javascript(&mut self, construct: &'static str, span: Span) {
        self.program.requirements.push(Requirement {
            construct,
            languages: &[Language::JavaScript],
            span,
        });
    }

    fn block(&mut self, statements: &'t [ast::Statement]) -> Block {
        let mut block = Block::with_capacity(statements.len());
        statements.iter().for_each(|statement| self.statement(statement, &mut block));
        block
    }

    fn statement(&mut self, statement: &'t ast::Statement, into: &mut Block) {
        let span = statement.span;
        let kind = match &statement.node {
            ast::StatementKind::Include { .. } => return,
            ast::StatementKind::Text { text } => StatementKind::Text(text.clone()),
            ast::StatementKind::Comment { text } => {
                StatementKind::Comment(match text.contains('\n') {
                    true => Comment::Block(
                        text.lines().map(|line| format!(" {}", line.trim())).collect(),
                    ),
                    false => Comment::Line(text.clone()),
                })
            }
            ast::StatementKind::Script { code } => {
                self.needs_javascript("a script", span);
                // The code after it must not be read as more of its last statement.
                let end = if code.ends_with(';') { "" } else { "\n;" };
                StatementKind::HostCode { code: format!("{code}{end}"), body: None }
            }
            ast::StatementKind::Print { value, escaped } => {
                let format = if *escaped { Operation::JsHtml } else { Operation::JsText };
                Statement::print(format, self.expression(value)).kind
            }
            ast::StatementKind::Set { place, value } => match (&place.node, self.expression(value))
            {
                (ast::ExpressionKind::Name { name }, value) => self.set(name, value),
                (ast::ExpressionKind::Member { object, key }, value) => {
                    self.needs_javascript("an assignment to a member", place.span);
                    StatementKind::SetMember(Box::new([
                        self.expression(object),
                        self.expression(key),
                        value,
                    ]))
                }
                _ => return,
            },
            ast::StatementKind::If { condition, body, otherwise } => StatementKind::If {
                branches: vec![Branch {
                    condition: self.condition(condition),
                    body: self.block(body),
                }],
                otherwise: self.block(otherwise),
            },
            ast::StatementKind::Each(each) => match &each.key {
                Some(index) if self.is_shared(&index.text) => self.counting_loop(each, index, into),
                _ => self.each(each),
            },
            ast::StatementKind::Forin(each) => self.forin(each, into),
        };
        into.push(kind.at(span));
    }

    fn is_shared(&self, name: &str) -> bool {
        self.names.shared.contains(name)
    }

    fn declare(&mut self, name: &'t str) -> VariableId {
        let is_mutable = self.is_shared(name);
        let variable = if is_mutable {
            self.program.declare_mutable(name)
        } else {
            self.program.declare(name)
        };
        self.variables.insert(name, variable);
        variable
    }

    fn set(&mut self, name: &'t str, value: Expression) -> StatementKind {
        match self.variables.get(name) {
            Some(&variable) if self.is_shared(name) => StatementKind::Assign(variable, value),
            _ => StatementKind::Let(self.declare(name), value),
        }
    }

    /// A variable for a loop to set, and for a shared name, the assignment that passes it on.
    fn loop_variable(&mut self, name: &'t Name, body: &mut Block) -> VariableId {
        if !self.is_shared(&name.text) {
            return self.declare(&name.text);
        }
        let variable = self.program.declare("item");
        body.push(self.set(&name.text, Expression::variable(variable, name.span)).at(name.span));
        variable
    }

    /// Evaluates `value` once, and gives an expression that reads it.
    fn held(&mut self, name: &str, value: Expression, into: &mut Block) -> Expression {
        let (variable, span) = (self.program.declare(name), value.span);
        into.push(StatementKind::Let(variable, value).at(span));
        Expression::variable(variable, span)
    }

    fn each(&mut self, each: &'t ast::Loop) -> StatementKind {
        let collection = self.expression(&each.collection).through(Operation::JsItems);
        let mut body = Block::new();
        let index = each.key.as_ref().map(|index| self.declare(&index.text));
        let item = self.loop_variable(&each.value, &mut body);
        body.extend(self.block(&each.body));
        StatementKind::ForEach(Box::new(Loop { collection, key: None, item, index, body }))
    }

    /// `for (i = 0; i < items.length; i++)` to the letter, for an index that other code can see.
    fn counting_loop(
        &mut self,
        each: &'t ast::Loop,
        index: &'t Name,
        into: &mut Block,
    ) -> StatementKind {
        let span = index.span;
        let items = self.expression(&each.collection).through(Operation::JsItems);
        let items = self.held("items", items, into);
        into.push(self.set(&index.text, Literal::Int(0).at(span)).at(span));
        let count = self.name(&index.text, span);
        let member = |key| Expression::apply(Operation::JsMember, [items.clone(), key], span);
        let length = member(Expression::string("length", span));
        let condition = Expression::apply(Operation::JsLess, [count.clone(), length], span);

        let mut body = vec![self.set(&each.value.text, member(count.clone())).at(span)];
        body.extend(self.block(&each.body));
        // `++` converts to a number first, as `- -1` does and `+ 1` does not.
        let next =
            Expression::apply(Operation::JsSubtract, [count, Literal::Int(-1).at(span)], span);
        body.push(self.set(&index.text, next).at(span));
        StatementKind::While(Branch { condition, body })
    }

    fn forin(&mut self, each: &'t ast::Loop, into: &mut Block) -> StatementKind {
        let object = self.expression(&each.collection);
        let object = self.held("object", object, into);
        let mut body = Block::new();
        let key = match &each.key {
            Some(key) => self.loop_variable(key, &mut body),
            None => self.program.declare("key"),
        };
        let span = each.value.span;
        let value = Expression::apply(
            Operation::JsMember,
            [object.clone(), Expression::variable(key, span)],
            span,
        );
        body.push(self.set(&each.value.text, value).at(span));
        body.extend(self.block(&each.body));
        let collection = object.through(Operation::JsKeys);
        StatementKind::ForEach(Box::new(Loop {
            collection,
            key: None,
            item: key,
            index: None,
            body,
        }))
    }
}
