//! What programs, shells and terminals are told.

use std::process::Command;

use serde_json::{Value as Json, json};

use crate::site::{BUILD, Site};

fn messages(site: &Site, arguments: &str, code: i32) -> Vec<Json> {
    let said = site.xtc(&format!("{arguments} --message-format json"), code);
    said.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn a_diagnostic_is_one_object() {
    let site = Site::new();
    site.write("a.crox", "é\n 名 {{rot.x}}{{include 'none.crox'}}");
    let said = messages(&site, "compile a.crox", 1);
    assert_eq!(said[0], json!({"type": "inputs", "files": ["a.crox"], "missing": ["none.crox"]}));
    let place = ["file", "line", "column", "endLine", "endColumn"].map(|key| &said[1][key]);
    assert_eq!(json!(place), json!(["a.crox", 2, 6, 2, 9]));
    assert_eq!((&said[1]["type"], &said[1]["severity"]), (&json!("diagnostic"), &json!("error")));
    assert!(said[1]["hints"].to_string().contains("`root`"));
    assert!(site.xtc("compile a.crox", 1).starts_with(said[1]["rendered"].as_str().unwrap()));
}

#[test]
fn every_other_message_is_an_object_too() {
    let site = Site::new();
    let stale = messages(&site, &format!("{BUILD} --check"), 1);
    assert!(stale.contains(&json!({"type": "stale", "file": "dist/list.js"})));
    assert_eq!(stale.last(), Some(&json!({"type": "failure", "message": "2 files would change"})));
    let summary = json!({"type": "summary", "compiled": 2, "written": 2});
    assert_eq!(messages(&site, BUILD, 0).last(), Some(&summary));
    assert_eq!(messages(&site, "render absent.crox", 1)[0]["type"], "failure");
}

#[test]
fn every_shell_gets_completions() {
    let site = Site::new();
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = site.command(&format!("completions {shell}")).output().unwrap().stdout;
        assert!(String::from_utf8(script).unwrap().contains("source-map"), "{shell}");
    }
}

#[test]
#[cfg(unix)]
fn bash_completes_a_format() {
    let script = r#"eval "$("$0" completions bash)"
        COMP_WORDS=(xtc compile --format ki) COMP_CWORD=3
        _xtc xtc ki --format
        echo "${COMPREPLY[@]}""#;
    let output = Command::new("bash").args(["-c", script, env!("CARGO_BIN_EXE_xtc")]).output();
    assert_eq!(output.unwrap().stdout, b"kissy\n");
}

/// What a terminal is sent when a shell runs `line`.
#[cfg(target_os = "linux")]
fn on_terminal(site: &Site, line: &str) -> String {
    let mut script = Command::new("script");
    script.args(["-qc", line, "/dev/null"]).current_dir(&site.0).env_remove("NO_COLOR");
    script.env("XTC", env!("CARGO_BIN_EXE_xtc")).env("SHELL", "/bin/sh");
    String::from_utf8(script.output().unwrap().stdout).unwrap()
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_colour_unless_it_is_refused() {
    let site = Site::new();
    site.write("a.crox", "{{x}}");
    for (line, is_coloured) in [
        (r#""$XTC" check a.crox"#, true),
        (r#"NO_COLOR=1 "$XTC" check a.crox"#, false),
        (r#""$XTC" check a.crox 2>&1 | cat"#, false),
    ] {
        let shown = on_terminal(&site, line);
        assert_eq!((shown.contains("a.crox:1:3"), shown.contains('\x1b')), (true, is_coloured));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_sees_the_progress_of_a_slow_build() {
    // The pipe opens when xtc reads it, and holds it up from then on.
    let line = r#"mkfifo slow.crox; (sleep 1; echo text) > slow.crox &
        RAYON_NUM_THREADS=1 "$XTC" compile slow.crox views/list.crox --out-dir dist"#;
    assert!(on_terminal(&Site::new(), line).contains("\rcompiling 2/2"));
}
