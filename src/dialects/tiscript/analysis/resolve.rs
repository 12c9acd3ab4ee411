//! Walks the statements, tying names to their declarations and noting how each is used.

use super::binding::Source;
use super::scope::{Role, Scope};
use super::{Analysis, BindingId, Kind};
use crate::context::Context;
use crate::dialects::tiscript::ast::{
    Class, Control, Definition, Event, Expression, ExpressionKind, Function, Head, Loop, Statement,
    StatementKind, Storage, Variables,
};

/// The classes whose own methods the lowering replaces with helpers.
const BUILT_IN: [&str; 7] = ["Array", "Float", "Function", "Integer", "Object", "RegExp", "String"];

pub(super) fn resolve<'a>(body: &'a [Statement], context: &mut Context<'_>) -> Analysis<'a> {
    let mut resolver = Resolver {
        analysis: Analysis::default(),
        context,
        scopes: Vec::new(),
        function_depth: 0,
        function_name: None,
        constructing: None,
    };
    resolver.scoped(Role::File, |resolver| {
        resolver.declare_all(body);
        resolver.statements(body);
    });
    resolver.analysis
}

pub(super) struct Resolver<'a, 'r, 'c> {
    pub analysis: Analysis<'a>,
    pub context: &'r mut Context<'c>,
    pub scopes: Vec<Scope<'a>>,
    pub function_depth: usize,
    /// The name that the function being read is called by.
    function_name: Option<&'a str>,
    /// The class whose constructor is being read.
    pub constructing: Option<BindingId>,
}

impl<'a> Resolver<'a, '_, '_> {
    fn block(&mut self, block: &'a [Statement]) {
        self.scoped(Role::Block, |resolver| {
            resolver.declare_all(block);
            resolver.statements(block);
        });
    }

    fn statements(&mut self, statements: &'a [Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &'a Statement) {
        use StatementKind::*;
        match &statement.node {
            Note(_) | Break(_) | Continue(_) | Include(_) | IncludeLibrary(_) | Import(_) => {}
            Expression(value) | Literal(value) | Throw(value) => self.expression(value),
            Variables(variables) => self.variables(variables),
            Function(definition) | Property(definition) => self.definition(definition),
            Accessor(_, body) | Block(body) => self.block(body),
            Class(class) => self.class(class),
            Namespace(name, members) => {
                if let Some(id) = self.reach(name.span) {
                    self.scoped(Role::Members(id), |resolver| resolver.statements(members));
                }
            }
            Event(event) => self.event(event),
            Decorated(decorators, target) => {
                for decorator in decorators {
                    self.expression(&decorator.function);
                    self.expressions(&decorator.arguments);
                }
                target.iter().for_each(|target| self.statement(target));
            }
            If(branches, otherwise) => self.branches(branches, otherwise),
            Loop(each) => self.loop_statement(each),
            Switch(subject, clauses) => {
                self.expression(subject);
                self.scoped(Role::Block, |resolver| {
                    clauses.iter().for_each(|clause| resolver.declare_all(&clause.body));
                    for clause in clauses {
                        resolver.scopes.last_mut().into_iter().for_each(|scope| scope.clause += 1);
                        resolver.expressions(clause.test.iter().map(|(_, operand)| operand));
                        resolver.statements(&clause.body);
                    }
                });
            }
            Try { body, catch, finally } => {
                self.block(body);
                if let Some((name, handler)) = catch {
                    self.scoped(Role::Parameters, |resolver| {
                        if let Some(name) = name {
                            let id = resolver.declare_name(name, Kind::Variable);
                            resolver.analysis[id].sources.push(Source::Unknown);
                            resolver.reach(name.span);
                        }
                        resolver.block(handler);
                    });
                }
                finally.iter().for_each(|finally| self.block(finally));
            }
            With(object, body) => {
                self.expression(object);
                self.block(body);
            }
            Return(value) => {
                self.note_this();
                self.expressions(value);
                if let Some(value) = value {
                    self.analysis
                        .multiple
                        .note_return(self.function_name.unwrap_or_default(), value);
                }
            }
            Assert(values) | Debug(values) => self.expressions(values),
            Export(inner) | ExportDefault(inner) => self.statement(inner),
            ExportNames(names) => self.expressions(names.iter().map(|(variable, _)| variable)),
        }
    }

    fn variables(&mut self, variables: &'a Variables) {
        for (pattern, value) in &variables.declarators {
            if variables.storage == Storage::Instance {
                self.analysis.defined_members.extend(pattern.last_name());
            }
            value.iter().for_each(|value| self.named_value(pattern.last_name(), value));
            self.initialize(pattern, value.as_ref().map(Source::Value));
        }
    }

    /// Passes the declaration of the names in `pattern`.
    fn initialize(&mut self, pattern: &'a Expression, source: Option<Source<'a>>) {
        match (&pattern.node, source) {
            (ExpressionKind::Name(_), _) => {
                if let Some(id) = self.reach(pattern.span) {
                    self.analysis[id].sources.extend(source);
                    self.analysis[id].starts_unset |= source.is_none();
                }
            }
            (ExpressionKind::Assign(target, _, default), _) => {
                self.expression(default);
                self.initialize(target, Some(Source::Unknown));
            }
            (ExpressionKind::List(targets), Some(source)) => {
                self.analysis.multiple.is_taken = true;
                for (index, target) in targets.iter().enumerate() {
                    self.initialize(target, Some(source.part(index)));
                }
            }
            _ => pattern
                .children()
                .into_iter()
                .for_each(|part| self.initialize(part, Some(Source::Unknown))),
        }
    }

    /// Reads `head`, and then `rest` with what that declares in scope.
    fn headed(&mut self, head: Option<&'a Head>, rest: impl FnOnce(&mut Self)) {
        self.scoped(Role::Block, |resolver| {
            match head {
                Some(Head::Variables(variables)) => {
                    resolver.declare_variables(variables);
                    resolver.variables(variables);
                }
                Some(Head::Expression(expression)) => resolver.expression(expression),
                None => {}
            }
            rest(resolver);
        });
    }

    fn branches(&mut self, branches: &'a [(Head, Vec<Statement>)], otherwise: &'a [Statement]) {
        for (index, (head, body)) in branches.iter().enumerate() {
            let Head::Expression(condition) = head else {
                return self.headed(Some(head), |resolver| {
                    resolver.block(body);
                    resolver.branches(&branches[index + 1..], otherwise);
                });
            };
            self.expression(condition);
            self.block(body);
        }
        self.block(otherwise);
    }

    fn loop_statement(&mut self, Loop { control, body, .. }: &'a Loop) {
        match control {
            Control::While(head) => self.headed(Some(head), |resolver| resolver.block(body)),
            Control::DoWhile(condition) => {
                self.block(body);
                self.expression(condition);
            }
            Control::For { start, condition, step } => self.headed(start.as_ref(), |resolver| {
                resolver.expressions(condition.iter().chain(step));
                resolver.block(body);
            }),
            Control::ForIn { declares, target, collection, otherwise } => {
                self.scoped(Role::Block, |resolver| {
                    if *declares {
                        resolver.declare_pattern(target, Kind::Variable);
                        resolver.expression(collection);
                        resolver.initialize(target, Some(Source::Element(collection)));
                    } else {
                        resolver.expression(collection);
                        resolver.assign(target, Source::Element(collection));
                    }
                    resolver.block(body);
                });
                otherwise.iter().for_each(|otherwise| self.block(otherwise));
            }
        }
    }

    fn definition(&mut self, Definition { owner, name, function, .. }: &'a Definition) {
        self.analysis.names.insert(&name.text);
        self.analysis.defined_members.insert(&name.text);
        self.reach(name.span);
        if let Some(owner) = owner {
            self.path(owner);
            if self.analysis.global(owner).is_some_and(|class| BUILT_IN.contains(&class)) {
                self.analysis.extensions.insert(&name.text);
            }
        }
        self.function(Some(&name.text), function);
    }

    pub fn function(&mut self, called: Option<&'a str>, function: &'a Function) {
        let outer_name = std::mem::replace(&mut self.function_name, called);
        self.function_depth += 1;
        self.scoped(Role::Block, |resolver| {
            if let Some(name) = &function.name {
                resolver.declare_name(name, Kind::Function);
            }
            resolver.scoped(Role::Parameters, |resolver| {
                function
                    .parameters
                    .iter()
                    .for_each(|parameter| resolver.declare_pattern(parameter, Kind::Variable));
                function
                    .parameters
                    .iter()
                    .for_each(|parameter| resolver.initialize(parameter, Some(Source::Unknown)));
                resolver.block(&function.body);
            });
        });
        self.function_depth -= 1;
        self.function_name = outer_name;
    }

    pub fn event(&mut self, event: &'a Event) {
        self.expressions(&event.selector);
        self.function(None, &event.handler);
    }

    fn class(&mut self, class: &'a Class) {
        class.base.iter().for_each(|base| self.path(base));
        let Some(id) = self.reach(class.name.span) else { return };
        let outer = self.constructing;
        self.scoped(Role::Members(id), |resolver| {
            for member in &class.members {
                let is_constructor = matches!(&member.node, StatementKind::Function(method) if method.is_constructor());
                resolver.constructing = is_constructor.then_some(id);
                resolver.statement(member);
            }
        });
        self.constructing = outer;
    }
}
