//! Numbers as decimal digits, and the functions that take them.

use super::values::text_form;
use crate::{Fault, Text, Value};

/// A numeric string's exponent has at most this many digits, so that its plain form stays small.
const EXPONENT_DIGITS: usize = 4;

/// A number written without an exponent.
pub(super) struct Decimal {
    pub is_negative: bool,
    /// The digits before the point: `0`, or some that start with another.
    pub whole: String,
    pub fraction: String,
}

impl Decimal {
    /// The digits of a number, or of a string that Java's `BigDecimal` reads as one.
    pub fn of(value: &Value<'_>) -> Option<Self> {
        match value {
            Value::Int(whole) => Self::parse(&whole.to_string()),
            Value::Float(float) => Self::parse(&float.to_string()),
            Value::Text(text) => Self::parse(text),
            _ => None,
        }
    }

    fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        if digits.is_empty()
            || !digits.bytes().all(|digit| digit.is_ascii_digit())
            || exponent.trim_start_matches(['+', '-']).len() > EXPONENT_DIGITS
        {
            return None;
        }
        let point = whole.len() as isize + exponent.parse::<isize>().ok()?;
        let padded = "0".repeat(point.min(0).unsigned_abs())
            + &digits
            + &"0".repeat((point - digits.len() as isize).max(0).unsigned_abs());
        let (whole, fraction) = padded.split_at(point.max(0).unsigned_abs());
        let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty());
        Some(Self {
            is_negative: text.starts_with('-') && digits.contains(|digit| digit != '0'),
            whole: whole.unwrap_or("0").to_owned(),
            fraction: fraction.to_owned(),
        })
    }

    fn into_value<'a>(self) -> Value<'a> {
        let sign = if self.is_negative { "-" } else { "" };
        let point = if self.fraction.is_empty() { "" } else { "." };
        Text::decimal(&[sign, &self.whole, point, &self.fraction].concat()).into()
    }
}

/// The value, if it is an integer.
pub(super) fn integer(value: &Value<'_>) -> Option<i64> {
    const INEXACT: f64 = (1u64 << 53) as f64;
    match *value {
        Value::Int(whole) => Some(whole),
        Value::Float(float) if float.fract() == 0.0 && float.abs() < INEXACT => Some(float as i64),
        _ => None,
    }
}

/// Java's `Double.toString`, but an integer has no point.
pub(super) fn float_text(float: f64) -> String {
    if let Some(whole) = integer(&float.into()) {
        return whole.to_string();
    }
    if !float.is_finite() || (1e-3..1e7).contains(&float.abs()) {
        return float.to_string().replace("inf", "Infinity");
    }
    let scientific = format!("{float:E}");
    if scientific.contains('.') { scientific } else { scientific.replace('E', ".0E") }
}

fn digits_of(value: &Value<'_>) -> Result<Decimal, Fault> {
    Decimal::of(value)
        .ok_or_else(|| Fault::new(format!("`{}` is not a number", text_form(value).as_str())))
}

/// The exact decimal that a numeric string spells.
pub fn decimal<'a>(text: &Value<'_>) -> Result<Value<'a>, Fault> {
    digits_of(text).map(Decimal::into_value)
}

/// The absolute value: 0 for null, an integer for an integer, and otherwise an exact decimal.
pub fn abs<'a>(value: &Value<'_>) -> Result<Value<'a>, Fault> {
    match (value, integer(value).and_then(i64::checked_abs)) {
        (Value::Missing | Value::Null, _) => Ok(Value::Int(0)),
        (_, Some(whole)) => Ok(whole.into()),
        _ => Ok(Decimal { is_negative: false, ..digits_of(value)? }.into_value()),
    }
}

/// The one of the list `choices` at `number`, cut toward zero, modulo their count.
pub fn choose<'a>(number: &Value<'_>, choices: &Value<'a>) -> Result<Value<'a>, Fault> {
    let choices = match choices {
        Value::List(choices) if !choices.is_empty() => choices,
        _ => return Err(Fault::new("there is nothing to choose from")),
    };
    let number = digits_of(match number {
        Value::Missing | Value::Null | Value::Bool(false) => &Value::Int(0),
        Value::Bool(true) => &Value::Int(1),
        _ => number,
    })?;
    let digits = number.whole.bytes().map(|digit| usize::from(digit - b'0'));
    let remainder = digits.fold(0, |remainder, digit| (remainder * 10 + digit) % choices.len());
    if number.is_negative && remainder != 0 {
        return Err(Fault::new("the remainder is negative"));
    }
    Ok(choices.get(remainder).unwrap_or_default())
}
