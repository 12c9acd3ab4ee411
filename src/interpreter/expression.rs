//! Evaluates expressions.

use xtc_ir::{Expression, ExpressionKind, Logical};
use xtc_runtime::{Text, Value};

use super::{Interpreter, Outcome, descend, failure, needs_host_language};

impl<'a> Interpreter<'a> {
    #[inline]
    pub fn evaluate(&mut self, expression: &'a Expression) -> Outcome<Value<'a>> {
        match &expression.kind {
            ExpressionKind::Literal(literal) => Ok(literal.to_value()),
            ExpressionKind::Variable(variable) => Ok(self.variables[variable.index()].clone()),
            _ => descend(|| self.compute(expression)),
        }
    }

    pub fn evaluate_all(&mut self, expressions: &'a [Expression]) -> Outcome<Vec<Value<'a>>> {
        expressions.iter().map(|expression| self.evaluate(expression)).collect()
    }

    pub fn holds(&mut self, condition: &'a Expression) -> Outcome<bool> {
        Ok(matches!(self.evaluate(condition)?, Value::Bool(true)))
    }

    fn text(&mut self, expression: &'a Expression) -> Outcome<Text<'a>> {
        match self.evaluate(expression)? {
            Value::Text(text) => Ok(text),
            _ => Err(failure(expression.span, "expected a string")),
        }
    }

    fn compute(&mut self, expression: &'a Expression) -> Outcome<Value<'a>> {
        let located = |fault| failure(expression.span, fault);
        match &expression.kind {
            ExpressionKind::Literal(_) | ExpressionKind::Variable(_) => self.evaluate(expression),
            ExpressionKind::List(items) => {
                Ok(Value::List(self.evaluate_all(items)?.into_iter().collect()))
            }
            ExpressionKind::Record(members) => {
                let members = members
                    .iter()
                    .map(|(name, value)| Ok((self.text(name)?, self.evaluate(value)?)));
                members.collect::<Outcome<_>>().map(Value::Record)
            }
            ExpressionKind::Concat(parts) => {
                let mut joined = String::new();
                for part in parts {
                    joined.push_str(&self.text(part)?);
                }
                Ok(joined.into())
            }
            ExpressionKind::Apply(operation, operands) => match &operands[..] {
                [only] => operation.evaluate(&[self.evaluate(only)?]),
                [left, right] => operation.evaluate(&[self.evaluate(left)?, self.evaluate(right)?]),
                _ => operation.evaluate(&self.evaluate_all(operands)?),
            }
            .map_err(located),
            ExpressionKind::Logical(logical, truth, operands) => {
                let first = self.evaluate(&operands[0])?;
                let first_is_true =
                    truth.operation().evaluate(std::slice::from_ref(&first)).map_err(located)?;
                if matches!(first_is_true, Value::Bool(true)) == (*logical == Logical::Or) {
                    Ok(first)
                } else {
                    self.evaluate(&operands[1])
                }
            }
            ExpressionKind::Conditional(operands) => {
                let [condition, yes, no] = &**operands;
                let chosen = if self.holds(condition)? { yes } else { no };
                self.evaluate(chosen)
            }
            ExpressionKind::OrNull(operand) => Ok(self.evaluate(operand).unwrap_or(Value::Null)),
            ExpressionKind::HostValue(name) => self.host.read(&name.dotted()).map_err(located),
            ExpressionKind::HostCall(callee, arguments) => {
                let name =
                    callee.registered_name().ok_or_else(|| needs_host_language(expression.span))?;
                self.host.call(&name, &self.evaluate_all(arguments)?).map_err(located)
            }
            ExpressionKind::Function(id) => Ok(self.function_value(*id)),
            ExpressionKind::Invoke(operands) => self.invoke(operands, expression.span),
            ExpressionKind::HostCode(_) | ExpressionKind::HostVariable(_) => {
                Err(needs_host_language(expression.span))
            }
        }
    }
}
