//! Meepo beyond its cases: how its code and its errors read, its limits, the host and the machine.
#![cfg(test)]

use serde_json::json;
use xtc::{Host, MemoryLoader, Options, Target, Template};

fn load(source: &str, options: &Options) -> Result<Template, xtc::Error> {
    Template::load("page.meepo", &MemoryLoader::new().with("page.meepo", source), options)
}

/// A master of line comments, from its lines after the declaration.
fn master(lines: &str) -> Result<Template, xtc::Error> {
    load(&format!("// HI-MEEPO\n{lines}"), &Options::new())
}

fn first_message<T>(outcome: Result<T, xtc::Error>) -> String {
    outcome.err().map(|error| error.diagnostics()[0].message().to_owned()).unwrap_or_default()
}

/// The code with its helpers left out, so that editing one changes no snapshot.
fn without_helpers(code: &str, target: Target) -> &str {
    let (from, to) = match target {
        Target::Js => ("export default", "\n/**"),
        Target::Php => ("?>\n", "\0"),
        Target::Rust => ("mod xtc_body", "\0"),
        Target::FreeMarker => ("", "\n\n<#-- "),
        _ => ("", "\n\n#* "),
    };
    let code = &code[code.find(from).unwrap()..];
    code.split(to).next().unwrap()
}

fn snapshot(name: &str, source: &str, targets: &[Target]) {
    let template = Template::load(name, &MemoryLoader::new().with(name, source), &Options::new());
    let mut shown = source.to_owned();
    for &target in targets {
        let code = template.as_ref().unwrap().compile(target).unwrap();
        shown += &format!("\n──── {target} ────\n{}\n", without_helpers(&code, target));
    }
    insta::assert_snapshot!(name, shown);
}

#[test]
fn generated_code() {
    use Target::{FreeMarker, Js, Php, Rust, Velocity};
    let tree = ":: ul.tree of nodes\n\tli for node in nodes\n\t\t= node.name ?: 'unnamed'\n\t\tul.tree = node.kids\nul.tree = top\n";
    snapshot(
        "menu.html",
        include_str!("../../examples/meepo/menu.html"),
        &[FreeMarker, Velocity, Js, Php, Rust],
    );
    snapshot("shop.crox", include_str!("../../examples/shop/page.crox"), &[FreeMarker, Velocity]);
    snapshot("tree.jedi", tree, &[FreeMarker, Velocity]);
}

#[test]
fn every_fault_is_reported_in_one_run() {
    insta::assert_snapshot!(master(include_str!("faults.txt")).unwrap_err().to_string());
}

#[test]
fn what_an_engine_cannot_express() {
    let lines =
        "// RNA:USE /A/名字/\n// RNA:RUN !/B/n | mod a/\n// RNA:USE /C/n | fmt %d/\nA B C\n";
    insta::assert_snapshot!(
        master(lines).unwrap().compile(Target::Velocity).unwrap_err().to_string()
    );
}

#[test]
fn the_tree_is_flat() {
    let files = MemoryLoader::new().with("a.sql", "-- HI-MEEPO\n-- RNA:RUN !/a/b/3-2\na");
    insta::assert_snapshot!(xtc::syntax_tree("a.sql", &files, &Options::new()).unwrap());
}

#[test]
fn an_engine_is_given_its_body_and_the_variables() {
    let source = "// HI-MEEPO\n// RNA:PUT /b/a/\n// RNA:RUN echo/X/ body/\n// RNA:RUN fail!/Y//\n// RNA:RUN fail/Z//\nX[Y]";
    let options = Options::new().engine("echo").engine("fail");
    let host = Host::new()
        .function("echo", |arguments| Ok(json!(arguments).to_string().into()))
        .function("fail", |_| Err("no luck".to_owned()));
    let render = |source: &str| load(source, &options)?.render_with(&json!({"a": 1}), &host);
    assert_eq!(render(source).unwrap(), r#"[" body",{"a":1,"b":1}][]"#);
    let error = render(&format!("{source}Z")).unwrap_err();
    assert_eq!(error.diagnostics()[0].location().map(|place| place.line), Some(5));
}

#[test]
fn backtracking_is_limited() {
    let lines = format!("// DNA:SET /(a+)+\\1b/x/\n{}cb", "a".repeat(60));
    assert_eq!(first_message(master(&lines)), "this pattern backtracks too much");
}

#[test]
fn nesting_is_limited() {
    let blocks =
        |depth| (0..depth).map(|level| format!("// RNA:EACH /1/xs/g{level}\n")).collect::<String>();
    let names = (0..200).map(|level| format!(" g{level}")).collect::<String>();
    let deepest = master(&format!("{}x// RNA:DONE{names}", blocks(200))).unwrap();
    assert_eq!(deepest.render(&json!({"xs": [1]})).unwrap(), "x");
    assert!(deepest.compile(Target::Velocity).is_ok());
    let deeper = master(&format!("{}// RNA:DONE{names}", blocks(201)));
    assert!(first_message(deeper).contains("nested more than 200 deep"));
    for bracket in ["(", "["] {
        let pattern = master(&format!("// DNA:SET /{}//", bracket.repeat(100_000)));
        assert!(first_message(pattern).contains("nested too deeply"));
    }
    let pipes = master(&format!("// RNA:USE /a/b{}/", "|abs".repeat(1001)));
    assert!(first_message(pipes).contains("more than 1000 operations"));
}

#[test]
fn replacements_cannot_grow_without_bound() {
    let lines = format!("// DNA:SET /a/{}/*\n{}", "b".repeat(100_000), "a".repeat(1000));
    assert!(first_message(master(&lines)).contains("grows past 64 MiB"));
}

#[cfg(feature = "cli")]
mod command_line {
    use assert_cmd::Command;
    use assert_cmd::assert::Assert;
    use tempfile::TempDir;

    /// Runs `xtc` on a shell script that is a master, in a folder of its own.
    fn xtc(arguments: &[&str], lines: &str) -> (Assert, TempDir) {
        let folder = TempDir::new().unwrap();
        std::fs::write(folder.path().join("a.sh"), format!("# HI-MEEPO\n{lines}")).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_xtc"));
        command.current_dir(&folder).args(arguments).env("FLAVOUR", "mint").env("USER", "ann");
        (command.assert(), folder)
    }

    fn errors(outcome: Assert) -> String {
        String::from_utf8_lossy(&outcome.code(1).stdout("").get_output().stderr).into_owned()
    }

    #[test]
    fn a_command_runs_only_when_rendering_with_the_flag() {
        let lines = "# RNA:RUN sh!/X/touch ran; echo done/\nX";
        let refused: [&[&str]; 4] = [
            &["render", "a.sh"],
            &["render", "a.sh", "--allow-env"],
            &["compile", "a.sh", "--allow-exec"],
            &["check", ".", "--allow-exec"],
        ];
        for arguments in refused {
            let (outcome, folder) = xtc(arguments, lines);
            assert!(errors(outcome).contains("a.sh:2"), "{arguments:?}");
            assert!(!folder.path().join("ran").exists(), "{arguments:?}");
        }
        let (outcome, folder) = xtc(&["render", "a.sh", "--allow-exec"], lines);
        outcome.success().stdout("done");
        assert!(folder.path().join("ran").exists());
    }

    #[test]
    fn a_command_sees_the_variables_and_runs_at_each_span() {
        let lines = "# RNA:PUT raw/word/hi/\n# RNA:RUN sh/X/echo $word >>log; wc -c <log/*\nX X";
        xtc(&["render", "a.sh", "--allow-exec"], lines).0.success().stdout("3 6");
    }

    #[test]
    fn a_program_that_cannot_start_is_an_error() {
        let lines = "# RNA:RUN exe//xtc-has-no-such-program/\n";
        assert!(errors(xtc(&["render", "a.sh", "--allow-exec"], lines).0).contains("cannot start"));
    }

    #[test]
    fn the_environment_is_seen_only_with_the_flag() {
        let lines = "# RNA:USE /A/FLAVOUR/\n# RNA:USE /B/see user.name 0/\nA B";
        xtc(&["render", "a.sh"], lines).0.success().stdout("FLAVOUR 0");
        xtc(&["render", "a.sh", "--allow-exec"], lines).0.success().stdout("FLAVOUR 0");
        xtc(&["render", "a.sh", "--allow-env"], lines).0.success().stdout("mint ann");
    }

    #[test]
    fn a_master_compiles_to_freemarker_by_default() {
        let lines = "# DNA:SET /a/${b}/\n$a";
        xtc(&["compile", "a.sh"], lines).0.success().stdout("$${b}");
    }

    #[test]
    fn a_son_may_not_leave_the_root() {
        let outside = tempfile::NamedTempFile::new().unwrap();
        for path in ["", "file://"].map(|scheme| format!("{scheme}{}", outside.path().display())) {
            let (outcome, _folder) = xtc(&["render", "a.sh"], &format!("# DNA:SON {path}"));
            assert!(errors(outcome).contains("outside the root"));
        }
    }
}
