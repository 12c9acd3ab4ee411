//! The data of constants and options, and the rows of declarations.

use super::{Pair, Parser, Rule, parts};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::Data;
use crate::dialects::syntax::{Name, too_deep};
use crate::limits;

fn node(label: Name, children: Vec<Data>) -> Data {
    Data { label, is_empty: false, children }
}

impl<'p> Parser<'p, '_> {
    /// A row that may hold only words and strings.
    pub(super) fn words(&mut self, row: Pair<'p>) -> Option<Vec<Name>> {
        let words = parts(row).map(|item| match item.as_rule() {
            Rule::data_group => self.context.fail(Problem::error(
                self.span(&item),
                "expected a word or a string, found parentheses",
            )),
            _ => self.atom(&item),
        });
        words.collect()
    }

    pub(super) fn declaration_row(&mut self, line: Pair<'p>) -> Option<Vec<Name>> {
        if line.as_rule() == Rule::bad_line {
            return self.bad_line(Rule::retry_data, &line);
        }
        let span = self.span(&line);
        let mut parts = parts(line);
        match (parts.next()?, parts.next()) {
            (row, None) if row.as_rule() == Rule::data_row => self.words(row),
            _ => self.context.fail(Problem::error(span, "a type's member is one line of words")),
        }
    }

    pub(super) fn data_block(&mut self, block: Option<Pair<'p>>) -> Vec<Data> {
        block
            .into_iter()
            .flat_map(parts)
            .filter_map(|line| self.data_line(line))
            .flatten()
            .collect()
    }

    /// The nodes of one line: several if it is a list or a table.
    fn data_line(&mut self, line: Pair<'p>) -> Option<Vec<Data>> {
        if line.as_rule() == Rule::bad_line {
            return self.bad_line(Rule::retry_data, &line);
        }
        let mut parts = parts(line);
        let first = parts.next()?;
        match first.as_rule() {
            Rule::string_block => Some(vec![node(
                Name { span: self.span(&first), text: self.string_block(first) },
                Vec::new(),
            )]),
            Rule::data_row => {
                let below = self.data_block(parts.next());
                self.data_row(first, below)
            }
            rule => {
                let (blocks, header): (Vec<_>, Vec<_>) =
                    self::parts(first).partition(|part| part.as_rule() == Rule::data_block);
                let mut header =
                    header.iter().map(|atom| self.atom(atom)).collect::<Option<Vec<_>>>()?;
                let head = header.remove(0);
                let mut nodes = Vec::new();
                for line in blocks.into_iter().flat_map(self::parts) {
                    let head = Name { span: self.span(&line), ..head.clone() };
                    let children = if rule == Rule::data_list {
                        self.data_line(line)
                    } else {
                        self.table_row(line, &header)
                    };
                    nodes.extend(children.map(|children| node(head, children)));
                }
                Some(nodes)
            }
        }
    }

    fn table_row(&mut self, line: Pair<'p>, columns: &[Name]) -> Option<Vec<Data>> {
        if line.as_rule() == Rule::bad_line {
            return self.bad_line(Rule::retry_data, &line);
        }
        let span = self.span(&line);
        let mut lines = parts(line);
        let cells: Vec<_> = parts(lines.next()?).collect();
        if cells.len() != columns.len() || lines.next().is_some() {
            return self.context.fail(super::syntax_error::wrong_cells(
                span,
                cells.len(),
                columns.len(),
            ));
        }
        let cells = cells
            .into_iter()
            .zip(columns)
            .map(|(cell, column)| Some(node(column.clone(), self.data_item(cell)?)));
        cells.collect()
    }

    fn data_item(&mut self, item: Pair<'p>) -> Option<Vec<Data>> {
        if item.as_rule() != Rule::data_group {
            return Some(vec![Data {
                label: self.atom(&item)?,
                is_empty: item.as_str() == "$Empty",
                children: Vec::new(),
            }]);
        }
        parts(item).next().map_or(Some(Vec::new()), |row| self.data_row(row, Vec::new()))
    }

    /// Each word owns all that follows it on the line, and the last owns the lines `below`.
    fn data_row(&mut self, row: Pair<'p>, below: Vec<Data>) -> Option<Vec<Data>> {
        let span = self.span(&row);
        let items: Vec<_> = parts(row).collect();
        if items.iter().filter(|item| item.as_rule() != Rule::data_group).count() > limits::NESTING
        {
            return self.context.fail(too_deep(span));
        }
        let mut following = std::collections::VecDeque::from(below);
        for item in items.into_iter().rev() {
            let is_word = item.as_rule() != Rule::data_group;
            for mut node in self.data_item(item)?.into_iter().rev() {
                if is_word {
                    node.children = following.drain(..).collect();
                }
                following.push_front(node);
            }
        }
        Some(following.into())
    }
}
