//! Functions: as values, and when they are called.

use std::mem::take;
use std::ops::Range;

use xtc_ir::{Expression, FunctionId, FunctionKind, Span, VariableId};
use xtc_runtime::Value;

use super::{Flow, Interpreter, Outcome, failure};
use crate::diagnostic::Problem;
use crate::limits;

impl<'a> Interpreter<'a> {
    /// The variables whose values a function value carries. Those that other kinds of function
    /// capture are still in their slots at every call.
    fn carried(&self, id: FunctionId) -> &'a [VariableId] {
        let function = &self.program.functions[id.0];
        if function.kind == FunctionKind::Lambda { &function.captures } else { &[] }
    }

    /// A function as a value: a list of its number, and then what it carries.
    pub fn function_value(&self, id: FunctionId) -> Value<'a> {
        let carried =
            self.carried(id).iter().map(|variable| self.variables[variable.index()].clone());
        Value::List([Value::Int(id.0 as i64)].into_iter().chain(carried).collect())
    }

    pub fn invoke(&mut self, operands: &'a [Expression], span: Span) -> Outcome<Value<'a>> {
        let start = self.push_all(operands)?;
        if let Some(Value::List(function)) = self.operands.get(start).cloned()
            && let Some(Value::Int(id)) = function.get(0)
        {
            self.operands.splice(start..=start, function.iter().skip(1));
            return self.call(FunctionId(id as usize), start, span);
        }
        Err(failure(span, "expected a function"))
    }

    /// The operands from `start` on are what the function carries, and then its arguments.
    pub fn call(&mut self, id: FunctionId, start: usize, span: Span) -> Outcome<Value<'a>> {
        if self.calls == limits::CALL_DEPTH {
            let problem = Problem::error(
                span,
                format!("calls are nested more than {} deep", limits::CALL_DEPTH),
            );
            return Err(Box::new(
                problem.hint("check that the recursion has a condition that ends it"),
            ));
        }
        let (function, carried, locals) =
            (&self.program.functions[id.0], self.carried(id), self.locals);
        let slots = carried.iter().chain(&locals[id.0]);
        let saved = self.operands.len();
        self.operands.extend(slots.clone().map(|slot| take(&mut self.variables[slot.index()])));
        self.load(carried.iter().chain(&function.parameters), start..saved);
        let end = self.operands.len();
        self.budget.spend(1 + (end - start) / 4, span)?;
        self.hold((end - start) * size_of::<Value<'_>>(), span)?;
        self.calls += 1;
        let flow = self.block(&function.body)?;
        self.calls -= 1;
        self.load(slots, saved..end);
        self.operands.truncate(start);
        Ok(if let Flow::Return(result) = flow { result } else { Value::Missing })
    }

    /// Moves the operands at `places` into `variables`.
    fn load<'v>(&mut self, variables: impl Iterator<Item = &'v VariableId>, places: Range<usize>) {
        for (variable, value) in variables.zip(&mut self.operands[places]) {
            self.variables[variable.index()] = take(value);
        }
    }
}
