//! Applies operations and host functions to the values on the stack of operands, if the budget
//! has room for them.

use xtc_ir::{Operation, Span};
use xtc_runtime::{Census, Fault, Value};

use super::effort::Effort;
use super::forecast::{Forecast, Forecaster};
use super::{Interpreter, Outcome, failure};
use crate::diagnostic::Problem;
use crate::limits;

/// On strings up to this long and other scalars, an operation is worth a step or so.
const SHORT_TEXT: usize = 128;

/// What an operation that recurses needs for each level of a value, even in a debug build.
const STACK_PER_LEVEL: usize = 8 << 10;

/// Whether the operation is too quick on these operands to be worth a forecast.
#[inline]
fn is_quick(operation: Operation, operands: &[Value<'_>]) -> bool {
    let is_small = |value: &Value<'_>| match value {
        Value::Text(text) => text.len() <= SHORT_TEXT,
        Value::List(_) | Value::Record(_) => false,
        _ => true,
    };
    match operands {
        _ if operands.iter().all(is_small) => true,
        [Value::Record(record), key] if Effort::of(operation) == Effort::Access => {
            is_small(key) && (!record.is_computed() || record.len() <= SHORT_TEXT)
        }
        _ => Effort::of(operation) == Effort::Slight,
    }
}

impl<'a> Interpreter<'a> {
    /// `operation` on one or two operands, which go on the stack only if they are large.
    #[inline]
    pub(super) fn apply_to<const N: usize>(
        &mut self,
        operation: Operation,
        operands: [Value<'a>; N],
        span: Span,
    ) -> Outcome<Value<'a>> {
        if is_quick(operation, &operands) {
            let result = operation.evaluate(&operands).map_err(|fault| failure(span, fault))?;
            return self.made(result, span);
        }
        let start = self.operands.len();
        self.operands.extend(operands);
        self.apply(operation, start, span)
    }

    /// `operation` on the operands from `start` on, which it takes off the stack.
    pub(super) fn apply(
        &mut self,
        operation: Operation,
        start: usize,
        span: Span,
    ) -> Outcome<Value<'a>> {
        let operands = &self.operands[start..];
        let forecast = match is_quick(operation, operands) {
            true => Forecast::default(),
            false => self.forecaster().operation(operation, operands),
        };
        let result = self.run(forecast, start, span, |operands| operation.evaluate(operands))?;
        // The data is the caller's, however large, and so is its typed copy.
        if operation == Operation::Read {
            self.budget.exempt(Census::of([&result]).bytes);
        }
        self.finish(result, start, span)
    }

    pub(super) fn call_host(&mut self, name: &str, start: usize, span: Span) -> Outcome<Value<'a>> {
        let (host, forecast) = (self.host, self.forecaster().copying(&self.operands[start..]));
        let result = self.run(forecast, start, span, |arguments| host.call(name, arguments))?;
        self.finish(result, start, span)
    }

    fn forecaster(&self) -> Forecaster {
        let (most_steps, most_bytes) = self.budget.ceiling();
        Forecaster { most_steps, most_bytes }
    }

    fn run(
        &mut self,
        Forecast { steps, bytes, depth }: Forecast,
        start: usize,
        span: Span,
        work: impl FnOnce(&[Value<'a>]) -> Result<Value<'a>, Fault>,
    ) -> Outcome<Value<'a>> {
        if depth > limits::VALUE_DEPTH {
            let message = format!("this value is nested more than {} deep", limits::VALUE_DEPTH);
            return Err(self.budget.refuse(Problem::error(span, message)));
        }
        // A result is built, and then copied to where it is kept.
        self.afford(bytes.saturating_mul(2), span)?;
        self.budget.spend(steps, span)?;
        self.with_stack(depth * STACK_PER_LEVEL, span, |this| {
            work(&this.operands[start..]).map_err(|fault| failure(span, fault))
        })
    }

    /// The operands go last, so that what the result took over from them does not count as new.
    pub(super) fn finish(
        &mut self,
        result: Value<'a>,
        start: usize,
        span: Span,
    ) -> Outcome<Value<'a>> {
        let result = self.made(result, span)?;
        self.operands.truncate(start);
        Ok(result)
    }
}
