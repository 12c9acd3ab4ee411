//! Typed terms. Statements are terms too, of type `Unit` or `Never`.

use super::{Arm, Builtin, LocalId, Pattern, Shape};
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
