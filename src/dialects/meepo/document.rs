//! A template once its rules have been applied: text, values and nested blocks.

use std::rc::Rc;

use xtc_ir::{Requirement, Span};

use super::ast::Argument;
use super::function::Function;
use crate::dialects::syntax::Name;

pub(super) struct Document {
    pub nodes: Vec<Node>,
    pub requirements: Vec<Requirement>,
    /// Whether a key that no variable has is looked for in the environment.
    pub sees_environment: bool,
}

pub(super) enum Node {
    /// Text that is printed as it is on every target.
    Literal(String, Span),
    /// Text that a template engine reads as its own syntax.
    Live(String, Span),
    /// A value, and what to write between the items of a list.
    Print(Rc<Value>, String),
    /// A value that is computed and dropped.
    Evaluate(Rc<Value>),
    Put(Name, Value),
    When(Alternatives),
    Each(Box<Each>),
}

/// WHEN, WHEN… ELSE.
#[derive(Default)]
pub(super) struct Alternatives {
    pub cases: Vec<Case>,
    pub otherwise: Vec<Node>,
}

pub(super) struct Case {
    pub condition: Value,
    pub holds_if: bool,
    pub body: Vec<Node>,
}

pub(super) struct Each {
    pub group: Name,
    pub collection: Value,
    pub step: i32,
    pub body: Vec<Node>,
    /// What runs if nothing is visited.
    pub instead: Alternatives,
}

impl Each {
    /// The variable that tells one thing about the loop, such as `item._count`.
    pub fn state_variable(&self, state: &str) -> String {
        format!("{}._{state}", self.group.text)
    }
}

/// A body whose engine, functions and files are known to exist.
pub(super) struct Value {
    pub source: Source,
    /// Whether a failure gives null.
    pub is_muted: bool,
    /// The bytes that each use of it adds to the template.
    pub size: usize,
    pub span: Span,
}

pub(super) enum Source {
    Text(String),
    /// A key or null, passed through functions.
    Map(Option<String>, Vec<Step>),
    Script(String),
    Shell(String),
    Program(Vec<String>),
    Host {
        engine: String,
        body: String,
    },
}

pub(super) struct Step {
    pub function: Function,
    pub arguments: Vec<Argument>,
}
