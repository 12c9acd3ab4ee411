//! Lowers loops and `switch`, and the jumps out of them.

use xtc_ir::Span;

use super::comparison::Operand;
use super::statement::scoped;
use super::{Js, Lowerer, Usage, assignment, js};
use crate::diagnostic::Problem;
use crate::dialects::syntax::Name;
use crate::dialects::tiscript::analysis::Type;
use crate::dialects::tiscript::ast::{Clause, Control, Expression, ExpressionKind, Head, Loop};

/// A statement that `break` can leave.
pub(super) struct Breakable {
    is_loop: bool,
    /// Its label as written, and in JavaScript.
    label: Option<(String, String)>,
}

impl Lowerer<'_, '_> {
    pub(super) fn loop_statement(
        &mut self,
        Loop { label, control, body }: &Loop,
    ) -> Vec<js::Statement> {
        let label = label.as_ref().map(|Name { text, .. }| {
            // JavaScript lets no label hide another.
            let name = if self.label(text).is_some() {
                self.names.fresh(text)
            } else {
                self.names.usable(text)
            };
            (text.clone(), name)
        });
        self.frame.breakables.push(Breakable { is_loop: true, label: label.clone() });
        let mut body = self.block(body);
        self.frame.breakables.pop();
        let labeled = |statement| match label {
            Some((_, name)) => js::Statement::Labeled(name, Box::new(statement)),
            None => statement,
        };
        vec![match control {
            Control::While(Head::Expression(condition)) => {
                labeled(js::Statement::While(self.expression(condition), body))
            }
            Control::While(head @ Head::Variables(variables)) => {
                let mut pass = self.variables(variables);
                let is_over = self.last_declared(head).prefixed("!");
                pass.push(js::Statement::If(
                    vec![(is_over, vec![js::Statement::Break(None)])],
                    Vec::new(),
                ));
                // The body may declare the same name again.
                let declares = body
                    .iter()
                    .any(|statement| matches!(statement.bare(), js::Statement::Variables(..)));
                pass.extend(if declares { vec![js::Statement::Block(body)] } else { body });
                labeled(js::Statement::While(Js::name("true"), pass))
            }
            Control::DoWhile(condition) => {
                labeled(js::Statement::DoWhile(body, self.expression(condition)))
            }
            Control::For { start, condition, step } => {
                let (before, start) = self.loop_start(start.as_ref());
                let condition = condition.as_ref().map(|condition| self.expression(condition));
                let step = step.as_ref().map(|step| self.used(step, Usage::Discarded));
                scoped(before, labeled(js::Statement::Loop { start, condition, step, body }))
            }
            Control::ForIn { declares, target, collection, otherwise: None } => {
                labeled(self.for_in(*declares, target, collection, body))
            }
            Control::ForIn { declares, target, collection, otherwise: Some(otherwise) } => {
                let is_empty = Js::Name(self.names.fresh("isEmpty"));
                body.insert(0, assignment(is_empty.clone(), Js::name("false")));
                return vec![
                    js::Statement::Variables(
                        "let",
                        vec![(is_empty.clone(), Some(Js::name("true")))],
                    ),
                    labeled(self.for_in(*declares, target, collection, body)),
                    js::Statement::If(vec![(is_empty, self.block(otherwise))], Vec::new()),
                ];
            }
        }]
    }

    /// What goes before a three-part `for`, and what goes in its head. There JavaScript would give
    /// each pass a variable of its own, which closures would notice.
    fn loop_start(
        &mut self,
        start: Option<&Head>,
    ) -> (Vec<js::Statement>, Option<Box<js::Statement>>) {
        let Some(start) = start else { return (Vec::new(), None) };
        let mut statements = match start {
            Head::Expression(expression) => {
                vec![js::Statement::Expression(self.used(expression, Usage::Discarded))]
            }
            Head::Variables(variables) => self.variables(variables),
        };
        let mut declared =
            start.declared().into_iter().filter_map(|name| self.analysis.target(name));
        let fits_in_head =
            statements.len() == 1 && !declared.any(|id| self.analysis[id].is_captured);
        let head = statements.pop_if(|_| fits_in_head);
        (statements, head.map(Box::new))
    }

    fn for_in(
        &mut self,
        declares: bool,
        target: &Expression,
        collection: &Expression,
        body: Vec<js::Statement>,
    ) -> js::Statement {
        let values = self.expression(collection);
        let is_list = matches!(self.analysis.type_of(collection), Type::Array | Type::Tuple)
            && !self.analysis.may_be_unset(collection);
        let iterable = match &target.node {
            ExpressionKind::List(targets) => {
                self.helper("tisEachOf", [Js::Number(targets.len() as f64), values])
            }
            _ if is_list => values,
            _ => self.helper("tisEach", [values]),
        };
        let mut bindings =
            target.places().into_iter().filter_map(|place| self.analysis.target(place));
        let keyword =
            if bindings.any(|id| self.analysis[id].is_reassigned) { "let" } else { "const" };
        js::Statement::ForEach(declares.then_some(keyword), self.place(target), iterable, body)
    }

    /// JavaScript's own `switch` where `===` will do for every clause, and else `switch (true)`.
    pub(super) fn switch(
        &mut self,
        subject: &Expression,
        clauses: &[Clause],
    ) -> Vec<js::Statement> {
        let tests = || clauses.iter().filter_map(|clause| clause.test.as_ref());
        if clauses.len() > tests().count() + 1 {
            self.refuse(subject.span, "this `switch` has more than one `default`");
        }
        let is_native = tests()
            .all(|(operator, value)| *operator == "==" && self.is_identity_enough(subject, value));
        let mut statements = Vec::new();
        let mut lowered_subject = self.expression(subject);
        if !is_native && !matches!(lowered_subject, Js::Name(_)) {
            let name = self.names.fresh("subject");
            statements.push(js::Statement::constant(
                name.clone(),
                std::mem::replace(&mut lowered_subject, Js::Name(name)),
            ));
        }
        self.frame.breakables.push(Breakable { is_loop: false, label: None });
        let clauses = clauses.iter().map(|Clause { test, body }| {
            let test = test.as_ref().map(|(operator, value)| {
                let value = self.operand(value);
                if is_native {
                    value.code
                } else {
                    self.comparison(
                        Operand { source: subject, code: lowered_subject.clone() },
                        operator,
                        value,
                    )
                }
            });
            (test, self.block(body))
        });
        let clauses = clauses.collect();
        self.frame.breakables.pop();
        statements.push(js::Statement::Switch(
            if is_native { lowered_subject } else { Js::name("true") },
            clauses,
        ));
        statements
    }

    fn label(&self, written: &str) -> Option<String> {
        let mut labels =
            self.frame.breakables.iter().rev().filter_map(|breakable| breakable.label.as_ref());
        labels.find(|(label, _)| label == written).map(|(_, name)| name.clone())
    }

    /// The label for a `break` or `continue`, which must have somewhere to go.
    pub(super) fn jump_label(
        &mut self,
        keyword: &str,
        label: Option<&Name>,
        span: Span,
    ) -> Option<String> {
        let Some(Name { text, span }) = label else {
            if !self
                .frame
                .breakables
                .iter()
                .any(|breakable| breakable.is_loop || keyword == "break")
            {
                self.refuse(
                    span,
                    format!("`{keyword}` must be inside a loop of the same function"),
                );
            }
            return None;
        };
        self.label(text).or_else(|| {
            let labels = self
                .frame
                .breakables
                .iter()
                .filter_map(|breakable| Some(&*breakable.label.as_ref()?.0));
            let problem = Problem::error(
                *span,
                format!("no loop around this `{keyword}` is called `{text}`"),
            );
            self.context.fail(problem.suggest(text, labels))
        })
    }
}
