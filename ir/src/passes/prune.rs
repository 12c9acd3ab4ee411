//! Drops variables that nothing reads, and control flow that does nothing.

use crate::{
    Block, ExpressionKind, Program, Statement, StatementKind, VariableId, visit_expressions,
};

pub(super) fn run(program: &mut Program) {
    let mut pruner = Pruner {
        reads: vec![0; program.variables.len()],
        assigned: vec![false; program.variables.len()],
    };
    for block in program.blocks() {
        visit_expressions(block, &mut |expression| {
            if let ExpressionKind::Variable(variable) = expression.kind {
                pruner.reads[variable.index()] += 1;
            }
        });
    }
    for function in &mut program.functions {
        pruner.block(&mut function.body);
    }
    pruner.block(&mut program.body);
    for (variable, assigned) in program.variables.iter_mut().zip(pruner.assigned) {
        variable.mutable &= assigned;
    }
}

struct Pruner {
    reads: Vec<usize>,
    /// Whether an assignment to each variable has been kept.
    assigned: Vec<bool>,
}

impl Pruner {
    /// Goes backwards, so that a variable read only by dropped statements is dropped too.
    fn block(&mut self, block: &mut Block) {
        block.reverse();
        block.retain_mut(|statement| {
            statement.each_block_mut(|inner| self.block(inner));
            let mut is_needed = self.has_effect(statement);
            statement.each_expression(|expression| is_needed = is_needed || !expression.is_pure());
            if !is_needed {
                self.forget_reads(statement);
            } else if let StatementKind::Assign(variable, _) | StatementKind::Push(variable, _) =
                statement.kind
            {
                self.assigned[variable.index()] = true;
            } else if let StatementKind::ForEach(each) = &mut statement.kind {
                each.key = each.key.filter(|key| self.is_read(*key));
                each.index = each.index.filter(|index| self.is_read(*index));
            }
            is_needed
        });
        block.reverse();
    }

    fn is_read(&self, variable: VariableId) -> bool {
        self.reads[variable.index()] > 0
    }

    fn has_effect(&self, statement: &Statement) -> bool {
        match &statement.kind {
            StatementKind::Let(variable, _) => {
                self.is_read(*variable) || self.assigned[variable.index()]
            }
            StatementKind::Assign(variable, _) | StatementKind::Push(variable, _) => {
                self.is_read(*variable)
            }
            StatementKind::If { branches, otherwise } => {
                !otherwise.is_empty() || branches.iter().any(|branch| !branch.body.is_empty())
            }
            StatementKind::ForEach(each) => !each.body.is_empty(),
            _ => true,
        }
    }

    fn forget_reads(&mut self, statement: &Statement) {
        visit_expressions(std::slice::from_ref(statement), &mut |expression| {
            if let ExpressionKind::Variable(variable) = expression.kind {
                self.reads[variable.index()] -= 1;
            }
        });
    }
}
