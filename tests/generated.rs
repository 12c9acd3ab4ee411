//! Snapshots of generated code, each below its template. `tests/cases` shows that the code is
//! right; these show what a change does to how it reads.

use xtc::{FileLoader, Format, MemoryLoader, Options, TargetOptions, Template};

const FORMATS: [Format; 3] = [Format::Esm, Format::Page, Format::Function];

/// The code with each helper cut down to its name, so that editing one changes no snapshot.
fn without_helper_bodies(code: &str) -> String {
    let mut shown = String::new();
    let mut lines = code.split_inclusive('\n');
    let mut is_after_render = false;
    while let Some(line) = lines.next() {
        let mut words =
            line.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
        if let Some((indent, _)) = line.split_once("if (!function_exists(") {
            shown.extend(["(helper ", words.next_back().unwrap_or_default(), ")\n"]);
            lines.find(|line| line.strip_prefix(indent) == Some("}\n"));
        } else if !is_after_render {
            shown.push_str(line);
            is_after_render = line == "}\n" && shown.contains("export default");
        } else if line.starts_with("function ") || line.starts_with("const ") {
            shown.extend(["(helper ", words.nth(1).unwrap_or_default(), ")\n"]);
        }
    }
    shown.replace(")\n\n(helper", ")\n(helper")
}

fn snapshot(name: &str, source: &str, template: &Template) {
    let mut shown = source.to_owned();
    for format in FORMATS {
        let code = template.compile(format).unwrap_or_else(|error| error.to_string());
        shown += &format!("\n──── {format} ────\n{}", without_helper_bodies(&code));
    }
    insta::assert_snapshot!(name, shown);
}

fn snapshot_of(file: &str, source: &str) -> Result<(), xtc::Error> {
    let template = Template::load(file, &MemoryLoader::new().with(file, source), &Options::new())?;
    snapshot(file, source, &template);
    Ok(())
}

#[test]
fn shop() {
    for file in ["page.crox", "page.jedi"] {
        let path = format!("examples/shop/{file}");
        let template =
            Template::load(&path, &FileLoader::new("examples"), &Options::new()).unwrap();
        snapshot(&format!("shop-{file}"), &std::fs::read_to_string(path).unwrap(), &template);
    }
}

#[test]
fn types_drop_coercion_and_escaping() {
    let source = "{{set step = 2 * 3}}{{#each root.xs x i}}{{i * step}} {{i < 2 ? '<' : '>'}} {{x}}{{/each}}";
    snapshot_of("types.crox", source).unwrap();
}

#[test]
fn only_variables_that_outlive_their_block_are_mutable() {
    let source = "{{* Sums. *}}{{set sum = 0}}{{#forin root.o v}}{{set n = v * 1}}{{set sum = sum + n}}{{/forin}}{{sum}}";
    snapshot_of("variables.crox", source).unwrap();
}

#[test]
fn only_a_recursive_closure_is_a_function() {
    let source = ":: b.name ()\n\t= *\n:: ul.tree of nodes\n\tli for node in nodes\n\t\tb.name = node.name\n\t\tul.tree = node.kids if node.kids\nul.tree = top\n";
    snapshot_of("closures.jedi", source).unwrap();
}

#[test]
fn host_names_and_injected_code() {
    snapshot_of(
        "host.jedi",
        ":use App/{Money, format as f}\np = f(Money.new(price).plus(1), Money.EURO)\n",
    )
    .unwrap();
    snapshot_of(
        "injection.jedi",
        "-$n = 2\n:let x = a\n\t-if ($n > $x)\n\t\tb 'more'\n\t-else\n\t\t'less'\n",
    )
    .unwrap();
}

#[test]
fn a_page_of_plain_jedi_has_no_prelude() {
    let files = MemoryLoader::new().with("page.jedi", "p if shown\n\t\"{name}\n");
    let options = TargetOptions::from(Format::Page).data_name("view");
    assert_eq!(
        xtc::compile("page.jedi", options, &files, &Options::new().compact(true)).unwrap(),
        "<?php if ($view->shown) { ?>\n<p><?= htmlspecialchars($view->name) ?></p><?php } ?>\n"
    );
}
