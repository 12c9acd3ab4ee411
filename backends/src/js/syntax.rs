//! A syntax tree for JavaScript. Parentheses, quoting and layout are the printer's business.

use xtc_ir::Span;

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
    /// `// text`, at the end of the line before if that is code.
    TrailingComment(String),
    /// `keyword pattern = value, …;`
    Variables(&'static str, Vec<(Expression, Option<Expression>)>),
    /// `for (start; condition; step) {…}`, of which each part is optional.
    Loop {
        /// Variables, or an expression.
        start: Option<Box<Statement>>,
        /// What must hold before each pass.
        condition: Option<Expression>,
        /// What follows each pass.
        step: Option<Expression>,
        /// The body.
        body: Vec<Statement>,
    },
    /// `for (keyword pattern of iterable) {…}`
    ForEach(Option<&'static str>, Expression, Expression, Vec<Statement>),
    /// `do {…} while (condition);`
    DoWhile(Vec<Statement>, Expression),
    /// `switch (subject) {…}`. The clause with no value is `default`.
    Switch(Expression, Vec<(Option<Expression>, Vec<Statement>)>),
    /// `try {…} catch (name) {…} finally {…}`
    Try {
        /// What is attempted.
        body: Vec<Statement>,
        /// The name for what was thrown, and the handler.
        catch: Option<(Option<String>, Vec<Statement>)>,
        /// What runs on every way out.
        finally: Option<Vec<Statement>>,
    },
    /// `throw value;`
    Throw(Expression),
    /// `return;`
    ReturnNothing,
    /// The declaration of a function of any kind.
    Callable(Callable),
    /// The declaration of a class.
    Class(Class),
    /// `import … from "path";`
    Import(Import),
    /// `export declaration`
    Export(Box<Statement>),
    /// `export { local as exported, … };`
    ExportNames(Vec<(String, String)>),
    /// `export default value;`
    ExportValue(Expression),
    /// A statement and where it came from, for the source map.
    Located(Span, Box<Statement>),
}

/// A function, arrow or method with all that its head can say.
#[derive(Clone, Debug, Default)]
pub struct Callable {
    /// The name after `function`.
    pub name: Option<String>,
    /// Whether it is an arrow. One that only returns a value is printed without braces.
    pub is_arrow: bool,
    /// Whether it is `async`.
    pub is_async: bool,
    /// Whether it is a generator.
    pub is_generator: bool,
    /// Patterns, which are written as the expressions they look like.
    pub parameters: Vec<Expression>,
    /// The body.
    pub body: Vec<Statement>,
}

/// A class.
#[derive(Clone, Debug)]
pub struct Class {
    /// The name.
    pub name: String,
    /// What it extends.
    pub base: Option<Expression>,
    /// Its fields and methods.
    pub members: Vec<Part>,
}

/// One of the parts of a class, an object or an array.
#[derive(Clone, Debug)]
pub enum Part {
    /// A comment or a gap.
    Note(Statement),
    /// An element, or a spread.
    Item(Expression),
    /// `key: value`, or `key` alone where that means the same.
    Pair(Expression, Expression),
    /// `modifier key = value;`, the modifier being `static ` or nothing.
    Field(&'static str, Expression, Option<Expression>),
    /// `modifier key(…) {…}`, the modifier being such as `get `.
    Method(&'static str, Expression, Callable),
}

/// What a module takes from another.
#[derive(Clone, Debug)]
pub struct Import {
    /// The name for the default export.
    pub default: Option<String>,
    /// The name after `* as`.
    pub all: Option<String>,
    /// Each exported name and its local one.
    pub names: Vec<(String, String)>,
    /// The other module.
    pub path: String,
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
    /// A number that is not negative, in a spelling of its own such as `0xff`.
    Numeral(String),
    /// `65 /* A */`
    CharacterCode(char),
    /// `/pattern/flags`
    Regex(String, String),
    /// `{…}` on one line.
    Record(Vec<Part>),
    /// `{…}` with a line for each part.
    TallRecord(Vec<Part>),
    /// `[…]` with a line for each part.
    TallArray(Vec<Part>),
    /// The nothing between two commas of an array pattern.
    Hole,
    /// `(first, second, …)`
    Sequence(Vec<Expression>),
    /// `yield value`, or `yield* value` if the value is a spread.
    Yield(Option<Box<Expression>>),
    /// A function or arrow of any kind.
    Callable(Box<Callable>),
    /// `class name {…}`
    Class(Box<Class>),
    /// An expression and where it came from, for the source map.
    Located(Span, Box<Expression>),
}

impl Expression {
    /// A variable, or a word such as `null`.
    pub fn name(name: impl Into<String>) -> Self {
        Self::Name(name.into())
    }

    /// A string.
    pub fn string(text: impl Into<String>) -> Self {
        Self::String(text.into())
    }

    /// This, as having come from `span`.
    pub fn at(self, span: Span) -> Self {
        Self::Located(span, Box::new(self))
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
    /// This, as having come from `span`. What does not run is left as it is.
    pub fn at(self, span: Span) -> Self {
        match self {
            Self::Comment(_) | Self::TrailingComment(_) | Self::DocComment(_) | Self::Gap => self,
            _ => Self::Located(span, Box::new(self)),
        }
    }

    /// This, wherever it came from.
    pub fn bare(&self) -> &Self {
        if let Self::Located(_, statement) = self { statement.bare() } else { self }
    }

    /// `const name = value;`
    pub fn constant(name: String, value: Expression) -> Self {
        Self::Declare(Declaration { mutable: false, name, value: Some(value) })
    }
}
