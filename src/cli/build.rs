//! `xtc compile`: where the generated code goes.

use std::path::{Path, PathBuf};

use super::arguments::{Building, Generating, Reading};
use super::artifact::{self, Artifact};
use super::{Failure, batch, compile, counted, files_of, input, load, output};

pub fn run(
    templates: &[PathBuf],
    file: Option<PathBuf>,
    generating: &Generating,
    building: &Building,
    reading: &Reading,
) -> Result<(), Failure> {
    if let Some(folder) = &building.out_dir {
        return compile_into(folder, templates, generating, building, reading);
    }
    let template = match templates {
        [only] if !only.is_dir() => load(only, reading)?,
        _ => {
            return Err(Failure::Usage("a folder or several files need `--out-dir`".to_owned()));
        }
    };
    let (text, sources) = (compile(&template, generating)?, files_of(&template));
    match file {
        Some(path) => deliver(vec![Artifact { path, text, sources }], building).map(drop),
        None if building.check || building.depfile.is_some() => Err(Failure::Usage(
            "`--check` and `--depfile` need `-o FILE` or `--out-dir`".to_owned(),
        )),
        None => output::print(&text),
    }
}

fn compile_into(
    folder: &Path,
    templates: &[PathBuf],
    generating: &Generating,
    building: &Building,
    reading: &Reading,
) -> Result<(), Failure> {
    if templates.iter().any(|template| input::is_stdin(template)) {
        return Err(Failure::Usage(
            "standard input has no name for `--out-dir`; use `-o`".to_owned(),
        ));
    }
    let mut artifacts = batch::compile_all(templates, generating, reading)?;
    artifacts.iter_mut().for_each(|artifact| artifact.path = folder.join(&artifact.path));
    let compiled = counted(artifacts.len(), "template");
    let written = deliver(artifacts, building)?;
    output::note(&format!("compiled {compiled}, wrote {}", counted(written, "file")));
    Ok(())
}

/// How many files were written.
fn deliver(mut artifacts: Vec<Artifact>, building: &Building) -> Result<usize, Failure> {
    if building.check {
        return artifact::check(&artifacts).map(|()| 0);
    }
    let depfile = building.depfile.clone().map(|path| artifact::depfile(path, &artifacts));
    artifacts.extend(depfile);
    artifact::write(&artifacts)
}
