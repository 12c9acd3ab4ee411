//! Writes integers, the small ones from a table.

const WIDTH: usize = 4;
const TABULATED: usize = 10_000;

/// The digits of each number below [`TABULATED`], padded on the right to [`WIDTH`].
static DIGITS: &str = match str::from_utf8(&digits()) {
    Ok(digits) => digits,
    Err(_) => "",
};

const fn length(number: usize) -> usize {
    1 + (number >= 10) as usize + (number >= 100) as usize + (number >= 1000) as usize
}

const fn digits() -> [u8; WIDTH * TABULATED] {
    let mut table = [b' '; WIDTH * TABULATED];
    let mut number = 0;
    while number < TABULATED {
        let (mut rest, mut place) = (number, length(number));
        while place > 0 {
            place -= 1;
            table[number * WIDTH + place] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        number += 1;
    }
    table
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write(buffer: &mut String, number: i64) {
    if let Ok(small @ ..TABULATED) = usize::try_from(number)
        && let Some(padded) = DIGITS.get(small * WIDTH..small * WIDTH + WIDTH)
    {
        // A copy of a fixed length is one instruction; any other is a call.
        let end = buffer.len() + length(small);
        buffer.push_str(padded);
        buffer.truncate(end);
    } else {
        write_any(buffer, number);
    }
}

fn write_any(buffer: &mut String, number: i64) {
    buffer.push_str(itoa::Buffer::new().format(number));
}

#[cfg(test)]
mod tests {
    #[test]
    fn integers_are_written_as_display_writes_them() {
        for number in (-10..10_010).chain([i64::MIN, i64::MAX]) {
            let mut buffer = String::from("é");
            super::write(&mut buffer, number);
            assert_eq!(buffer, format!("é{number}"));
        }
    }
}
