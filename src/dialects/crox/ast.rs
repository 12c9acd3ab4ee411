//! Crox's syntax tree.

use serde::Serialize;

use crate::dialects::syntax::{Name, Spanned};

pub(crate) type Statement = Spanned<StatementKind>;
pub(crate) type Expression = Spanned<ExpressionKind>;

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum StatementKind {
    Text { text: String },
    Comment { text: String },
    Script { code: String },
    Print { value: Expression, escaped: bool },
    Set { place: Expression, value: Expression },
    Include { path: Name },
    If { condition: Expression, body: Vec<Statement>, otherwise: Vec<Statement> },
    Each(Loop),
    Forin(Loop),
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Loop {
    pub collection: Expression,
    pub value: Name,
    pub key: Option<Name>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum ExpressionKind {
    Null,
    Boolean {
        value: bool,
    },
    Number {
        value: f64,
    },
    String {
        value: Utf16,
    },
    Name {
        name: String,
    },
    Array {
        items: Vec<Expression>,
    },
    Object {
        properties: Vec<(String, Expression)>,
    },
    Member {
        object: Box<Expression>,
        key: Box<Expression>,
    },
    Call {
        callee: Box<Expression>,
        arguments: Vec<Expression>,
    },
    Not {
        operand: Box<Expression>,
    },
    Negate {
        operand: Box<Expression>,
    },
    Binary {
        operator: Operator,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    Conditional {
        condition: Box<Expression>,
        yes: Box<Expression>,
        no: Box<Expression>,
    },
    /// Stands where an error has been reported.
    Invalid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    Identical,
    NotIdentical,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// A JavaScript string, whose escapes can leave surrogates unpaired.
#[derive(Clone, Debug, Serialize)]
#[serde(into = "String")]
pub(crate) struct Utf16(pub Vec<u16>);

impl From<Utf16> for String {
    fn from(text: Utf16) -> Self {
        Self::from_utf16_lossy(&text.0)
    }
}

impl Expression {
    /// The expressions directly inside this one.
    pub fn operands(&self) -> Vec<&Self> {
        match &self.node {
            ExpressionKind::Array { items } => items.iter().collect(),
            ExpressionKind::Object { properties } => {
                properties.iter().map(|(_, value)| value).collect()
            }
            ExpressionKind::Call { callee, arguments } => {
                [&**callee].into_iter().chain(arguments).collect()
            }
            ExpressionKind::Not { operand } | ExpressionKind::Negate { operand } => vec![operand],
            ExpressionKind::Member { object: left, key: right }
            | ExpressionKind::Binary { left, right, .. } => {
                vec![left, right]
            }
            ExpressionKind::Conditional { condition, yes, no } => vec![condition, yes, no],
            _ => Vec::new(),
        }
    }
}
