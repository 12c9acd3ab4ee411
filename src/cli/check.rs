//! `xtc check`: diagnostics for many templates at once.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;
use xtc::{Dialect, Options, Severity, Template};

use super::arguments::{Generating, Reading};
use super::input::Input;
use super::{Failure, compile, output};

pub fn run(paths: &[PathBuf], generating: &Generating, reading: &Reading) -> Result<(), Failure> {
    let mut included = HashSet::new();
    let mut checked = Vec::new();
    for path in paths {
        for file in templates_in(path, reading)? {
            let input = Input::open(&file, reading)?;
            let mut diagnostics = Vec::new();
            let outcome = Template::load(&input.name, &input, &reading.options())
                .map_err(Failure::from)
                .and_then(|template| {
                    included.extend(
                        template
                            .files()
                            .skip(1)
                            .filter_map(|file| Path::new(file).canonicalize().ok()),
                    );
                    diagnostics.extend_from_slice(template.warnings());
                    compile(&template, generating)
                });
            match outcome {
                Ok(_) => {}
                Err(Failure::Template(error)) => diagnostics.extend_from_slice(error.diagnostics()),
                Err(other) => return Err(other),
            }
            checked.push((file != *path, file, diagnostics));
        }
    }

    let mut shown = HashSet::new();
    let mut errors = 0;
    for (is_from_folder, file, mut diagnostics) in checked {
        // A part may lean on its includer's variables, and has been checked where it is included.
        if is_from_folder && file.canonicalize().is_ok_and(|file| included.contains(&file)) {
            continue;
        }
        diagnostics.retain(|diagnostic| shown.insert(diagnostic.to_string()));
        errors += diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.severity() == Severity::Error)
            .count();
        output::report(&diagnostics);
    }
    match errors {
        0 => Ok(()),
        1 => Err(Failure::Other("found 1 error".to_owned())),
        _ => Err(Failure::Other(format!("found {errors} errors"))),
    }
}

/// `path` itself, or if it is a folder, the templates under it in a fixed order.
fn templates_in(path: &Path, reading: &Reading) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let is_wanted = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || name == "node_modules")
    };
    let mut templates = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_wanted) {
        let file = entry.map_err(|error| Failure::Other(error.to_string()))?.into_path();
        if file.is_file() && is_template(&file, reading) {
            templates.push(file);
        }
    }
    if templates.is_empty() {
        return Err(Failure::Usage(format!("there are no templates in `{}`", path.display())));
    }
    Ok(templates)
}

/// Whether `file` has a template's extension, or is a master.
fn is_template(file: &Path, reading: &Reading) -> bool {
    /// Anything larger is taken for an archive or a video, and not read.
    const LARGEST_MASTER: u64 = 64 << 20;
    let name = file.to_string_lossy();
    let options = Options::new().encoding(reading.encoding.unwrap_or_default());
    let is_master = || {
        file.metadata().is_ok_and(|metadata| metadata.len() <= LARGEST_MASTER)
            && std::fs::read(file)
                .is_ok_and(|content| Dialect::of_file(&name, &content, &options).is_some())
    };
    Dialect::of_path(&name).is_some() || is_master()
}
