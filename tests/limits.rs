//! Input past each limit gives a short, located error, and input just within it works. Tests run
//! on 2 MB threads, so these also show that a caller's stack is never at risk.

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
    let last = MemoryLoader::new().with(&format!("{count}.{extension}"), "");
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
fn errors_are_capped() {
    let error = run("a.crox", &"{{+}}\n".repeat(10_000)).unwrap_err();
    assert_eq!(error.diagnostics().len(), 50);
}
