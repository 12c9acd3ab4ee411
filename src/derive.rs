//! What `xtc-macros` calls. It may change in any release.

use std::path::{Path, PathBuf};

use xtc_backends::rust;

use crate::build::CrateLoader;
use crate::diagnostic::Problem;
use crate::template::deeply;
use crate::{Dialect, Error, Options, Target, Template};

/// A struct that derives `Template`, and what its attribute says.
#[derive(Debug)]
pub struct Request<'r> {
    /// The struct's name.
    pub name: &'r str,
    /// The names of its fields.
    pub fields: &'r [String],
    /// The folder of the crate's manifest, which other paths are relative to.
    pub crate_folder: &'r Path,
    /// The template.
    pub path: &'r str,
    /// The folders to look for includes in.
    pub search_folders: &'r [PathBuf],
    /// How to read the template.
    pub options: &'r Options,
}

/// A template, compiled for a struct.
#[derive(Debug)]
pub struct Compiled {
    /// Methods for the struct. `xtc_write(&self, out, host)` renders it.
    pub methods: String,
    /// The fields that the template can come to.
    pub used_fields: Vec<String>,
    /// The template and all that it includes.
    pub files: Vec<PathBuf>,
}

/// Compiles the template, and checks that the struct has the fields that it reads.
pub fn compile(request: &Request<'_>) -> Result<Compiled, Error> {
    let folder = Path::new(request.path).parent().unwrap_or(Path::new(""));
    let loader = CrateLoader::new(request.crate_folder, folder, request.search_folders);
    let template = Template::load(request.path, &loader, request.options)?;
    if template.dialect() == Dialect::Nivea {
        let problem = Problem::unlocated(format!(
            "`{}` declares its own types, so no struct can derive it",
            request.path
        ));
        return Err(Error::unlocated(problem.hint("compile it to a module with `xtc::build`")));
    }
    let lowered = template.program_for(Some(Target::Rust))?;
    let sources = &template.sources;
    let methods = deeply(|| {
        let source_name = template.portable_name();
        let locate = &|span| sources.portable_place(span);
        rust::generate_methods(
            template.tuned(lowered),
            rust::Settings { data_name: "data", source_name, locate },
        )
    })?;

    let mut unknown: Vec<_> =
        methods.fields.iter().filter(|(name, _)| !request.fields.contains(name)).collect();
    unknown.sort_by_key(|(_, span)| *span);
    unknown.dedup();
    if !unknown.is_empty() {
        let problems = unknown.into_iter().take(crate::limits::ERRORS).map(|(name, span)| {
            Problem::error(*span, format!("`{}` has no field `{name}`", request.name))
                .suggest(name, request.fields.iter().map(String::as_str))
        });
        return Err(Error::new(problems, sources));
    }
    let is_used = |field: &&String| {
        methods.uses_whole || methods.fields.iter().any(|(name, _)| name == *field)
    };
    Ok(Compiled {
        used_fields: request.fields.iter().filter(is_used).cloned().collect(),
        files: template.files().map(|file| request.crate_folder.join(file)).collect(),
        methods: methods.code,
    })
}
