//! Where the compiler gets files from.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use crate::limits;

/// Supplies a template and the files it includes. The compiler does no other input.
pub trait Loader: Sync {
    /// The bytes of the file at `path`, which is already joined to the folder it is relative to.
    ///
    /// After [`NotFound`](io::ErrorKind::NotFound) the search goes on; any other error ends it.
    fn load(&self, path: &str) -> io::Result<Vec<u8>>;

    /// The folders to look in for an include that is not beside the including file.
    fn search_folders(&self) -> Vec<String> {
        Vec::new()
    }
}

/// Files held in memory.
///
/// ```
/// let files = xtc::MemoryLoader::new()
///     .with("page.crox", r#"<{{include "name.crox"}}>"#)
///     .with("name.crox", "{{root}}");
/// let page = xtc::render("page.crox", &"Ann".into(), &files, &xtc::Options::new())?;
/// assert_eq!(page, "<Ann>");
/// # Ok::<(), xtc::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct MemoryLoader(BTreeMap<String, Vec<u8>>);

impl MemoryLoader {
    /// A loader with no files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file.
    #[must_use]
    pub fn with(mut self, path: &str, content: impl Into<Vec<u8>>) -> Self {
        self.0.insert(super::path::join("", path), content.into());
        self
    }
}

impl Loader for MemoryLoader {
    fn load(&self, path: &str) -> io::Result<Vec<u8>> {
        self.0
            .get(&super::path::join("", path))
            .cloned()
            .ok_or_else(|| io::ErrorKind::NotFound.into())
    }
}

/// Files on disk. Paths are relative to the current folder, and must lead into the root or a
/// search folder once `..` and symbolic links are followed.
#[derive(Clone, Debug)]
pub struct FileLoader {
    root: PathBuf,
    search_folders: Vec<PathBuf>,
}

impl FileLoader {
    /// A loader of the files under `root`.
    pub fn new(root: impl Into<PathBuf>) -> Self {
        Self { root: root.into(), search_folders: Vec::new() }
    }

    /// Adds a folder to look for includes in.
    #[must_use]
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Self {
        self.search_folders.push(folder.into());
        self
    }

    fn allows(&self, file: &Path) -> bool {
        let mut folders = [&self.root].into_iter().chain(&self.search_folders);
        folders.any(|folder| folder.canonicalize().is_ok_and(|folder| file.starts_with(folder)))
    }
}

impl Loader for FileLoader {
    fn load(&self, path: &str) -> io::Result<Vec<u8>> {
        let file = Path::new(path).canonicalize()?;
        if !self.allows(&file) {
            let why = "it is outside the root folder (see `--root` and `-I`)";
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, why));
        }
        if !file.is_file() {
            return Err(io::Error::other("it is not a file"));
        }
        if file.metadata()?.len() > limits::FILE_SIZE {
            let why = format!("it is larger than {} MiB", limits::FILE_SIZE >> 20);
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, why));
        }
        std::fs::read(file)
    }

    fn search_folders(&self) -> Vec<String> {
        self.search_folders.iter().map(|folder| folder.to_string_lossy().into_owned()).collect()
    }
}
