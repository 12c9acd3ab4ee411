//! The local time, by the patterns of Java's `DateTimeFormatter`.

use chrono::{Datelike, Local, Month, NaiveDateTime, Timelike};

use super::values::text_or_empty;
use crate::{Fault, Text, Value};

/// The local time as `pattern` spells it: the letters `y M d H m s S`, and text in single quotes.
pub fn now<'a>(pattern: &Value<'_>) -> Result<Text<'a>, Fault> {
    let pattern = text_or_empty(pattern);
    spell(Local::now().naive_local(), &pattern)
        .map(Text::from)
        .ok_or_else(|| Fault::new(format!("`{}` is not a pattern for a time", &*pattern)))
}

fn spell(time: NaiveDateTime, pattern: &str) -> Option<String> {
    let (mut spelled, mut is_quoted) = (String::new(), false);
    let mut characters = pattern.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\'' if characters.next_if_eq(&'\'').is_some() => spelled.push('\''),
            '\'' => is_quoted = !is_quoted,
            _ if is_quoted || !character.is_ascii_alphabetic() => spelled.push(character),
            letter => {
                let count = 1 + std::iter::from_fn(|| characters.next_if_eq(&letter)).count();
                spelled.push_str(&field(time, letter, count)?);
            }
        }
    }
    (!is_quoted).then_some(spelled)
}

fn field(time: NaiveDateTime, letter: char, count: usize) -> Option<String> {
    let month = Month::try_from(time.month() as u8).ok()?.name();
    let number = match (letter, count) {
        ('y', 2) => time.year_ce().1 % 100,
        ('y', ..=9) => time.year_ce().1,
        ('M', 3) => return Some(month[..3].to_owned()),
        ('M', 4) => return Some(month.to_owned()),
        ('S', ..=9) => return Some(format!("{:09}", time.nanosecond())[..count].to_owned()),
        ('M', ..=2) => time.month(),
        ('d', ..=2) => time.day(),
        ('H', ..=2) => time.hour(),
        ('m', ..=2) => time.minute(),
        ('s', ..=2) => time.second(),
        _ => return None,
    };
    Some(format!("{number:0count$}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(pattern: &str) -> Option<String> {
        spell("2024-03-05T07:08:09.045".parse().unwrap(), pattern)
    }

    #[test]
    fn the_count_of_a_letter_sets_its_form() {
        assert_eq!(spelled("yyyy-MM-dd HH:mm:ss.SSS").unwrap(), "2024-03-05 07:08:09.045");
        assert_eq!(spelled("y yy M MMM MMMM d H S").unwrap(), "2024 24 3 Mar March 5 7 0");
    }

    #[test]
    fn quotes_make_letters_text() {
        assert_eq!(spelled("H 'o''clock' ''yy年").unwrap(), "7 o'clock '24年");
    }

    #[test]
    fn other_letters_and_open_quotes_are_refused() {
        assert_eq!([spelled("EEE"), spelled("ddd"), spelled("'open")], [None, None, None]);
    }
}
