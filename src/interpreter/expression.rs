//! Evaluates expressions.

use xtc_ir::{Expression, ExpressionKind, Logical, Operation, Span};
use xtc_runtime::{Value, js};

use super::budget::COPIED_PER_STEP;
use super::{Interpreter, Outcome, failure, needs_host_language};

impl<'a> Interpreter<'a> {
    #[inline]
    pub fn evaluate(&mut self, expression: &'a Expression) -> Outcome<Value<'a>> {
        match &expression.kind {
            ExpressionKind::Literal(literal) => Ok(literal.to_value()),
            ExpressionKind::Variable(variable) => Ok(self.variables[variable.index()].clone()),
            _ => match self.plain_member(expression) {
                Some(member) => Ok(member),
                None => self.descend(expression.span, |this| this.compute(expression)),
            },
        }
    }

    /// `item.name`, if the data has it. Most of what a page reads is this, which makes nothing new
    /// and means the same in every dialect.
    #[inline]
    fn plain_member(&mut self, expression: &Expression) -> Option<Value<'a>> {
        use Operation::{JsMember, PhpMember, PhpOptionalMember};
        let ExpressionKind::Apply(JsMember | PhpMember | PhpOptionalMember, operands) =
            &expression.kind
        else {
            return None;
        };
        let [Expression { kind: ExpressionKind::Variable(owner), .. }, name] = &operands[..] else {
            return None;
        };
        self.budget.count(1);
        match &self.variables[owner.index()] {
            Value::Record(record) if !record.is_computed() => record.get(name.as_str()?),
            _ => None,
        }
    }

    /// Puts the values of `expressions` on the stack of operands, and gives the place of the first.
    pub fn push_all(&mut self, expressions: &'a [Expression]) -> Outcome<usize> {
        let start = self.operands.len();
        self.budget.count(expressions.len());
        for expression in expressions {
            let value = self.evaluate(expression)?;
            self.operands.push(value);
        }
        Ok(start)
    }

    pub fn holds(&mut self, condition: &'a Expression) -> Outcome<bool> {
        Ok(matches!(self.evaluate(condition)?, Value::Bool(true)))
    }

    /// Puts the string that `expression` gives on the stack of operands, and gives its length.
    fn push_text(&mut self, expression: &'a Expression) -> Outcome<usize> {
        let Value::Text(text) = self.evaluate(expression)? else {
            return Err(failure(expression.span, "expected a string"));
        };
        let length = text.len();
        self.operands.push(text.into());
        self.budget.count(1);
        Ok(length)
    }

    fn record(
        &mut self,
        members: &'a [(Expression, Expression)],
        span: Span,
    ) -> Outcome<Value<'a>> {
        let start = self.operands.len();
        for (name, value) in members {
            let length = self.push_text(name)?;
            self.budget.count(length / COPIED_PER_STEP);
            self.push_all(std::slice::from_ref(value))?;
        }
        let pairs = self.operands[start..].chunks_exact(2);
        let record = pairs.map(|pair| (js::text(&pair[0]), pair[1].clone())).collect();
        self.finish(Value::Record(record), start, span)
    }

    fn concatenation(&mut self, parts: &'a [Expression], span: Span) -> Outcome<Value<'a>> {
        let (start, mut length) = (self.operands.len(), 0);
        for part in parts {
            length += self.push_text(part)?;
        }
        self.afford(2 * length, span)?;
        let mut joined = String::with_capacity(length);
        self.operands[start..].iter().for_each(|part| joined.push_str(&js::text(part)));
        self.finish(joined.into(), start, span)
    }

    /// The values of two operands. The first waits on the stack if more could be made meanwhile.
    #[inline]
    fn pair(&mut self, left: &'a Expression, right: &'a Expression) -> Outcome<[Value<'a>; 2]> {
        let left = self.evaluate(left)?;
        if matches!(right.kind, ExpressionKind::Literal(_) | ExpressionKind::Variable(_)) {
            return Ok([left, self.evaluate(right)?]);
        }
        self.operands.push(left);
        let right = self.evaluate(right)?;
        Ok([self.operands.pop().unwrap_or_default(), right])
    }

    fn or_null(&mut self, operand: &'a Expression) -> Outcome<Value<'a>> {
        let start = self.operands.len();
        let outcome = self.evaluate(operand);
        self.operands.truncate(start);
        if self.budget.is_spent { outcome } else { Ok(outcome.unwrap_or(Value::Null)) }
    }

    fn compute(&mut self, expression: &'a Expression) -> Outcome<Value<'a>> {
        let span = expression.span;
        let located = |fault| failure(span, fault);
        self.budget.count(1);
        match &expression.kind {
            ExpressionKind::Literal(_) | ExpressionKind::Variable(_) => self.evaluate(expression),
            ExpressionKind::List(items) => {
                let start = self.push_all(items)?;
                let list = self.operands[start..].iter().cloned().collect();
                self.finish(Value::List(list), start, span)
            }
            ExpressionKind::Record(members) => self.record(members, span),
            ExpressionKind::Concat(parts) => self.concatenation(parts, span),
            ExpressionKind::Apply(operation, operands) => match &operands[..] {
                [only] => {
                    let only = self.evaluate(only)?;
                    self.apply_to(*operation, [only], span)
                }
                [left, right] => {
                    let pair = self.pair(left, right)?;
                    self.apply_to(*operation, pair, span)
                }
                _ => {
                    let start = self.push_all(operands)?;
                    self.apply(*operation, start, span)
                }
            },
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
            ExpressionKind::OrNull(operand) => self.or_null(operand),
            ExpressionKind::HostValue(name) => self.host.read(&name.dotted()).map_err(located),
            ExpressionKind::HostCall(callee, arguments) => {
                let name =
                    callee.registered_name().ok_or_else(|| needs_host_language(expression.span))?;
                let start = self.push_all(arguments)?;
                self.call_host(&name, start, span)
            }
            ExpressionKind::Function(id) => self.made(self.function_value(*id), span),
            ExpressionKind::Invoke(operands) => self.invoke(operands, expression.span),
            ExpressionKind::HostCode(_) | ExpressionKind::HostVariable(_) => {
                Err(needs_host_language(expression.span))
            }
        }
    }
}
