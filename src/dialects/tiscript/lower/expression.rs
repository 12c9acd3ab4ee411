//! Lowers expressions, and the places that are assigned to.

use super::function::{arrow, suspends};
use super::{Js, Lowerer, Usage, js, undefined};
use crate::dialects::tiscript::analysis::Type;
use crate::dialects::tiscript::ast::{Entry, Expression, ExpressionKind};

/// Whether `code` is a chain that JavaScript itself cuts short at a `?.`.
fn is_native_chain(code: &Js) -> bool {
    match code {
        Js::Member { object, optional, .. } => *optional || is_native_chain(object),
        Js::Call(callee, _) => is_native_chain(callee),
        _ => false,
    }
}

impl Lowerer<'_, '_> {
    pub(super) fn expression(&mut self, expression: &Expression) -> Js {
        self.used(expression, Usage::Single)
    }

    pub(super) fn expressions(&mut self, expressions: &[Expression]) -> Vec<Js> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    pub(super) fn used(&mut self, expression: &Expression, usage: Usage) -> Js {
        use ExpressionKind::*;
        let span = expression.span;
        match &expression.node {
            Name(name) => self.variable(name, span),
            Undefined => undefined(),
            Null => Js::name("null"),
            Hole => Js::Hole,
            Boolean(value) => Js::name(value.to_string()),
            Integer(value) => self.integer(*value, span),
            Float(value) | Milliseconds(value) | Radians(value) => Js::Number(*value),
            Character(character) => Js::CharacterCode(*character),
            String(text) | Symbol(text) | Length(text) => Js::string(text),
            Regex { pattern, flags } => Js::Regex(pattern.clone(), flags.clone()),
            Trace { line, file } => self.trace(*line, file),
            This(levels) => self.this(*levels, span),
            ThisFunction => self.this_function(span),
            Super => self.refuse(span, "`super` must be called, or followed by a member"),
            Array(entries) => self.array(entries, span),
            Tuple(tag, entries) => {
                let values = self.array(entries, span);
                self.tuple(Js::string(tag), values)
            }
            Object { class, entries } => self.object(class.as_deref(), entries, span),
            Element(element) => self.element(element),
            Function(_) if expression.as_property().is_some() => {
                self.refuse(span, "a property must be assigned straight to a member")
            }
            Function(function) => self.function_value(function, ""),
            Event(event) => self.function_value(&event.handler, &event.name),
            Spread(values) => Js::Spread(Box::new(self.expression(values))),
            List(values) => self.list(values, usage),
            Member { object, name, is_optional } => match self.property_helper(object, name) {
                Some(helper) => self.helper_on(object, *is_optional, helper, [], |_| Vec::new()),
                None => self.access(expression),
            },
            Index { object, index, is_optional }
                if self.analysis.type_of(object) == Type::String
                    && index.literal_text().is_none() =>
            {
                self.helper_on(object, *is_optional, "tisCharCodeAt", [&**index], |lowerer| {
                    vec![lowerer.expression(index)]
                })
            }
            Index { .. } => self.access(expression),
            Slice { object, start, end } => self.helper_on(
                object,
                false,
                "tisSlice",
                start.as_deref().into_iter().chain(end.as_deref()),
                |lowerer| {
                    let start =
                        start.as_ref().map_or(Js::Number(0.0), |start| lowerer.expression(start));
                    [start]
                        .into_iter()
                        .chain(end.as_ref().map(|end| lowerer.expression(end)))
                        .collect()
                },
            ),
            Call(callee, arguments) => self.call(callee, arguments, usage),
            New(class, arguments) => self.new_object(class, arguments),
            Prefix(operator, operand) => self.prefix(operator, operand, span),
            Postfix(place, operator) => Js::Postfix(Box::new(self.place(place)), operator),
            Binary(left, operator, right) => self.binary(left, operator, right, span),
            Assign(target, "=", value) => self.assign(target, value, usage),
            Assign(place, operator, value) => {
                self.compound_assignment(place, operator, value, span)
            }
            Conditional(operands) => {
                let [condition, yes, no] = &**operands;
                self.expression(condition).choose(self.used(yes, usage), self.used(no, usage))
            }
            Yield(value) => self.yield_expression(value.as_deref(), span),
        }
    }

    /// A member or element as JavaScript reads it, with no regard to the library.
    pub(super) fn access(&mut self, access: &Expression) -> Js {
        let (ExpressionKind::Member { object, is_optional, .. }
        | ExpressionKind::Index { object, is_optional, .. }) = &access.node
        else {
            return self.expression(access);
        };
        let holder = match (&object.node, self.analysis.target(access)) {
            (ExpressionKind::Super, _) => self.base_members(object.span),
            (_, Some(member)) => {
                let owner = self.expression(object);
                self.holder_of_member(owner, member)
            }
            _ => self.expression(object),
        };
        let key = match &access.node {
            ExpressionKind::Index { index, .. } => self.expression(index),
            _ => Js::string(access.last_name().unwrap_or_default()),
        };
        // A helper in the middle of a chain ends the reach of an earlier `?.`.
        let optional = *is_optional || (object.is_optional_chain() && !is_native_chain(&holder));
        Js::Member { object: Box::new(holder), key: Box::new(key), optional }
    }

    /// `helper(receiver, …)`, which a `?.` before it may skip. `arguments` lowers `written`.
    pub(super) fn helper_on<'e>(
        &mut self,
        receiver: &Expression,
        is_optional: bool,
        helper: &str,
        written: impl IntoIterator<Item = &'e Expression>,
        arguments: impl FnOnce(&mut Self) -> Vec<Js>,
    ) -> Js {
        let (value, arguments) = (self.expression(receiver), arguments(self));
        if !is_optional && !receiver.is_optional_chain() {
            return self.helper(helper, [value].into_iter().chain(arguments));
        }
        if let Some(argument) = written.into_iter().find(|argument| suspends(argument)) {
            let message = "`await` and `yield` cannot stand after this `?.`; use a variable";
            return self.refuse(argument.span, message);
        }
        let present = Js::Name(self.names.shared("present"));
        let call = self.helper(helper, [present.clone()].into_iter().chain(arguments));
        self.helper("tisIfPresent", [value, arrow(vec![present], call)])
    }

    /// What is assigned to: a variable, a member, or a pattern of those.
    pub(super) fn place(&mut self, place: &Expression) -> Js {
        use ExpressionKind::*;
        match &place.node {
            List(places) => Js::Array(places.iter().map(|place| self.place(place)).collect()),
            Array(entries) => Js::Array(
                entries.iter().filter_map(Entry::value).map(|place| self.place(place)).collect(),
            ),
            Object { entries, .. } => {
                Js::Record(entries.iter().filter_map(|entry| self.place_entry(entry)).collect())
            }
            Spread(rest) => Js::Spread(Box::new(self.place(rest))),
            Assign(place, _, default) => self.place(place).binary("=", self.expression(default)),
            Member { object, name, .. }
                if matches!(&**name, "first" | "last")
                    && self.property_helper(object, name).is_some() =>
            {
                self.helper_on(object, false, "tisEnds", [], |_| Vec::new()).member(name)
            }
            _ => self.access(place),
        }
    }

    fn place_entry(&mut self, entry: &Entry) -> Option<js::Part> {
        Some(match entry {
            Entry::Pair(key, place) => js::Part::Pair(self.expression(key), self.place(place)),
            _ => js::Part::Item(self.place(entry.value()?)),
        })
    }
}
