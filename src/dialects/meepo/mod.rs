//! Meepo: a file of any language whose comments carry directives, and whose values behave as in
//! Java. A placeholder template is the same values between delimiters.
//!
//! Parsing gives a flat list of text and directives. Merging applies the rules to the text and
//! nests the blocks, which makes a document. That is lowered.

mod ast;
mod blocks;
mod document;
mod function;
mod include;
mod lower;
mod lower_value;
mod merge;
mod parse;
mod parse_body;
mod parse_directive;
mod pattern;
mod placeholder;
mod resolve;
mod rules;
mod scope;

pub(crate) use parse::is_master;
pub(super) use parse::parse;
pub(super) use placeholder::parse as parse_placeholders;
use xtc_ir::{FileId, Program};

use crate::context::Context;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/meepo.pest"]
struct Grammar;

/// Space, tab and CR. Only LF ends a line.
const BLANKS: [char; 3] = [' ', '\t', '\r'];
const WHITE_SPACE: [char; 4] = [' ', '\t', '\r', '\n'];

pub(super) fn lower(file: FileId, context: &mut Context<'_>) -> Program {
    let pieces = parse(file, context);
    lower::lower(merge::merge(file, &pieces, context), file)
}

pub(super) fn lower_placeholders(file: FileId, context: &mut Context<'_>) -> Program {
    let pieces = parse_placeholders(file, context);
    lower::lower(merge::merge(file, &pieces, context), file)
}

/// Whether every target can take `name` as a name of its own.
fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|character| character == '_' || character.is_ascii_alphanumeric())
}
