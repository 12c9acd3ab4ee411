//! Settles what is meant for a template engine, where the target is none.

use super::blocks_mut;
use crate::{Block, EnginePart, Program, StatementKind};

pub(super) fn run(program: &mut Program) {
    blocks_mut(&mut program.body, &mut program.functions).for_each(settle);
}

fn settle(block: &mut Block) {
    block.retain_mut(|statement| {
        statement.each_block_mut(settle);
        match &mut statement.kind {
            StatementKind::Engine(EnginePart::Text(text)) => {
                statement.kind = StatementKind::Text(std::mem::take(text));
                true
            }
            StatementKind::Engine(EnginePart::Variable(..)) => false,
            _ => true,
        }
    });
}
