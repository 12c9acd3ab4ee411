//! Branches, loops and jumps.

use xtc_ir::typed::{Arm, Shape, Term, TermKind};
use xtc_ir::{Label, Span};

use super::apply::{children_of, unwrapped};
use super::statement::operand;
use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, NodeKind, span_of};

/// `nodes` less the last, which is the body, and that body.
fn with_body<'n>(nodes: &'n [Node], wanted: &str, span: Span) -> Checked<(&'n [Node], &'n [Node])> {
    match nodes.len() {
        0 | 1 => Err(Problem::error(span, format!("expected {wanted} and then a body")).into()),
        count => Ok(nodes.split_at(count - 1)),
    }
}

/// The nodes before the body, unless the body has been written as more than one.
fn condition_nodes(nodes: &[Node]) -> Checked<&[Node]> {
    match nodes.iter().skip(1).find(|node| {
        matches!(
            node.word(),
            Some("Yield" | "YieldMany" | "Return" | "Throw" | "Break" | "Continue")
        )
    }) {
        Some(stray) => Err(Problem::error(stray.span, "a body is the last node alone")
            .hint("put it in parentheses, or on the lines below")
            .into()),
        None => Ok(nodes),
    }
}

impl Checker {
    fn condition(&mut self, nodes: &[Node]) -> Checked {
        self.expect(condition_nodes(nodes)?, &Shape::Bool)
    }

    /// A branch's body, which must be of the type that an earlier one has `settled`.
    fn branch(&mut self, nodes: &[Node], hint: Option<&Shape>, settled: &mut Shape) -> Checked {
        let is_open = *settled == Shape::Never;
        let body = self.body(nodes, if is_open { hint } else { Some(settled) });
        match &body.shape {
            Shape::Never => Ok(body),
            shape if is_open => {
                *settled = shape.clone();
                Ok(body)
            }
            _ if *settled == Shape::Unit => {
                self.unused(&body);
                Ok(body)
            }
            _ => self.require(body, settled),
        }
    }

    pub(super) fn conditional(
        &mut self,
        keyword: &Node,
        rest: &[Node],
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked {
        let rows = match operand(keyword, rest, "a condition")? {
            [Node { node: NodeKind::Group { rows, .. }, .. }] => children_of(rows),
            _ => vec![rest],
        };
        let is_total = rows.last().is_some_and(|last| {
            matches!(unwrapped(&last[..last.len() - 1]), [only] if only.word() == Some("True"))
        });
        let mut shape = if is_total { Shape::Never } else { Shape::Unit };
        let mut branches = Vec::new();
        for row in rows {
            let (condition, body) = with_body(row, "a condition", span_of(row))?;
            let known = self.problems.len();
            branches.push((self.condition(condition)?, self.branch(body, hint, &mut shape)?));
            if !is_total
                && self.problems.len() > known
                && branches
                    .last()
                    .is_some_and(|(_, body)| !matches!(body.shape, Shape::Unit | Shape::Never))
            {
                let unused = self.problems.pop().map(|problem| {
                    problem.hint("an `If` has a value only if its last condition is `True`")
                });
                self.problems.extend(unused);
            }
        }
        let otherwise = branches.pop_if(|_| is_total).map_or(Term::unit(span), |(_, body)| body);
        Ok(if branches.is_empty() {
            otherwise
        } else {
            TermKind::If(branches, Box::new(otherwise)).typed(shape, span)
        })
    }

    pub(super) fn matching(
        &mut self,
        keyword: &Node,
        rest: &[Node],
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked {
        let (value, arms) = with_body(rest, "a value", keyword.span)?;
        let rows = arms[0].group().ok_or_else(|| {
            Problem::error(span_of(arms), "expected a group of patterns with their bodies")
        })?;
        let value = self.row(value, None)?;
        let mut shape = Shape::Never;
        let arms = rows.iter().map(|row| {
            let (test, body) = with_body(row, "a pattern", span_of(row))?;
            self.scoped(|checker| {
                let pattern = checker.pattern(&test[..1], &value.shape)?;
                let guard = match &test[1..] {
                    [] => None,
                    [word, condition @ ..] if word.word() == Some("Where") => Some(checker.condition(operand(word, condition, "a condition")?)?),
                    [other, ..] => {
                        let problem = Problem::error(other.span, "expected `Where` or the body");
                        return Err(problem.hint("a pattern is one node, and so is a body; put longer ones in parentheses").into());
                    }
                };
                Ok(Arm { pattern, guard, body: checker.branch(body, hint, &mut shape)? })
            })
        });
        let arms = arms.collect::<Checked<_>>()?;
        Ok(TermKind::Match(Box::new(value), arms).typed(shape, span))
    }

    fn loop_body(&mut self, nodes: &[Node]) -> (Label, Term) {
        let label = self.module.label();
        self.frame.loops.push(label);
        let body = self.body(nodes, None);
        self.frame.loops.pop();
        self.unused(&body);
        (label, body)
    }

    pub(super) fn for_each(&mut self, keyword: &Node, rest: &[Node], span: Span) -> Checked {
        let [target, word, rest @ ..] = rest else {
            return Err(
                Problem::error(keyword.span, "expected `For x In value` and then a body").into()
            );
        };
        if word.word() != Some("In") {
            return Err(Problem::error(word.span, "expected `In`").into());
        }
        let (value, body) = with_body(rest, "a collection", word.span)?;
        let binder = self.binder(std::slice::from_ref(target))?;
        let is_iterable = |shape: &Shape| shape.item().is_some() || *shape == Shape::String;
        let value = self.sequence(condition_nodes(value)?, binder.shape().as_ref(), is_iterable)?;
        if !is_iterable(&value.shape) {
            return Err(self.mismatch("a `List`, a `Set`, a `Map` or a `String`", &value).into());
        }
        let item = value.shape.item().unwrap_or(Shape::String);
        self.scoped(|checker| {
            let pattern = checker.bind(&binder, &item, false)?;
            let (label, body) = checker.loop_body(body);
            Ok(TermKind::For(label, pattern, Box::new([value.converted(Shape::list(item)), body]))
                .typed(Shape::Unit, span))
        })
    }

    pub(super) fn repeat(&mut self, keyword: &Node, rest: &[Node], span: Span) -> Checked {
        let (condition, body) = with_body(rest, "a condition", keyword.span)?;
        // A jump in the condition would have no pass of this loop to leave.
        let outer = std::mem::take(&mut self.frame.loops);
        let condition = self.condition(condition);
        self.frame.loops = outer;
        let (label, body) = self.loop_body(body);
        Ok(TermKind::While(label, Box::new([condition?, body])).typed(Shape::Unit, span))
    }

    pub(super) fn jump(&mut self, keyword: &Node, rest: &[Node], span: Span) -> Checked {
        let word = keyword.word().unwrap_or_default();
        let count = match (rest.is_empty(), unwrapped(rest)) {
            (true, _) => Some(1),
            (_, [only]) => {
                only.word().and_then(|count| count.parse::<usize>().ok()).filter(|count| *count > 0)
            }
            _ => None,
        };
        let count = count
            .ok_or_else(|| Problem::error(span_of(rest), "expected a count of loops, from 1 up"))?;
        let Some(&label) = self.frame.loops.iter().nth_back(count - 1) else {
            let message = match self.frame.loops.len() {
                0 => format!("this `{word}` is in no loop"),
                loops => format!("this `{word}` needs {count} loops around it, and has {loops}"),
            };
            return Err(Problem::error(span, message)
                .hint("the loop must be in the same `$$` block or lambda")
                .into());
        };
        Ok(if word == "Break" { TermKind::Break(label) } else { TermKind::Continue(label) }
            .typed(Shape::Never, span))
    }
}
