//! Compiles a folder of templates from a `build.rs`.
//!
//! ```no_run
//! fn main() -> Result<(), xtc::Error> {
//!     xtc::build::Folder::new("templates").compile()
//! }
//! ```
//!
//! The crate then takes in the result, which has a module for each template and subfolder:
//! `templates/admin/user-list.jedi` is rendered by `templates::admin::user_list::render`.
//!
//! ```text
//! mod templates {
//!     include!(concat!(env!("OUT_DIR"), "/templates.rs"));
//! }
//! ```

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use xtc_backends::rust::module_name;

use crate::diagnostic::Problem;
use crate::{Dialect, Error, FileLoader, Loader, Options, Target, Template};

/// A folder of templates, and how to read them.
///
/// Every file with a template dialect's extension gets a module, except for those that are there
/// only to be included: one whose name starts with `_`, and one that another template includes
/// and that does not compile by itself.
#[derive(Clone, Debug)]
#[must_use]
pub struct Folder {
    path: PathBuf,
    options: Options,
    search_folders: Vec<PathBuf>,
}

impl Folder {
    /// The folder at `path`, relative to the crate's manifest.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), options: Options::new(), search_folders: Vec::new() }
    }

    /// Reads the templates with `options`.
    pub fn options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Adds a folder to look for includes in.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Self {
        self.search_folders.push(folder.into());
        self
    }

    /// Writes `NAME.rs` in `OUT_DIR`, where `NAME` is the folder's, and tells Cargo of any
    /// warnings and of the files to watch.
    pub fn compile(&self) -> Result<(), Error> {
        let crate_folder = cargo_folder("CARGO_MANIFEST_DIR")?;
        let name = self.path.file_name().unwrap_or("templates".as_ref()).to_string_lossy();
        let output = cargo_folder("OUT_DIR")?.join(format!("{name}.rs"));
        // Cargo watches all that is in a folder, and so notices a new template.
        for folder in [&self.path].into_iter().chain(&self.search_folders) {
            println!("cargo::rerun-if-changed={}", folder.display());
        }
        let mut paths = Vec::new();
        list(&crate_folder.join(&self.path), Path::new(""), &mut paths)
            .map_err(|why| failure(format!("cannot read `{}`: {why}", self.path.display())))?;
        let mut code = String::new();
        self.modules(&crate_folder, &paths)?.write("", 0, &mut code);
        fs::write(&output, code)
            .map_err(|why| failure(format!("cannot write `{}`: {why}", output.display())))
    }

    fn modules(&self, crate_folder: &Path, paths: &[PathBuf]) -> Result<Module, Error> {
        let loader = CrateLoader::new(crate_folder, &self.path, &self.search_folders);
        let (mut root, mut included, mut refused) =
            (Module::default(), BTreeSet::new(), Vec::new());
        for path in paths {
            let file = crate::source::path::join("", &self.path.join(path).to_string_lossy());
            let template = match Template::load(&file, &loader, &self.options) {
                Ok(template) => template,
                Err(error) => {
                    refused.push((file, error));
                    continue;
                }
            };
            included.extend(template.files().skip(1).map(str::to_owned));
            report(&template);
            let code = template.compile(Target::Rust)?;
            if let Some((other, _)) = root.find(path).template.replace((file.clone(), code)) {
                return Err(failure(format!(
                    "`{other}` and `{file}` would be the same module; rename one"
                )));
            }
        }
        refused.retain(|(file, _)| !included.contains(file));
        // What a faulty page includes is not known, so any of these may be the one at fault.
        match refused.into_iter().map(|(_, error)| error).reduce(Error::and) {
            Some(error) => Err(error),
            None => Ok(root),
        }
    }
}

fn failure(message: String) -> Error {
    Error::unlocated(Problem::unlocated(message))
}

fn cargo_folder(variable: &str) -> Result<PathBuf, Error> {
    let unset = || failure(format!("`{variable}` is not set; call this from a build script"));
    env::var_os(variable).map(PathBuf::from).ok_or_else(unset)
}

/// Tells Cargo of a template's files and warnings.
fn report(template: &Template) {
    template.files().for_each(|file| println!("cargo::rerun-if-changed={file}"));
    for warning in template.warnings() {
        warning.to_string().lines().for_each(|line| println!("cargo::warning={line}"));
    }
}

/// Adds the templates in `folder` of `root`, at any depth and in order, relative to `root`.
fn list(root: &Path, folder: &Path, paths: &mut Vec<PathBuf>) -> io::Result<()> {
    let mut entries = fs::read_dir(root.join(folder))?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let (name, path) = (entry.file_name(), folder.join(entry.file_name()));
        let name = name.to_string_lossy();
        if name.starts_with(['.', '_']) {
            continue;
        }
        if entry.file_type()?.is_dir() {
            list(root, &path, paths)?;
        } else if Dialect::of_path(&name).is_some_and(|dialect| dialect != Dialect::Tiscript) {
            paths.push(path);
        }
    }
    Ok(())
}

/// The module for a template, for a folder, or for one of each with the same name.
#[derive(Default)]
struct Module {
    /// The template's path and code.
    template: Option<(String, String)>,
    children: BTreeMap<String, Module>,
}

impl Module {
    fn find(&mut self, path: &Path) -> &mut Self {
        path.with_extension("").iter().fold(self, |module, name| {
            module.children.entry(module_name(&name.to_string_lossy())).or_default()
        })
    }

    fn write(&self, own_name: &str, depth: usize, into: &mut String) {
        let indent = "    ".repeat(depth);
        for line in self.template.iter().flat_map(|(_, code)| code.lines()) {
            into.extend([if line.is_empty() { "" } else { &indent }, line, "\n"]);
        }
        for (name, child) in &self.children {
            into.push_str(&format!("{indent}/// Generated by xtc.\n"));
            if name == own_name || depth == 0 {
                // The name of the module around the `include!` is not known here.
                into.push_str(&format!("{indent}#[allow(clippy::module_inception)]\n"));
            }
            into.push_str(&format!("{indent}pub mod {name} {{\n"));
            child.write(name, depth + 1, into);
            into.push_str(&format!("{indent}}}\n"));
        }
    }
}

/// Reads paths that are relative to a crate, so that messages hold no others. They must lead into
/// the crate, the templates' own folder or a search folder.
pub(crate) struct CrateLoader<'l> {
    crate_folder: &'l Path,
    search_folders: &'l [PathBuf],
    files: FileLoader,
}

impl<'l> CrateLoader<'l> {
    pub(crate) fn new(
        crate_folder: &'l Path,
        templates: &Path,
        search_folders: &'l [PathBuf],
    ) -> Self {
        let allowed = search_folders.iter().map(PathBuf::as_path).chain([templates]);
        let allowed = allowed.map(|folder| crate_folder.join(folder));
        Self {
            crate_folder,
            search_folders,
            files: allowed.fold(FileLoader::new(crate_folder), FileLoader::search),
        }
    }
}

impl Loader for CrateLoader<'_> {
    fn load(&self, path: &str) -> io::Result<Vec<u8>> {
        self.files.load(&self.crate_folder.join(path).to_string_lossy()).map_err(
            |error| match error.kind() {
                // The loader's own words are about the command line.
                io::ErrorKind::PermissionDenied if error.raw_os_error().is_none() => {
                    io::Error::other(
                        "it is outside the crate, the template's folder and the `search` folders",
                    )
                }
                _ => error,
            },
        )
    }

    fn search_folders(&self) -> Vec<String> {
        self.search_folders.iter().map(|folder| folder.to_string_lossy().into_owned()).collect()
    }
}
