//! The builtins that go through a list, as loops.

use super::control::{chain, truth};
use super::value::{items_of, kind, number};
use super::{Eraser, each, list};
use crate::typed::{Builtin, Shape, Term, TermKind};
use crate::{Block, Branch, Expression, ExpressionKind, Label, Literal, Operation, StatementKind};

impl Eraser<'_> {
    pub(super) fn traversal(
        &mut self,
        builtin: Builtin,
        items: &Term,
        function: &Term,
        into: &mut Block,
    ) -> Expression {
        let span = items.span;
        let [takes @ .., gives] = function.shape.arguments() else {
            return Literal::Null.at(span);
        };
        let collection = self.value(items, into);
        let collection = self.held(collection, into);

        // A lambda that does not return early is simply the loop's body.
        let mut body = Block::new();
        let (variables, value) = match &function.kind {
            TermKind::Lambda(parameters, result)
                if !result.any(|kind| matches!(kind, TermKind::Return(_))) =>
            {
                let variables: Vec<_> = parameters
                    .iter()
                    .map(|parameter| self.variable_for(*parameter, span))
                    .collect();
                (variables, self.value(result, &mut body))
            }
            _ => {
                let callee = self.value(function, into);
                let callee = self.held(callee, into);
                let variables: Vec<_> = ["item", "index"]
                    .iter()
                    .take(takes.len())
                    .map(|name| self.program.declare(name))
                    .collect();
                let operands = [callee]
                    .into_iter()
                    .chain(variables.iter().map(|variable| Expression::variable(*variable, span)));
                let call = ExpressionKind::Invoke(operands.collect()).at(function.span);
                (variables, call)
            }
        };

        self.labels += 1;
        let label = Label(self.labels);
        let result = match builtin {
            Builtin::Any | Builtin::All => {
                self.declare_mutable("holds", Literal::Bool(builtin == Builtin::All).at(span), into)
            }
            _ => self.declare(
                if builtin == Builtin::OrderBy { "keys" } else { "results" },
                list(Vec::new(), span),
                into,
            ),
        };
        let push = |value| StatementKind::Push(result, value).at(span);
        match builtin {
            Builtin::Any | Builtin::All => {
                let settles = if builtin == Builtin::Any {
                    truth(value)
                } else {
                    truth(value).through(Operation::Not)
                };
                let settle =
                    StatementKind::Assign(result, Literal::Bool(builtin == Builtin::Any).at(span))
                        .at(span);
                self.break_if(settles, label, vec![settle], &mut body);
            }
            Builtin::Where => {
                let keep = Branch {
                    condition: truth(value),
                    body: vec![push(Expression::variable(variables[0], span))],
                };
                chain(vec![(Block::new(), keep)], Block::new(), span, &mut body);
            }
            Builtin::SelectMany => {
                let inner = self.program.declare("inner");
                body.push(each(
                    items_of(value, gives).through(Operation::AsList),
                    inner,
                    None,
                    vec![push(Expression::variable(inner, span))],
                ));
            }
            _ => body.push(push(value)),
        }
        let repeat = each(
            collection.clone().through(Operation::AsList),
            variables[0],
            variables.get(1).copied(),
            body,
        );
        into.push(self.labeled(label, repeat));
        let result = Expression::variable(result, span);
        if builtin == Builtin::OrderBy {
            Expression::apply(Operation::Sort, [collection, result, kind(gives, span)], span)
        } else {
            result
        }
    }

    pub(super) fn sum(
        &mut self,
        numbers: Expression,
        shape: &Shape,
        into: &mut Block,
    ) -> Expression {
        let span = numbers.span;
        let (sum, item) = (
            self.declare_mutable("sum", number(0, shape, span), into),
            self.program.declare("item"),
        );
        let read = |variable| Expression::variable(variable, span);
        let added =
            Expression::apply(Operation::Add, [read(sum), read(item), kind(shape, span)], span);
        into.push(each(
            numbers.through(Operation::AsList),
            item,
            None,
            vec![StatementKind::Assign(sum, added).at(span)],
        ));
        read(sum)
    }
}
