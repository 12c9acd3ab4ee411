//! A Rust expression, and whether it owns or borrows its value.

use xtc_ir::typed::Shape;

/// How an expression holds a value of type `T`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hold {
    /// It is a `T` that may be moved.
    Owned,
    /// It is a `T` that belongs to a variable.
    Place,
    /// It is a `&T`, a `&str` or a `&[_]`.
    Reference,
}

#[derive(Clone)]
pub(super) struct Operand {
    pub code: String,
    pub hold: Hold,
    /// Whether it needs parentheses to be an operand itself.
    is_loose: bool,
}

impl Operand {
    pub fn new(code: String, hold: Hold) -> Self {
        Self { code, hold, is_loose: false }
    }

    pub fn owned(code: String) -> Self {
        Self::new(code, Hold::Owned)
    }

    /// An owned value that is written with an operator or braces.
    pub fn loose(code: String) -> Self {
        Self { is_loose: true, ..Self::owned(code) }
    }

    pub fn held(self, hold: Hold) -> Self {
        Self { hold, ..self }
    }

    /// The code, fit to stand before `.` or beside an operator.
    pub fn tight(self) -> String {
        if self.is_loose { format!("({})", self.code) } else { self.code }
    }

    pub fn into_reference(self) -> String {
        if self.hold == Hold::Reference { self.code } else { format!("&{}", self.tight()) }
    }

    /// The value itself, where `shape` is not `Copy`.
    pub fn into_owned(self, shape: &Shape) -> Self {
        let method = match (self.hold, shape) {
            (Hold::Owned, _) => return self,
            (Hold::Reference, Shape::String | Shape::TypeName) => "to_owned",
            (Hold::Reference, Shape::List(_)) => "to_vec",
            _ => "clone",
        };
        Self::owned(format!("{}.{method}()", self.tight()))
    }
}
