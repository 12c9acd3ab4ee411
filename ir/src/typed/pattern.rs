//! What a match tests its value against.

use super::{LocalId, Term};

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
