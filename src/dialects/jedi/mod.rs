//! Jedi: HTML by indentation, whose values behave as in PHP 8.
//!
//! Lowering has three steps. [`modules`] parses the file and all it imports. [`resolve`] settles
//! names, hooks and closures, giving a [`document`]. [`emit`] lays that out and escapes it.

mod ast;
mod document;
mod emit;
mod modules;
mod parse;
mod resolve;

pub(super) use parse::parse;
use xtc_ir::{FileId, Program};

use crate::context::Context;

pub(super) fn lower(file: FileId, context: &mut Context<'_>) -> Program {
    let modules = modules::load(file, context);
    let mut program = Program::default();
    let document = resolve::document(file, &modules, &mut program, context);
    drop(modules);
    program.body = emit::document(document, &mut program, context);
    program
}
