//! A template in the terms that FreeMarker and Velocity have in common.

pub(crate) struct Template {
    pub body: Vec<Node>,
    pub macros: Vec<Macro>,
}

pub(crate) struct Macro {
    pub name: String,
    pub parameters: Vec<String>,
    /// Every variable that it sets, its parameters included.
    pub locals: Vec<String>,
    pub body: Vec<Node>,
}

pub(crate) enum Node {
    /// All the text between two other nodes. Literal and live parts alternate.
    Text(Vec<Text>),
    /// Prints a string.
    Print(Term),
    Set(String, Term),
    If(Vec<(Term, Vec<Node>)>, Vec<Node>),
    Each {
        list: Term,
        item: String,
        index: Option<String>,
        body: Vec<Node>,
    },
    /// A loop, and a variable that it may use for itself.
    While {
        condition: Term,
        scratch: String,
        body: Vec<Node>,
    },
    Call(String, Vec<Term>),
    Comment(String),
}

pub(crate) struct Text {
    pub text: String,
    /// Whether the engine is meant to read it as its own syntax.
    pub is_live: bool,
}

pub(crate) enum Term {
    Null,
    Missing,
    Bool(bool),
    Integer(i64),
    /// A finite double.
    Fraction(f64),
    String(String),
    /// A variable that the template sets.
    Local(String),
    /// A variable that the host sets, or null.
    Given(String),
    /// The map of all those.
    AllGiven,
    List(Vec<Term>),
    Map(Vec<(Term, Term)>),
    /// A map's member, then a member of that, and so on. Null if there is none.
    Path(Box<Term>, Vec<String>),
    /// A list's item, at an index that it has.
    Item(String, String),
    Not(Box<Term>),
    /// An operator on two operands of one type that means the same in both engines.
    Infix(Box<Term>, &'static str, Box<Term>),
    /// A boolean, the value if it is true, and the value if it is false.
    Choice(Box<[Term; 3]>),
    Fallback(Box<Fallback>),
    Helper(String, Vec<Term>),
}

/// The first term if the helper `test` gives `keeps_if` for it, and only otherwise the second.
pub(crate) struct Fallback {
    pub first: Term,
    pub test: String,
    pub keeps_if: bool,
    pub second: Term,
}

impl Template {
    /// Whether it is nothing but text.
    pub fn is_text(&self) -> bool {
        matches!(self.body[..], [] | [Node::Text(_)])
    }
}

impl Fallback {
    /// Whether it is `first ?? second`.
    pub fn is_for_null(&self) -> bool {
        self.keeps_if && self.test == "xtc_is_present"
    }
}

impl Term {
    pub fn infix(self, operator: &'static str, right: Self) -> Self {
        Self::Infix(Box::new(self), operator, Box::new(right))
    }
}
