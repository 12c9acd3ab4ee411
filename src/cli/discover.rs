//! Finding the templates in a folder.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::Failure;
use super::reading::Reading;
use crate::{Dialect, Options};

/// `path` itself, or if it is a folder, the templates under it in a fixed order. Adds to
/// `visited` each place where a change could alter the answer.
pub fn templates_in(
    path: &Path,
    reading: &Reading,
    visited: &mut Vec<PathBuf>,
) -> Result<Vec<PathBuf>, Failure> {
    visited.push(path.to_owned());
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let is_wanted = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || name == "node_modules")
    };
    let mut templates = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_wanted) {
        let entry = entry.map_err(|error| Failure::Other(error.to_string()))?;
        let (kind, file) = (entry.file_type(), entry.into_path());
        if kind.is_dir() {
            visited.push(file);
        } else if (kind.is_file() || file.is_file()) && is_template(&file, reading) {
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
    // A source map quotes its master.
    Dialect::of_path(&name).is_some() || (!name.ends_with(".map") && is_master())
}
