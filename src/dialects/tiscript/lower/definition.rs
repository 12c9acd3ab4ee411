//! Lowers named functions and namespaces, and applies decorators.

use super::function::Frame;
use super::{Js, Lowerer, assignment, js};
use crate::dialects::syntax::Name;
use crate::dialects::tiscript::analysis::BindingId;
use crate::dialects::tiscript::ast::{Decorator, Definition, Expression, Statement, StatementKind};

impl Lowerer<'_, '_> {
    pub(super) fn definition(&mut self, statement: &Statement) -> Vec<js::Statement> {
        let (decorators, target) = statement.decorators_and_target();
        let id = target.defined_name().and_then(|name| self.analysis.binding_at(name.span));
        let mut statements = match (&target.node, id) {
            (StatementKind::Function(function), Some(id)) => {
                vec![self.named_function(function, id)]
            }
            (StatementKind::Class(class), Some(id)) => self.class_definition(class, id),
            (StatementKind::Namespace(name, members), Some(id)) => {
                self.namespace(name, members, id, !decorators.is_empty())
            }
            _ => {
                return vec![js::Statement::Expression(
                    self.nameless_definition(target, decorators),
                )];
            }
        };
        if let Some(id) = id.filter(|_| !decorators.is_empty()) {
            let place = self.binding(id);
            statements.push(self.redefined(place, decorators));
        }
        statements
    }

    /// A definition that binds no name in its scope.
    pub(super) fn nameless_definition(
        &mut self,
        target: &Statement,
        decorators: &[Decorator],
    ) -> Js {
        match &target.node {
            StatementKind::Function(function @ Definition { owner: Some(owner), .. }) => {
                self.added_method(owner, function, decorators)
            }
            StatementKind::Property(property) if decorators.is_empty() => {
                self.added_property(property)
            }
            StatementKind::Event(event) => self.subscription(Js::name("self"), event, decorators),
            StatementKind::Decorated(decorators, None) => {
                self.decorated(Js::name("null"), decorators)
            }
            StatementKind::Expression(lambda) => {
                let lambda = self.expression(lambda);
                self.decorated(lambda, decorators)
            }
            _ => self.refuse(target.span, "this cannot be decorated"),
        }
    }

    pub(super) fn decorated(&mut self, target: Js, decorators: &[Decorator]) -> Js {
        decorators.iter().rfold(target, |target, Decorator { function, arguments }| {
            self.expression(function)
                .call([target].into_iter().chain(self.expressions(arguments)).collect())
        })
    }

    /// `place = decorator(place);`
    pub(super) fn redefined(&mut self, place: Js, decorators: &[Decorator]) -> js::Statement {
        assignment(place.clone(), self.decorated(place, decorators))
    }

    /// Whether JavaScript's own `function` or `class` declaration can bind `id`.
    pub(super) fn is_declarable(&self, id: BindingId) -> bool {
        self.analysis[id].owner.is_none() && !self.analysis[id].is_hoisted
    }

    /// Gives `id` its first value, be it a member or a variable.
    pub(super) fn initialized(
        &mut self,
        id: BindingId,
        keyword: &'static str,
        value: Js,
    ) -> js::Statement {
        let (place, binding) = (self.binding(id), &self.analysis[id]);
        match binding.owner {
            Some(_) => assignment(place, value),
            None => js::Statement::Variables(
                if binding.is_hoisted { "var" } else { keyword },
                vec![(place, Some(value))],
            ),
        }
    }

    fn named_function(
        &mut self,
        Definition { name, function, .. }: &Definition,
        id: BindingId,
    ) -> js::Statement {
        let frame = Frame::named(&name.text, Some(self.binding(id)));
        let callable = self.callable(function, frame);
        if self.is_declarable(id) {
            return js::Statement::Callable(js::Callable {
                name: Some(self.names.of(id)),
                ..callable
            });
        }
        self.initialized(id, "let", Js::Callable(Box::new(callable)))
    }

    /// `function owner.name(…)`. If the owner could be a class, its instances need the method too.
    fn added_method(
        &mut self,
        owner: &Expression,
        Definition { name, function, .. }: &Definition,
        decorators: &[Decorator],
    ) -> Js {
        let may_be_class = match self.analysis.target(owner) {
            Some(id) => self.analysis[id].may_be_class(),
            None => owner.last_name().is_some_and(|name| name.starts_with(char::is_uppercase)),
        };
        let (owner, method) = (self.expression(owner), self.function_value(function, &name.text));
        let method = self.decorated(method, decorators);
        if may_be_class {
            return self.helper("tisAddMethod", [owner, Js::string(&name.text), method]);
        }
        owner.member(&name.text).binary("=", method)
    }

    /// An object, unless this reopens one, and an assignment for each member.
    pub(super) fn namespace(
        &mut self,
        name: &Name,
        members: &[Statement],
        id: BindingId,
        is_decorated: bool,
    ) -> Vec<js::Statement> {
        let binding = &self.analysis[id];
        let mut statements = Vec::new();
        if binding.span == name.span {
            let object = if self.analysis.asks_types {
                self.helper("tisNamespace", [])
            } else {
                Js::Record(Vec::new())
            };
            statements.push(self.initialized(
                id,
                if is_decorated || binding.is_reassigned { "let" } else { "const" },
                object,
            ));
        }
        let outer = self.open_namespace.replace(id);
        statements.extend(self.block(members));
        self.open_namespace = outer;
        statements
    }
}
