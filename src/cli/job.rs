//! One run of the compiler over some templates, as flags or `xtc.toml` describe it.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::arguments::{Destination, Mode, one_of};
use super::input::is_stdin;
use super::reading::Reading;
use crate::{Dialect, Error, Format, Target, TargetOptions};

#[derive(Args, Clone, PartialEq)]
pub struct Job {
    /// A template or `-` for standard input; with --out-dir or --bundle, any templates and folders
    #[arg(required = true)]
    pub templates: Vec<PathBuf>,
    #[command(flatten)]
    generating: Generating,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub building: Building,
    #[command(flatten)]
    pub reading: Reading,
    /// Whether the code is generated only to find faults.
    #[arg(skip)]
    pub is_dry: bool,
}

#[derive(Args, Clone, PartialEq)]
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
    /// The global object that --format iife adds templates to [default: templates]
    #[arg(long, value_name = "NAME")]
    global_name: Option<String>,
}

#[derive(Args, Clone, Default, PartialEq)]
pub struct Building {
    /// Write into this folder, mirroring the folders that are given
    #[arg(long, value_name = "FOLDER", conflicts_with = "output")]
    pub out_dir: Option<PathBuf>,
    /// The extension of the files in --out-dir, such as mjs [default: the target's own]
    #[arg(long, value_name = "EXTENSION", value_parser = extension)]
    pub out_extension: Option<String>,
    /// Also write what each output depends on, for make and ninja
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
    /// JavaScript: put all the templates in one file, with one copy of the helpers
    #[arg(long, conflicts_with = "out_dir")]
    pub bundle: bool,
    /// JavaScript: also write a source map
    #[arg(long, value_name = "WHERE", value_enum, num_args = 0..=1, require_equals = true, default_missing_value = "file")]
    pub source_map: Option<MapPlace>,
    /// JavaScript: also write TypeScript's declarations, with the data's type
    #[arg(long)]
    pub dts: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum MapPlace {
    File,
    Inline,
}

fn extension(text: &str) -> Result<String, &'static str> {
    let text = text.trim_start_matches('.');
    let is_valid = !text.is_empty() && !text.contains(['/', '\\']);
    is_valid.then(|| text.to_owned()).ok_or("that is no extension")
}

impl Job {
    pub fn dry(templates: Vec<PathBuf>, generating: Generating, reading: Reading) -> Self {
        let (destination, building) = Default::default();
        Self { templates, generating, destination, building, reading, is_dry: true }
    }

    /// Whether it is for any number of templates.
    pub fn is_batch(&self) -> bool {
        self.is_dry || self.building.bundle || self.building.out_dir.is_some()
    }

    pub fn writes_files(&self) -> bool {
        self.building.out_dir.is_some() || self.destination.file().is_some()
    }

    /// The flag, if any, that only JavaScript has.
    fn javascript_flag(&self) -> Option<&'static str> {
        let Building { bundle, source_map, dts, .. } = self.building;
        let flags = [(bundle, "bundle"), (source_map.is_some(), "source-map"), (dts, "dts")];
        flags.into_iter().find(|(is_given, _)| *is_given).map(|(_, flag)| flag)
    }

    fn chosen_target(&self) -> Option<Target> {
        let Generating { target, format, .. } = self.generating;
        target.or(format.map(Format::target)).or(self.javascript_flag().map(|_| Target::Js))
    }

    /// Says what is wrong, if its flags do not fit together.
    pub fn validate(&self, mode: Mode) -> Result<(), String> {
        let reads_stdin = self.templates.iter().any(|template| is_stdin(template));
        let is_one_file = matches!(&self.templates[..], [only] if !only.is_dir());
        let needs_file = [
            (mode.check, "check"),
            (mode.watch, "watch"),
            (self.building.depfile.is_some(), "depfile"),
            (self.building.dts, "dts"),
        ];
        if !self.is_batch() && !is_one_file {
            return Err("a folder or several files need `--out-dir` or `--bundle`".to_owned());
        }
        if reads_stdin && (self.is_batch() || mode.watch) {
            return Err(
                "standard input cannot go with `--out-dir`, `--bundle` or `--watch`".to_owned()
            );
        }
        if self.building.out_extension.is_some() && self.building.out_dir.is_none() {
            return Err("`--out-extension` needs `--out-dir`".to_owned());
        }
        if let Some((_, flag)) = needs_file.iter().find(|(given, _)| *given && !self.writes_files())
        {
            return Err(format!("`--{flag}` needs `--output` or `--out-dir`"));
        }
        match (self.chosen_target(), self.javascript_flag()) {
            (Some(target), Some(flag)) if target != Target::Js => {
                Err(format!("`--{flag}` is for the js target, not for {target}"))
            }
            (Some(target), _) => self.options_for(target).map(drop),
            (None, _) => Ok(()),
        }
    }

    pub fn target(&self, dialect: Dialect) -> Target {
        self.chosen_target().unwrap_or(dialect.default_target())
    }

    pub fn options_for(&self, target: Target) -> Result<TargetOptions, String> {
        let Generating { format, data_name, global_name, .. } = &self.generating;
        let options =
            format.iter().copied().fold(TargetOptions::new(target), TargetOptions::format);
        let options = data_name.iter().fold(options, TargetOptions::data_name);
        let options = global_name.iter().fold(options, TargetOptions::global_name);
        options.validate().map_err(|error| in_one_line(&error))?;
        Ok(options)
    }
}

fn in_one_line(error: &Error) -> String {
    let wrongs = error.diagnostics().iter();
    let lines = wrongs.flat_map(|wrong| [wrong.message()].into_iter().chain(wrong.hints()));
    lines.collect::<Vec<_>>().join("; ")
}
