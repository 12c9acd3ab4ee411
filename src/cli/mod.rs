//! The commands. Only this module touches streams, writes files and chooses exit codes.

mod arguments;
mod artifact;
mod build;
mod config;
mod discover;
mod input;
mod job;
mod outcome;
mod output;
mod parallel;
mod products;
mod progress;
mod reading;
mod watch;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use arguments::{Command, CommandLine, Mode};
use artifact::Artifact;
use build::Round;
use clap::{CommandFactory, Parser};
use input::Input;
use job::Job;
use reading::Reading;

use crate::{Error, Template};

/// Why a command failed.
#[derive(Debug)]
enum Failure {
    /// A fault in a template or its data.
    Template(Error),
    /// A file that could not be read or written, or a count of faults already shown.
    Other(String),
    /// A wrong call.
    Usage(String),
    /// A wrong call that is written in `xtc.toml`.
    Config(Error),
    /// Faults that have been shown, and need no count.
    Shown,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Template(error)
    }
}

impl Failure {
    fn show(&self) {
        match self {
            Self::Template(error) | Self::Config(error) => output::report(error.diagnostics()),
            Self::Other(message) | Self::Usage(message) => output::failure(message),
            Self::Shown => {}
        }
    }
}

/// Does what the process's arguments say.
pub fn run() -> ExitCode {
    let CommandLine { command, message_format } = CommandLine::parse();
    output::choose(message_format);
    let Err(failure) = execute(command) else { return ExitCode::SUCCESS };
    failure.show();
    ExitCode::from(if matches!(failure, Failure::Usage(_) | Failure::Config(_)) { 2 } else { 1 })
}

fn execute(command: Command) -> Result<(), Failure> {
    let (text, sources, destination) = match command {
        Command::Check { templates, generating, reading } => {
            let jobs = [Job::dry(templates, generating, reading)];
            return Round::compile(&jobs, &Round::default(), &mut Vec::new())?.report(&jobs);
        }
        Command::Compile { job, mode } => {
            job.validate(mode).map_err(Failure::Usage)?;
            return build(mode, None, || Ok(vec![(*job).clone()]));
        }
        Command::Build { config, mode } => {
            let file = config::enter(config)?;
            return build(mode, Some(&file), || config::jobs(&file));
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
        Command::Schema { template, destination, reading } => {
            let template = load(&template, &reading)?;
            (format!("{:#}\n", template.schema()?), files_of(&template), destination)
        }
        Command::Ast { template, destination, reading } => {
            let input = Input::open(&template, &reading)?;
            let tree = crate::syntax_tree(&input.name, &input, &reading.options())?;
            (tree + "\n", vec![template], destination)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut CommandLine::command(), "xtc", &mut script);
            return output::print(&String::from_utf8_lossy(&script));
        }
    };
    match destination.file() {
        Some(path) => {
            artifact::write(&[Arc::new(Artifact { path: path.to_owned(), text, sources })])
                .map(drop)
        }
        None => output::print(&text),
    }
}

/// Runs the jobs, which come from `config` if there is one.
fn build(
    mode: Mode,
    config: Option<&Path>,
    jobs: impl Fn() -> Result<Vec<Job>, Failure>,
) -> Result<(), Failure> {
    if mode.watch {
        return watch::forever(config, jobs);
    }
    let jobs = jobs()?;
    let round = Round::compile(&jobs, &Round::default(), &mut Vec::new())?;
    round.deliver(&jobs, mode, config.is_some() || jobs.iter().any(Job::is_batch))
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

fn files_of(template: &Template) -> Vec<PathBuf> {
    template.files().map(Into::into).collect()
}
