//! Writing to standard output and standard error.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::OnceLock;

use serde_json::{Value as Json, json};

use super::arguments::MessageFormat;
use super::input::Reads;
use super::{Failure, counted};
use crate::{Diagnostic, Severity};

static FORMAT: OnceLock<MessageFormat> = OnceLock::new();

/// Settles the form of every message of this process.
pub fn choose(format: MessageFormat) {
    FORMAT.get_or_init(|| format);
}

fn is_json() -> bool {
    FORMAT.get() == Some(&MessageFormat::Json)
}

/// Whether a person is reading standard error as it is written.
pub fn is_watched() -> bool {
    !is_json() && io::stderr().is_terminal()
}

/// Writes a line to standard error. If that is closed, there is nowhere left to say so.
fn say(text: impl FnOnce() -> String, json: impl FnOnce() -> Json) {
    let line = if is_json() { json().to_string() } else { text() } + "\n";
    let _ = io::stderr().write_all(line.as_bytes());
}

pub fn report<'d>(diagnostics: impl IntoIterator<Item = &'d Diagnostic>) {
    let wants_colour =
        is_watched() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    for diagnostic in diagnostics {
        let text =
            || if wants_colour { format!("{diagnostic:#}\n") } else { format!("{diagnostic}\n") };
        say(text, || described(diagnostic));
    }
}

fn described(diagnostic: &Diagnostic) -> Json {
    let (start, end) = (diagnostic.location(), diagnostic.end());
    json!({
        "type": "diagnostic",
        "severity": if diagnostic.severity() == Severity::Error { "error" } else { "warning" },
        "message": diagnostic.message(),
        "file": start.as_ref().map(|start| &start.file),
        "line": start.as_ref().map(|start| start.line),
        "column": start.as_ref().map(|start| start.column),
        "endLine": end.as_ref().map(|end| end.line),
        "endColumn": end.as_ref().map(|end| end.column),
        "hints": diagnostic.hints().collect::<Vec<_>>(),
        "rendered": diagnostic.to_string(),
    })
}

pub fn failure(message: &str) {
    say(|| format!("error: {message}"), || json!({"type": "failure", "message": message}));
}

pub fn stale(file: &Path) {
    let file = file.to_string_lossy();
    say(|| format!("out of date: {file}"), || json!({"type": "stale", "file": file}));
}

pub fn summary(compiled: usize, written: usize) {
    say(
        || {
            format!(
                "compiled {}, wrote {}",
                counted(compiled, "template"),
                counted(written, "file")
            )
        },
        || json!({"type": "summary", "compiled": compiled, "written": written}),
    );
}

pub fn waiting() {
    say(|| "watching for changes".to_owned(), || json!({"type": "watching"}));
}

/// Tells another program which files a template depends on.
pub fn inputs(reads: &Reads) {
    let files = |were_read| {
        let files = reads.files.iter().filter(move |(_, digest)| digest.is_some() == were_read);
        files.map(|(path, _)| path.as_str()).collect::<Json>()
    };
    if is_json() {
        say(
            String::new,
            || json!({"type": "inputs", "files": files(true), "missing": files(false)}),
        );
    }
}

/// Writes `text` to standard output. A reader that has seen enough and left is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Other(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}
