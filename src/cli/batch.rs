//! Compiling many templates at once, on all cores.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use xtc::{Diagnostic, Severity, Template};

use super::arguments::{Generating, Reading};
use super::artifact::Artifact;
use super::discover::templates_in;
use super::input::Input;
use super::progress::Progress;
use super::{Failure, compile, counted, files_of, output};

/// A template, and where it lies under the folder that it was found in.
struct Entry {
    file: PathBuf,
    in_folder: Option<PathBuf>,
}

#[derive(Default)]
struct Outcome {
    diagnostics: Vec<Diagnostic>,
    includes: Vec<PathBuf>,
    artifact: Option<Artifact>,
}

/// Compiles the files and folders, and reports what is wrong with any of them. The artifacts'
/// paths are relative, and mirror the folders.
pub fn compile_all(
    paths: &[PathBuf],
    generating: &Generating,
    reading: &Reading,
) -> Result<Vec<Artifact>, Failure> {
    let mut entries = Vec::new();
    for path in paths {
        entries.extend(templates_in(path, reading)?.into_iter().map(|file| {
            let in_folder = file.strip_prefix(path).ok().filter(|_| file != *path);
            Entry { in_folder: in_folder.map(Path::to_owned), file }
        }));
    }
    let progress = Progress::new(entries.len());
    let started = entries.par_iter().inspect(|_| progress.advance());
    let outcomes: Vec<_> = started.map(|entry| compile_entry(entry, generating, reading)).collect();
    drop(progress);
    let outcomes = outcomes.into_iter().collect::<Result<Vec<_>, _>>()?;

    let included: HashSet<_> = outcomes.iter().flat_map(|outcome| &outcome.includes).collect();
    let mut shown = HashSet::new();
    let mut diagnostics = Vec::new();
    for (entry, outcome) in entries.iter().zip(&outcomes) {
        // A part may lean on its includer's variables, and has been checked where it is included.
        let is_part = || {
            entry.in_folder.is_some()
                && entry.file.canonicalize().is_ok_and(|file| included.contains(&file))
        };
        if !outcome.diagnostics.is_empty() && !is_part() {
            let unseen = outcome
                .diagnostics
                .iter()
                .filter(|diagnostic| shown.insert(diagnostic.to_string()));
            diagnostics.extend(unseen.cloned());
        }
    }
    output::report(&diagnostics);
    match diagnostics.iter().filter(|diagnostic| diagnostic.severity() == Severity::Error).count() {
        0 => Ok(outcomes.into_iter().filter_map(|outcome| outcome.artifact).collect()),
        errors => Err(Failure::Other(format!("found {}", counted(errors, "error")))),
    }
}

fn compile_entry(
    entry: &Entry,
    generating: &Generating,
    reading: &Reading,
) -> Result<Outcome, Failure> {
    let input = Input::open(&entry.file, reading)?;
    let template = match Template::load(&input.name, &input, &reading.options()) {
        Ok(template) => template,
        Err(error) => {
            return Ok(Outcome { diagnostics: error.diagnostics().to_vec(), ..Outcome::default() });
        }
    };
    let sources = files_of(&template);
    let includes = sources.iter().skip(1).filter_map(|file| file.canonicalize().ok()).collect();
    let mut diagnostics = template.warnings().to_vec();
    let artifact = match compile(&template, generating) {
        Ok(text) => {
            let name = entry.in_folder.as_deref().or(entry.file.file_name().map(Path::new));
            let extension = generating.target(template.dialect()).extension();
            Some(Artifact {
                path: name.unwrap_or(&entry.file).with_extension(extension),
                text,
                sources,
            })
        }
        Err(Failure::Template(error)) => {
            diagnostics.extend_from_slice(error.diagnostics());
            None
        }
        Err(other) => return Err(other),
    };
    Ok(Outcome { diagnostics, includes, artifact })
}
