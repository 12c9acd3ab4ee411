//! Writing results and diagnostics.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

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

/// Writes `text` to `file`, which must be none of `sources`, or else to standard output.
pub fn write(text: &str, file: Option<&Path>, sources: &[PathBuf]) -> Result<(), Failure> {
    let Some(file) = file.filter(|file| *file != Path::new("-")) else {
        let mut stdout = io::stdout().lock();
        return match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Failure::Other(format!("cannot write to standard output: {error}")))
            }
            _ => Ok(()),
        };
    };
    let resolved = file.canonicalize().unwrap_or_else(|_| file.to_owned());
    if sources.iter().any(|source| source.canonicalize().is_ok_and(|source| source == resolved)) {
        return Err(Failure::Usage(format!(
            "`{}` is an input, and would be overwritten",
            file.display()
        )));
    }
    replace(&resolved, text)
        .map_err(|error| Failure::Other(format!("cannot write `{}`: {error}", file.display())))
}

/// Gives `file` its new text in one step, so that no reader sees half of it.
fn replace(file: &Path, text: &str) -> io::Result<()> {
    let existing = std::fs::metadata(file).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return std::fs::write(file, text); // A device or a pipe must not be renamed over.
    }
    let folder = Path::new(".").join(file.parent().unwrap_or(Path::new("")));
    std::fs::create_dir_all(&folder)?;
    // Made as any file is, so that it has the usual permissions and not a temporary's.
    let mut draft = tempfile::Builder::new()
        .prefix(".xtc")
        .make_in(folder, |path| std::fs::File::create_new(path))?;
    draft.write_all(text.as_bytes())?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(file)?;
    Ok(())
}
