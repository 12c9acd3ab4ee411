//! Lowers classes. `analysis/hierarchy.rs` tells why some are constructed in two steps.

use std::collections::HashSet;

use xtc_ir::Span;

use super::function::{Frame, is_super_call};
use super::statement::note;
use super::{Js, Lowerer, js};
use crate::dialects::tiscript::analysis::{BindingId, Kind};
use crate::dialects::tiscript::ast::{
    Access, Class, Definition, ExpressionKind, Statement, StatementKind, Storage, Variables,
};

/// The method that does a constructor's work in a class that takes two steps.
const SECOND_STEP: &str = "construct";

impl Lowerer<'_, '_> {
    /// The class, and then the statements that finish it.
    pub(super) fn class_definition(&mut self, class: &Class, id: BindingId) -> Vec<js::Statement> {
        let lowered = self.class(class, id);
        let definition = if self.is_declarable(id) {
            js::Statement::Class(lowered)
        } else {
            self.initialized(id, "let", Js::Class(Box::new(lowered)))
        };
        [definition].into_iter().chain(self.finishing(class, id)).collect()
    }

    fn class(&mut self, class: &Class, id: BindingId) -> js::Class {
        // Every object is an `Object` already.
        let base = class.base.as_ref().filter(|base| self.analysis.global(base) != Some("Object"));
        let base = base.map(|base| self.expression(base));
        let construction = self.analysis[id].construction;
        let mut members = Vec::new();
        if construction.takes_two_steps
            && (construction.inherits_constructor || class.constructor().is_some())
        {
            members
                .extend([self.first_step(id, base.is_some()), js::Part::Note(js::Statement::Gap)]);
        }
        // `className` is otherwise JavaScript's name for the class.
        if self.names.of(id) != class.name.text
            || self.analysis[id].members.get("name").is_some_and(|name| {
                !matches!(self.analysis[*name].kind, Kind::Method | Kind::Property)
            })
        {
            members.push(js::Part::Field(
                "static ",
                Js::string("className"),
                Some(Js::string(&class.name.text)),
            ));
        }
        let deferred =
            self.deferred_variables(class, id).iter().map(|(name, _)| name.span).collect();
        self.open_classes.push(id);
        for member in &class.members {
            members.extend(self.member(member.decorators_and_target().1, class, id, &deferred));
        }
        self.open_classes.pop();
        js::Class { name: self.names.of(id), base, members }
    }

    /// The parts of the class's body that `member` becomes. [`Self::finishing`] does the others.
    fn member(
        &mut self,
        member: &Statement,
        class: &Class,
        id: BindingId,
        deferred: &HashSet<Span>,
    ) -> Vec<js::Part> {
        let inner = member.defined_name().and_then(|name| self.analysis.binding_at(name.span));
        match (&member.node, inner) {
            (StatementKind::Note(remark), _) => vec![js::Part::Note(note(remark))],
            (StatementKind::Variables(variables), _) => self.fields(variables, deferred),
            (StatementKind::Function(method), _) if method.is_constructor() => {
                vec![self.constructor(method, class, id)]
            }
            (StatementKind::Function(method), Some(method_id)) => {
                vec![self.method(method, method_id)]
            }
            (StatementKind::Property(property), _) if property.is_native_in_class() => self
                .accessors(Js::string(&property.name.text), &property.function, property.name.span),
            (StatementKind::Event(event), _) => vec![self.event_method(event)],
            (StatementKind::Class(nested), Some(inner)) => {
                let value = Js::Class(Box::new(self.class(nested, inner)));
                vec![js::Part::Field("static ", Js::string(&nested.name.text), Some(value))]
            }
            _ => Vec::new(),
        }
    }

    fn fields(&mut self, variables: &Variables, deferred: &HashSet<Span>) -> Vec<js::Part> {
        let is_static = variables.storage != Storage::Instance;

        let mut fields = Vec::new();
        for (pattern, value) in &variables.declarators {
            let key = match &pattern.node {
                ExpressionKind::Name(name) if name != "constructor" && name != "prototype" => {
                    Js::string(name)
                }
                _ => self.refuse(pattern.span, "JavaScript cannot have this as a field of a class"),
            };
            let value = value.as_ref().filter(|_| !deferred.contains(&pattern.span));
            let value = value.map(|value| self.named_value(pattern.last_name(), value));
            fields.push(js::Part::Field(if is_static { "static " } else { "" }, key, value));
        }

        fields
    }

    fn method(&mut self, method: &Definition, id: BindingId) -> js::Part {
        let modifier = match (method.is_static, method.access) {
            (false, None) => "",
            (false, Some(access)) => access.modifier(),
            (true, None) => "static ",
            (true, Some(Access::Get)) => "static get ",
            (true, Some(Access::Set)) => "static set ",
        };
        let itself = self.method_place(id);
        let frame = Frame {
            is_method: true,
            is_synchronous: method.access.is_some(),
            ..Frame::named(&method.name.text, Some(itself))
        };
        js::Part::Method(
            modifier,
            Js::string(&method.name.text),
            self.callable(&method.function, frame),
        )
    }

    /// Where JavaScript keeps the member `id` of a class.
    pub(super) fn method_place(&mut self, id: BindingId) -> Js {
        let member = &self.analysis[id];
        match (member.kind, member.owner) {
            (Kind::Method, Some(owner)) => {
                self.binding(owner).member("prototype").member(member.name)
            }
            _ => self.binding(id),
        }
    }

    fn constructor(&mut self, definition: &Definition, class: &Class, id: BindingId) -> js::Part {
        if class.constructor().is_some_and(|first| !std::ptr::eq(first, &definition.function)) {
            self.refuse(definition.name.span, "this class has a constructor already");
        }
        let frame = Frame {
            is_method: true,
            is_synchronous: true,
            constructs: Some(id),
            ..Frame::named("this", Some(self.binding(id)))
        };
        let (mut callable, frame) = self.in_frame(&definition.function, frame);
        let construction = self.analysis[id].construction;
        if !construction.takes_two_steps && self.has_base(id) && !construction.is_orderly(class) {
            let written = callable
                .body
                .iter()
                .position(is_super_call)
                .map(|index| callable.body.remove(index));
            if construction.super_calls > 0 {
                let message = "JavaScript must call the constructor of a host's class once, before any use of `this`";
                self.warn(
                    definition.name.span,
                    message,
                    "check the place of `super(…)` in the translation",
                );
            }
            let implied = (construction.super_calls == 0)
                .then(|| js::Statement::Expression(Js::name("super").call(Vec::new())));
            callable.body.splice(0..0, written.or(implied));
        }
        callable.body = frame.with_saved_this(callable.body);
        let name = if construction.takes_two_steps {
            self.names.shared(SECOND_STEP)
        } else {
            "constructor".to_owned()
        };
        js::Part::Method("", Js::String(name), callable)
    }

    pub(super) fn has_base(&self, id: BindingId) -> bool {
        let Kind::Class(class) = self.analysis[id].kind else { return false };
        class.base.as_ref().is_some_and(|base| self.analysis.global(base) != Some("Object"))
    }

    /// The constructor that lets every field be set, and then starts the second step.
    fn first_step(&mut self, id: BindingId, has_base: bool) -> js::Part {
        let arguments = vec![Js::Spread(Box::new(Js::Name(self.names.shared("args"))))];
        let call = |callee: Js| js::Statement::Expression(callee.call(arguments.clone()));
        let is_last = Js::name("new").member("target").binary("===", Js::Name(self.names.of(id)));
        let second_step = call(Js::name("this").member(&self.names.shared(SECOND_STEP)));
        let base_call = has_base.then(|| call(Js::name("super")));
        let body = base_call
            .into_iter()
            .chain([js::Statement::If(vec![(is_last, vec![second_step])], Vec::new())])
            .collect();
        js::Part::Method(
            "",
            Js::string("constructor"),
            js::Callable { parameters: arguments, body, ..js::Callable::default() },
        )
    }

    /// `super(…)`. In a method that is no constructor, it calls the base's method of the same name.
    pub(super) fn super_call(&mut self, arguments: Vec<Js>, span: Span) -> Js {
        let base = self.base_members(span);
        let Some((class, name)) =
            self.this_frames().next().map(|frame| (frame.constructs, frame.name.clone()))
        else {
            return base;
        };
        let Some(class) = class else { return base.member(&name).call(arguments) };
        let construction = self.analysis[class].construction;
        match (construction.takes_two_steps, construction.inherits_constructor) {
            (true, true) => base.member(&self.names.shared(SECOND_STEP)).call(arguments),
            (false, _) if self.has_base(class) => base.call(arguments),
            // There is no constructor left to call, but the arguments are still evaluated.
            _ => Js::Array(arguments).prefixed("void "),
        }
    }
}
