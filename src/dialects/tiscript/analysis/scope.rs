//! Scopes: entering names in them, and looking names up.
//!
//! A block's names are entered when it opens, so that functions can use what comes after them.
//! Each is then *reached* at its declaration; before that, the block's own code cannot see a local.

use std::collections::HashMap;

use xtc_ir::Span;

use super::binding::Source;
use super::resolve::Resolver;
use super::{Binding, BindingId, Kind};
use crate::diagnostic::Problem;
use crate::dialects::syntax::Name;
use crate::dialects::tiscript::ast::{
    Expression, ExpressionKind, Statement, StatementKind, Storage, Variables,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    File,
    Block,
    /// The parameters of a function, or the name in a `catch`.
    Parameters,
    /// A class or namespace, which keeps the names as its members.
    Members(BindingId),
}

pub(super) struct Scope<'a> {
    role: Role,
    names: HashMap<&'a str, BindingId>,
    function_depth: usize,
    /// In a `switch`, the clause being read.
    pub clause: usize,
}

impl<'a> Resolver<'a, '_, '_> {
    pub fn scoped(&mut self, role: Role, work: impl FnOnce(&mut Self)) {
        self.scopes.push(Scope {
            role,
            names: HashMap::new(),
            function_depth: self.function_depth,
            clause: 0,
        });
        work(self);
        self.scopes.pop();
    }

    fn role(&self) -> Role {
        self.scopes.last().map_or(Role::File, |scope| scope.role)
    }

    fn find(&self, scope: &Scope<'a>, name: &str) -> Option<BindingId> {
        match scope.role {
            Role::Members(owner) => self.analysis[owner].members.get(name).copied(),
            _ => scope.names.get(name).copied(),
        }
    }

    fn bind(&mut self, id: BindingId) {
        let name = self.analysis[id].name;
        match self.scopes.last_mut() {
            Some(Scope { role: Role::Members(owner), .. }) => {
                self.analysis[*owner].members.insert(name, id)
            }
            Some(scope) => scope.names.insert(name, id),
            None => None,
        };
    }

    /// Enters all that `block` declares, with the members of its classes and namespaces.
    pub fn declare_all(&mut self, block: &'a [Statement]) {
        let is_class = matches!(self.role(), Role::Members(owner) if matches!(self.analysis[owner].kind, Kind::Class(_)));
        for statement in block {
            match &statement.unwrapped().node {
                StatementKind::Variables(variables) => self.declare_variables(variables),
                StatementKind::Function(function) if function.owner.is_some() => {}
                StatementKind::Function(function) if is_class && function.is_constructor() => {}
                StatementKind::Function(function) => {
                    let kind = match function.access {
                        Some(_) => Kind::Property,
                        None if is_class && !function.is_static => Kind::Method,
                        None => Kind::Function,
                    };
                    self.declare_name(&function.name, kind);
                }
                StatementKind::Property(property)
                    if property.owner.is_none() && matches!(self.role(), Role::Members(_)) =>
                {
                    self.declare_name(&property.name, Kind::Property);
                }
                StatementKind::Class(class) => {
                    self.declare_owner(&class.name, Kind::Class(class), &class.members)
                }
                StatementKind::Namespace(name, members) => {
                    self.declare_owner(name, Kind::Namespace, members)
                }
                StatementKind::Import(import) => {
                    let names = import.names.iter().map(|(_, local)| local);
                    for name in import.default.iter().chain(&import.all).chain(names) {
                        self.declare_name(name, Kind::Import);
                    }
                }
                _ => {}
            }
        }
    }

    fn declare_owner(&mut self, name: &'a Name, kind: Kind<'a>, members: &'a [Statement]) {
        let id = self.declare_name(name, kind);
        self.scoped(Role::Members(id), |resolver| resolver.declare_all(members));
    }

    pub fn declare_variables(&mut self, variables: &'a Variables) {
        let kind = match variables.storage {
            Storage::Variable => Kind::Variable,
            Storage::Constant => Kind::Constant,
            Storage::Instance => return,
        };
        variables.declarators.iter().for_each(|(pattern, _)| self.declare_pattern(pattern, kind));
    }

    pub fn declare_pattern(&mut self, pattern: &'a Expression, kind: Kind<'a>) {
        for place in pattern.places() {
            if let ExpressionKind::Name(name) = &place.node {
                self.declare(name, place.span, kind);
            }
        }
    }

    pub fn declare_name(&mut self, name: &'a Name, kind: Kind<'a>) -> BindingId {
        self.declare(&name.text, name.span, kind)
    }

    fn declare(&mut self, name: &'a str, span: Span, kind: Kind<'a>) -> BindingId {
        self.analysis.names.insert(name);
        let earlier = self.scopes.last().and_then(|scope| self.find(scope, name));
        let continued = earlier.filter(|earlier| {
            matches!(
                (self.analysis[*earlier].kind, kind),
                (Kind::Namespace, Kind::Namespace) | (Kind::Property, Kind::Property)
            )
        });
        let id = continued.unwrap_or(BindingId(self.analysis.bindings.len()));
        self.analysis.references.insert(span, id);
        if continued.is_none() {
            let owner = if let Role::Members(owner) = self.role() { Some(owner) } else { None };
            let must_rename = self.would_clash(name);
            self.analysis.bindings.push(Binding {
                name,
                span,
                kind,
                owner,
                must_rename,
                ..Binding::default()
            });
            match earlier {
                Some(earlier) => self.redeclare(earlier, id),
                None => self.bind(id),
            }
        }
        id
    }

    /// JavaScript lets no body redeclare a parameter, and members are reached by their owner's name.
    fn would_clash(&self, name: &str) -> bool {
        let is_parameter = match &self.scopes[..] {
            [.., outer, Scope { role: Role::Block, .. }] => {
                outer.role == Role::Parameters && outer.names.contains_key(name)
            }
            _ => false,
        };
        let is_owner = |scope: &Scope<'_>| matches!(scope.role, Role::Members(owner) if self.analysis[owner].name == name);
        is_parameter || self.scopes.iter().any(is_owner)
    }

    /// Globals and members are entries of a table, where a second declaration replaces the first.
    fn redeclare(&mut self, earlier: BindingId, later: BindingId) {
        let (first, second) = (&self.analysis[earlier], &self.analysis[later]);
        let is_fixed = match (first.kind, second.kind) {
            (Kind::Import, _) | (_, Kind::Import) => true,
            (Kind::Constant, _) => first.span.file == second.span.file,
            _ => matches!(self.role(), Role::Block | Role::Parameters),
        };
        let message = format!("`{}` is declared twice", first.name);
        let problem = if is_fixed {
            Problem::error(second.span, message)
        } else {
            Problem::warning(second.span, message)
        };
        self.context.report(problem.also(first.span, "first declared here"));
        for id in [earlier, later] {
            self.analysis[id].is_hoisted = true;
            self.analysis[id].sources.push(Source::Unknown);
        }
    }

    /// Passes the declaration of the name at `span`.
    pub fn reach(&mut self, span: Span) -> Option<BindingId> {
        let id = self.analysis.binding_at(span)?;
        self.analysis[id].reached_in = self.scopes.last().map(|scope| scope.clause);
        self.bind(id);
        Some(id)
    }

    /// Settles what `name` means at `span`.
    pub fn refer(&mut self, name: &'a str, span: Span) {
        self.analysis.names.insert(name);
        for scope in self.scopes.iter().rev() {
            let Some(id) = self.find(scope, name) else { continue };
            let binding = &mut self.analysis[id];
            let is_variable = matches!(binding.kind, Kind::Variable | Kind::Constant);
            let is_captured = scope.function_depth < self.function_depth;
            match (scope.role, binding.reached_in) {
                (Role::File, None) if is_variable && !is_captured => {
                    (binding.is_hoisted, binding.starts_unset) = (true, true);
                }
                (Role::Block | Role::Parameters, None) if is_variable && !is_captured => {
                    binding.must_rename = true;
                    continue;
                }
                (Role::Block, Some(clause)) if is_variable && clause != scope.clause => {
                    (binding.is_hoisted, binding.must_rename, binding.starts_unset) =
                        (true, true, true);
                }
                _ => {}
            }
            binding.is_captured |= is_captured;
            self.analysis.references.insert(span, id);
            return;
        }
    }
}
