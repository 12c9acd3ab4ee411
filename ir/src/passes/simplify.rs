//! Simplifies every expression, and drops the branches that cannot run.

use std::collections::HashMap;
use std::mem::{replace, take};

use super::blocks_mut;
use super::simplify_expression::{simplified, simplified_output};
use crate::{
    Block, Branch, Expression, ExpressionKind, Literal, Program, Statement, StatementKind,
    Variable, VariableId,
};

/// A longer string stays in its variable: copies of copies would grow without bound.
const MAX_COPIED_STRING: usize = 64;

/// With `propagate`, a variable that holds a constant or another variable is replaced by that.
pub(super) fn run(program: &mut Program, propagate: bool) {
    let Program { variables, functions, body, .. } = program;
    let mut simplifier = Simplifier { variables, propagate, known: HashMap::new() };
    blocks_mut(body, functions).for_each(|block| simplifier.block(block));
}

struct Simplifier<'p> {
    variables: &'p [Variable],
    propagate: bool,
    known: HashMap<VariableId, Expression>,
}

impl Simplifier<'_> {
    fn block(&mut self, block: &mut Block) {
        for statement in replace(block, Block::with_capacity(block.len())) {
            self.statement(statement, block);
        }
    }

    fn statement(&mut self, mut statement: Statement, into: &mut Block) {
        statement.each_expression_mut(|expression| self.expression(expression));
        if let StatementKind::Let(variable, value) | StatementKind::With { variable, value, .. } =
            &statement.kind
            && self.is_copyable(*variable, value)
        {
            self.known.insert(*variable, value.clone());
        }
        statement.each_block_mut(|inner| self.block(inner));
        let span = statement.span;
        match statement.kind {
            StatementKind::Print(outputs) => {
                // A constant keeps its format, which a back end may want to show.
                let simplify = |output: crate::Output| match output.value.as_literal() {
                    Some(_) => output,
                    None => simplified_output(output),
                };
                into.push(
                    StatementKind::Print(outputs.into_iter().map(simplify).collect()).at(span),
                );
            }
            StatementKind::With { variable, value, body } if self.propagate => {
                into.push(StatementKind::Let(variable, value).at(span));
                into.extend(body);
            }
            StatementKind::If { branches, otherwise } => match reachable(branches, otherwise) {
                (branches, otherwise) if branches.is_empty() => into.extend(otherwise),
                (branches, otherwise) => {
                    into.push(StatementKind::If { branches, otherwise }.at(span))
                }
            },
            kind => into.push(kind.at(span)),
        }
    }

    fn is_copyable(&self, variable: VariableId, value: &Expression) -> bool {
        let is_fixed = |variable: VariableId| !self.variables[variable.index()].mutable;
        let is_small = match &value.kind {
            ExpressionKind::Literal(Literal::String(text)) => text.len() <= MAX_COPIED_STRING,
            ExpressionKind::Literal(_) => true,
            ExpressionKind::Variable(source) => is_fixed(*source),
            _ => false,
        };
        self.propagate && is_fixed(variable) && is_small
    }

    fn expression(&self, expression: &mut Expression) {
        let span = expression.span;
        if let ExpressionKind::Variable(variable) = &expression.kind {
            if let Some(value) = self.known.get(variable) {
                *expression = Expression { span, ..value.clone() };
            }
            return;
        }
        expression.each_operand_mut(|operand| self.expression(operand));
        let kind = replace(&mut expression.kind, ExpressionKind::Literal(Literal::Missing));
        *expression = simplified(kind, span);
    }
}

/// The branches that may run, with a final `else` that is only an `if` joined to them.
fn reachable(branches: Vec<Branch>, mut otherwise: Block) -> (Vec<Branch>, Block) {
    let mut kept = Vec::with_capacity(branches.len());
    for branch in branches {
        match branch.condition.as_literal() {
            Some(Literal::Bool(false)) => {}
            Some(Literal::Bool(true)) => return (kept, branch.body),
            _ => kept.push(branch),
        }
    }
    if let [Statement { kind: StatementKind::If { branches, otherwise: last }, .. }] =
        &mut otherwise[..]
    {
        kept.append(branches);
        return (kept, take(last));
    }
    (kept, otherwise)
}
