//! Walking the tree. Each node lists its children once here, for reading and for changing.

use crate::{
    Block, Callee, EnginePart, Expression, ExpressionKind, Statement, StatementKind, VariableId,
};

macro_rules! children {
    ($operands:ident, $expressions:ident, $blocks:ident, $iter:ident $(, $mut:tt)?) => {
        impl Expression {
            /// Calls `visit` on each operand, in the order of evaluation.
            pub fn $operands<'e>(&'e $($mut)? self, mut visit: impl FnMut(&'e $($mut)? Self)) {
                match &$($mut)? self.kind {
                    ExpressionKind::Literal(_)
                    | ExpressionKind::Variable(_)
                    | ExpressionKind::Function(_)
                    | ExpressionKind::HostVariable(_)
                    | ExpressionKind::HostValue(_)
                    | ExpressionKind::HostCode(_) => {}
                    ExpressionKind::List(operands)
                    | ExpressionKind::Concat(operands)
                    | ExpressionKind::Invoke(operands)
                    | ExpressionKind::Apply(_, operands) => operands.$iter().for_each(visit),
                    ExpressionKind::Logical(_, _, operands) => operands.$iter().for_each(visit),
                    ExpressionKind::Conditional(operands) => operands.$iter().for_each(visit),
                    ExpressionKind::OrNull(operand) => visit(operand),
                    ExpressionKind::Record(members) => {
                        for (name, value) in members {
                            visit(name);
                            visit(value);
                        }
                    }
                    ExpressionKind::HostCall(callee, arguments) => {
                        match &$($mut)? **callee {
                            Callee::Function(_) | Callee::Constructor(_) => {}
                            Callee::Method { receiver, name, .. } => {
                                visit(receiver);
                                visit(name);
                            }
                            Callee::Value(function) => visit(function),
                        }
                        arguments.$iter().for_each(visit);
                    }
                }
            }
        }

        impl Statement {
            /// Calls `visit` on each of its own expressions, leaving out those in its blocks.
            pub fn $expressions<'s>(&'s $($mut)? self, mut visit: impl FnMut(&'s $($mut)? Expression)) {
                match &$($mut)? self.kind {
                    StatementKind::Text(_)
                    | StatementKind::Comment(_)
                    | StatementKind::Labeled(..)
                    | StatementKind::Break(_)
                    | StatementKind::Continue(_)
                    | StatementKind::HostCode { .. }
                    | StatementKind::Engine(EnginePart::Text(_)) => {}
                    StatementKind::Print(outputs) => {
                        outputs.$iter().for_each(|output| visit(&$($mut)? output.value));
                    }
                    StatementKind::Let(_, value)
                    | StatementKind::Assign(_, value)
                    | StatementKind::Push(_, value)
                    | StatementKind::Return(value)
                    | StatementKind::Engine(EnginePart::Variable(_, value))
                    | StatementKind::With { value, .. } => visit(value),
                    StatementKind::If { branches, .. } => {
                        branches.$iter().for_each(|branch| visit(&$($mut)? branch.condition));
                    }
                    StatementKind::ForEach(each) => visit(&$($mut)? each.collection),
                    StatementKind::While(branch) => visit(&$($mut)? branch.condition),
                    StatementKind::Call(_, arguments) => arguments.$iter().for_each(visit),
                    StatementKind::SetMember(operands) => operands.$iter().for_each(visit),
                }
            }

            /// Calls `visit` on each block directly inside it.
            pub fn $blocks<'s>(&'s $($mut)? self, mut visit: impl FnMut(&'s $($mut)? Block)) {
                match &$($mut)? self.kind {
                    StatementKind::With { body, .. }
                    | StatementKind::Labeled(_, body)
                    | StatementKind::HostCode { body: Some(body), .. } => visit(body),
                    StatementKind::If { branches, otherwise } => {
                        branches.$iter().for_each(|branch| visit(&$($mut)? branch.body));
                        visit(otherwise);
                    }
                    StatementKind::ForEach(each) => visit(&$($mut)? each.body),
                    StatementKind::While(branch) => visit(&$($mut)? branch.body),
                    StatementKind::Text(_)
                    | StatementKind::Print(_)
                    | StatementKind::Let(..)
                    | StatementKind::Assign(..)
                    | StatementKind::Push(..)
                    | StatementKind::Return(_)
                    | StatementKind::Break(_)
                    | StatementKind::Continue(_)
                    | StatementKind::Call(..)
                    | StatementKind::SetMember(_)
                    | StatementKind::Comment(_)
                    | StatementKind::Engine(_)
                    | StatementKind::HostCode { body: None, .. } => {}
                }
            }
        }
    };
}

children!(each_operand, each_expression, each_block, iter);
children!(each_operand_mut, each_expression_mut, each_block_mut, iter_mut, mut);

impl Expression {
    /// Calls `visit` on this expression and every one inside it.
    pub fn visit<'e>(&'e self, visit: &mut impl FnMut(&'e Self)) {
        visit(self);
        self.each_operand(|operand| operand.visit(visit));
    }
}

impl Statement {
    /// The variables that this statement itself declares.
    pub fn declared(&self) -> impl Iterator<Item = VariableId> {
        let declared = match &self.kind {
            StatementKind::Let(variable, _) | StatementKind::With { variable, .. } => {
                [Some(*variable), None, None]
            }
            StatementKind::ForEach(each) => [each.key, Some(each.item), each.index],
            _ => [None; 3],
        };
        declared.into_iter().flatten()
    }
}

/// Calls `visit` on every statement of `block`, at any depth, in source order.
pub fn visit_statements<'b>(block: &'b [Statement], visit: &mut impl FnMut(&'b Statement)) {
    for statement in block {
        visit(statement);
        statement.each_block(|inner| visit_statements(inner, visit));
    }
}

/// Calls `visit` on every expression of `block`, at any depth.
pub fn visit_expressions<'b>(block: &'b [Statement], visit: &mut impl FnMut(&'b Expression)) {
    visit_statements(block, &mut |statement| {
        statement.each_expression(|expression| expression.visit(visit));
    });
}
