//! Writing to standard output and standard error.

use std::io::{self, IsTerminal, Write};

use xtc::Diagnostic;

use super::Failure;

/// Writes a line to standard error. If that is closed, there is nowhere left to say so.
pub fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn report(diagnostics: &[Diagnostic]) {
    let wants_colour = io::stderr().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    for diagnostic in diagnostics {
        note(&if wants_colour { format!("{diagnostic:#}\n") } else { format!("{diagnostic}\n") });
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
