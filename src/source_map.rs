//! Generated JavaScript with the way back to its templates.

use std::collections::HashMap;
use std::sync::Arc;

use oxc_sourcemap::{SourceMap, Token};
use xtc_backends::js::{Mark, Printed};

use crate::source::{SourceFile, Sources};

/// JavaScript, and what its source map is made from.
#[derive(Debug)]
pub struct Mapped {
    printed: Printed,
    /// The files of each template in it. Marks number them all in a row.
    sources: Vec<Arc<Sources>>,
}

/// A line and a column in UTF-16 units, both counted from 0.
type Position = (u32, u32);

/// Where some generated text starts, and the file and offset that it came from.
type Segment = (Position, Option<(usize, usize)>);

impl Mapped {
    pub(crate) fn new(printed: Printed, sources: Vec<Arc<Sources>>) -> Self {
        Self { printed, sources }
    }

    /// The JavaScript, with no `sourceMappingURL` comment.
    pub fn code(&self) -> &str {
        &self.printed.text
    }

    /// The source map as JSON, with the templates' text in it. `url_of` turns the path that the
    /// loader knows a file by into its URL as seen from the map.
    pub fn source_map(&self, url_of: impl Fn(&str) -> String) -> String {
        self.encoded(url_of).to_json_string()
    }

    /// The same as a `data:` URL.
    pub fn source_map_url(&self, url_of: impl Fn(&str) -> String) -> String {
        self.encoded(url_of).to_data_url()
    }

    fn encoded(&self, url_of: impl Fn(&str) -> String) -> SourceMap<'_> {
        let files: Vec<_> = self.sources.iter().flat_map(|sources| sources.iter()).collect();
        let (mut listed, mut by_path) = (Vec::new(), HashMap::new());
        let mut list = |file: &'_ &SourceFile, index: usize| {
            *by_path.entry(file.path.clone()).or_insert_with(|| {
                listed.push(files[index]);
                listed.len() as u32 - 1
            })
        };
        let ids: Vec<_> = files.iter().enumerate().map(|(index, file)| list(file, index)).collect();
        let segments = self.segments(&files);
        let positions = positions(&segments, &files);
        let tokens = segments.iter().map(|&((line, column), origin)| {
            let (from_line, from_column) = origin.map_or((0, 0), |origin| positions[&origin]);
            let id = origin.map(|(file, _)| ids[file]);
            Token::new(line, column, from_line, from_column, id, None)
        });
        let urls = listed.iter().map(|file| url_of(&file.path).into()).collect();
        let contents = listed.iter().map(|file| Some((*file.text).into())).collect();
        SourceMap::new(None, Vec::new(), None, urls, contents, tokens.collect(), None)
    }

    /// One for each mark, and for each further line under it: browsers look only within a line.
    fn segments(&self, files: &[&SourceFile]) -> Vec<Segment> {
        let Printed { text, marks } = &self.printed;
        let first = Mark { offset: 0, origin: None, is_copy: false };
        let ends = marks.iter().map(|mark| mark.offset).chain([text.len()]);
        let (mut segments, (mut line, mut column)) = (Vec::new(), (0, 0));
        for (mark, end) in [&first].into_iter().chain(marks).zip(ends) {
            let mut origin = mark.origin;
            for piece in text[mark.offset..end].split_inclusive('\n') {
                if let Some(span) = origin.as_mut().filter(|_| mark.is_copy) {
                    let rest =
                        files[span.file.0 as usize].text.get(span.range()).unwrap_or_default();
                    span.start += rest.find(piece.trim()).unwrap_or(0) as u32;
                }
                let from = origin.map(|span| (span.file.0 as usize, span.start as usize));
                if piece != "\n" {
                    segments.push(((line, column), from));
                }
                (line, column) = if piece.ends_with('\n') {
                    (line + 1, 0)
                } else {
                    (line, column + width(piece))
                };
            }
        }
        segments
    }
}

/// The position of each origin, found in one sweep so that a long line is measured only once.
fn positions(segments: &[Segment], files: &[&SourceFile]) -> HashMap<(usize, usize), Position> {
    let mut origins: Vec<_> = segments.iter().filter_map(|(_, origin)| *origin).collect();
    origins.sort_unstable();
    let (mut positions, mut last) = (HashMap::new(), None);
    for (index, offset) in origins {
        let (file, line) = (files[index], files[index].line_index(offset));
        let (start, column) = match last {
            Some((same, start, column)) if same == (index, line) => (start, column),
            _ => (file.line_range(line).map_or(0, |range| range.start), 0),
        };
        let column = column + width(file.text.get(start..offset).unwrap_or_default());
        last = Some(((index, line), offset, column));
        positions.insert((index, offset), (line as u32, column));
    }
    positions
}

fn width(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}
