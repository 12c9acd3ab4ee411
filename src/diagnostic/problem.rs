//! A diagnostic as the stages of the compiler word it: spans, and no files yet.

use xtc_ir::Span;

use super::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub severity: Severity,
    pub message: String,
    /// The place at fault comes first.
    pub labels: Vec<(Span, String)>,
    pub hints: Vec<String>,
}

/// A message may quote the source, which can be of any length.
fn shortened(text: String) -> String {
    const KEPT: usize = 160;
    let length = text.chars().count();
    if length <= 2 * KEPT {
        return text;
    }
    text.chars().take(KEPT).chain(['…']).chain(text.chars().skip(length - KEPT)).collect()
}

impl Problem {
    pub fn unlocated(message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            message: shortened(message.into()),
            labels: Vec::new(),
            hints: Vec::new(),
        }
    }

    pub fn error(span: Span, message: impl Into<String>) -> Self {
        Self::unlocated(message).also(span, "")
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    /// Words the label on the place at fault.
    pub fn label(mut self, text: impl Into<String>) -> Self {
        if let Some((_, label)) = self.labels.first_mut() {
            *label = shortened(text.into());
        }
        self
    }

    /// Labels another place that bears on it.
    pub fn also(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push((span, shortened(text.into())));
        self
    }

    pub fn hint(mut self, text: impl Into<String>) -> Self {
        self.hints.push(shortened(text.into()));
        self
    }

    /// Hints at the one of `known` that `written` looks like a slip for, if any.
    pub fn suggest<'k>(self, written: &str, known: impl IntoIterator<Item = &'k str>) -> Self {
        match closest(written, known) {
            Some(meant) => self.hint(format!("did you mean `{meant}`?")),
            None => self,
        }
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|(span, _)| *span)
    }
}

/// The one of `known` that `written` looks like a slip for, if any.
pub(crate) fn closest<'k>(
    written: &str,
    known: impl IntoIterator<Item = &'k str>,
) -> Option<&'k str> {
    const LONGEST_COMPARED: usize = 64;
    let lower = written.to_lowercase();
    let allowed = (written.chars().count() + 1) / 3;
    let comparable =
        known.into_iter().filter(|name| name.len().max(written.len()) <= LONGEST_COMPARED);
    let scored = comparable.map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name));
    scored
        .filter(|(distance, name)| *distance <= allowed && *name != written)
        .min()
        .map(|(_, name)| name)
}
