//! Cuts a placeholder template into text and placeholders.

use std::ops::Range;

use pest::Parser as _;
use pest::iterators::Pair;
use xtc_ir::{FileId, Span};

use super::ast::{Evaluation, Piece, PieceKind};
use super::{Grammar, Rule};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, Spanned};

pub(crate) fn parse(file: FileId, context: &mut Context<'_>) -> Vec<Piece> {
    let options = context.options;
    let open = options.open.as_deref().unwrap_or("{{");
    let close = options.close.as_deref().unwrap_or("}}");
    let settings = [open, close, &options.escape, ""].join("\0");
    let input = settings.clone() + &context.text(file);
    let pairs = Grammar::parse(Rule::placeholders, &input).ok();
    let Some(pairs) = pairs.filter(|_| settings.matches('\0').count() == 3) else {
        context.report(Problem::unlocated("a placeholder's delimiter cannot be empty or hold NUL"));
        return Vec::new();
    };

    let span = |range: Range<usize>| {
        Span::new(file, range.start - settings.len()..range.end - settings.len())
    };
    let mut pieces = Vec::new();
    let (mut taken, mut escapes) = (settings.len(), Vec::new());
    for pair in pairs {
        if pair.as_rule() == Rule::escapes {
            escapes.push(pair);
            continue;
        }
        let whole = range(&pair);
        let text = unescaped(&input, taken..whole.start, escapes.drain(..));
        if !text.is_empty() {
            pieces.push(Spanned {
                node: PieceKind::Literal { text },
                span: span(taken..whole.start),
            });
        }
        taken = whole.end;
        if let Some(body) = pair.into_inner().next() {
            let span = span(whole);
            let body = Name { text: unescaped(&input, range(&body), body.into_inner()), span };
            let value = Evaluation { engine: None, is_muted: false, body };
            pieces.push(Spanned { node: PieceKind::Placeholder { value }, span });
        }
    }
    pieces
}

fn range(pair: &Pair<'_, Rule>) -> Range<usize> {
    pair.as_span().start()..pair.as_span().end()
}

/// A part of `input`, with each of its runs of `escapes` replaced by what that stands for.
fn unescaped<'i>(
    input: &str,
    part: Range<usize>,
    escapes: impl Iterator<Item = Pair<'i, Rule>>,
) -> String {
    let (mut text, mut taken) = (String::new(), part.start);
    for run in escapes {
        text.push_str(&input[taken..range(&run).start]);
        taken = range(&run).end;
        text.extend(run.into_inner().map(|kept| kept.as_str()));
    }
    text + &input[taken..part.end]
}
