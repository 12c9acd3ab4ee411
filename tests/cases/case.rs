//! What a case is, and reading the cases from the case files and the benchmark pages.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::{Failure, runners};

const DEFAULT_TARGETS: [&str; 4] = ["render", "js", "php", "rust"];
const OTHER_TARGETS: [&str; 3] = ["freemarker", "velocity", "json"];

/// The name under which a case's data is saved.
pub const DATA_FILE: &str = "data.json";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CaseFile {
    case: Vec<Case>,
}

/// A template and what it must give. `README.md` explains the fields.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Case {
    /// Once loaded, `file::case`.
    pub name: String,
    pub file: String,
    template: String,
    encoding: Option<String>,
    files: BTreeMap<String, String>,
    data: Option<String>,
    pub args: Vec<String>,
    pub host: BTreeMap<String, String>,
    targets: Option<Vec<String>>,
    pub objects_only: bool,
    pub page_only: bool,
    pub output: Option<String>,
    pub compiled: Option<String>,
    pub contains: Vec<String>,
    pub error: Option<String>,
    pub failure: Option<String>,
    #[serde(rename = "source")]
    _source: IgnoredAny,
    #[serde(rename = "note")]
    _note: IgnoredAny,
}

impl Case {
    pub fn holds_on(&self, target: &str) -> bool {
        match &self.targets {
            Some(targets) => targets.iter().any(|listed| listed == target),
            None if self.is_script() => target == "js",
            None => DEFAULT_TARGETS.contains(&target),
        }
    }

    /// Whether it is a TIScript file, which is a program and no template.
    pub fn is_script(&self) -> bool {
        self.file.ends_with(".tis")
    }

    pub fn has_argument(&self, flag: &str) -> bool {
        self.args.iter().any(|argument| argument == flag)
    }

    /// The data, as JSON text.
    pub fn data(&self) -> &str {
        self.files.get(DATA_FILE).or(self.data.as_ref()).map_or("{}", String::as_str)
    }

    /// Saves the template, the further files and the data in `folder`.
    pub fn lay_out(&self, folder: &Path) -> Result<(), Failure> {
        write(&folder.join(DATA_FILE), self.data().as_bytes())?;
        for (name, text) in &self.files {
            write(&folder.join(name), text.as_bytes())?;
        }
        write(&folder.join(&self.file), &self.encoded_template()?)
    }

    fn encoded_template(&self) -> Result<Vec<u8>, Failure> {
        let marked = || format!("\u{FEFF}{}", self.template);
        match self.encoding.as_deref().unwrap_or("utf-8") {
            "utf-8-sig" => Ok(marked().into_bytes()),
            "utf-16" => Ok(marked().encode_utf16().flat_map(u16::to_le_bytes).collect()),
            label => {
                let encoding = encoding_rs::Encoding::for_label(label.as_bytes());
                match encoding.map(|encoding| (encoding, encoding.encode(&self.template))) {
                    Some((wanted, (bytes, used, false))) if used == wanted => Ok(bytes.into()),
                    _ => Err(format!("the template cannot be saved as {label}")),
                }
            }
        }
    }

    /// Refuses a case that would pass, or never run, because of a slip in writing it.
    fn validate(&self) -> Result<(), Failure> {
        let is_known =
            |name: &str| DEFAULT_TARGETS.contains(&name) || OTHER_TARGETS.contains(&name);
        let mut targets = self.targets.iter().flatten().chain(self.host.keys());
        if let Some(unknown) = targets.find(|target| !is_known(target)) {
            return Err(format!("there is no target `{unknown}`"));
        }
        match [&self.output, &self.compiled, &self.error, &self.failure]
            .into_iter()
            .flatten()
            .count()
        {
            0 if self.contains.is_empty() || self.holds_on("render") => {
                Err("it needs `output`, `compiled`, `error` or `failure`".into())
            }
            0 | 1 => Ok(()),
            _ => Err("`output`, `compiled`, `error` and `failure` exclude each other".into()),
        }
    }
}

/// Every case of the project at `root`.
pub fn load_all(root: &Path) -> Result<Vec<Case>, Failure> {
    let mut cases = Vec::new();
    for path in list(&root.join("tests/cases"))? {
        if path.extension().is_some_and(|extension| extension == "toml") {
            cases.extend(load_file(&path)?);
        }
    }
    for folder in list(&root.join("benches/pages"))?.iter().filter(|path| path.is_dir()) {
        cases.push(load_page(folder, "crox", &[])?);
        cases.push(load_page(folder, "jedi", &["--compact"])?);
    }
    for master in ["Entity.java", "menu.html"] {
        cases.push(load_example("meepo", &root.join("examples/meepo").join(master))?);
    }
    let generator = load_example("nivea", &root.join("examples/nivea/codec.nivea"))?;
    cases.push(Case { targets: None, ..generator });
    let mut names = HashSet::new();
    for case in &cases {
        case.validate().map_err(|failure| format!("{}: {failure}", case.name))?;
        if !names.insert(&case.name) {
            return Err(format!("{}: two cases have this name", case.name));
        }
    }
    Ok(cases)
}

fn load_file(path: &Path) -> Result<Vec<Case>, Failure> {
    let CaseFile { case: mut cases } =
        toml::from_str(&read(path)?).map_err(|error| format!("{}: {error}", path.display()))?;
    let stem = stem(path);
    let extension = match stem.split('-').next().unwrap_or_default() {
        "tiscript" => "tis",
        dialect => dialect,
    };
    for case in &mut cases {
        case.name = format!("{stem}::{}", case.name);
        if case.file.is_empty() {
            case.file = format!("page.{extension}");
        }
    }
    Ok(cases)
}

fn load_page(folder: &Path, dialect: &str, args: &[&str]) -> Result<Case, Failure> {
    let file = format!("page.{dialect}");
    Ok(Case {
        name: format!("{dialect}-pages::{}", stem(folder)),
        template: read(&folder.join(&file))?,
        file,
        data: Some(read(&folder.join(DATA_FILE))?),
        args: args.iter().map(ToString::to_string).collect(),
        targets: every_target(),
        output: Some(read(&folder.join("expected.html"))?),
        ..Case::default()
    })
}

/// A template, with its data and its output beside it.
fn load_example(dialect: &str, template: &Path) -> Result<Case, Failure> {
    Ok(Case {
        name: format!("{dialect}-examples::{}", stem(template)),
        file: template.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        template: read(template)?,
        data: Some(read(&template.with_extension("json"))?),
        targets: every_target(),
        output: Some(read(&template.with_extension("expected.txt"))?),
        ..Case::default()
    })
}

fn every_target() -> Option<Vec<String>> {
    Some(runners::ALL.iter().map(|runner| runner.target().into()).collect())
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn list(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect())
        .map_err(|error| format!("{}: {error}", folder.display()))
}

fn read(path: &Path) -> Result<String, Failure> {
    fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))
}

/// Saves a file, and creates the folders above it.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, bytes))
        .map_err(|error| format!("{}: {error}", path.display()))
}
