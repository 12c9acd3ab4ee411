//! Finds the outer variables that each function reads.

use std::collections::BTreeSet;

use crate::{
    ExpressionKind, Program, Statement, StatementKind, VariableId, visit_expressions,
    visit_statements,
};

pub(super) fn run(program: &mut Program) {
    let users = users(program);
    let mut waiting: BTreeSet<_> = (0..program.functions.len()).collect();
    while !waiting.is_empty() {
        for index in std::mem::take(&mut waiting).into_iter().rev() {
            let function = &program.functions[index];
            let mut captures = free_variables(program, &function.body);
            captures.retain(|variable| !function.parameters.contains(variable));
            // A function captures what its callees do.
            if captures.len() > function.captures.len() {
                waiting.extend(&users[index]);
            }
            program.functions[index].captures = captures;
        }
    }
}

/// For each function, those that call it or pass it on.
fn users(program: &Program) -> Vec<Vec<usize>> {
    let mut users = vec![Vec::new(); program.functions.len()];
    for (index, function) in program.functions.iter().enumerate() {
        visit_statements(&function.body, &mut |statement| {
            if let StatementKind::Call(callee, _) = statement.kind {
                users[callee.0].push(index);
            }
        });
        visit_expressions(&function.body, &mut |expression| {
            if let ExpressionKind::Function(callee) = expression.kind {
                users[callee.0].push(index);
            }
        });
    }
    users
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
