//! Source files: finding them, decoding them, and locating places in them.

mod encoding;
mod loader;
pub(crate) mod path;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub use encoding::Encoding;
pub use loader::{FileLoader, Loader, MemoryLoader};
use xtc_ir::{FileId, Span};

/// The files that one template was read from.
#[derive(Debug, Default)]
pub(crate) struct Sources(Vec<SourceFile>);

#[derive(Debug)]
pub(crate) struct SourceFile {
    /// The path that the loader knows it by, for diagnostics.
    pub path: String,
    /// A name that is the same on every machine, for generated code.
    pub portable_name: String,
    pub text: Arc<str>,
    line_starts: OnceLock<Vec<usize>>,
    /// `None` if the text can be shown as it is.
    printable: OnceLock<Option<String>>,
}

impl Sources {
    pub fn add(&mut self, path: &str, portable_name: &str, text: &str) -> FileId {
        self.0.push(SourceFile {
            path: path.to_owned(),
            portable_name: portable_name.to_owned(),
            text: text.into(),
            line_starts: OnceLock::new(),
            printable: OnceLock::new(),
        });
        FileId(self.0.len() as u32 - 1)
    }

    pub fn get(&self, file: FileId) -> &SourceFile {
        &self.0[file.0 as usize]
    }

    pub fn iter(&self) -> impl Iterator<Item = &SourceFile> {
        self.0.iter()
    }

    /// `page.crox:3`, for messages that generated code carries.
    pub fn portable_place(&self, span: Span) -> String {
        let file = self.get(span.file);
        format!("{}:{}", file.portable_name, file.line_index(span.start as usize) + 1)
    }
}

impl SourceFile {
    /// The text with control characters blanked, so that a template cannot drive the terminal.
    pub fn printable_text(&self) -> &str {
        let is_unprintable = |c: char| c.is_ascii_control() && !matches!(c, '\t' | '\n' | '\r');
        let blanked =
            || self.text.contains(is_unprintable).then(|| self.text.replace(is_unprintable, "?"));
        self.printable.get_or_init(blanked).as_deref().unwrap_or(&self.text)
    }

    /// LF, CRLF and a lone CR each end a line.
    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let ends = self.text.match_indices(['\n', '\r']).map(|(offset, _)| offset);
            let ends = ends.filter(|&offset| !self.text[offset..].starts_with("\r\n"));
            [0].into_iter().chain(ends.map(|offset| offset + 1)).collect()
        })
    }

    /// The line that holds `offset`, counted from 0.
    pub fn line_index(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    /// The bytes of a line, with its line end.
    pub fn line_range(&self, line: usize) -> Option<Range<usize>> {
        let starts = self.line_starts();
        Some(*starts.get(line)?..starts.get(line + 1).copied().unwrap_or(self.text.len()))
    }

    /// The column of `offset` in characters, counted from 1.
    pub fn column(&self, offset: usize) -> usize {
        let start = self.line_starts()[self.line_index(offset)];
        let end = (offset..self.text.len()).find(|end| self.text.is_char_boundary(*end));
        self.text[start..end.unwrap_or(self.text.len())].chars().count() + 1
    }
}
