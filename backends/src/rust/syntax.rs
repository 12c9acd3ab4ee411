//! As much of Rust's syntax as laying out generated code takes.

/// An expression, a pattern or a signature.
#[derive(Clone, Debug, PartialEq)]
pub struct Code {
    pub kind: Kind,
    /// Its length on one line.
    pub width: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Text(String),
    Local(Local),
    /// One after another.
    Sequence(Vec<Code>),
    /// Items between brackets, with commas.
    Bracketed(Brackets, Vec<Code>),
    /// Operands with this operator between them.
    Chain(&'static str, Vec<Code>),
}

/// A variable's name.
#[derive(Clone, Debug)]
pub struct Local(pub String);

/// All are equal, since Clippy finds two blocks the same whatever their variables are called.
impl PartialEq for Local {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Brackets {
    Round,
    Square,
    /// Around the items of a `use`.
    Imports,
    /// Around the arms of a `match`.
    Arms,
    /// Around one expression.
    Block,
}

impl Brackets {
    /// As they are written on one line.
    pub fn pair(self) -> (&'static str, &'static str) {
        match self {
            Self::Round => ("(", ")"),
            Self::Square => ("[", "]"),
            Self::Imports => ("{", "}"),
            Self::Arms | Self::Block => ("{ ", " }"),
        }
    }

    pub fn around(self, items: impl IntoIterator<Item = Code>) -> Code {
        let items: Vec<_> = items.into_iter().collect();
        let width = 2 * self.pair().0.len() + joined_width(&items, ", ".len());
        Code { kind: Kind::Bracketed(self, items), width }
    }
}

fn joined_width(parts: &[Code], separator: usize) -> usize {
    parts.iter().map(|part| part.width + separator).sum::<usize>().saturating_sub(separator)
}

/// The [`Code`] of these pieces of text or code, one after another.
macro_rules! code {
    ($($part:expr),+ $(,)?) => {
        $crate::rust::syntax::Code::sequence(vec![$($part.into()),+])
    };
}
pub(super) use code;

impl Code {
    pub fn local(name: &str) -> Self {
        Self { width: name.len(), kind: Kind::Local(Local(name.to_owned())) }
    }

    pub fn sequence(parts: Vec<Self>) -> Self {
        Self { width: joined_width(&parts, 0), kind: Kind::Sequence(parts) }
    }

    pub fn chain(operator: &'static str, operands: Vec<Self>) -> Self {
        Self {
            width: joined_width(&operands, operator.len() + 2),
            kind: Kind::Chain(operator, operands),
        }
    }

    pub fn call(function: impl Into<Self>, arguments: impl IntoIterator<Item = Self>) -> Self {
        code![function, Brackets::Round.around(arguments)]
    }

    pub fn method(self, name: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        code![self, format!(".{name}"), Brackets::Round.around(arguments)]
    }

    /// This as an operand of `operator`, which is `&&` or `||`.
    pub fn operands_of(self, operator: &str) -> Vec<Self> {
        match self.kind {
            Kind::Chain(own, operands) if own == operator => operands,
            Kind::Chain(..) => vec![code!["(", self, ")"]],
            _ => vec![self],
        }
    }
}

impl From<String> for Code {
    fn from(text: String) -> Self {
        Self { width: text.chars().count(), kind: Kind::Text(text) }
    }
}

impl From<&str> for Code {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    /// With its semicolon, if it has one.
    Line(Code),
    Comment(String),
    Gap,
    /// What comes before the opening brace, the body, and what follows the closing one.
    Block(Code, Vec<Statement>, &'static str),
    /// The conditions with their blocks, and the `else` block, which may be empty.
    If(Vec<(Code, Vec<Statement>)>, Vec<Statement>),
}
