//! Text and comments, escaped to fit where they stand.

use xtc_ir::{
    Block, Expression, ExpressionKind, Operation, Output, Span, Statement, StatementKind,
};
use xtc_runtime::html;

use super::{Emitter, Language, Layout, Place, push_text};
use crate::dialects::jedi::document::Part;

/// The string that `parts` make.
pub(in crate::dialects::jedi) fn concatenation(parts: &[Part], span: Span) -> Expression {
    let strings = parts.iter().map(|part| match part {
        Part::Literal(text) => Expression::string(text, span),
        Part::Value(value) => value.clone().through(Operation::PhpText),
    });
    ExpressionKind::Concat(strings.collect()).at(span)
}

/// `text` with each of `marks` as a character reference.
pub(super) fn escape_literal(text: &str, marks: &[char]) -> String {
    let mut escaped = String::with_capacity(text.len());
    for stretch in text.split_inclusive(marks) {
        let plain = stretch.strip_suffix(marks).unwrap_or(stretch);
        escaped.push_str(plain);
        html::escape_into(&mut escaped, &stretch[plain.len()..]);
    }
    escaped
}

/// `text` with a backslash in anything that would end the element `tag`.
fn without_end_tag(text: &str, tag: &str) -> String {
    let mut stretches = text.split("</");
    let mut safe = stretches.next().unwrap_or_default().to_owned();
    for stretch in stretches {
        let closes = stretch.get(..tag.len()).is_some_and(|name| name.eq_ignore_ascii_case(tag));
        safe.extend([if closes { "<\\/" } else { "</" }, stretch]);
    }
    safe
}

/// The HTML comment that says `lines`, none of which can end it.
fn html_comment(lines: &[String]) -> String {
    let lines: Vec<_> =
        lines.iter().map(|line| line.trim()).filter(|line| !line.is_empty()).collect();
    let text = lines.join(" ").replace("--", "- -").replace("--", "- -");
    let before = if text.starts_with(['>', '-']) { " " } else { "" };
    let after = if text.ends_with('-') { " " } else { "" };
    format!("<!--{before}{text}{after}-->")
}

impl Emitter<'_, '_> {
    pub(super) fn text(&mut self, parts: Vec<Part>, span: Span) -> Option<Statement> {
        if let [Part::Literal(text)] = &parts[..] {
            return Some(StatementKind::Text(self.literal(text)).at(span));
        }
        let outputs = parts.into_iter().map(|part| match (part, &mut self.language) {
            (Part::Value(value), Language::Html) => Output { format: Operation::PhpHtml, value },
            (Part::Value(value), Language::Style) => {
                Output { format: Operation::EscapeCss, value: value.through(Operation::PhpText) }
            }
            (Part::Value(value), Language::Script(script)) => script.escape(value),
            // The specification shows the text between values going through the same escaping.
            (Part::Literal(text), Language::Html) if !text.contains(['"', '\'']) => {
                Output { format: Operation::PhpHtml, value: Expression::string(text, span) }
            }
            (Part::Literal(text), _) => Output {
                format: Operation::PhpText,
                value: Expression::string(self.literal(&text), span),
            },
        });
        let outputs: Vec<_> = outputs.collect();
        (!outputs.is_empty()).then(|| StatementKind::Print(outputs).at(span))
    }

    fn literal(&mut self, text: &str) -> String {
        match &mut self.language {
            Language::Html => escape_literal(text, &['&', '<', '>']),
            // A value may follow, and CSS's escaping leaves letters as they are.
            Language::Style => match text.rsplit_once("</") {
                Some((before, rest)) if "style".starts_with(&rest.to_ascii_lowercase()) => {
                    format!("{}<\\/{rest}", without_end_tag(before, "style"))
                }
                _ => without_end_tag(text, "style"),
            },
            Language::Script(script) => {
                let text = without_end_tag(text, "script");
                script.read(&text);
                text
            }
        }
    }

    /// A `!` node: a comment in HTML, and lines to copy in a script or a style sheet.
    pub(super) fn remark(&mut self, lines: &[String], place: Place, span: Span, into: &mut Block) {
        if matches!(self.language, Language::Html) {
            return place.on_line(span, into, |into| push_text(into, html_comment(lines), span));
        }
        for (index, line) in lines.iter().enumerate() {
            if place.layout == Layout::Lines && !line.is_empty() {
                place.indent(span, into);
            }
            let is_last =
                index + 1 == lines.len() && !place.is_followed && place.layout != Layout::Lines;
            push_text(
                into,
                self.literal(&format!("{line}{}", if is_last { "" } else { "\n" })),
                span,
            );
        }
    }

    /// Notes that the layout has ended a line, which in a script ends a `//` comment.
    pub(super) fn end_script_line(&mut self) {
        if let Language::Script(script) = &mut self.language {
            script.read("\n");
        }
    }
}
