//! Text and values in PHP: outside PHP mode, with `echo`, or appended to a string.

use xtc_ir::{Operation, Output, Statement, StatementKind, visit_statements};

use super::code::{Code, Precedence};
use super::layout::{INDENT, Line};
use super::{Form, Generator, lexical};
use crate::pieces::{Piece, pieces};

/// A chain of `.` goes on to a new line once its line is this long.
const WRAP_COLUMN: usize = 64;

/// Where a block's output goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sink {
    /// Text stands outside PHP mode, and values in `<?= ?>`.
    Inline,
    Echo,
    Buffer,
}

/// Whether any text in `block` holds one of `marks`.
fn holds(block: &[Statement], marks: &[char]) -> bool {
    let mut found = false;
    visit_statements(block, &mut |statement| {
        found |= matches!(&statement.kind, StatementKind::Text(text) if text.contains(marks));
    });
    found
}

impl Generator<'_> {
    /// The sink for the body of a branch or loop. A page leaves PHP mode for markup, and echoes
    /// plain text.
    pub fn sink_for_body(&self, body: &[Statement], outer: Sink) -> Sink {
        match outer {
            Sink::Inline if !holds(body, &['<', '\n']) => Sink::Echo,
            _ => outer,
        }
    }

    /// The sink for the body of a closure, which leaves PHP mode only for whole lines.
    pub fn sink_for_closure(&self, body: &[Statement], outer: Sink) -> Sink {
        match outer {
            Sink::Buffer => outer,
            _ if self.form == Form::Page && holds(body, &['\n']) => Sink::Inline,
            _ => Sink::Echo,
        }
    }

    pub fn block(&mut self, block: &[Statement], sink: Sink) {
        let scope = self.names.open();
        if sink == Sink::Buffer {
            self.sometimes(|generator| generator.append_block(block));
        } else {
            block.iter().for_each(|statement| self.statement(statement, sink));
        }
        self.names.close(scope);
    }

    /// Prints what a `Text` or `Print` statement does.
    pub fn print(&mut self, statement: &Statement, sink: Sink) {
        let pieces = pieces(statement).unwrap_or_default();
        match sink {
            Sink::Inline => pieces.iter().for_each(|piece| self.inline(piece)),
            Sink::Echo => {
                let values = Code::commas(pieces.iter().map(|piece| self.piece(piece)));
                self.lines.push(Line::Code(format!("echo {values};")));
            }
            Sink::Buffer => self.append_block(std::slice::from_ref(statement)),
        }
    }

    fn inline(&mut self, piece: &Piece<'_>) {
        let text = match piece {
            Piece::Text(text) => Some((*text).to_owned()),
            Piece::Value(output) => output.constant_text(),
        };
        match text {
            Some(text) if text.is_empty() => {}
            Some(text) => self.lines.push(Line::Html(text)),
            None => {
                let value = self.piece(piece).to_string();
                self.lines.push(Line::Value(value));
            }
        }
    }

    /// The statement `head` and the operands joined by `.`, on as many lines as it takes.
    pub fn assign_joined(&mut self, head: &str, operands: Vec<Code>) {
        let needed = match operands.len() {
            0 => return self.code(format!("{head} '';")),
            1 => Precedence::Assignment,
            _ => Precedence::Prefix,
        };
        let mut line = head.to_owned();
        for (index, operand) in operands.into_iter().enumerate() {
            if index > 0 && line.len() > WRAP_COLUMN {
                self.lines.push(Line::Code(std::mem::replace(&mut line, format!("{INDENT}."))));
            } else if index > 0 {
                line.push_str(" .");
            }
            line.extend([" ", &operand.binding(needed)]);
        }
        self.lines.push(Line::Code(line + ";"));
    }

    /// A piece, for a place where PHP itself turns a value into its text.
    fn piece(&mut self, piece: &Piece<'_>) -> Code {
        match piece {
            Piece::Text(text) => Code::primary(lexical::string(text)),
            Piece::Value(Output { format, value }) => self.as_text(*format, value),
        }
    }

    /// `value` through `format`, for a place where PHP itself turns a value into its text.
    pub fn as_text(&mut self, format: Operation, value: &xtc_ir::Expression) -> Code {
        let is_native = match format {
            Operation::PhpText => true,
            Operation::JsText | Operation::JavaPrint => {
                value.ty.is(xtc_ir::Type::STRING | xtc_ir::Type::INT)
            }
            _ => false,
        };
        if is_native { self.expression(value) } else { self.operation(format, &[value]) }
    }
}
