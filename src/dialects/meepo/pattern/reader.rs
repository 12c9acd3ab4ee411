//! Reads a Java pattern a character at a time, under its flags.

/// The inline flags, by their letters.
#[derive(Clone, Copy)]
pub(super) struct Flags {
    /// `i`
    pub ignores_case: bool,
    /// `d`
    pub unix_lines: bool,
    /// `m`
    pub multiline: bool,
    /// `s`
    pub dot_takes_all: bool,
    /// `u`
    pub unicode_case: bool,
    /// `x`
    pub has_comments: bool,
    /// `U`
    pub unicode_classes: bool,
}

impl Flags {
    /// Turns a flag on or off, and says whether `letter` names one.
    pub fn set(&mut self, letter: char, is_on: bool) -> bool {
        match letter {
            'i' => self.ignores_case = is_on,
            'd' => self.unix_lines = is_on,
            'm' => self.multiline = is_on,
            's' => self.dot_takes_all = is_on,
            'u' => self.unicode_case = is_on,
            'x' => self.has_comments = is_on,
            'U' => (self.unicode_classes, self.unicode_case) = (is_on, is_on),
            _ => return false,
        }
        true
    }
}

pub(super) struct Reader<'p> {
    rest: &'p str,
    pub flags: Flags,
}

/// `pattern` with each character between `\Q` and `\E` as an escape of its own.
pub(super) fn without_quoting(pattern: &str) -> String {
    let (mut plain, mut rest) = (String::new(), pattern);
    while let Some((before, after)) = rest.split_once('\\') {
        plain.push_str(before);
        if let Some(after) = after.strip_prefix('Q') {
            let (quoted, after) = after.split_once("\\E").unwrap_or((after, ""));
            plain.extend(
                quoted.chars().map(|character| format!("\\x{{{:x}}}", u32::from(character))),
            );
            rest = after;
        } else {
            let mut characters = after.chars();
            plain.extend(['\\'].into_iter().chain(characters.next()));
            rest = characters.as_str();
        }
    }
    plain + rest
}

impl<'p> Reader<'p> {
    pub fn new(pattern: &'p str) -> Self {
        let flags = Flags {
            ignores_case: false,
            unix_lines: true,
            multiline: true,
            dot_takes_all: false,
            unicode_case: false,
            has_comments: false,
            unicode_classes: false,
        };
        Self { rest: pattern, flags }
    }

    /// What is left, from the next character that `(?x)` does not skip.
    pub fn rest(&mut self) -> &'p str {
        while self.flags.has_comments {
            self.rest = self.rest.trim_start_matches([' ', '\t', '\n', '\x0B', '\x0C', '\r']);
            match self.rest.strip_prefix('#') {
                Some(comment) => self.rest = comment.trim_start_matches(|c| c != '\n'),
                None => break,
            }
        }
        self.rest
    }

    pub fn next(&mut self) -> Option<char> {
        self.rest();
        self.next_exactly()
    }

    /// The very next character, even white space.
    pub fn next_exactly(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let next = characters.next();
        self.rest = characters.as_str();
        next
    }

    /// Takes `text` if it comes next.
    pub fn take(&mut self, text: &str) -> bool {
        self.rest().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// Takes the text up to `end`, and that too.
    pub fn take_through(&mut self, end: char) -> Result<&'p str, String> {
        let (taken, rest) = self.rest.split_once(end).ok_or(format!("a `{end}` is missing"))?;
        self.rest = rest;
        Ok(taken)
    }

    /// Takes the next digit if `number` followed by it is at most `limit`, and gives that.
    pub fn take_digit(&mut self, number: u32, radix: u32, limit: u32) -> Option<u32> {
        let digit = self.rest.chars().next()?.to_digit(radix)?;
        let longer =
            number.checked_mul(radix)?.checked_add(digit).filter(|longer| *longer <= limit)?;
        self.next_exactly().and(Some(longer))
    }

    fn hexadecimal(&mut self, digits: usize) -> Option<u32> {
        (0..digits).try_fold(0, |number, _| self.take_digit(number, 16, u32::MAX))
    }

    /// The code point that a backslash and `letter` stand for, with the digits that follow.
    pub fn escaped(&mut self, letter: char) -> Result<u32, String> {
        let code = match letter {
            'a' => Some(0x07),
            'e' => Some(0x1B),
            'f' => Some(0x0C),
            'n' => Some(0x0A),
            'r' => Some(0x0D),
            't' => Some(0x09),
            'c' => self.next_exactly().map(|control| u32::from(control) ^ 0x40),
            '0' => self.take_digit(0, 8, 7).map(|first| {
                (0..2).fold(first, |number, _| self.take_digit(number, 8, 0o377).unwrap_or(number))
            }),
            'x' if self.take("{") => {
                let digits = self.take_through('}')?;
                u32::from_str_radix(digits, 16).ok().filter(|code| *code <= char::MAX.into())
            }
            'x' => self.hexadecimal(2),
            'u' => self.hexadecimal(4).map(|unit| self.with_trailing_surrogate(unit)),
            'N' | 'X' => return Err(format!("xtc does not have `\\{letter}`")),
            _ if letter.is_ascii_alphanumeric() => {
                return Err(format!("`\\{letter}` is no escape here"));
            }
            _ => Some(letter.into()),
        };
        code.ok_or_else(|| format!("`\\{letter}` is not followed by a character's code"))
    }

    fn with_trailing_surrogate(&mut self, unit: u32) -> u32 {
        let mut ahead = Self { ..*self };
        let trailing = ahead.take("\\u").then(|| ahead.hexadecimal(4)).flatten();
        match (unit, trailing) {
            (0xD800..=0xDBFF, Some(trailing @ 0xDC00..=0xDFFF)) => {
                *self = ahead;
                0x10000 + ((unit - 0xD800) << 10) + (trailing - 0xDC00)
            }
            _ => unit,
        }
    }
}
