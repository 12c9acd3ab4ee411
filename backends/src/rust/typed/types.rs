//! Types: their names, and how they are written and passed.

use std::collections::HashSet;

use heck::ToUpperCamelCase;
use xtc_ir::typed::{DefinitionId, Form, Module, Shape};

use super::{Generator, lexical, tuple};

/// The types and values that generated code names.
const TAKEN_TYPES: &[&str] = &[
    "Box",
    "Clone",
    "Copy",
    "Debug",
    "Eq",
    "Err",
    "Error",
    "Fn",
    "FromData",
    "Host",
    "LazyLock",
    "Map",
    "None",
    "Ok",
    "Option",
    "PartialEq",
    "Rc",
    "Result",
    "Self",
    "Set",
    "Some",
    "String",
    "Vec",
];

/// Each named type's name in Rust, and those of its members.
pub(super) struct TypeNames(Vec<(String, Vec<String>)>);

/// A name for each of `wanted`, with a number after any that is taken.
fn distinct(wanted: impl Iterator<Item = String>, taken: &[&str]) -> Vec<String> {
    let mut given: HashSet<_> = taken.iter().map(|name| (*name).to_owned()).collect();
    let unused = wanted.map(|name| {
        let mut candidates =
            [name.clone()].into_iter().chain((2..).map(|number| format!("{name}{number}")));
        candidates.find(|candidate| given.insert(candidate.clone())).unwrap_or_default()
    });
    unused.collect()
}

fn camel_case(name: &str) -> String {
    lexical::snake_case(name).to_upper_camel_case()
}

pub(super) fn field_name(name: &str) -> String {
    let name = lexical::snake_case(name);
    lexical::field(&name).unwrap_or(name + "_")
}

impl TypeNames {
    pub fn of(module: &Module) -> Self {
        let names = distinct(
            module.definitions.iter().map(|definition| camel_case(&definition.name)),
            TAKEN_TYPES,
        );
        let members = module.definitions.iter().map(|definition| {
            let spell = if definition.form == Form::Record { field_name } else { camel_case };
            distinct(definition.members.iter().map(|(name, _)| spell(name)), &["Self"])
        });
        Self(names.into_iter().zip(members).collect())
    }

    pub fn name(&self, id: DefinitionId) -> &str {
        &self.0[id.0].0
    }

    pub fn member(&self, id: DefinitionId, index: usize) -> &str {
        &self.0[id.0].1[index]
    }
}

impl Generator<'_> {
    pub(super) fn is_copy(&self, shape: &Shape) -> bool {
        shape.is_number()
            || matches!(shape, Shape::Unit | Shape::Never | Shape::Bool)
            || matches!(self.module.form(shape), Some(Form::Enum(_)))
    }

    pub(super) fn type_of(&self, shape: &Shape) -> String {
        let arguments =
            || shape.arguments().iter().map(|argument| self.type_of(argument)).collect::<Vec<_>>();
        let generic = |name: &str| format!("{name}<{}>", arguments().join(", "));
        match shape {
            Shape::Never | Shape::Unit => "()".to_owned(),
            Shape::Bool => "bool".to_owned(),
            Shape::String | Shape::TypeName => "String".to_owned(),
            Shape::Integer(integer) => integer.name(),
            Shape::Real32 => "f32".to_owned(),
            Shape::Real64 => "f64".to_owned(),
            Shape::Optional(_) => generic("Option"),
            Shape::List(_) => generic("Vec"),
            Shape::Set(_) => generic("Set"),
            Shape::Map(_) => generic("Map"),
            Shape::Tuple(_) => tuple(arguments()),
            Shape::Named(id) => self.types.name(*id).to_owned(),
            Shape::Json => "serde_json::Value".to_owned(),
            Shape::Function(parts) => {
                let (result, parameters) = parts.split_last().unwrap_or((&Shape::Unit, &[]));
                let parameters = self
                    .host("&Host<'_>")
                    .into_iter()
                    .chain(parameters.iter().map(|parameter| self.parameter_type(parameter)));
                format!(
                    "Rc<dyn Fn({}) -> {}>",
                    parameters.collect::<Vec<_>>().join(", "),
                    self.result_type(result)
                )
            }
        }
    }

    /// What is `Copy` is passed by value, and all else by reference.
    pub(super) fn parameter_type(&self, shape: &Shape) -> String {
        match shape {
            Shape::String | Shape::TypeName => "&str".to_owned(),
            Shape::List(item) => format!("&[{}]", self.type_of(item)),
            _ => format!("{}{}", if self.is_copy(shape) { "" } else { "&" }, self.type_of(shape)),
        }
    }

    pub(super) fn result_type(&self, shape: &Shape) -> String {
        format!("Result<{}, Error>", self.type_of(shape))
    }

    /// Whether a member needs a `Box`, since it holds its own type with no list in between.
    pub(super) fn is_boxed(&self, owner: &Shape, index: usize) -> bool {
        let Shape::Named(owner) = owner else { return false };
        let mut seen = HashSet::new();
        let mut waiting = vec![&self.module.definition(*owner).members[index].1];
        while let Some(shape) = waiting.pop() {
            match shape {
                Shape::Named(id) if id == owner => return true,
                Shape::Named(id) if seen.insert(*id) => waiting
                    .extend(self.module.definition(*id).members.iter().map(|(_, member)| member)),
                Shape::Optional(_) | Shape::Tuple(_) => waiting.extend(shape.arguments()),
                _ => {}
            }
        }
        false
    }

    /// An alternative, as a value or a pattern, around `payload` if it takes one.
    pub(super) fn variant(&self, shape: &Shape, index: usize, payload: String) -> String {
        match shape {
            Shape::Named(id) => {
                let path = format!("{}::{}", self.types.name(*id), self.types.member(*id, index));
                if self.module.definition(*id).members[index].1 == Shape::Unit {
                    path
                } else {
                    format!("{path}({payload})")
                }
            }
            _ if index == 0 => "None".to_owned(),
            _ => format!("Some({payload})"),
        }
    }
}
