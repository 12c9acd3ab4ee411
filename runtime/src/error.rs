//! A rendering that failed, and where.

use std::fmt;

use crate::Fault;

/// Why a compiled template could not be rendered. It displays as `page.jedi:3: division by zero`.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    file: &'static str,
    line: usize,
    message: String,
}

impl Error {
    /// `place` is `file:line`.
    #[cold]
    pub(crate) fn new(place: &'static str, fault: Fault) -> Self {
        let (file, line) = place.rsplit_once(':').unwrap_or((place, ""));
        let text = fault.to_string();
        // A message that the compiler wrote for every target ends with its place already.
        let message = text.strip_suffix(&format!(" at {place}")).unwrap_or(&text).to_owned();
        Self(Box::new(Details { file, line: line.parse().unwrap_or(0), message }))
    }

    /// The template or included file at fault, relative to the template's folder.
    pub fn file(&self) -> &str {
        self.0.file
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// What went wrong, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.file(), self.line(), self.message())
    }
}

/// The same as `Display`, so that an error returned from `main` reads well.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self}")
    }
}

impl std::error::Error for Error {}
