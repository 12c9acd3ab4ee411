//! Runs the example.

use std::process::Command;

#[test]
fn it_prints_the_page() {
    let run = Command::new(env!("CARGO_BIN_EXE_xtc-example-derive")).output().unwrap();
    assert_eq!(
        String::from_utf8_lossy(&run.stdout),
        "<h1>Cup &amp; League</h1>\n<p>1. Jiangsu, under Ann</p>\n<p>2. Beijing</p>\n"
    );
}
