//! Template text: the lines it emits, and the code blocks in it.

use xtc_ir::Span;
use xtc_ir::typed::{Builtin, LocalId, Pattern, Shape, Term, TermKind};

use super::declaration::Global;
use super::operator::concatenation;
use super::statement::{block, has_own};
use super::{Checked, Checker, Exit, Failure, Frame};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Piece, Row, TextItem, span_of};
use crate::dialects::syntax::{Name, too_deep};
use crate::limits;

/// Whether evaluating `term` again, or not at all, makes no difference.
fn is_settled(term: &Term) -> bool {
    match &term.kind {
        TermKind::Part(inner, _) => is_settled(inner),
        TermKind::Builtin(Builtin::Convert, operands) => {
            term.shape == Shape::String && operands.iter().all(is_settled)
        }
        kind => matches!(
            kind,
            TermKind::Local(_) | TermKind::Constant(_) | TermKind::String(_) | TermKind::Integer(_)
        ),
    }
}

impl Checker {
    /// The lines of `text`, as a list.
    pub(super) fn lines(&mut self, text: &[TextItem], span: Span) -> Term {
        TermKind::Lines(self.text(text, 0)).typed(Shape::lines(), span)
    }

    pub(super) fn yield_text(&mut self, text: &[TextItem], span: Span) -> Checked {
        self.check_can_emit(span)?;
        Ok(TermKind::Block(self.text(text, self.frame.margin)).typed(Shape::Unit, span))
    }

    /// What emits the lines of `text`, each after `margin` spaces.
    pub(super) fn text(&mut self, text: &[TextItem], margin: usize) -> Vec<Term> {
        let frame = |exit, margin, checker: &Self| Frame {
            exit,
            margin,
            loops: Vec::new(),
            outer_locals: checker.frame.outer_locals,
        };
        self.scoped(|checker| {
            let items = text.iter().flat_map(|item| match item {
                TextItem::Line(line) => {
                    let (outcome, _) =
                        checker.framed(frame(Exit::None, margin, checker), |checker| {
                            let values = checker.values(&line.node.pieces, line.span)?;
                            checker.for_each_combination(values, line.span, |checker, parts| {
                                Ok(checker.emit(concatenation(parts, line.span)))
                            })
                        });
                    checker.recover(outcome).into_iter().collect()
                }
                TextItem::Code { margin: own, rows } => {
                    let label = checker.module.label();
                    checker
                        .framed(frame(Exit::Emitting(label), margin + own, checker), |checker| {
                            checker.code(rows, label)
                        })
                        .0
                }
                TextItem::HostCode { margin: own, lines } => {
                    checker.host_block(lines, margin + own)
                }
            });
            items.collect()
        })
    }

    /// A `$$` block. Its variables last to the end of the text, but for those after a `Return`.
    fn code(&mut self, rows: &[Row], label: xtc_ir::Label) -> Vec<Term> {
        let first_return = rows.iter().position(|row| has_own(row, &["Return"]));
        let (always, perhaps) = rows.split_at(first_return.unwrap_or(rows.len()));
        let emits_last = !rows.iter().any(|row| has_own(row, &["Yield", "YieldMany", "Return"]));
        let mut terms = Vec::new();
        for (index, row) in always.iter().enumerate() {
            if emits_last && index + 1 == rows.len() {
                let value = self.statement(row, None);
                let emitted = self.emit_value(value);
                terms.extend(self.recover(emitted));
            } else {
                terms.push(self.effect(row));
            }
        }
        if let Some(first) = perhaps.first() {
            let (span, outer) = (span_of(first), self.scopes.last().cloned());
            let rest = perhaps.iter().map(|row| self.effect(row)).collect();
            self.scopes.pop();
            self.scopes.extend(outer);
            terms.push(
                TermKind::Labeled(label, Box::new(block(rest, span))).typed(Shape::Unit, span),
            );
        }
        terms
    }

    /// Emits one line, after the margin unless it is empty.
    pub(super) fn emit(&self, line: Term) -> Term {
        let span = line.span;
        let margin = Term::string(" ".repeat(self.frame.margin), span);
        let has_text =
            |term: &Term| matches!(&term.kind, TermKind::String(text) if !text.is_empty());
        let line = match &line.kind {
            _ if self.frame.margin == 0 => line,
            TermKind::String(text) if text.is_empty() => line,
            TermKind::Builtin(Builtin::Concat, parts) if parts.iter().any(has_text) => {
                concatenation(vec![margin, line], span)
            }
            _ if has_text(&line) => concatenation(vec![margin, line], span),
            _ => Term::builtin(Builtin::Indent, [margin, line], Shape::String, span),
        };
        TermKind::Emit(Box::new(line)).typed(Shape::Unit, span)
    }

    pub(super) fn emit_each(&mut self, lines: Term) -> Term {
        let line = self.local("line", Shape::String);
        let body = self.emit(self.read(line, lines.span));
        self.each(line, lines, body)
    }

    /// Emits `value` as `${value}` would, unless there is none.
    pub(super) fn emit_value(&mut self, value: Term) -> Checked {
        Ok(match value.shape {
            Shape::Unit | Shape::Never => value,
            _ => match self.string_or_strings(value)? {
                line if line.shape == Shape::String => self.emit(line),
                lines => self.emit_each(lines),
            },
        })
    }

    fn each(&mut self, item: LocalId, list: Term, body: Term) -> Term {
        let span = list.span;
        TermKind::For(self.module.label(), Pattern::Bind(item), Box::new([list, body]))
            .typed(Shape::Unit, span)
    }

    pub(super) fn printed(&self, value: Term) -> Result<Term, Problem> {
        if self.is_printable(&value.shape) {
            let span = value.span;
            return Ok(match value.shape {
                Shape::Never => TermKind::Block(vec![value]).typed(Shape::String, span),
                _ => value.converted(Shape::String),
            });
        }
        let problem = self
            .mismatch("a string, a boolean, a number, an enum or a type", &value)
            .label("this cannot be printed");
        Err(match value.shape {
            Shape::Optional(_) => problem.hint("use `.Value` or `.GetValueOrDefault(…)`"),
            Shape::Function(_) => problem.hint("call it, with `()` if it takes no arguments"),
            _ => problem,
        })
    }

    /// A list or a set of printables, as a list of strings.
    pub(super) fn strings(&mut self, items: Term) -> Checked {
        let (Shape::List(item) | Shape::Set(item), span) = (items.shape.clone(), items.span) else {
            return Err(self.mismatch("a `List` or a `Set`", &items).into());
        };
        let list = items.converted(Shape::List(item.clone()));
        if *item == Shape::String {
            return Ok(list);
        }
        let local = self.local("item", (*item).clone());
        let text = self
            .printed(self.read(local, span))
            .map_err(|problem| problem.label("its items cannot be printed"))?;
        let print = TermKind::Lambda(vec![local], Box::new(text))
            .typed(Shape::Function([(*item).clone(), Shape::String].into()), span);
        Ok(Term::builtin(Builtin::Select, [list, print], Shape::lines(), span))
    }

    pub(super) fn string_or_strings(&mut self, value: Term) -> Checked {
        match value.shape {
            Shape::List(_) | Shape::Set(_) => self.strings(value),
            _ => Ok(self.printed(value)?),
        }
    }

    /// Each piece as a string or a list of them.
    fn values(&mut self, pieces: &[Piece], span: Span) -> Checked<Vec<Term>> {
        let values = pieces.iter().map(|piece| {
            let value = match piece {
                Piece::Literal(text) => Ok(Term::string(text, span)),
                Piece::Expression(row) => {
                    self.row(row, None).and_then(|value| self.string_or_strings(value))
                }
                Piece::HostExpression(code) => self.host_expression(code),
                Piece::Filter { callee, arguments } => self.filter(callee, arguments),
            };
            self.recover(value)
        });
        values.collect::<Vec<_>>().into_iter().collect::<Option<_>>().ok_or(Failure(None))
    }

    /// Evaluates `values` once, and runs `body` on every choice of one string from each.
    fn for_each_combination(
        &mut self,
        values: Vec<Term>,
        span: Span,
        body: impl FnOnce(&mut Self, Vec<Term>) -> Checked,
    ) -> Checked {
        let lists = values.iter().filter(|value| value.shape != Shape::String).count();
        if lists > limits::NESTING {
            return Err(too_deep(span).into());
        }
        let is_only_work = lists == 1
            && values.iter().all(|value| is_settled(value) || value.shape != Shape::String);
        let (mut terms, mut loops, mut parts) = (Vec::new(), Vec::new(), Vec::new());
        for mut value in values {
            let (is_list, span) = (value.shape != Shape::String, value.span);
            if lists > 0 && !is_only_work && !is_settled(&value) {
                let local = self.local(if is_list { "items" } else { "text" }, value.shape.clone());
                let held = std::mem::replace(&mut value, self.read(local, span));
                terms.push(
                    TermKind::Let(Pattern::Bind(local), Box::new(held)).typed(Shape::Unit, span),
                );
            }
            if is_list {
                let item = self.local("item", Shape::String);
                loops.push((item, std::mem::replace(&mut value, self.read(item, span))));
            }
            parts.push(value);
        }
        let innermost = body(self, parts)?;
        terms.push(
            loops.into_iter().rfold(innermost, |body, (item, list)| self.each(item, list, body)),
        );
        Ok(block(terms, span))
    }

    /// One call for each combination of the arguments: of a template, or else of the host.
    fn filter(&mut self, Name { text: name, span }: &Name, arguments: &[Vec<Piece>]) -> Checked {
        let span = *span;
        let signature = Shape::Function(
            arguments.iter().map(|_| Shape::String).chain([Shape::lines()]).collect(),
        );
        let template = match self.globals.get(name) {
            Some((Global::Template(index, Some(shape)), _)) if *shape == signature => {
                Some(TermKind::Function(*index).typed(signature, span))
            }
            Some((Global::Template(_, None), _)) => return Err(Failure(None)),
            Some((_, declared)) => {
                let problem = Problem::error(
                    span,
                    format!(
                        "this filter needs `{name}` to be a template of {}",
                        self.quoted(&signature)
                    ),
                );
                return Err(problem.also(*declared, "it is declared here").into());
            }
            None => None,
        };
        let call = |parts: Vec<Term>| {
            let mut parts = parts.into_iter();
            let strings = arguments
                .iter()
                .map(|pieces| concatenation(parts.by_ref().take(pieces.len()).collect(), span));
            match template {
                Some(template) => TermKind::Call([template].into_iter().chain(strings).collect())
                    .typed(Shape::lines(), span),
                None => {
                    TermKind::HostCall(name.clone(), strings.collect()).typed(Shape::String, span)
                }
            }
        };
        let values: Vec<_> =
            arguments.iter().map(|pieces| self.values(pieces, span)).collect::<Checked<_>>()?;
        let values: Vec<_> = values.into_iter().flatten().collect();
        if values.iter().all(|value| value.shape == Shape::String) {
            return Ok(call(values));
        }
        let frame = Frame { outer_locals: self.frame.outer_locals, ..Frame::default() };
        let (calls, _) = self.framed(frame, |checker| {
            checker.for_each_combination(values, span, |checker, parts| {
                checker.emit_value(call(parts))
            })
        });
        Ok(TermKind::Lines(vec![calls?]).typed(Shape::lines(), span))
    }
}
