//! TIScript: a programming language, so it skips the template IR.
//!
//! `parse` builds the tree, `analysis` settles names and types, and `lower` turns the tree into
//! JavaScript's. `constants` reads the same tree as JSON.

mod analysis;
mod ast;
mod constants;
mod lower;
mod parse;
mod visit;

pub(super) use parse::parse;
use serde_json::Value as Json;
use xtc_backends::js::Printed;
use xtc_ir::FileId;

use crate::context::Context;
use crate::diagnostic::Problem;

/// A TIScript file with its includes, in both of the forms it can take.
#[derive(Debug)]
pub(crate) struct Script {
    /// The ES module.
    pub module: Printed,
    /// The text of its value as data, or the first thing in it that is not constant.
    pub json: Result<String, Problem>,
}

/// The script in `file`. It is whole unless `context` has errors.
pub(crate) fn load(file: FileId, context: &mut Context<'_>) -> Option<Script> {
    let body = parse::parse_with_includes(file, context)?;
    let analysis = analysis::analyze(&body, context);
    let module = lower::module(file, &body, &analysis, context);
    let json = constants::evaluate(&body).map(|value| format!("{value:#}\n"));
    Some(Script { module, json })
}

/// The value of `file`, which must hold only constants.
pub(crate) fn data(file: FileId, context: &mut Context<'_>) -> Option<Json> {
    let body = parse(file, context)?;
    constants::evaluate(&body).map_or_else(|problem| context.fail(problem), Some)
}

/// Whether `path` starts like `sciter:x.tis`. One letter is a drive, not a scheme.
fn has_url_scheme(path: &str) -> bool {
    path.split_once(':').is_some_and(|(scheme, _)| {
        scheme.len() > 1 && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
    })
}
