//! TIScript's syntax tree. Patterns are written as the expressions they look like.

use serde::Serialize;

use crate::dialects::syntax::{Name, Spanned};

pub(crate) type Statement = Spanned<StatementKind>;
pub(crate) type Expression = Spanned<ExpressionKind>;
pub(crate) type Block = Vec<Statement>;

#[derive(Debug, Serialize)]
#[serde(tag = "kind", content = "of", rename_all = "snake_case")]
pub(crate) enum StatementKind {
    Note(Note),
    Expression(Expression),
    /// The literal that is all of its file.
    Literal(Expression),
    Variables(Variables),
    Function(Definition),
    Property(Definition),
    /// A `get` or `set` part of a property.
    Accessor(Access, Block),
    Class(Class),
    Namespace(Name, Block),
    Event(Event),
    /// The decorators, outermost first, and their target.
    Decorated(Vec<Decorator>, Option<Box<Statement>>),
    Block(Block),
    If(Vec<(Head, Block)>, Block),
    Loop(Box<Loop>),
    Switch(Expression, Vec<Clause>),
    Try {
        body: Block,
        catch: Option<(Option<Name>, Block)>,
        finally: Option<Block>,
    },
    With(Expression, Block),
    Return(Option<Expression>),
    Throw(Expression),
    Break(Option<Name>),
    Continue(Option<Name>),
    /// The condition, then the messages.
    Assert(Vec<Expression>),
    Debug(Vec<Expression>),
    Include(Name),
    IncludeLibrary(Name),
    Import(Import),
    Export(Box<Statement>),
    ExportDefault(Box<Statement>),
    /// Each variable and the name it is exported by.
    ExportNames(Vec<(Expression, String)>),
}

/// What only a reader needs.
#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Note {
    Comment(String),
    /// A comment on the line of the code before it.
    TrailingComment(String),
    /// The lines of a `/** */` comment.
    Documentation(Vec<String>),
    BlankLine,
}

/// The condition of an `if` or `while`, or the start of a `for`.
#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Head {
    Expression(Expression),
    Variables(Variables),
}

#[derive(Debug, Serialize)]
pub(crate) struct Variables {
    pub storage: Storage,
    /// Each pattern and its first value.
    pub declarators: Vec<(Expression, Option<Expression>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Storage {
    Variable,
    Constant,
    /// `this var`
    Instance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Access {
    Get,
    Set,
}

/// A named function or property.
#[derive(Debug, Serialize)]
pub(crate) struct Definition {
    /// The `a.b` of `function a.b.c()`.
    pub owner: Option<Expression>,
    pub name: Name,
    pub is_static: bool,
    /// Whether it is a getter or setter in JavaScript's style.
    pub access: Option<Access>,
    pub function: Function,
}

#[derive(Debug, Serialize)]
pub(crate) struct Function {
    pub form: Form,
    /// The name of a function expression.
    pub name: Option<Name>,
    pub is_async: bool,
    pub is_generator: bool,
    pub parameters: Vec<Expression>,
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Form {
    Function,
    /// `:x: …`, which has a `this` of its own.
    Colon,
    Arrow,
    /// `property(v) {…}`, which makes a property of the member that it is assigned to.
    Property,
}

#[derive(Debug, Serialize)]
pub(crate) struct Class {
    pub name: Name,
    pub base: Option<Expression>,
    pub members: Block,
}

#[derive(Debug, Serialize)]
pub(crate) struct Event {
    pub name: String,
    /// Text and values by turns; empty if there is no selector.
    pub selector: Vec<Expression>,
    pub handler: Function,
}

#[derive(Debug, Serialize)]
pub(crate) struct Decorator {
    pub function: Expression,
    pub arguments: Vec<Expression>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Loop {
    pub label: Option<Name>,
    pub control: Control,
    pub body: Block,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Control {
    While(Head),
    DoWhile(Expression),
    For { start: Option<Head>, condition: Option<Expression>, step: Option<Expression> },
    ForIn { declares: bool, target: Expression, collection: Expression, otherwise: Option<Block> },
}

#[derive(Debug, Serialize)]
pub(crate) struct Clause {
    /// The operator that the subject is tested with, and its right operand. `default` has none.
    pub test: Option<(&'static str, Expression)>,
    pub body: Block,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Import {
    pub default: Option<Name>,
    pub all: Option<Name>,
    /// Each exported name and its local one.
    pub names: Vec<(String, Name)>,
    pub path: String,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", content = "of", rename_all = "snake_case")]
pub(crate) enum ExpressionKind {
    Name(String),
    Undefined,
    Null,
    Boolean(bool),
    Integer(f64),
    Float(f64),
    Character(char),
    String(String),
    Symbol(String),
    /// As CSS spells it.
    Length(String),
    Milliseconds(f64),
    Radians(f64),
    Regex {
        pattern: String,
        flags: String,
    },
    /// `__TRACE__`
    Trace {
        line: usize,
        file: String,
    },
    /// `this`, and how many times `super` follows it.
    This(usize),
    ThisFunction,
    Super,
    Array(Vec<Entry>),
    Tuple(String, Vec<Entry>),
    Object {
        class: Option<Box<Expression>>,
        entries: Vec<Entry>,
    },
    Element(Box<Element>),
    Function(Box<Function>),
    Event(Box<Event>),
    Spread(Box<Expression>),
    /// An element that an array pattern skips.
    Hole,
    /// `(a, b)`: several values or targets, or else a sequence.
    List(Vec<Expression>),
    Member {
        object: Box<Expression>,
        name: String,
        is_optional: bool,
    },
    Index {
        object: Box<Expression>,
        index: Box<Expression>,
        is_optional: bool,
    },
    Slice {
        object: Box<Expression>,
        start: Option<Box<Expression>>,
        end: Option<Box<Expression>>,
    },
    Call(Box<Expression>, Vec<Expression>),
    New(Box<Expression>, Vec<Expression>),
    Prefix(&'static str, Box<Expression>),
    Postfix(Box<Expression>, &'static str),
    Binary(Box<Expression>, &'static str, Box<Expression>),
    Assign(Box<Expression>, &'static str, Box<Expression>),
    Conditional(Box<[Expression; 3]>),
    Yield(Option<Box<Expression>>),
}

/// A part of an array, a tuple or an object.
#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Entry {
    Note(Note),
    /// An element, or a spread.
    Item(Expression),
    Pair(Expression, Expression),
    Accessor(Access, Expression, Expression),
}

/// An SSX element.
#[derive(Debug, Serialize)]
pub(crate) struct Element {
    /// A string, or the name of a component.
    pub tag: Expression,
    pub attributes: Vec<Entry>,
    pub states: Vec<Entry>,
    /// The place in `@{place}`.
    pub reference: Option<Expression>,
    pub children: Vec<Expression>,
}
