//! Reading the entry's arguments from the data, by a description of their types.

use super::value::{is_nested_optional, kind};
use super::{Eraser, integer, list, pair};
use crate::typed::{DefinitionId, Form, Function, Shape};
use crate::{Block, Expression, Operation, Span, VariableId};

impl Eraser<'_> {
    pub(super) fn arguments_from_data(
        &mut self,
        entry: &Function,
        into: &mut Block,
    ) -> Vec<Expression> {
        let (span, module) = (entry.span, self.module);
        if entry.parameters.is_empty() {
            return Vec::new();
        }
        let parameters = entry.parameters.iter().map(|parameter| module.local(*parameter));
        let parameters: Vec<_> =
            parameters.map(|local| (local.name.clone(), local.shape.clone())).collect();
        let mut named = Vec::new();
        let shape = members("record", &parameters, &mut named, span);
        // Describing a type may add others to the list.
        let mut descriptions = Vec::new();
        while let Some(definition) = named.get(descriptions.len()).map(|id| module.definition(*id))
        {
            descriptions.push(match definition.form {
                Form::Record => members("record", &definition.members, &mut named, span),
                Form::Union => members("union", &definition.members, &mut named, span),
                Form::Enum(_) => described(
                    "enum",
                    definition.members.iter().map(|(name, _)| Expression::string(name, span)),
                    span,
                ),
            });
        }
        let operands =
            [Expression::variable(VariableId::DATA, span), shape, list(descriptions, span)];
        let arguments =
            self.declare("given", Expression::apply(Operation::Read, operands, span), into);
        let argument = |(name, _): &(String, Shape)| {
            pair(
                Operation::Part,
                Expression::variable(arguments, span),
                Expression::string(name, span),
            )
        };
        parameters.iter().map(argument).collect()
    }
}

fn members(
    form: &str,
    members: &[(String, Shape)],
    named: &mut Vec<DefinitionId>,
    span: Span,
) -> Expression {
    described(
        form,
        members.iter().flat_map(|(name, shape)| {
            [Expression::string(name, span), description(shape, named, span)]
        }),
        span,
    )
}

fn described(form: &str, parts: impl IntoIterator<Item = Expression>, span: Span) -> Expression {
    list([Expression::string(form, span)].into_iter().chain(parts).collect(), span)
}

/// A named type is described by its place in `named`.
fn description(shape: &Shape, named: &mut Vec<DefinitionId>, span: Span) -> Expression {
    let pairs: Vec<_> = shape.item().into_iter().collect();
    let (form, parts) = match shape {
        Shape::Bool => return Expression::string("boolean", span),
        Shape::Json => return Expression::string("json", span),
        Shape::Unit | Shape::Never | Shape::Function(_) => return Expression::string("unit", span),
        Shape::String | Shape::TypeName | Shape::Integer(_) | Shape::Real32 | Shape::Real64 => {
            return kind(shape, span);
        }
        Shape::Named(id) => {
            if !named.contains(id) {
                named.push(*id);
            }
            return described(
                "named",
                named.iter().position(|known| known == id).map(|place| integer(place, span)),
                span,
            );
        }
        Shape::Optional(_) if is_nested_optional(shape) => ("nested", shape.arguments()),
        Shape::Optional(_) => ("optional", shape.arguments()),
        Shape::List(_) => ("list", shape.arguments()),
        Shape::Set(_) => ("set", shape.arguments()),
        Shape::Tuple(_) => ("tuple", shape.arguments()),
        Shape::Map(pair) if matches!(pair[0], Shape::String | Shape::TypeName) => {
            ("object", &pair[1..])
        }
        Shape::Map(_) => ("pairs", &pairs[..]),
    };
    described(
        form,
        parts.iter().map(|part| description(part, named, span)).collect::<Vec<_>>(),
        span,
    )
}
