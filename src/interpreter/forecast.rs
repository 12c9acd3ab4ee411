//! What an operation will cost, worked out before it runs: once started, it cannot be stopped.
//!
//! The figures are right to within a small factor, which is all that a limit needs.

use xtc_ir::Operation;
use xtc_runtime::{Value, php};

use super::budget::{COPIED_PER_STEP, ITEMS_PER_STEP};
use super::effort::Effort;
use super::walk::Walk;

/// The bytes that can be looked at one by one in the time of one step.
const SCANNED_PER_STEP: usize = 16;
/// The bytes for each piece of a list or a text that is being built.
const PIECE_BYTES: usize = size_of::<Value<'_>>();
/// The most groups of digits in a number.
const DIGIT_GROUPS: usize = 103;

#[derive(Clone, Copy, Default)]
pub(super) struct Forecast {
    pub steps: usize,
    /// The size of the result.
    pub bytes: usize,
    /// How deep it recurses.
    pub depth: usize,
}

/// Makes forecasts, and stops counting at more steps or bytes than could be had.
pub(super) struct Forecaster {
    pub most_steps: usize,
    pub most_bytes: usize,
}

fn text<'v>(value: &'v Value<'_>) -> &'v str {
    if let Value::Text(text) = value { text } else { "" }
}

fn items(value: &Value<'_>) -> usize {
    match value {
        Value::List(list) => list.len(),
        Value::Record(record) => record.len(),
        _ => 0,
    }
}

/// The length of `text` once each byte that `is_escaped` has become an escape.
fn escaped_length(text: &str, is_escaped: impl Fn(&u8) -> bool) -> usize {
    text.len() + 5 * text.bytes().filter(is_escaped).count()
}

/// The steps to find a member. A computed record has no index.
fn lookup_steps(value: &Value<'_>) -> usize {
    match value {
        Value::Record(record) if record.is_computed() => record.len() / ITEMS_PER_STEP,
        _ => 0,
    }
}

impl Forecaster {
    pub fn operation(&self, operation: Operation, operands: &[Value<'_>]) -> Forecast {
        let operand = |place: usize| operands.get(place).unwrap_or(&Value::Missing);
        let (first, second) = (operand(0), operand(1));
        match Effort::of(operation) {
            Effort::Slight => Forecast::default(),
            Effort::Access if operation == Operation::JsMember => {
                let key = self.spelled(&operands[1..], str::len, SCANNED_PER_STEP);
                let passed = text(first).len() / (4 * SCANNED_PER_STEP);
                Forecast { steps: key.steps + passed + lookup_steps(first), ..key }
            }
            Effort::Access => {
                let steps = lookup_steps(first) + text(second).len() / SCANNED_PER_STEP;
                Forecast { steps, ..Forecast::default() }
            }
            Effort::Shallow => shallow(operands),
            Effort::Concatenating => self.spelled(operands, str::len, COPIED_PER_STEP),
            Effort::Coercing if operation == Operation::JsEqual && !coerces(first, second) => {
                self.comparing(operation, first, second)
            }
            Effort::Coercing => self.spelled(operands, str::len, SCANNED_PER_STEP),
            Effort::EscapingHtml => {
                let length = |text: &str| escaped_length(text, |byte| b"<>&\"'".contains(byte));
                self.spelled(operands, length, SCANNED_PER_STEP)
            }
            Effort::Writing if operation == Operation::JavaPrint => self.copying(operands),
            Effort::Writing => {
                let length =
                    |text: &str| escaped_length(text, |byte| !byte.is_ascii_alphanumeric());
                self.through(operands, true, length, SCANNED_PER_STEP)
            }
            Effort::Comparing => self.comparing(operation, first, second),
            Effort::Searching { wanted } => {
                let one = self.visiting(std::slice::from_ref(operand(wanted)));
                // Most comparisons end at the first part.
                let compared = items(operand(1 - wanted)).saturating_mul(1 + one.steps / 16);
                Forecast { steps: one.steps.saturating_add(compared / ITEMS_PER_STEP), ..one }
            }
            Effort::Visiting if operation == Operation::AddPairs => self.adding_pairs(operands),
            Effort::Visiting => self.visiting(operands),
            Effort::Splitting => splitting(operation, first, second),
            Effort::Separating { separator } => {
                let list = operands.iter().find(|operand| matches!(operand, Value::List(_)));
                let count = list.map_or(DIGIT_GROUPS, items);
                self.copying(operands)
                    .and_bytes(count.saturating_mul(text(operand(separator)).len()))
            }
            Effort::Replacing { subject, old, new } => {
                self.replacing(operand(subject), operand(old), operand(new))
            }
            Effort::Formatting => self.formatting(first, text(second)),
        }
    }

    /// A copy of every part of `values`, as a host's function is given.
    pub fn copying(&self, values: &[Value<'_>]) -> Forecast {
        self.through(values, true, str::len, COPIED_PER_STEP)
    }

    /// JavaScript's text of `values`, which leaves records unopened and needs no recursion.
    fn spelled(
        &self,
        values: &[Value<'_>],
        length: impl Fn(&str) -> usize,
        rate: usize,
    ) -> Forecast {
        Forecast { depth: 0, ..self.through(values, false, length, rate) }
    }

    /// A pass over every part of `values` that writes `length` bytes of each string, at `rate`.
    fn through(
        &self,
        values: &[Value<'_>],
        enters_records: bool,
        length: impl Fn(&str) -> usize,
        rate: usize,
    ) -> Forecast {
        let mut total = Forecast::default();
        for part in values.iter().flat_map(|value| Walk::new(value, enters_records)) {
            let indentation = if enters_records { 4 * part.depth } else { 0 };
            let written = length(text(&part.value)) + part.name.map_or(0, |name| length(&name));
            total.steps += 2 + (written + indentation) / rate;
            total.bytes += PIECE_BYTES + written + indentation;
            total.depth = total.depth.max(part.depth);
            if total.steps > self.most_steps || total.bytes > self.most_bytes {
                break;
            }
        }
        total
    }

    fn visiting(&self, values: &[Value<'_>]) -> Forecast {
        let mut total = Forecast::default();
        for part in values.iter().flat_map(|value| Walk::new(value, true)) {
            total.steps += 2 + text(&part.value).len() / COPIED_PER_STEP;
            total.depth = total.depth.max(part.depth);
            if total.steps > self.most_steps {
                break;
            }
        }
        total
    }

    /// Only the keys of a map's pairs are looked into.
    fn adding_pairs(&self, lists: &[Value<'_>]) -> Forecast {
        let mut total = shallow(lists);
        for pair in lists.iter().flat_map(|list| php::values(list).into_iter()) {
            let key = self.visiting(&[php::index(&pair, &Value::Int(0))]);
            total.steps += key.steps / ITEMS_PER_STEP;
            total.depth = total.depth.max(key.depth);
            if total.steps > self.most_steps {
                break;
            }
        }
        total
    }

    /// A comparison goes no further than the smaller operand does.
    fn comparing(&self, operation: Operation, left: &Value<'_>, right: &Value<'_>) -> Forecast {
        let mut total = Forecast::default();
        let by_identity = matches!(operation, Operation::JsEqual | Operation::JsIdentical);
        let is_settled = match (left, right) {
            (Value::List(left), Value::List(right)) => {
                left.len() != right.len() || (left.is_same(right) && operation != Operation::Equal)
            }
            (Value::Record(left), Value::Record(right)) => {
                left.is_same(right) && operation != Operation::Equal
            }
            _ => true,
        };
        if by_identity || is_settled {
            total.steps = text(left).len().min(text(right).len()) / COPIED_PER_STEP;
            return total;
        }
        let enters_records = operation != Operation::PhpIdentical;
        // The walks take turns, and the first to end is the measure.
        let mut walks = [left, right].map(|value| (Walk::new(value, enters_records), total));
        loop {
            for (walk, total) in &mut walks {
                let Some(part) = walk.next().filter(|_| total.steps <= self.most_steps) else {
                    return *total;
                };
                total.steps += 4 + text(&part.value).len() / COPIED_PER_STEP;
                total.steps += items(&part.value).saturating_mul(lookup_steps(&part.value) / 2);
                total.depth = total.depth.max(part.depth);
            }
        }
    }

    fn replacing(&self, subject: &Value<'_>, old: &Value<'_>, new: &Value<'_>) -> Forecast {
        let mut total = self.spelled(std::slice::from_ref(subject), str::len, SCANNED_PER_STEP);
        total.steps = total.steps.saturating_mul(items(old).max(1));
        match text(old) {
            "" => total,
            old => {
                total.and_bytes(text(subject).matches(old).count().saturating_mul(text(new).len()))
            }
        }
    }

    /// Each specifier may repeat the value, and pad it to a width that the pattern gives.
    fn formatting(&self, value: &Value<'_>, pattern: &str) -> Forecast {
        let once = self.through(std::slice::from_ref(value), true, str::len, SCANNED_PER_STEP);
        let specifiers = pattern.matches('%').count().max(1);
        let numbers = pattern.split('%').skip(1).flat_map(|specifier| {
            let end = specifier.find(char::is_alphabetic).unwrap_or(specifier.len());
            specifier[..end].split(|c: char| !c.is_ascii_digit()).flat_map(str::parse::<usize>)
        });
        let padding = numbers.fold(pattern.len(), |sum, width| sum + width.min(1_000_000));
        let steps = once.steps.saturating_mul(specifiers);
        Forecast { steps, bytes: once.bytes.saturating_mul(specifiers), ..once }.and_bytes(padding)
    }
}

impl Forecast {
    fn and_bytes(self, bytes: usize) -> Self {
        Self { bytes: self.bytes.saturating_add(bytes), ..self }
    }
}

/// Whether JavaScript's `==` turns either operand into text.
fn coerces(left: &Value<'_>, right: &Value<'_>) -> bool {
    let is_scalar =
        |value: &Value<'_>| matches!(value, Value::Bool(_) | Value::Int(_) | Value::Float(_));
    match (left, right) {
        (Value::Text(_), other) | (other, Value::Text(_)) if is_scalar(other) => true,
        (Value::List(_), other) | (other, Value::List(_)) => {
            is_scalar(other) || matches!(other, Value::Text(_))
        }
        _ => false,
    }
}

fn shallow(operands: &[Value<'_>]) -> Forecast {
    let bytes: usize = operands.iter().map(|operand| text(operand).len()).sum();
    let items: usize = operands.iter().map(items).sum();
    Forecast {
        steps: bytes / SCANNED_PER_STEP + items / ITEMS_PER_STEP,
        bytes: bytes + items * PIECE_BYTES / 2,
        depth: 0,
    }
}

fn splitting(operation: Operation, first: &Value<'_>, second: &Value<'_>) -> Forecast {
    let between = |whole: &str, separator: &str| match separator {
        "" => 0,
        _ => whole.matches(separator).count(),
    };
    let pieces = match (operation, second) {
        (Operation::JsItems, _) if text(first).is_empty() => return Forecast::default(),
        (Operation::Split, _) => between(text(first), text(second)),
        (Operation::Library(function), _) if function.name == "explode" => {
            between(text(second), text(first))
        }
        (Operation::Library(_), &Value::Int(length @ 1..)) => text(first).len() / length as usize,
        _ => text(first).len() + items(first) + items(second),
    };
    let bytes = text(first).len() + text(second).len();
    Forecast {
        steps: pieces + bytes / SCANNED_PER_STEP,
        bytes: bytes + pieces * 2 * PIECE_BYTES,
        depth: 0,
    }
}
