//! Instructions, closures and patterns.

use super::element::selector;
use super::{Line, Pair, Parser, Rule, parts};
use crate::diagnostic::Problem;
use crate::dialects::jedi::ast::{
    Branch, Closure, HostUse, Import, LoopClause, Node, NodeKind, Pattern, PatternKind,
};
use crate::dialects::syntax::{Spanned, fitted, too_deep};
use crate::limits;

impl Parser<'_, '_> {
    pub(super) fn instruction(&mut self, pair: Pair<'_>) -> Option<Line> {
        let mut lines = parts(pair);
        let (head, block) = (lines.next()?, lines.next());
        let (rule, span) = (head.as_rule(), self.span(&head));
        let node = match rule {
            Rule::end_marker => {
                self.refuse_block(block, "`:end`");
                return Some(Line::Nothing);
            }
            Rule::unsafe_value => {
                self.refuse_block(block, "`:unsafe`");
                NodeKind::Unsafe { value: self.expression(parts(head).next()?, 0) }
            }
            Rule::dump => {
                if block.is_some() {
                    self.context
                        .report(Problem::warning(span, "the block under this `:d` is not run"));
                }
                NodeKind::Dump { value: self.expression(parts(head).next()?, 0) }
            }
            Rule::external | Rule::use_names => {
                self.refuse_block(block, "a declaration");
                NodeKind::Use { names: self.host_uses(head) }
            }
            Rule::import => {
                let mut parts = parts(head);
                let path = self.name(&parts.next()?);
                let part =
                    parts.next().and_then(|id| id.into_inner().next()).map(|word| self.name(&word));
                NodeKind::Import(Import { path, part, children: self.block(block) })
            }
            _ => {
                let body = self.block(block);
                return self.control(head, body);
            }
        };
        Some(Line::Node(Spanned { node, span }))
    }

    /// `element` under the instructions that follow it on its line, the first outermost.
    pub(super) fn under_controls(
        &mut self,
        element: Node,
        controls: Vec<Pair<'_>>,
    ) -> Option<Line> {
        controls.into_iter().try_rfold(Line::Node(element), |line, control| {
            let mut body = Vec::new();
            self.add(line, &mut body);
            self.control(control, body)
        })
    }

    fn control(&mut self, pair: Pair<'_>, body: Vec<Node>) -> Option<Line> {
        let span = self.span(&pair);
        let node = match pair.as_rule() {
            Rule::condition => {
                NodeKind::If { branches: vec![self.branch(pair, body)?], otherwise: None }
            }
            Rule::otherwise => {
                return Some(match parts(pair).next() {
                    Some(condition) => Line::Else(span, Ok(self.branch(condition, body)?)),
                    None => Line::Else(span, Err(body)),
                });
            }
            Rule::for_each if parts(pair.clone()).count() > limits::NESTING => {
                return self.context.fail(too_deep(span));
            }
            Rule::for_each => {
                let clauses = parts(pair).map(|clause| self.loop_clause(clause));
                NodeKind::For { clauses: fitted(clauses.collect::<Option<_>>()?), body }
            }
            _ => {
                let bindings = parts(pair).map(|binding| {
                    let mut parts = parts(binding);
                    Some((self.pattern(parts.next()?)?, self.expression(parts.next()?, 0)))
                });
                NodeKind::Let { bindings: fitted(bindings.collect::<Option<_>>()?), body }
            }
        };
        Some(Line::Node(Spanned { node, span }))
    }

    fn branch(&mut self, condition: Pair<'_>, body: Vec<Node>) -> Option<Branch> {
        let mut parts = parts(condition);
        let negated = parts.next()?.as_rule() == Rule::unless_word;
        Some(Branch { negated, condition: self.expression(parts.next()?, 0), body })
    }

    fn loop_clause(&mut self, pair: Pair<'_>) -> Option<LoopClause> {
        let (mut patterns, mut index) = (Vec::new(), None);
        for part in parts(pair) {
            match part.as_rule() {
                Rule::loop_index => index = Some(self.name(&part)),
                Rule::expression => {
                    let collection = self.expression(part, 0);
                    return Some(LoopClause {
                        item: patterns.pop()?,
                        key: patterns.pop(),
                        index,
                        collection,
                    });
                }
                _ => patterns.push(self.pattern(part)?),
            }
        }
        None
    }

    fn host_uses(&mut self, pair: Pair<'_>) -> Vec<HostUse> {
        let is_external = pair.as_rule() == Rule::external;
        let (mut namespace, mut uses) = (Vec::new(), Vec::new());
        for part in parts(pair) {
            let (rule, whole) = (part.as_rule(), self.name(&part));
            let names: Vec<_> = parts(part).map(|name| self.name(&name)).collect();
            let alias = names.last().unwrap_or(&whole).clone();
            let own_name = names.first().unwrap_or(&whole).text.clone();
            match rule {
                Rule::name if !is_external => namespace.push(own_name),
                Rule::use_all => {
                    uses.push(HostUse { alias, path: namespace.clone(), is_namespace: true })
                }
                _ => uses.push(HostUse {
                    alias,
                    path: [&namespace[..], &[own_name]].concat(),
                    is_namespace: false,
                }),
            }
        }
        uses
    }

    pub(super) fn closure(&mut self, pair: Pair<'_>) -> Option<NodeKind> {
        let mut parts = parts(pair);
        let selector = selector(parts.next()?);
        let parameter = match parts.next_if(|part| part.as_rule() != Rule::block) {
            Some(list)
                if list.as_rule() == Rule::parameters && list.clone().into_inner().len() <= 2 =>
            {
                self::parts(list).next().and_then(|only| self.pattern(only))
            }
            Some(pattern) => Some(self.pattern(pattern)?),
            None => None,
        };
        Some(NodeKind::Closure(Box::new(Closure {
            selector,
            parameter,
            body: self.block(parts.next()),
        })))
    }

    fn pattern(&mut self, pair: Pair<'_>) -> Option<Pattern> {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        if rule == Rule::name {
            return Some(Spanned {
                node: PatternKind::Name { name: pair.as_str().to_owned() },
                span,
            });
        }
        let (mut before, mut rest, mut after, mut fields) =
            (Vec::new(), None, Vec::new(), Vec::new());
        for part in parts(pair) {
            match part.as_rule() {
                Rule::rest_pattern if rest.is_some() => {
                    return self.context.fail(Problem::error(
                        self.span(&part),
                        "a pattern can have only one `...`",
                    ));
                }
                Rule::rest_pattern => rest = Some(Box::new(self.pattern(parts(part).next()?)?)),
                Rule::field_pattern => {
                    let mut parts = parts(part);
                    let key = parts.next()?;
                    fields.push((
                        self.key(key.clone(), 0),
                        self.pattern(parts.next().unwrap_or(key))?,
                    ));
                }
                _ if rest.is_some() => after.push(self.pattern(part)?),
                _ => before.push(self.pattern(part)?),
            }
        }
        let node = match rule {
            Rule::record_pattern => PatternKind::Record { fields, rest },
            _ => PatternKind::List { before, rest, after },
        };
        Some(Spanned { node, span })
    }
}
