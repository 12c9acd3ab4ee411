//! Errors and warnings.

mod excerpt;
mod problem;

use std::fmt;
use std::sync::Arc;

pub(crate) use problem::{Problem, closest};

use crate::source::Sources;

/// Whether a [`Diagnostic`] stops the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// It does.
    Error,
    /// It does not.
    Warning,
}

/// A place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The path that the loader knows the file by.
    pub file: String,
    /// The line, counted from 1.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
}

/// One error or warning. It displays as a report with an excerpt; `{:#}` adds terminal colours.
#[derive(Clone)]
pub struct Diagnostic {
    problem: Problem,
    sources: Arc<Sources>,
}

impl Diagnostic {
    pub(crate) fn new(problem: Problem, sources: &Arc<Sources>) -> Self {
        Self { problem, sources: Arc::clone(sources) }
    }

    /// Whether it is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.problem.severity
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.problem.message
    }

    /// Where it is wrong, unless the fault is not in a file.
    pub fn location(&self) -> Option<Location> {
        self.problem.span().map(|span| self.locate(span.file, span.start))
    }

    /// The place just after what is wrong.
    pub fn end(&self) -> Option<Location> {
        self.problem.span().map(|span| self.locate(span.file, span.end))
    }

    fn locate(&self, file: xtc_ir::FileId, offset: u32) -> Location {
        let (file, offset) = (self.sources.get(file), offset as usize);
        Location {
            file: file.path.clone(),
            line: file.line_index(offset) + 1,
            column: file.column(offset),
        }
    }

    /// Ways to put it right.
    pub fn hints(&self) -> impl Iterator<Item = &str> {
        self.problem.hints.iter().map(String::as_str)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(
            excerpt::report(&self.problem, &self.sources, formatter.alternate()).trim_end(),
        )
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self}")
    }
}

/// Why a template could not be read, compiled or rendered: one or more errors, and any warnings.
///
/// It displays as all their reports; `{:#}` adds terminal colours.
#[derive(Clone)]
pub struct Error(Vec<Diagnostic>);

impl Error {
    pub(crate) fn new(problems: impl IntoIterator<Item = Problem>, sources: &Arc<Sources>) -> Self {
        Self(problems.into_iter().map(|problem| Diagnostic::new(problem, sources)).collect())
    }

    /// An error that is not in any file.
    pub(crate) fn unlocated(problem: Problem) -> Self {
        Self::new([problem], &Arc::default())
    }

    /// The diagnostics of both.
    pub(crate) fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// The errors and warnings.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, diagnostic) in self.0.iter().enumerate() {
            formatter.write_str(if index > 0 { "\n\n" } else { "" })?;
            fmt::Display::fmt(diagnostic, formatter)?;
        }
        Ok(())
    }
}

/// The same as `Display`, so that an error returned from `main` reads well.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self}")
    }
}

impl std::error::Error for Error {}
