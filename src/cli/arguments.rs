//! The command line's grammar.

use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{NonEmptyStringValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use xtc::{Dialect, Encoding, Format, Options, SingleQuotes, Target, TargetOptions};

const EXAMPLES: &str = "\
Examples:
  xtc compile page.jedi --target php -o page.php
  xtc compile views/ --target js --out-dir dist
  xtc compile Entity.java --target freemarker
  xtc render page.crox --data data.json
  xtc check views/";

/// Compiles templates ahead of time, to the same bytes on every target.
#[derive(Parser)]
#[command(name = "xtc", version, after_help = EXAMPLES)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile templates to source code
    Compile {
        /// A template or `-` for standard input; with --out-dir, any templates and folders
        #[arg(required = true)]
        templates: Vec<PathBuf>,
        #[command(flatten)]
        generating: Generating,
        #[command(flatten)]
        destination: Destination,
        #[command(flatten)]
        building: Building,
        #[command(flatten)]
        reading: Reading,
    },
    /// Render a template with data, with no other runtime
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
    Check {
        /// Templates, folders of them, or `-` for standard input
        #[arg(required = true)]
        templates: Vec<PathBuf>,
        #[command(flatten)]
        generating: Generating,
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
}

#[derive(Args)]
pub struct Destination {
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Building {
    /// Write into this folder, mirroring the folders that are given
    #[arg(long, value_name = "FOLDER", conflicts_with = "output")]
    pub out_dir: Option<PathBuf>,
    /// Write nothing, and fail if an output is missing or out of date
    #[arg(long)]
    pub check: bool,
    /// Also write what each output depends on, for make and ninja
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
}

#[derive(Args)]
pub struct Generating {
    /// The language to generate [default: the dialect's own]
    #[arg(short, long, value_parser = one_of::<Target>(Target::NAMES))]
    target: Option<Target>,
    /// The shape of the generated file [default: esm for js, page for php]
    #[arg(short, long, value_parser = one_of::<Format>(Format::NAMES))]
    format: Option<Format>,
    /// The name of the data variable in generated code [default: data; for Crox on the JVM, root]
    #[arg(long, value_name = "NAME")]
    data_name: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Reading templates")]
pub struct Reading {
    /// The template's language [default: meepo with a HI-MEEPO line, else by its extension]
    #[arg(long, value_parser = one_of::<Dialect>(Dialect::NAMES))]
    pub dialect: Option<Dialect>,
    /// The encoding of files with no byte-order mark, such as gbk [default: utf-8]
    #[arg(long)]
    pub encoding: Option<Encoding>,
    /// The folder that includes may not leave [default: the current one, or else the template's]
    #[arg(long, value_name = "FOLDER", value_parser = existing_folder)]
    pub root: Option<PathBuf>,
    /// A further folder to find includes in
    #[arg(short = 'I', long = "include-dir", value_name = "FOLDER", value_parser = existing_folder)]
    pub search_folders: Vec<PathBuf>,
    /// Make reading a missing value an error
    #[arg(long)]
    strict: bool,
    /// Jedi: add no indentation or line ends to the HTML
    #[arg(long)]
    compact: bool,
    /// Crox: allow null, array and object literals
    #[arg(long)]
    crox_literals: bool,
    /// Crox: let the template use this JavaScript global
    #[arg(long = "global", value_name = "NAME", value_delimiter = ',')]
    globals: Vec<String>,
    /// TIScript: what 'x' means [default: a character, unless the file has a longer or empty one]
    #[arg(long, value_name = "MEANING", value_parser = one_of::<SingleQuotes>(SingleQuotes::NAMES))]
    single_quotes: Option<SingleQuotes>,
    /// Meepo: keep FreeMarker and Velocity from reading master text as their own syntax
    #[arg(long)]
    literal_text: bool,
    /// Meepo: let `xtc render` run the commands of the sh, os and exe engines
    #[arg(long)]
    allow_exec: bool,
    /// Meepo: let `xtc render` look for keys in the environment
    #[arg(long)]
    allow_env: bool,
    /// Meepo: declare an engine that the host supplies
    #[arg(long = "engine", value_name = "NAME", value_delimiter = ',')]
    engines: Vec<String>,
    /// Meepo: declare a function that the host supplies
    #[arg(long = "function", value_name = "NAME", value_delimiter = ',')]
    functions: Vec<String>,
    /// Placeholder: what opens a placeholder [default: {{]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    open: Option<String>,
    /// Placeholder: what closes a placeholder [default: }}]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    close: Option<String>,
    /// Placeholder: what makes the delimiter after it text [default: nothing]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    escape: Option<String>,
    /// Nivea: the template to start from [default: Main]
    #[arg(long, value_name = "NAME")]
    entry: Option<String>,
}

fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = String> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

fn existing_folder(path: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(path)).filter(|path| path.is_dir()).ok_or("there is no such folder")
}

impl Destination {
    /// The file to write, unless that is standard output.
    pub fn file(self) -> Option<PathBuf> {
        self.output.filter(|file| file.as_os_str() != "-")
    }
}

impl Generating {
    pub fn target(&self, dialect: Dialect) -> Target {
        self.target.or(self.format.map(Format::target)).unwrap_or(dialect.default_target())
    }

    pub fn options(&self, dialect: Dialect) -> TargetOptions {
        let target = self.target(dialect);
        let options =
            self.format.into_iter().fold(TargetOptions::new(target), TargetOptions::format);
        self.data_name.iter().fold(options, TargetOptions::data_name)
    }
}

impl Reading {
    pub fn options(&self) -> Options {
        let options = Options::new()
            .encoding(self.encoding.unwrap_or_default())
            .strict(self.strict)
            .compact(self.compact)
            .crox_literals(self.crox_literals)
            .literal_text(self.literal_text)
            .allow_exec(self.allow_exec)
            .allow_env(self.allow_env);
        let options = self.engines.iter().fold(options, Options::engine);
        let options = self.functions.iter().fold(options, Options::function);
        let options = self.open.iter().fold(options, Options::open);
        let options = self.close.iter().fold(options, Options::close);
        let options = self.escape.iter().fold(options, Options::escape);
        let options = self.entry.iter().fold(options, Options::entry);
        let options = self.single_quotes.into_iter().fold(options, Options::single_quotes);
        let options = self.dialect.into_iter().fold(options, Options::dialect);
        self.globals.iter().fold(options, Options::global)
    }
}
