//! Modules that a front end builds as syntax trees, and the helpers that those can call.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::syntax::Statement;
use super::{Printed, lexical, print};
use crate::helpers::Helpers;

static HELPERS: LazyLock<Helpers> = LazyLock::new(|| {
    Helpers::parse(&[
        include_str!("helpers/script/arrays.js"),
        include_str!("helpers/script/classes.js"),
        include_str!("helpers/script/comparison.js"),
        include_str!("helpers/script/format.js"),
        include_str!("helpers/script/numbers.js"),
        include_str!("helpers/script/objects.js"),
        include_str!("helpers/script/operators.js"),
        include_str!("helpers/script/strings.js"),
        include_str!("helpers/script/text.js"),
        include_str!("helpers/script/types.js"),
        include_str!("helpers/script/values.js"),
    ])
});

/// The globals that the helpers read, beyond those that no generated code may bind.
const GLOBALS: &str = "Array Boolean Date Function JSON Map Math Object Proxy Reflect RegExp Symbol \
    console decodeURIComponent encodeURI parseFloat parseInt";

/// Whether there is a helper called `name`.
pub fn has_helper(name: &str) -> bool {
    HELPERS.contains(name)
}

/// Whether a module may declare a variable called `name`.
pub fn can_bind(name: &str) -> bool {
    static TAKEN: LazyLock<HashSet<&str>> = LazyLock::new(|| GLOBALS.split(' ').collect());
    lexical::is_name(name)
        && !lexical::is_reserved(name)
        && !has_helper(name)
        && !TAKEN.contains(name)
}

/// The source text of `body`, with the helpers called `used` and those that they need.
///
/// Functions are hoisted, so they go last, out of the reader's way. The others must come first.
pub fn module<'n>(
    source_name: &str,
    body: Vec<Statement>,
    used: impl IntoIterator<Item = &'n str>,
) -> Printed {
    let (functions, others): (Vec<_>, Vec<_>) = HELPERS
        .with_dependencies(used)
        .into_iter()
        .partition(|helper| helper.code.starts_with("function"));
    let mut module =
        vec![Statement::Comment(format!("Translated by xtc from {source_name}.")), Statement::Gap];
    for helper in others {
        module
            .extend([Statement::Verbatim([helper.comment, helper.code].concat()), Statement::Gap]);
    }
    module.extend(body);
    for helper in functions {
        module
            .extend([Statement::Gap, Statement::Verbatim([helper.comment, helper.code].concat())]);
    }
    print(&module)
}
