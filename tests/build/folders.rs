//! `xtc compile --out-dir`, `--check` and `--depfile`.

use std::fs;
use std::time::SystemTime;

use crate::site::{BUILD, Site};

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
    assert!(site.xtc("compile views/list.crox --check", 2).contains("`--output`"));
    assert!(site.xtc("compile - --dialect crox --out-dir dist", 2).contains("standard input"));
}

#[test]
fn files_that_only_include_each_other_fail() {
    let site = Site::new();
    site.write("views/a.crox", "{{include 'b.crox'}}");
    site.write("views/b.crox", "{{include 'a.crox'}}");
    assert!(site.xtc(BUILD, 1).contains("would contain itself"));
}

#[test]
fn a_fault_beside_an_include_does_not_blame_the_part() {
    let site = Site::new();
    site.write(
        "views/list.crox",
        "{{#each root.xs 'x'}}{{include 'my parts/row.crox'}}{{/each}}{{y}}",
    );
    assert!(site.xtc(BUILD, 1).ends_with("error: found 1 error\n"));
}

#[test]
fn the_extension_can_be_chosen_and_declarations_follow_it() {
    let site = Site::new();
    site.xtc("compile views --out-dir dist --out-extension .mjs --dts --source-map", 0);
    for file in ["cart.mjs", "cart.d.mts", "cart.mjs.map"] {
        assert!(site.read(&format!("dist/shop/{file}")).is_some(), "{file}");
    }
}

#[test]
fn flags_that_do_not_fit_are_wrong_calls() {
    let site = Site::new();
    site.write("views/list.jedi", "p");
    for (flags, said) in [
        ("views --out-dir dist --target php --dts", "`--dts` is for the js target, not for php"),
        ("views/list.crox --dts", "`--dts` needs `--output` or `--out-dir`"),
        ("views/list.crox --watch", "`--watch` needs `--output` or `--out-dir`"),
        ("views/list.crox --out-extension mjs", "`--out-extension` needs `--out-dir`"),
        ("views/list.crox --global-name x", "only the `iife` format has a global name"),
        ("views/list.crox -f iife --global-name a.b", "`a.b` cannot name a global variable"),
        ("views --bundle", "would both be called `list`"),
    ] {
        assert!(site.xtc(&format!("compile {flags}"), 2).contains(said), "{flags}");
    }
}

#[test]
fn a_script_is_refused_where_a_template_is_needed() {
    let site = Site::new();
    site.write("views/app.tis", "var a = 1;");
    for command in
        ["compile views --bundle", "compile views/app.tis -f cjs", "schema views/app.tis"]
    {
        assert!(site.xtc(command, 1).contains("views/app.tis:1:1"), "{command}");
    }
}
