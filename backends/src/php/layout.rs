//! Lays out lines of PHP and the text between them, switching in and out of PHP mode.

use crate::writer::Writer;

/// One item of a PHP file.
pub(super) enum Line {
    /// A statement or a comment.
    Code(String),
    /// Code that ends in `{`.
    Open(String),
    /// Code that starts with `}` and ends in `{`.
    Between(String),
    /// Code that starts with `}`.
    Close(String),
    /// Text outside PHP mode.
    Html(String),
    /// An expression for `<?= ?>`.
    Value(String),
}

impl Line {
    fn is_code(&self) -> bool {
        !matches!(self, Self::Html(_) | Self::Value(_))
    }
}

pub(super) const INDENT: &str = "    ";

/// Writes lines that are all code.
pub(super) fn write_code(lines: &[Line], out: &mut Writer) {
    for line in lines {
        if matches!(line, Line::Between(_) | Line::Close(_)) {
            out.dedent();
        }
        if let Line::Code(code) | Line::Open(code) | Line::Between(code) | Line::Close(code) = line
        {
            out.line(code);
        }
        if matches!(line, Line::Open(_) | Line::Between(_)) {
            out.indent();
        }
    }
}

/// A file that starts outside PHP mode.
pub(super) fn page(lines: &[Line]) -> String {
    let mut page = String::new();
    // PHP drops a line end straight after `?>`. After a value it has none of ours to drop.
    let mut follows_value = false;
    for run in lines.chunk_by(|a, b| {
        matches!((a, b), (Line::Html(_), Line::Html(_))) || (a.is_code() && b.is_code())
    }) {
        match run {
            [Line::Value(value)] => page.extend(["<?= ", value, " ?>"]),
            [Line::Open(code) | Line::Between(code) | Line::Close(code)] => {
                page.extend(["<?php ", code, " ?>\n"]);
            }
            [Line::Html(_), ..] => {
                let text: String = run
                    .iter()
                    .map(|line| if let Line::Html(text) = line { text } else { "" })
                    .collect();
                if follows_value && text.starts_with(['\n', '\r']) {
                    page.push('\n');
                }
                if page.is_empty() && text.starts_with("#!") {
                    page.push_str("<?php ?>\n"); // PHP skips a first line that starts so.
                }
                page.push_str(&text.replace("<?", "<?= '<?' ?>\n"));
            }
            _ => {
                let mut code = Writer::new(INDENT);
                write_code(run, &mut code);
                page.extend(["<?php\n", &code.finish(), "?>\n"]);
            }
        }
        follows_value = matches!(run, [Line::Value(_)]);
    }
    page
}
