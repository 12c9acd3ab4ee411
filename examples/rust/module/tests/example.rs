//! Runs the example.

use std::process::Command;

#[test]
fn it_prints_the_page() {
    let run = Command::new(env!("CARGO_BIN_EXE_xtc-example-module")).output().unwrap();
    assert_eq!(
        String::from_utf8_lossy(&run.stdout),
        "<h1>Receipt for Ann &amp; Bo</h1>\n<ul>\n\t<li>Tea: €6.50</li>\n</ul>\n"
    );
}

#[test]
fn the_module_is_current() {
    let (files, options) = (xtc::FileLoader::new("templates"), xtc::Options::new());
    let code = xtc::compile("templates/receipt.jedi", xtc::Target::Rust, &files, &options).unwrap();
    assert_eq!(code, include_str!("../src/receipt.rs"), "compile the template again");
}
