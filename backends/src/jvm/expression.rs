//! Plans the IR's expressions: an operator where types give it the meaning, and else a helper.

use xtc_ir::{
    Expression, ExpressionKind, Literal, Logical, Operation, Span, Truth, Type, VariableId,
};

use super::plan::{Fallback, Term};
use super::{PREFIX, Planner, is_data};
use crate::Unsupported;
use crate::helpers::snake_case_name;

/// Whether a missing value must stay apart from null. Neither engine keeps them so by itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Need {
    Exact,
    Loose,
}

/// Whether `operation` may give another result for null than for a missing value.
pub(super) fn tells_missing(operation: Operation, operands: &[Expression]) -> bool {
    use Operation::*;
    match operation {
        JsTruthy | JsText | JsHtml | JsItems | JsKeys | JsEqual => false,
        JsIdentical => operands.iter().all(|operand| operand.ty.may_be(Type::NOTHING)),
        JsMember => operands.last().is_some_and(|key| key.ty.may_be(Type::NOTHING)),
        _ => operation.path().0 == "js",
    }
}

fn operator(operation: Operation, left: &Expression, right: &Expression) -> Option<&'static str> {
    use Operation::*;
    let both = |ty| left.ty.is(ty) && right.ty.is(ty);
    Some(match operation {
        JsAdd if both(Type::STRING) => "+",
        _ if !both(Type::INT) => return None,
        JsAdd | PhpAdd => "+",
        JsSubtract | PhpSubtract => "-",
        JsLess | PhpLess => "<",
        JsLessOrEqual | PhpLessOrEqual => "<=",
        JsGreater | PhpGreater => ">",
        JsGreaterOrEqual | PhpGreaterOrEqual => ">=",
        JsEqual | JsIdentical | PhpEqual | PhpIdentical => "==",
        _ => return None,
    })
}

fn literal(literal: &Literal) -> Term {
    match *literal {
        Literal::Missing => Term::Missing,
        Literal::Null => Term::Null,
        Literal::Bool(truth) => Term::Bool(truth),
        Literal::Int(whole) => Term::Integer(whole),
        Literal::Float(number) if number.is_finite() => Term::Fraction(number),
        Literal::Float(number) => {
            let name = xtc_runtime::js::text(&number.into()).to_string();
            Term::Helper("xtc_parse_float".to_owned(), vec![Term::String(name)])
        }
        Literal::String(ref text) => Term::String(text.clone()),
    }
}

/// Joins by halves, since both engines recurse into a chain of `+`.
fn concatenation(mut parts: Vec<Term>) -> Term {
    const LONGEST_CHAIN: usize = 32;
    if parts.len() > LONGEST_CHAIN {
        let second = parts.split_off(parts.len() / 2);
        return concatenation(parts).infix("+", concatenation(second));
    }
    parts
        .into_iter()
        .reduce(|before, part| before.infix("+", part))
        .unwrap_or(Term::String(String::new()))
}

impl Planner<'_> {
    pub fn terms(&mut self, expressions: &[Expression], need: Need) -> Vec<Term> {
        expressions.iter().map(|expression| self.term(expression, need)).collect()
    }

    pub fn term(&mut self, expression: &Expression, need: Need) -> Term {
        let span = expression.span;
        match &expression.kind {
            ExpressionKind::Literal(constant) => literal(constant),
            ExpressionKind::Variable(VariableId::DATA) => self.data(span),
            ExpressionKind::Variable(variable) => Term::Local(self.names.of(*variable).to_owned()),
            ExpressionKind::List(items) => Term::List(self.terms(items, Need::Exact)),
            ExpressionKind::Record(members) => {
                let members = members.iter().map(|(name, value)| {
                    (self.term(name, Need::Exact), self.term(value, Need::Exact))
                });
                Term::Map(members.collect())
            }
            ExpressionKind::Concat(parts) => concatenation(self.terms(parts, Need::Exact)),
            ExpressionKind::Apply(operation, operands) => {
                self.operation(*operation, operands, need, span)
            }
            ExpressionKind::Logical(logical, truth, operands) => {
                self.logical(*logical, *truth, operands, need)
            }
            ExpressionKind::Conditional(operands) => {
                Term::Choice(Box::new(operands.each_ref().map(|operand| self.term(operand, need))))
            }
            ExpressionKind::OrNull(_) => {
                self.refuse("going on after a failure", "it works on the other targets", span)
            }
            ExpressionKind::HostValue(_)
            | ExpressionKind::HostCall(..)
            | ExpressionKind::HostVariable(_)
            | ExpressionKind::HostCode(_) => self.refuse_host(span),
            ExpressionKind::Function(_) | ExpressionKind::Invoke(_) => {
                self.refuse("a function as a value", "it works on the other targets", span)
            }
        }
    }

    pub fn refuse(&mut self, construct: impl Into<String>, hint: &'static str, span: Span) -> Term {
        self.unsupported.push(Unsupported { construct: construct.into(), hint, span });
        Term::Null
    }

    pub fn refuse_host(&mut self, span: Span) -> Term {
        self.refuse(
            "what the host supplies",
            "compute the value beforehand, and put it in the data",
            span,
        )
    }

    fn data(&mut self, span: Span) -> Term {
        match self.data_name {
            Some(name) => Term::Given(name.to_owned()),
            None if self.engine.has_data_map => Term::AllGiven,
            None => self.refuse(
                "the data as a whole",
                "pass `--data-name` to have the data in one variable",
                span,
            ),
        }
    }

    /// One of the data's top-level keys, where each is a variable.
    fn given(&mut self, key: &str, span: Span) -> Term {
        if self.engine.can_name(key) || (self.engine.has_data_map && !key.starts_with(PREFIX)) {
            return Term::Given(key.to_owned());
        }
        // Whoever sets variables for such an engine can have no use for one with a dot.
        if key.contains('.') && !key.starts_with(PREFIX) {
            return Term::Null;
        }
        self.refuse(
            format!("a variable called `{key}`"),
            "pass `--data-name` to have the data in one variable",
            span,
        )
    }

    fn logical(
        &mut self,
        logical: Logical,
        truth: Truth,
        [first, second]: &[Expression; 2],
        need: Need,
    ) -> Term {
        let are_booleans = truth != Truth::Presence && (first.ty | second.ty).is(Type::BOOL);
        let keeps_if = logical == Logical::Or;
        match (self.term(first, need), self.term(second, need)) {
            (first, second) if are_booleans => {
                first.infix(if keeps_if { "||" } else { "&&" }, second)
            }
            (Term::Null, second) if keeps_if => second,
            (first, second) => {
                let test = snake_case_name(truth.operation());
                Term::Fallback(Box::new(Fallback { first, test, keeps_if, second }))
            }
        }
    }

    fn operation(
        &mut self,
        operation: Operation,
        operands: &[Expression],
        need: Need,
        span: Span,
    ) -> Term {
        use Operation::*;
        let inner = if tells_missing(operation, operands) { Need::Exact } else { Need::Loose };
        match (operation, operands) {
            (Not, [truth]) => return Term::Not(Box::new(self.term(truth, inner))),
            (Successor, [index]) => return self.term(index, inner).infix("+", Term::Integer(1)),
            (JsText | PhpText | JavaPrint, [text]) if text.ty.is(Type::STRING) => {
                return self.term(text, inner);
            }
            (JavaAbsentKey, [record, key])
                if self.is_spread(record) && !self.engine.has_data_map =>
            {
                return self.term(key, inner);
            }
            (_, [left, right]) => {
                if let Some(operator) = operator(operation, left, right) {
                    return self.term(left, inner).infix(operator, self.term(right, inner));
                }
                if let Some(name) =
                    right.as_str().filter(|name| self.reads_map(operation, left, name, need))
                {
                    return self.member(left, name, span);
                }
            }
            _ => {}
        }
        let arguments = self.terms(operands, inner);
        self.helper(operation, arguments, span)
    }

    /// Whether `record` is the data, and its keys are the engine's variables.
    fn is_spread(&self, record: &Expression) -> bool {
        is_data(record) && self.data_name.is_none()
    }

    /// Whether `operation` finds `name` in a map and nowhere else, with null for its absence.
    fn reads_map(&self, operation: Operation, record: &Expression, name: &str, need: Need) -> bool {
        let may_be_index = name
            .trim_start()
            .starts_with(|first: char| first.is_ascii_digit() || "+-".contains(first));
        match operation {
            Operation::PhpMember | Operation::PhpOptionalMember => true,
            Operation::PhpIndex => !may_be_index || self.is_spread(record),
            Operation::JsMember => {
                (need == Need::Loose || !self.tells_missing) && name != "length" && !may_be_index
            }
            _ => false,
        }
    }

    fn member(&mut self, record: &Expression, name: &str, span: Span) -> Term {
        if self.is_spread(record) {
            return self.given(name, span);
        }
        match self.term(record, Need::Loose) {
            Term::Path(base, mut names) => {
                names.push(name.to_owned());
                Term::Path(base, names)
            }
            base => Term::Path(Box::new(base), vec![name.to_owned()]),
        }
    }

    pub fn helper(&mut self, operation: Operation, arguments: Vec<Term>, span: Span) -> Term {
        let name = snake_case_name(operation);
        if self.engine.helpers.contains(&name) {
            return Term::Helper(name, arguments);
        }
        let construct = match operation.path() {
            ("library", function) => format!("the function `{function}`"),
            (_, function) => format!("the operation `{}`", function.replace('_', " ")),
        };
        self.refuse(construct, "compute the value beforehand, and put it in the data", span)
    }
}
