//! Java's `String.format`, with one argument and in English.

use super::number::{self, Decimal};
use super::values::text_form;
use crate::{Fault, Text, Value, plain};

/// The largest width or precision, so that a short pattern cannot fill the memory.
const MAX_SIZE: usize = 1_000_000;

/// `%[1$][flags][width][.precision]conversion`
struct Specifier<'p> {
    is_indexed: bool,
    flags: &'p str,
    width: Option<usize>,
    precision: Option<usize>,
    conversion: char,
}

/// `pattern` with each specifier replaced by `value`.
///
/// ```
/// let text = xtc_runtime::java::format(&1234.005.into(), &"$%,.2f".into());
/// assert_eq!(text.as_deref(), Ok("$1,234.01"));
/// ```
pub fn format<'a>(value: &Value<'_>, pattern: &Value<'_>) -> Result<Text<'a>, Fault> {
    let Value::Text(pattern) = pattern else {
        return Err(Fault::new("there is no pattern to format by"));
    };
    let bad_pattern = || Fault::new(format!("`{}` is not a format for one value", &**pattern));
    let (mut formatted, mut rest) = (String::new(), pattern.as_str());
    let (mut is_taken, mut is_used) = (false, false);
    while let Some((before, after)) = rest.split_once('%') {
        rest = after;
        let specifier = Specifier::read(&mut rest).filter(Specifier::is_valid);
        let specifier = specifier.ok_or_else(bad_pattern)?;
        if !"%n".contains(specifier.conversion) {
            let has_argument = match specifier.has('<') {
                true => is_used,
                false => specifier.is_indexed || !std::mem::replace(&mut is_taken, true),
            };
            is_used = has_argument.then_some(true).ok_or_else(bad_pattern)?;
        }
        let text = specifier.apply(value).ok_or_else(|| {
            Fault::new(format!("`{}` cannot format `{}`", &**pattern, &*text_form(value)))
        })?;
        formatted.extend([before, &text]);
    }
    Ok((formatted + rest).into())
}

/// Cuts the characters that `belongs` accepts off the start of `rest`.
fn take<'p>(rest: &mut &'p str, belongs: fn(char) -> bool) -> &'p str {
    let (taken, after) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
    *rest = after;
    taken
}

fn take_prefix(rest: &mut &str, prefix: &str) -> bool {
    rest.strip_prefix(prefix).map(|after| *rest = after).is_some()
}

fn size(digits: &str) -> Option<usize> {
    digits.parse().ok().filter(|size| *size <= MAX_SIZE)
}

impl<'p> Specifier<'p> {
    fn read(rest: &mut &'p str) -> Option<Self> {
        let is_indexed = take_prefix(rest, "1$");
        let flags = take(rest, |c| "-#+ 0,(<".contains(c));
        let width = match take(rest, |c| c.is_ascii_digit()) {
            "" => None,
            digits => Some(size(digits)?),
        };
        let precision = match take_prefix(rest, ".") {
            true => Some(size(take(rest, |c| c.is_ascii_digit()))?),
            false => None,
        };
        let conversion = rest.chars().next()?;
        *rest = &rest[conversion.len_utf8()..];
        Some(Self { is_indexed, flags, width, precision, conversion })
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn is_valid(&self) -> bool {
        let (allowed, takes_precision) = match self.conversion {
            's' | 'S' | 'b' | 'B' => ("-<", true),
            'd' => ("-+ 0,(<", false),
            'x' | 'X' | 'o' => ("-#0<", false),
            'f' => ("-#+ 0,(<", true),
            'e' | 'E' => ("-#+ 0(<", true),
            '%' => ("-", false),
            'n' if self.width.is_none() => ("", false),
            _ => return false,
        };
        let is_allowed_once =
            |flag| allowed.contains(flag) && self.flags.matches(flag).count() == 1;
        let alignments = self.flags.matches(['-', '0']).count();
        self.flags.chars().all(is_allowed_once)
            && (takes_precision || self.precision.is_none())
            && alignments <= usize::from(self.width.is_some())
            && !(self.has('+') && self.has(' '))
    }

    /// The text for `value`, unless that is of the wrong type.
    fn apply(&self, value: &Value<'_>) -> Option<String> {
        let is_present = plain::is_present(value);
        let mut text = match self.conversion.to_ascii_lowercase() {
            '%' => "%".to_owned(),
            'n' => "\n".to_owned(),
            'b' => self.cut(&(is_present && !matches!(value, Value::Bool(false))).to_string()),
            conversion if conversion == 's' || !is_present => self.cut(&text_form(value)),
            'd' => {
                let whole = number::integer(value)?;
                self.signed(whole < 0, &self.grouped(&whole.unsigned_abs().to_string()))
            }
            'x' | 'o' => self.unsigned(number::integer(value)?),
            _ if matches!(value, Value::Text(text) if !text.is_decimal()) => return None,
            'f' => self.fixed(&Decimal::of(value)?),
            _ => self.scientific(&Decimal::of(value)?),
        };
        if self.conversion.is_ascii_uppercase() {
            text = text.to_uppercase();
        }
        let padding = " ".repeat(self.shortfall(text.encode_utf16().count()));
        Some(if self.has('-') { text + &padding } else { padding + &text })
    }

    fn shortfall(&self, length: usize) -> usize {
        self.width.unwrap_or(0).saturating_sub(length)
    }

    fn cut(&self, text: &str) -> String {
        let units = text.encode_utf16().take(self.precision.unwrap_or(usize::MAX));
        String::from_utf16_lossy(&units.collect::<Vec<_>>())
    }

    fn grouped(&self, digits: &str) -> String {
        let mut grouped = String::new();
        for (index, digit) in digits.char_indices() {
            if self.has(',') && index > 0 && (digits.len() - index).is_multiple_of(3) {
                grouped.push(',');
            }
            grouped.push(digit);
        }
        grouped
    }

    fn zero_padded(&self, prefix: &str, digits: &str, suffix: &str) -> String {
        let length = prefix.len() + digits.len() + suffix.len();
        let zeros = "0".repeat(if self.has('0') { self.shortfall(length) } else { 0 });
        [prefix, &zeros, digits, suffix].concat()
    }

    fn signed(&self, is_negative: bool, digits: &str) -> String {
        let (prefix, suffix) = match is_negative {
            true if self.has('(') => ("(", ")"),
            true => ("-", ""),
            false => (self.flags.matches(['+', ' ']).next().unwrap_or(""), ""),
        };
        self.zero_padded(prefix, digits, suffix)
    }

    /// Hexadecimal or octal. A negative number is in two's complement: an `int` if it fits one.
    fn unsigned(&self, whole: i64) -> String {
        let bits = i32::try_from(whole).map_or(whole as u64, |small| u64::from(small as u32));
        let (prefix, digits) = match self.conversion {
            'o' => ("0", format!("{bits:o}")),
            _ => ("0x", format!("{bits:x}")),
        };
        self.zero_padded(if self.has('#') { prefix } else { "" }, &digits, "")
    }

    fn places(&self) -> usize {
        self.precision.unwrap_or(6)
    }

    /// `digits` with a point before the last [`places`](Self::places) of them.
    fn pointed(&self, digits: &str) -> String {
        let (whole, fraction) = digits.split_at(digits.len() - self.places());
        let point = if fraction.is_empty() && !self.has('#') { "" } else { "." };
        [&self.grouped(whole), point, fraction].concat()
    }

    fn fixed(&self, Decimal { is_negative, whole, fraction }: &Decimal) -> String {
        let digits = rounded(&format!("{whole}{fraction}"), whole.len() + self.places());
        self.signed(*is_negative, &self.pointed(&digits))
    }

    fn scientific(&self, Decimal { is_negative, whole, fraction }: &Decimal) -> String {
        let all = format!("{whole}{fraction}");
        let zeros = all.find(|digit| digit != '0').unwrap_or(0);
        let kept = self.places() + 1;
        let digits = rounded(&all[zeros..], kept);
        let exponent = (whole.len() + digits.len()) as isize - (zeros + kept + 1) as isize;
        self.signed(*is_negative, &format!("{}e{exponent:+03}", self.pointed(&digits[..kept])))
    }
}

/// The first `count` digits, rounded half up. A carry out of the first adds a digit.
fn rounded(digits: &str, count: usize) -> String {
    let Some((kept, dropped)) = digits.split_at_checked(count) else {
        return digits.to_owned() + &"0".repeat(count - digits.len());
    };
    if dropped < "5" {
        return kept.to_owned();
    }
    let mut raised = kept.trim_end_matches('9').to_owned();
    let zeros = "0".repeat(count - raised.len());
    let last = raised.pop().unwrap_or('0');
    raised.push(char::from(last as u8 + 1));
    raised + &zeros
}
