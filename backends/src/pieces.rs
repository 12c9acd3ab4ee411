//! Groups neighbouring output, so that a back end can append it in one statement.

use xtc_ir::{Output, Statement, StatementKind};

/// A longer chain of `+` or `.` is hard to read, and deep for the target's own parser.
const MAX_PIECES: usize = 24;

/// One thing to print.
pub(crate) enum Piece<'p> {
    Text(&'p str),
    Value(&'p Output),
}

/// A stretch of a block.
pub(crate) enum Step<'p> {
    /// Output with no other statement in between.
    Print(Vec<Piece<'p>>),
    /// A statement that is neither `Text` nor `Print`.
    Other(&'p Statement),
}

/// The text and values that `statement` prints, if printing is all it does.
pub(crate) fn pieces(statement: &Statement) -> Option<Vec<Piece<'_>>> {
    match &statement.kind {
        StatementKind::Text(text) => Some(vec![Piece::Text(text)]),
        StatementKind::Print(outputs) => Some(outputs.iter().map(Piece::Value).collect()),
        _ => None,
    }
}

pub(crate) fn steps(block: &[Statement]) -> Vec<Step<'_>> {
    let mut steps = Vec::new();
    for statement in block {
        match (pieces(statement), steps.last_mut()) {
            (Some(more), Some(Step::Print(run))) if run.len() < MAX_PIECES => run.extend(more),
            (Some(run), _) => steps.push(Step::Print(run)),
            (None, _) => steps.push(Step::Other(statement)),
        }
    }
    steps
}
