//! The commands. Only this module touches streams, writes files and chooses exit codes.

mod arguments;
mod artifact;
mod batch;
mod discover;
mod input;
mod output;
mod progress;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{Building, Command, CommandLine, Generating, Reading};
use artifact::Artifact;
use clap::Parser;
use input::Input;
use xtc::Template;

/// Why a command failed.
enum Failure {
    /// A fault in a template or its data.
    Template(xtc::Error),
    /// A file that could not be read or written, or a count of faults already shown.
    Other(String),
    /// A wrong call.
    Usage(String),
}

impl From<xtc::Error> for Failure {
    fn from(error: xtc::Error) -> Self {
        Self::Template(error)
    }
}

pub fn run() -> ExitCode {
    let (message, code) = match execute(CommandLine::parse().command) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Template(error)) => {
            output::report(error.diagnostics());
            return ExitCode::from(1);
        }
        Err(Failure::Other(message)) => (message, 1),
        Err(Failure::Usage(message)) => (message, 2),
    };
    output::note(&format!("error: {message}"));
    ExitCode::from(code)
}

fn execute(command: Command) -> Result<(), Failure> {
    let (text, sources, destination) = match command {
        Command::Check { templates, generating, reading } => {
            return batch::compile_all(&templates, &generating, &reading).map(drop);
        }
        Command::Compile { templates, generating, destination, building, reading } => {
            if let Some(folder) = &building.out_dir {
                return compile_into(folder, &templates, &generating, &building, &reading);
            }
            let template = match &templates[..] {
                [only] if !only.is_dir() => load(only, &reading)?,
                _ => {
                    return Err(Failure::Usage(
                        "a folder or several files need `--out-dir`".to_owned(),
                    ));
                }
            };
            let (text, sources) = (compile(&template, &generating)?, files_of(&template));
            return match destination.file() {
                Some(path) => deliver(vec![Artifact { path, text, sources }], &building).map(drop),
                None if building.check || building.depfile.is_some() => Err(Failure::Usage(
                    "`--check` and `--depfile` need `-o FILE` or `--out-dir`".to_owned(),
                )),
                None => output::print(&text),
            };
        }
        Command::Render { template, data, destination, reading } => {
            if input::is_stdin(&template) && data.as_deref().is_some_and(input::is_stdin) {
                return Err(Failure::Usage(
                    "the template and the data cannot both be `-`".to_owned(),
                ));
            }
            let template = load(&template, &reading)?;
            let text = template.render(&input::data(data.as_deref(), &reading.options())?)?;
            let mut sources = files_of(&template);
            sources.extend(data);
            (text, sources, destination)
        }
        Command::Ast { template, destination, reading } => {
            let input = Input::open(&template, &reading)?;
            (
                xtc::syntax_tree(&input.name, &input, &reading.options())? + "\n",
                vec![template],
                destination,
            )
        }
    };
    match destination.file() {
        Some(path) => artifact::write(&[Artifact { path, text, sources }]).map(drop),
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

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn load(path: &Path, reading: &Reading) -> Result<Template, Failure> {
    let input = Input::open(path, reading)?;
    let template = Template::load(&input.name, &input, &reading.options())?;
    output::report(template.warnings());
    Ok(template)
}

fn compile(template: &Template, generating: &Generating) -> Result<String, Failure> {
    let options = generating.options(template.dialect());
    options.validate().map_err(|error| {
        let lines = error
            .diagnostics()
            .iter()
            .flat_map(|wrong| [wrong.message()].into_iter().chain(wrong.hints()));
        Failure::Usage(lines.collect::<Vec<_>>().join("; "))
    })?;
    Ok(template.compile(options)?)
}

fn files_of(template: &Template) -> Vec<PathBuf> {
    template.files().map(Into::into).collect()
}
