//! From PHP's strings, which are bytes, back to text.

use crate::Text;

/// The text of `bytes`, with U+FFFD wherever `htmlspecialchars` would put one.
pub(crate) fn decode<'a>(bytes: &[u8]) -> Text<'a> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned().into();
    }
    let mut text = String::with_capacity(bytes.len());
    let mut rest = bytes;
    while let [first, following @ ..] = rest {
        let announced = match first {
            0xC2..=0xDF => 1,
            0xE0..=0xEF => 2,
            0xF0..=0xF4 => 3,
            _ => 0,
        };
        let starts_nothing = |byte: &&u8| matches!(byte, 0x80..=0xC1 | 0xF5..);
        let length = 1 + following.iter().take(announced).take_while(starts_nothing).count();
        let sequence;
        (sequence, rest) = rest.split_at(length);
        text.push_str(str::from_utf8(sequence).unwrap_or("\u{FFFD}"));
    }
    text.into()
}
