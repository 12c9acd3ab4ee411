//! The front ends. Each parses one dialect with its grammar and lowers the tree to the IR.

mod bindings;
mod crox;
mod expansion;
mod jedi;
mod meepo;
mod nivea;
mod regex;
mod syntax;
pub(crate) mod tiscript;

pub(crate) use meepo::is_master;
use serde::Serialize;
use xtc_ir::{FileId, Program};

use crate::Dialect;
use crate::context::Context;
use crate::diagnostic::Problem;

/// What a front end makes of a file.
#[derive(Debug)]
pub(crate) enum Lowered {
    Program(Program),
    /// TIScript is no template, so it skips the IR.
    Script(tiscript::Script),
}

/// What `file` and its includes make. It is whole unless `context` has errors.
pub(crate) fn lower(dialect: Dialect, file: FileId, context: &mut Context<'_>) -> Option<Lowered> {
    Some(Lowered::Program(match dialect {
        Dialect::Crox => crox::lower(file, context),
        Dialect::Jedi => jedi::lower(file, context),
        Dialect::Meepo => meepo::lower(file, context),
        Dialect::Placeholder => meepo::lower_placeholders(file, context),
        Dialect::Nivea => nivea::lower(file, context),
        Dialect::Tiscript => return tiscript::load(file, context).map(Lowered::Script),
    }))
}

/// The syntax tree of `file` alone, as JSON text.
pub(crate) fn syntax_tree(
    dialect: Dialect,
    file: FileId,
    context: &mut Context<'_>,
) -> Option<String> {
    #[derive(Serialize)]
    struct Tree<T> {
        dialect: String,
        body: T,
    }
    fn json(dialect: Dialect, body: impl Serialize) -> serde_json::Result<String> {
        serde_json::to_string_pretty(&Tree { dialect: dialect.to_string(), body })
    }
    let json = match dialect {
        Dialect::Crox => json(dialect, crox::parse(file, context)),
        Dialect::Jedi => json(dialect, jedi::parse(file, context)),
        Dialect::Meepo => json(dialect, meepo::parse(file, context)),
        Dialect::Placeholder => json(dialect, meepo::parse_placeholders(file, context)),
        Dialect::Nivea => json(dialect, nivea::parse(file, context)),
        Dialect::Tiscript => json(dialect, tiscript::parse(file, context)),
    };
    json.map_or_else(|error| context.fail(Problem::unlocated(error.to_string())), Some)
}
