//! Each builtin, as Rust's own operator or method where that has its meaning, or else the runtime's.

use xtc_ir::typed::{Builtin, Shape, Term, TermKind};

use super::operand::{Hold, Operand};
use super::{Generator, braced, call, lexical};

/// The runtime's function for a builtin: its path, whether it can fail, and whether it borrows.
fn runtime_function(
    builtin: Builtin,
    first: &Shape,
    count: usize,
) -> Option<(&'static str, bool, bool)> {
    Some(match (builtin, first) {
        (Builtin::Divide, Shape::Integer(_)) => ("number::divide", true, false),
        (Builtin::Remainder, _) => ("number::remainder", true, false),
        (Builtin::Minimum, _) => ("number::minimum", false, false),
        (Builtin::Maximum, _) => ("number::maximum", false, false),
        (Builtin::Hex, _) => ("number::hex", true, false),
        (Builtin::Count, Shape::String) => ("string::length", false, false),
        (Builtin::IndexOf, Shape::String) => ("string::index_of", false, false),
        (Builtin::Substring, _) if count == 2 => ("string::tail", true, true),
        (Builtin::Substring, _) => ("string::substring", true, true),
        (Builtin::Replace, _) => ("string::replace", true, false),
        (Builtin::Split, _) => ("string::split", true, false),
        (Builtin::TrimStart, _) => ("string::trim_start", false, true),
        (Builtin::TrimEnd, _) => ("string::trim_end", false, true),
        (Builtin::PadStart, _) => ("string::pad_start", true, false),
        (Builtin::PadEnd, _) => ("string::pad_end", true, false),
        (Builtin::Join, _) => ("string::join", false, false),
        (Builtin::Indent, _) => ("string::indent", false, false),
        (Builtin::Concat, Shape::List(_)) => ("list::concat", false, false),
        (Builtin::At, Shape::List(_)) => ("list::at", true, true),
        (Builtin::Last, _) => ("list::last", true, true),
        (Builtin::Range, _) => ("list::range", true, false),
        (Builtin::Reverse, _) => ("list::reverse", false, false),
        (Builtin::Distinct, _) => ("list::distinct", false, false),
        (Builtin::Skip, _) => ("list::skip", false, true),
        (Builtin::Take, _) => ("list::take", false, true),
        _ => return None,
    })
}

fn operator(builtin: Builtin) -> Option<&'static str> {
    Some(match builtin {
        Builtin::Add => "+",
        Builtin::Subtract => "-",
        Builtin::Multiply => "*",
        Builtin::Divide => "/",
        Builtin::And => "&&",
        Builtin::Or => "||",
        Builtin::Equal => "==",
        Builtin::Less => "<",
        Builtin::LessOrEqual => "<=",
        Builtin::Greater => ">",
        Builtin::GreaterOrEqual => ">=",
        _ => return None,
    })
}

/// The method of Rust's numbers for a builtin, where an operator will not do.
fn number_method(builtin: Builtin, shape: &Shape) -> Option<&'static str> {
    Some(match (builtin, shape) {
        (Builtin::Add, Shape::Integer(_)) => "wrapping_add",
        (Builtin::Subtract, Shape::Integer(_)) => "wrapping_sub",
        (Builtin::Multiply, Shape::Integer(_)) => "wrapping_mul",
        (Builtin::Negate, Shape::Integer(_)) => "wrapping_neg",
        (Builtin::Absolute, Shape::Integer(integer)) => {
            if integer.signed {
                "wrapping_abs"
            } else {
                "from"
            }
        }
        (Builtin::Absolute, _) => "abs",
        _ => return None,
    })
}

impl Generator<'_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, terms: &[Term], term: &Term) -> Operand {
        let (shape, span) = (&terms[0].shape, term.span);
        if builtin == Builtin::Concat && *shape == Shape::String {
            return self.formatted(terms);
        }
        if let Some(result) = self.traversal(builtin, terms) {
            return result;
        }
        let operands = self.operands(terms);
        let passed = || {
            operands
                .iter()
                .zip(terms)
                .map(|(operand, term)| self.passed(operand.clone(), &term.shape))
        };
        if let Some((function, can_fail, borrows)) = runtime_function(builtin, shape, terms.len()) {
            let result = call(function, passed());
            let result = Operand::owned(if can_fail { self.or_fail(result, span) } else { result });
            return if borrows { self.referent(result, &term.shape) } else { result };
        }
        if let Some(method) = number_method(builtin, shape) {
            return Operand::owned(call(&format!("{}::{method}", self.type_of(shape)), passed()));
        }
        match (operator(builtin), &operands[..]) {
            (Some(operator), [left, right]) if self.is_copy(shape) => Operand::loose(format!(
                "{} {operator} {}",
                left.clone().tight(),
                right.clone().tight()
            )),
            (Some("=="), _) => Operand::loose(passed().collect::<Vec<_>>().join(" == ")),
            (Some(operator), _) => {
                Operand::loose(format!("{} {operator} 0", call("string::order", passed())))
            }
            (None, _) => self.method(builtin, operands, terms, term),
        }
    }

    fn method(
        &mut self,
        builtin: Builtin,
        operands: Vec<Operand>,
        terms: &[Term],
        term: &Term,
    ) -> Operand {
        let (shape, result, span) = (&terms[0].shape, &term.shape, term.span);
        let reference = |index: usize| operands[index].clone().into_reference();
        let owned = |index: usize| self.own(operands[index].clone(), &terms[index].shape);
        let first = operands[0].clone().tight();
        Operand::owned(match (builtin, shape) {
            (Builtin::Not, _) => return Operand::loose(format!("!{first}")),
            (Builtin::Negate, _) => return Operand::loose(format!("-{first}")),
            (Builtin::Convert, _) => return self.converted(operands[0].clone(), shape, term),
            (Builtin::Count, _) => format!("list::count({first}.len())"),
            (Builtin::At, Shape::String) => {
                let character = call(
                    "string::substring",
                    [reference(0), operands[1].code.clone(), "1".to_owned()],
                );
                return Operand::new(self.or_fail(character, span), Hold::Reference);
            }
            (Builtin::At, _) => {
                return self.referent(
                    Operand::owned(
                        self.or_fail(format!("list::found({first}.value({}))", reference(1)), span),
                    ),
                    result,
                );
            }
            (Builtin::IndexOf, _) => call("list::index_of", [reference(0), reference(1)]),
            (Builtin::Contains, Shape::String) => format!("{first}.contains({})", reference(1)),
            (Builtin::Contains, Shape::Map(_)) => {
                format!("{first}.value({}).is_some()", reference(1))
            }
            (Builtin::Contains, _) => {
                return Operand::loose(
                    call("list::index_of", [reference(0), reference(1)]) + " >= 0",
                );
            }
            (Builtin::StartsWith, _) => format!("{first}.starts_with({})", reference(1)),
            (Builtin::EndsWith, _) => format!("{first}.ends_with({})", reference(1)),
            (Builtin::Upper, _) => format!("{first}.to_ascii_uppercase()"),
            (Builtin::Lower, _) => format!("{first}.to_ascii_lowercase()"),
            (Builtin::Sum, _) if result.is_real() => {
                format!("{first}.iter().fold(0.0_{}, |sum, item| sum + item)", self.type_of(result))
            }
            (Builtin::Sum, _) => {
                format!("{first}.iter().copied().fold(0, {}::wrapping_add)", self.type_of(result))
            }
            (Builtin::Keys, _) => {
                format!("{first}.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>()")
            }
            (Builtin::Values, _) => {
                format!("{first}.iter().map(|(_, value)| value.clone()).collect::<Vec<_>>()")
            }
            (Builtin::Insert, _) => call(
                &format!("{}.with", owned(0).tight()),
                (1..terms.len()).map(|index| owned(index).code),
            ),
            (Builtin::ValueOr, Shape::Map(_)) => {
                format!("{first}.value({}).cloned().unwrap_or({})", reference(1), owned(2).code)
            }
            (Builtin::ValueOr, _) => format!("{}.unwrap_or({})", owned(0).tight(), owned(1).code),
            (Builtin::Is(index), _) => format!(
                "matches!({}, {})",
                reference(0),
                self.variant(shape, index, "_".to_owned())
            ),
            (Builtin::ValueOf(index), _) => {
                let wrong = self.failure(
                    lexical::string(&format!(
                        "the value is not `{}`",
                        self.module.members(shape)[index].0
                    )),
                    span,
                );
                let found = match result {
                    Shape::Unit => "&()",
                    _ if self.is_boxed(shape, index) => "&**value",
                    _ => "value",
                };
                let arms = [
                    format!("{} => {found},", self.variant(shape, index, "value".to_owned())),
                    format!("_ => {wrong},"),
                ];
                return self.referent(
                    Operand::loose(format!("match {} {}", reference(0), braced(&arms))),
                    result,
                );
            }
            _ => return Operand::new(format!("{first}[{}]", reference(1)), Hold::Place),
        })
    }

    /// Strings joined by `format!`, in whose text every brace is doubled.
    fn formatted(&mut self, parts: &[Term]) -> Operand {
        let (mut text, mut values) = (String::new(), Vec::new());
        for part in parts {
            match &part.kind {
                TermKind::String(literal) => {
                    text.push_str(&literal.replace('{', "{{").replace('}', "}}"))
                }
                kind => {
                    text.push_str("{}");
                    values.push(match kind {
                        TermKind::Builtin(Builtin::Convert, number)
                            if matches!(number[0].shape, Shape::Integer(_)) =>
                        {
                            number[0].clone()
                        }
                        _ => part.clone(),
                    });
                }
            }
        }
        let assigns =
            values.iter().any(|value| value.any(|kind| matches!(kind, TermKind::Assign(..))));
        // `format!` borrows even what is `Copy`.
        let values = self
            .operands(&values)
            .into_iter()
            .map(|value| if assigns { format!("{{ {} }}", value.code) } else { value.code });
        Operand::owned(call("format!", [lexical::string(&text)].into_iter().chain(values)))
    }
}
