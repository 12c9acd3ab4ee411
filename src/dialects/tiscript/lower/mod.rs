//! Turns TIScript's syntax tree into JavaScript's.

mod call;
mod class;
mod class_finishing;
mod comparison;
mod definition;
mod event;
mod expression;
mod function;
mod library;
mod literal;
mod loops;
mod markup;
mod module;
mod names;
mod operator;
mod property;
mod statement;
mod values;

use std::collections::{BTreeSet, HashSet};

use xtc_backends::js::syntax::{self as js, Expression as Js};
use xtc_backends::js::{Printed, script};
use xtc_ir::{FileId, Span};

use super::analysis::{Analysis, BindingId};
use super::ast::Statement;
use crate::context::Context;
use crate::diagnostic::Problem;

/// The ES module that does what `body` does.
pub(super) fn module(
    file: FileId,
    body: &[Statement],
    analysis: &Analysis<'_>,
    context: &mut Context<'_>,
) -> Printed {
    let mut lowerer = Lowerer {
        analysis,
        context,
        names: names::Names::new(analysis),
        helpers: BTreeSet::new(),
        frame: function::Frame::default(),
        outer_frames: Vec::new(),
        open_classes: Vec::new(),
        open_namespace: None,
        with_objects: Vec::new(),
        mentioned: HashSet::new(),
        exported: HashSet::new(),
    };
    let statements = lowerer.top_level(body);
    let source_name = &lowerer.context.sources.get(file).portable_name;
    script::module(source_name, statements, lowerer.helpers.iter().map(String::as_str))
}

struct Lowerer<'l, 'c> {
    analysis: &'l Analysis<'l>,
    context: &'l mut Context<'c>,
    names: names::Names,
    helpers: BTreeSet<String>,
    /// The function being lowered, or the top level, and those around it.
    frame: function::Frame,
    outer_frames: Vec<function::Frame>,
    /// The classes whose bodies are being lowered.
    open_classes: Vec<BindingId>,
    /// The innermost namespace whose body is being lowered.
    open_namespace: Option<BindingId>,
    /// The variable that holds the object of each enclosing `with`.
    with_objects: Vec<String>,
    /// The bindings that the output has used so far. A parameter counts only in its body.
    mentioned: HashSet<BindingId>,
    exported: HashSet<String>,
}

/// What becomes of an expression's result.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Usage {
    Discarded,
    /// Of several values, the last is taken.
    Single,
    /// All its values are passed on.
    Multiple,
}

impl Lowerer<'_, '_> {
    /// The helper called `name`, which the module will then hold.
    fn helper_name(&mut self, name: &str) -> Js {
        self.helpers.insert(name.to_owned());
        Js::name(name)
    }

    fn helper(&mut self, name: &str, arguments: impl IntoIterator<Item = Js>) -> Js {
        self.helper_name(name).call(arguments.into_iter().collect())
    }

    /// Reports an error, and gives something to carry on with.
    fn refuse(&mut self, span: Span, message: impl Into<String>) -> Js {
        self.context.report(Problem::error(span, message));
        undefined()
    }

    fn warn(&mut self, span: Span, message: impl Into<String>, hint: &str) {
        self.context.report(Problem::warning(span, message).hint(hint));
    }
}

fn undefined() -> Js {
    Js::name("undefined")
}

fn assignment(place: Js, value: Js) -> js::Statement {
    js::Statement::Expression(place.binary("=", value))
}
