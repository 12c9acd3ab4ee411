//! The buffer a template is rendered into.

mod calls;
mod decimal;
mod formats;
mod printable;

pub use calls::CALL_DEPTH;
pub(crate) use calls::Calls;

use crate::{Text, buffer};

/// Appends rendered text to a `String`.
///
/// JavaScript can print an emoji one UTF-16 half at a time. A lone half is written as U+FFFD,
/// and replaced by the whole character if the other half comes straight after it.
#[derive(Debug)]
pub struct Output<'b> {
    buffer: &'b mut String,
    /// The latest lone leading surrogate, and the buffer's length just after it.
    leading_half: Option<(u16, usize)>,
    calls: Calls,
}

impl<'b> Output<'b> {
    /// An output that appends to `buffer`.
    #[inline]
    pub fn new(buffer: &'b mut String) -> Self {
        Self { buffer, leading_half: None, calls: Calls::default() }
    }

    /// Appends `text` as it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_str(&mut self, text: &str) {
        buffer::push_str(self.buffer, text);
    }

    /// Appends a string value as it is.
    #[inline]
    pub fn write(&mut self, text: &Text<'_>) {
        match text.ill_formed_units() {
            None => self.write_str(text),
            Some(units) => self.write_units(units),
        }
    }

    /// The bytes that the buffer has taken, written or not.
    #[doc(hidden)]
    pub fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    /// The bytes that can be appended before the buffer must grow.
    #[doc(hidden)]
    #[inline]
    pub fn spare(&self) -> usize {
        self.buffer.capacity() - self.buffer.len()
    }

    /// Grows the buffer until so many bytes are spare, and no further.
    #[doc(hidden)]
    pub fn reserve_exact(&mut self, spare: usize) {
        self.buffer.reserve_exact(spare);
    }

    #[cold]
    fn write_units(&mut self, units: &[u16]) {
        let waiting = self.leading_half.take().filter(|(_, end)| *end == self.buffer.len());
        if waiting.is_some() {
            self.buffer.pop();
        }
        let joined = waiting.map(|(half, _)| half).into_iter().chain(units.iter().copied());
        let characters = char::decode_utf16(joined);
        self.buffer.extend(characters.map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER)));
        if let Some(&last @ 0xD800..=0xDBFF) = units.last() {
            self.leading_half = Some((last, self.buffer.len()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(pieces: &[&[u16]]) -> String {
        let mut buffer = String::new();
        let mut output = Output::new(&mut buffer);
        for units in pieces {
            output.write(&Text::from_utf16(units));
        }
        buffer
    }

    #[test]
    fn halves_in_a_row_make_one_character() {
        assert_eq!(written(&[&[0xD83D], &[], &[0xDE00]]), "😀");
    }

    #[test]
    fn parted_halves_are_replacement_characters() {
        assert_eq!(written(&[&[0xD83D], &[0x2D], &[0xDE00]]), "\u{FFFD}-\u{FFFD}");
    }
}
