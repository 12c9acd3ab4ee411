//! Declarations and assignments.

use xtc_ir::Span;
use xtc_ir::typed::{LocalId, Pattern, Shape, TermKind};

use super::apply::unwrapped;
use super::declaration::declared;
use super::group::tuple_of;
use super::name::RESERVED;
use super::statement::{block, operand};
use super::{Checked, Checker, Failure, Variable};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, Segment, span_of};
use crate::dialects::syntax::Name;

/// What stands left of `=`, `In` or `=>`.
pub(super) enum Binder {
    /// A name or `_`, and the type that it must have.
    One(Segment, Option<Shape>),
    /// A group, which unpacks a tuple.
    Many(Vec<Binder>, Span),
}

fn is_ignored(name: &Segment) -> bool {
    name.name == "_" && !name.is_escaped
}

impl Binder {
    /// The type that the annotations give, if they give all of it.
    pub fn shape(&self) -> Option<Shape> {
        match self {
            Self::One(_, shape) => shape.clone(),
            Self::Many(parts, _) => {
                parts.iter().map(Self::shape).collect::<Option<_>>().map(Shape::Tuple)
            }
        }
    }

    fn names(&self) -> Vec<&Segment> {
        match self {
            Self::One(name, _) => {
                if is_ignored(name) {
                    Vec::new()
                } else {
                    vec![name]
                }
            }
            Self::Many(parts, _) => parts.iter().flat_map(Self::names).collect(),
        }
    }
}

impl Checker {
    pub(super) fn binder(&mut self, row: &[Node]) -> Checked<Binder> {
        let malformed = || {
            Problem::error(span_of(row), "expected a name, `name:Type`, `_`, or a group of these")
        };
        let [node] = unwrapped(row) else {
            return Err(malformed().into());
        };
        if let Some(rows) = node.group().filter(|rows| !rows.is_empty()) {
            return Ok(Binder::Many(
                rows.iter().map(|row| self.binder(row)).collect::<Checked<_>>()?,
                node.span,
            ));
        }
        let (name, annotation) = declared(&Name {
            text: node.word().ok_or_else(malformed)?.to_owned(),
            span: node.span,
        })?;
        Ok(Binder::One(name, annotation.map(|path| self.shape(&path)).transpose()?))
    }

    /// Declares `name`. With no `shape`, an error has been reported, and its uses are not blamed.
    pub(super) fn bind_name(
        &mut self,
        name: &Segment,
        shape: Option<Shape>,
        is_var: bool,
    ) -> Checked<LocalId> {
        let local = shape.map(|shape| self.local(&name.name, shape));
        if is_ignored(name) {
            return local.ok_or(Failure(None));
        }
        if !name.is_escaped && RESERVED.contains(&name.name.as_str()) {
            let problem = Problem::error(name.span, format!("`{}` is a reserved word", name.name));
            return Err(problem
                .hint(format!("as a name it is written `{{{}}}`", name.name))
                .into());
        }
        self.declare(&name.name, Variable { local, is_var, span: name.span });
        local.ok_or(Failure(None))
    }

    /// Declares the names of `binder`, for a value of `shape`.
    pub(super) fn bind(
        &mut self,
        binder: &Binder,
        shape: &Shape,
        is_var: bool,
    ) -> Checked<Pattern> {
        self.unpack(binder, shape, &mut |checker, name, shape| {
            checker.bind_name(name, Some(shape.clone()), is_var)
        })
    }

    fn unpack(
        &mut self,
        binder: &Binder,
        shape: &Shape,
        bind: &mut dyn FnMut(&mut Self, &Segment, &Shape) -> Checked<LocalId>,
    ) -> Checked<Pattern> {
        match (binder, shape) {
            (Binder::One(name, Some(wanted)), _) if wanted != shape => Err(Problem::error(
                name.span,
                format!("expected {}, found {}", self.quoted(wanted), self.quoted(shape)),
            )
            .into()),
            (Binder::One(name, _), _) if is_ignored(name) => Ok(Pattern::Any),
            (Binder::One(name, _), Shape::Never) => {
                Err(Problem::error(name.span, format!("`{}` never gets a value", name.name)).into())
            }
            (Binder::One(name, _), _) => bind(self, name, shape).map(Pattern::Bind),
            (Binder::Many(binders, _), Shape::Tuple(parts)) if binders.len() == parts.len() => {
                let parts =
                    binders.iter().zip(&parts[..]).enumerate().map(|(index, (binder, part))| {
                        Ok((index, self.unpack(binder, part, bind)?))
                    });
                Ok(Pattern::Parts(parts.collect::<Checked<_>>()?))
            }
            (Binder::Many(binders, span), _) => Err(Problem::error(
                *span,
                format!(
                    "expected a tuple of {} items, found {}",
                    binders.len(),
                    self.quoted(shape)
                ),
            )
            .into()),
        }
    }

    /// The value for `binder`, each of whose annotations is expected of its own part.
    pub(super) fn value_for(&mut self, binder: &Binder, row: &[Node]) -> Checked {
        if let Some(shape) = binder.shape() {
            return self.expect(row, &shape);
        }
        if let (Binder::Many(binders, _), [node]) = (binder, unwrapped(row))
            && let Some(rows) = node.group().filter(|rows| rows.len() == binders.len())
        {
            let terms = binders.iter().zip(rows).map(|(binder, row)| self.value_for(binder, row));
            return tuple_of(terms.collect::<Checked<_>>()?, node.span);
        }
        self.row(row, None)
    }

    pub(super) fn declaration(&mut self, row: &[Node]) -> Checked {
        let (target, value) = match &row[1..] {
            [target, equals, value @ ..] if equals.operator() == Some("=") => {
                (std::slice::from_ref(target), operand(equals, value, "a value")?)
            }
            rest => match rest.first().and_then(Node::group).filter(|_| rest.len() == 1) {
                Some([target, value]) => (&target[..], &value[..]),
                _ => {
                    return Err(Problem::error(span_of(row), "expected a name, `=` and a value")
                        .hint("`=` needs a space on each side")
                        .into());
                }
            },
        };
        let is_var = row[0].word() == Some("Var");
        let binder = self.binder(target)?;
        let known = self.problems.len();
        let outcome = self.value_for(&binder, value).and_then(|value| {
            // An error in a branch leaves no type, and has been reported.
            if self.problems.len() > known && value.shape == Shape::Never {
                return Err(Failure(None));
            }
            let pattern = self.bind(&binder, &value.shape, is_var)?;
            Ok(TermKind::Let(pattern, Box::new(value)).typed(Shape::Unit, span_of(row)))
        });
        if outcome.is_err() {
            binder.names().into_iter().for_each(|name| drop(self.bind_name(name, None, is_var)));
        }
        outcome
    }

    /// The local that `name` stands for, if it may be assigned here.
    fn assignable(&mut self, name: &Segment) -> Checked<LocalId> {
        let Segment { name, span, .. } = name;
        let Some(variable) = self.variable(name) else {
            let known = self.scopes.iter().flat_map(|scope| scope.keys()).map(String::as_str);
            return Err(Problem::error(*span, format!("there is no variable `{name}`"))
                .suggest(name, known)
                .into());
        };
        let local = variable.local.ok_or(Failure(None))?;
        if !variable.is_var {
            return Err(Problem::error(*span, format!("`{name}` cannot be assigned"))
                .also(variable.span, "only a `Var` can, and this is none")
                .into());
        }
        if local.0 < self.frame.outer_locals {
            return Err(Problem::error(
                *span,
                format!("a lambda cannot assign the outer `{name}`"),
            )
            .hint("it holds a copy of the value")
            .into());
        }
        self.module.locals[local.0].mutable = true;
        Ok(local)
    }

    /// Gives each name of `binder` its variable's type, as if it were annotated.
    fn annotate(&mut self, binder: &mut Binder) -> Checked<()> {
        match binder {
            Binder::One(name, _) if is_ignored(name) => {}
            Binder::One(name, Some(_)) => {
                return Err(Problem::error(name.span, "an assignment takes no type")
                    .hint("declare with `Let` or `Var`")
                    .into());
            }
            Binder::One(name, shape) => {
                let local = self.assignable(name)?;
                *shape = Some(self.module.local(local).shape.clone());
            }
            Binder::Many(parts, _) => parts.iter_mut().try_for_each(|part| self.annotate(part))?,
        }
        Ok(())
    }

    pub(super) fn assignment(
        &mut self,
        target: &Node,
        operator: &Node,
        value: &[Node],
        span: Span,
    ) -> Checked {
        let value = operand(operator, value, "a value")?;
        let not_a_place = || {
            Problem::error(target.span, "only a variable can be assigned")
                .hint("values never change; make a new one")
        };
        if target.group().is_none()
            && target.word().is_none_or(|word| word.contains('.') && !word.contains('{'))
        {
            return Err(not_a_place().into());
        }
        let mut binder = self.binder(std::slice::from_ref(target))?;
        self.annotate(&mut binder)?;
        let assign =
            |local, value| TermKind::Assign(local, Box::new(value)).typed(Shape::Unit, span);
        let mut value = self.value_for(&binder, value)?;
        let symbol = operator.operator().unwrap_or_default().trim_end_matches('=');
        match &binder {
            Binder::One(name, _) if !is_ignored(name) => {
                let local = self.assignable(name)?;
                if !symbol.is_empty() {
                    value =
                        self.binary(symbol, operator.span, self.read(local, name.span), value)?;
                }
                Ok(assign(local, value))
            }
            _ if !symbol.is_empty() => Err(not_a_place().into()),
            // The whole right side is evaluated before any variable changes.
            _ => {
                let mut assignments = Vec::new();
                let pattern = self.unpack(&binder, &value.shape, &mut |checker, name, shape| {
                    let copy = checker.local(&format!("new_{}", name.name), shape.clone());
                    assignments
                        .push(assign(checker.assignable(name)?, checker.read(copy, name.span)));
                    Ok(copy)
                })?;
                let declaration = TermKind::Let(pattern, Box::new(value)).typed(Shape::Unit, span);
                Ok(block([declaration].into_iter().chain(assignments).collect(), span))
            }
        }
    }
}
