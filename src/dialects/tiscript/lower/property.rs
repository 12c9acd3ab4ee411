//! Lowers properties. The one body becomes a getter without its `set` parts and a setter without
//! its `get` parts.

use xtc_ir::Span;

use super::function::Frame;
use super::{Js, Lowerer, js};
use crate::dialects::tiscript::ast::{
    Access, Definition, Expression, ExpressionKind, Function, Statement, StatementKind,
};

/// Each property inside another doubles the output.
const NESTED_PROPERTIES: usize = 4;

/// The name of the property that stands for all the names an object lacks.
const MISSING: &str = "undefined";

impl Definition {
    /// Whether it is `property undefined(name, value)`.
    fn handles_missing(&self) -> bool {
        self.name.text == MISSING
    }

    /// Whether, in a class, this property can be a pair of JavaScript's accessors.
    pub(super) fn is_native_in_class(&self) -> bool {
        self.owner.is_none() && !self.handles_missing()
    }
}

impl Access {
    /// What goes before the name of such an accessor in JavaScript.
    pub(super) fn modifier(self) -> &'static str {
        if self == Self::Get { "get " } else { "set " }
    }
}

impl Lowerer<'_, '_> {
    /// `get key() {…}` and `set key(value) {…}`, for a class or an object literal.
    pub(super) fn accessors(&mut self, key: Js, property: &Function, span: Span) -> Vec<js::Part> {
        let name = if let Js::String(name) = &key { name } else { "" };
        let halves = self.halves(name, property, span, true).into_iter();
        halves
            .map(|(access, half)| js::Part::Method(access.modifier(), key.clone(), half))
            .collect()
    }

    /// `{ get() {…}, set(value) {…} }`, for a helper.
    pub(super) fn descriptor(&mut self, name: &str, property: &Function, span: Span) -> Js {
        let halves = self.halves(name, property, span, false).into_iter();
        Js::TallRecord(
            halves
                .map(|(access, half)| {
                    js::Part::Method("", Js::string(access.modifier().trim_end()), half)
                })
                .collect(),
        )
    }

    fn halves(
        &mut self,
        name: &str,
        property: &Function,
        span: Span,
        is_method: bool,
    ) -> Vec<(Access, js::Callable)> {
        let frames = self.outer_frames.iter().chain([&self.frame]);
        if frames.filter(|frame| frame.access.is_some()).count() >= NESTED_PROPERTIES {
            self.refuse(span, format!("properties are nested more than {NESTED_PROPERTIES} deep"));
            return Vec::new();
        }
        let value_index = usize::from(name == MISSING && !is_method);
        let is_name = |parameter: &Expression| matches!(parameter.node, ExpressionKind::Name(_));
        if property.parameters.len() > value_index + 1 || !property.parameters.iter().all(is_name) {
            self.refuse(span, "a property takes one plain parameter, and `property undefined` two");
        }
        let half = |access| {
            let frame = Frame {
                access: Some(access),
                is_method,
                is_synchronous: true,
                ..Frame::named(name, None)
            };
            (access, self.half(property, frame, value_index))
        };
        [Access::Get, Access::Set].into_iter().map(half).collect()
    }

    fn half(&mut self, property: &Function, frame: Frame, value_index: usize) -> js::Callable {
        let (mut callable, frame) = self.in_frame(property, frame);
        callable.body = frame.with_saved_this(callable.body);
        match (frame.access, property.parameters.get(value_index)) {
            (Some(Access::Get), Some(value)) => {
                // On a read the value is `undefined`, and needs declaring only if the body uses it.
                let is_used =
                    self.analysis.target(value).is_some_and(|id| self.mentioned.contains(&id));
                let variable = callable.parameters.pop().filter(|_| is_used);
                callable.body.splice(
                    0..0,
                    variable.map(|name| js::Statement::Variables("let", vec![(name, None)])),
                );
            }
            (Some(Access::Set), None) => {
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

    /// `this[key] = value`, if it is in a class that has `property undefined`.
    pub(super) fn store_past_handler(
        &mut self,
        target: &Expression,
        value: &Expression,
    ) -> Option<Js> {
        let ExpressionKind::Index { object, index, .. } = &target.node else { return None };
        let has_handler = self.analysis[*self.open_classes.last()?].members.contains_key(MISSING);
        (has_handler && matches!(object.node, ExpressionKind::This(0))).then(|| {
            let arguments = [object, index, value].map(|operand| self.expression(operand));
            self.helper("tisStore", arguments)
        })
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
        let halves = self.descriptor(&property.name.text, &property.function, property.name.span);
        if property.handles_missing() {
            return self.helper("tisHandleMissing", [owner, halves]);
        }
        self.helper("tisAddMember", [owner, Js::string(&property.name.text), halves])
    }
}
