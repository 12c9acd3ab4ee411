//! Declares the named types and aliases of a file.

use std::collections::{BTreeSet, HashMap};

use xtc_ir::typed::{Definition, DefinitionId, Form, Shape};

use super::declaration::{Global, header_name, plain_name};
use super::shape::type_path;
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Number, Section, Segment};
use crate::dialects::nivea::parse::number;
use crate::dialects::syntax::Name;

/// Adds every name in `path`, those of its arguments too.
fn mentioned<'p>(path: &'p [Segment], into: &mut Vec<&'p str>) {
    for segment in path {
        into.push(&segment.name);
        segment.arguments.iter().for_each(|argument| mentioned(argument, into));
    }
}

impl Checker {
    /// Names come first, then aliases, then members, since each may need those before.
    pub(super) fn types(&mut self, sections: &[Section]) {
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
}
