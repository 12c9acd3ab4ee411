//! Closure calls. Each is expanded where it stands; only one that reaches itself is a function.

use xtc_ir::{Expression, Function, FunctionId, FunctionKind, Span, VariableId};

use super::Resolver;
use super::scope::{Binding, Definition, ScopeId};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast;
use crate::dialects::jedi::document::{Attribute, Element, Node, Origin};

/// A call that is being expanded.
pub(super) struct OpenCall<'t> {
    definition: Definition<'t>,
    site: &'t ast::Element,
    /// Set once the expansion is found to call itself.
    function: Option<FunctionId>,
}

impl OpenCall<'_> {
    /// Whether calling `definition` from `site` would expand to the same element.
    fn serves(&self, definition: Definition<'_>, site: &ast::Element) -> bool {
        let is_bare = |site: &ast::Element| {
            site.id.is_none() && site.attributes.is_empty() && site.content.block.is_empty()
        };
        (self.definition.span, self.definition.scope) == (definition.span, definition.scope)
            && (std::ptr::eq(self.site, site)
                || (is_bare(self.site) && is_bare(site) && self.site.selector == site.selector))
    }
}

impl<'t> Resolver<'t, '_, '_> {
    pub(super) fn closure_call(
        &mut self,
        definition: Definition<'t>,
        site: &'t ast::Element,
        argument: &ast::Expression,
        span: Span,
        scope: ScopeId,
        into: &mut Vec<Node>,
    ) {
        let mut element = self.head(site, span, scope);
        self.element_block(&site.content.block, false, scope, &mut element);
        if let Some(ignored) = site.content.block.iter().find(|node| node.is_content()) {
            let problem = Problem::warning(
                ignored.span,
                "this is not printed, since a closure gives the element its content",
            );
            self.context.report(problem.also(definition.span, "the closure"));
        }
        let site_attributes = element.attributes.len();
        into.extend(element.prelude.drain(..).map(Node::Silent));

        let call = if let Some(open) =
            self.calls.iter().position(|open| open.serves(definition, site))
        {
            let function = self.function_for(open);
            let values = element
                .attributes
                .iter_mut()
                .flat_map(Attribute::expressions_mut)
                .map(|value| value.clone());
            Node::Recursion {
                function,
                arguments: [self.expression(argument, scope)].into_iter().chain(values).collect(),
                span,
            }
        } else {
            let argument = self.expression(argument, scope);
            self.calls.push(OpenCall { definition, site, function: None });
            let context = self.expand(definition, span, &mut element);
            element.origin = match self.calls.pop().and_then(|call| call.function) {
                None => Origin::Closure(context, argument),
                // The values in the caller's attributes differ from call to call, so they are passed in.
                Some(function) => {
                    let mut parameters = vec![(context, argument)];
                    for value in element.attributes[..site_attributes]
                        .iter_mut()
                        .flat_map(Attribute::expressions_mut)
                    {
                        let parameter = self.program.declare("attribute");
                        parameters.push((
                            parameter,
                            std::mem::replace(value, Expression::variable(parameter, span)),
                        ));
                    }
                    Origin::Function(function, parameters)
                }
            };
            self.finish(element, site, scope)
        };
        into.push(call);
    }

    /// Gives `element` the closure's attributes and content, and returns the variable for `*`.
    fn expand(
        &mut self,
        Definition { closure, scope, span }: Definition<'t>,
        call: Span,
        element: &mut Element,
    ) -> VariableId {
        let scope = self.scopes.inside(scope);
        let context = match &closure.parameter {
            Some(pattern) => self.receive(pattern, "context", scope, &mut element.prelude),
            None => self.program.declare("context"),
        };
        self.scopes.bind(scope, super::CONTEXT, 0, Binding::Variable(context));
        if self.context.expand(call, span.range().len(), self.depth).is_some() {
            self.element_block(&closure.body, true, scope, element);
        }
        context
    }

    fn function_for(&mut self, open: usize) -> FunctionId {
        let call = &mut self.calls[open];
        *call.function.get_or_insert_with(|| {
            let selector = &call.definition.closure.selector;
            let words = [&selector.tag]
                .into_iter()
                .chain(&selector.classes)
                .chain(&selector.pseudo_classes);
            let name = words.map(String::as_str).collect::<Vec<_>>().join("_");
            self.program.functions.push(Function::new(&name, FunctionKind::Printing));
            FunctionId(self.program.functions.len() - 1)
        })
    }
}
