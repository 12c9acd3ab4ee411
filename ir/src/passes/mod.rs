//! Passes that ready a program for a back end, and make it faster, without changing what it prints.

mod captures;
mod engine;
mod infer;
mod merge;
mod prune;
mod simplify;
mod simplify_expression;

pub use captures::free_variables;

use crate::Program;

/// How far the passes go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Keeps the template's statements and variables, for code that people read and edit.
    /// Constant expressions are folded, but nothing is assumed of a scalar in a variable.
    Faithful,
    /// Also propagates constants and types, merges text and drops what is unused.
    Tuned,
    /// As `Tuned`, for a template engine: keeps each [`EnginePart`](crate::EnginePart).
    Engine,
}

/// Readies a program, fresh from lowering, for a back end or the interpreter.
pub fn run(program: &mut Program, level: Level) {
    if level != Level::Engine {
        engine::run(program);
    }
    // Host code may read or assign any variable, so nothing can be assumed of one.
    let sealed = !program.has_host_code();
    if sealed {
        infer::run(program, level);
    }
    let tuned = level != Level::Faithful;
    simplify::run(program, tuned && sealed);
    if tuned && sealed {
        prune::run(program);
    }
    if tuned {
        merge::run(program, sealed);
    }
    captures::run(program);
}

fn blocks_mut<'p>(
    body: &'p mut crate::Block,
    functions: &'p mut [crate::Function],
) -> impl Iterator<Item = &'p mut crate::Block> {
    std::iter::once(body).chain(functions.iter_mut().map(|function| &mut function.body))
}
