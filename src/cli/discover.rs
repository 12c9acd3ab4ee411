//! Finding the templates in a folder.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;
use xtc::{Dialect, Options};

use super::Failure;
use super::arguments::Reading;

/// `path` itself, or if it is a folder, the templates under it in a fixed order.
pub fn templates_in(path: &Path, reading: &Reading) -> Result<Vec<PathBuf>, Failure> {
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
