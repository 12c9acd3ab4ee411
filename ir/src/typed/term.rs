//! Typed terms. Statements are terms too, of type `Unit` or `Never`.

use super::{LocalId, Shape};
use crate::{Label, Span};

/// A term, its type and its place in the template. Operands are evaluated left to right.
#[derive(Clone, Debug)]
pub struct Term {
    /// What it does.
    pub kind: TermKind,
    /// The type of its value.
    pub shape: Shape,
    /// Where it stands.
    pub span: Span,
}

/// What a term does.
#[derive(Clone, Debug)]
pub enum TermKind {
    /// A boolean.
    Bool(bool),
    /// An integer that fits the term's type.
    Integer(i128),
    /// A real that the term's type holds exactly.
    Real(f64),
    /// A string or a type's name.
    String(String),
    /// A local's value.
    Local(LocalId),
    /// One of the module's constants.
    Constant(usize),
    /// One of the module's functions, as a value.
    Function(usize),
    /// A function of these parameters. It keeps the values that outer locals have when it is made.
    Lambda(Vec<LocalId>, Box<Term>),
    /// A function, then its arguments.
    Call(Vec<Term>),
    /// A list, a set, a map (of pairs) or a tuple, as the term's type says.
    Collection(Vec<Term>),
    /// A record: every field's number and value.
    Record(Vec<(usize, Term)>),
    /// The alternative of this number, with its value unless that is of type `Unit`.
    Alternative(usize, Option<Box<Term>>),
    /// A record's field or a tuple's item, by number.
    Part(Box<Term>, usize),
    /// An operation, whose exact meaning its operands' types settle.
    Builtin(Builtin, Vec<Term>),

    /// Terms in a scope of their own, worth the last. With none, it is the value of `Unit`.
    Block(Vec<Term>),
    /// Declares the locals of a pattern that always fits, to the end of the block.
    Let(Pattern, Box<Term>),
    /// Changes a mutable local.
    Assign(LocalId, Box<Term>),
    /// Conditions with their bodies, and what to do if none holds.
    If(Vec<(Term, Term)>, Box<Term>),
    /// Runs the first arm that fits the value, and fails if none does.
    Match(Box<Term>, Vec<Arm>),
    /// A list, and a body to run with each item in a pattern that always fits.
    For(Label, Pattern, Box<[Term; 2]>),
    /// A condition, and a body to run for as long as it holds.
    While(Label, Box<[Term; 2]>),
    /// A term of type `Unit` that `Break` can leave.
    Labeled(Label, Box<Term>),
    /// Leaves a loop or a labeled term.
    Break(Label),
    /// Goes on with a loop's next pass.
    Continue(Label),
    /// Leaves the nearest lambda with this result.
    Return(Box<Term>),
    /// Fails with this string as the message.
    Fail(Box<Term>),
    /// Runs terms as a block, and gives the list of strings that they emit.
    Lines(Vec<Term>),
    /// Adds a string to the nearest `Lines`.
    Emit(Box<Term>),

    /// Calls the host's function of this name, from strings to a string.
    HostCall(String, Vec<Term>),
    /// An expression in the target's own language, of type `Json` until it is converted.
    HostCode(String),
    /// A variable of the target's own code, and then members of it.
    HostPath(Vec<String>),
    /// A line of the target's own code, which may open or close a block.
    HostLine(String),
}

/// One way that a `Match` can go.
#[derive(Clone, Debug)]
pub struct Arm {
    /// What the value must look like.
    pub pattern: Pattern,
    /// A further condition, which sees the pattern's locals.
    pub guard: Option<Term>,
    /// The result.
    pub body: Term,
}

/// A test of a value that also takes it apart.
#[derive(Clone, Debug)]
pub enum Pattern {
    /// Fits anything.
    Any,
    /// Fits anything, and declares a local with it.
    Bind(LocalId),
    /// Fits a value equal to this literal, local or constant.
    Equal(Box<Term>),
    /// Fits the alternative of this number if its value fits.
    Alternative(usize, Box<Pattern>),
    /// Fits a record or a tuple if the parts of these numbers do.
    Parts(Vec<(usize, Pattern)>),
    /// Fits a list of just this length if each item does.
    Items(Vec<Pattern>),
}

/// The operations on typed values. Strings are counted in code points, and indexes are `i32`s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// Two numbers. Integers wrap, here and below.
    Add,
    /// Two numbers.
    Subtract,
    /// Two numbers.
    Multiply,
    /// Two numbers. Integers truncate, and fail on zero.
    Divide,
    /// Two integers; fails on zero.
    Remainder,
    /// A number.
    Negate,
    /// A number.
    Absolute,
    /// Two numbers: the second if it is less than the first, else the first.
    Minimum,
    /// Two numbers: the second if it is greater than the first, else the first.
    Maximum,
    /// A boolean.
    Not,
    /// Two booleans; the second is evaluated only if it matters.
    And,
    /// Likewise.
    Or,
    /// Two values, by structure. The order in a set or a map does not count.
    Equal,
    /// Two numbers or two strings.
    Less,
    /// Likewise.
    LessOrEqual,
    /// Likewise.
    Greater,
    /// Likewise.
    GreaterOrEqual,
    /// A value, to the term's type: among numbers, enums and strings; a list to a set; a set, a
    /// map or a string to a list; JSON to lines. Fails on a value with no counterpart.
    Convert,
    /// An integer and a format such as `X4`.
    Hex,
    /// Any number of strings, or two lists.
    Concat,
    /// The size of a string, a list, a set or a map.
    Count,
    /// A string's character, a list's item or a map's value; fails if there is none.
    At,
    /// Where a string first holds another, or a list an item; else -1.
    IndexOf,
    /// Whether a string holds another, a list an item, or a map a key.
    Contains,
    /// A string, a start and perhaps a length.
    Substring,
    /// Two strings.
    StartsWith,
    /// Two strings.
    EndsWith,
    /// A string, what to replace everywhere, and what with.
    Replace,
    /// A string and a separator.
    Split,
    /// A string, whose ASCII letters change.
    Upper,
    /// Likewise.
    Lower,
    /// A string, less its first spaces, tabs and line ends.
    TrimStart,
    /// A string, less its last.
    TrimEnd,
    /// A string, a width and a character.
    PadStart,
    /// Likewise.
    PadEnd,
    /// A separator and a list of strings.
    Join,
    /// A margin, and a line that gets it unless it is empty.
    Indent,
    /// A first integer and a count.
    Range,
    /// A list; fails if it is empty.
    Last,
    /// A list of numbers.
    Sum,
    /// A list.
    Reverse,
    /// A list, less its repeats.
    Distinct,
    /// A list and a count, which is clamped.
    Skip,
    /// Likewise.
    Take,
    /// A list and a function of an item, and perhaps its index.
    Select,
    /// A list and a function from an item to a list.
    SelectMany,
    /// A list and a test.
    Where,
    /// Likewise.
    Any,
    /// Likewise.
    All,
    /// A list and a function giving number or string keys. Stable; NaN comes first.
    OrderBy,
    /// A map.
    Keys,
    /// A map.
    Values,
    /// A set and an item, or a map, a key and a value, giving a new one.
    Insert,
    /// An optional, or a map and a key, and then a fallback.
    ValueOr,
    /// Whether a union or an optional is the alternative of this number.
    Is(usize),
    /// That alternative's value; fails on another.
    ValueOf(usize),
    /// JSON and a member's name.
    Member,
}

impl TermKind {
    /// The term that does this, with a value of type `shape`.
    pub fn typed(self, shape: Shape, span: Span) -> Term {
        Term { kind: self, shape, span }
    }
}

impl Term {
    /// The value of `Unit`.
    pub fn unit(span: Span) -> Self {
        TermKind::Block(Vec::new()).typed(Shape::Unit, span)
    }

    /// A string constant.
    pub fn string(text: impl Into<String>, span: Span) -> Self {
        TermKind::String(text.into()).typed(Shape::String, span)
    }

    /// `builtin` on `operands`.
    pub fn builtin(
        builtin: Builtin,
        operands: impl Into<Vec<Self>>,
        shape: Shape,
        span: Span,
    ) -> Self {
        TermKind::Builtin(builtin, operands.into()).typed(shape, span)
    }

    /// This value as a `shape`.
    pub fn converted(self, shape: Shape) -> Self {
        let span = self.span;
        if let (TermKind::Builtin(Builtin::Convert, set), Shape::Set(_)) = (&self.kind, &shape)
            && set[0].shape == shape
        {
            return set[0].clone(); // A set's own list has no repeats to take out.
        }
        if self.shape == shape || self.shape == Shape::Never {
            self
        } else {
            Self::builtin(Builtin::Convert, [self], shape, span)
        }
    }

    /// Calls `visit` on this term and every one inside it.
    pub fn visit<'t>(&'t self, visit: &mut impl FnMut(&'t Self)) {
        visit(self);
        let mut inner = |term: &'t Self| term.visit(visit);
        match &self.kind {
            TermKind::Call(terms)
            | TermKind::Collection(terms)
            | TermKind::Builtin(_, terms)
            | TermKind::Block(terms)
            | TermKind::Lines(terms)
            | TermKind::HostCall(_, terms) => terms.iter().for_each(inner),
            TermKind::For(_, _, terms) | TermKind::While(_, terms) => terms.iter().for_each(inner),
            TermKind::Record(fields) => fields.iter().for_each(|(_, value)| inner(value)),
            TermKind::Lambda(_, term)
            | TermKind::Alternative(_, Some(term))
            | TermKind::Part(term, _)
            | TermKind::Let(_, term)
            | TermKind::Assign(_, term)
            | TermKind::Labeled(_, term)
            | TermKind::Return(term)
            | TermKind::Fail(term)
            | TermKind::Emit(term) => inner(term),
            TermKind::If(branches, otherwise) => {
                branches
                    .iter()
                    .flat_map(|(condition, body)| [condition, body])
                    .chain([&**otherwise])
                    .for_each(inner);
            }
            TermKind::Match(value, arms) => {
                inner(value);
                for arm in arms {
                    arm.pattern.visit(&mut |pattern| {
                        if let Pattern::Equal(term) = pattern {
                            inner(term);
                        }
                    });
                    arm.guard.iter().chain([&arm.body]).for_each(&mut inner);
                }
            }
            _ => {}
        }
    }

    /// Whether this term, or any inside it, passes `test`.
    pub fn any(&self, test: impl Fn(&TermKind) -> bool) -> bool {
        let mut found = false;
        self.visit(&mut |term| found = found || test(&term.kind));
        found
    }

    /// The locals that it reads and does not declare, oldest first.
    pub fn free_locals(&self) -> Vec<LocalId> {
        let (mut read, mut declared) =
            (std::collections::BTreeSet::new(), std::collections::BTreeSet::new());
        self.visit(&mut |term| match &term.kind {
            TermKind::Local(local) => drop(read.insert(*local)),
            TermKind::Lambda(parameters, _) => declared.extend(parameters),
            TermKind::Let(pattern, _) | TermKind::For(_, pattern, _) => {
                declared.extend(pattern.locals())
            }
            TermKind::Match(_, arms) => {
                declared.extend(arms.iter().flat_map(|arm| arm.pattern.locals()))
            }
            _ => {}
        });
        read.difference(&declared).copied().collect()
    }
}

impl Pattern {
    /// Calls `visit` on this pattern and every one inside it.
    pub fn visit<'p>(&'p self, visit: &mut dyn FnMut(&'p Self)) {
        visit(self);
        match self {
            Self::Any | Self::Bind(_) | Self::Equal(_) => {}
            Self::Alternative(_, inner) => inner.visit(visit),
            Self::Parts(parts) => parts.iter().for_each(|(_, part)| part.visit(visit)),
            Self::Items(items) => items.iter().for_each(|item| item.visit(visit)),
        }
    }

    /// The locals that it declares.
    pub fn locals(&self) -> Vec<LocalId> {
        let mut locals = Vec::new();
        self.visit(&mut |pattern| {
            if let Self::Bind(local) = pattern {
                locals.push(*local);
            }
        });
        locals
    }

    /// Whether it fits every value of its type.
    pub fn always_fits(&self) -> bool {
        match self {
            Self::Any | Self::Bind(_) => true,
            Self::Parts(parts) => parts.iter().all(|(_, part)| part.always_fits()),
            Self::Equal(_) | Self::Alternative(..) | Self::Items(_) => false,
        }
    }
}
