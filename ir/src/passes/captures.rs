//! Finds the outer variables that each function reads.

use std::collections::BTreeSet;

use crate::{ExpressionKind, Program, Statement, StatementKind, VariableId, visit_statements};

pub(super) fn run(program: &mut Program) {
    // A function captures what its callees do, so repeat until the sets stop growing.
    let mut grown = true;
    while grown {
        grown = false;
        for index in (0..program.functions.len()).rev() {
            let function = &program.functions[index];
            let mut captures = free_variables(program, &function.body);
            captures.retain(|variable| !function.parameters.contains(variable));
            grown |= captures.len() > function.captures.len();
            program.functions[index].captures = captures;
        }
    }
}

/// The variables that `block` uses but does not declare, oldest first.
pub fn free_variables(program: &Program, block: &[Statement]) -> Vec<VariableId> {
    let mut used = BTreeSet::new();
    let mut declared = BTreeSet::new();
    visit_statements(block, &mut |statement| {
        declared.extend(statement.declared());
        match &statement.kind {
            StatementKind::Call(function, _) => {
                used.extend(&program.functions[function.0].captures)
            }
            StatementKind::Assign(variable, _) => used.extend([*variable]),
            _ => {}
        }
        statement.each_expression(|expression| {
            expression.visit(&mut |part| match part.kind {
                ExpressionKind::Variable(variable) => used.extend([variable]),
                ExpressionKind::Function(function) => {
                    used.extend(&program.functions[function.0].captures)
                }
                _ => {}
            });
        });
    });
    used.difference(&declared).copied().collect()
}
