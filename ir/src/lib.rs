//! The intermediate representation of xtc, and the passes over it.
//!
//! It knows no dialect and no target. Each [`Operation`] names its exact meaning, so a back end
//! never asks where a program came from.
//!
//! This crate is an internal part of `xtc`: its items may change in any release.

mod expression;
mod library;
mod operation;
pub mod outline;
pub mod passes;
mod program;
mod span;
mod statement;
pub mod typed;
mod types;
mod visit;

pub use expression::{Callee, Expression, ExpressionKind, HostName, Literal, Logical, Truth};
pub use library::{LibraryFunction, Parameter};
pub use operation::Operation;
pub use program::{
    Function, FunctionId, FunctionKind, Language, Program, Requirement, Variable, VariableId,
};
pub use span::{FileId, Span};
pub use statement::{
    Block, Branch, Comment, EnginePart, Label, Loop, Output, Statement, StatementKind,
};
pub use types::Type;
pub use visit::{visit_expressions, visit_statements};
