//! Writes numbers a word of digits at a time.
//!
//! A word holds the value of one digit in each byte, the first digit in the lowest.

use crate::buffer::{push_ascii, push_str};

const TEN_TO_4: u64 = 10_u64.pow(4);
const TEN_TO_8: u64 = 10_u64.pow(8);
const TEN_TO_16: u64 = 10_u64.pow(16);

/// What turns the values of digits into their characters.
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The eight digits of a number below 10⁸. It is split in two, four and then eight, and each
/// multiplication divides all the parts at once.
#[inline]
const fn eight_digits(number: u64) -> u64 {
    let fours = (number / TEN_TO_4) | (number % TEN_TO_4) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    tens | (twos - tens * 10) << 8
}

/// The digits of a number below 10⁸ without the zeros that lead them, and their count.
#[inline]
const fn unpadded_digits(number: u64) -> (u64, usize) {
    let digits = eight_digits(number);
    let zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    (digits >> (8 * zeros), 8 - zeros)
}

const COUNT_SHIFT: u32 = 29;

/// [`unpadded_digits`] of each number below 10⁴, with the count in the spare bits of the last.
static SMALL: [u32; TEN_TO_4 as usize] = {
    let mut table = [0; TEN_TO_4 as usize];
    let mut number = 0;
    while number < table.len() {
        let (digits, count) = unpadded_digits(number as u64);
        table[number] = digits as u32 | (count as u32) << COUNT_SHIFT;
        number += 1;
    }
    table
};

/// Whether [`write_integer`] has `number` in its table.
#[inline]
pub(super) fn is_small(number: i64) -> bool {
    (0..TEN_TO_4 as i64).contains(&number)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write_integer(buffer: &mut String, number: i64) {
    let Some(entry) = usize::try_from(number).ok().and_then(|index| SMALL.get(index)) else {
        return write_any_integer(buffer, number);
    };
    let characters = entry & 0x0F0F_0F0F | ZEROS as u32;
    push_ascii(buffer, characters.into(), (entry >> COUNT_SHIFT) as usize);
}

pub(super) fn write_any_integer(buffer: &mut String, number: i64) {
    if number < 0 {
        push_str(buffer, "-");
    }
    match number.unsigned_abs() {
        size @ ..TEN_TO_8 => {
            let (digits, count) = unpadded_digits(size);
            push_ascii(buffer, digits | ZEROS, count);
        }
        size @ ..TEN_TO_16 => {
            write_integer(buffer, (size / TEN_TO_8) as i64);
            push_ascii(buffer, eight_digits(size % TEN_TO_8) | ZEROS, 8);
        }
        size => write_huge(buffer, size),
    }
}

#[cold]
fn write_huge(buffer: &mut String, size: u64) {
    push_str(buffer, itoa::Buffer::new().format(size));
}

/// Appends a float that has at most ten digits before its point and four after, as prices and
/// measures do, and says whether it did. Zero is left out, since PHP prints its sign.
///
/// No other decimal of 14 digits has the same double, so these digits are both JavaScript's
/// shortest and PHP's rounded ones.
pub(super) fn write_short_float(buffer: &mut String, number: f64) -> bool {
    let scaled = (number.abs() * TEN_TO_4 as f64 + 0.5) as i64;
    if !(1..10_i64.pow(14)).contains(&scaled) || scaled as f64 / TEN_TO_4 as f64 != number.abs() {
        return false;
    }
    if number < 0.0 {
        push_str(buffer, "-");
    }
    write_integer(buffer, scaled / TEN_TO_4 as i64);
    let fraction = eight_digits(scaled as u64 % TEN_TO_4) >> 32;
    if fraction != 0 {
        let count = 8 - fraction.leading_zeros() as usize / 8;
        push_ascii(buffer, u64::from(b'.') | (fraction | ZEROS) << 8, 1 + count);
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Value, js, php};

    #[test]
    fn integers_are_written_as_display_writes_them() {
        let around = |power| [-1, 0, 1, 7 * power + 1203].map(|step| power + step);
        let large = (0..19).flat_map(|exponent| around(10_i64.pow(exponent)));
        for size in
            (0..20_010).chain((0..10_000).map(|n| n * 10_001)).chain(large).chain([i64::MAX])
        {
            for number in [size, -size, -size - 1] {
                let mut buffer = String::from("é");
                write_integer(&mut buffer, number);
                assert_eq!(buffer, format!("é{number}"));
            }
        }
    }

    #[test]
    fn short_floats_are_written_as_both_languages_write_them() {
        let large = (5..14).flat_map(|power| (0..500).map(move |n| 10_i64.pow(power + 1) - 1 - n));
        for scaled in (1..30_000).chain(large) {
            for number in [scaled as f64 / 1e4, scaled as f64 / -1e4] {
                let mut buffer = String::new();
                assert!(write_short_float(&mut buffer, number), "{number}");
                assert_eq!(buffer, *js::text(&Value::Float(number)));
                assert_eq!(buffer, *php::text(&Value::Float(number)).unwrap());
            }
        }
    }

    #[test]
    fn other_floats_are_left_unwritten() {
        for number in [0.0, -0.0, 0.1 + 0.2, 5e-5, 1.00001, 1e10, 1e300, f64::INFINITY, f64::NAN] {
            let mut buffer = String::new();
            assert!(!write_short_float(&mut buffer, number) && buffer.is_empty(), "{number}");
        }
    }
}
