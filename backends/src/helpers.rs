//! Cuts helper files into declarations, so that generated code holds only those it uses.
//!
//! In a helper file each top-level declaration follows a comment in column 0, which opens with
//! `/**` in a C-like language.

use std::collections::{BTreeSet, HashMap};
use std::sync::OnceLock;

use xtc_ir::Operation;

/// The helpers of one target.
pub(crate) struct Helpers {
    declarations: Vec<Helper>,
    by_name: HashMap<&'static str, usize>,
}

/// One function or constant.
pub(crate) struct Helper {
    pub name: &'static str,
    /// The doc comment, with its line end.
    pub comment: &'static str,
    pub code: &'static str,
    /// The places of the helpers that its code names, once those have been asked for.
    uses: OnceLock<Vec<usize>>,
}

/// The words of `text` that could be names in a C-like language.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// `xtc_js_add` for `js::add`, and `xtc_escape_css` for `plain::escape_css`.
pub(crate) fn snake_case_name(operation: Operation) -> String {
    match operation.path() {
        ("plain", function) => format!("xtc_{function}"),
        (module, function) => format!("xtc_{module}_{function}"),
    }
}

impl Helpers {
    pub fn parse(files: &[&'static str]) -> Self {
        Self::parse_with(["/**", "*/"], files)
    }

    /// Parses the files of a language whose comments open and close so.
    pub fn parse_with(comment: [&'static str; 2], files: &[&'static str]) -> Self {
        let declarations: Vec<_> =
            files.iter().flat_map(|file| declarations(file, comment)).collect();
        let by_name = declarations.iter().enumerate().map(|(index, helper)| (helper.name, index));
        Self { by_name: by_name.collect(), declarations }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    pub fn get(&self, name: &str) -> Option<&Helper> {
        self.declarations.get(*self.by_name.get(name)?)
    }

    /// Every word of every helper's code.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.declarations.iter().flat_map(|helper| words(helper.code))
    }

    /// The helpers called `names` and all that those use, in the order of their files.
    pub fn with_dependencies<'n>(&self, names: impl IntoIterator<Item = &'n str>) -> Vec<&Helper> {
        let place_of = |name: &str| self.by_name.get(name).copied();
        let mut waiting: Vec<_> = names.into_iter().filter_map(place_of).collect();
        let mut found = BTreeSet::new();
        while let Some(index) = waiting.pop() {
            if found.insert(index) {
                let Helper { code, uses, .. } = &self.declarations[index];
                waiting.extend(uses.get_or_init(|| {
                    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
                    lines.flat_map(words).filter_map(place_of).collect()
                }));
            }
        }
        found.into_iter().map(|index| &self.declarations[index]).collect()
    }
}

fn declarations(
    file: &'static str,
    [open, close]: [&'static str; 2],
) -> impl Iterator<Item = Helper> {
    let starts: Vec<_> =
        file.match_indices(&format!("\n{open}")).map(|(offset, _)| offset + 1).collect();
    let ends: Vec<_> = starts.iter().skip(1).copied().chain([file.len()]).collect();
    starts.into_iter().zip(ends).filter_map(move |(start, end)| {
        let text = file[start..end].trim_end();
        let code = text.split_once(close)?.1.trim_start();
        let comment = &text[..text.len() - code.len()];
        let code = code.strip_prefix("export ").unwrap_or(code);
        Some(Helper { name: words(code).nth(1)?, comment, code, uses: OnceLock::new() })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_helper_brings_what_it_calls_and_no_more() {
        let helpers = Helpers::parse(&[
            "// Header.\n/** A. */\nconst A = 1;\n\n/** B. */\nconst B = 2;\n\n/** F. */\nexport function f() {\n  // Not B.\n  return A;\n}\n",
        ]);
        let used = helpers.with_dependencies(["f"]);
        assert_eq!(used.iter().map(|helper| helper.name).collect::<Vec<_>>(), ["A", "f"]);
        assert_eq!(used[1].comment, "/** F. */\n");
        assert!(used[1].code.starts_with("function f()"));
    }
}
