//! The Velocity back end: one template for 1.7 and 2.x, with its helpers as macros.
//!
//! Velocity has no functions. A helper whose comment starts with "Prints" prints its result, and
//! any other leaves it in `$xtc_result`. So a term may take statements, which come before its use.

mod statement;
mod term;
mod text;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use xtc_ir::Program;

use crate::Unsupported;
use crate::helpers::{Helper, Helpers};
use crate::jvm::layout::Layout;
use crate::jvm::plan::Template;
use crate::jvm::{Engine, Settings};

const COMMENT: [&str; 2] = ["#*", "*#"];

static HELPERS: LazyLock<Helpers> = LazyLock::new(|| {
    Helpers::parse_with(
        COMMENT,
        &[
            include_str!("helpers/values.vm"),
            include_str!("helpers/numbers.vm"),
            include_str!("helpers/escape.vm"),
            include_str!("helpers/java.vm"),
            include_str!("helpers/js-values.vm"),
            include_str!("helpers/js-operators.vm"),
            include_str!("helpers/php-values.vm"),
            include_str!("helpers/php-operators.vm"),
        ],
    )
});

fn engine() -> Engine {
    let is_reserved = |name: &str| {
        ["foreach", "velocityCount", "velocityHasNext", "xtc_arguments", "xtc_saved"]
            .contains(&name)
    };
    Engine { helpers: &HELPERS, is_reserved, has_data_map: false }
}

/// The Velocity template that renders `program`, or all that it cannot express.
pub fn generate(program: &Program, settings: Settings<'_>) -> Result<String, Vec<Unsupported>> {
    let template = engine().plan(program, settings)?;
    let mut generator = Generator::new(String::new());
    if template.is_text() {
        generator.nodes(&template.body, text::Edge::File);
        return Ok(generator.out.take());
    }
    if !template.macros.is_empty() {
        // An engine keeps the first macro of each name for all its templates.
        generator = Generator::new(format!(
            "_{:08x}",
            fingerprint(&generator.definitions(&template).concat())
        ));
    }
    generator.nodes(&template.body, text::Edge::Generated);
    let body = generator.out.take();
    let mut definitions = generator.definitions(&template);

    generator.out.comment(&crate::heading(settings.source_name));
    for helper in HELPERS.with_dependencies(generator.helpers.iter().map(String::as_str)) {
        if helper.code.starts_with("#set") {
            helper.code.lines().for_each(|line| generator.out.statement(line));
        } else {
            definitions.push(without_printed_layout(helper));
        }
    }
    let opening = generator.out.take();
    // Macros hold wherever they stand, and here the lines between them are not printed.
    let ending = match definitions.is_empty() {
        true => String::new(),
        false => format!("#if(false)\n\n{}\n\n#end", definitions.join("\n\n")),
    };
    Ok([&opening, "#*\n*#", &body, &ending].concat())
}

/// Whether the data variable can be called `name`.
pub fn can_name_data(name: &str) -> bool {
    engine().can_name(name)
}

/// A macro with each of its line breaks and indentations in a comment.
fn without_printed_layout(helper: &Helper) -> String {
    let [open, close] = COMMENT;
    let mut lines = helper.code.lines();
    let first = [helper.comment, lines.next().unwrap_or_default()].concat();
    lines.fold(first, |code, line| {
        let (indentation, rest) = line.split_at(line.len() - line.trim_start().len());
        [&code, open, "\n", indentation, close, rest].concat()
    })
}

/// FNV-1a, which unlike the standard library's hash is the same in every release.
fn fingerprint(text: &str) -> u32 {
    text.bytes().fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

struct Generator {
    out: Layout,
    /// What the names of the template's own macros end in.
    macro_suffix: String,
    /// The temporary variables that the current statement has taken.
    temporaries: usize,
    helpers: BTreeSet<String>,
}

impl Generator {
    fn new(macro_suffix: String) -> Self {
        Self { out: Layout::new(COMMENT), macro_suffix, temporaries: 0, helpers: BTreeSet::new() }
    }

    fn definitions(&mut self, template: &Template) -> Vec<String> {
        template.macros.iter().map(|definition| self.definition(definition)).collect()
    }
}
