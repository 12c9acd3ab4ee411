//! The flags that say how to read a template.

use std::path::PathBuf;

use clap::Args;
use clap::builder::NonEmptyStringValueParser;

use super::arguments::one_of;
use crate::{Dialect, Encoding, Options, SingleQuotes};

#[derive(Args, Clone, PartialEq)]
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
    /// The most steps that `xtc render` may take [default: 250000000]
    #[arg(long, value_name = "COUNT")]
    max_steps: Option<u64>,
    /// The most memory that `xtc render` may use for its output and its values [default: 512]
    #[arg(long, value_name = "MIB")]
    max_memory: Option<usize>,
}

fn existing_folder(path: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(path)).filter(|path| path.is_dir()).ok_or("there is no such folder")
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
        let options = self.max_steps.into_iter().fold(options, Options::max_steps);
        let options = self.max_memory.into_iter().fold(options, Options::max_memory);
        let options = self.single_quotes.into_iter().fold(options, Options::single_quotes);
        let options = self.dialect.into_iter().fold(options, Options::dialect);
        self.globals.iter().fold(options, Options::global)
    }
}
