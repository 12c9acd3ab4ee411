//! The statements after a class, for what its body cannot say in JavaScript.

use super::{Lowerer, assignment, js};
use crate::dialects::tiscript::analysis::{BindingId, Kind};
use crate::dialects::tiscript::ast::{
    Class, Expression, ExpressionKind, Statement, StatementKind, Storage,
};

impl Lowerer<'_, '_> {
    pub(super) fn finishing(&mut self, class: &Class, id: BindingId) -> Vec<js::Statement> {
        let mut statements: Vec<_> =
            class.members.iter().flat_map(|member| self.finish_member(member, id)).collect();
        for helper in self.lending_helpers(id) {
            let class = self.binding(id);
            statements.push(js::Statement::Expression(self.helper(helper, [class])));
        }
        for (variable, value) in self.deferred_variables(class, id) {
            statements.push(assignment(self.place(variable), self.expression(value)));
        }
        statements
    }

    /// The helpers that let the class `id` and its instances use each other's members.
    fn lending_helpers(&self, id: BindingId) -> Vec<&'static str> {
        let is_read_on_instances = |member: &BindingId| {
            let member = &self.analysis[*member];
            !matches!(member.kind, Kind::Method | Kind::Property | Kind::Function)
                && self.analysis.names_on_instances.contains(member.name)
        };
        let class = &self.analysis[id];
        let methods = class.lends_methods.then_some("tisLendMethods");
        let variables =
            class.members.values().any(is_read_on_instances).then_some("tisLendVariables");
        methods.into_iter().chain(variables).collect()
    }

    /// The class variables that get their values only once the class is finished: the first that
    /// could use a member which is lent, and all after it.
    pub(super) fn deferred_variables<'c>(
        &self,
        class: &'c Class,
        id: BindingId,
    ) -> Vec<(&'c Expression, &'c Expression)> {
        if self.lending_helpers(id).is_empty() {
            return Vec::new();
        }
        let declarators = class.members.iter().flat_map(|member| match &member.node {
            StatementKind::Variables(variables) if variables.storage != Storage::Instance => {
                &variables.declarators[..]
            }
            _ => &[],
        });
        let members = &self.analysis[id].members;
        let may_use_member = |node: &ExpressionKind| match node {
            ExpressionKind::Name(name) | ExpressionKind::Member { name, .. } => {
                members.get(&**name).is_some_and(|member| {
                    matches!(self.analysis[*member].kind, Kind::Method | Kind::Property)
                })
            }
            _ => matches!(node, ExpressionKind::Call(..) | ExpressionKind::New(..)),
        };
        let valued = declarators.filter_map(|(variable, value)| Some((variable, value.as_ref()?)));
        valued.skip_while(|(_, value)| !value.any(&may_use_member)).collect()
    }

    fn finish_member(&mut self, member: &Statement, class: BindingId) -> Vec<js::Statement> {
        let (decorators, target) = member.decorators_and_target();
        let id = target.defined_name().and_then(|name| self.analysis.binding_at(name.span));
        let (mut statements, place) = match (&target.node, id) {
            (StatementKind::Note(_) | StatementKind::Variables(_), _) => return Vec::new(),
            (StatementKind::Function(method), _)
                if method.is_constructor() && decorators.is_empty() =>
            {
                return Vec::new();
            }
            (StatementKind::Property(property), _)
                if property.is_native_in_class() && decorators.is_empty() =>
            {
                return Vec::new();
            }
            (StatementKind::Event(_), _) if decorators.is_empty() => return Vec::new(),
            (StatementKind::Event(event), _) => {
                (Vec::new(), self.binding(class).member("prototype").index(self.event_key(event)))
            }
            (StatementKind::Function(_), Some(id)) => (Vec::new(), self.method_place(id)),
            (StatementKind::Class(nested), Some(id)) => {
                (self.finishing(nested, id), self.binding(id))
            }
            _ => return self.definition(member),
        };
        statements.extend((!decorators.is_empty()).then(|| self.redefined(place, decorators)));
        statements
    }
}
