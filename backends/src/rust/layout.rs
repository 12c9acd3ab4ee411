//! Lays out code in rustfmt's manner: on one line where it fits, or else an item to a line.

use super::syntax::{Brackets, Code, Kind, Statement};
use crate::writer::Writer;

pub const LINE_WIDTH: usize = 100;
const INDENT: &str = "    ";

/// This far in, breaking a line gains too little, and would make deep code grow quadratically.
const DEEPEST_BREAK: usize = 16;

pub fn print(statements: &[Statement]) -> String {
    let mut layout = Layout { writer: Writer::new(INDENT), depth: 0 };
    statements.iter().for_each(|statement| layout.statement(statement));
    layout.writer.finish()
}

struct Layout {
    writer: Writer,
    depth: usize,
}

impl Layout {
    fn indented(&mut self, write: impl FnOnce(&mut Self)) {
        self.depth += 1;
        self.writer.indent();
        write(self);
        self.writer.dedent();
        self.depth -= 1;
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Line(code) => self.code(code, 0),
            Statement::Comment(comment) => self.writer.write(comment),
            Statement::Gap => {}
            Statement::Block(head, body, tail) => {
                self.block(head, body);
                self.writer.write(tail);
            }
            Statement::If(branches, otherwise) => {
                for (index, (condition, body)) in branches.iter().enumerate() {
                    self.writer.write(if index == 0 { "if " } else { " else if " });
                    self.block(condition, body);
                }
                if !otherwise.is_empty() {
                    self.block(&" else".into(), otherwise);
                }
            }
        }
        self.writer.end_line();
    }

    fn block(&mut self, head: &Code, body: &[Statement]) {
        let is_broken_chain =
            matches!(head.kind, Kind::Chain(..)) && !self.stays_flat(head, " {".len());
        self.code(head, " {".len());
        if is_broken_chain {
            // On the condition's last line, the brace would run the condition into the body.
            self.writer.end_line();
        }
        self.writer.line(if is_broken_chain { "{" } else { " {" });
        self.indented(|layout| body.iter().for_each(|statement| layout.statement(statement)));
        self.writer.write("}");
    }

    /// `after` is the width of what must follow on the same line.
    fn stays_flat(&self, code: &Code, after: usize) -> bool {
        let column = self.writer.column().max(INDENT.len() * self.depth);
        column + code.width + after <= LINE_WIDTH || self.depth > DEEPEST_BREAK
    }

    fn code(&mut self, code: &Code, after: usize) {
        if self.stays_flat(code, after) {
            return self.flat(code);
        }
        match &code.kind {
            Kind::Sequence(parts) => self.sequence(parts, after),
            Kind::Bracketed(brackets, items) if can_break(*brackets, items) => {
                self.broken(*brackets, items)
            }
            Kind::Chain(operator, operands) => {
                let Some((first, rest)) = operands.split_first() else { return };
                self.code(first, 0);
                self.indented(|layout| {
                    for operand in rest {
                        layout.writer.end_line();
                        layout.writer.write(&format!("{operator} "));
                        layout.code(operand, after);
                    }
                });
            }
            _ => self.flat(code),
        }
    }

    /// Braces are all broken, as rustfmt breaks an `if` or a `match`, and so each ends a line.
    fn sequence(&mut self, parts: &[Code], after: usize) {
        let is_braced =
            |part: &Code| matches!(part.kind, Kind::Bracketed(Brackets::Arms | Brackets::Block, _));
        for line in parts.split_inclusive(is_braced) {
            let width = |part: &Code| if is_braced(part) { "{".len() } else { part.width };
            let mut remaining: usize = line.iter().map(width).sum();
            let after = if line.last().is_some_and(is_braced) { 0 } else { after };
            for part in line {
                remaining -= width(part);
                match &part.kind {
                    Kind::Bracketed(brackets, items) if is_braced(part) => {
                        self.broken(*brackets, items)
                    }
                    _ => self.code(part, remaining + after),
                }
            }
        }
    }

    fn broken(&mut self, brackets: Brackets, items: &[Code]) {
        let (open, close) = brackets.pair();
        let separator = if brackets == Brackets::Block { "" } else { "," };
        self.writer.line(open.trim());
        self.indented(|layout| {
            for item in items {
                layout.code(item, separator.len());
                layout.writer.line(separator);
            }
        });
        self.writer.write(close.trim());
    }

    fn flat(&mut self, code: &Code) {
        match &code.kind {
            Kind::Text(text) => self.writer.write(text),
            Kind::Local(name) => self.writer.write(&name.0),
            Kind::Sequence(parts) => self.separated(parts, ""),
            Kind::Bracketed(brackets, items) => {
                let (open, close) = brackets.pair();
                self.writer.write(open);
                self.separated(items, ", ");
                self.writer.write(close);
            }
            Kind::Chain(operator, operands) => self.separated(operands, &format!(" {operator} ")),
        }
    }

    fn separated(&mut self, parts: &[Code], separator: &str) {
        for (index, part) in parts.iter().enumerate() {
            self.writer.write(if index > 0 { separator } else { "" });
            self.flat(part);
        }
    }
}

/// A lone word or literal gains nothing from a line of its own.
fn can_break(brackets: Brackets, items: &[Code]) -> bool {
    match items {
        [] => false,
        [Code { kind: Kind::Text(_) | Kind::Local(_), .. }] => brackets == Brackets::Block,
        _ => true,
    }
}
