//! Crox: text with `{{ }}` tags, whose values behave as in JavaScript.

mod ast;
mod include;
mod lower;
mod lower_expression;
mod parse;
mod parse_expression;
mod scope;
mod string;
mod syntax_error;

pub(super) use lower::lower;
pub(super) use parse::parse;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/crox.pest"]
struct Grammar;
