//! PHP's `sprintf`.

use std::iter::repeat_n;

use super::arguments::Arguments;
use crate::php::number::{cast_to_float, cast_to_integer};
use crate::php::{bytes, float};
use crate::{Fault, Value, php};

const DEFAULT_DECIMALS: usize = 6;
const MOST_DECIMALS: usize = 53;
/// PHP refuses a width or a precision from here on.
const NUMBER_LIMIT: usize = i32::MAX as usize;

/// Values written into a format: `(format, values…)`. A width or precision cannot be `*`.
pub fn sprintf<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("sprintf", arguments);
    let format = arguments.text(0)?;
    let mut rest = format.as_bytes();
    let mut formatted = Vec::with_capacity(rest.len());
    let mut latest = 0;
    while let Some(&byte) = rest.split_off_first() {
        if byte != b'%' || skip(&mut rest, b'%') {
            formatted.push(byte);
            continue;
        }
        let directive = Directive::parse(&mut rest);
        let directive = directive.ok_or_else(|| arguments.invalid(0, "be a valid format"))?;
        latest += usize::from(directive.argument.is_none());
        let index = directive.argument.unwrap_or(latest);
        if !arguments.has(index) {
            return Err(arguments.fault("has fewer values than its format needs"));
        }
        arguments.check_size((formatted.len() + directive.width) as i64)?;
        directive.write(&mut formatted, arguments.value(index))?;
    }
    Ok(bytes::decode(&formatted).into())
}

fn skip(rest: &mut &[u8], byte: u8) -> bool {
    rest.first() == Some(&byte) && rest.split_off_first().is_some()
}

/// Takes the digits that `rest` starts with: 0 if there are none, and `None` if too many.
fn take_number(rest: &mut &[u8]) -> Option<usize> {
    let digits = rest.split_off(..rest.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
    digits.iter().try_fold(0usize, |number, digit| {
        Some(number.saturating_mul(10).saturating_add((digit - b'0').into()))
            .filter(|number| *number < NUMBER_LIMIT)
    })
}

/// What follows one `%`.
#[derive(Default)]
struct Directive {
    argument: Option<usize>,
    left_aligned: bool,
    always_signed: bool,
    padding: u8,
    width: usize,
    precision: Option<usize>,
    conversion: u8,
}

impl Directive {
    fn parse(rest: &mut &[u8]) -> Option<Self> {
        let mut directive = Self { padding: b' ', ..Self::default() };
        let mut ahead = *rest;
        if let Some(argument @ 1..) = take_number(&mut ahead)
            && skip(&mut ahead, b'$')
        {
            directive.argument = Some(argument);
            *rest = ahead;
        }
        while let [flag @ (b'-' | b'+' | b' ' | b'0' | b'\''), following @ ..] = *rest {
            *rest = following;
            match flag {
                b'-' => directive.left_aligned = true,
                b'+' => directive.always_signed = true,
                b'\'' => directive.padding = *rest.split_off_first()?,
                _ => directive.padding = *flag,
            }
        }
        directive.width = take_number(rest)?;
        if skip(rest, b'.') && rest.first()?.is_ascii_digit() {
            directive.precision = Some(take_number(rest)?);
        }
        skip(rest, b'l');
        directive.conversion = *rest.split_off_first()?;
        b"bcdeEfFgGosuxX%".contains(&directive.conversion).then_some(directive)
    }

    fn write(mut self, formatted: &mut Vec<u8>, value: &Value<'_>) -> Result<(), Fault> {
        match self.conversion {
            b'%' => formatted.push(b'%'),
            b'c' => formatted.push(cast_to_integer(value) as u8),
            b's' => {
                let text = php::text(value)?;
                let length = text.len().min(self.precision.unwrap_or(usize::MAX));
                self.pad(formatted, "", &text.as_bytes()[..length]);
            }
            b'd' | b'u' => {
                if self.left_aligned && self.padding == b'0' {
                    self.padding = b' '; // Zeros on the right would change the number.
                }
                let whole = cast_to_integer(value);
                let (sign, magnitude) = match self.conversion {
                    b'd' => (self.sign(whole < 0), whole.unsigned_abs()),
                    _ => ("", whole as u64),
                };
                self.pad(formatted, sign, itoa::Buffer::new().format(magnitude).as_bytes());
            }
            b'b' | b'o' | b'x' | b'X' => {
                let whole = cast_to_integer(value);
                let digits = match self.conversion {
                    // PHP drops the digits if there is a precision.
                    _ if self.precision.is_some() => String::new(),
                    b'b' => format!("{whole:b}"),
                    b'o' => format!("{whole:o}"),
                    b'x' => format!("{whole:x}"),
                    _ => format!("{whole:X}"),
                };
                self.pad(formatted, "", digits.as_bytes());
            }
            _ => self.write_float(formatted, cast_to_float(value)),
        }
        Ok(())
    }

    fn write_float(&self, formatted: &mut Vec<u8>, number: f64) {
        if !number.is_finite() {
            return formatted.extend(if number.is_nan() { b"NaN" } else { b"INF" });
        }
        let decimals = self.precision.unwrap_or(DEFAULT_DECIMALS).min(MOST_DECIMALS);
        let magnitude = number.abs();
        let (is_negative, mut digits) = match self.conversion {
            b'f' | b'F' => (number < 0.0, format!("{magnitude:.decimals$}")),
            b'e' | b'E' => {
                let digits = format!("{magnitude:.decimals$E}");
                (
                    number < 0.0,
                    if digits.contains('-') { digits } else { digits.replace('E', "E+") },
                )
            }
            _ => (number.is_sign_negative(), float::significant(magnitude, decimals.max(1))),
        };
        if self.conversion.is_ascii_lowercase() {
            digits.make_ascii_lowercase();
        }
        self.pad(formatted, self.sign(is_negative), digits.as_bytes());
    }

    fn sign(&self, is_negative: bool) -> &'static str {
        match (is_negative, self.always_signed) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        }
    }

    fn pad(&self, formatted: &mut Vec<u8>, sign: &str, body: &[u8]) {
        let padding = repeat_n(self.padding, self.width.saturating_sub(sign.len() + body.len()));
        let (sign, body) = (sign.bytes(), body.iter().copied());
        if self.left_aligned {
            formatted.extend(sign.chain(body).chain(padding));
        } else if self.padding == b'0' {
            formatted.extend(sign.chain(padding).chain(body));
        } else {
            formatted.extend(padding.chain(sign).chain(body));
        }
    }
}
