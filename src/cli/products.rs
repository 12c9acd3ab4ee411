//! The files that a template or a bundle becomes: its code, source map and declarations.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::artifact::{Artifact, resolved};
use super::job::{Job, MapPlace};
use super::outcome::Entry;
use super::{Failure, files_of};
use crate::{Bundle, Dialect, Mapped, Target, Template};

pub fn of_template(
    template: Template,
    entry: &Entry,
    job: &Job,
) -> Result<Vec<Arc<Artifact>>, Failure> {
    let target = job.target(template.dialect());
    let options = job.options_for(target).map_err(Failure::Usage)?.template_name(entry.name());
    let path = match &job.building.out_dir {
        Some(folder) => {
            let extension = job.building.out_extension.as_deref().unwrap_or(target.extension());
            folder.join(entry.place()).with_extension(extension)
        }
        None => only_output(job),
    };
    let sources = files_of(&template);
    // A script declares nothing that can be typed.
    let is_typed = job.building.dts && template.dialect() != Dialect::Tiscript;
    let declarations = is_typed.then(|| template.declarations(options.clone())).transpose()?;
    let mut files = match job.building.source_map {
        Some(_) => code_and_map(&template.compile_mapped(options)?, &path, job),
        None => vec![(path.clone(), template.into_code(options)?)],
    };
    files.extend(declarations.map(|text| (declarations_path(&path), text)));
    Ok(if job.is_dry { Vec::new() } else { artifacts(files, &sources) })
}

pub fn of_bundle(
    members: &[(&Entry, &Template)],
    job: &Job,
) -> Result<Vec<Arc<Artifact>>, Failure> {
    let (mut bundle, mut named) = (Bundle::new(), HashMap::new());
    for (entry, template) in members {
        if let Some(other) = named.insert(entry.name(), &entry.file) {
            let (first, second, name) = (other.display(), entry.file.display(), entry.name());
            return Err(Failure::Usage(format!(
                "`{first}` and `{second}` would both be called `{name}`"
            )));
        }
        bundle = bundle.with(entry.name(), template);
    }
    let (options, path) = (job.options_for(Target::Js).map_err(Failure::Usage)?, only_output(job));
    let mut files = code_and_map(&bundle.compile(options.clone())?, &path, job);
    if job.building.dts {
        files.push((declarations_path(&path), bundle.declarations(options)?));
    }
    let mut sources: Vec<_> = members.iter().flat_map(|(_, template)| files_of(template)).collect();
    sources.sort();
    sources.dedup();
    Ok(artifacts(files, &sources))
}

/// Standard output counts as a file in the current folder.
fn only_output(job: &Job) -> PathBuf {
    job.destination.file().unwrap_or(Path::new("-")).to_owned()
}

fn artifacts(files: Vec<(PathBuf, String)>, sources: &[PathBuf]) -> Vec<Arc<Artifact>> {
    let artifact = |(path, text)| Arc::new(Artifact { path, text, sources: sources.to_vec() });
    files.into_iter().map(artifact).collect()
}

fn code_and_map(mapped: &Mapped, path: &Path, job: &Job) -> Vec<(PathBuf, String)> {
    let code =
        |url: String| (path.to_owned(), format!("{}//# sourceMappingURL={url}\n", mapped.code()));
    let from = resolved(path.parent().unwrap_or(path));
    let url_of = |source: &str| relative_url(&from, &resolved(Path::new(source)));
    match job.building.source_map {
        None => vec![(path.to_owned(), mapped.code().to_owned())],
        Some(MapPlace::File) if job.writes_files() => {
            let mut map = path.as_os_str().to_owned();
            map.push(".map");
            let name = Path::new(&map).file_name().unwrap_or_default().to_string_lossy();
            // The comment ends at white space or a quote.
            let url = escaped(&name, |letter| !letter.is_alphanumeric() && !"._-".contains(letter));
            vec![code(url), (map.into(), mapped.source_map(url_of) + "\n")]
        }
        Some(_) => vec![code(mapped.source_map_url(url_of))],
    }
}

fn relative_url(folder: &Path, file: &Path) -> String {
    let shared = folder.iter().zip(file).take_while(|(one, other)| one == other).count();
    let up = folder.iter().skip(shared).map(|_| "..".to_owned());
    let down = file.iter().skip(shared).map(|part| {
        escaped(&part.to_string_lossy(), |letter| "%#?:\\".contains(letter) || letter.is_control())
    });
    up.chain(down).collect::<Vec<_>>().join("/")
}

/// `text` with the characters that pass `is_special` percent-encoded.
fn escaped(text: &str, is_special: impl Fn(char) -> bool) -> String {
    let piece = |letter: char| match letter.to_string() {
        special if is_special(letter) => {
            special.bytes().map(|byte| format!("%{byte:02X}")).collect()
        }
        plain => plain,
    };
    text.chars().map(piece).collect()
}

/// Where TypeScript looks for the declarations of `module`.
fn declarations_path(module: &Path) -> PathBuf {
    module.with_extension(match module.extension().and_then(|extension| extension.to_str()) {
        Some("mjs") => "d.mts",
        Some("cjs") => "d.cts",
        _ => "d.ts",
    })
}
