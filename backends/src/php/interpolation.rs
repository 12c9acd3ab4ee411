//! Strings with variables in them.

use super::layout::INDENT;
use super::lexical;

/// Ends a heredoc.
const MARKER: &str = "TEXT";

pub(super) enum Part<'t> {
    Text(&'t str),
    /// A name, without `$`.
    Variable(String),
}

/// The lines of the statement `head` and a string of `parts`. Text with quotes or line ends reads
/// best as a heredoc, where it stands as in the template.
pub(super) fn interpolated(head: &str, parts: &[Part<'_>]) -> Vec<String> {
    let suits_heredoc =
        |part: &Part<'_>| matches!(part, Part::Text(text) if text.contains(['"', '\n']));
    if parts.iter().any(suits_heredoc) {
        let body = spelled(parts, &['"', '\n', '\t']);
        if !body.contains(MARKER) {
            let indented = |line: &str| match line {
                "" => String::new(),
                _ => format!("{INDENT}{line}"),
            };
            let mut lines = vec![format!("{head} <<<{MARKER}")];
            lines.extend(body.split('\n').map(indented));
            lines.push(format!("{INDENT}{MARKER};"));
            return lines;
        }
    }
    vec![format!("{head} \"{}\";", spelled(parts, &[]))]
}

/// The inside of the string, in which the characters `kept` need no escape.
fn spelled(parts: &[Part<'_>], kept: &[char]) -> String {
    let mut body = String::new();
    for part in parts {
        match part {
            Part::Text(text) => lexical::push_escaped(&mut body, text, kept),
            Part::Variable(name) => body.extend(["{$", name, "}"]),
        }
    }
    body
}
