//! Lowers Jedi's expressions to the IR's PHP operations.

use xtc_ir::{
    Expression, ExpressionKind, Language, Literal, Logical, Operation, Span, Truth, VariableId,
};

use super::scope::{Binding, ScopeId};
use super::{CONTEXT, Resolver};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast::{self, Item, Operator};
use crate::dialects::jedi::document::Part;
use crate::dialects::jedi::emit::concatenation;

fn logical(logical: Logical, operands: [Expression; 2], span: Span) -> Expression {
    ExpressionKind::Logical(logical, Truth::Php, Box::new(operands)).at(span)
}

fn binary(operator: Operator, [left, right]: [Expression; 2], span: Span) -> Expression {
    let holds = |operand: Expression| operand.through(Operation::PhpTruthy);
    let fails = |operand| holds(operand).through(Operation::Not);
    let operation = match operator {
        Operator::Or => return logical(Logical::Or, [holds(left), holds(right)], span),
        Operator::And => return logical(Logical::And, [holds(left), holds(right)], span),
        Operator::Implies => return logical(Logical::Or, [fails(left), holds(right)], span),
        Operator::ImpliedBy => return logical(Logical::Or, [holds(left), fails(right)], span),
        Operator::Fallback => return logical(Logical::Or, [left, right], span),
        Operator::NotEqual => {
            return binary(Operator::Equal, [left, right], span).through(Operation::Not);
        }
        Operator::NotIdentical => {
            return binary(Operator::Identical, [left, right], span).through(Operation::Not);
        }
        Operator::Identical => Operation::PhpIdentical,
        Operator::Equal => Operation::PhpEqual,
        Operator::Compare => Operation::PhpCompare,
        Operator::Less => Operation::PhpLess,
        Operator::LessOrEqual => Operation::PhpLessOrEqual,
        Operator::Greater => Operation::PhpGreater,
        Operator::GreaterOrEqual => Operation::PhpGreaterOrEqual,
        Operator::Range => Operation::PhpRange,
        Operator::RangeBelow => Operation::PhpRangeBelow,
        Operator::ShiftLeft => Operation::PhpShiftLeft,
        Operator::ShiftRight => Operation::PhpShiftRight,
        Operator::ShiftLeft32 => Operation::PhpShiftLeft32,
        Operator::ShiftRight32 => Operation::PhpShiftRight32,
        Operator::Add => Operation::PhpAdd,
        Operator::Subtract => Operation::PhpSubtract,
        Operator::Multiply => Operation::PhpMultiply,
        Operator::Divide => Operation::PhpDivide,
        Operator::Modulo => Operation::PhpModulo,
    };
    Expression::apply(operation, [left, right], span)
}

impl Resolver<'_, '_, '_> {
    pub(super) fn condition(&mut self, condition: &ast::Expression, scope: ScopeId) -> Expression {
        self.expression(condition, scope).through(Operation::PhpTruthy)
    }

    pub(super) fn expression(
        &mut self,
        expression: &ast::Expression,
        scope: ScopeId,
    ) -> Expression {
        self.parts_left = self.parts_left.saturating_sub(1);
        let span = expression.span;
        if let Some(constant) = self.host_constant(expression, scope) {
            return constant;
        }
        match &expression.node {
            ast::ExpressionKind::Null | ast::ExpressionKind::Invalid => Literal::Null.at(span),
            ast::ExpressionKind::Boolean { value } => Literal::Bool(*value).at(span),
            ast::ExpressionKind::Integer { value } => Literal::Int(*value).at(span),
            ast::ExpressionKind::Float { value } => Literal::Float(*value).at(span),
            ast::ExpressionKind::String { parts } => match &self.parts(parts, scope)[..] {
                [Part::Literal(text)] => Expression::string(text, span),
                parts => concatenation(parts, span),
            },
            ast::ExpressionKind::Name { .. }
            | ast::ExpressionKind::Member { .. }
            | ast::ExpressionKind::Index { .. } => self.path(expression, false, scope),
            ast::ExpressionKind::List { items } => self.collection(items, false, span, scope),
            ast::ExpressionKind::Record { items } => self.collection(items, true, span, scope),
            ast::ExpressionKind::Call { callee, arguments } => {
                self.call(callee, arguments, span, scope)
            }
            ast::ExpressionKind::Not { operand } => {
                Expression::apply(Operation::Not, [self.condition(operand, scope)], span)
            }
            ast::ExpressionKind::Negate { operand } => {
                Expression::apply(Operation::PhpNegate, [self.expression(operand, scope)], span)
            }
            ast::ExpressionKind::Binary { operator, left, right } => binary(
                *operator,
                [self.expression(left, scope), self.expression(right, scope)],
                span,
            ),
            ast::ExpressionKind::Conditional { condition, yes, no } => {
                let (condition, yes) =
                    (self.condition(condition, scope), self.expression(yes, scope));
                let no =
                    no.as_ref().map_or(Literal::Null.at(span), |no| self.expression(no, scope));
                ExpressionKind::Conditional(Box::new([condition, yes, no])).at(span)
            }
        }
    }

    /// A name and the members after it. With `may_lack`, the template expects any to be absent.
    pub(super) fn path(
        &mut self,
        path: &ast::Expression,
        may_lack: bool,
        scope: ScopeId,
    ) -> Expression {
        let span = path.span;
        if let Some(constant) = self.host_constant(path, scope) {
            return constant;
        }
        let (operation, object, key, may_lack) = match &path.node {
            ast::ExpressionKind::Name { name } => match self.scopes.find(scope, name, span) {
                Some(Binding::Variable(variable)) => return Expression::variable(variable, span),
                _ if name == CONTEXT => return Expression::variable(VariableId::DATA, span),
                _ => (
                    Operation::PhpMember,
                    Expression::variable(VariableId::DATA, span),
                    self.member_name(name, span, scope),
                    may_lack,
                ),
            },
            ast::ExpressionKind::Member { object, name, optional } => {
                let may_lack = may_lack || *optional;
                (
                    Operation::PhpMember,
                    self.path(object, may_lack, scope),
                    self.member_name(&name.text, name.span, scope),
                    may_lack,
                )
            }
            ast::ExpressionKind::Index { object, key } => (
                Operation::PhpIndex,
                self.path(object, may_lack, scope),
                self.expression(key, scope),
                may_lack,
            ),
            _ => return self.expression(path, scope),
        };
        match operation {
            _ if !may_lack => self.read(operation, object, key, span),
            Operation::PhpMember => {
                Expression::apply(Operation::PhpOptionalMember, [object, key], span)
            }
            _ => Expression::apply(operation, [object, key], span),
        }
    }

    /// Reads a member or an item, which under `--strict` has to be there.
    pub(super) fn read(
        &mut self,
        operation: Operation,
        object: Expression,
        key: Expression,
        span: Span,
    ) -> Expression {
        if !self.context.options.strict {
            return Expression::apply(operation, [object, key], span);
        }
        let message = Expression::string(self.context.missing_message(span), span);
        Expression::apply(Operation::PhpRequire, [object, key, message], span)
    }

    /// The name itself, or for `$x`, the name that the local `x` holds.
    pub(super) fn member_name(&mut self, written: &str, span: Span, scope: ScopeId) -> Expression {
        let Some(local) = written.strip_prefix('$').filter(|local| !local.is_empty()) else {
            return Expression::string(written, span);
        };
        let holder = match self.scopes.find(scope, local, span) {
            Some(Binding::Variable(variable)) => Expression::variable(variable, span),
            _ if self.has_injection => {
                self.needs("a variable of injected PHP", &[Language::Php], span);
                ExpressionKind::HostCode(written.to_owned()).at(span)
            }
            _ => {
                let problem = Problem::error(span, format!("there is no local `{local}`"))
                    .label(format!("this reads the member whose name `{local}` holds"))
                    .suggest(local, self.scopes.names(scope))
                    .hint(format!("for the member called `{local}`, leave out the `$`"));
                self.context.report(problem);
                Literal::Null.at(span)
            }
        };
        holder.through(Operation::PhpText)
    }

    /// A list or a record: each spread is joined to the runs of plain items around it.
    fn collection(
        &mut self,
        items: &[Item],
        is_record: bool,
        span: Span,
        scope: ScopeId,
    ) -> Expression {
        let is_plain = |item: &Item| !matches!(item, Item::Spread(_));
        let literal = |values, fields| {
            if is_record { ExpressionKind::Record(fields) } else { ExpressionKind::List(values) }
                .at(span)
        };
        let mut whole = None;
        for run in items.chunk_by(|first, second| is_plain(first) && is_plain(second)) {
            let (mut values, mut fields, mut spread) = (Vec::new(), Vec::new(), None);
            for item in run {
                match item {
                    Item::Value(value) => values.push(self.expression(value, scope)),
                    Item::Field(key, value) => {
                        fields.push((
                            self.expression(key, scope).through(Operation::PhpText),
                            self.expression(value, scope),
                        ));
                    }
                    Item::Spread(source) if is_record => {
                        spread = Some(self.expression(source, scope))
                    }
                    Item::Spread(source) => {
                        spread = Some(self.expression(source, scope).through(Operation::PhpValues))
                    }
                }
            }
            let before =
                whole.take().or_else(|| spread.as_ref().map(|_| literal(Vec::new(), Vec::new())));
            let next = spread.unwrap_or_else(|| literal(values, fields));
            let join = if is_record { Operation::PhpMerge } else { Operation::JoinLists };
            whole = Some(match before {
                Some(before) => Expression::apply(join, [before, next], span),
                None => next,
            });
        }
        whole.unwrap_or_else(|| literal(Vec::new(), Vec::new()))
    }
}
