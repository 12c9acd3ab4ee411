//! Turns constant output into text, and joins neighbouring text.

use std::mem::replace;

use super::blocks_mut;
use crate::{Block, Output, Program, Span, Statement, StatementKind};

/// With `reorder`, a declaration moves ahead of the text before it, so that the text can grow.
pub(super) fn run(program: &mut Program, reorder: bool) {
    blocks_mut(&mut program.body, &mut program.functions).for_each(|block| merge(block, reorder));
}

fn merge(block: &mut Block, reorder: bool) {
    for mut statement in replace(block, Block::with_capacity(block.len())) {
        statement.each_block_mut(|inner| merge(inner, reorder));
        let span = statement.span;
        match statement.kind {
            StatementKind::Text(text) => push_text(block, text, span),
            StatementKind::Print(outputs) if !is_one_unknown(&outputs) => {
                for output in outputs {
                    match output.constant_text() {
                        Some(text) => push_text(block, text, span),
                        None => block.push(Statement::print(output.format, output.value)),
                    }
                }
            }
            StatementKind::Let(..) if reorder => {
                let text = block.pop_if(|last| matches!(last.kind, StatementKind::Text(_)));
                block.push(statement);
                block.extend(text);
            }
            _ => block.push(statement),
        }
    }
    block.shrink_to_fit();
}

fn is_one_unknown(outputs: &[Output]) -> bool {
    matches!(outputs, [only] if only.value.as_literal().is_none())
}

fn push_text(block: &mut Block, text: String, span: Span) {
    match block.last_mut() {
        Some(Statement { kind: StatementKind::Text(before), .. }) => before.push_str(&text),
        _ if text.is_empty() => {}
        _ => block.push(StatementKind::Text(text).at(span)),
    }
}
