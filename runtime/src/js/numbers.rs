//! Conversion to numbers.

use super::strings::string;
use crate::Value;

/// JavaScript's `Number.MAX_SAFE_INTEGER`.
pub(crate) const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

/// JavaScript's `Number(value)`.
#[inline]
pub fn number(value: &Value<'_>) -> f64 {
    match value {
        Value::Int(whole) => *whole as f64,
        Value::Float(number) => *number,
        Value::Null => 0.0,
        Value::Bool(truth) => f64::from(*truth),
        Value::Text(text) => parse(text),
        Value::List(_) => parse(&string(value)),
        Value::Missing | Value::Record(_) => f64::NAN,
    }
}

/// The value of a double: an integer where that loses nothing, since those print faster.
#[inline]
pub(super) fn narrow<'a>(number: f64) -> Value<'a> {
    let whole = number as i64;
    // Comparing bits tells -0 from 0.
    if (whole as f64).to_bits() == number.to_bits() && whole.unsigned_abs() <= MAX_SAFE_INTEGER {
        Value::Int(whole)
    } else {
        Value::Float(number)
    }
}

fn is_white_space(character: char) -> bool {
    character == '\u{FEFF}' || (character.is_whitespace() && character != '\u{85}')
}

fn parse(text: &str) -> f64 {
    let text = text.trim_matches(is_white_space);
    match text.as_bytes() {
        [] => 0.0,
        b"Infinity" | b"+Infinity" => f64::INFINITY,
        b"-Infinity" => f64::NEG_INFINITY,
        [b'0', b'x' | b'X', digits @ ..] => parse_bits(digits, 4),
        [b'0', b'o' | b'O', digits @ ..] => parse_bits(digits, 3),
        [b'0', b'b' | b'B', digits @ ..] => parse_bits(digits, 1),
        // Rust's syntax is JavaScript's, but for its words `inf`, `infinity` and `nan`.
        [.., b'0'..=b'9' | b'.'] => text.parse().unwrap_or(f64::NAN),
        _ => f64::NAN,
    }
}

/// Digits of `width` bits each, rounded once however many there are.
fn parse_bits(digits: &[u8], width: u32) -> f64 {
    if digits.is_empty() {
        return f64::NAN;
    }
    let radix = 1 << width;
    let (mut leading, mut scale) = (0_u64, 1.0);
    for &digit in digits {
        let Some(digit) = char::from(digit).to_digit(radix) else { return f64::NAN };
        if leading.leading_zeros() >= width {
            leading = leading << width | u64::from(digit);
        } else {
            // Digits this far down can only break a tie.
            leading |= u64::from(digit != 0);
            scale *= f64::from(radix);
        }
    }
    leading as f64 * scale
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_safe_integers_are_narrowed() {
        assert!(matches!(narrow(-3.0), Value::Int(-3)));
        assert!(matches!(narrow(9007199254740991.0), Value::Int(9007199254740991)));
        for number in [-0.0, 0.5, 9007199254740992.0, f64::NEG_INFINITY, f64::NAN] {
            assert!(matches!(narrow(number), Value::Float(_)), "{number}");
        }
    }
}
