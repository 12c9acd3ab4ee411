//! Finds the files that SON and the `uri` engine name.

use xtc_ir::FileId;

use crate::context::{Context, Origin};
use crate::diagnostic::Problem;
use crate::dialects::syntax::Name;

pub(super) fn find(Name { text, span }: &Name, context: &mut Context<'_>) -> Option<FileId> {
    if text.starts_with("http://") || text.starts_with("https://") {
        let problem = Problem::error(*span, "xtc reads no file over the network");
        return context.fail(problem.hint("save a copy, and name that"));
    }
    let (path, origin) = if let Some(path) = text.strip_prefix("classpath:") {
        (path.trim_start_matches('/'), Origin::EntryThenSearched)
    } else if let Some(path) = text.strip_prefix("file://") {
        (path, Origin::CurrentFolder)
    } else if ["/", "./", "../"].iter().any(|start| text.starts_with(start)) {
        (text.as_str(), Origin::Includer)
    } else {
        (text.as_str(), Origin::EntryThenSearched)
    };
    context.include_from(origin, path, *span)
}
