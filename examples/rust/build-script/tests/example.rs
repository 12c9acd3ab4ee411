//! Runs the example.

use std::process::Command;

#[test]
fn it_prints_the_page() {
    let run = Command::new(env!("CARGO_BIN_EXE_xtc-example-build-script")).output().unwrap();
    assert_eq!(
        String::from_utf8_lossy(&run.stdout),
        "<h1>Users</h1>\n<ul><li>Ann</li><li>&lt;Bo&gt;</li></ul>\n"
    );
}
