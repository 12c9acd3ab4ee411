//! The file's types, constants and templates, which may use each other in any order.

use std::collections::{BTreeSet, HashMap};

use xtc_ir::Span;
use xtc_ir::typed::{Definition, DefinitionId, Form, Function, Shape, Term};

use super::shape::{built_in_names, type_path};
use super::{Checked, Checker, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Number, Section, Segment, TextItem};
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

fn plain_name(word: &Name) -> Checked<Segment> {
    match declared(word)? {
        (name, None) => Ok(name),
        _ => Err(Problem::error(word.span, "this name takes no `:` and type").into()),
    }
}

fn header_name<'h>(keyword: &Name, header: &'h [Name], most: usize) -> Checked<&'h Name> {
    match header.get(most) {
        Some(extra) => Err(Problem::error(extra.span, "expected the end of the line")
            .hint("put a description in quotes")
            .into()),
        None => Ok(header.first().ok_or_else(|| {
            Problem::error(keyword.span, format!("`{}` needs a name", keyword.text))
        })?),
    }
}

/// Adds every name in `path`, those of its arguments too.
fn mentioned<'p>(path: &'p [Segment], into: &mut Vec<&'p str>) {
    for segment in path {
        into.push(&segment.name);
        segment.arguments.iter().for_each(|argument| mentioned(argument, into));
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

    /// Names come first, then aliases, then members, since each may need those before.
    fn types(&mut self, sections: &[Section]) {
        let (mut aliases, mut definitions) = (Vec::new(), Vec::new());
        for section in sections {
            let Section::Declaration { keyword, header, rows } = section else { continue };
            let outcome = header_name(keyword, header, 2).and_then(plain_name).and_then(|name| {
                let form = match keyword.text.as_str() {
                    "#Record" => Form::Record,
                    "#TaggedUnion" => Form::Union,
                    "#Enum" => Form::Enum(Vec::new()),
                    _ => {
                        self.declare_global(&name, Global::Type(None))?;
                        let [[target]] = &rows.iter().map(Vec::as_slice).collect::<Vec<_>>()[..]
                        else {
                            return Err(Problem::error(
                                name.span,
                                "an alias has one type on the line below it",
                            )
                            .into());
                        };
                        aliases.push((name, type_path(target)?));
                        return Ok(());
                    }
                };
                let id = DefinitionId(self.module.definitions.len());
                self.declare_global(&name, Global::Type(Some(Shape::Named(id))))?;
                let descriptions =
                    vec![header.get(1).map(|text| text.text.clone()).unwrap_or_default()];
                self.module.definitions.push(Definition {
                    name: name.name,
                    form,
                    members: Vec::new(),
                    descriptions,
                });
                definitions.push((id, name.span, rows));
                Ok(())
            });
            self.recover(outcome);
        }
        self.aliases(&aliases);
        for (id, span, rows) in definitions {
            if rows.is_empty() && self.module.definition(id).form != Form::Record {
                self.problems.push(Problem::error(
                    span,
                    "this type needs at least one member, or it has no values",
                ));
            }
            for row in rows {
                let outcome = self.add_member(id, row);
                self.recover(outcome);
            }
        }
    }

    /// Settles each alias once those that it mentions are settled.
    fn aliases(&mut self, aliases: &[(Segment, Vec<Segment>)]) {
        let mut users: HashMap<_, _> =
            aliases.iter().map(|(alias, _)| (alias.name.as_str(), Vec::new())).collect();
        let mut awaited = vec![0; aliases.len()];
        for (index, (_, target)) in aliases.iter().enumerate() {
            let mut names = Vec::new();
            mentioned(target, &mut names);
            for name in names {
                if let Some(users) = users.get_mut(name) {
                    users.push(index);
                    awaited[index] += 1;
                }
            }
        }
        let mut ready: BTreeSet<_> = (0..aliases.len()).filter(|at| awaited[*at] == 0).collect();
        while let Some(index) = ready.pop_first() {
            let (name, target) = &aliases[index];
            let shape = self.shape(target);
            let shape = self.recover(shape);
            self.globals.insert(name.name.clone(), (Global::Type(shape), name.span));
            for user in users.remove(name.name.as_str()).unwrap_or_default() {
                awaited[user] -= 1;
                ready.extend((awaited[user] == 0).then_some(user));
            }
        }
        if let Some(((name, _), _)) = aliases.iter().zip(awaited).find(|(_, count)| *count > 0) {
            let problem = Problem::error(
                name.span,
                format!("the alias `{}` never comes to a type", name.name),
            );
            self.problems.push(problem.hint("aliases cannot be recursive; records and unions can"));
        }
    }

    fn add_member(&mut self, id: DefinitionId, row: &[Name]) -> Checked<()> {
        let [word, rest @ ..] = row else { return Ok(()) };
        if word.text.starts_with('\'') {
            return Err(Problem::error(word.span, "generic parameters are not supported").into());
        }
        header_name(word, row, 3)?;
        let name = plain_name(word)?.name;
        if self.member_of(&Shape::Named(id), &name).is_some() {
            return Err(Problem::error(
                word.span,
                format!("`{name}` is declared twice in this type"),
            )
            .into());
        }
        let shape = match (&mut self.module.definitions[id.0].form, rest.first()) {
            (Form::Enum(values), written) => {
                let value = match written.map(|value| number(&value.text)) {
                    None => values.last().map_or(Some(0), |last| last.checked_add(1)),
                    Some(Some(Number::Integer(value))) => {
                        value.and_then(|value| value.try_into().ok())
                    }
                    Some(_) => None,
                };
                let not_a_value = || {
                    Problem::error(
                        written.unwrap_or(word).span,
                        "a literal's value is an integer of at most 64 bits",
                    )
                };
                values.push(value.ok_or_else(not_a_value)?);
                Shape::Unit
            }
            (_, Some(written)) => self.shape(&type_path(written)?)?,
            (_, None) => {
                return Err(
                    Problem::error(word.span, format!("expected a type after `{name}`")).into()
                );
            }
        };
        let definition = &mut self.module.definitions[id.0];
        self.member_numbers.insert((id.0, name.clone()), definition.members.len());
        definition.members.push((name, shape));
        definition.descriptions.push(rest.get(1).map(|text| text.text.clone()).unwrap_or_default());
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
