//! The wording of Nivea's syntax errors.

use pest::Parser as _;
use xtc_ir::Span;

use super::{Grammar, Rule};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Stop, open_bracket, too_deep};

fn describe(rule: Rule) -> Option<&'static str> {
    use Rule::*;
    Some(match rule {
        rows | row | node | word | quoted | escaped => "a word, a string or `(`",
        data_line | data_row | data_word => "a word, a string or `(`",
        close_paren => "`)`",
        comma => "`,`",
        newline => "the end of the line",
        expression_end => "the end of the expression",
        _ => return None,
    })
}

/// Why the line at `span` is not a `rule`.
pub(super) fn bad_line(rule: Rule, source: &str, span: Span) -> Problem {
    let start = source[..span.start as usize].trim_end_matches(' ').len();
    let line = &source[span.range()];
    let content = line.trim_start_matches([' ', '\t']);
    if content.len() < line.len() {
        let indentation = Span::new(span.file, start..span.end as usize - content.len());
        let has_tab = source[indentation.range()].contains('\t');
        if !has_tab && indentation.range().len() > 3 * crate::limits::NESTING / 2 {
            return too_deep(indentation);
        }
        let message = if has_tab {
            "this line is indented with a tab"
        } else {
            "this line's indentation fits no block"
        };
        return Problem::error(indentation, message)
            .hint("each level is exactly 4 spaces deeper than the one that owns it");
    }
    match Grammar::parse(rule, &source[start..]) {
        Ok(_) => too_deep(span), // On its own it is sound, so its depth is the fault.
        Err(error) => explain(error, source, Span { start: start as u32, ..span }),
    }
}

/// The problem that `error` is, in the code at `span`.
pub(super) fn explain(error: pest::error::Error<Rule>, source: &str, span: Span) -> Problem {
    let start = span.start as usize;
    let stop = Stop::new(error, span.file, source, start);
    if stop.refused.contains(&Rule::too_deep) {
        return too_deep(stop.span);
    }
    let before = &source[start..stop.span.start as usize];
    let line = stop.rest.lines().next().unwrap_or_default();
    let line = line.get(..span.end.saturating_sub(stop.span.start) as usize).unwrap_or(line);
    let token = line.split(' ').next().unwrap_or_default();
    let at_token = |message: &str| {
        Problem::error(Span { end: stop.span.start + token.len() as u32, ..stop.span }, message)
    };
    match token.chars().next() {
        Some('"') if line.starts_with("\"\"") && !line.starts_with("\"\"\"") => at_token("this string is not well formed")
            .hint(r#"it must end with `""`; `\x`, `\u` and `\U` take 2, 4 and 5 hex digits; and a quote inside is `\"`"#),
        Some('"') if line.matches('"').count() % 2 == 1 => at_token("this string is never closed"),
        Some('"') => at_token("a space, `,` or a parenthesis must follow a string").hint(r#"its members are written `("ab").Length`"#),
        Some(first) if "!%&*+-/=>?@\\^|~".contains(first) => {
            at_token("an operator needs a space after it").hint("write `! a` and `a - b`; only a number can carry a sign")
        }
        Some(first) if !"(),\t".contains(first) && token.contains(['<', '>', '[', ']', '{', '}']) => {
            at_token("the brackets in this word do not pair up").hint("put spaces around an operator: `a < b`")
        }
        Some(first) if first.is_alphanumeric() && token.contains('"') => at_token("a word cannot hold a quote").hint("put a space before the string"),
        _ => match open_bracket(before).filter(|_| line.is_empty() || before.contains('\n')) {
            Some(offset) if !token.starts_with([';', '`', '\t']) => {
                Problem::error(Span::new(span.file, start + offset..start + offset + 1), "this parenthesis is never closed")
                    .hint("it may go on at the next line of equal indentation")
            }
            _ => stop.problem(describe, &[]),
        },
    }
}

pub(super) fn wrong_cells(span: Span, cells: usize, columns: usize) -> Problem {
    Problem::error(
        span,
        format!("expected a node for each of the table's {columns} columns, found {cells}"),
    )
}

pub(super) fn long_list_head(span: Span) -> Problem {
    Problem::error(span, "`$List` takes one head, and its items go on the lines below")
}

pub(super) fn empty_item(span: Span) -> Problem {
    Problem::error(span, "expected an item beside this comma")
}
