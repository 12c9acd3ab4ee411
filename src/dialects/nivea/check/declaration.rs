//! Declares the sections of a file, which may use each other in any order.

use xtc_ir::Span;
use xtc_ir::typed::{Function, Shape, Term};

use super::shape::built_in_names;
use super::{Checked, Checker, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Section, Segment, TextItem};
use crate::dialects::nivea::parse::{number, symbol};
use crate::dialects::syntax::Name;

/// What a name in the file's one name space stands for. A type is `None` until it is worked out,
/// and stays so if it has an error.
#[derive(Clone)]
pub(super) enum Global {
    Type(Option<Shape>),
    Constant(usize, Option<Shape>),
    Template(usize, Option<Shape>),
}

const SECTIONS: [&str; 11] = [
    "#Template",
    "#Record",
    "#TaggedUnion",
    "#Enum",
    "#Alias",
    "#Constant",
    "#Option",
    "#Namespace",
    "#Import",
    "#Assembly",
    "#Primitive",
];

/// The name that `word` declares, and the type after it if it has one.
pub(super) fn declared(word: &Name) -> Checked<(Segment, Option<Vec<Segment>>)> {
    let symbol = symbol(&word.text, word.span)?;
    match <[Segment; 1]>::try_from(symbol.path) {
        Ok([name]) if name.arguments.is_empty() && number(&word.text).is_none() => {
            Ok((name, symbol.annotation))
        }
        _ => {
            Err(Problem::error(word.span, format!("expected a plain name, found `{}`", word.text))
                .into())
        }
    }
}

pub(super) fn plain_name(word: &Name) -> Checked<Segment> {
    match declared(word)? {
        (name, None) => Ok(name),
        _ => Err(Problem::error(word.span, "this name takes no `:` and type").into()),
    }
}

pub(super) fn header_name<'h>(
    keyword: &Name,
    header: &'h [Name],
    most: usize,
) -> Checked<&'h Name> {
    match header.get(most) {
        Some(extra) => Err(Problem::error(extra.span, "expected the end of the line")
            .hint("put a description in quotes")
            .into()),
        None => Ok(header.first().ok_or_else(|| {
            Problem::error(keyword.span, format!("`{}` needs a name", keyword.text))
        })?),
    }
}

impl Checker {
    pub(super) fn sections(&mut self, sections: &[Section], entry: Option<&str>, start: Span) {
        let has_host_code = sections
            .iter()
            .any(|section| matches!(section, Section::Template { is_embedded: true, .. }));
        self.is_embedded = has_host_code;
        self.types(sections);
        for section in sections {
            let outcome = match section {
                Section::Template { name, parameters, is_embedded, .. } => {
                    self.is_embedded = *is_embedded;
                    self.signature(name, parameters)
                }
                Section::Data { keyword, header, children } if keyword.text == "#Constant" => {
                    self.is_embedded = has_host_code;
                    header_name(keyword, header, 1).and_then(|name| self.constant(name, children))
                }
                Section::Data { keyword, .. } if !SECTIONS.contains(&keyword.text.as_str()) => {
                    let problem = Problem::error(
                        keyword.span,
                        format!("expected a section, found `{}`", keyword.text),
                    );
                    Err(problem
                        .suggest(&keyword.text, SECTIONS)
                        .hint("a template's text is indented by 4 spaces under `#Template Name`")
                        .into())
                }
                _ => Ok(()),
            };
            self.recover(outcome);
        }
        for section in sections {
            if let Section::Template { name, parameters, is_embedded, body } = section {
                self.is_embedded = *is_embedded;
                self.template(name, parameters, body);
            }
        }
        let entry = self.entry(entry, start);
        self.module.entry = self.recover(entry).unwrap_or_default();
    }

    pub(super) fn declare_global(
        &mut self,
        Segment { name, span, .. }: &Segment,
        global: Global,
    ) -> Checked<()> {
        if let Some((_, first)) = self.globals.get(name) {
            return Err(Problem::error(*span, format!("`{name}` is declared twice"))
                .also(*first, "first declared here")
                .into());
        }
        if matches!(global, Global::Type(_)) && built_in_names().any(|known| known == name) {
            return Err(Problem::error(*span, format!("`{name}` is a built-in type")).into());
        }
        self.globals.insert(name.clone(), (global, *span));
        Ok(())
    }

    /// The name and type of `name:Type`.
    pub(super) fn typed_name(&self, word: &Name) -> Checked<(Segment, Checked<Shape>)> {
        let (name, annotation) = declared(word)?;
        let untyped = || {
            Problem::error(word.span, format!("`{}` needs a type", name.name))
                .hint(format!("write it like `{}:String`", word.text))
        };
        let shape = annotation.ok_or_else(|| untyped().into()).and_then(|path| self.shape(&path));
        Ok((name, shape))
    }

    fn signature(&mut self, name: &Name, parameters: &[Name]) -> Checked<()> {
        let name = plain_name(name)?;
        let shapes = parameters.iter().map(|parameter| {
            let shape = self.typed_name(parameter).and_then(|(_, shape)| shape);
            self.recover(shape)
        });
        let shapes: Vec<_> = shapes.chain([Some(Shape::lines())]).collect();
        let shape = shapes.into_iter().collect::<Option<_>>().map(Shape::Function);
        self.declare_global(&name, Global::Template(self.module.functions.len(), shape))?;
        let body = Term::unit(name.span);
        self.module.functions.push(Function {
            name: name.name,
            parameters: Vec::new(),
            body,
            span: name.span,
        });
        Ok(())
    }

    fn template(&mut self, name: &Name, parameters: &[Name], text: &[TextItem]) -> Option<()> {
        let name = plain_name(name).ok()?;
        let (Global::Template(index, _), _) =
            *self.globals.get(&name.name).filter(|(_, span)| *span == name.span)?
        else {
            return None;
        };
        self.scoped(|checker| {
            let locals = parameters.iter().filter_map(|parameter| {
                let (name, shape) = checker.typed_name(parameter).ok()?;
                let local = checker.bind_name(&name, shape.ok(), false);
                checker.recover(local)
            });
            checker.module.functions[index].parameters = locals.collect();
            checker.module.functions[index].body = checker.lines(text, name.span);
        });
        Some(())
    }

    fn entry(&self, chosen: Option<&str>, start: Span) -> Checked<usize> {
        let templates = &self.module.functions;
        let names = || templates.iter().map(|template| template.name.as_str());
        let index = match (names().position(|name| name == chosen.unwrap_or("Main")), chosen) {
            (Some(index), _) => index,
            (None, None) if templates.len() == 1 => 0,
            _ if !self.problems.is_empty() => return Err(Failure(None)),
            (None, Some(chosen)) => {
                return Err(Problem::error(
                    start,
                    format!("there is no template `{chosen}` to start from"),
                )
                .suggest(chosen, names())
                .into());
            }
            (None, None) => {
                return Err(Problem::error(start, "there is no template `Main` to start from")
                    .hint("add one, or choose another with `--entry`")
                    .into());
            }
        };
        let is_function = |shape: &Shape| matches!(shape, Shape::Function(_));
        let mut parameters =
            templates[index].parameters.iter().map(|parameter| self.module.local(*parameter));
        match parameters.find(|parameter| self.module.holds(&parameter.shape, is_function)) {
            Some(parameter) => {
                let message = format!(
                    "the data cannot supply `{}`, since JSON has no functions",
                    parameter.name
                );
                Err(Problem::error(templates[index].span, message).into())
            }
            None => Ok(index),
        }
    }
}
