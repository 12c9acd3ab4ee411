//! The flags for the interpreter's limits, and running under a cap on memory.

use std::io;

use crate::folder::Folder;

#[test]
fn flags_set_the_steps_and_the_memory() -> io::Result<()> {
    let folder = Folder::with(&[(
        "a.jedi",
        ":external str_repeat\n:for n in [1..200]\n\t= str_repeat('x', 10000)",
    )])?;
    folder.xtc("render a.jedi --max-steps 100", "")?.assert_failed(1, "`--max-steps`");
    folder.xtc("render a.jedi --max-memory 1", "")?.assert_failed(1, "`--max-memory`");
    let text =
        folder.xtc("render a.jedi --compact --max-steps 9000000000 --max-memory 8", "")?.printed();
    assert_eq!(text.len(), 2_000_000);
    Ok(())
}

#[cfg(unix)]
#[test]
fn a_huge_include_is_not_read() -> io::Result<()> {
    let folder = Folder::with(&[("a.crox", "{{include 'video'}}")])?;
    // A file with a hole takes no room on the disk.
    std::fs::File::create(folder.0.path().join("video"))?.set_len(300 << 20)?;
    folder.xtc("check a.crox", "")?.assert_failed(1, "larger than 256 MiB");
    Ok(())
}

#[cfg(target_os = "linux")]
#[test]
fn two_gigabytes_of_address_space_suffice() -> io::Result<()> {
    let doubling = "#Template Main\n    $$\n        Var s = \"ab\"\n        While True\n            s = s + s\n        Yield s\n";
    let folder = Folder::with(&[
        ("views/a.jedi", "p = a"),
        ("views/b.crox", "{{root}}"),
        ("a.nivea", doubling),
    ])?;
    let capped = |arguments: &str| {
        let mut shell = assert_cmd::Command::new("sh");
        shell.args(["-c", r#"ulimit -v 2097152 && exec "$0" "$@""#, env!("CARGO_BIN_EXE_xtc")]);
        folder.run(shell.args(arguments.split(' ')).env("RAYON_NUM_THREADS", "64"))
    };
    assert_eq!(capped("check views")?.printed(), "");
    assert_eq!(capped("render views/a.jedi")?.printed(), "<p></p>\n");
    capped("render a.nivea")?.assert_failed(1, "more than 512 MiB");
    Ok(())
}
