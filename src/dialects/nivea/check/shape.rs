//! Types: as they are written, and as messages spell them.

use std::sync::Arc;

use xtc_ir::Span;
use xtc_ir::typed::{Form, Integer, Shape};

use super::declaration::Global;
use super::{Checked, Checker, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::Segment;
use crate::dialects::nivea::parse::symbol;
use crate::dialects::syntax::Name;
use crate::limits;

const fn integer(signed: bool, bits: u32) -> Shape {
    Shape::Integer(Integer { signed, bits })
}

/// Of two names for one type, messages use the first.
static PRIMITIVES: [(&str, Shape); 17] = [
    ("Unit", Shape::Unit),
    ("Boolean", Shape::Bool),
    ("String", Shape::String),
    ("Type", Shape::TypeName),
    ("Int", Shape::INT),
    ("Real", Shape::Real64),
    ("Int8", integer(true, 8)),
    ("Int16", integer(true, 16)),
    ("Int32", Shape::INT),
    ("Int64", integer(true, 64)),
    ("UInt8", integer(false, 8)),
    ("Byte", integer(false, 8)),
    ("UInt16", integer(false, 16)),
    ("UInt32", integer(false, 32)),
    ("UInt64", integer(false, 64)),
    ("Float32", Shape::Real32),
    ("Float64", Shape::Real64),
];

const GENERICS: [&str; 6] = ["Optional", "List", "Set", "Map", "Tuple", "Func"];

pub(super) fn built_in_names<'n>() -> impl Iterator<Item = &'n str> {
    PRIMITIVES.iter().map(|(name, _)| *name).chain(GENERICS)
}

/// `path` as it was written, with `, ` between arguments.
pub(super) fn written(path: &[Segment]) -> String {
    let segments = path.iter().map(|segment| match &segment.arguments[..] {
        [] => segment.name.clone(),
        arguments => format!(
            "{}<{}>",
            segment.name,
            arguments.iter().map(|path| written(path)).collect::<Vec<_>>().join(", ")
        ),
    });
    segments.collect::<Vec<_>>().join(".")
}

/// `shape`, unless doubling it again and again has made it too large to work with.
pub(super) fn bounded(shape: Shape, span: Span) -> Checked<Shape> {
    let mut waiting = vec![&shape];
    for _ in 0..limits::TYPE_SIZE {
        match waiting.pop() {
            Some(part) => waiting.extend(part.arguments()),
            None => return Ok(shape),
        }
    }
    Err(Problem::error(span, format!("this type has more than {} parts", limits::TYPE_SIZE)).into())
}

/// The path that `word` is, where only a type can stand.
pub(super) fn type_path(word: &Name) -> Checked<Vec<Segment>> {
    let symbol = symbol(&word.text, word.span)?;
    match symbol.annotation {
        None => Ok(symbol.path),
        Some(_) => Err(Problem::error(word.span, "expected a type, found a name with `:`").into()),
    }
}

impl Checker {
    pub(super) fn is_type(&self, name: &str) -> bool {
        matches!(self.globals.get(name), Some((Global::Type(_), _)))
            || built_in_names().any(|known| known == name)
    }

    pub(super) fn shape(&self, path: &[Segment]) -> Checked<Shape> {
        let (Some(first), Some(last)) = (path.first(), path.last()) else {
            return Err(Failure(None));
        };
        let (name, span) = (first.name.as_str(), first.span.to(last.span));
        if path.len() > 1 || !self.is_type(name) {
            if self.is_embedded {
                return Ok(Shape::Json);
            }
            let declared =
                self.globals.keys().map(String::as_str).filter(|name| self.is_type(name));
            let problem = Problem::error(span, format!("there is no type `{}`", written(path)));
            return Err(problem.suggest(name, declared.chain(built_in_names())).into());
        }
        let arguments: Vec<_> =
            first.arguments.iter().map(|argument| self.shape(argument)).collect::<Checked<_>>()?;
        let shape = match (name, &arguments[..]) {
            ("Optional", [inner]) => Shape::Optional(Arc::new(inner.clone())),
            ("List", [item]) => Shape::list(item.clone()),
            ("Set", [item]) => Shape::Set(Arc::new(self.comparable(item, span)?)),
            ("Map", [key, value]) => {
                Shape::Map(Arc::new([self.comparable(key, span)?, value.clone()]))
            }
            ("Tuple", [_, ..]) => Shape::Tuple(arguments.into()),
            ("Func", [_, ..]) => Shape::Function(arguments.into()),
            _ if GENERICS.contains(&name) => {
                let example = match name {
                    "Map" => "<String, Int>",
                    "Tuple" | "Func" => "<Int, String>",
                    _ => "<Int>",
                };
                let problem = Problem::error(
                    span,
                    format!("`{name}` has the wrong number of type arguments"),
                );
                return Err(problem.hint(format!("write it like `{name}{example}`")).into());
            }
            (_, [_, ..]) => {
                return Err(
                    Problem::error(span, format!("`{name}` takes no type arguments")).into()
                );
            }
            _ => match self.globals.get(name) {
                Some((Global::Type(shape), _)) => shape.clone().ok_or(Failure(None))?,
                _ => PRIMITIVES
                    .iter()
                    .find(|(known, _)| *known == name)
                    .ok_or(Failure(None))?
                    .1
                    .clone(),
            },
        };
        bounded(shape, span)
    }

    /// `shape`, if its values can be compared.
    pub(super) fn comparable(&self, shape: &Shape, span: Span) -> Checked<Shape> {
        if self.module.holds(shape, |part| matches!(part, Shape::Function(_))) {
            return Err(Problem::error(
                span,
                format!("values of {} cannot be compared", self.quoted(shape)),
            )
            .hint("a `Func` has no equality")
            .into());
        }
        Ok(shape.clone())
    }

    pub(super) fn is_enum(&self, shape: &Shape) -> bool {
        matches!(self.module.form(shape), Some(Form::Enum(_)))
    }

    pub(super) fn is_record(&self, shape: &Shape) -> bool {
        self.module.form(shape) == Some(&Form::Record)
    }

    pub(super) fn is_printable(&self, shape: &Shape) -> bool {
        shape.is_number()
            || self.is_enum(shape)
            || matches!(shape, Shape::String | Shape::Bool | Shape::TypeName | Shape::Never)
    }

    /// The number of the field, alternative or literal called `name`, and its type.
    pub(super) fn member_of(&self, shape: &Shape, name: &str) -> Option<(usize, Shape)> {
        let members = self.module.members(shape);
        let index = match shape {
            Shape::Named(id) => *self.member_numbers.get(&(id.0, name.to_owned()))?,
            _ => members.iter().position(|(member, _)| member == name)?,
        };
        Some((index, members[index].1.clone()))
    }

    pub(super) fn no_member(&self, shape: &Shape, noun: &str, name: &str, span: Span) -> Problem {
        let members = self.module.members(shape);
        Problem::error(span, format!("{} has no {noun} `{name}`", self.quoted(shape)))
            .suggest(name, members.iter().map(|(member, _)| member.as_str()))
    }

    pub(super) fn quoted(&self, shape: &Shape) -> String {
        match shape {
            Shape::Never => "something that gives no value".to_owned(),
            Shape::Json => "raw JSON".to_owned(),
            _ => format!("`{}`", self.spelled(shape)),
        }
    }

    pub(super) fn spelled(&self, shape: &Shape) -> String {
        let generic = match shape {
            Shape::Named(id) => return self.module.definition(*id).name.clone(),
            Shape::Optional(_) => "Optional",
            Shape::List(_) => "List",
            Shape::Set(_) => "Set",
            Shape::Map(_) => "Map",
            Shape::Tuple(_) => "Tuple",
            Shape::Function(_) => "Func",
            _ => {
                return PRIMITIVES
                    .iter()
                    .find(|(_, primitive)| primitive == shape)
                    .map_or("_", |(name, _)| name)
                    .to_owned();
            }
        };
        let arguments: Vec<_> =
            shape.arguments().iter().map(|argument| self.spelled(argument)).collect();
        format!("{generic}<{}>", arguments.join(", "))
    }
}
