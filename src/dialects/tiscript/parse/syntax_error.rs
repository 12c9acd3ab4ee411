//! The wording of TIScript's syntax errors.

use pest::Parser as _;
use pest::error::Error;
use xtc_ir::FileId;

use super::{Grammar, Rule};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Stop, too_deep};

fn describe(rule: Rule) -> Option<&'static str> {
    use Rule::*;
    Some(match rule {
        EOI | empty | expression_statement | body => "a statement",
        expression | expressions | operand | prefix | yield_expression => "an expression",
        name | word | defined_name | path | declarator | rest | defaulted => "a name",
        infix | assignment => "an operator",
        pair | key_name => "a key",
        strings => "a string",
        static_member | fields => "a member",
        clause | clause_kind => "`case`",
        catch | finally => "`catch` or `finally`",
        closing_tag => "a closing tag",
        while_word => "`while`",
        open_paren | parameters | branch => "`(`",
        close_paren => "`)`",
        open_brace | block | class_body => "`{`",
        close_brace => "`}`",
        close_bracket => "`]`",
        colon => "`:`",
        semicolon => "`;`",
        comma => "`,`",
        _ => return None,
    })
}

const OVERLAPS: [(&str, &str); 7] = [
    ("a statement", "an expression"),
    ("a statement", "an operator"),
    ("a statement", "a name"),
    ("a statement", "`{`"),
    ("a statement", "`,`"),
    ("an expression", "a name"),
    ("a key", "a name"),
];

/// What is wrong with a file that is neither a literal nor a script, going by whichever reading
/// got further.
pub(super) fn problem(errors: [Error<Rule>; 2], file: FileId, text: &str) -> Problem {
    let [as_literal, as_script] = errors.map(|error| Stop::new(error, file, text, 0));
    let stop = if as_literal.span.start > as_script.span.start { as_literal } else { as_script };
    if stop.refused.contains(&Rule::too_deep) {
        return too_deep(stop.span);
    }
    let starts = |rule| Grammar::parse(rule, stop.rest).is_ok();
    let unclosed = match stop.found {
        "\"" | "`" if !starts(Rule::string) => Some("string"),
        "'" if !starts(Rule::quoted) => Some("quote"),
        "/" if stop.rest.starts_with("/*") => Some("comment"),
        _ => None,
    };
    if let Some(noun) = unclosed {
        return Problem::error(stop.span, format!("this {noun} is never closed"))
            .label("opened here");
    }
    let problem = stop.problem(describe, &OVERLAPS);
    match stop.found {
        "otherwise" => problem.hint("`otherwise` can only follow a `for (… in …)` loop"),
        "*" if text[..stop.span.range().start].ends_with('*') => {
            problem.hint("there is no `**`; use `Math.pow`")
        }
        word if starts(Rule::keyword) => problem.hint(format!("`{word}` is a keyword")),
        _ => problem,
    }
}
