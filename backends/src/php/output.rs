//! Text and values in PHP: outside PHP mode, with `echo`, or appended to a string.

use xtc_ir::{Operation, Output, Statement, StatementKind, visit_statements};

use super::code::{Code, Precedence};
use super::layout::{INDENT, Line};
use super::{Form, Generator, lexical};
use crate::pieces::{Piece, Step, pieces, steps};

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
            steps(block).into_iter().for_each(|step| self.append(step));
        } else {
            block.iter().for_each(|statement| self.statement(statement, sink));
        }
        self.names.close(scope);
    }

    /// The body of a function that returns what `block` prints, through the helper `finish`.
    pub fn returning_output(&mut self, block: &[Statement], finish: Option<&str>) {
        let scope = self.names.open();
        let mut steps = steps(block).into_iter().peekable();
        let starts_with_text = |step: &Step<'_>| matches!(step, Step::Print(run) if matches!(run[..], [Piece::Text(_), ..]));
        let first = match steps.next_if(starts_with_text) {
            Some(Step::Print(pieces)) => pieces,
            _ => vec![Piece::Text("")],
        };
        self.assign_joined(format!("${} =", self.out), &first);
        steps.for_each(|step| self.append(step));
        let out = Code::variable(&self.out);
        let result = match finish {
            Some(helper) => self.helper(helper, [out]),
            None => out,
        };
        self.lines.push(Line::Code(format!("return {result};")));
        self.names.close(scope);
    }

    fn append(&mut self, step: Step<'_>) {
        match step {
            Step::Print(pieces) => self.print_pieces(&pieces, Sink::Buffer),
            Step::Other(statement) => self.statement(statement, Sink::Buffer),
        }
    }

    /// Prints what a `Text` or `Print` statement does.
    pub fn print(&mut self, statement: &Statement, sink: Sink) {
        self.print_pieces(&pieces(statement).unwrap_or_default(), sink);
    }

    fn print_pieces(&mut self, pieces: &[Piece<'_>], sink: Sink) {
        match sink {
            Sink::Inline => pieces.iter().for_each(|piece| self.inline(piece)),
            Sink::Echo => {
                let values = Code::commas(pieces.iter().map(|piece| self.piece(piece)));
                self.lines.push(Line::Code(format!("echo {values};")));
            }
            Sink::Buffer => self.assign_joined(format!("${} .=", self.out), pieces),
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

    /// The statement `head` and the pieces joined by `.`, on as many lines as it takes.
    fn assign_joined(&mut self, head: String, pieces: &[Piece<'_>]) {
        let mut line = head;
        for (index, piece) in pieces.iter().enumerate() {
            if index > 0 && line.len() > WRAP_COLUMN {
                self.lines.push(Line::Code(std::mem::replace(&mut line, format!("{INDENT}."))));
            } else if index > 0 {
                line.push_str(" .");
            }
            let needed = if pieces.len() > 1 { Precedence::Prefix } else { Precedence::Assignment };
            line.extend([" ", &self.piece(piece).binding(needed)]);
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
