//! A template with its names, imports and closures resolved, but not yet laid out or escaped.

use xtc_ir::{Expression, FunctionId, Output, Span, Statement, VariableId};

pub(super) enum Node {
    Element(Box<Element>),
    /// A closure's call of an element that it is itself part of.
    Recursion {
        function: FunctionId,
        arguments: Vec<Expression>,
        span: Span,
    },
    /// `joins` marks open `'` text.
    Text {
        parts: Vec<Part>,
        joins: bool,
        span: Span,
    },
    /// A value that is printed as it is, wherever it stands.
    Unescaped(Output),
    Doctype(&'static str, Span),
    /// An HTML comment, or in a script or style sheet, lines to copy.
    Remark(Vec<String>, Span),
    /// A declaration or a source comment.
    Silent(Statement),
    /// Lines of PHP, each with its block. They stay together, since one may be another's `else`.
    Injection(Vec<(String, Option<Vec<Node>>)>, Span),
    If {
        branches: Vec<(Expression, Vec<Node>)>,
        otherwise: Vec<Node>,
        span: Span,
    },
    For {
        collection: Expression,
        key: Option<VariableId>,
        item: VariableId,
        index: Option<VariableId>,
        body: Vec<Node>,
    },
    With {
        variable: VariableId,
        value: Expression,
        body: Vec<Node>,
    },
}

#[derive(Clone)]
pub(super) enum Part {
    Literal(String),
    Value(Expression),
}

pub(super) struct Element {
    pub tag: String,
    pub is_void: bool,
    /// The declarations that the attributes need.
    pub prelude: Vec<Statement>,
    /// In source order, the selector's id and classes included.
    pub attributes: Vec<Attribute>,
    pub content: Content,
    pub origin: Origin,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Content {
    /// What stands on the element's own line.
    pub inline: Vec<Node>,
    pub block: Vec<Node>,
}

/// What made an element.
pub(super) enum Origin {
    Written,
    /// A closure, put in at its call, with its argument.
    Closure(VariableId, Expression),
    /// A closure that calls itself, and so has to be a function: each parameter and its argument.
    Function(FunctionId, Vec<(VariableId, Expression)>),
}

pub(super) struct Attribute {
    pub name: String,
    pub value: AttributeValue,
    pub span: Span,
}

pub(super) enum AttributeValue {
    Bare,
    /// From `@@`, which leaves `<` and `>` as they are.
    Literal(String),
    Text(Vec<Part>),
    /// Bare if `true`, and absent if `false` or `null`.
    Value(Expression),
}

impl Attribute {
    pub fn expressions_mut(&mut self) -> Vec<&mut Expression> {
        match &mut self.value {
            AttributeValue::Bare | AttributeValue::Literal(_) => Vec::new(),
            AttributeValue::Value(value) => vec![value],
            AttributeValue::Text(parts) => parts
                .iter_mut()
                .filter_map(|part| if let Part::Value(value) = part { Some(value) } else { None })
                .collect(),
        }
    }
}

impl Content {
    pub fn of_block(block: Vec<Node>) -> Self {
        Self { inline: Vec::new(), block }
    }

    pub fn into_nodes(mut self) -> Vec<Node> {
        self.inline.append(&mut self.block);
        self.inline
    }

    /// Adds `more` at the end. Content stays on the line only if all of it was on one.
    pub fn append(&mut self, mut more: Self) {
        if !self.block.is_empty() || (!self.inline.is_empty() && !more.block.is_empty()) {
            *self = Self::of_block(std::mem::take(self).into_nodes());
            self.block.extend(more.into_nodes());
        } else {
            self.inline.append(&mut more.inline);
            self.block = more.block;
        }
    }
}

impl Node {
    fn any_inside(&self, test: fn(&Self) -> bool) -> bool {
        let any = |nodes: &Vec<Self>| nodes.iter().any(test);
        match self {
            Self::Injection(lines, _) => lines.iter().flat_map(|(_, body)| body).any(any),
            Self::If { branches, otherwise, .. } => {
                branches.iter().any(|(_, body)| any(body)) || any(otherwise)
            }
            Self::For { body, .. } | Self::With { body, .. } => any(body),
            _ => false,
        }
    }

    /// Whether it is or holds something that takes a line of its own.
    pub fn has_lines(&self) -> bool {
        matches!(
            self,
            Self::Element(_) | Self::Recursion { .. } | Self::Doctype(..) | Self::Remark(..)
        ) || self.any_inside(Self::has_lines)
    }

    /// Whether it prints anything, as far as the template shows.
    pub fn prints(&self) -> bool {
        match self {
            Self::Silent(_)
            | Self::Injection(..)
            | Self::If { .. }
            | Self::For { .. }
            | Self::With { .. } => self.any_inside(Self::prints),
            _ => true,
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Element(element) => element.span,
            Self::Silent(statement) => statement.span,
            Self::Unescaped(Output { value, .. })
            | Self::For { collection: value, .. }
            | Self::With { value, .. } => value.span,
            Self::Recursion { span, .. }
            | Self::Text { span, .. }
            | Self::Doctype(_, span)
            | Self::Remark(_, span)
            | Self::Injection(_, span)
            | Self::If { span, .. } => *span,
        }
    }
}
