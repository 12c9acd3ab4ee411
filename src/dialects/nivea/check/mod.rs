//! Type-checks Nivea, and builds the IR's typed layer as it goes.
//!
//! What a row means depends on the type that is expected of it. That type is passed down as a
//! hint, and whoever needs it to hold checks the result with [`Checker::require`].

mod apply;
mod binding;
mod constant;
mod control;
mod declaration;
mod definition;
mod group;
mod host;
mod lambda;
mod library;
mod literal;
mod name;
mod operator;
mod pattern;
mod shape;
mod statement;
mod text;

use std::collections::HashMap;

use xtc_ir::typed::{Local, LocalId, Module, Shape, Term, TermKind};
use xtc_ir::{FileId, Label, Span};

use super::ast::Section;
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::syntax::too_long;
use crate::limits;

pub(super) fn module(
    sections: &[Section],
    file: FileId,
    context: &mut Context<'_>,
) -> Option<Module> {
    let mut checker = Checker {
        fuel: context.text(file).len() * limits::CHECKS_PER_BYTE + 100_000,
        ..Checker::default()
    };
    checker.sections(sections, context.options.entry.as_deref(), Span::new(file, 0..0));
    let is_sound = checker.problems.is_empty();
    checker.problems.into_iter().for_each(|problem| context.report(problem));
    is_sound.then_some(checker.module)
}

/// Why a row has no term. There is nothing to say if it follows from an error already reported.
struct Failure(Option<Box<Problem>>);

type Checked<T = Term> = Result<T, Failure>;

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self(Some(Box::new(problem)))
    }
}

#[derive(Default)]
struct Checker {
    module: Module,
    /// The templates, constants and types, and where each is declared.
    globals: HashMap<String, (declaration::Global, Span)>,
    /// The place of each member in its definition, by the definition's place and the name.
    member_numbers: HashMap<(usize, String), usize>,
    /// The variables in sight, outermost scope first.
    scopes: Vec<HashMap<String, Variable>>,
    frame: Frame,
    /// Whether an undeclared type is raw JSON, for host code.
    is_embedded: bool,
    problems: Vec<Problem>,
    /// How deep the term being checked lies.
    depth: usize,
    /// How many more rows may be tried. A group of one item can be read in two ways, at each level.
    fuel: usize,
}

#[derive(Clone, Copy)]
struct Variable {
    /// None if its declaration has an error.
    local: Option<LocalId>,
    is_var: bool,
    span: Span,
}

/// The nearest `$$` or lambda.
#[derive(Clone, Default)]
struct Frame {
    exit: Exit,
    /// The enclosing loops, outermost first.
    loops: Vec<Label>,
    /// The spaces that go before each line that is emitted.
    margin: usize,
    /// How many locals there were when the nearest lambda began. It cannot assign those.
    outer_locals: usize,
}

/// What `Return` does.
#[derive(Clone, Default)]
enum Exit {
    /// Nothing: this is text or a `${}`, which can neither return nor yield.
    #[default]
    None,
    /// It emits its value, and leaves this label.
    Emitting(Label),
    /// It gives a lambda's result, whose type may not be known yet.
    Result(Option<Shape>),
}

impl Checker {
    /// The value of `outcome`, or none once its problem is recorded.
    fn recover<T>(&mut self, outcome: Checked<T>) -> Option<T> {
        outcome
            .map_err(|Failure(problem)| self.problems.extend(problem.map(|problem| *problem)))
            .ok()
    }

    /// Runs `check`, and if it finds any fault, forgets it and hands it back.
    fn attempt<T>(&mut self, check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let known = self.problems.len();
        let outcome = check(self);
        match self.problems.drain(known..).next() {
            Some(problem) => Err(problem.into()),
            None => outcome,
        }
    }

    /// Runs `check` on what lies `levels` further down in a term.
    fn deeper<T>(
        &mut self,
        levels: usize,
        span: Span,
        check: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        if self.depth + levels > limits::EXPRESSION_DEPTH {
            return Err(too_long(span).into());
        }
        let out_of_fuel = || {
            Problem::error(span, "this takes too long to type-check")
                .hint("name the types of nested groups")
        };
        self.fuel = self.fuel.checked_sub(1).ok_or_else(out_of_fuel)?;
        self.depth += levels;
        let outcome = check(self);
        self.depth -= levels;
        outcome
    }

    fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push(HashMap::new());
        let outcome = check(self);
        self.scopes.pop();
        outcome
    }

    /// Runs `check` in `frame`, and gives back the frame as it was left.
    fn framed<T>(&mut self, frame: Frame, check: impl FnOnce(&mut Self) -> T) -> (T, Frame) {
        let outer = std::mem::replace(&mut self.frame, frame);
        let outcome = check(self);
        (outcome, std::mem::replace(&mut self.frame, outer))
    }

    /// A local that the template cannot name.
    fn local(&mut self, name: &str, shape: Shape) -> LocalId {
        self.module.locals.push(Local { name: name.to_owned(), shape, mutable: false });
        LocalId(self.module.locals.len() - 1)
    }

    fn read(&self, local: LocalId, span: Span) -> Term {
        TermKind::Local(local).typed(self.module.local(local).shape.clone(), span)
    }

    fn declare(&mut self, name: &str, variable: Variable) {
        let earlier =
            self.scopes.last_mut().and_then(|scope| scope.insert(name.to_owned(), variable));
        if let Some(earlier) = earlier.filter(|earlier| earlier.span != variable.span) {
            let problem =
                Problem::error(variable.span, format!("`{name}` is declared twice in this scope"));
            self.problems.push(problem.also(earlier.span, "first declared here"));
        }
    }

    fn variable(&self, name: &str) -> Option<Variable> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name)).copied()
    }

    /// `term`, if it is an `expected`.
    fn require(&self, term: Term, expected: &Shape) -> Checked {
        match &term.shape {
            found if found == expected => Ok(term),
            Shape::Never => {
                let span = term.span;
                Ok(TermKind::Block(vec![term]).typed(expected.clone(), span))
            }
            found => {
                let problem = self.mismatch(&self.quoted(expected), &term);
                Err(match (expected, found) {
                    (Shape::String, found) if self.is_printable(found) => {
                        problem.hint("convert it with `.ToString()`")
                    }
                    (Shape::Optional(inner), found) if **inner == *found => {
                        problem.hint("wrap it in `Some(…)`")
                    }
                    _ if expected.is_number() && found.is_number() => problem.hint(format!(
                        "nothing converts by itself; write `Cast(…, {})`",
                        self.spelled(expected)
                    )),
                    _ => problem,
                }
                .into())
            }
        }
    }

    fn mismatch(&self, expected: &str, found: &Term) -> Problem {
        Problem::error(
            found.span,
            format!("expected {expected}, found {}", self.quoted(&found.shape)),
        )
        .label(format!("expected {expected}"))
    }
}
