//! Numbers. Both operands of an operation are of one kind.

use std::cmp::Ordering;

use crate::native::number::{self, Width};
use crate::{Fault, Value};

/// The width of an integer's `kind`. A real has none.
pub(super) fn width(kind: &str) -> Option<Width> {
    let bits = kind.strip_prefix(['i', 'u'])?.parse().ok()?;
    Some(Width { signed: kind.starts_with('i'), bits })
}

pub(super) fn whole(value: &Value<'_>, width: Width) -> i128 {
    width.wrap(if let Value::Int(bits) = value { (*bits).into() } else { 0 })
}

pub(super) fn real(value: &Value<'_>) -> f64 {
    if let Value::Float(real) = value { *real } else { f64::NAN }
}

pub(super) fn integer<'a>(value: i128, width: Width) -> Value<'a> {
    Value::Int(width.wrap(value) as i64)
}

pub(super) fn rounded<'a>(value: f64, kind: &str) -> Value<'a> {
    Value::Float(if kind == "f32" { f64::from(value as f32) } else { value })
}

fn arithmetic<'a>(
    [left, right, kind]: [&Value<'_>; 3],
    integers: fn(i128, i128) -> i128,
    reals: fn(f64, f64) -> f64,
) -> Value<'a> {
    match width(super::text(kind)) {
        Some(width) => integer(integers(whole(left, width), whole(right, width)), width),
        None => rounded(reals(real(left), real(right)), super::text(kind)),
    }
}

/// The constant itself. Its kind tells JavaScript how to write it.
pub fn constant<'a>(value: &Value<'a>, _kind: &Value<'_>) -> Value<'a> {
    value.clone()
}

/// The sum.
pub fn add<'a>(left: &Value<'_>, right: &Value<'_>, kind: &Value<'_>) -> Value<'a> {
    arithmetic([left, right, kind], i128::wrapping_add, |left, right| left + right)
}

/// The difference.
pub fn subtract<'a>(left: &Value<'_>, right: &Value<'_>, kind: &Value<'_>) -> Value<'a> {
    arithmetic([left, right, kind], i128::wrapping_sub, |left, right| left - right)
}

/// The product.
pub fn multiply<'a>(left: &Value<'_>, right: &Value<'_>, kind: &Value<'_>) -> Value<'a> {
    arithmetic([left, right, kind], i128::wrapping_mul, |left, right| left * right)
}

/// The quotient.
pub fn divide<'a>(
    left: &Value<'_>,
    right: &Value<'_>,
    kind: &Value<'_>,
) -> Result<Value<'a>, Fault> {
    Ok(match width(super::text(kind)) {
        Some(width) => integer(number::division(whole(left, width), whole(right, width))?.0, width),
        None => rounded(real(left) / real(right), super::text(kind)),
    })
}

/// The remainder of integers.
pub fn remainder<'a>(
    left: &Value<'_>,
    right: &Value<'_>,
    kind: &Value<'_>,
) -> Result<Value<'a>, Fault> {
    Ok(subtract(left, &multiply(&divide(left, right, kind)?, right, kind), kind))
}

fn compare(left: &Value<'_>, right: &Value<'_>) -> Option<Ordering> {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => Some(left.cmp(right)),
        _ => real(left).partial_cmp(&real(right)),
    }
}

/// `<`, on any kind but `u64`.
pub fn less(left: &Value<'_>, right: &Value<'_>) -> bool {
    compare(left, right) == Some(Ordering::Less)
}

/// `<=`, on any kind but `u64`.
pub fn less_or_equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    compare(left, right).is_some_and(Ordering::is_le)
}

/// `>`, on any kind but `u64`.
pub fn greater(left: &Value<'_>, right: &Value<'_>) -> bool {
    less(right, left)
}

/// `>=`, on any kind but `u64`.
pub fn greater_or_equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    less_or_equal(right, left)
}

/// -1, 0 or 1, as one `u64` is less than, equal to or greater than another.
pub fn order(left: &Value<'_>, right: &Value<'_>) -> i64 {
    let unsigned = |value| whole(value, Width { signed: false, bits: 64 });
    unsigned(left).cmp(&unsigned(right)) as i64
}

/// `value` as another kind.
pub fn convert<'a>(
    value: &Value<'_>,
    from: &Value<'_>,
    to: &Value<'_>,
) -> Result<Value<'a>, Fault> {
    Ok(match (width(super::text(from)), width(super::text(to))) {
        (Some(from), Some(to)) => integer(whole(value, from), to),
        (Some(from), None) => rounded(number::real(whole(value, from)), super::text(to)),
        (None, Some(to)) => integer(to.truncate(real(value))?, to),
        (None, None) => rounded(real(value), super::text(to)),
    })
}

/// The number that the decimal `digits` spell.
pub fn parse<'a>(digits: &Value<'_>, kind: &Value<'_>) -> Result<Value<'a>, Fault> {
    Ok(match width(super::text(kind)) {
        Some(width) => integer(width.parse(super::text(digits))?, width),
        None => rounded(number::parse_real(super::text(digits))?, super::text(kind)),
    })
}

/// Its digits.
pub fn text(value: &Value<'_>, kind: &Value<'_>) -> String {
    match (width(super::text(kind)), super::text(kind)) {
        (Some(width), _) => whole(value, width).to_string(),
        (None, "f32") => number::text_32(real(value) as f32),
        (None, _) => number::text(real(value)),
    }
}

/// An integer's hex digits.
pub fn hex(value: &Value<'_>, format: &Value<'_>, kind: &Value<'_>) -> Result<String, Fault> {
    let width =
        width(super::text(kind)).ok_or_else(|| Fault::new("only an integer has hex digits"))?;
    width.hex(whole(value, width), super::text(format))
}
