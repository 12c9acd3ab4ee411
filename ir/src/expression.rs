//! Expressions: what computes a value. Operands are evaluated left to right.

use xtc_runtime::Value;

use crate::{Operation, Span, Type, VariableId};

/// An expression, its place in the template, and what is known of its value.
#[derive(Clone, Debug)]
pub struct Expression {
    /// What it computes.
    pub kind: ExpressionKind,
    /// Where it stands.
    pub span: Span,
    /// Always true of the value; the passes make it narrower.
    pub ty: Type,
}

/// What an expression computes.
#[derive(Clone, Debug)]
pub enum ExpressionKind {
    /// A constant.
    Literal(Literal),
    /// A variable's value.
    Variable(VariableId),
    /// A new list.
    List(Vec<Expression>),
    /// A new record, from names (strings) and values. Of repeated names the last value wins.
    Record(Vec<(Expression, Expression)>),
    /// Well-formed strings, joined.
    Concat(Vec<Expression>),
    /// A built-in operation, on as many operands as it takes.
    Apply(Operation, Vec<Expression>),
    /// The first operand if it settles the matter; otherwise the second, evaluated only then.
    Logical(Logical, Truth, Box<[Expression; 2]>),
    /// A boolean, the value if it is true, and the value if it is false.
    Conditional(Box<[Expression; 3]>),
    /// The operand, or null if evaluating it fails.
    OrNull(Box<Expression>),
    /// A function that returns a value, with the values that its captures have now.
    Function(crate::FunctionId),
    /// Such a function, then the arguments to call it with.
    Invoke(Vec<Expression>),
    /// A variable that embedded host code declares.
    HostVariable(String),
    /// A constant of the host.
    HostValue(Box<HostName>),
    /// A call into the host, with its arguments.
    HostCall(Box<Callee>, Vec<Expression>),
    /// An expression in the target's own language, copied through. It needs no parentheses.
    HostCode(String),
}

/// Which value of the first operand settles a [`ExpressionKind::Logical`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logical {
    /// A false one.
    And,
    /// A true one.
    Or,
}

/// Whose rules say if a value is true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Truth {
    /// JavaScript's.
    JavaScript,
    /// PHP's.
    Php,
    /// Every value is true but null and missing. With [`Logical::Or`], this is `??`.
    Presence,
}

impl Truth {
    /// The operation that turns a value into a boolean by these rules.
    pub fn operation(self) -> Operation {
        match self {
            Self::JavaScript => Operation::JsTruthy,
            Self::Php => Operation::PhpTruthy,
            Self::Presence => Operation::IsPresent,
        }
    }
}

/// A function, class or constant that the host supplies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HostName {
    /// The namespaces that lead to it, then its own name.
    pub path: Vec<String>,
    /// A static member of the class that `path` names.
    pub member: Option<String>,
}

impl HostName {
    /// Every part, outermost first.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        self.path.iter().chain(&self.member).map(String::as_str)
    }

    /// The parts joined by dots, as a host registers it.
    pub fn dotted(&self) -> String {
        self.parts().collect::<Vec<_>>().join(".")
    }
}

/// What a [`ExpressionKind::HostCall`] calls.
#[derive(Clone, Debug)]
pub enum Callee {
    /// A function or a static method.
    Function(HostName),
    /// A class, to make an instance of.
    Constructor(HostName),
    /// A method of a value.
    Method {
        /// The value.
        receiver: Expression,
        /// The method's name.
        name: Expression,
        /// Whether a null receiver gives null instead of failing.
        null_safe: bool,
    },
    /// A value that is itself a function.
    Value(Expression),
}

impl Callee {
    /// The name that a host with only named functions knows this by.
    pub fn registered_name(&self) -> Option<String> {
        match self {
            Self::Function(name) => Some(name.dotted()),
            Self::Constructor(class) => Some(class.dotted() + ".new"),
            Self::Method { .. } | Self::Value(_) => None,
        }
    }
}

/// A constant. Lists and records are never constants, since each has an identity.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// An absent value.
    Missing,
    /// `null`.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// An integer. JavaScript's whole numbers up to 2^53 are written so too.
    Int(i64),
    /// A double. A whole one below 2^53 is PHP's, which tells it from the integer.
    Float(f64),
    /// A string.
    String(String),
}

impl Literal {
    /// The constant as a run-time value.
    pub fn to_value(&self) -> Value<'_> {
        match self {
            Self::Missing => Value::Missing,
            Self::Null => Value::Null,
            Self::Bool(truth) => Value::Bool(*truth),
            Self::Int(number) => Value::Int(*number),
            Self::Float(number) => Value::Float(*number),
            Self::String(text) => text.as_str().into(),
        }
    }

    /// The constant for `value`, if there is one.
    pub fn from_value(value: &Value<'_>) -> Option<Self> {
        Some(match value {
            Value::Missing => Self::Missing,
            Value::Null => Self::Null,
            Value::Bool(truth) => Self::Bool(*truth),
            Value::Int(number) => Self::Int(*number),
            Value::Float(number) => Self::Float(*number),
            Value::Text(text) if text.ill_formed_units().is_none() && !text.is_decimal() => {
                Self::String(text.to_string())
            }
            Value::Text(_) | Value::List(_) | Value::Record(_) => return None,
        })
    }

    /// The expression with this value.
    pub fn at(self, span: Span) -> Expression {
        ExpressionKind::Literal(self).at(span)
    }

    fn ty(&self) -> Type {
        match self {
            Self::Missing => Type::MISSING,
            Self::Null => Type::NULL,
            Self::Bool(_) => Type::BOOL,
            Self::Int(_) => Type::INT,
            Self::Float(_) => Type::FLOAT,
            Self::String(text) if xtc_runtime::html::needs_escaping(text) => {
                Type::WELL_FORMED_STRING
            }
            Self::String(_) => Type::PLAIN_STRING,
        }
    }
}

impl ExpressionKind {
    /// The expression that computes this at `span`, typed from its operands.
    pub fn at(mut self, span: Span) -> Expression {
        if let Self::List(parts) | Self::Concat(parts) | Self::Apply(_, parts) = &mut self {
            parts.shrink_to_fit();
        }
        Expression { ty: self.ty(), kind: self, span }
    }

    pub(crate) fn ty(&self) -> Type {
        match self {
            Self::Literal(literal) => literal.ty(),
            Self::List(_) => Type::LIST,
            Self::Record(_) => Type::RECORD,
            Self::Concat(parts) if parts.iter().all(|part| part.ty.is(Type::PLAIN_STRING)) => {
                Type::PLAIN_STRING
            }
            Self::Concat(_) => Type::WELL_FORMED_STRING,
            Self::Apply(operation, operands) => operation.result_for(operands),
            Self::Logical(_, _, operands) => operands[0].ty | operands[1].ty,
            Self::Conditional(operands) => operands[1].ty | operands[2].ty,
            Self::OrNull(operand) => operand.ty | Type::NULL,
            Self::Variable(_)
            | Self::Function(_)
            | Self::Invoke(_)
            | Self::HostVariable(_)
            | Self::HostValue(_)
            | Self::HostCall(..)
            | Self::HostCode(_) => Type::ANY,
        }
    }
}

impl Expression {
    /// A string constant.
    pub fn string(text: impl Into<String>, span: Span) -> Self {
        Literal::String(text.into()).at(span)
    }

    /// A variable's value.
    pub fn variable(variable: VariableId, span: Span) -> Self {
        ExpressionKind::Variable(variable).at(span)
    }

    /// `operation` on `operands`.
    pub fn apply(operation: Operation, operands: impl Into<Vec<Self>>, span: Span) -> Self {
        ExpressionKind::Apply(operation, operands.into()).at(span)
    }

    /// An operation of one operand, on this.
    pub fn through(self, operation: Operation) -> Self {
        let span = self.span;
        Self::apply(operation, [self], span)
    }

    /// The constant, if this is one.
    pub fn as_literal(&self) -> Option<&Literal> {
        match &self.kind {
            ExpressionKind::Literal(literal) => Some(literal),
            _ => None,
        }
    }

    /// The text, if this is a string constant.
    pub fn as_str(&self) -> Option<&str> {
        match self.as_literal()? {
            Literal::String(text) => Some(text),
            _ => None,
        }
    }

    /// The operands, if this applies `operation`.
    pub fn operands_of(&self, operation: Operation) -> Option<&[Self]> {
        match &self.kind {
            ExpressionKind::Apply(applied, operands) if *applied == operation => Some(operands),
            _ => None,
        }
    }

    /// Whether evaluating it can neither fail nor reach the host, so that it may be left out.
    pub fn is_pure(&self) -> bool {
        let mut pure = true;
        self.visit(&mut |part| match &part.kind {
            ExpressionKind::Apply(operation, _) => pure &= !operation.can_fail(),
            ExpressionKind::HostValue(_)
            | ExpressionKind::Invoke(_)
            | ExpressionKind::HostCall(..)
            | ExpressionKind::HostCode(_) => {
                pure = false;
            }
            _ => {}
        });
        pure
    }
}
