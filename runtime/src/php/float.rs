//! How PHP spells a float.

/// The default of PHP's `precision` setting, which `echo` follows.
const PRINTED_DIGITS: usize = 14;
/// The shortest spelling takes an exponent above this many digits before the point.
const SHORTEST_WHOLE_DIGITS: usize = 17;

/// As `echo` prints it.
pub(crate) fn printed(float: f64) -> String {
    significant(float, PRINTED_DIGITS)
}

/// With at most `digits` significant digits.
pub(crate) fn significant(float: f64, digits: usize) -> String {
    let decimals = digits.saturating_sub(1);
    let scientific = format!("{:.decimals$e}", float.abs());
    lay_out(float, &scientific, digits, is_whole_tie_rounded_down(float.abs(), digits))
}

/// PHP keeps the zeros that such a number ends in: 100000000000005.0 is `1.0000000000000E+14`.
fn is_whole_tie_rounded_down(magnitude: f64, digits: usize) -> bool {
    if magnitude.fract() != 0.0 || magnitude >= 1e15 {
        return false;
    }
    let mut buffer = itoa::Buffer::new();
    let figures = buffer.format(magnitude as u64).trim_end_matches('0').as_bytes();
    matches!(figures, [.., kept, b'5'] if figures.len() == digits + 1 && kept % 2 == 0)
}

/// With the fewest digits that read back as `float`, as `var_dump` prints it.
pub(crate) fn shortest(float: f64) -> String {
    let fewest = format!("{:e}", float.abs());
    // Between two spellings as near, only a fixed precision picks the even one, as PHP does.
    let decimals = fewest.find('e').unwrap_or(0).saturating_sub("0.".len());
    let even = format!("{:.decimals$e}", float.abs());
    let scientific = if even.parse() == Ok(float.abs()) { even } else { fewest };
    lay_out(float, &scientific, SHORTEST_WHOLE_DIGITS, false)
}

/// Respells `scientific`, the rounded magnitude of `float` in a form such as `1.50e3`.
fn lay_out(float: f64, scientific: &str, most_whole_digits: usize, keeps_zeros: bool) -> String {
    let sign = if float.is_sign_negative() { "-" } else { "" };
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return if float.is_nan() { "NAN".into() } else { format!("{sign}INF") };
    };
    let exponent: isize = exponent.parse().unwrap_or(0);
    let digits = mantissa.replace('.', "");
    let digits = if keeps_zeros { &digits } else { digits.trim_end_matches('0') };
    if exponent < -4 || exponent >= most_whole_digits as isize {
        let (first, rest) = digits.split_at_checked(1).unwrap_or(("0", ""));
        return format!("{sign}{first}.{rest:0<1}E{exponent:+}");
    }
    let Ok(whole_digits @ 1..) = usize::try_from(exponent + 1) else {
        return format!("{sign}0.{}{digits}", "0".repeat(exponent.unsigned_abs() - 1));
    };
    match digits.split_at_checked(whole_digits) {
        Some((whole, fraction)) if !fraction.is_empty() => format!("{sign}{whole}.{fraction}"),
        _ => format!("{sign}{digits:0<whole_digits$}"),
    }
}
