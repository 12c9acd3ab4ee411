//! The statically typed layer of the IR: records, unions, lambdas and matches.
//!
//! A target with static types prints a [`Module`] as it is. For the others, [`erase`] turns it
//! into the statements and operations that all dialects share.

mod builtin;
mod erase;
mod pattern;
mod shape;
mod term;

pub use builtin::Builtin;
pub use erase::erase;
pub use pattern::{Arm, Pattern};
pub use shape::{Definition, DefinitionId, Form, Integer, Shape};
pub use term::{Term, TermKind};

use crate::{Label, Requirement, Span};

/// What a `Match` fails with when it runs out of arms.
pub const NO_ARM_FITS: &str = "no pattern fits the value";

/// Types, constants and functions, one of which renders the data.
#[derive(Clone, Debug, Default)]
pub struct Module {
    /// The named types, by [`DefinitionId`].
    pub definitions: Vec<Definition>,
    /// Every parameter and local variable, by [`LocalId`].
    pub locals: Vec<Local>,
    /// Each constant's name and value. A value reads no other constant.
    pub constants: Vec<(String, Term)>,
    /// The functions, each of which gives a list of lines.
    pub functions: Vec<Function>,
    /// The function whose parameters are the data's members.
    pub entry: usize,
    /// The constructs that only some targets can run.
    pub requirements: Vec<Requirement>,
    /// How many [`Label`]s are in use.
    pub labels: u32,
}

/// A local's place in [`Module::locals`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LocalId(pub usize);

/// A parameter or a local variable.
#[derive(Clone, Debug)]
pub struct Local {
    /// The name in the template.
    pub name: String,
    /// Its type.
    pub shape: Shape,
    /// Whether anything assigns it.
    pub mutable: bool,
}

/// A named function.
#[derive(Clone, Debug)]
pub struct Function {
    /// The name in the template.
    pub name: String,
    /// One local for each argument.
    pub parameters: Vec<LocalId>,
    /// Its result.
    pub body: Term,
    /// Where it is declared.
    pub span: Span,
}

impl Module {
    /// The local that `id` names.
    pub fn local(&self, id: LocalId) -> &Local {
        &self.locals[id.0]
    }

    /// The type that `id` names.
    pub fn definition(&self, id: DefinitionId) -> &Definition {
        &self.definitions[id.0]
    }

    /// A label that is not yet in use.
    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }

    /// The names and types of a record's fields, a union's or an enum's alternatives, or an
    /// optional's `None` and `Some`. Other types have none.
    pub fn members(&self, shape: &Shape) -> std::borrow::Cow<'_, [(String, Shape)]> {
        match shape {
            Shape::Named(id) => (&self.definition(*id).members[..]).into(),
            Shape::Optional(inner) => {
                vec![("None".to_owned(), Shape::Unit), ("Some".to_owned(), (**inner).clone())]
                    .into()
            }
            _ => Vec::new().into(),
        }
    }

    /// What kind of named type `shape` is, if it is one.
    pub fn form(&self, shape: &Shape) -> Option<&Form> {
        match shape {
            Shape::Named(id) => Some(&self.definition(*id).form),
            _ => None,
        }
    }

    /// Whether `shape`, or any type that a value of it holds, passes `test`.
    pub fn holds(&self, shape: &Shape, test: impl Fn(&Shape) -> bool) -> bool {
        let mut seen = vec![false; self.definitions.len()];
        let mut waiting = vec![shape];
        while let Some(shape) = waiting.pop() {
            if test(shape) {
                return true;
            }
            match shape {
                Shape::Named(id) if std::mem::replace(&mut seen[id.0], true) => {}
                Shape::Named(id) => {
                    waiting.extend(self.definition(*id).members.iter().map(|(_, member)| member))
                }
                _ => waiting.extend(shape.arguments()),
            }
        }
        false
    }
}
