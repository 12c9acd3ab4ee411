//! The forest of nodes that code is made of.

use super::{Pair, Parser, Rule, parts, syntax_error};
use crate::dialects::nivea::ast::{Node, NodeKind, Row, span_of};
use crate::dialects::syntax::{Spanned, too_long};
use crate::limits;

/// After one of these, `(` opens a group as if a space stood before it.
const STATEMENT_KEYWORDS: [&str; 12] = [
    "Break",
    "Continue",
    "For",
    "If",
    "Let",
    "Match",
    "Return",
    "Throw",
    "Var",
    "While",
    "Yield",
    "YieldMany",
];

fn group(rows: Vec<Row>, is_block: bool, span: xtc_ir::Span) -> Node {
    Spanned { node: NodeKind::Group { rows, is_block }, span }
}

impl<'p> Parser<'p, '_> {
    /// The rows of a block's lines.
    pub(super) fn block(&mut self, block: Pair<'p>) -> Vec<Row> {
        parts(block).filter_map(|line| self.line(line)).flatten().collect()
    }

    fn block_node(&mut self, block: Pair<'p>) -> Node {
        let span = self.span_of(block.as_str().trim_start());
        group(self.block(block), true, span)
    }

    fn line(&mut self, line: Pair<'p>) -> Option<Vec<Row>> {
        let (span, text_column) = (self.span(&line), self.column(&line) + 4);
        let node = match line.as_rule() {
            Rule::string_block => NodeKind::String { text: self.string_block(line) },
            Rule::inline_text => NodeKind::Text { items: self.text(line, text_column) },
            Rule::yield_text => NodeKind::YieldText { items: self.text(line, text_column) },
            Rule::list | Rule::table => return self.list_or_table(line),
            Rule::rows => {
                let mut rows: Vec<Row> = Vec::new();
                for part in parts(line) {
                    match part.as_rule() {
                        Rule::row => rows.push(self.row(part)?),
                        _ => rows.last_mut()?.push(self.block_node(part)),
                    }
                }
                return Some(rows);
            }
            _ => return self.bad_line(Rule::retry_code, &line),
        };
        Some(vec![vec![Spanned { node, span }]])
    }

    fn list_or_table(&mut self, directive: Pair<'p>) -> Option<Vec<Row>> {
        let is_table = directive.as_rule() == Rule::table;
        let mut parts = parts(directive);
        let header = self.row(parts.next()?)?;
        let was_in_literals = std::mem::replace(&mut self.in_literals, true);
        let lines = parts.flat_map(|block| self.block(block)).collect::<Vec<_>>();
        self.in_literals = was_in_literals;

        let (head, columns) = header.split_first()?;
        let rows = lines.into_iter().filter_map(|cells| {
            let span = span_of(&cells);
            let children = match (is_table, columns.len()) {
                (false, 0) => vec![cells],
                (false, _) => {
                    return self.context.fail(syntax_error::long_list_head(span_of(columns)));
                }
                (true, count) if count != cells.len() => {
                    return self.context.fail(syntax_error::wrong_cells(span, cells.len(), count));
                }
                (true, _) => columns
                    .iter()
                    .zip(cells)
                    .map(|(column, cell)| vec![Spanned { span: cell.span, ..column.clone() }, cell])
                    .collect(),
            };
            Some(vec![Spanned { span, ..head.clone() }, group(children, true, span)])
        });
        Some(rows.collect())
    }

    pub(super) fn row(&mut self, row: Pair<'p>) -> Option<Row> {
        let span = self.span(&row);
        let mut nodes = Vec::new();
        for part in parts(row) {
            match part.as_rule() {
                Rule::block => nodes.push(self.block_node(part)),
                _ => self.node(part, &mut nodes)?,
            }
        }
        // Keywords and operators nest as they follow each other.
        let nesting = nodes.iter().filter(|node| {
            node.operator().is_some()
                || node.word().is_some_and(|word| STATEMENT_KEYWORDS.contains(&word))
        });
        if nesting.count() > limits::EXPRESSION_DEPTH {
            return self.context.fail(too_long(span));
        }
        Some(nodes)
    }

    fn node(&mut self, pair: Pair<'p>, row: &mut Row) -> Option<()> {
        if pair.clone().into_inner().len() > limits::EXPRESSION_DEPTH {
            return self.context.fail(too_long(self.span(&pair)));
        }
        let mut parts = parts(pair);
        let mut first = parts.next()?;
        if STATEMENT_KEYWORDS.contains(&first.as_str())
            && let Some(attached) = parts.next_if(|next| next.as_rule() == Rule::group)
        {
            row.push(self.primary(std::mem::replace(&mut first, attached))?);
        }
        let mut node = self.primary(first)?;
        for postfix in parts {
            let span = node.span.to(self.span(&postfix));
            let kind = match postfix.as_rule() {
                Rule::member => NodeKind::Member {
                    target: Box::new(node),
                    path: self.name(&postfix.as_str()[1..]),
                },
                _ => NodeKind::Apply { head: Box::new(node), rows: self.group_rows(postfix)? },
            };
            node = Spanned { node: kind, span };
        }
        row.push(node);
        Some(())
    }

    fn primary(&mut self, pair: Pair<'p>) -> Option<Node> {
        let span = self.span(&pair);
        let node = match pair.as_rule() {
            Rule::word => {
                NodeKind::Word { text: pair.as_str().to_owned(), is_literal: self.in_literals }
            }
            Rule::operator => NodeKind::Operator { symbol: pair.as_str().to_owned() },
            Rule::group => NodeKind::Group { rows: self.group_rows(pair)?, is_block: false },
            _ => NodeKind::String { text: self.atom(&pair)?.text },
        };
        Some(Spanned { node, span })
    }

    fn group_rows(&mut self, group: Pair<'p>) -> Option<Vec<Row>> {
        let items: Vec<_> = parts(group).collect();
        let is_alone = items.len() == 1;
        let mut rows = Vec::new();
        for item in items {
            let span = self.span(&item);
            match <[Node; 1]>::try_from(self.row(item)?) {
                Ok([Spanned { node: NodeKind::Group { rows: lines, is_block: true }, .. }]) => {
                    rows.extend(lines)
                }
                Ok(row) => rows.push(row.into()),
                Err(row) if row.is_empty() && is_alone => {}
                Err(row) if row.is_empty() => {
                    return self.context.fail(syntax_error::empty_item(span));
                }
                Err(row) => rows.push(row),
            }
        }
        Some(rows)
    }
}
