//! `xtc compile --out-dir`, `--check` and `--depfile`, through the binary.

#![cfg(test)]

use std::fs::{self, File};
use std::time::SystemTime;

use tempfile::TempDir;

const BUILD: &str = "compile views --target js --out-dir dist";

struct Site(TempDir);

impl Site {
    fn new() -> Self {
        let site = Self(TempDir::new().unwrap());
        site.write(
            "views/list.crox",
            "{{#each root.xs 'x'}}{{include 'my parts/row.crox'}}{{/each}}",
        );
        site.write("views/my parts/row.crox", "{{x}}");
        site.write("views/shop/cart.jedi", "p = name");
        site.write("views/notes.txt", "no template");
        site
    }

    fn write(&self, file: &str, text: &str) {
        let path = self.0.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn read(&self, file: &str) -> Option<String> {
        fs::read_to_string(self.0.path().join(file)).ok()
    }

    fn open(&self, file: &str) -> File {
        File::options().append(true).open(self.0.path().join(file)).unwrap()
    }

    /// What `xtc` says on standard error, given that it exits with `code`.
    fn xtc(&self, arguments: &str, code: i32) -> String {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_xtc"));
        let output = command.args(arguments.split(' ')).current_dir(&self.0).output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(code), 0), "{said}");
        said
    }
}

#[test]
fn a_folder_is_mirrored_without_its_parts() {
    let site = Site::new();
    assert_eq!(site.xtc(BUILD, 0), "compiled 2 templates, wrote 2 files\n");
    site.xtc("compile views/shop/cart.jedi --target js -o alone.js", 0);
    assert_eq!(site.read("dist/shop/cart.js").unwrap(), site.read("alone.js").unwrap());
    assert_eq!(site.read("dist/my parts/row.js"), None);
}

#[test]
fn named_files_land_at_the_top_in_their_default_target() {
    let site = Site::new();
    site.xtc("compile views/list.crox views/shop/cart.jedi --out-dir dist", 0);
    assert!(site.read("dist/list.js").and(site.read("dist/cart.php")).is_some());
}

#[test]
fn an_unchanged_output_keeps_its_timestamp() {
    let site = Site::new();
    site.xtc(BUILD, 0);
    site.open("dist/shop/cart.js").set_modified(SystemTime::UNIX_EPOCH).unwrap();
    site.write("views/my parts/row.crox", "changed {{x}}");
    assert_eq!(site.xtc(BUILD, 0), "compiled 2 templates, wrote 1 file\n");
    assert!(site.read("dist/list.js").unwrap().contains("changed"));
    let modified = site.open("dist/shop/cart.js").metadata().unwrap().modified().unwrap();
    assert_eq!(modified, SystemTime::UNIX_EPOCH);
}

#[test]
fn a_failed_build_changes_nothing() {
    let site = Site::new();
    site.write("views/z.crox", "{{#if}}");
    assert!(site.xtc(BUILD, 1).contains("z.crox:1"));
    assert!(!site.0.path().join("dist").exists());

    site.write("views/z.crox", "");
    site.write("dist/z.js/in-the-way", "");
    assert!(site.xtc(BUILD, 1).contains("cannot write"));
    assert_eq!(fs::read_dir(site.0.path().join("dist")).unwrap().count(), 1);
}

#[test]
fn outputs_land_neither_on_each_other_nor_on_a_source() {
    let site = Site::new();
    site.write("views/list.jedi", "p");
    assert!(site.xtc(BUILD, 2).contains("would both be written"));
    site.write("masters/a.js", "// HI-MEEPO\n");
    assert!(site.xtc("compile masters --target js --out-dir masters", 2).contains("is an input"));
    assert_eq!(site.read("masters/a.js").unwrap(), "// HI-MEEPO\n");
}

#[test]
fn check_names_what_is_stale_and_writes_nothing() {
    let (site, check) = (Site::new(), format!("{BUILD} --check"));
    assert!(site.xtc(&check, 1).contains("2 files would change"));
    assert_eq!(site.read("dist/list.js"), None);
    site.xtc(BUILD, 0);
    site.xtc(&check, 0);
    site.write("views/shop/cart.jedi", "b = name");
    assert_eq!(site.xtc(&check, 1), "out of date: dist/shop/cart.js\nerror: 1 file would change\n");
}

#[test]
fn a_depfile_lists_the_includes() {
    let site = Site::new();
    site.xtc("compile views/list.crox -o a$.js --depfile a.d", 0);
    assert_eq!(site.read("a.d").unwrap(), "a$$.js: views/list.crox views/my\\ parts/row.crox\n");
}

#[test]
fn what_has_no_output_file_is_a_wrong_call() {
    let site = Site::new();
    assert!(site.xtc("compile views", 2).contains("--out-dir"));
    assert!(site.xtc("compile views/list.crox --check", 2).contains("-o FILE"));
    assert!(site.xtc("compile - --dialect crox --out-dir dist", 2).contains("standard input"));
}
