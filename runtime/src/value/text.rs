//! A string value.

use std::borrow::Cow;
use std::ops::Deref;
use std::rc::Rc;

use super::census::Allocation;

/// A string, borrowed from the data or the template, or computed.
#[derive(Clone, Debug)]
pub struct Text<'a>(Storage<'a>);

#[derive(Clone, Debug)]
enum Storage<'a> {
    Borrowed(&'a str),
    Computed(Rc<str>),
    IllFormed(Rc<IllFormed>),
    Decimal(Rc<str>),
}

/// A JavaScript string that holds half of a surrogate pair, which no `str` can.
#[derive(Debug)]
struct IllFormed {
    units: Vec<u16>,
    lossy: String,
}

impl Text<'_> {
    /// The string of these UTF-16 units, which need not pair up.
    pub fn from_utf16(units: &[u16]) -> Self {
        match String::from_utf16(units) {
            Ok(text) => text.into(),
            Err(_) => Self(Storage::IllFormed(Rc::new(IllFormed {
                units: units.to_vec(),
                lossy: String::from_utf16_lossy(units),
            }))),
        }
    }

    /// The digits of an exact decimal, which Java's operations take as a number.
    pub(crate) fn decimal(digits: &str) -> Self {
        Self(Storage::Decimal(digits.into()))
    }

    /// Whether it stands for one of Java's exact decimals.
    #[inline]
    pub fn is_decimal(&self) -> bool {
        matches!(self.0, Storage::Decimal(_))
    }

    /// The characters, with U+FFFD for each lone surrogate.
    #[inline]
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Storage::Borrowed(text) => text,
            Storage::Computed(text) | Storage::Decimal(text) => text,
            Storage::IllFormed(text) => &text.lossy,
        }
    }

    /// The exact UTF-16 units, if [`as_str`](Self::as_str) loses any.
    #[inline]
    pub fn ill_formed_units(&self) -> Option<&[u16]> {
        match &self.0 {
            Storage::IllFormed(text) => Some(&text.units),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn allocation(&self) -> Option<Allocation> {
        match &self.0 {
            Storage::Borrowed(_) => None,
            Storage::Computed(text) | Storage::Decimal(text) => {
                Some(Allocation::of(text, text.len()))
            }
            Storage::IllFormed(text) => {
                Some(Allocation::of(text, size_of_val(&text.units[..]) + text.lossy.len()))
            }
        }
    }

    /// The exact UTF-16 units.
    pub fn units(&self) -> impl Iterator<Item = u16> {
        let (text, units) = match self.ill_formed_units() {
            Some(units) => ("", units),
            None => (self.as_str(), &[][..]),
        };
        text.encode_utf16().chain(units.iter().copied())
    }
}

impl<'a> Text<'a> {
    /// The characters, if they belong to the data or the template.
    #[inline]
    pub(crate) fn borrowed(&self) -> Option<&'a str> {
        match self.0 {
            Storage::Borrowed(text) => Some(text),
            _ => None,
        }
    }
}

impl Deref for Text<'_> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq for Text<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str() && self.ill_formed_units() == other.ill_formed_units()
    }
}

impl<'a> From<&'a str> for Text<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self(Storage::Borrowed(text))
    }
}

impl From<String> for Text<'_> {
    fn from(text: String) -> Self {
        Self(Storage::Computed(text.into()))
    }
}

impl<'a> From<Cow<'a, str>> for Text<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        match text {
            Cow::Borrowed(text) => text.into(),
            Cow::Owned(text) => text.into(),
        }
    }
}
