//! The JSON that a typed template reads as its entry's parameters.

use std::collections::HashMap;

use super::{Member, Outline, Shape};
use crate::typed::{DefinitionId, Form, Module, Shape as Typed};

pub(super) fn outline(module: &Module) -> Outline {
    let mut named = Named::default();
    let parameters = module.functions.get(module.entry).map_or(&[][..], |entry| &entry.parameters);
    let locals = parameters.iter().map(|parameter| module.local(*parameter));
    let data = match parameters {
        [] => Shape::Any,
        _ => named.record(locals.map(|local| (&local.name, &local.shape))),
    };
    // Describing a type may add others to the list.
    let mut definitions = Vec::new();
    while let Some(definition) = named.order.get(definitions.len()).map(|id| module.definition(*id))
    {
        let members = definition.members.iter().map(|(name, shape)| (name, shape));
        let shape = match definition.form {
            Form::Record => named.record(members),
            Form::Enum(_) => Shape::either(members.map(|(name, _)| Shape::Constant(name.clone()))),
            Form::Union => Shape::either(members.map(|member| named.alternative(member))),
        };
        definitions.push((definition.name.clone(), shape));
    }
    Outline { data, definitions }
}

/// The named types that have been met.
#[derive(Default)]
struct Named {
    order: Vec<DefinitionId>,
    places: HashMap<DefinitionId, usize>,
}

fn may_be_absent(shape: &Typed) -> bool {
    matches!(shape, Typed::Optional(_) | Typed::Unit | Typed::Json)
}

impl Named {
    fn record<'m>(&mut self, members: impl Iterator<Item = (&'m String, &'m Typed)>) -> Shape {
        let members = members.map(|(name, shape)| Member {
            name: name.clone(),
            shape: self.shape(shape),
            is_required: !may_be_absent(shape),
        });
        Shape::Record { members: members.collect(), others: None }
    }

    /// `{"Name": value}`, or `"Name"` where that needs no value.
    fn alternative(&mut self, (name, shape): (&String, &Typed)) -> Shape {
        let member = Member { name: name.clone(), shape: self.shape(shape), is_required: true };
        let bare = may_be_absent(shape).then(|| Shape::Constant(name.clone()));
        Shape::either(
            bare.into_iter().chain([Shape::Record { members: vec![member], others: None }]),
        )
    }

    fn shape(&mut self, shape: &Typed) -> Shape {
        match shape {
            Typed::Json => Shape::Any,
            Typed::Unit | Typed::Never | Typed::Function(_) => Shape::either([
                Shape::Null,
                Shape::Tuple(Vec::new()),
                Shape::map(Shape::Either(Vec::new())),
            ]),
            Typed::Bool => Shape::Bool,
            Typed::String | Typed::TypeName => Shape::String,
            // As digits, one of 64 bits survives any JSON parser.
            Typed::Integer(width) if width.bits == 64 => {
                Shape::either([Shape::Integer(*width), Shape::BigInteger, Shape::String])
            }
            Typed::Integer(width) => Shape::Integer(*width),
            Typed::Real32 | Typed::Real64 => Shape::Number,
            Typed::Optional(inner) => self.shape(inner).or_null(),
            Typed::List(item) | Typed::Set(item) => Shape::List(Box::new(self.shape(item))),
            Typed::Map(pair) if matches!(pair[0], Typed::String | Typed::TypeName) => {
                Shape::map(self.shape(&pair[1]))
            }
            Typed::Map(pair) => Shape::List(Box::new(self.tuple(&pair[..]))),
            Typed::Tuple(items) => self.tuple(items),
            Typed::Named(id) => Shape::Named(*self.places.entry(*id).or_insert_with(|| {
                self.order.push(*id);
                self.order.len() - 1
            })),
        }
    }

    fn tuple(&mut self, items: &[Typed]) -> Shape {
        Shape::Tuple(items.iter().map(|item| self.shape(item)).collect())
    }
}
