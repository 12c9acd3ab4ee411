//! Meepo's syntax tree. It is flat, since blocks are paired by their groups afterwards.

use std::ops::RangeInclusive;

use serde::Serialize;

use crate::dialects::syntax::{Name, Spanned};

pub(crate) type Piece = Spanned<PieceKind>;

#[derive(Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum PieceKind {
    /// Master text between two directives, which the rules search.
    Stretch {
        text: String,
    },
    /// Master text under BKB, which they do not.
    Shielded {
        text: String,
    },
    /// The text of a placeholder template.
    Literal {
        text: String,
    },
    Placeholder {
        value: Evaluation,
    },
    Declaration {
        head: String,
        tail: Option<String>,
        keeps_blanks: bool,
    },
    Set {
        pattern: Name,
        replacement: String,
        scope: Scope,
    },
    End {
        names: Vec<String>,
    },
    Raw {
        text: String,
    },
    Son {
        path: Name,
    },
    Put {
        name: Name,
        value: Evaluation,
    },
    Use {
        pattern: Name,
        value: Evaluation,
        scope: Scope,
    },
    Run {
        pattern: Name,
        value: Evaluation,
        scope: Scope,
    },
    When {
        holds_if: bool,
        value: Evaluation,
        group: Name,
    },
    Each {
        step: i32,
        value: Evaluation,
        group: Name,
    },
    Else {
        group: Name,
    },
    Done {
        groups: Vec<String>,
    },
}

/// Which matches a rule replaces. They are numbered from 1.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Scope {
    Numbers(Vec<RangeInclusive<usize>>),
    All,
    /// All, until an END lists this name.
    Until(String),
}

/// A body, and the engine that is to give its value.
#[derive(Debug, Serialize)]
pub(crate) struct Evaluation {
    /// `None` for the map engine, when it is not named.
    pub engine: Option<Name>,
    /// Whether a failure gives null.
    pub is_muted: bool,
    pub body: Name,
}

/// A body of the map engine.
#[derive(Debug)]
pub(super) struct Pipeline {
    /// Without one, the first call's input is null.
    pub key: Option<String>,
    pub calls: Vec<Call>,
}

#[derive(Debug)]
pub(super) struct Call {
    pub function: String,
    pub arguments: Vec<Argument>,
}

#[derive(Clone, Debug)]
pub(super) enum Argument {
    String(String),
    /// Text to most functions, and a key to some.
    Word(String),
    Boolean(bool),
    Integer(i64),
    Fraction(f64),
    /// An exact decimal, without its separators.
    Decimal(String),
}
