//! Infers what each variable can hold.

use super::{Level, blocks_mut};
use crate::{
    Block, Expression, ExpressionKind, Operation, Program, StatementKind, Type, Variable,
    VariableId,
};

/// Assignments that feed each other settle in a few rounds. After this many, give up on them.
const MAX_ROUNDS: usize = 8;

pub(super) fn run(program: &mut Program, level: Level) {
    let Program { variables, functions, body, .. } = program;
    for variable in &mut variables[1..] {
        variable.ty = Type::NEVER;
    }
    for parameter in functions.iter().flat_map(|function| &function.parameters) {
        variables[parameter.index()].ty = Type::ANY;
    }
    let mut inference = Inference { variables, level, widened: false };
    for round in 0.. {
        if round == MAX_ROUNDS {
            let mutable = inference.variables.iter_mut().filter(|variable| variable.mutable);
            mutable.for_each(|variable| variable.ty = Type::ANY);
        }
        inference.widened = false;
        blocks_mut(body, functions).for_each(|block| inference.block(block));
        if !inference.widened {
            break;
        }
    }
}

struct Inference<'p> {
    variables: &'p mut [Variable],
    level: Level,
    /// Whether a variable that this round had already typed has since been widened.
    widened: bool,
}

impl Inference<'_> {
    fn block(&mut self, block: &mut Block) {
        for statement in block {
            statement.each_expression_mut(|expression| self.expression(expression));
            match &statement.kind {
                StatementKind::Let(variable, value)
                | StatementKind::With { variable, value, .. } => {
                    self.include(*variable, value.ty);
                }
                StatementKind::Assign(variable, value) => {
                    self.widened |= self.include(*variable, value.ty);
                }
                StatementKind::ForEach(each) => {
                    self.include(each.item, item_type(&each.collection));
                    if let Some(key) = each.key {
                        let is_list = each.collection.ty.is(Type::LIST);
                        self.include(
                            key,
                            if is_list { Type::INT } else { Type::INT | Type::WELL_FORMED_STRING },
                        );
                    }
                    if let Some(index) = each.index {
                        self.include(index, Type::INT);
                    }
                }
                _ => {}
            }
            statement.each_block_mut(|inner| self.block(inner));
        }
    }

    /// Lets `variable` hold `ty` too, and says whether that is news.
    fn include(&mut self, variable: VariableId, ty: Type) -> bool {
        let trusted = self.level != Level::Faithful || ty.is(Type::COLLECTION);
        let ty = if trusted { ty } else { Type::ANY };
        let known = &mut self.variables[variable.index()].ty;
        let is_news = !ty.is(*known);
        *known = *known | ty;
        is_news
    }

    fn expression(&self, expression: &mut Expression) {
        expression.each_operand_mut(|operand| self.expression(operand));
        expression.ty = match &expression.kind {
            ExpressionKind::Variable(variable) => self.variables[variable.index()].ty,
            kind => kind.ty(),
        };
    }
}

fn item_type(collection: &Expression) -> Type {
    match &collection.kind {
        ExpressionKind::List(items) if !items.is_empty() => {
            items.iter().fold(Type::NEVER, |all, item| all | item.ty)
        }
        ExpressionKind::Apply(Operation::JsItems, operands) => match &operands[..] {
            [list] if list.ty.is(Type::LIST) => item_type(list),
            _ => Type::ANY,
        },
        ExpressionKind::Apply(Operation::JsKeys, _) => Type::STRING,
        ExpressionKind::Apply(Operation::PhpRangeBelow, _) => Type::NUMBER,
        ExpressionKind::Apply(Operation::PhpRange, ends)
            if ends.iter().all(|end| end.ty.is(Type::INT)) =>
        {
            Type::INT
        }
        ExpressionKind::Apply(Operation::PhpRange, _) => Type::NUMBER | Type::PLAIN_STRING,
        _ => Type::ANY,
    }
}
