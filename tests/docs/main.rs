//! The manual says what is true. `docs/architecture.md` tells how to write a block for it.
#![cfg(test)]

mod page;
mod run;
#[path = "../support/mod.rs"]
mod support;
mod tied;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use page::{Page, manual};
use support::process::Finished;
use support::runtimes;
use support::scratch::Project;
use xtc_ir::LibraryFunction;

#[track_caller]
fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<_> = faults.into_iter().collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_block_runs() {
    assert_none(manual().iter().filter_map(|page| {
        match run::missing_runtime(page) {
            Some(runtime) => runtimes::are_required()
                .then(|| format!("{} needs {runtime}; tests/run installs it", page.path)),
            None => run::page(page).err(),
        }
    }));
}

#[test]
fn a_wrong_block_fails() {
    for (blocks, fault) in [
        ("python\nprint()", "nothing tests a `python` block"),
        ("rust\nfn main() {}", "nothing tests a `rust` block"),
        ("sh form=x\ntrue", "unknown mark"),
        ("sh\nxtc render absent.crox\ntrue", "exited with"),
        ("sh\nbenches/run fortran", "knows no `fortran`"),
        ("sh\nbenches/walk", "nothing tests `benches/walk`"),
        ("sh\ncargo test --test absent", "cannot read"),
        ("toml\n[[job]]", "no templates"),
        ("toml from=Cargo.toml\n[package]\n[workspace]", "does not go on with `[workspace]`"),
        ("crox\n{{1 + 1}}\n```\n```text output\n3", "what is printed is\n2"),
    ] {
        let report = run::page(&Page::parse("page.md", &format!("```{blocks}\n```"))).unwrap_err();
        assert!(report.contains(fault), "{report}");
    }
}

#[test]
fn every_link_leads_somewhere() {
    let mut faults = Vec::new();
    for page in manual().into_iter().chain([Page::read("tests/cases/README.md")]) {
        for link in page.links().filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let own = Path::new(&page.path);
            let path = if file.is_empty() { own.to_owned() } else { own.with_file_name(file) };
            let has_anchor = || Page::read(path.to_str().unwrap()).anchors().any(|it| it == anchor);
            if !(path.exists() && (anchor.is_empty() || has_anchor())) {
                faults.push(format!("{}: {link}", page.path));
            }
        }
    }
    assert_none(faults);
}

#[test]
fn every_path_into_the_repository_exists() {
    let is_stale = |code: &&str| {
        code.split_once('/')
            .is_some_and(|(top, _)| top.starts_with(char::is_alphabetic) && Path::new(top).is_dir())
            && !code.contains([' ', '*'])
            && !Path::new(code).exists()
    };
    assert_none(manual().iter().flat_map(|page| {
        page.code_spans().filter(is_stale).map(|path| format!("{}: {path}", page.path))
    }));
}

/// The words of `text` that look like `-x` or `--name`.
fn flags(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '-');
    let is_flag = |word: &&str| match word.as_bytes() {
        [b'-', letter] | [b'-', b'-', letter, ..] => letter.is_ascii_alphabetic(),
        _ => false,
    };
    words.filter(is_flag).map(str::to_owned)
}

#[test]
fn the_manual_and_the_help_have_the_same_commands_and_flags() {
    let help = |arguments: &[&str]| {
        let xtc = Finished::run(env!("CARGO_BIN_EXE_xtc"), arguments, Path::new("."));
        xtc.and_then(Finished::success).unwrap()
    };
    let overview = help(&["--help"]);
    let listed = overview.split_once("Commands:\n").unwrap().1.lines();
    let commands = listed.map_while(|line| line.split_whitespace().next());
    let (mut offered, reference) =
        (BTreeSet::from_iter(flags(&overview)), Page::read("docs/cli.md"));
    for command in commands.filter(|command| *command != "help") {
        assert!(reference.prose.contains(&format!("`xtc {command}")), "no `xtc {command}`");
        offered.extend(flags(&help(&[command, "--help"])));
    }

    // Flags in blocks are tested by running them.
    let pages = manual();
    let spans = pages.iter().flat_map(Page::code_spans);
    let of_xtc = spans.filter(|code| code.starts_with('-') || code.starts_with("xtc "));
    let documented: BTreeSet<_> = of_xtc.flat_map(flags).collect();
    let undocumented = offered.difference(&documented).map(|flag| format!("{flag}: no docs"));
    let unknown = documented.difference(&offered).map(|flag| format!("{flag}: not in --help"));
    assert_none(undocumented.chain(unknown));
}

#[test]
fn the_rust_page_quotes_the_build_errors() {
    let example = |file| fs::read_to_string(format!("examples/rust/derive/{file}")).unwrap();
    let (main, template) = (example("src/main.rs"), example("templates/league.crox"));
    let project = Project::new("misspelt", &["league"]).unwrap();
    project.package("league", "2024", "xtc-macros.path = '$ROOT/macros'").unwrap();
    project.write("league/src/main.rs", &main).unwrap();

    let page = Page::read("docs/rust.md");
    let quoted: Vec<_> = page.blocks.iter().filter(|it| it.text.starts_with("error")).collect();
    let slips = [("root.title", "root.titel"), ("team.name", "team.nmae")];
    assert_eq!(quoted.len(), slips.len());
    for (block, (right, wrong)) in quoted.into_iter().zip(slips) {
        project.write("league/templates/league.crox", &template.replace(right, wrong)).unwrap();
        let report = String::from_utf8(project.cargo(&["build"]).unwrap().stderr).unwrap();
        let is_said = block.text.split(['\n', '…']).all(|part| report.contains(part.trim()));
        assert!(is_said, "{}: the report is\n{report}", block.place);
    }
}

#[test]
fn the_jedi_page_lists_every_library_function() {
    let page = fs::read_to_string("docs/jedi.md").unwrap();
    let listed: Vec<_> = page.split_once("- Types:").unwrap().1.split(['`', ' ', '\n']).collect();
    for function in LibraryFunction::ALL {
        assert!(listed.contains(&function.name), "{}", function.name);
    }
}
