//! A syntax tree for JavaScript. Parentheses, quoting and layout are the printer's business.

/// A statement.
#[derive(Clone, Debug)]
pub enum Statement {
    /// `expression;`
    Expression(Expression),
    /// `const name = value;` or `let name;`
    Declare(Declaration),
    /// `if (…) {…} else if (…) {…} else {…}`
    If(Vec<(Expression, Vec<Statement>)>, Vec<Statement>),
    /// `for (start; condition; step) {…}`
    For(Declaration, Expression, Expression, Vec<Statement>),
    /// `for (const name of iterable) {…}`
    ForOf(String, Expression, Vec<Statement>),
    /// `while (condition) {…}`
    While(Expression, Vec<Statement>),
    /// `{…}`
    Block(Vec<Statement>),
    /// `label: statement`
    Labeled(String, Box<Statement>),
    /// `break;` or `break label;`
    Break(Option<String>),
    /// `continue;` or `continue label;`
    Continue(Option<String>),
    /// `return value;`
    Return(Expression),
    /// `function name(…) {…}`
    Function(Function),
    /// `export default function name(…) {…}`
    ExportDefault(Function),
    /// `// text`, once for each line.
    Comment(String),
    /// `/** text */`
    DocComment(Vec<String>),
    /// Code that is already JavaScript.
    Verbatim(String),
    /// An empty line.
    Gap,
}

/// The declaration of one variable.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// Whether it is `let` and not `const`.
    pub mutable: bool,
    /// The name.
    pub name: String,
    /// The first value.
    pub value: Option<Expression>,
}

/// A named function.
#[derive(Clone, Debug)]
pub struct Function {
    /// The name.
    pub name: String,
    /// Each parameter's name and default.
    pub parameters: Vec<(String, Option<Expression>)>,
    /// The body.
    pub body: Vec<Statement>,
}

/// An expression.
#[derive(Clone, Debug)]
pub enum Expression {
    /// A variable, or a word such as `null`.
    Name(String),
    /// A number.
    Number(f64),
    /// `1n`
    BigInt(i64),
    /// A string.
    String(String),
    /// `[…]`
    Array(Vec<Expression>),
    /// `{key: value}`
    Object(Vec<(Expression, Expression)>),
    /// `...iterable`, in an array or among arguments.
    Spread(Box<Expression>),
    /// `object.key` or `object[key]`, whichever fits the key.
    Member {
        /// The object.
        object: Box<Expression>,
        /// The key.
        key: Box<Expression>,
        /// Whether it is `?.`.
        optional: bool,
    },
    /// `callee(…)`
    Call(Box<Expression>, Vec<Expression>),
    /// `new class(…)`
    New(Box<Expression>, Vec<Expression>),
    /// A prefix operator.
    Prefix(&'static str, Box<Expression>),
    /// A postfix operator.
    Postfix(Box<Expression>, &'static str),
    /// A binary operator, assignments included.
    Binary(Box<Expression>, &'static str, Box<Expression>),
    /// `condition ? yes : no`
    Conditional(Box<[Expression; 3]>),
    /// `(parameters) => result`
    Arrow(Vec<String>, Box<Expression>),
    /// `(parameters) => {…}`
    BlockArrow(Vec<String>, Vec<Statement>),
}

impl Expression {
    /// A variable, or a word such as `null`.
    pub fn name(name: impl Into<String>) -> Self {
        Self::Name(name.into())
    }

    /// `self.name`
    pub fn member(self, name: &str) -> Self {
        self.index(Self::String(name.to_owned()))
    }

    /// `self[key]`
    pub fn index(self, key: Self) -> Self {
        Self::Member { object: Box::new(self), key: Box::new(key), optional: false }
    }

    /// `self(arguments)`
    pub fn call(self, arguments: Vec<Self>) -> Self {
        Self::Call(Box::new(self), arguments)
    }

    /// `self operator right`
    pub fn binary(self, operator: &'static str, right: Self) -> Self {
        Self::Binary(Box::new(self), operator, Box::new(right))
    }

    /// `operator self`
    pub fn prefixed(self, operator: &'static str) -> Self {
        Self::Prefix(operator, Box::new(self))
    }

    /// `self ? yes : no`
    pub fn choose(self, yes: Self, no: Self) -> Self {
        Self::Conditional(Box::new([self, yes, no]))
    }
}

impl Statement {
    /// `const name = value;`
    pub fn constant(name: String, value: Expression) -> Self {
        Self::Declare(Declaration { mutable: false, name, value: Some(value) })
    }
}
