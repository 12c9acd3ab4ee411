//! Integers that wrap at their width, and reals that print as JavaScript's do.

use crate::{Fault, Value, js};

/// An integer type. Its values are worked on as `i128`s, which hold them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Width {
    /// Whether it holds negative numbers.
    pub signed: bool,
    /// 8, 16, 32 or 64.
    pub bits: u32,
}

impl Width {
    /// The low bits of `value`.
    pub fn wrap(self, value: i128) -> i128 {
        let shift = 128 - self.bits;
        if self.signed {
            value << shift >> shift
        } else {
            ((value as u128) << shift >> shift) as i128
        }
    }

    /// `value`, if it is in range.
    pub fn fit(self, value: i128) -> Result<i128, Fault> {
        if self.wrap(value) == value { Ok(value) } else { Err(out_of_range()) }
    }

    /// `value` cut toward zero, if that is in range.
    pub fn truncate(self, value: f64) -> Result<i128, Fault> {
        if value.is_nan() { Err(out_of_range()) } else { self.fit(value as i128) }
    }

    /// The number that the decimal `text` spells.
    pub fn parse(self, text: &str) -> Result<i128, Fault> {
        text.parse().ok().and_then(|value| self.fit(value).ok()).ok_or_else(|| not_a_number(text))
    }

    /// `value` in two's complement, by a format such as `X4`: the letter's case, and the least digits.
    pub fn hex(self, value: i128, format: &str) -> Result<String, Fault> {
        let value = Self { signed: false, ..self }.wrap(value);
        let digits = format.get(1..).filter(|digits| {
            digits.len() <= 2 && digits.bytes().all(|digit| digit.is_ascii_digit())
        });
        match (format.chars().next(), digits.map(|digits| digits.parse().unwrap_or(0))) {
            (Some('X'), Some(width)) => Ok(format!("{value:0width$X}")),
            (Some('x'), Some(width)) => Ok(format!("{value:0width$x}")),
            _ => Err(Fault::new(format!("`{format}` is not a format like `X4` or `x`"))),
        }
    }
}

fn out_of_range() -> Fault {
    Fault::new("the number is out of range for its type")
}

fn not_a_number(text: &str) -> Fault {
    Fault::new(format!("`{text}` is not a number of this type"))
}

/// One of Rust's integers of up to 64 bits.
pub trait Integer: Copy + Into<i128> {
    /// Its width.
    const WIDTH: Width;

    /// The low bits of `value`.
    fn wrap(value: i128) -> Self;
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Integer for $integer {
            const WIDTH: Width = Width { signed: Self::MIN != 0, bits: Self::BITS };

            fn wrap(value: i128) -> Self {
                value as Self
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, u8, u16, u32, u64);

/// The quotient toward zero and the remainder, which have yet to be wrapped.
pub(crate) fn division(left: i128, right: i128) -> Result<(i128, i128), Fault> {
    if right == 0 { Err(Fault::new("division by zero")) } else { Ok((left / right, left % right)) }
}

/// The quotient, toward zero.
pub fn divide<T: Integer>(left: T, right: T) -> Result<T, Fault> {
    division(left.into(), right.into()).map(|(quotient, _)| T::wrap(quotient))
}

/// The remainder, which has the sign of `left`.
pub fn remainder<T: Integer>(left: T, right: T) -> Result<T, Fault> {
    division(left.into(), right.into()).map(|(_, remainder)| T::wrap(remainder))
}

/// The low bits of `value`.
pub fn wrap<T: Integer>(value: impl Into<i128>) -> T {
    T::wrap(value.into())
}

/// `value`, if it is in range.
pub fn fit<T: Integer>(value: i64) -> Result<T, Fault> {
    T::WIDTH.fit(value.into()).map(T::wrap)
}

/// `value` cut toward zero, if that is in range.
pub fn truncate<T: Integer>(value: impl Into<f64>) -> Result<T, Fault> {
    T::WIDTH.truncate(value.into()).map(T::wrap)
}

/// The integer that the decimal `text` spells.
pub fn parse<T: Integer>(text: &str) -> Result<T, Fault> {
    T::WIDTH.parse(text).map(T::wrap)
}

/// As [`Width::hex`].
pub fn hex<T: Integer>(value: T, format: &str) -> Result<String, Fault> {
    T::WIDTH.hex(value.into(), format)
}

/// The real nearest to an integer.
pub fn real(value: impl Into<i128>) -> f64 {
    value.into() as f64
}

/// The finite real that the decimal `text` spells.
pub fn parse_real(text: &str) -> Result<f64, Fault> {
    text.parse().ok().filter(|value: &f64| value.is_finite()).ok_or_else(|| not_a_number(text))
}

/// The shortest digits that read back as `value`, laid out as JavaScript does.
pub fn text(value: f64) -> String {
    js::text(&Value::Float(value)).to_string()
}

/// The same for 32 bits. Of two shortest spellings it is the nearer, and of two as near the larger.
pub fn text_32(value: f32) -> String {
    let exact = f64::from(value);
    // A nudge keeps ties from rounding to even, which JavaScript's `toPrecision` never does.
    let nudged = if exact == 0.0 { exact } else { f64::from_bits(exact.to_bits() + 1) };
    let mut spellings =
        (0..9).filter_map(|digits| format!("{nudged:.digits$e}").parse::<f64>().ok());
    text(spellings.find(|spelled| *spelled as f32 == value).unwrap_or(exact))
}

/// `second` if it is less than `first`, and else `first`.
pub fn minimum<T: PartialOrd>(first: T, second: T) -> T {
    if second < first { second } else { first }
}

/// `second` if it is greater than `first`, and else `first`.
pub fn maximum<T: PartialOrd>(first: T, second: T) -> T {
    if second > first { second } else { first }
}
