//! The command line's grammar.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

use super::job::{Generating, Job};
use super::reading::Reading;

const EXAMPLES: &str = "\
Examples:
  xtc compile page.jedi --target php -o page.php
  xtc compile views/ --target js --out-dir dist --watch
  xtc render page.crox --data data.json
  xtc check views/
  xtc build";

const COMPILE_EXAMPLES: &str = "\
Examples:
  xtc compile page.jedi --format function -o page.php
  xtc compile views/ --out-dir dist --source-map --dts
  xtc compile views/ --bundle --format iife -o templates.js
  xtc compile Entity.java --target freemarker";

const BUILD_EXAMPLE: &str = r#"An xtc.toml, whose keys are the flags of `xtc compile`:
  input = "views"

  [[job]]
  target = "js"
  out-dir = "public/js"

  [[job]]
  format = "function"
  out-dir = "cache/php""#;

/// Compiles templates ahead of time, to the same bytes on every target.
#[derive(Parser)]
#[command(name = "xtc", version, after_help = EXAMPLES)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
    /// How to write to standard error; json gives an object on each line
    #[arg(
        long,
        global = true,
        value_name = "FORMAT",
        value_enum,
        default_value_t,
        display_order = 100
    )]
    pub message_format: MessageFormat,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile templates to source code
    #[command(after_help = COMPILE_EXAMPLES)]
    Compile {
        #[command(flatten)]
        mode: Mode,
        #[command(flatten)]
        job: Box<Job>,
    },
    /// Run every job in xtc.toml
    #[command(after_help = BUILD_EXAMPLE)]
    Build {
        /// The file of jobs [default: the nearest xtc.toml, here or above]
        #[arg(long, value_name = "FILE")]
        config: Option<PathBuf>,
        #[command(flatten)]
        mode: Mode,
    },
    /// Render a template with data, with no other runtime
    #[command(after_help = "Example:\n  xtc render page.crox --data data.json -o page.html")]
    Render {
        /// The template, or `-` for standard input
        template: PathBuf,
        /// A JSON or .tis file, or `-` for standard input [default: an empty object]
        #[arg(short, long, value_name = "FILE")]
        data: Option<PathBuf>,
        #[command(flatten)]
        destination: Destination,
        #[command(flatten)]
        reading: Reading,
    },
    /// Report errors and warnings, and write nothing
    #[command(after_help = "Example:\n  xtc check views/ --target php")]
    Check {
        /// Templates, folders of them, or `-` for standard input
        #[arg(required = true)]
        templates: Vec<PathBuf>,
        #[command(flatten)]
        generating: Generating,
        #[command(flatten)]
        reading: Reading,
    },
    /// Print the shape of a template's data as JSON Schema
    #[command(after_help = "Example:\n  xtc schema page.jedi -o page.schema.json")]
    Schema {
        /// The template, or `-` for standard input
        template: PathBuf,
        #[command(flatten)]
        destination: Destination,
        #[command(flatten)]
        reading: Reading,
    },
    /// Print a template's syntax tree as JSON
    Ast {
        /// The template, or `-` for standard input
        template: PathBuf,
        #[command(flatten)]
        destination: Destination,
        #[command(flatten)]
        reading: Reading,
    },
    /// Print a script that completes xtc's commands in a shell
    #[command(after_help = "Example:\n  source <(xtc completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args, Clone, Default, PartialEq)]
pub struct Destination {
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Args, Clone, Copy, Default)]
pub struct Mode {
    /// Write nothing, and fail if an output is missing or out of date
    #[arg(long)]
    pub check: bool,
    /// Keep running, and compile again what changes
    #[arg(short, long, conflicts_with = "check")]
    pub watch: bool,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum MessageFormat {
    #[default]
    Human,
    Json,
}

pub fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = String> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

impl Destination {
    /// The file to write, unless that is standard output.
    pub fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|file| file.as_os_str() != "-")
    }
}
