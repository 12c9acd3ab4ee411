//! Runs the IR directly, on the same runtime that generated Rust uses.

mod call;
mod expression;

use serde_json::Value as Json;
use xtc_ir::{
    Label, Loop, Operation, Program, Span, Statement, StatementKind, VariableId, visit_statements,
};
use xtc_runtime::{Fault, Host, Output, Value};

use crate::diagnostic::Problem;

type Outcome<T> = Result<T, Box<Problem>>;

/// How a statement ended.
enum Flow<'a> {
    Next,
    Break(Label),
    Continue(Label),
    Return(Value<'a>),
}

impl Flow<'_> {
    /// Whether a loop under `label` goes on to its next pass.
    fn goes_on(&self, label: Option<Label>) -> bool {
        matches!(self, Self::Next)
            || matches!(self, Self::Continue(target) if Some(*target) == label)
    }
}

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
    fn block(&mut self, block: &'a [Statement]) -> Outcome<Flow<'a>> {
        descend(|| {
            for statement in block {
                match self.statement(statement, None)? {
                    Flow::Next => {}
                    jump => return Ok(jump),
                }
            }
            Ok(Flow::Next)
        })
    }

    /// `label` is that of the block, if the statement is all of a labeled one.
    fn statement(&mut self, statement: &'a Statement, label: Option<Label>) -> Outcome<Flow<'a>> {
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
                return self.block(body);
            }
            StatementKind::If { branches, otherwise } => {
                for branch in branches {
                    if self.holds(&branch.condition)? {
                        return self.block(&branch.body);
                    }
                }
                return self.block(otherwise);
            }
            StatementKind::ForEach(each) => {
                return match self.evaluate(&each.collection)? {
                    Value::List(list) => {
                        self.for_each(each, label, (0..).map(Value::Int).zip(list.iter()))
                    }
                    Value::Record(record) => self.for_each(
                        each,
                        label,
                        record.iter().map(|(key, item)| (key.into(), item)),
                    ),
                    _ => Ok(Flow::Next),
                };
            }
            StatementKind::While(branch) => {
                while self.holds(&branch.condition)? {
                    let flow = self.block(&branch.body)?;
                    if !flow.goes_on(label) {
                        return Ok(flow);
                    }
                }
            }
            StatementKind::Labeled(own, body) => {
                let flow = match &body[..] {
                    [only] if only.is_loop() => self.statement(only, Some(*own))?,
                    _ => self.block(body)?,
                };
                if !matches!(flow, Flow::Break(target) if target == *own) {
                    return Ok(flow);
                }
            }
            StatementKind::Break(target) => return Ok(Flow::Break(*target)),
            StatementKind::Continue(target) => return Ok(Flow::Continue(*target)),
            StatementKind::Return(value) => return self.evaluate(value).map(Flow::Return),
            StatementKind::Push(variable, value) => {
                let item = self.evaluate(value)?;
                if let Value::List(list) = &mut self.variables[variable.index()] {
                    list.push(item);
                }
            }
            StatementKind::Call(function, arguments) => {
                let arguments = self.evaluate_all(arguments)?;
                self.call(*function, arguments, statement.span)?;
            }
            StatementKind::Comment(_) | StatementKind::Engine(_) => {}
            StatementKind::SetMember(_) | StatementKind::HostCode { .. } => {
                return Err(needs_host_language(statement.span));
            }
        }
        Ok(Flow::Next)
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
        label: Option<Label>,
        entries: impl Iterator<Item = (Value<'a>, Value<'a>)>,
    ) -> Outcome<Flow<'a>> {
        for (index, (key, item)) in (0..).zip(entries) {
            self.variables[each.item.index()] = item;
            if let Some(variable) = each.key {
                self.variables[variable.index()] = key;
            }
            if let Some(variable) = each.index {
                self.variables[variable.index()] = Value::Int(index);
            }
            let flow = self.block(&each.body)?;
            if !flow.goes_on(label) {
                return Ok(flow);
            }
        }
        Ok(Flow::Next)
    }
}

fn needs_host_language(span: Span) -> Box<Problem> {
    failure(span, "this can run only in compiled code")
}
