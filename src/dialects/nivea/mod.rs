//! Nivea: statically typed templates for generating code.
//!
//! [`parse`] gives a forest of nodes that have no meaning yet. [`check`] reads each row by the
//! type that is expected of it, and builds the IR's typed layer.

mod ast;
mod check;
mod parse;

pub(super) use parse::parse;
use xtc_ir::{FileId, Program, typed};

use crate::context::Context;

pub(super) fn lower(file: FileId, context: &mut Context<'_>) -> Program {
    let sections = parse(file, context);
    // A line that was left out would make errors of all that depends on it.
    if context.has_errors() {
        return Program::default();
    }
    check::module(&sections, file, context).map(typed::erase).unwrap_or_default()
}
