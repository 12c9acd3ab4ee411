//! Generated files: checking them against the disk, and writing all of them or none.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tempfile::TempPath;

use super::parallel::on_all_cores;
use super::{Failure, counted, output};

/// A file to write, and the files that it is made from, the template first.
pub struct Artifact {
    pub path: PathBuf,
    pub text: String,
    pub sources: Vec<PathBuf>,
}

impl Artifact {
    fn is_current(&self) -> bool {
        self.path.is_file() && fs::read(&self.path).is_ok_and(|old| old == self.text.as_bytes())
    }

    fn origin(&self) -> String {
        self.sources
            .first()
            .map_or("the depfile".to_owned(), |file| format!("`{}`", file.display()))
    }

    fn cannot_write(&self, error: &io::Error) -> Failure {
        Failure::Other(format!("cannot write `{}`: {error}", self.path.display()))
    }
}

/// The rules that tell make or ninja what each artifact depends on.
pub fn depfile(path: PathBuf, artifacts: &[Arc<Artifact>]) -> Artifact {
    let word = |path: &PathBuf| {
        path.to_string_lossy().replace(' ', "\\ ").replace('#', "\\#").replace('$', "$$")
    };
    let rule = |artifact: &Arc<Artifact>| {
        let files = artifact.sources.iter().filter(|source| source.is_file());
        let sources: String = files.map(|source| format!(" {}", word(source))).collect();
        format!("{}:{sources}\n", word(&artifact.path))
    };
    Artifact { path, text: artifacts.iter().map(rule).collect(), sources: Vec::new() }
}

/// Fails, naming them, if any differ from what is on disk.
pub fn check(artifacts: &[Arc<Artifact>]) -> Result<(), Failure> {
    let stale = stale(artifacts)?;
    for (artifact, _) in &stale {
        output::stale(&artifact.path);
    }
    match stale.len() {
        0 => Ok(()),
        count => Err(Failure::Other(format!("{} would change", counted(count, "file")))),
    }
}

/// Writes those that differ from what is on disk, and counts them. Each gets its new text in one
/// step, and only when all have been drafted.
pub fn write(artifacts: &[Arc<Artifact>]) -> Result<usize, Failure> {
    let stale = stale(artifacts)?;
    let drafts = on_all_cores(stale.iter().collect(), |(artifact, file)| {
        draft(file, &artifact.text).map_err(|error| artifact.cannot_write(&error))
    });
    let drafts = drafts.into_iter().collect::<Result<Vec<_>, _>>()?;
    for ((artifact, file), draft) in stale.iter().zip(drafts) {
        let written = match draft {
            Some(draft) => file
                .parent()
                .map_or(Ok(()), fs::create_dir_all)
                .and_then(|()| Ok(draft.persist(file)?)),
            None => fs::write(file, &artifact.text),
        };
        written.map_err(|error| artifact.cannot_write(&error))?;
    }
    Ok(stale.len())
}

/// Those that need writing, each with its real path. None may land on a source or on another.
fn stale(artifacts: &[Arc<Artifact>]) -> Result<Vec<(&Artifact, PathBuf)>, Failure> {
    let sources: HashSet<_> = artifacts.iter().flat_map(|artifact| &artifact.sources).collect();
    let sources: HashSet<_> = sources.iter().filter_map(|file| file.canonicalize().ok()).collect();
    let (mut taken, mut stale) = (HashMap::new(), Vec::new());
    for artifact in artifacts {
        let (file, name) = (resolved(&artifact.path), artifact.path.display());
        if sources.contains(&file) {
            return Err(Failure::Usage(format!("`{name}` is an input, and would be overwritten")));
        }
        if let Some(other) = taken.insert(file.clone(), artifact) {
            let (first, second) = (other.origin(), artifact.origin());
            return Err(Failure::Usage(format!(
                "{first} and {second} would both be written to `{name}`"
            )));
        }
        if !artifact.is_current() {
            stale.push((&**artifact, file));
        }
    }
    Ok(stale)
}

/// `path` with links followed, as far as it exists.
pub fn resolved(path: &Path) -> PathBuf {
    let path = Path::new(".").join(path);
    let real = path.ancestors().find_map(|known| {
        let mut real = known.canonicalize().ok()?;
        real.extend(path.strip_prefix(known).ok()?);
        Some(real)
    });
    real.unwrap_or(path)
}

/// A temporary file with `text`, unless `file` is a device or a pipe, which must not be renamed
/// over. It lies in the nearest folder that exists, so that a failure leaves no new one behind.
fn draft(file: &Path, text: &str) -> io::Result<Option<TempPath>> {
    let existing = fs::metadata(file).ok();
    match &existing {
        Some(existing) if existing.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Some(existing) if !existing.is_file() => return Ok(None),
        _ => {}
    }
    let folder = file.ancestors().skip(1).find(|folder| folder.exists()).unwrap_or(Path::new("."));
    // Made as any file is, so that it has the usual permissions and not a temporary's.
    let mut draft = tempfile::Builder::new()
        .prefix(".xtc")
        .make_in(folder, |path| fs::File::create_new(path))?;
    draft.write_all(text.as_bytes())?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    Ok(Some(draft.into_temp_path()))
}
