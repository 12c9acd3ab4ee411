//! Reading the data that a template is rendered with.

use serde_json::Value as Json;
use xtc_ir::Span;

use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::tiscript;
use crate::template::deeply;
use crate::{Dialect, Encoding, Error, MemoryLoader, Options};

/// Parses the JSON in `bytes`, decoded as a template would be. Errors are located in `file`.
/// If that name ends in `.tis`, the bytes are a TIScript file of constants instead.
///
/// ```
/// let error = xtc::parse_data("data.json", b"{\n  \"a\": }", &xtc::Options::new()).unwrap_err();
/// let location = error.diagnostics()[0].location().unwrap();
/// assert_eq!((location.line, location.column), (2, 8));
/// ```
pub fn parse_data(file: &str, bytes: &[u8], options: &Options) -> Result<Json, Error> {
    let no_files = MemoryLoader::new();
    // JSON is UTF-8 as a rule, even beside templates in a legacy code page.
    let is_utf8 = !bytes.contains(&0) && str::from_utf8(bytes).is_ok();
    let encoding = if is_utf8 { Encoding::default() } else { options.encoding };
    let options = &options.clone().encoding(encoding);
    if Dialect::of_path(file) == Some(Dialect::Tiscript) {
        return deeply(|| {
            let mut context = Context::new(&no_files, options);
            let data =
                context.add(file, file, bytes).and_then(|id| tiscript::data(id, &mut context));
            context.finish(data).map(|(data, ..)| data)
        })?;
    }
    let mut context = Context::new(&no_files, options);
    let data = context.add(file, file, bytes).and_then(|id| {
        let text = context.text(id);
        serde_json::from_str(&text)
            .map_or_else(|error| context.fail(problem(&error, id, &text)), Some)
    });
    context.finish(data).map(|(data, ..)| data)
}

fn problem(error: &serde_json::Error, file: xtc_ir::FileId, text: &str) -> Problem {
    let line_start: usize =
        text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let mut offset = (line_start + error.column().saturating_sub(1)).min(text.len());
    while !text.is_char_boundary(offset) {
        offset -= 1;
    }
    if error.is_eof() {
        offset = text.trim_end().len();
    }
    let description = error.to_string();
    let description = description.rsplit_once(" at line ").map_or(&*description, |(what, _)| what);
    let description = description
        .replace("EOF", "the file ends")
        .replace("recursion limit exceeded", "it is nested more than 127 deep");
    let problem = Problem::error(
        Span::new(file, offset..offset),
        format!("the data is not valid JSON: {description}"),
    );
    match text[offset..].chars().next() {
        Some('\'' | '“' | '”' | '‘' | '’') => {
            problem.hint("JSON's strings are in straight double quotes")
        }
        Some('/' | '#') => problem.hint("JSON has no comments"),
        _ => problem,
    }
}
