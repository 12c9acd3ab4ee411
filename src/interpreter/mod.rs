//! Runs the IR directly, on the same runtime that generated Rust uses.

mod budget;
mod call;
mod effort;
mod expression;
mod forecast;
mod operation;
mod walk;

use serde_json::Value as Json;
use xtc_ir::{
    Label, Loop, Operation, Program, Span, Statement, StatementKind, VariableId, visit_statements,
};
use xtc_runtime::{Host, Output, Value};

use self::budget::Budget;
use crate::diagnostic::Problem;
use crate::limits::Allowance;

/// Up to this long, a string is escaped straight into the output.
const DIRECT_TEXT: usize = 4096;

/// Room for any number, and for what the output writes past its end.
const SCALAR_ROOM: usize = 128;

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

pub(crate) fn render(
    program: &Program,
    data: &Json,
    host: &Host<'_>,
    allowance: Allowance,
) -> Outcome<String> {
    let mut variables = vec![Value::Missing; program.variables.len()];
    variables[VariableId::DATA.index()] = data.into();
    let locals = program.functions.iter().map(|function| {
        let mut locals = function.parameters.clone();
        visit_statements(&function.body, &mut |statement| locals.extend(statement.declared()));
        locals
    });
    let mut text = String::new();
    let out = Output::new(&mut text);
    let (locals, budget) = (&locals.collect::<Vec<_>>(), Budget::new(allowance));
    Interpreter { program, host, variables, operands: Vec::new(), locals, calls: 0, out, budget }
        .block(&program.body)?;
    Ok(text)
}

struct Interpreter<'a> {
    program: &'a Program,
    host: &'a Host<'a>,
    /// One slot for each variable of the program.
    variables: Vec<Value<'a>>,
    /// Every other value that waits while more is evaluated, so that its memory can be counted.
    operands: Vec<Value<'a>>,
    /// The slots that each function owns, which a call must put back as it found them.
    locals: &'a [Vec<VariableId>],
    calls: usize,
    out: Output<'a>,
    budget: Budget,
}

fn failure(span: Span, why: impl ToString) -> Box<Problem> {
    Box::new(Problem::error(span, why.to_string()))
}

impl<'a> Interpreter<'a> {
    fn block(&mut self, block: &'a [Statement]) -> Outcome<Flow<'a>> {
        let Some(first) = block.first() else { return Ok(Flow::Next) };
        self.descend(first.span, |this| {
            for statement in block {
                this.budget.count(1);
                match this.statement(statement, None)? {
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
            StatementKind::Text(text) => {
                self.make_room(text.len() + SCALAR_ROOM, statement.span)?;
                self.out.write_str(text);
            }
            StatementKind::Print(outputs) => {
                for output in outputs {
                    let value = self.evaluate(&output.value)?;
                    self.print(output.format, value, output.value.span)?;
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
                let collection = self.evaluate(&each.collection)?;
                self.operands.push(collection.clone());
                let flow = match collection {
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
                self.operands.pop();
                return flow;
            }
            StatementKind::While(branch) => {
                while self.holds(&branch.condition)? {
                    self.budget.spend(1, branch.condition.span)?;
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
                self.hold(size_of::<Value<'_>>(), statement.span)?;
            }
            StatementKind::Call(function, arguments) => {
                let start = self.push_all(arguments)?;
                self.call(*function, start, statement.span)?;
            }
            StatementKind::Comment(_) | StatementKind::Engine(_) => {}
            StatementKind::SetMember(_) | StatementKind::HostCode { .. } => {
                return Err(needs_host_language(statement.span));
            }
        }
        Ok(Flow::Next)
    }

    fn print(&mut self, format: Operation, value: Value<'a>, span: Span) -> Outcome<()> {
        let length = match &value {
            Value::Text(text) => text.len(),
            Value::List(_) | Value::Record(_) => usize::MAX,
            _ => 0,
        };
        if length > DIRECT_TEXT {
            return self.print_computed(format, value, span);
        }
        self.make_room(length * "&quot;".len() + SCALAR_ROOM, span)?;
        match format {
            Operation::JsText => self.out.js_text(value),
            Operation::JsHtml => self.out.js_html(value),
            Operation::PhpText => self.out.php_text(value).map_err(|fault| failure(span, fault))?,
            Operation::PhpHtml => self.out.php_html(value).map_err(|fault| failure(span, fault))?,
            _ => self.print_computed(format, value, span)?,
        }
        Ok(())
    }

    fn print_computed(&mut self, format: Operation, value: Value<'a>, span: Span) -> Outcome<()> {
        let is_verbatim = matches!(format, Operation::JsText | Operation::PhpText);
        let text = match value {
            Value::Text(_) if is_verbatim => value,
            _ => self.apply_to(format, [value], span)?,
        };
        if let Value::Text(text) = text {
            self.make_room(text.len() + SCALAR_ROOM, span)?;
            self.out.write(&text);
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
            self.budget.spend(1, each.collection.span)?;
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
