//! `--watch`.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::config::TWO_JOBS;
use crate::site::{BUILD, Site};

struct Watching {
    process: Child,
    lines: Receiver<String>,
}

impl Watching {
    fn start(site: &Site, arguments: &str) -> Self {
        let mut command = site.command(&format!("{arguments} --watch"));
        let mut process = command.stderr(Stdio::piped()).spawn().unwrap();
        let said = BufReader::new(process.stderr.take().unwrap());
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            said.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Self { process, lines }
    }

    /// What it says until it waits again.
    fn round(&self) -> String {
        let lines =
            std::iter::repeat_with(|| self.lines.recv_timeout(Duration::from_secs(60)).unwrap());
        lines.take_while(|line| line != "watching for changes").collect::<Vec<_>>().join("\n")
    }
}

impl Drop for Watching {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Saves as editors do: a new file takes the old one's place.
fn save(site: &Site, file: &str, text: &str) {
    site.write(".draft", text);
    fs::rename(site.0.path().join(".draft"), site.0.path().join(file)).unwrap();
}

#[test]
fn only_what_changed_is_compiled_again() {
    let site = Site::new();
    let watching = Watching::start(&site, BUILD);
    assert_eq!(watching.round(), "compiled 2 templates, wrote 2 files");
    for word in ["first", "again"] {
        site.write("views/notes.txt", word);
        save(&site, "views/my parts/row.crox", &format!("{{{{x}}}} {word}"));
        assert_eq!(watching.round(), "compiled 1 template, wrote 1 file");
        assert!(site.read("dist/list.js").unwrap().contains(word));
    }
}

#[test]
fn a_write_in_place_is_seen() {
    let site = Site::new();
    let watching = Watching::start(&site, BUILD);
    watching.round();
    std::io::Write::write_all(&mut site.open("views/list.crox"), b"more").unwrap();
    watching.round();
    assert!(site.read("dist/list.js").unwrap().contains("more"));
}

#[test]
fn it_survives_errors_and_finds_an_include_that_appears_later() {
    let site = Site::new();
    site.write("views/list.crox", "{{include '../common/new/part.crox'}}");
    let watching = Watching::start(&site, "compile views/list.crox -o list.js");
    assert!(watching.round().contains("cannot find"));
    fs::create_dir_all(site.0.path().join("common/new")).unwrap();
    save(&site, "common/new/part.crox", "{{oops}}");
    assert!(watching.round().contains("part.crox:1:3"));
    save(&site, "common/new/part.crox", "mended");
    watching.round();
    assert!(site.read("list.js").unwrap().contains("mended"));

    fs::remove_file(site.0.path().join("views/list.crox")).unwrap();
    assert!(watching.round().contains("cannot read"));
    save(&site, "views/list.crox", "back");
    watching.round();
    assert!(site.read("list.js").unwrap().contains("back"));
}

#[test]
fn a_bundle_follows_templates_that_come_and_go() {
    let site = Site::new();
    let watching = Watching::start(&site, "compile views --bundle -o views/all.js");
    watching.round();
    fs::create_dir(site.0.path().join("views/new")).unwrap();
    save(&site, "views/new/page.crox", "fresh");
    assert_eq!(watching.round(), "compiled 1 template, wrote 1 file");
    assert!(site.read("views/all.js").unwrap().contains("fresh"));
    fs::remove_dir_all(site.0.path().join("views/new")).unwrap();
    watching.round();
    assert!(!site.read("views/all.js").unwrap().contains("fresh"));
}

#[test]
fn the_jobs_are_read_again_when_they_change() {
    let site = Site::new();
    site.write("xtc.toml", TWO_JOBS);
    let watching = Watching::start(&site, "build");
    watching.round();
    save(&site, "xtc.toml", &TWO_JOBS.replace("target", "targte"));
    assert!(watching.round().contains("did you mean `target`?"));
    save(&site, "xtc.toml", &TWO_JOBS.replace("\"php\"", "\"server\""));
    watching.round();
    assert!(site.read("server/list.php").is_some());
}
