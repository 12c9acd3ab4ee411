//! Input past each limit gives a short, located error, and input just within it works. Tests run
//! on 2 MB threads, so these also show that a caller's stack is never at risk.
#![cfg(test)]

mod patterns;
mod rendering;
mod small_stack;

use xtc::{Format, MemoryLoader, Options, Template};

fn load(files: &MemoryLoader, entry: &str) -> Result<Template, xtc::Error> {
    Template::load(entry, files, &Options::new().compact(true).crox_literals(true))
}

/// The template's output, once it has also compiled to every format.
fn run(file: &str, source: &str) -> Result<String, xtc::Error> {
    let template = load(&MemoryLoader::new().with(file, source), file)?;
    for format in [Format::Esm, Format::Page, Format::Function] {
        template.compile(format)?;
    }
    template.render(&serde_json::json!({"a": 1}))
}

#[track_caller]
fn assert_refused<T>(outcome: Result<T, xtc::Error>, words: &str) {
    let error = outcome.err();
    let first = error.as_ref().map(|error| &error.diagnostics()[0]);
    assert!(
        first.is_some_and(|first| first.message().contains(words) && first.location().is_some()),
        "{error:?}"
    );
    assert!(format!("{error:?}").len() < 3000, "{error:?}");
}

fn nested(open: &str, middle: &str, close: &str, depth: usize) -> String {
    [&open.repeat(depth), middle, &close.repeat(depth)].concat()
}

fn staircase(line: &str, depth: usize) -> String {
    (0..depth).map(|level| format!("{}{line}\n", "\t".repeat(level))).collect()
}

#[test]
fn blocks() {
    assert_eq!(run("a.crox", &nested("{{#if root.a}}", "x", "{{/if}}", 200)).unwrap(), "x");
    assert_refused(
        run("a.crox", &nested("{{#if root.a}}", "x", "{{/if}}", 201)),
        "more than 200 deep",
    );
    assert_refused(run("a.crox", &"{{#each root x}}".repeat(50_000)), "more than 200 deep");
    assert_eq!(run("a.jedi", &staircase("b", 201)).unwrap(), nested("<b>", "", "</b>", 201));
    assert_refused(run("a.jedi", &staircase("b", 1000)), "more than 200 deep");
    assert_refused(run("a.jedi", &format!("{}b", "b > ".repeat(50_000))), "more than 200 deep");
}

#[test]
fn brackets() {
    assert_eq!(
        run("a.crox", &format!("{{{{{}}}}}", nested("(", "root.a", ")", 200))).unwrap(),
        "1"
    );
    for (open, close) in [("(", ")"), ("[", "]"), ("root[", "]"), ("1?1:", "")] {
        assert_refused(
            run("a.crox", &format!("{{{{ {}}}}}", nested(open, "1", close, 50_000))),
            "more than 200 deep",
        );
    }
    for (open, close) in [
        ("(", ")"),
        ("[", "]"),
        ("{a:", "}"),
        ("{[", "]:1}"),
        ("\"{", "}\""),
        ("if 1 then ", ""),
        ("f ", ""),
    ] {
        assert_refused(
            run("a.jedi", &format!("= {}", nested(open, "1", close, 50_000))),
            "more than 200 deep",
        );
    }
    assert_refused(
        run("a.jedi", &format!(":let {} = 1", nested("[", "a", "]", 50_000))),
        "more than 200 deep",
    );
}

#[test]
fn chains() {
    assert_eq!(run("a.crox", &format!("{{{{root.a{}}}}}", "+1".repeat(499))).unwrap(), "500");
    assert_eq!(run("a.jedi", &format!("= {}a", "!".repeat(998))).unwrap(), "1");
    for chain in [
        "1+".repeat(50_000) + "1",
        "!".repeat(50_000) + "1",
        "root".to_owned() + &".a".repeat(50_000),
    ] {
        assert_refused(run("a.crox", &format!("{{{{{chain}}}}}")), "more than 1000 operations");
        assert_refused(run("a.jedi", &format!("= {chain}")), "more than 1000 operations");
    }
}

/// Files `0` to `count`, each but the last made by `link` from the next one's number.
fn linked(
    extension: &str,
    count: usize,
    link: fn(usize) -> String,
) -> Result<Template, xtc::Error> {
    linked_to("", extension, count, link)
}

/// The same, with `last` as the last file.
fn linked_to(
    last: &str,
    extension: &str,
    count: usize,
    link: fn(usize) -> String,
) -> Result<Template, xtc::Error> {
    let last = MemoryLoader::new().with(&format!("{count}.{extension}"), last);
    let files = (0..count)
        .fold(last, |files, number| files.with(&format!("{number}.{extension}"), link(number + 1)));
    load(&files, &format!("0.{extension}"))
}

#[test]
fn includes() {
    assert!(linked("crox", 400, |next| format!("{{{{include '{next}.crox'}}}}")).is_ok());
    assert_refused(
        linked("crox", 500, |next| format!("{{{{include '{next}.crox'}}}}")),
        "more than 400 deep",
    );
    assert_refused(linked("jedi", 500, |next| format!(":import {next}")), "more than 400 deep");
    let son = |next| format!("// HI-MEEPO\n// DNA:SON {next}.meepo\n");
    assert!(linked("meepo", 400, son).is_ok());
    assert_refused(linked("meepo", 500, son), "more than 400 deep");
    assert_refused(linked("tis", 500, |next| format!("include \"{next}.tis\";")), "deep");
}

#[test]
fn expansion() {
    assert_refused(
        linked("crox", 40, |next| format!("{{{{include '{next}.crox'}}}}").repeat(2)),
        "grows past 64 MiB",
    );
    assert_refused(
        linked("jedi", 40, |next| format!(":import {next}\n").repeat(2)),
        "grows past 64 MiB",
    );
    let closures: String =
        (0..40).map(|n| format!(":: p.c{n} ()\n\tp.c{0} = 1\n\tp.c{0} = 1\n", n + 1)).collect();
    assert_refused(run("a.jedi", &(closures + "p.c0 = 1")), "grows past 64 MiB");
}

#[test]
fn expansion_stops_before_dense_files_are_copied() {
    let include = |next| format!("{{{{include '{next}.crox'}}}}").repeat(2);
    assert_refused(linked_to(&"{{root}}".repeat(200), "crox", 40, include), "grows past 64 MiB");
    let son = |next| "// HI-MEEPO\n".to_owned() + &format!("// DNA:SON {next}.meepo\n").repeat(2);
    let master = format!("// HI-MEEPO\n// RNA:USE /a/b/*\n{}", "a ".repeat(500));
    assert_refused(linked_to(&master, "meepo", 40, son), "grows past 64 MiB");
    let import = |next| format!("p\n\t:import {next}\n").repeat(2);
    let page = format!("= [{}a]\n", "a,".repeat(500));
    assert_refused(linked_to(&page, "jedi", 40, import), "1000000 lines and expressions");
}

#[test]
fn a_script_is_included_once() {
    let include = |next| format!("include \"{next}.tis\";\n").repeat(2);
    let script = linked_to("last();", "tis", 40, include).unwrap();
    assert_eq!(script.compile(Format::Esm).unwrap().matches("last()").count(), 1);
}

#[test]
fn scripts() {
    let refused = |source: String| load(&MemoryLoader::new().with("a.tis", source), "a.tis");
    for opening in ["(", "[", "{", "a = ", "a ? b : ", "a => ", "for (;;) ", "x = <a>"] {
        assert_refused(refused(opening.repeat(5000) + "1;"), "more than 200 deep");
    }
    for link in [" + a", ".a", "()"] {
        assert_refused(refused(format!("a{};", link.repeat(5000))), "more than 1000 operations");
    }
}

#[test]
fn many_spreads_are_one_error() {
    let error = run("a.jedi", &format!("= [{}1]", "...a, ".repeat(600))).unwrap_err();
    assert_eq!(error.diagnostics().len(), 1);
    assert_refused(Err::<(), _>(error), "more than 1000 operations");
}

#[test]
fn an_error_on_a_long_line_shows_only_its_surroundings() {
    let padding = "text ".repeat(20_000);
    for (file, before, after) in [
        ("a.crox", format!("{padding}{{{{ "), format!(" }}}}{padding}")),
        ("a.jedi", format!("\"{padding}{{ "), format!(" }}{padding}")),
        ("a.meepo", format!("/* HI-MEEPO */\n{padding}/* RNA:USE /a/b|"), format!("/ */{padding}")),
        ("a.nivea", format!("#Template Main\n    {padding}${{"), format!("}}{padding}")),
        ("a.tis", format!("/* {padding} */ var a = (1 "), format!(" /* {padding} */")),
    ] {
        let fault = if file == "a.jedi" { "culprit(1)" } else { "culprit" };
        let report = run(file, &format!("{before}{fault}{after}")).unwrap_err().to_string();
        assert!(report.len() < 1000 && report.contains("text text"), "{report}");
        assert!(report.contains(fault), "{report}");
    }
}

#[test]
fn errors_are_capped() {
    let error = run("a.crox", &"{{+}}\n".repeat(10_000)).unwrap_err();
    assert_eq!(error.diagnostics().len(), 50);
}
