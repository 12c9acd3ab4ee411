//! Lowers properties. The one body becomes a getter without its `set` parts and a setter without
//! its `get` parts.

use xtc_ir::Span;

use super::function::Frame;
use super::{Js, Lowerer, js};
use crate::dialects::tiscript::ast::{Access, Definition, Statement, StatementKind};

/// Each property inside another doubles the output.
const NESTED_PROPERTIES: usize = 4;

impl Definition {
    /// Whether it is `property undefined(name, value)`.
    fn handles_missing(&self) -> bool {
        self.name.text == "undefined"
    }

    /// Whether, in a class, this property can be a pair of JavaScript's accessors.
    pub(super) fn is_native_in_class(&self) -> bool {
        self.owner.is_none() && !self.handles_missing()
    }
}

impl Lowerer<'_, '_> {
    pub(super) fn accessors(&mut self, property: &Definition, is_in_class: bool) -> Vec<js::Part> {
        let name = &property.name;
        if self
            .outer_frames
            .iter()
            .chain([&self.frame])
            .filter(|frame| frame.access.is_some())
            .count()
            >= NESTED_PROPERTIES
        {
            self.refuse(
                name.span,
                format!("properties are nested more than {NESTED_PROPERTIES} deep"),
            );
            return Vec::new();
        }
        if property.function.parameters.len() > 1 + usize::from(property.handles_missing()) {
            self.refuse(name.span, "this property has too many parameters");
        }
        let halves = [(Access::Get, "get ", "get"), (Access::Set, "set ", "set")];
        let half = |(access, modifier, key)| {
            let callable = self.half(property, access, is_in_class);
            if is_in_class {
                js::Part::Method(modifier, Js::string(&name.text), callable)
            } else {
                js::Part::Method("", Js::string(key), callable)
            }
        };
        halves.into_iter().map(half).collect()
    }

    fn half(&mut self, property: &Definition, access: Access, is_method: bool) -> js::Callable {
        let value_index = usize::from(property.handles_missing());
        let frame = Frame {
            access: Some(access),
            is_method,
            is_synchronous: true,
            ..Frame::named(&property.name.text, None)
        };
        let (mut callable, frame) = self.in_frame(&property.function, frame);
        callable.body = frame.with_saved_this(callable.body);
        match access {
            Access::Get if callable.parameters.len() > value_index => {
                // On a read the value is `undefined`, and needs declaring only if the body uses it.
                let value = property
                    .function
                    .parameters
                    .get(value_index)
                    .and_then(|value| self.analysis.target(value));
                let parameter = callable
                    .parameters
                    .pop()
                    .filter(|_| value.is_some_and(|id| self.mentioned.contains(&id)));
                callable.body.splice(
                    0..0,
                    parameter.map(|value| js::Statement::Variables("let", vec![(value, None)])),
                );
            }
            Access::Set if callable.parameters.is_empty() => {
                callable.parameters.push(Js::Name(self.names.shared("value")))
            }
            _ => {}
        }
        callable
    }

    /// A `get` or `set` part, which is left out of the other half.
    pub(super) fn accessor(
        &mut self,
        access: Access,
        body: &[Statement],
        span: Span,
    ) -> Vec<js::Statement> {
        let declares = |statement: &Statement| {
            matches!(statement.node, StatementKind::Variables(_))
                || statement.unwrapped().defined_name().is_some()
        };
        match self.frame.access {
            None => vec![js::Statement::Expression(
                self.refuse(span, "`get` and `set` parts must be inside a property"),
            )],
            Some(kept) if kept != access => Vec::new(),
            Some(_) if body.iter().any(declares) => vec![js::Statement::Block(self.block(body))],
            Some(_) => self.block(body),
        }
    }

    /// A property that is added to a class, a namespace or an object after that was made.
    pub(super) fn added_property(&mut self, property: &Definition) -> Js {
        let member_of =
            self.analysis.binding_at(property.name.span).and_then(|id| self.analysis[id].owner);
        let owner = match (&property.owner, member_of) {
            (Some(owner), _) => self.expression(owner),
            (None, Some(owner)) => self.binding(owner),
            (None, None) => Js::name("globalThis"),
        };
        let halves = Js::TallRecord(self.accessors(property, false));
        if property.handles_missing() {
            return self.helper("tisHandleMissing", [owner, halves]);
        }
        self.helper("tisAddMember", [owner, Js::string(&property.name.text), halves])
    }
}
