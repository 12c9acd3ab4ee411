//! The FreeMarker back end: a template for the stock engine, with its helpers as functions.

mod statement;
mod term;
mod text;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use xtc_ir::{EnginePart, Program, StatementKind, visit_statements};

use crate::Unsupported;
use crate::helpers::Helpers;
use crate::jvm::layout::Layout;
use crate::jvm::plan::{Node, Template};
use crate::jvm::{Engine, Settings};

const COMMENT: [&str; 2] = ["<#--", "-->"];

/// Settles the tag syntax, and keeps the host's configuration from changing what is printed.
const HEADER: &str = "<#ftl strip_whitespace=false output_format=\"plainText\">\n";

static HELPERS: LazyLock<Helpers> = LazyLock::new(|| {
    Helpers::parse_with(
        COMMENT,
        &[
            include_str!("helpers/values.ftl"),
            include_str!("helpers/numbers.ftl"),
            include_str!("helpers/escape.ftl"),
            include_str!("helpers/java.ftl"),
            include_str!("helpers/js-values.ftl"),
            include_str!("helpers/js-operators.ftl"),
            include_str!("helpers/php-values.ftl"),
            include_str!("helpers/php-operators.ftl"),
        ],
    )
});

fn engine() -> Engine {
    let is_reserved = |name: &str| {
        ["as", "false", "gt", "gte", "in", "lt", "lte", "true", "using"].contains(&name)
    };
    Engine { helpers: &HELPERS, is_reserved, has_data_map: true }
}

/// The FreeMarker template that renders `program`, or all that it cannot express.
pub fn generate(program: &Program, settings: Settings<'_>) -> Result<String, Vec<Unsupported>> {
    let template = engine().plan(program, settings)?;
    let mut generator =
        Generator { out: Layout::new(COMMENT), assignment: "assign", helpers: BTreeSet::new() };
    generator.nodes(&template.body);
    let body = generator.out.take();
    if !needs_header(&template) {
        return Ok(body);
    }
    refuse_own_header(program)?;

    generator.assignment = "local";
    let mut definitions: Vec<_> =
        template.macros.iter().map(|definition| generator.definition(definition)).collect();
    generator.out.comment(&crate::heading(settings.source_name));
    for helper in HELPERS.with_dependencies(generator.helpers.iter().map(String::as_str)) {
        if helper.code.starts_with("<#assign") {
            generator.out.statement(helper.code);
        } else {
            definitions.push([helper.comment, helper.code].concat());
        }
    }
    let opening = generator.out.take();
    // Definitions hold wherever they stand, and here the lines between them are not printed.
    let ending = match definitions.is_empty() {
        true => String::new(),
        false => format!("<#if false>\n\n{}\n\n</#if>", definitions.join("\n\n")),
    };
    Ok([HEADER, &opening, "<#--\n-->", &body, &ending].concat())
}

/// Whether the data variable can be called `name`.
pub fn can_name_data(name: &str) -> bool {
    engine().can_name(name)
}

/// Text alone needs none, unless it is only white space, which FreeMarker would drop.
fn needs_header(template: &Template) -> bool {
    match &template.body[..] {
        [Node::Text(parts)] => {
            parts.iter().all(|part| !part.is_live && part.text.bytes().all(|byte| byte <= b' '))
        }
        _ => !template.is_text(),
    }
}

fn refuse_own_header(program: &Program) -> Result<(), Vec<Unsupported>> {
    let mut headers = Vec::new();
    visit_statements(&program.body, &mut |statement| {
        if let StatementKind::Engine(EnginePart::Text(text)) = &statement.kind
            && ["<#ftl", "[#ftl"].iter().any(|header| text.trim_start().starts_with(header))
        {
            headers.push(Unsupported {
                construct: "a second `#ftl` header".to_owned(),
                hint: "generated references and loops need a header of their own; leave this one out",
                span: statement.span,
            });
        }
    });
    if headers.is_empty() { Ok(()) } else { Err(headers) }
}

struct Generator {
    out: Layout,
    /// The directive that sets a variable here.
    assignment: &'static str,
    helpers: BTreeSet<String>,
}
