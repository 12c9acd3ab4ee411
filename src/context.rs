//! What every front end shares while it reads one template: its files and its problems.

use std::collections::HashMap;
use std::io;
use std::sync::Arc;

use xtc_ir::{FileId, Span};

use crate::diagnostic::Problem;
use crate::source::{Loader, Sources, path};
use crate::{Diagnostic, Error, Options, Severity, limits};

/// Where a relative path starts.
#[derive(Clone, Copy)]
pub(crate) enum Origin {
    /// Beside the file that holds it.
    Includer,
    /// There, or else in a search folder.
    IncluderThenSearched,
    /// Beside the file that the caller named, or else in a search folder.
    EntryThenSearched,
    CurrentFolder,
}

pub(crate) struct Context<'c> {
    pub options: &'c Options,
    loader: &'c dyn Loader,
    pub sources: Sources,
    /// Each path that has been read; `None` if it could not be decoded.
    files: HashMap<String, Option<FileId>>,
    errors: Vec<Problem>,
    warnings: Vec<Problem>,
    /// The bytes of source that have been expanded so far.
    expanded: usize,
}

impl<'c> Context<'c> {
    pub fn new(loader: &'c dyn Loader, options: &'c Options) -> Self {
        Self {
            options,
            loader,
            sources: Sources::default(),
            files: HashMap::new(),
            errors: Vec::new(),
            warnings: Vec::new(),
            expanded: 0,
        }
    }

    /// Records `problem`, once however often the code at fault is included or called.
    pub fn report(&mut self, problem: Problem) {
        let (alike, limit) = match problem.severity {
            Severity::Error => (&mut self.errors, limits::ERRORS),
            Severity::Warning => (&mut self.warnings, limits::WARNINGS),
        };
        if alike.len() < limit && !alike.contains(&problem) {
            alike.push(problem);
        }
    }

    /// Records `problem` and gives up on the construct that has it.
    pub fn fail<T>(&mut self, problem: Problem) -> Option<T> {
        self.report(problem);
        None
    }

    /// Whether no more errors will be recorded, so that none need be worked out.
    pub fn is_full(&self) -> bool {
        self.errors.len() >= limits::ERRORS
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn text(&self, file: FileId) -> Arc<str> {
        Arc::clone(&self.sources.get(file).text)
    }

    /// Reads the file that the caller named.
    pub fn entry(&mut self, file: &str) -> Option<FileId> {
        match self.loader.load(file) {
            Ok(bytes) => self.add(file, path::file_name(file), &bytes),
            Err(error) => {
                self.fail(Problem::unlocated(format!("cannot read `{file}`: {}", reason(&error))))
            }
        }
    }

    /// Reads the file that `reference`, written at `span`, names: beside the file that holds
    /// `span`, or else in a search folder.
    pub fn include(&mut self, reference: &str, span: Span) -> Option<FileId> {
        self.include_from(Origin::IncluderThenSearched, reference, span)
    }

    /// Each place where `reference` may be: its path, and its name on every machine.
    fn candidates(&self, origin: Origin, reference: &str, span: Span) -> Vec<(String, String)> {
        let name =
            if path::is_absolute(reference) { path::file_name(reference) } else { reference };
        let in_folder = |folder: &str| (path::join(folder, reference), path::join("", name));
        let beside = |file| {
            let from = self.sources.get(file);
            (
                path::join(path::folder(&from.path), reference),
                path::join(path::folder(&from.portable_name), name),
            )
        };
        let first = match origin {
            Origin::Includer => return vec![beside(span.file)],
            Origin::CurrentFolder => return vec![in_folder("")],
            Origin::IncluderThenSearched => beside(span.file),
            Origin::EntryThenSearched => beside(FileId::default()),
        };
        let searched = self.loader.search_folders();
        [first].into_iter().chain(searched.iter().map(|folder| in_folder(folder))).collect()
    }

    /// Reads the file that `reference`, written at `span`, names from `origin`.
    pub fn include_from(&mut self, origin: Origin, reference: &str, span: Span) -> Option<FileId> {
        let candidates = self.candidates(origin, reference, span);
        for (file, portable_name) in &candidates {
            if let Some(known) = self.files.get(file) {
                return *known;
            }
            match self.loader.load(file) {
                Ok(bytes) => return self.add(file, portable_name, &bytes),
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                Err(error) => {
                    return self.fail(Problem::error(
                        span,
                        format!("cannot read `{reference}`: {}", reason(&error)),
                    ));
                }
            }
        }
        let tried: Vec<_> = candidates.iter().map(|(file, _)| format!("`{file}`")).collect();
        self.fail(
            Problem::error(span, format!("cannot find `{reference}`"))
                .label(format!("looked for {}", tried.join(", "))),
        )
    }

    /// Decodes a file and keeps it.
    pub fn add(&mut self, file: &str, portable_name: &str, bytes: &[u8]) -> Option<FileId> {
        let id = match self.options.encoding.decode(bytes) {
            Ok(text) => Some(self.sources.add(file, portable_name, &text)),
            Err(fault) => {
                let id = self.sources.add(file, portable_name, &fault.lossy);
                let span = Span::new(id, fault.offset..fault.offset);
                self.fail(Problem::error(span, fault.message).hint(fault.hint))
            }
        };
        self.files.insert(path::join("", file), id);
        id
    }

    /// Accounts for `bytes` of source being put in at `span`, `depth` levels down. Gives `None`
    /// past a limit.
    pub fn expand(&mut self, span: Span, bytes: usize, depth: usize) -> Option<()> {
        if self.is_overgrown() {
            return None;
        }
        self.expanded += bytes + limits::EXPANSION_OVERHEAD;
        if self.is_overgrown() {
            self.overgrow(span, &format!("{} MiB", limits::EXPANDED_SIZE >> 20));
            return None;
        }
        if depth > limits::EXPANDED_NESTING {
            let message =
                format!("blocks and files are nested more than {} deep", limits::EXPANDED_NESTING);
            return self.fail(Problem::error(span, message));
        }
        Some(())
    }

    /// Reports that the template grows past `limit` at `span`. Nothing is expanded after that.
    pub fn overgrow(&mut self, span: Span, limit: &str) {
        self.expanded = limits::EXPANDED_SIZE + 1;
        let problem = Problem::error(span, format!("the template grows past {limit} here"));
        self.report(problem.hint("a file or closure counts again each time it is used"));
    }

    /// Whether the template has grown past its limit, so that no more of it need be worked out.
    pub fn is_overgrown(&self) -> bool {
        self.expanded > limits::EXPANDED_SIZE
    }

    /// The problem with including `file` at `span` while the files of `chain` are being read.
    pub fn cycle(&self, chain: &[FileId], file: FileId, span: Span) -> Option<Problem> {
        let cycle = &chain[chain.iter().position(|open| *open == file)?..];
        let names: Vec<_> =
            cycle.iter().chain([&file]).map(|file| self.sources.get(*file).path.as_str()).collect();
        let problem = Problem::error(span, format!("`{}` would contain itself", names[0]));
        Some(problem.label(names.join(" -> ")))
    }

    /// What `--strict` fails with when the expression at `span` reads a missing value.
    pub fn missing_message(&self, span: Span) -> String {
        const LONGEST_QUOTED: usize = 60;
        let place = self.sources.portable_place(span);
        match &self.sources.get(span.file).text[span.range()] {
            source if source.len() <= LONGEST_QUOTED => format!("`{source}` is missing at {place}"),
            _ => format!("a value is missing at {place}"),
        }
    }

    /// `result`, its files and the warnings, or else all that went wrong.
    pub fn finish<T>(self, result: Option<T>) -> Result<(T, Arc<Sources>, Vec<Diagnostic>), Error> {
        let failed = self.has_errors();
        let sources = Arc::new(self.sources);
        let mut problems = self.errors;
        problems.extend(self.warnings);
        problems.sort_by_key(Problem::span);
        match result {
            Some(result) if !failed => {
                let warnings = problems
                    .into_iter()
                    .map(|warning| Diagnostic::new(warning, &sources))
                    .collect();
                Ok((result, sources, warnings))
            }
            _ => Err(Error::new(problems, &sources)),
        }
    }
}

/// An I/O error without the operating system's number.
fn reason(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        kind if error.raw_os_error().is_some() => kind.to_string(),
        _ => error.to_string(),
    }
}
