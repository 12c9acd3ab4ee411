//! What Cargo and rustc make of a crate that uses the derive or the build script helper.
#![cfg(test)]

#[path = "support/scratch.rs"]
mod scratch;

use scratch::Project;

const MACROS: &str = "xtc-macros.path = '$ROOT/macros'";
const BUILD_SCRIPT: &str =
    "[build-dependencies]\nxtc = { path = '$ROOT', default-features = false }";

/// A project of one package, which has these files.
fn project(name: &str, dependencies: &str, files: &[(&str, &str)]) -> Project {
    let project = Project::new(name, &[name]).unwrap();
    project.package(name, "2021", dependencies).unwrap();
    for (file, text) in files {
        project.write(&format!("{name}/{file}"), text).unwrap();
    }
    project
}

/// What the program prints, or else what its build does. A warning is a failure.
fn run(project: &Project) -> Result<String, String> {
    let run = project.cargo(&["run"]).unwrap();
    let [stdout, stderr] = [run.stdout, run.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if run.status.success() && stderr.is_empty() { Ok(stdout) } else { Err(stderr) }
}

#[track_caller]
fn assert_fails_with(project: &Project, fragments: &[&str]) {
    let report = run(project).unwrap_err();
    for fragment in fragments {
        assert!(report.contains(fragment), "no {fragment:?} in:\n{report}");
    }
}

#[test]
fn the_derive_refuses_what_is_wrong() {
    let main = include_str!("support/refused.rs.in");
    let project = project(
        "refused",
        MACROS,
        &[
            ("src/main.rs", main),
            ("top.crox", "\n{{root.titel}}"),
            ("nested.crox", "{{#each root.users 'user'}}{{include 'row.crox'}}{{/each}}"),
            ("row.crox", "\n\n{{user.nmae}}"),
            ("whole.jedi", "p\n:for field in user\n\t= field"),
            ("shown.jedi", "= address"),
            ("syntax.crox", "\n{{#if}}"),
            ("call.crox", "{{root.title.trim()}}"),
        ],
    );
    assert_fails_with(
        &project,
        &[
            "`Top` has no field `titel`",
            "top.crox:2:",
            "did you mean `title`?",
            "no field `nmae`",
            "row_crox_line_3",
            "whole_jedi_line_2: the template needs `User` as a value",
            "#[derive(xtc_macros::Data)]",
            "shown_jedi_line_1: the template prints `Address`",
            "syntax.crox:2:",
            "call.crox:1:",
            "cannot read `absent.crox`",
            "expected `path`, `search`",
            "add `#[template(path",
            "a template's data is a struct with named fields",
            "`Data` is derived for",
        ],
    );
}

#[test]
fn the_derive_is_built_again_when_a_file_changes() {
    let main = "#[derive(xtc_macros::Template)]\n\
        #[template(path = \"page.crox\", search = \"../common\")]\n\
        struct Page { n: u8 }\n\
        fn main() { print!(\"{}\", Page { n: 1 }) }";
    let files = [
        ("src/main.rs", main),
        ("page.crox", "a{{include 'part.crox'}}"),
        ("../common/part.crox", "{{root.n}}"),
    ];
    let project = project("derived", MACROS, &files);
    assert_eq!(run(&project), Ok("a1".into()));
    project.write("common/part.crox", "{{root.n + 1}}").unwrap();
    assert_eq!(run(&project), Ok("a2".into()));
    project.write("derived/page.crox", "b{{root.n}}").unwrap();
    assert_eq!(run(&project), Ok("b1".into()));
}

#[test]
fn the_build_script_follows_its_folder() {
    let build =
        "fn main() -> Result<(), xtc::Error> { xtc::build::Folder::new(\"views\").compile() }";
    let main = "mod views { include!(concat!(env!(\"OUT_DIR\"), \"/views.rs\")); }\n\
        fn main() { print!(\"{}\", views::type_::home_page::render(&1.into()).unwrap()) }";
    let project = project(
        "scripted",
        BUILD_SCRIPT,
        &[
            ("build.rs", build),
            ("src/main.rs", main),
            ("views/type/Home-Page.crox", "{{include '../../part.crox'}}"),
            ("views/_draft.crox", "{{"),
            ("views/notes.txt", "{{"),
            ("part.crox", "a{{root}}"),
        ],
    );
    assert_eq!(run(&project), Ok("a1".into()));
    project.write("scripted/part.crox", "b{{root}}").unwrap();
    assert_eq!(run(&project), Ok("b1".into()));
    project.write("scripted/views/new.crox", "\n{{").unwrap();
    assert_fails_with(&project, &["views/new.crox:2:"]);
    project.write("scripted/views/new.crox", "").unwrap();
    project.write("scripted/views/new.jedi", "p").unwrap();
    assert_fails_with(
        &project,
        &["`views/new.crox` and `views/new.jedi` would be the same module"],
    );
}
