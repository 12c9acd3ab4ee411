//! Reading templates and data, from files or standard input.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::Failure;
use super::reading::Reading;
use crate::{Dialect, FileLoader, Loader, Options};

const STDIN_NAME: &str = "<stdin>";

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// The name of `path` for messages, and its bytes.
pub fn read(path: &Path) -> Result<(String, Vec<u8>), Failure> {
    let (name, bytes) = if is_stdin(path) {
        let mut bytes = Vec::new();
        (STDIN_NAME.to_owned(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
    } else {
        (path.to_string_lossy().into_owned(), std::fs::read(path))
    };
    match bytes {
        Ok(bytes) => Ok((name, bytes)),
        Err(error) => Err(Failure::Other(format!("cannot read `{name}`: {error}"))),
    }
}

pub fn data(path: Option<&Path>, options: &Options) -> Result<serde_json::Value, Failure> {
    let Some(path) = path else {
        return Ok(serde_json::json!({}));
    };
    let (name, bytes) = read(path)?;
    Ok(crate::parse_data(&name, &bytes, options)?)
}

/// The template that the user named, wherever it is, and the folders it may include from.
pub struct Input {
    pub name: String,
    bytes: Vec<u8>,
    includes: FileLoader,
    asked_for: Mutex<Vec<(String, Option<u64>)>>,
}

/// The files that loading a template asked for, its own first, each with a digest if it was read.
pub struct Reads {
    pub files: Vec<(String, Option<u64>)>,
    includes: FileLoader,
}

impl Reads {
    /// Whether each would still give the same. Timestamps are too coarse to tell.
    pub fn are_current(&self) -> bool {
        self.files.iter().enumerate().all(|(index, (path, then))| {
            let bytes = if index == 0 { std::fs::read(path) } else { self.includes.load(path) };
            bytes.ok().as_deref().map(digest) == *then
        })
    }
}

fn digest(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}

impl Input {
    pub fn open(path: &Path, reading: &Reading) -> Result<Self, Failure> {
        if path.is_dir() {
            return Err(Failure::Usage(format!(
                "`{}` is a folder; name one template",
                path.display()
            )));
        }
        let unknown_dialect = || {
            let name = if is_stdin(path) {
                "standard input".to_owned()
            } else {
                format!("`{}`", path.display())
            };
            let dialects = Dialect::NAMES.join(", ");
            Failure::Usage(format!(
                "cannot tell the dialect of {name}; pass `--dialect` with one of {dialects}"
            ))
        };
        let (name, bytes) = read(path)?;
        Dialect::of_file(&name, &bytes, &reading.options()).ok_or_else(unknown_dialect)?;
        let root = reading.root.clone().unwrap_or_else(|| default_root(path));
        let includes =
            reading.search_folders.iter().fold(FileLoader::new(root), FileLoader::search);
        Ok(Self { name, bytes, includes, asked_for: Mutex::default() })
    }

    pub fn into_reads(self) -> Reads {
        let mut files = self.asked_for.into_inner().unwrap_or_else(PoisonError::into_inner);
        let mut seen = HashSet::new();
        files.retain(|read| seen.insert(read.clone()));
        Reads { files, includes: self.includes }
    }
}

/// The current folder, or the template's own when that lies outside it.
fn default_root(template: &Path) -> PathBuf {
    let here = PathBuf::from(".");
    let folder = here.join(template.parent().unwrap_or(&here));
    match (folder.canonicalize(), here.canonicalize()) {
        (Ok(folder), Ok(current)) if !folder.starts_with(&current) => folder,
        _ => here,
    }
}

impl Loader for Input {
    fn load(&self, path: &str) -> io::Result<Vec<u8>> {
        let bytes =
            if path == self.name { Ok(self.bytes.clone()) } else { self.includes.load(path) };
        let read = (path.to_owned(), bytes.as_deref().ok().map(digest));
        self.asked_for.lock().unwrap_or_else(PoisonError::into_inner).push(read);
        bytes
    }

    fn search_folders(&self) -> Vec<String> {
        self.includes.search_folders()
    }
}
