//! Cuts a long block into parts that each get a stack frame.
//!
//! Unoptimized, every temporary of a function has its own place on the stack, and rustc's time
//! grows faster than a function's length.

use std::collections::HashMap;

use xtc_ir::passes::free_variables;
use xtc_ir::{Program, Statement, visit_statements};

/// The most statements and expressions in a part, unless one statement has more.
const MAX_WEIGHT: usize = 400;

pub enum Stretch<'b> {
    /// Statements that stay where they are.
    Inline(&'b [Statement]),
    /// Statements that declare nothing for those after them.
    Part(&'b [Statement]),
}

fn weight(statement: &Statement) -> usize {
    let mut weight = 0;
    visit_statements(std::slice::from_ref(statement), &mut |statement| {
        weight += 1;
        statement.each_expression(|expression| expression.visit(&mut |_| weight += 1));
    });
    weight
}

pub fn stretches<'b>(program: &Program, block: &'b [Statement]) -> Vec<Stretch<'b>> {
    let weights: Vec<_> = block.iter().map(weight).collect();
    // A heavy statement is cut up inside, so it is no reason to cut here.
    if weights.iter().filter(|weight| **weight <= MAX_WEIGHT).sum::<usize>() <= MAX_WEIGHT {
        return vec![Stretch::Inline(block)];
    }
    let last_uses = last_uses(program, block);
    let mut stretches = Vec::new();
    let mut start = 0;
    while start < block.len() {
        let (mut end, mut total, mut needed_to) = (start, 0, start);
        for index in start..block.len() {
            total += weights[index];
            if total > MAX_WEIGHT {
                break;
            }
            needed_to = needed_to.max(last_uses[index]);
            if needed_to == index {
                end = index + 1;
            }
        }
        stretches.push(match end - start {
            0 => Stretch::Inline(&block[start..=start]),
            _ => Stretch::Part(&block[start..end]),
        });
        start = end.max(start + 1);
    }
    stretches
}

/// For each statement, the last one that uses what it declares, or else itself.
fn last_uses(program: &Program, block: &[Statement]) -> Vec<usize> {
    let mut last_uses: Vec<_> = (0..block.len()).collect();
    let mut declared_at = HashMap::new();
    for (index, statement) in block.iter().enumerate() {
        for variable in free_variables(program, std::slice::from_ref(statement)) {
            if let Some(&declaration) = declared_at.get(&variable) {
                last_uses[declaration] = index;
            }
        }
        declared_at.extend(statement.declared().map(|variable| (variable, index)));
    }
    last_uses
}
