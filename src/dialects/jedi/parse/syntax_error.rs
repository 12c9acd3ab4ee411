//! The wording of Jedi's syntax errors.

use pest::Parser as _;
use xtc_ir::Span;

use super::{Grammar, Rule};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Stop, open_bracket, too_deep};

const INSTRUCTIONS: [&str; 11] =
    ["if", "unless", "else", "for", "let", "end", "unsafe", "d", "import", "external", "use"];

fn describe(rule: Rule) -> Option<&'static str> {
    use Rule::*;
    Some(match rule {
        expression | argument | prefix | context | boolean | null | conditional | number
        | string | interpolated_string | group | list | record => "an expression",
        implication | logical | comparison | range | shift | fallback | additive
        | multiplicative => "an operator",
        name | member_name | word | field | field_pattern | loop_clause | loop_index
        | let_binding | use_one | list_pattern | record_pattern => "a name",
        element | selector | tag => "an element",
        attribute_name | literal_attribute => "an attribute's name",
        attribute => "an attribute",
        text => "text in quotes",
        placement => "`before` or `after`",
        file_path => "a file's path",
        parameters => "`()`, or `of` and a name",
        then_word => "`then`",
        in_word => "`in`",
        as_word => "`as`",
        close_paren => "`)`",
        close_bracket => "`]`",
        close_brace => "`}`",
        close_quote => "`\"`",
        comma => "`,`",
        equals => "`=`",
        line_end => "the end of the line",
        _ => return None,
    })
}

/// Why the text at `span` is not a `rule`.
pub(super) fn explain(rule: Rule, text: &str, span: Span) -> Problem {
    let (start, line) = (span.start as usize, &text[span.range()]);
    let Err(error) = Grammar::parse(rule, line) else {
        return too_deep(span); // On its own it is sound, so its depth is the fault.
    };
    let stop = Stop::new(error, span.file, text, start);
    if stop.refused.contains(&Rule::too_deep) {
        return too_deep(stop.span);
    }
    if rule == Rule::node
        && let Some(problem) = wrong_start(line, span)
    {
        return problem;
    }
    let before = &text[start..stop.span.start as usize];
    let open_quote = match stop.found {
        "'" if !stop.rest[1..].lines().next().unwrap_or_default().contains('\'') => {
            Some(before.len())
        }
        "" if stop.expects(Rule::close_quote) => before.rfind('"'),
        _ => None,
    };
    if let Some(quote) = open_quote {
        let span = Span::new(span.file, start + quote..start + quote + 1);
        return Problem::error(span, "this string is never closed").label("opened here");
    }
    let mut problem =
        stop.problem(describe, &[("an expression", "a name"), ("an operator", "a name")]);
    if let Some(opener) = open_bracket(before) {
        problem =
            problem.also(Span::new(span.file, start + opener..start + opener + 1), "opened here");
    }
    let is_in_selector =
        stop.expects(Rule::attribute) && !before.ends_with([' ', '\t']) && before.contains('#');
    let hint = match stop.found {
        "." if is_in_selector => "classes come before the id: `tag.class#id`",
        "#" if is_in_selector => "an element can have only one id",
        "/" if stop.rest.starts_with("//") => "a `//` comment must have a line to itself",
        "/" if stop.expects(Rule::multiplicative) => "divide with `div` or `÷`",
        "%" if stop.expects(Rule::multiplicative) => "the remainder is `mod`",
        "*" if stop.expects(Rule::multiplicative) => "multiply with `mul` or `×`",
        "?" if stop.expects(Rule::fallback) => "a choice is written `if a then b else c`",
        "=" if stop.expects(Rule::comparison) => "compare with `==` or `===`",
        "." if stop.expects(Rule::additive) => r#"join strings by interpolation: `"{a}{b}"`"#,
        "(" if stop.expects(Rule::attribute) => "an attribute is written `@name='value'`",
        _ if rule == Rule::interpolation => r"to print a brace, write `\{`",
        _ if stop.expects(Rule::text) => "text starts with `'`, or with `\"` to interpolate",
        _ => return problem,
    };
    problem.hint(hint)
}

/// The problem with a line whose first word is already wrong.
fn wrong_start(line: &str, span: Span) -> Option<Problem> {
    let first = line.chars().next()?;
    if first == ':' && !line.starts_with("::") {
        let word = line[1..].split(|c: char| !c.is_alphanumeric()).next()?;
        if INSTRUCTIONS.contains(&word) || word.eq_ignore_ascii_case("import") {
            return None;
        }
        let problem = Problem::error(
            Span { end: span.start + 1 + word.len() as u32, ..span },
            format!("there is no instruction `:{word}`"),
        );
        let known = INSTRUCTIONS.map(|known| format!("`:{known}`")).join(", ");
        return Some(
            problem.suggest(word, INSTRUCTIONS).hint(format!("the instructions are {known}")),
        );
    }
    if first.is_ascii_alphabetic() || ":@=#*?".contains(first) {
        return None;
    }
    let shown = if first.is_whitespace() || first.is_control() {
        format!("U+{:04X}", u32::from(first))
    } else {
        format!("`{first}`")
    };
    let problem = Problem::error(
        Span { end: span.start + first.len_utf8() as u32, ..span },
        format!("a line cannot start with {shown}"),
    );
    Some(problem.hint(match first {
        '.' => "a class needs its tag, as in `div.note`",
        '<' => "an element is written without angle brackets, as in `div`",
        _ if first.is_whitespace() => "indent with tabs or plain spaces",
        _ => "text starts with `'`, or with `\"` to interpolate",
    }))
}

/// The problem with a line whose indentation is that of no open block.
pub(super) fn misindented(text: &str, span: Span) -> Problem {
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let start = text[..span.start as usize].trim_end_matches([' ', '\t']).len();
    let own = &text[start..start + indentation(&text[start..])];
    let place = Span::new(span.file, start..start + own.len());
    let above = text[..start].trim_end().rsplit(['\n', '\r']).next().unwrap_or_default();
    let both = [own, &above[..indentation(above)]].concat();
    if above.is_empty() {
        Problem::error(place, "the first line cannot be indented")
    } else if both.contains(' ') && both.contains('\t') {
        Problem::error(place, "this indentation mixes tabs and spaces")
            .hint("indent the whole file with tabs, or evenly with spaces")
    } else if own.starts_with(&above[..indentation(above)]) {
        too_deep(place)
    } else {
        Problem::error(place, "this indentation matches no enclosing block")
            .hint("line it up with an earlier line")
    }
}
