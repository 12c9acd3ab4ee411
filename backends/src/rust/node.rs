//! In a module: the expressions that only follow names and loops through the JSON.

use xtc_ir::{Expression, ExpressionKind, Operation};

use super::operand::Form;
use super::shared_paths::Path;
use super::syntax::Code;
use super::{Generator, lexical};

/// One move from a node to another: a method of the runtime's `Node`, and its arguments.
pub struct Step<'e> {
    pub from: &'e Expression,
    pub method: &'static str,
    pub arguments: Vec<&'e str>,
    pub can_fail: bool,
}

/// The name that `key` spells, if no list or string has a member of that name.
fn record_key(key: &Expression) -> Option<&str> {
    let is_word =
        |name: &str| name.starts_with(|first: char| first.is_alphabetic() || first == '_');
    key.as_str().filter(|name| is_word(name) && *name != "length")
}

pub fn step(expression: &Expression) -> Option<Step<'_>> {
    use Operation::*;
    let ExpressionKind::Apply(operation, operands) = &expression.kind else { return None };
    let (from, rest) = operands.split_first()?;
    let (method, arguments) = match (operation, rest) {
        (JsMember, [key]) => ("js_field", vec![record_key(key)?]),
        (PhpMember | PhpOptionalMember, [key]) => ("php_field", vec![key.as_str()?]),
        (PhpIndex, [key]) => ("php_field", vec![record_key(key)?]),
        (JsRequire, [message]) => ("js_require", vec![message.as_str()?]),
        (PhpRequire, [key, message]) => ("php_require", vec![record_key(key)?, message.as_str()?]),
        _ => return None,
    };
    Some(Step { from, method, arguments, can_fail: operation.can_fail() })
}

impl Generator<'_> {
    pub fn is_node(&self, mut expression: &Expression) -> bool {
        while let Some(step) = step(expression) {
            expression = step.from;
        }
        matches!(&expression.kind, ExpressionKind::Variable(variable) if self.variables[variable].1 == Form::Node)
    }

    /// The code for an expression that [`is_node`](Self::is_node).
    pub fn node(&mut self, expression: &Expression) -> Code {
        if let Some(path) = Path::of(expression) {
            return self.follow(&path);
        }
        let Some(step) = step(expression) else { return self.unsupported(expression.span) };
        let arguments = step.arguments.iter().map(|text| lexical::string(text).into());
        let call = self.node(step.from).method(step.method, arguments);
        if step.can_fail { self.or_fail(call, expression.span) } else { call }
    }

    /// The nodes that a loop runs over, if `collection` leads to any.
    pub fn node_entries(&mut self, collection: &Expression, with_keys: bool) -> Option<Code> {
        let (whole, method) = match &collection.kind {
            _ if with_keys => (collection, "entries"),
            ExpressionKind::Apply(Operation::JsItems, operands) => (operands.first()?, "js_items"),
            ExpressionKind::Apply(Operation::PhpValues, operands) => (operands.first()?, "members"),
            _ => (collection, "members"),
        };
        self.is_node(whole).then(|| self.node(whole).method(method, []))
    }
}
