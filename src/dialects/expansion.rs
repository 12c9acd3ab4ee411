//! Finds that includes would make a template too large before any is put in. Putting them in
//! until the limit is reached could take gigabytes.

use std::collections::HashMap;

use xtc_ir::FileId;

use super::syntax::Name;
use crate::context::Context;
use crate::limits;

/// How the files of a dialect include one another.
pub(super) trait Includes<'c> {
    fn context(&mut self) -> &mut Context<'c>;

    /// The path of each include in `file`.
    fn paths_in(&mut self, file: FileId) -> Vec<Name>;

    fn find(&mut self, path: &Name) -> Option<FileId>;
}

/// Reports the first include, under those at `paths`, that is sure to pass the limit on size.
pub(super) fn foresee<'c>(paths: Vec<Name>, includes: &mut impl Includes<'c>) {
    size_of_all(paths, 1, &mut HashMap::from([(FileId::default(), 0)]), includes);
}

fn size_of_all<'c>(
    paths: Vec<Name>,
    depth: usize,
    sizes: &mut HashMap<FileId, usize>,
    includes: &mut impl Includes<'c>,
) -> Option<usize> {
    let mut total = 0;
    // Expanding reports too deep a chain, and a cycle, in which a file counts for nothing here.
    for path in paths.iter().filter(|_| depth <= limits::EXPANDED_NESTING) {
        let Some(file) = includes.find(path) else { continue };
        if !sizes.contains_key(&file) {
            sizes.insert(file, 0);
            let own = includes.context().text(file).len() + limits::EXPANSION_OVERHEAD;
            let inner = size_of_all(includes.paths_in(file), depth + 1, sizes, includes)?;
            sizes.insert(file, own + inner);
        }
        total += sizes.get(&file)?;
        if total > limits::EXPANDED_SIZE {
            includes.context().expand(path.span, total, 0)?;
        }
    }
    Some(total)
}
