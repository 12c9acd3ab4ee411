//! The commands. Only this module touches streams, writes files and chooses exit codes.

mod arguments;
mod artifact;
mod batch;
mod build;
mod discover;
mod input;
mod output;
mod progress;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{Command, CommandLine, Generating, Reading};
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
            return build::run(&templates, destination.file(), &generating, &building, &reading);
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
