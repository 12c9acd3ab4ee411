//! Blocks, branches, loops and jumps.

use xtc_ir::Label;
use xtc_ir::typed::{Pattern, Shape, Term, TermKind};

use super::operand::Hold;
use super::{Generator, braced, tuple};

fn label(label: Label) -> String {
    format!("'l{}", label.0)
}

/// `'label: `, if `body` jumps to it.
fn label_for(own: Label, body: &Term) -> String {
    let is_used = body.any(|kind| matches!(kind, TermKind::Break(target) | TermKind::Continue(target) if *target == own));
    if is_used { format!("{}: ", label(own)) } else { String::new() }
}

impl Generator<'_> {
    /// The lines of a function's body, which end in its result.
    pub(super) fn returning(&mut self, body: &Term) -> Vec<String> {
        self.scoped(|generator| {
            let (mut lines, result) = generator.split(body);
            lines.push(format!("Ok({})", result.unwrap_or("()".to_owned())));
            lines
        })
    }

    /// The statements of `term`, and the expression for its value if it has one.
    fn split(&mut self, term: &Term) -> (Vec<String>, Option<String>) {
        match &term.kind {
            TermKind::Block(terms) => {
                let Some((last, others)) = terms.split_last() else { return (Vec::new(), None) };
                let lines: Vec<_> = others.iter().map(|other| self.statement(other)).collect();
                let (more, result) = self.split(last);
                ([lines, more].concat(), result)
            }
            TermKind::Lines(terms) => {
                let name = self.fresh("lines");
                let outer = std::mem::replace(&mut self.lines, name.clone());
                let mut lines = vec![format!("let mut {name} = Vec::<String>::new();")];
                lines.extend(terms.iter().map(|term| self.statement(term)));
                self.lines = outer;
                (lines, Some(name))
            }
            _ if term.shape == Shape::Unit => (vec![self.statement(term)], None),
            _ => (Vec::new(), Some(self.owned(term))),
        }
    }

    /// `term` in braces.
    pub(super) fn block(&mut self, term: &Term) -> String {
        let (mut lines, result) = self.scoped(|generator| generator.split(term));
        lines.extend(result);
        braced(&lines)
    }

    fn statement(&mut self, term: &Term) -> String {
        match &term.kind {
            TermKind::HostLine(code) => code.clone(),
            TermKind::Let(pattern, value) => self.declaration(pattern, value),
            TermKind::Block(terms)
                if terms.iter().all(|term| !matches!(term.kind, TermKind::Let(..))) =>
            {
                terms.iter().map(|term| self.statement(term)).collect::<Vec<_>>().join("\n")
            }
            TermKind::Block(_)
            | TermKind::If(..)
            | TermKind::For(..)
            | TermKind::While(..)
            | TermKind::Labeled(..)
            | TermKind::Match(..) => self.control(term),
            _ => self.term(term).code + ";",
        }
    }

    /// Whether `term` is part of a variable or a constant that never changes.
    fn is_lasting(&self, term: &Term) -> bool {
        match &term.kind {
            TermKind::Local(local) => !self.module.local(*local).mutable,
            TermKind::Part(whole, _) => self.is_lasting(whole),
            kind => matches!(kind, TermKind::Constant(_) | TermKind::String(_)),
        }
    }

    fn declaration(&mut self, pattern: &Pattern, value: &Term) -> String {
        let is_fixed = pattern.locals().iter().all(|local| !self.module.local(*local).mutable);
        if is_fixed && self.is_lasting(value) && !self.is_copy(&value.shape) {
            let reference = self.term(value).into_reference();
            return format!("let {} = {reference};", self.binder(pattern, Hold::Reference));
        }
        let (code, own) = (self.owned(value), &value.shape);
        // A literal or a closure alone would leave rustc to guess.
        let annotation = if own.is_number() || value.any(|kind| matches!(kind, TermKind::Fail(_))) {
            format!(": {}", self.type_of(own))
        } else {
            String::new()
        };
        format!("let {}{annotation} = {code};", self.binder(pattern, Hold::Place))
    }

    /// A pattern that always fits, whose locals hold their parts as `hold` says.
    fn binder(&mut self, pattern: &Pattern, hold: Hold) -> String {
        match pattern {
            Pattern::Bind(local) => self.declare(*local, hold),
            Pattern::Parts(parts) => {
                tuple(parts.iter().map(|(_, part)| self.binder(part, hold)).collect())
            }
            _ => "_".to_owned(),
        }
    }

    /// A reference to `term` that stays good while a body assigns variables.
    pub(super) fn steady(&mut self, term: &Term) -> super::operand::Operand {
        let operand = self.term(term);
        let reads_variable = term.any(
            |kind| matches!(kind, TermKind::Local(local) if self.module.local(*local).mutable),
        );
        if reads_variable { self.own(operand, &term.shape) } else { operand }
    }

    pub(super) fn control(&mut self, term: &Term) -> String {
        match &term.kind {
            TermKind::Block(terms) if terms.is_empty() => "()".to_owned(),
            TermKind::Assign(local, value) => {
                format!("{} = {}", self.locals[local.0].code.clone(), self.owned(value))
            }
            TermKind::Emit(line) => {
                let line = self.owned(line);
                // The line's own code may emit too, and so comes first.
                match line.contains(&format!("{}.push(", self.lines)) {
                    true => braced(&[
                        format!("let line = {line};"),
                        format!("{}.push(line);", self.lines),
                    ]),
                    false => format!("{}.push({line})", self.lines),
                }
            }
            TermKind::If(branches, otherwise) => {
                let branches = branches.iter().map(|(condition, body)| {
                    format!("if {} {}", self.term(condition).code, self.block(body))
                });
                let mut branches: Vec<_> = branches.collect();
                branches.extend(Some(self.block(otherwise)).filter(|block| block != "{}"));
                branches.join(" else ")
            }
            TermKind::Match(value, arms) => self.matching(value, arms, term),
            TermKind::For(own, pattern, operands) => self.scoped(|generator| {
                let items = generator.steady(&operands[0]).into_reference();
                let binder = generator.binder(pattern, Hold::Reference);
                format!(
                    "{}for {binder} in {items} {}",
                    label_for(*own, &operands[1]),
                    generator.block(&operands[1])
                )
            }),
            TermKind::While(own, operands) if matches!(operands[0].kind, TermKind::Bool(true)) => {
                format!("{}loop {}", label_for(*own, &operands[1]), self.block(&operands[1]))
            }
            TermKind::While(own, operands) => {
                format!(
                    "{}while {} {}",
                    label_for(*own, &operands[1]),
                    self.term(&operands[0]).code,
                    self.block(&operands[1])
                )
            }
            TermKind::Labeled(own, body) => {
                format!("{}{}", label_for(*own, body), self.block(body))
            }
            TermKind::Break(target) => format!("break {}", label(*target)),
            TermKind::Continue(target) => format!("continue {}", label(*target)),
            TermKind::Return(value) => format!("return Ok({})", self.owned(value)),
            TermKind::Fail(message) => {
                let message = self.term(message).into_reference();
                self.failure(message, term.span)
            }
            _ => self.block(term),
        }
    }
}
