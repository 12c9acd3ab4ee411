//! Lowers statements and variables.

use xtc_ir::Span;

use super::{Js, Lowerer, Usage, assignment, js, undefined};
use crate::dialects::tiscript::ast::{
    Block, Expression, ExpressionKind, Head, Note, Statement, StatementKind, Storage, Variables,
};

pub(super) fn note(note: &Note) -> js::Statement {
    match note {
        Note::Comment(text) => js::Statement::Comment(text.clone()),
        Note::TrailingComment(text) => js::Statement::TrailingComment(text.clone()),
        Note::Documentation(lines) => js::Statement::DocComment(lines.clone()),
        Note::BlankLine => js::Statement::Gap,
    }
}

/// `lowered`, as having come from `statement`.
pub(super) fn located(
    lowered: Vec<js::Statement>,
    statement: &Statement,
) -> impl Iterator<Item = js::Statement> {
    lowered.into_iter().map(|lowered| lowered.at(statement.span))
}

impl Lowerer<'_, '_> {
    pub(super) fn block(&mut self, block: &[Statement]) -> Vec<js::Statement> {
        // Collected, the many short blocks of a big script would each keep room for four.
        let mut lowered = Vec::with_capacity(block.len());
        for statement in block {
            lowered.extend(located(self.statement(statement), statement));
        }
        lowered
    }

    pub(super) fn statement(&mut self, statement: &Statement) -> Vec<js::Statement> {
        use StatementKind::*;
        let start = Span { end: statement.span.start, ..statement.span };
        vec![match &statement.node {
            Note(remark) => note(remark),
            Expression(expression) => {
                js::Statement::Expression(self.used(expression, Usage::Discarded))
            }
            Literal(value) => js::Statement::ExportValue(self.expression(value)),
            Variables(variables) => return self.variables(variables),
            Function(_) | Property(_) | Class(_) | Namespace(..) | Event(_) | Decorated(..) => {
                return self.definition(statement);
            }
            Accessor(access, body) => return self.accessor(*access, body, start),
            Block(body) => js::Statement::Block(self.block(body)),
            If(branches, otherwise) => self.if_statement(branches, otherwise),
            Loop(each) => return self.loop_statement(each),
            Switch(subject, clauses) => return self.switch(subject, clauses),
            Try { body, catch, finally } => js::Statement::Try {
                body: self.block(body),
                catch: catch.as_ref().map(|(name, handler)| {
                    let binding =
                        name.as_ref().and_then(|name| self.analysis.binding_at(name.span));
                    (binding.map(|id| self.names.of(id)), self.block(handler))
                }),
                finally: finally.as_ref().map(|finally| self.block(finally)),
            },
            With(object, body) => return self.with(object, body),
            Return(_) if self.outer_frames.is_empty() => {
                js::Statement::Expression(self.refuse(start, "`return` must be inside a function"))
            }
            Return(None) => js::Statement::ReturnNothing,
            Return(Some(value)) => js::Statement::Return(self.used(value, Usage::Multiple)),
            Throw(value) => js::Statement::Throw(self.expression(value)),
            Break(label) => js::Statement::Break(self.jump_label("break", label.as_ref(), start)),
            Continue(label) => {
                js::Statement::Continue(self.jump_label("continue", label.as_ref(), start))
            }
            Assert(values) => self.console("assert", values),
            Debug(values) => self.console("warn", values),
            Include(path) => self.include(path),
            IncludeLibrary(name) => self.include_library(name),
            Import(_) | Export(_) | ExportDefault(_) | ExportNames(_) => js::Statement::Expression(
                self.refuse(start, "`import` and `export` must be at the top level"),
            ),
        }]
    }

    fn console(&mut self, method: &str, values: &[Expression]) -> js::Statement {
        js::Statement::Expression(Js::name("console").member(method).call(self.expressions(values)))
    }

    /// A declaration, or in a namespace an assignment to each member.
    pub(super) fn variables(&mut self, variables: &Variables) -> Vec<js::Statement> {
        let places = variables.declarators.iter().flat_map(|(pattern, _)| pattern.places());
        let bindings: Vec<_> = places
            .filter_map(|place| Some(&self.analysis[self.analysis.binding_at(place.span)?]))
            .collect();
        let declarators = self.declarators(variables);
        if bindings.iter().any(|binding| binding.owner.is_some()) {
            return declarators
                .into_iter()
                .map(|(place, value)| assignment(place, value.unwrap_or_else(undefined)))
                .collect();
        }
        let keyword = |pattern: &Expression, has_value: bool| {
            let mut bindings = pattern
                .places()
                .into_iter()
                .filter_map(|place| self.analysis.binding_at(place.span));
            match variables.storage {
                _ if bindings.any(|id| self.analysis[id].is_hoisted) => "var",
                Storage::Constant if has_value => "const",
                _ => "let",
            }
        };
        let mut statements = Vec::new();
        for ((pattern, _), declarator) in variables.declarators.iter().zip(declarators) {
            let keyword = keyword(pattern, declarator.1.is_some());
            match statements.last_mut() {
                Some(js::Statement::Variables(same, earlier)) if *same == keyword => {
                    earlier.push(declarator)
                }
                _ => statements.push(js::Statement::Variables(keyword, vec![declarator])),
            }
        }
        statements
    }

    pub(super) fn declarators(&mut self, variables: &Variables) -> Vec<(Js, Option<Js>)> {
        let declarator = |(pattern, value): &(Expression, Option<Expression>)| {
            let value = match (value, &pattern.node) {
                (Some(value), _) => Some(self.value_for(pattern, value)),
                (None, ExpressionKind::Name(_)) => None,
                (None, _) => Some(Js::Array(Vec::new())),
            };
            (self.place(pattern), value)
        };
        variables.declarators.iter().map(declarator).collect()
    }

    fn if_statement(
        &mut self,
        branches: &[(Head, Block)],
        otherwise: &[Statement],
    ) -> js::Statement {
        let mut lowered = Vec::new();
        let mut declaration = Vec::new();
        for (index, (head, body)) in branches.iter().enumerate() {
            let condition = match head {
                Head::Expression(condition) => self.expression(condition).at(condition.span),
                Head::Variables(_) if index > 0 => {
                    let rest = match self.if_statement(&branches[index..], otherwise) {
                        js::Statement::Block(rest) => rest,
                        rest => vec![rest],
                    };
                    return scoped(declaration, js::Statement::If(lowered, rest));
                }
                Head::Variables(variables) => {
                    declaration = self.variables(variables);
                    self.last_declared(head)
                }
            };
            lowered.push((condition, self.block(body)));
        }
        scoped(declaration, js::Statement::If(lowered, self.block(otherwise)))
    }

    /// The variable that a condition which declares is a test of.
    pub(super) fn last_declared(&mut self, head: &Head) -> Js {
        head.declared().last().map_or_else(undefined, |last| self.expression(last))
    }

    fn with(&mut self, object: &Expression, body: &[Statement]) -> Vec<js::Statement> {
        self.warn(
            object.span,
            "a module cannot use `with`",
            "each undeclared name in it is looked up on this object first",
        );
        let name = self.names.fresh("scope");
        let declaration = js::Statement::constant(name.clone(), self.expression(object));
        self.with_objects.push(name);
        let body = self.block(body);
        self.with_objects.pop();
        vec![declaration, js::Statement::Block(body)]
    }
}

/// `statement`, in a block of its own with `declarations` if there are any.
pub(super) fn scoped(
    mut declarations: Vec<js::Statement>,
    statement: js::Statement,
) -> js::Statement {
    if declarations.is_empty() {
        return statement;
    }
    declarations.push(statement);
    js::Statement::Block(declarations)
}
