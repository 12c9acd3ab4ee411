//! PHP's two kinds of number, and how strings are read as them.

use crate::Value;

/// The first float above every integer.
const INTEGER_LIMIT: f64 = -(i64::MIN as f64);

/// An integer or a float.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Number {
    Int(i64),
    Float(f64),
}

impl Number {
    /// The number that `text` holds, white space aside.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (number, rest) = Self::split(text)?;
        rest.chars().all(is_space).then_some(number)
    }

    /// The number that `text` starts with: 5 for `5 apples`.
    pub(crate) fn parse_leading(text: &str) -> Option<Self> {
        Self::split(text).map(|(number, _)| number)
    }

    fn split(text: &str) -> Option<(Self, &str)> {
        let text = text.trim_start_matches(is_space);
        let mut rest = skip_digits(skip_sign(text));
        if let Some(fraction) = rest.strip_prefix('.') {
            rest = skip_digits(fraction);
        }
        if let Some(exponent) = rest.strip_prefix(['e', 'E']).map(skip_sign)
            && exponent.starts_with(|first: char| first.is_ascii_digit())
        {
            rest = skip_digits(exponent);
        }
        let spelling = &text[..text.len() - rest.len()];
        let number = spelling.parse().map(Self::Int).or_else(|_| spelling.parse().map(Self::Float));
        Some((number.ok()?, rest))
    }

    /// The nearest float.
    #[inline]
    pub(crate) fn to_float(self) -> f64 {
        match self {
            Self::Int(whole) => whole as f64,
            Self::Float(float) => float,
        }
    }
}

impl From<Number> for Value<'_> {
    #[inline]
    fn from(number: Number) -> Self {
        match number {
            Number::Int(whole) => Self::Int(whole),
            Number::Float(float) => Self::Float(float),
        }
    }
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r')
}

fn skip_sign(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

fn skip_digits(text: &str) -> &str {
    text.trim_start_matches(|character: char| character.is_ascii_digit())
}

/// Whether the whole part of `float` is an `i64`.
pub(crate) fn fits_integer(float: f64) -> bool {
    (-INTEGER_LIMIT..INTEGER_LIMIT).contains(&float)
}

/// PHP's `(int) $float`, which wraps around, and is 0 for NaN and the infinities.
pub(crate) fn wrap_to_integer(float: f64) -> i64 {
    if fits_integer(float) { float as i64 } else { (float % (2.0 * INTEGER_LIMIT)) as i128 as i64 }
}

/// What a cast makes of any value: unlike an operator, it refuses nothing.
pub(crate) fn cast(value: &Value<'_>) -> Number {
    match value {
        Value::Int(whole) => Number::Int(*whole),
        Value::Float(float) => Number::Float(*float),
        Value::Text(text) => Number::parse_leading(text).unwrap_or(Number::Int(0)),
        _ => Number::Int(super::truthy(value).into()),
    }
}

/// PHP's `(int) $value`.
pub(crate) fn cast_to_integer(value: &Value<'_>) -> i64 {
    match (cast(value), value) {
        (Number::Int(whole), _) => whole,
        // A string stops at the ends of the range, where a float wraps around.
        (Number::Float(float), Value::Text(_)) if float.is_finite() => float as i64,
        (Number::Float(float), _) => wrap_to_integer(float),
    }
}

/// PHP's `(float) $value`.
pub(crate) fn cast_to_float(value: &Value<'_>) -> f64 {
    match (cast(value), value) {
        (Number::Int(0), Value::Text(text))
            if text.trim_start_matches(is_space).starts_with("-0") =>
        {
            -0.0
        }
        (number, _) => number.to_float(),
    }
}
