//! Turns typed terms into the statements and operations that every back end knows.
//!
//! | Type | Is held as |
//! | --- | --- |
//! | `Unit`, a tuple, a list | a list |
//! | a set, a map | a record whose one member is the list of its items or pairs |
//! | a record | a record |
//! | a union | a record of `tag`, the alternative's name, and `value` |
//! | an enum | the literal's name |
//! | an optional | null or the value, which is put in a list if it is an optional itself |
//!
//! Statements cannot stand inside these expressions, so those inside a term move ahead of it.

mod builtin;
mod control;
mod convert;
mod data;
mod pattern;
mod traversal;
mod value;

use std::collections::HashSet;

use super::{LocalId, Module, Term, TermKind};
use crate::{
    Block, Expression, ExpressionKind, Function, FunctionId, FunctionKind, Label, Literal, Loop,
    Operation, Program, Span, Statement, StatementKind, VariableId,
};

/// The program that renders as `module` does. It keeps `module` for the targets with types.
pub fn erase(mut module: Module) -> Program {
    let mut eraser = Eraser {
        module: &module,
        program: Program::default(),
        locals: vec![None; module.locals.len()],
        constants: Vec::new(),
        lines: VariableId::DATA,
        used_labels: HashSet::new(),
        labels: module.labels,
    };
    let body = eraser.module();
    let mut program = eraser.program;
    program.variables.iter_mut().for_each(|variable| variable.is_own = true);
    for function in &program.functions[..module.functions.len()] {
        function
            .parameters
            .iter()
            .for_each(|parameter| program.variables[parameter.index()].is_own = false);
    }
    Program {
        body,
        requirements: std::mem::take(&mut module.requirements),
        typed: Some(module.into()),
        ..program
    }
}

struct Eraser<'m> {
    module: &'m Module,
    program: Program,
    /// What reads each local.
    locals: Vec<Option<Expression>>,
    constants: Vec<VariableId>,
    /// The list of the nearest `Lines`.
    lines: VariableId,
    used_labels: HashSet<Label>,
    labels: u32,
}

/// What becomes of a term's value.
#[derive(Clone, Copy)]
enum Destination {
    Dropped,
    Variable(VariableId),
    Returned,
}

impl Eraser<'_> {
    fn module(&mut self) -> Block {
        let module = self.module;
        let ids: Vec<_> = module
            .functions
            .iter()
            .map(|function| self.open_function(&function.name, FunctionKind::Named))
            .collect();
        let mut body = Block::new();
        for (name, value) in &module.constants {
            let value = self.value(value, &mut body);
            let constant = self.declare(name, value, &mut body);
            self.constants.push(constant);
        }
        for (id, function) in ids.into_iter().zip(&module.functions) {
            self.close_function(id, &function.parameters, &function.body);
        }

        let entry = &module.functions[module.entry];
        let span = entry.span;
        let callee = ExpressionKind::Function(FunctionId(module.entry)).at(span);
        let operands = [callee].into_iter().chain(self.arguments_from_data(entry, &mut body));
        let collection =
            ExpressionKind::Invoke(operands.collect()).at(span).through(Operation::AsList);
        let item = self.program.declare("line");
        let line = ExpressionKind::Concat(vec![
            Expression::variable(item, span),
            Expression::string("\n", span),
        ])
        .at(span);
        body.push(each(collection, item, None, vec![Statement::print(Operation::JsText, line)]));
        body
    }

    fn open_function(&mut self, name: &str, kind: FunctionKind) -> FunctionId {
        self.program.functions.push(Function::new(name, kind));
        FunctionId(self.program.functions.len() - 1)
    }

    fn close_function(&mut self, id: FunctionId, parameters: &[LocalId], result: &Term) {
        let parameters =
            parameters.iter().map(|parameter| self.variable_for(*parameter, result.span)).collect();
        let body = self.block(result, Destination::Returned);
        let function = &mut self.program.functions[id.0];
        (function.parameters, function.body) = (parameters, body);
    }

    /// A new variable that `local` stands for from here on.
    fn variable_for(&mut self, local: LocalId, span: Span) -> VariableId {
        let super::Local { name, mutable, .. } = self.module.local(local);
        let variable =
            if *mutable { self.program.declare_mutable(name) } else { self.program.declare(name) };
        self.locals[local.0] = Some(Expression::variable(variable, span));
        variable
    }

    fn declare(&mut self, name: &str, value: Expression, into: &mut Block) -> VariableId {
        let (variable, span) = (self.program.declare(name), value.span);
        into.push(StatementKind::Let(variable, value).at(span));
        variable
    }

    fn declare_mutable(&mut self, name: &str, value: Expression, into: &mut Block) -> VariableId {
        let variable = self.declare(name, value, into);
        self.program.variables[variable.index()].mutable = true;
        variable
    }

    /// `value` as it is now, in a form that can be read later and more than once.
    fn held(&mut self, value: Expression, into: &mut Block) -> Expression {
        let span = value.span;
        match &value.kind {
            ExpressionKind::Literal(_)
            | ExpressionKind::Function(_)
            | ExpressionKind::Apply(Operation::Number, _) => value,
            ExpressionKind::Variable(variable) if !self.program.variable(*variable).mutable => {
                value
            }
            _ => Expression::variable(self.declare("value", value, into), span),
        }
    }

    /// The values of `terms`. Those before one that needs statements are evaluated ahead of them.
    fn values<'t>(
        &mut self,
        terms: impl IntoIterator<Item = &'t Term>,
        into: &mut Block,
    ) -> Vec<Expression> {
        let mut values: Vec<Expression> = Vec::new();
        let mut settled = 0;
        for term in terms {
            let mut statements = Block::new();
            let value = self.value(term, &mut statements);
            if !statements.is_empty() {
                let earlier: Vec<_> =
                    values.drain(settled..).map(|earlier| self.held(earlier, into)).collect();
                values.extend(earlier);
                settled = values.len();
                into.append(&mut statements);
            }
            values.push(value);
        }
        values
    }

    /// The statements of `term`, up to the first that leaves the block.
    fn block(&mut self, term: &Term, destination: Destination) -> Block {
        let mut block = Block::new();
        self.run(term, destination, &mut block);
        let jumps = |statement: &Statement| {
            matches!(
                statement.kind,
                StatementKind::Break(_) | StatementKind::Continue(_) | StatementKind::Return(_)
            )
        };
        block.truncate(block.iter().position(jumps).map_or(block.len(), |jump| jump + 1));
        block
    }

    fn deliver(&mut self, value: Expression, destination: Destination, into: &mut Block) {
        let span = value.span;
        match destination {
            Destination::Dropped if value.is_pure() => {}
            Destination::Dropped => drop(self.declare("unused", value, into)),
            Destination::Variable(variable) => {
                into.push(StatementKind::Assign(variable, value).at(span))
            }
            Destination::Returned => into.push(StatementKind::Return(value).at(span)),
        }
    }

    fn lambda(
        &mut self,
        parameters: &[LocalId],
        body: &Term,
        term: &Term,
        into: &mut Block,
    ) -> Expression {
        let mutable: Vec<_> = term
            .free_locals()
            .into_iter()
            .filter(|local| self.module.local(*local).mutable)
            .collect();
        let mut originals = Vec::new();
        for local in mutable {
            let current =
                self.value(&TermKind::Local(local).typed(super::Shape::Never, term.span), into);
            let copy = self.declare(&self.module.local(local).name, current, into);
            originals
                .push((local, self.locals[local.0].replace(Expression::variable(copy, term.span))));
        }
        let id = self.open_function("lambda", FunctionKind::Lambda);
        self.close_function(id, parameters, body);
        for (local, original) in originals {
            self.locals[local.0] = original;
        }
        ExpressionKind::Function(id).at(term.span)
    }
}

fn each(
    collection: Expression,
    item: VariableId,
    index: Option<VariableId>,
    body: Block,
) -> Statement {
    let span = collection.span;
    StatementKind::ForEach(Box::new(Loop { collection, key: None, item, index, body })).at(span)
}

fn integer(value: impl TryInto<i64>, span: Span) -> Expression {
    Literal::Int(value.try_into().unwrap_or_default()).at(span)
}

fn list(items: Vec<Expression>, span: Span) -> Expression {
    ExpressionKind::List(items).at(span)
}

fn failure(message: &str, span: Span) -> Expression {
    Expression::string(message, span).through(Operation::Fail)
}

fn choice(condition: Expression, yes: Expression, no: Expression) -> Expression {
    let span = condition.span;
    ExpressionKind::Conditional(Box::new([condition, yes, no])).at(span)
}

fn pair(operation: Operation, left: Expression, right: Expression) -> Expression {
    let span = left.span;
    Expression::apply(operation, [left, right], span)
}
