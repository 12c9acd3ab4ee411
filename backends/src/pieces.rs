//! Groups neighbouring output, so that a back end can append it in one statement.

use xtc_ir::{
    Expression, ExpressionKind, Loop, Operation, Output, Statement, StatementKind, VariableId,
};

/// A longer chain of `+` or `.` is hard to read, and deep for the target's own parser.
pub(crate) const MAX_PIECES: usize = 24;

/// One thing to print.
pub(crate) enum Piece<'p> {
    Text(&'p str),
    Value(&'p Output),
}

/// The text and values that `statement` prints, if printing is all it does.
pub(crate) fn pieces(statement: &Statement) -> Option<Vec<Piece<'_>>> {
    match &statement.kind {
        StatementKind::Text(text) => Some(vec![Piece::Text(text)]),
        StatementKind::Print(outputs) => Some(outputs.iter().map(Piece::Value).collect()),
        _ => None,
    }
}

/// A loop that only prints each item, HTML-escaped, between two texts.
pub(crate) struct Join<'p> {
    pub collection: &'p Expression,
    pub item: VariableId,
    pub format: Operation,
    pub around: [&'p str; 2],
}

impl<'p> Join<'p> {
    pub fn of(each: &'p Loop) -> Option<Self> {
        let body = each.body.iter().map(pieces).collect::<Option<Vec<_>>>()?;
        let (before, Output { format, value }, after) =
            match body.into_iter().flatten().collect::<Vec<_>>()[..] {
                [Piece::Text(before), Piece::Value(only), Piece::Text(after)] => {
                    (before, only, after)
                }
                [Piece::Text(before), Piece::Value(only)] => (before, only, ""),
                [Piece::Value(only), Piece::Text(after)] => ("", only, after),
                _ => return None,
            };
        let prints_item = matches!(value.kind, ExpressionKind::Variable(read) if read == each.item);
        (prints_item && matches!(format, Operation::JsHtml | Operation::PhpHtml)).then_some(Self {
            collection: &each.collection,
            item: each.item,
            format: *format,
            around: [before, after],
        })
    }
}

/// `parts` joined by an associative operator, in groups of groups where one chain would be too
/// deep for a printer or for the target's own parser.
pub(crate) fn chained<T>(mut parts: Vec<T>, join: impl Fn(T, T) -> T) -> Option<T> {
    const LONGEST_CHAIN: usize = 256;
    while parts.len() > 1 {
        let mut rest = parts.into_iter();
        parts = std::iter::from_fn(|| rest.by_ref().take(LONGEST_CHAIN).reduce(&join)).collect();
    }
    parts.pop()
}

#[cfg(test)]
mod tests {
    use super::chained;

    #[test]
    fn a_long_chain_keeps_its_order_and_stays_shallow() {
        let parts = (0..100_000).map(|number| (number..number + 1, 0)).collect();
        let whole = chained(parts, |(left, left_depth), (right, right_depth): (_, usize)| {
            assert_eq!(left.end, right.start);
            (left.start..right.end, left_depth.max(right_depth) + 1)
        });
        assert!(matches!(whole, Some((range, ..600)) if range == (0..100_000)));
    }
}
