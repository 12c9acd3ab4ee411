//! Runs the IR directly, on the same runtime that generated Rust uses.

mod expression;

use serde_json::Value as Json;
use xtc_ir::{
    Expression, FunctionId, Loop, Operation, Program, Span, Statement, StatementKind, VariableId,
    visit_statements,
};
use xtc_runtime::{Fault, Host, Output, Value};

use crate::diagnostic::Problem;
use crate::limits;

type Outcome<T> = Result<T, Box<Problem>>;

pub(crate) fn render(program: &Program, data: &Json, host: &Host<'_>) -> Outcome<String> {
    let mut variables = vec![Value::Missing; program.variables.len()];
    variables[VariableId::DATA.index()] = data.into();
    let locals = program.functions.iter().map(|function| {
        let mut locals = function.parameters.clone();
        visit_statements(&function.body, &mut |statement| locals.extend(statement.declared()));
        locals
    });
    let mut text = String::new();
    let out = Output::new(&mut text);
    Interpreter { program, host, variables, locals: &locals.collect::<Vec<_>>(), calls: 0, out }
        .block(&program.body)?;
    Ok(text)
}

struct Interpreter<'a> {
    program: &'a Program,
    host: &'a Host<'a>,
    /// One slot for each variable of the program.
    variables: Vec<Value<'a>>,
    /// The slots that each function owns, which a call must put back as it found them.
    locals: &'a [Vec<VariableId>],
    calls: usize,
    out: Output<'a>,
}

/// Runs `work`, on a new stretch of stack if the caller's is nearly used up.
fn descend<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, work)
}

fn failure(span: Span, why: impl ToString) -> Box<Problem> {
    Box::new(Problem::error(span, why.to_string()))
}

impl<'a> Interpreter<'a> {
    fn block(&mut self, block: &'a [Statement]) -> Outcome<()> {
        descend(|| block.iter().try_for_each(|statement| self.statement(statement)))
    }

    fn statement(&mut self, statement: &'a Statement) -> Outcome<()> {
        match &statement.kind {
            StatementKind::Text(text) => self.out.write_str(text),
            StatementKind::Print(outputs) => {
                for output in outputs {
                    let value = self.evaluate(&output.value)?;
                    self.print(output.format, value)
                        .map_err(|fault| failure(output.value.span, fault))?;
                }
            }
            StatementKind::Let(variable, value) | StatementKind::Assign(variable, value) => {
                self.variables[variable.index()] = self.evaluate(value)?;
            }
            StatementKind::With { variable, value, body } => {
                self.variables[variable.index()] = self.evaluate(value)?;
                self.block(body)?;
            }
            StatementKind::If { branches, otherwise } => {
                for branch in branches {
                    if self.holds(&branch.condition)? {
                        return self.block(&branch.body);
                    }
                }
                self.block(otherwise)?;
            }
            StatementKind::ForEach(each) => match self.evaluate(&each.collection)? {
                Value::List(list) => self.for_each(each, (0..).map(Value::Int).zip(list.iter()))?,
                Value::Record(record) => {
                    self.for_each(each, record.iter().map(|(key, item)| (key.into(), item)))?
                }
                _ => {}
            },
            StatementKind::While(branch) => {
                while self.holds(&branch.condition)? {
                    self.block(&branch.body)?;
                }
            }
            StatementKind::Call(function, arguments) => {
                self.call(*function, arguments, statement.span)?
            }
            StatementKind::Comment(_) | StatementKind::Engine(_) => {}
            StatementKind::SetMember(_) | StatementKind::HostCode { .. } => {
                return Err(needs_host_language(statement.span));
            }
        }
        Ok(())
    }

    fn print(&mut self, format: Operation, value: Value<'a>) -> Result<(), Fault> {
        match format {
            Operation::JsText => self.out.js_text(value),
            Operation::JsHtml => self.out.js_html(value),
            Operation::PhpText => self.out.php_text(value)?,
            Operation::PhpHtml => self.out.php_html(value)?,
            _ => self.out.write_value(&format.evaluate(&[value])?),
        }
        Ok(())
    }

    fn for_each(
        &mut self,
        each: &'a Loop,
        entries: impl Iterator<Item = (Value<'a>, Value<'a>)>,
    ) -> Outcome<()> {
        for (index, (key, item)) in (0..).zip(entries) {
            self.variables[each.item.index()] = item;
            if let Some(variable) = each.key {
                self.variables[variable.index()] = key;
            }
            if let Some(variable) = each.index {
                self.variables[variable.index()] = Value::Int(index);
            }
            self.block(&each.body)?;
        }
        Ok(())
    }

    fn call(&mut self, id: FunctionId, arguments: &'a [Expression], span: Span) -> Outcome<()> {
        if self.calls == limits::CALL_DEPTH {
            let problem = Problem::error(
                span,
                format!("calls are nested more than {} deep", limits::CALL_DEPTH),
            );
            return Err(Box::new(
                problem.hint("check that the recursion has a condition that ends it"),
            ));
        }
        let (function, locals) = (&self.program.functions[id.0], &self.locals[id.0]);
        let arguments = self.evaluate_all(arguments)?;
        let saved: Vec<_> =
            locals.iter().map(|local| std::mem::take(&mut self.variables[local.index()])).collect();
        self.store(&function.parameters, arguments);
        self.calls += 1;
        self.block(&function.body)?;
        self.calls -= 1;
        self.store(locals, saved);
        Ok(())
    }

    fn store(&mut self, variables: &[VariableId], values: Vec<Value<'a>>) {
        for (variable, value) in variables.iter().zip(values) {
            self.variables[variable.index()] = value;
        }
    }
}

fn needs_host_language(span: Span) -> Box<Problem> {
    failure(span, "this can run only in compiled code")
}
