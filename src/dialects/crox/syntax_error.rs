//! The wording of Crox's syntax errors.

use pest::Parser as _;
use xtc_ir::Span;

use super::{Grammar, Rule};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Stop, too_deep};

/// What holds text verbatim: its opening, its closing, and what to call it.
const VERBATIM: [(&str, &str, &str); 3] = [
    ("{{*", "*}}", "comment"),
    ("{{#raw}}", "{{/raw}}", "raw block"),
    ("{{<script>", "</script>}}", "script"),
];

const BLOCKS: [&str; 4] = ["if", "each", "forin", "raw"];

fn describe(rule: Rule) -> Option<&'static str> {
    use Rule::*;
    Some(match rule {
        expression | prefix | boolean | null | number | group | array | object => "an expression",
        or | and | equality | relational | additive | multiplicative => "an operator",
        name | place | property => "a name",
        loop_name => "a name for the loop's variable",
        string => "a string",
        tag_close => "`}}`",
        raw_close => "`}}}`",
        close_paren => "`)`",
        close_bracket => "`]`",
        close_brace => "`}`",
        colon => "`:`",
        comma => "`,`",
        equals => "`=`",
        _ => return None,
    })
}

/// What is wrong with the tag at `span`. There is nothing if it only lies too deep.
pub(super) fn bad_tag(text: &str, span: Span) -> Option<Problem> {
    let start = span.start as usize;
    let tag = &text[start..];
    let opening = |length| Span::new(span.file, start..start + length);
    if let Some((open, close, noun)) = VERBATIM.iter().find(|(open, ..)| tag.starts_with(open)) {
        let problem = Problem::error(opening(open.len()), format!("this {noun} is never closed"));
        return Some(problem.label("opened here").hint(format!("end it with `{close}`")));
    }
    let stop = Stop::new(Grammar::parse(Rule::any_tag, tag).err()?, span.file, text, start);
    if stop.refused.contains(&Rule::too_deep) {
        return Some(too_deep(stop.span));
    }
    if let Some(problem) = misspelt_block_tag(&text[span.range()], span) {
        return Some(problem);
    }
    let braces = opening(if tag.starts_with("{{{") { 3 } else { 2 });
    if stop.rest.is_empty() {
        let problem = Problem::error(braces, "this tag is never closed").label("opened here");
        return Some(problem.hint(r#"end it with `}}`, or write `{{"{{"}}` to print two braces"#));
    }
    if !stop.expects(Rule::additive) && matches!(stop.found, "\"" | "'") {
        return Some(Problem::error(stop.span, "this string is never closed").label("opened here"));
    }
    let overlaps = [("an expression", "a name"), ("an expression", "a string")];
    let mut problem = stop.problem(describe, &overlaps);
    if stop.span.start >= span.end
        || text[start..stop.span.start as usize].contains('\n')
        || !text[span.range()].ends_with("}}")
    {
        problem = problem.also(braces, "in the tag opened here");
    }
    Some(match stop.found {
        "$" => problem.hint("a name is ASCII letters, digits and `_`"),
        "=" => problem.hint("compare with `===`, or assign with `{{set name = value}}`"),
        "|" => problem.hint("Crox has no filters; `||` gives the first true operand"),
        _ if stop.expects(Rule::loop_name) && !stop.expects(Rule::tag_close) => {
            problem.hint(r#"a loop is written `{{#each root.items "item" "index"}}`"#)
        }
        _ => problem,
    })
}

/// The problem with a tag that tries to open, go on with or close a block, and misses.
fn misspelt_block_tag(tag: &str, span: Span) -> Option<Problem> {
    let inside = tag.strip_prefix("{{")?;
    let trimmed = inside.trim_start();
    if trimmed.starts_with("else if") || trimmed.starts_with("elseif ") {
        let problem = Problem::error(span, "Crox has no `else if`");
        return Some(problem.hint("nest the conditions: `{{else}}{{#if …}}…{{/if}}`"));
    }
    let mark = trimmed.chars().next().filter(|mark| "#/".contains(*mark))?;
    let word = trimmed[1..].trim_start().split(|c: char| !c.is_ascii_alphanumeric()).next()?;
    if word.is_empty() {
        return None;
    }
    if !BLOCKS.contains(&word) {
        let problem = Problem::error(span, format!("there is no block called `{word}`"))
            .suggest(word, BLOCKS);
        return Some(problem.hint("the blocks are `#if`, `#each`, `#forin` and `#raw`"));
    }
    if tag == "{{/raw}}" {
        return Some(stray_tag(tag, span));
    }
    let has_expression = mark == '#' && word != "raw";
    let proper = format!("{{{{{mark}{word}{}", if has_expression { "" } else { "}}" });
    (!tag.starts_with(&proper)).then(|| {
        Problem::error(span, format!("this tag must be written `{proper}`, with nothing between"))
    })
}

/// The problem with a closing tag or `{{else}}` that is in no block.
pub(super) fn stray_tag(tag: &str, span: Span) -> Problem {
    let opener = if tag == "{{else}}" { "{{#if}}".to_owned() } else { tag.replace('/', "#") };
    Problem::error(span, format!("`{tag}` has no `{opener}` to belong to"))
}

/// The problem with the block opened at `opener`, whose body stopped at `end`.
pub(super) fn unclosed_block(rule: Rule, opener: Span, text: &str, end: usize) -> Problem {
    let word = match rule {
        Rule::if_block => "if",
        Rule::each_block => "each",
        _ => "forin",
    };
    let closer = format!("`{{{{/{word}}}}}`");
    let Some(found) = text[end..].split_inclusive("}}").next() else {
        let problem = Problem::error(opener, format!("this `{{{{#{word}}}}}` is never closed"));
        return problem.label("opened here").hint(format!("end it with {closer}"));
    };
    Problem::error(
        Span::new(opener.file, end..end + found.len()),
        format!("expected {closer}, found `{found}`"),
    )
    .label(format!("expected {closer}"))
    .also(opener, "this block is still open")
}
