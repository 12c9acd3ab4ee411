//! Lowers functions, and the words whose meaning depends on the function they are in.

use xtc_ir::Span;

use super::loops::Breakable;
use super::{Js, Lowerer, Usage, js, undefined};
use crate::dialects::tiscript::analysis::BindingId;
use crate::dialects::tiscript::ast::{Access, Expression, ExpressionKind, Form, Function};

/// What is known of a function from its place, and what its body turns out to need.
#[derive(Default)]
pub(super) struct Frame {
    /// The name that `__TRACE__` gives.
    pub name: String,
    /// What `this function` stands for. Without it, the function is given a name when asked.
    pub itself: Option<Js>,
    /// Whether it is written in a class's body, where `super` has a meaning.
    pub is_method: bool,
    /// The class whose constructor it is.
    pub constructs: Option<BindingId>,
    /// In a property, the parts being kept.
    pub access: Option<Access>,
    /// Whether JavaScript allows it neither `yield` nor `await`.
    pub is_synchronous: bool,

    pub breakables: Vec<Breakable>,
    pub is_arrow: bool,
    pub uses_this: bool,
    /// The variable that keeps `this` for inner functions.
    pub saved_this: Option<String>,
    pub awaits: bool,
    pub yields: bool,
}

impl Frame {
    pub fn named(name: &str, itself: Option<Js>) -> Self {
        Self { name: name.to_owned(), itself, ..Self::default() }
    }

    /// `body`, with `this` saved as early as it can be if an inner function asks for it.
    pub fn with_saved_this(&self, mut body: Vec<js::Statement>) -> Vec<js::Statement> {
        if let Some(name) = &self.saved_this {
            let start = body.iter().position(is_super_call).map_or(0, |index| index + 1);
            body.insert(start, js::Statement::constant(name.clone(), Js::name("this")));
        }
        body
    }
}

pub(super) fn is_super_call(statement: &js::Statement) -> bool {
    matches!(statement.bare(), js::Statement::Expression(Js::Call(callee, _)) if matches!(&**callee, Js::Name(name) if name == "super"))
}

impl Lowerer<'_, '_> {
    /// The function, and its frame as its body left it. Its `this` has not been saved yet.
    pub(super) fn in_frame(&mut self, function: &Function, frame: Frame) -> (js::Callable, Frame) {
        let frame = Frame { is_arrow: function.form == Form::Arrow, ..frame };
        self.outer_frames.push(std::mem::replace(&mut self.frame, frame));
        let parameters =
            function.parameters.iter().map(|parameter| self.place(parameter)).collect();
        for parameter in
            function.parameters.iter().filter_map(|parameter| self.analysis.target(parameter))
        {
            self.mentioned.remove(&parameter);
        }
        let body = self.block(&function.body);
        let frame = std::mem::replace(&mut self.frame, self.outer_frames.pop().unwrap_or_default());
        let (is_async, is_generator) =
            (function.is_async || frame.awaits, function.is_generator || frame.yields);
        (
            js::Callable {
                name: None,
                is_arrow: frame.is_arrow,
                is_async,
                is_generator,
                parameters,
                body,
            },
            frame,
        )
    }

    pub(super) fn callable(&mut self, function: &Function, frame: Frame) -> js::Callable {
        let was_nameless = frame.itself.is_none();
        let (mut callable, frame) = self.in_frame(function, frame);
        callable.body = frame.with_saved_this(callable.body);
        if let (true, Some(Js::Name(name))) = (was_nameless, frame.itself) {
            callable.name = Some(name);
        }
        callable.is_arrow |= function.form == Form::Colon
            && !frame.uses_this
            && !callable.is_generator
            && callable.name.is_none();
        callable
    }

    /// A function as a value. `called` is its name for `__TRACE__`.
    pub(super) fn function_value(&mut self, function: &Function, called: &str) -> Js {
        let own = function.name.as_ref().and_then(|name| self.analysis.binding_at(name.span));
        let name = own.map(|id| self.names.of(id));
        let called = function.name.as_ref().map_or(called, |name| &name.text);
        let callable = self.callable(function, Frame::named(called, name.clone().map(Js::Name)));
        Js::Callable(Box::new(js::Callable { name: name.or(callable.name), ..callable }))
    }

    /// The frames that have a `this` of their own, innermost first.
    pub(super) fn this_frames(&mut self) -> impl Iterator<Item = &mut Frame> {
        [&mut self.frame]
            .into_iter()
            .chain(self.outer_frames.iter_mut().rev())
            .filter(|frame| !frame.is_arrow)
    }

    /// `this`, with `levels` of `super` after it.
    pub(super) fn this(&mut self, levels: usize, span: Span) -> Js {
        let Some(saved) = self.this_frames().nth(levels).map(|frame| frame.saved_this.clone())
        else {
            return self.refuse(span, "there are not that many functions around this one");
        };
        let saved = (levels > 0).then(|| saved.unwrap_or_else(|| self.names.fresh("outerThis")));
        if let Some(frame) = self.this_frames().nth(levels) {
            frame.uses_this = true;
            frame.saved_this = saved.clone().or(frame.saved_this.take());
        }
        Js::Name(saved.unwrap_or_else(|| "this".to_owned()))
    }

    pub(super) fn this_function(&mut self, span: Span) -> Js {
        if self.this_frames().nth(1).is_none() {
            return self.refuse(span, "`this function` must be inside a function");
        }
        let known = self.this_frames().next().and_then(|frame| frame.itself.clone());
        let itself = known.unwrap_or_else(|| Js::Name(self.names.fresh("thisFunction")));
        self.this_frames().take(1).for_each(|frame| frame.itself = Some(itself.clone()));
        itself
    }

    /// The `super` of `super.name`. In a nested namespace it is the one around that.
    pub(super) fn base_members(&mut self, span: Span) -> Js {
        if self.this_frames().next().is_some_and(|frame| frame.is_method) {
            return Js::name("super");
        }
        let namespace = self.open_namespace.filter(|_| self.open_classes.is_empty());
        match namespace.and_then(|inner| self.analysis[inner].owner) {
            Some(outer) => self.binding(outer),
            None => self.refuse(
                span,
                "`super` must be directly inside a method of a class, or in a nested namespace",
            ),
        }
    }

    pub(super) fn await_expression(&mut self, operand: &Expression, span: Span) -> Js {
        if self.frame.is_synchronous {
            return self.refuse(span, "a constructor or property cannot `await`");
        }
        self.frame.awaits = true;
        self.expression(operand).prefixed("await ")
    }

    pub(super) fn yield_expression(&mut self, value: Option<&Expression>, span: Span) -> Js {
        if self.frame.is_synchronous || self.frame.is_arrow || self.outer_frames.is_empty() {
            return self.refuse(
                span,
                "`yield` must be inside a function that is no arrow, constructor or property",
            );
        }
        self.frame.yields = true;
        Js::Yield(value.map(|value| Box::new(self.used(value, Usage::Multiple))))
    }

    /// `[[line, function, file]]`
    pub(super) fn trace(&mut self, line: usize, file: &str) -> Js {
        let function =
            self.this_frames().next().map_or_else(undefined, |frame| Js::string(&frame.name));
        Js::Array(vec![Js::Array(vec![Js::Number(line as f64), function, Js::string(file)])])
    }
}

/// `(parameters) => result`
pub(super) fn arrow(parameters: Vec<Js>, result: Js) -> Js {
    let body = vec![js::Statement::Return(result)];
    Js::Callable(Box::new(js::Callable {
        is_arrow: true,
        parameters,
        body,
        ..js::Callable::default()
    }))
}

/// Whether `expression` may suspend its function, so that it cannot be moved into an arrow.
pub(super) fn suspends(expression: &Expression) -> bool {
    expression
        .any(&|node| matches!(node, ExpressionKind::Yield(_) | ExpressionKind::Prefix("await", _)))
}
