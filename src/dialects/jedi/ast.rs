//! Jedi's syntax tree.

use serde::Serialize;

use crate::dialects::syntax::{Name, Spanned};

pub(crate) type Node = Spanned<NodeKind>;
pub(crate) type Expression = Spanned<ExpressionKind>;
pub(crate) type Pattern = Spanned<PatternKind>;

#[derive(Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum NodeKind {
    Element(Box<Element>),
    Hook {
        name: Name,
        placement: Placement,
        content: Content,
    },
    Attributes {
        attributes: Vec<Attribute>,
    },
    /// `joins` marks open `'` text, which a space parts from the next such line.
    Text {
        parts: Vec<Part>,
        joins: bool,
    },
    /// `= value`, which prints it, or with a body binds `*` to it.
    Value {
        value: Expression,
        body: Vec<Node>,
    },
    Unsafe {
        value: Expression,
    },
    Dump {
        value: Expression,
    },
    Doctype {
        xml: bool,
    },
    HtmlComment {
        lines: Vec<String>,
    },
    Comment {
        text: String,
    },
    Suppressed {
        lines: Vec<String>,
    },
    Injection {
        code: String,
        body: Vec<Node>,
    },
    If {
        branches: Vec<Branch>,
        otherwise: Option<Vec<Node>>,
    },
    For {
        clauses: Vec<LoopClause>,
        body: Vec<Node>,
    },
    /// With no body, the names last to the end of the enclosing block.
    Let {
        bindings: Vec<(Pattern, Expression)>,
        body: Vec<Node>,
    },
    Closure(Box<Closure>),
    Import(Import),
    Use {
        names: Vec<HostUse>,
    },
}

#[derive(Debug, Serialize)]
pub(crate) struct Element {
    pub selector: Selector,
    pub id: Option<Name>,
    pub attributes: Vec<Attribute>,
    pub content: Content,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Selector {
    pub tag: String,
    pub classes: Vec<String>,
    /// Classes that only pick a closure.
    pub pseudo_classes: Vec<String>,
}

/// What an element or a hook holds.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Content {
    /// The value after `=`.
    pub value: Option<Expression>,
    /// The text, comment or child on the same line.
    pub inline: Vec<Node>,
    pub block: Vec<Node>,
}

/// Where a hook under `:import` puts its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Placement {
    Before,
    Replace,
    After,
}

#[derive(Debug, Serialize)]
pub(crate) struct Attribute {
    pub name: Name,
    pub value: AttributeValue,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum AttributeValue {
    Bare,
    /// After `@@`.
    Literal(String),
    Expression(Expression),
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub(crate) enum Part {
    Literal(String),
    Value(Expression),
}

#[derive(Debug, Serialize)]
pub(crate) struct Branch {
    pub condition: Expression,
    /// Whether it is `unless`.
    pub negated: bool,
    pub body: Vec<Node>,
}

#[derive(Debug, Serialize)]
pub(crate) struct LoopClause {
    pub key: Option<Pattern>,
    pub item: Pattern,
    pub index: Option<Name>,
    pub collection: Expression,
}

#[derive(Debug, Serialize)]
pub(crate) struct Closure {
    pub selector: Selector,
    pub parameter: Option<Pattern>,
    pub body: Vec<Node>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Import {
    pub path: Name,
    pub part: Option<Name>,
    pub children: Vec<Node>,
}

/// One name that `:external` or `:use` declares.
#[derive(Debug, Serialize)]
pub(crate) struct HostUse {
    pub alias: Name,
    pub path: Vec<String>,
    /// Whether it is `* as alias`.
    pub is_namespace: bool,
}

#[derive(Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum PatternKind {
    Name { name: String },
    List { before: Vec<Pattern>, rest: Option<Box<Pattern>>, after: Vec<Pattern> },
    Record { fields: Vec<(Expression, Pattern)>, rest: Option<Box<Pattern>> },
}

#[derive(Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum ExpressionKind {
    Null,
    Boolean {
        value: bool,
    },
    Integer {
        value: i64,
    },
    Float {
        value: f64,
    },
    String {
        parts: Vec<Part>,
    },
    /// A variable, or `*`.
    Name {
        name: String,
    },
    List {
        items: Vec<Item>,
    },
    Record {
        items: Vec<Item>,
    },
    Member {
        object: Box<Expression>,
        name: Name,
        optional: bool,
    },
    Index {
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
        no: Option<Box<Expression>>,
    },
    /// Stands where an error has been reported.
    Invalid,
}

/// One item of a list or a record.
#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Item {
    Value(Expression),
    Field(Expression, Expression),
    Spread(Expression),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Operator {
    Implies,
    ImpliedBy,
    Or,
    And,
    Identical,
    NotIdentical,
    Equal,
    NotEqual,
    Compare,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Range,
    RangeBelow,
    ShiftLeft,
    ShiftRight,
    ShiftLeft32,
    ShiftRight32,
    Fallback,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
}

impl Node {
    /// The lists of nodes directly inside this one.
    pub fn blocks(&self) -> Vec<&[Node]> {
        match &self.node {
            NodeKind::Element(element) => vec![&element.content.inline, &element.content.block],
            NodeKind::Hook { content, .. } => vec![&content.inline, &content.block],
            NodeKind::If { branches, otherwise } => {
                branches.iter().map(|branch| &branch.body[..]).chain(otherwise.as_deref()).collect()
            }
            NodeKind::Value { body, .. }
            | NodeKind::Injection { body, .. }
            | NodeKind::For { body, .. }
            | NodeKind::Let { body, .. } => vec![body],
            NodeKind::Closure(closure) => vec![&closure.body],
            NodeKind::Import(import) => vec![&import.children],
            _ => Vec::new(),
        }
    }

    /// The name that an importer can reach this node by.
    pub fn hook_name(&self) -> Option<&str> {
        match &self.node {
            NodeKind::Hook { name, .. } => Some(&name.text),
            NodeKind::Element(element) => element.id.as_ref().map(|id| id.text.as_str()),
            _ => None,
        }
    }

    /// Whether it can print anything where it stands.
    pub fn is_content(&self) -> bool {
        match &self.node {
            NodeKind::Let { body, .. } => !body.is_empty(),
            NodeKind::Attributes { .. }
            | NodeKind::Comment { .. }
            | NodeKind::Suppressed { .. }
            | NodeKind::Closure(_)
            | NodeKind::Use { .. } => false,
            _ => true,
        }
    }
}
