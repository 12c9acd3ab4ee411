//! Nivea's syntax tree.

use serde::Serialize;
use xtc_ir::Span;

use crate::dialects::syntax::{Name, Spanned};

pub(crate) type Node = Spanned<NodeKind>;

/// The nodes of one line, or of one item between commas. It is never empty.
pub(crate) type Row = Vec<Node>;

#[derive(Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum Section {
    Template {
        name: Name,
        parameters: Vec<Name>,
        is_embedded: bool,
        body: Vec<TextItem>,
    },
    /// A type, whose rows are lists of words.
    Declaration {
        keyword: Name,
        header: Vec<Name>,
        rows: Vec<Vec<Name>>,
    },
    /// Any other node in column 0: its first word, the rest of its line, and its block.
    Data {
        keyword: Name,
        header: Vec<Name>,
        children: Vec<Data>,
    },
}

/// A node of a constant or of the options.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Data {
    #[serde(flatten)]
    pub label: Name,
    /// Whether it is `$Empty`, and not that text in quotes.
    pub is_empty: bool,
    pub children: Vec<Data>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum TextItem {
    Line(Spanned<Line>),
    /// `$$`, and how many spaces it is indented in its text.
    Code {
        margin: usize,
        rows: Vec<Row>,
    },
    /// `$$` with embedded code.
    HostCode {
        margin: usize,
        lines: Vec<HostLine>,
    },
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Line {
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Piece {
    Literal(String),
    Expression(Row),
    HostExpression(Name),
    /// A filter's match: what it calls, and each argument as text.
    Filter {
        callee: Name,
        arguments: Vec<Vec<Piece>>,
    },
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum HostLine {
    Code(Name),
    Yield(Vec<TextItem>),
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum NodeKind {
    /// `is_literal` marks a word in `$List` or `$Table`, which is never a variable.
    Word {
        text: String,
        is_literal: bool,
    },
    String {
        text: String,
    },
    Operator {
        symbol: String,
    },
    /// Items in parentheses, or the lines of a block.
    Group {
        rows: Vec<Row>,
        is_block: bool,
    },
    /// `head(rows)`
    Apply {
        head: Box<Node>,
        rows: Vec<Row>,
    },
    /// `target.path`
    Member {
        target: Box<Node>,
        path: Name,
    },
    /// `#`
    Text {
        items: Vec<TextItem>,
    },
    /// `##`
    YieldText {
        items: Vec<TextItem>,
    },
}

/// One part of a dotted name, with its `{}` escapes undone.
#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub name: String,
    /// Whether it had braces, which keep it from being a keyword.
    pub is_escaped: bool,
    pub arguments: Vec<Vec<Segment>>,
    pub span: Span,
}

/// A word taken apart as a name.
pub(crate) struct Symbol {
    pub path: Vec<Segment>,
    /// The type after `:`.
    pub annotation: Option<Vec<Segment>>,
}

pub(crate) enum Number {
    /// `None` if it is too large for any integer type.
    Integer(Option<i128>),
    Real,
}

impl Node {
    pub fn word(&self) -> Option<&str> {
        match &self.node {
            NodeKind::Word { text, .. } => Some(text),
            _ => None,
        }
    }

    pub fn operator(&self) -> Option<&str> {
        match &self.node {
            NodeKind::Operator { symbol } => Some(symbol),
            _ => None,
        }
    }

    pub fn group(&self) -> Option<&[Row]> {
        match &self.node {
            NodeKind::Group { rows, .. } => Some(rows),
            _ => None,
        }
    }
}

/// Where `row` stands.
pub(crate) fn span_of(row: &[Node]) -> Span {
    match row {
        [first, .., last] if last.span.end > first.span.end => first.span.to(last.span),
        _ => row.first().map(|first| first.span).unwrap_or_default(),
    }
}
