//! Calls, and the names that `:external` and `:use` declare.

use xtc_ir::{
    Callee, Expression, ExpressionKind, HostName, Language, LibraryFunction, Literal, Operation,
    Span,
};

use super::Resolver;
use super::scope::{Binding, ScopeId};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast;

/// The languages whose data can have methods.
const WITH_OBJECTS: &[Language] = &[Language::JavaScript, Language::Php];

enum Reference {
    Namespace(Vec<String>),
    Name(HostName),
}

/// The name itself, if it is in no namespace or class.
fn global(name: &HostName) -> Option<&str> {
    match (&name.path[..], &name.member) {
        ([only], None) => Some(only),
        _ => None,
    }
}

impl Resolver<'_, '_, '_> {
    /// What `expression` names in the host, if it is a declared name or a path into one.
    fn reference(
        &self,
        expression: &ast::Expression,
        members: usize,
        scope: ScopeId,
    ) -> Option<Reference> {
        match &expression.node {
            ast::ExpressionKind::Name { name } => {
                match self.scopes.find(scope, name, expression.span)? {
                    Binding::Host(host) if host.is_namespace => {
                        Some(Reference::Namespace(host.path.clone()))
                    }
                    Binding::Host(host) => {
                        Some(Reference::Name(HostName { path: host.path.clone(), member: None }))
                    }
                    Binding::Variable(_) => None,
                }
            }
            // The longest path is a namespace, a class in it, and the class's member.
            ast::ExpressionKind::Member { object, name, .. }
                if members < 2 && !name.text.contains(['-', '$']) =>
            {
                let name = name.text.clone();
                match self.reference(object, members + 1, scope)? {
                    Reference::Namespace(path) => {
                        Some(HostName { path: [path, vec![name]].concat(), member: None })
                    }
                    Reference::Name(HostName { path, member: None }) => {
                        Some(HostName { path, member: Some(name) })
                    }
                    Reference::Name(_) => None,
                }
                .map(Reference::Name)
            }
            _ => None,
        }
    }

    fn host_name(&mut self, expression: &ast::Expression, scope: ScopeId) -> Option<HostName> {
        match self.reference(expression, 0, scope)? {
            Reference::Name(name) => Some(name),
            Reference::Namespace(path) => {
                let problem =
                    Problem::error(expression.span, "this is a namespace, and not a value");
                self.context
                    .report(problem.hint("follow it with `.` and the name of something in it"));
                Some(HostName { path, member: None })
            }
        }
    }

    /// The constant that `expression` names in the host, if it does.
    pub(super) fn host_constant(
        &mut self,
        expression: &ast::Expression,
        scope: ScopeId,
    ) -> Option<Expression> {
        let name = self.host_name(expression, scope)?;
        Some(match global(&name).and_then(LibraryFunction::constant) {
            Some(literal) => literal.at(expression.span),
            None => ExpressionKind::HostValue(Box::new(name)).at(expression.span),
        })
    }

    pub(super) fn call(
        &mut self,
        callee: &ast::Expression,
        arguments: &[ast::Expression],
        span: Span,
        scope: ScopeId,
    ) -> Expression {
        let callee = match self.host_name(callee, scope) {
            Some(HostName { path, member: Some(member) }) if member == "new" => {
                Callee::Constructor(HostName { path, member: None })
            }
            Some(name) => {
                match global(&name).and_then(|name| self.built_in(name, arguments, span, scope)) {
                    Some(result) => return result,
                    None => Callee::Function(name),
                }
            }
            None => match self.callable_value(callee, span, scope) {
                Some(callee) => callee,
                None => return Literal::Null.at(span),
            },
        };
        ExpressionKind::HostCall(Box::new(callee), self.arguments(arguments, scope)).at(span)
    }

    fn arguments(&mut self, arguments: &[ast::Expression], scope: ScopeId) -> Vec<Expression> {
        arguments.iter().map(|argument| self.expression(argument, scope)).collect()
    }

    /// A call of one of PHP's own functions that every target has.
    fn built_in(
        &mut self,
        name: &str,
        arguments: &[ast::Expression],
        span: Span,
        scope: ScopeId,
    ) -> Option<Expression> {
        let test = match (name, arguments) {
            ("empty", [value]) => self.path(value, true, scope).through(Operation::PhpTruthy),
            ("isset", [value]) => Expression::apply(
                Operation::PhpIdentical,
                [self.path(value, true, scope), Literal::Null.at(span)],
                span,
            ),
            _ => {
                let function = LibraryFunction::find(name)?;
                if arguments.len() < function.required {
                    let plural = if function.required == 1 { "" } else { "s" };
                    let message =
                        format!("`{name}` takes at least {} argument{plural}", function.required);
                    self.context.report(
                        Problem::error(span, message).label(format!("given {}", arguments.len())),
                    );
                }
                // With more arguments than the targets share, it is the host's to supply.
                let is_shared = function.arity().contains(&arguments.len());
                return is_shared.then(|| {
                    Expression::apply(
                        Operation::Library(function),
                        self.arguments(arguments, scope),
                        span,
                    )
                });
            }
        };
        Some(test.through(Operation::Not))
    }

    /// A method, or what another call returns. Nothing else can be called, or the data could
    /// name any of PHP's functions.
    fn callable_value(
        &mut self,
        callee: &ast::Expression,
        span: Span,
        scope: ScopeId,
    ) -> Option<Callee> {
        let (receiver, name, null_safe) = match &callee.node {
            ast::ExpressionKind::Member { object, name, optional } => (
                self.path(object, *optional, scope),
                self.member_name(&name.text, name.span, scope),
                *optional,
            ),
            ast::ExpressionKind::Index { object, key } => (
                self.expression(object, scope),
                self.expression(key, scope).through(Operation::PhpText),
                false,
            ),
            ast::ExpressionKind::Call { .. } => {
                let function = self.expression(callee, scope);
                if matches!(function.kind, ExpressionKind::HostCall(..)) {
                    self.needs("a call of a function's result", WITH_OBJECTS, span);
                    return Some(Callee::Value(function));
                }
                // A null stands where an error has been reported.
                return function
                    .as_literal()
                    .is_none()
                    .then(|| self.context.fail(not_callable(callee.span)))?;
            }
            ast::ExpressionKind::Name { name } => {
                let declared = self
                    .scopes
                    .names(scope)
                    .chain(LibraryFunction::ALL.iter().map(|function| function.name));
                let problem = Problem::error(
                    callee.span,
                    format!("`{name}` is called, but is not declared as a function"),
                )
                .suggest(name, declared)
                .hint(format!("declare it with `:external {name}`"));
                return self.context.fail(problem);
            }
            ast::ExpressionKind::Invalid => return None,
            _ => return self.context.fail(not_callable(callee.span)),
        };
        self.needs("a method call", WITH_OBJECTS, span);
        Some(Callee::Method { receiver, name, null_safe })
    }
}

fn not_callable(span: Span) -> Problem {
    Problem::error(span, "this is not a function")
        .hint("only methods and the names of `:external` and `:use` can be called")
}
