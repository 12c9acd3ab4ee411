//! Lowers SSX to tuples of attributes, children and states.

use super::function::arrow;
use super::{Js, Lowerer, js};
use crate::dialects::tiscript::ast::{Element, Entry, Expression, ExpressionKind};

impl Lowerer<'_, '_> {
    pub(super) fn element(&mut self, element: &Element) -> Js {
        let tag = self.expression(&element.tag);
        let mut attributes = self.attributes(&element.attributes);
        if let Some(place) = &element.reference {
            let node = Js::Name(self.names.shared("node"));
            let setter = arrow(vec![node.clone()], self.place(place).binary("=", node));
            attributes.push(js::Part::Pair(Js::string("ref"), setter));
        }
        let attributes =
            if attributes.is_empty() { Js::name("null") } else { Js::Record(attributes) };
        let mut values = vec![attributes, self.children(&element.children)];
        if !element.states.is_empty() {
            values.push(Js::Record(self.parts(&element.states)));
        }
        self.tuple(tag, Js::Array(values))
    }

    /// The attributes, with all the classes in one.
    fn attributes(&mut self, attributes: &[Entry]) -> Vec<js::Part> {
        let mut parts: Vec<js::Part> = Vec::new();
        let mut class_index = None;
        for part in self.parts(attributes) {
            let is_class = matches!(&part, js::Part::Pair(Js::String(key), _) if key == "class");
            match (class_index.filter(|_| is_class).and_then(|index| parts.get_mut(index)), part) {
                (
                    Some(js::Part::Pair(_, Js::String(classes))),
                    js::Part::Pair(_, Js::String(class)),
                ) => classes.extend([" ", &class]),
                (Some(js::Part::Pair(_, classes)), js::Part::Pair(_, class)) => {
                    *classes = classes.clone().binary("+", Js::string(" ")).binary("+", class);
                }
                (_, part) => {
                    class_index = class_index.or(is_class.then_some(parts.len()));
                    parts.push(part);
                }
            }
        }
        parts
    }

    fn children(&mut self, children: &[Expression]) -> Js {
        let is_element = |child: &Expression| matches!(child.node, ExpressionKind::Element(_));
        let lowered = self.expressions(children);
        let list = match children {
            [] => return Js::name("null"),
            _ if children.iter().any(|child| {
                child.any(&|node| {
                    matches!(node, ExpressionKind::Element(_) | ExpressionKind::Function(_))
                })
            }) =>
            {
                Js::TallArray(lowered.into_iter().map(js::Part::Item).collect())
            }
            _ => Js::Array(lowered),
        };
        let is_flat = children
            .iter()
            .all(|child| is_element(child) || self.analysis.type_of(child).is_text());
        if is_flat { list } else { self.helper("tisChildren", [list]) }
    }
}
