//! Operators, which have no precedence, and the types of the literals beside them.

use xtc_ir::Span;
use xtc_ir::typed::{Builtin, Shape, Term, TermKind};

use super::apply::{Children, following, unwrapped};
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, Number};
use crate::dialects::nivea::parse::number;

const ARITHMETIC: [&str; 6] = ["+", "-", "*", "/", "\\", "%"];
const COMPARISONS: [&str; 6] = ["==", "!=", "<", "<=", ">", ">="];
const LOGICAL: [&str; 3] = ["&&", "||", "!"];

/// The one operator of `row`, and its operands.
fn split(row: &[Node]) -> Checked<(&Node, Children<'_>)> {
    let mut operators = row.iter().filter(|node| node.operator().is_some());
    let first = operators.next().ok_or(super::Failure(None))?;
    let is_prefix = row[0].operator().is_some();
    if let Some(other) = operators.find(|other| is_prefix || other.operator() != first.operator()) {
        let problem = Problem::error(other.span, "operators have no precedence")
            .also(first.span, "the row already has this one");
        return Err(problem.hint("add parentheses, as in `1 + (2 * 3)`").into());
    }
    if is_prefix {
        return Ok((first, following(&row[1..])));
    }
    let operands: Vec<_> = row.split(|node| node.operator().is_some()).collect();
    match operands.iter().find(|operand| operand.len() != 1) {
        Some([]) => {
            Err(Problem::error(row[row.len() - 1].span, "expected an operand after each operator")
                .into())
        }
        Some(long) => Err(Problem::error(long[1].span, "an operand is one node")
            .hint("put a call in parentheses, or write it `f(x)`")
            .into()),
        None => Ok((first, operands)),
    }
}

/// If `row` is made of number literals alone, whether any has a fraction or an exponent.
fn literal_is_real(row: &[Node]) -> Option<bool> {
    match unwrapped(row) {
        [only] => Some(matches!(number(only.word()?)?, Number::Real)),
        row => {
            let (operator, operands) = split(row).ok()?;
            let is_arithmetic = ARITHMETIC.contains(&operator.operator()?);
            operands.into_iter().try_fold(false, |any, operand| {
                Some(any | literal_is_real(operand).filter(|_| is_arithmetic)?)
            })
        }
    }
}

impl Checker {
    pub(super) fn operators(&mut self, row: &[Node], hint: Option<&Shape>, span: Span) -> Checked {
        let (operator, operands) = split(row)?;
        let symbol = operator.operator().unwrap_or_default();
        let is_comparison = COMPARISONS.contains(&symbol);
        let problem = match operands.len() {
            _ if !is_comparison && !ARITHMETIC.contains(&symbol) && !LOGICAL.contains(&symbol) => {
                let problem =
                    Problem::error(operator.span, format!("there is no operator `{symbol}` here"));
                Some(if symbol.ends_with(['=', '>']) {
                    problem.hint("an assignment or a lambda has one node before its operator")
                } else {
                    problem
                })
            }
            1 if "+-!".contains(symbol) => None,
            2.. if symbol == "!" => {
                Some(Problem::error(operator.span, "`!` takes one operand, after it"))
            }
            0 | 1 => Some(Problem::error(operator.span, format!("`{symbol}` needs more operands"))),
            3.. if is_comparison => Some(
                Problem::error(operator.span, "comparisons do not chain")
                    .hint("write `(a < b) && (b < c)`"),
            ),
            _ => None,
        };
        problem.map_or(Ok(()), Err)?;

        let hint = match () {
            () if LOGICAL.contains(&symbol) => Some(&Shape::Bool),
            () if is_comparison => None,
            () => hint
                .filter(|hint| hint.is_number() || matches!(hint, Shape::List(_) | Shape::String)),
        };
        let mut terms = self
            .deeper(operands.len(), span, |checker| checker.alike(&operands, hint))?
            .into_iter();
        let first = terms.next().ok_or(super::Failure(None))?;
        if terms.len() == 0 {
            return self.unary(symbol, first, span);
        }
        terms.try_fold(first, |left, right| self.binary(symbol, operator.span, left, right))
    }

    /// Operands of one type. The first that is no literal settles it, or else the hint does.
    pub(super) fn alike(
        &mut self,
        operands: &[&[Node]],
        hint: Option<&Shape>,
    ) -> Checked<Vec<Term>> {
        let literals: Vec<_> = operands.iter().map(|operand| literal_is_real(operand)).collect();
        let is_default =
            |row: &[Node]| matches!(unwrapped(row), [only] if only.word() == Some("Default"));
        let leader = (0..operands.len()).find(|&index| {
            literals[index].is_none() && (index == 0 || !is_default(operands[index]))
        });
        let mut leading = leader.map(|index| self.row(operands[index], hint)).transpose()?;
        let own = if literals.contains(&Some(true)) { Shape::Real64 } else { Shape::INT };
        let shape = match &leading {
            // `1 + "a"` is blamed on the string.
            Some(term) if leader == Some(0) || term.shape.is_number() => term.shape.clone(),
            _ => hint.filter(|hint| hint.is_number()).cloned().unwrap_or(own),
        };
        let terms = operands.iter().enumerate().map(|(index, operand)| {
            match leading.take_if(|_| leader == Some(index)) {
                Some(term) => self.require(term, &shape),
                None => self.expect(operand, &shape),
            }
        });
        terms.collect()
    }

    fn unary(&self, symbol: &str, operand: Term, span: Span) -> Checked {
        match symbol {
            "!" => Ok(Term::builtin(
                Builtin::Not,
                [self.require(operand, &Shape::Bool)?],
                Shape::Bool,
                span,
            )),
            _ if !operand.shape.is_number() => Err(self.mismatch("a number", &operand).into()),
            "-" => {
                let shape = operand.shape.clone();
                Ok(Term::builtin(Builtin::Negate, [operand], shape, span))
            }
            _ => Ok(operand),
        }
    }

    /// `left symbol right`, on operands of one type.
    pub(super) fn binary(&self, symbol: &str, place: Span, left: Term, right: Term) -> Checked {
        let (shape, span) = (left.shape.clone(), left.span.to(right.span));
        let span = if span.start <= span.end { span } else { place };
        let is_ordered = shape.is_number() || shape == Shape::String;
        let builtin = match (symbol, &shape) {
            ("!=", _) => {
                return Ok(Term::builtin(
                    Builtin::Not,
                    [self.binary("==", place, left, right)?],
                    Shape::Bool,
                    span,
                ));
            }
            ("==", _) => self.comparable(&shape, place).map(|_| Builtin::Equal)?,
            ("&&", Shape::Bool) => Builtin::And,
            ("||", Shape::Bool) => Builtin::Or,
            ("+", Shape::String) => return Ok(concatenation(vec![left, right], span)),
            ("+", Shape::List(_)) => Builtin::Concat,
            ("+", _) if shape.is_number() => Builtin::Add,
            ("-", _) if shape.is_number() => Builtin::Subtract,
            ("*", _) if shape.is_number() => Builtin::Multiply,
            ("/", Shape::Real32 | Shape::Real64) | ("\\", Shape::Integer(_)) => Builtin::Divide,
            ("%", Shape::Integer(_)) => Builtin::Remainder,
            ("<", _) if is_ordered => Builtin::Less,
            ("<=", _) if is_ordered => Builtin::LessOrEqual,
            (">", _) if is_ordered => Builtin::Greater,
            (">=", _) if is_ordered => Builtin::GreaterOrEqual,
            _ => {
                let problem = Problem::error(
                    place,
                    format!("`{symbol}` does not apply to {}", self.quoted(&shape)),
                );
                return Err(match symbol {
                    "/" if shape.is_number() => {
                        problem.hint("divide integers with `\\`, or first write `Cast(…, Real)`")
                    }
                    "\\" if shape.is_number() => problem.hint("divide reals with `/`"),
                    "&&" | "||" => problem.hint("expected `Boolean`"),
                    _ => problem,
                }
                .into());
            }
        };
        Ok(Term::builtin(
            builtin,
            [left, right],
            if COMPARISONS.contains(&symbol) { Shape::Bool } else { shape },
            span,
        ))
    }
}

/// Strings joined, as one flat term with neighbouring literals merged.
pub(super) fn concatenation(parts: Vec<Term>, span: Span) -> Term {
    let mut joined: Vec<Term> = Vec::new();
    let flattened = parts.into_iter().flat_map(|part| match part.kind {
        TermKind::Builtin(Builtin::Concat, inner) => inner,
        _ => vec![part],
    });
    for part in flattened {
        match (&part.kind, joined.last_mut()) {
            (TermKind::String(text), _) if text.is_empty() => {}
            (TermKind::String(text), Some(Term { kind: TermKind::String(before), .. })) => {
                before.push_str(text)
            }
            _ => joined.push(part),
        }
    }
    match joined.len() {
        0 => Term::string("", span),
        1 => joined.remove(0),
        _ => Term::builtin(Builtin::Concat, joined, Shape::String, span),
    }
}
