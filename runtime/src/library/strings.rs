//! Measuring, cutting and padding strings.

use super::arguments::Arguments;
use crate::php::bytes::decode;
use crate::{Fault, Value};

const WHITE_SPACE: &str = " \n\r\t\x0B\0";

/// A string's length in bytes.
pub fn strlen<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("strlen", arguments);
    Ok(Value::Int(arguments.text(0)?.len() as i64))
}

/// A string's length in characters: `(string, encoding)`.
pub fn mb_strlen<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("mb_strlen", arguments);
    arguments.utf8(1)?;
    Ok(Value::Int(arguments.text(0)?.chars().count() as i64))
}

/// Some of a string's bytes: `(string, offset, length)`.
pub fn substr<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("substr", arguments);
    let text = arguments.text(0)?;
    Ok(decode(&text.as_bytes()[arguments.slice(1, text.len())?]).into())
}

/// Some of a string's characters: `(string, offset, length, encoding)`.
pub fn mb_substr<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("mb_substr", arguments);
    arguments.utf8(3)?;
    if let Some(index) = (1..=2).find(|index| arguments.integer(*index) == Ok(i64::MIN)) {
        return Err(arguments.invalid(index, "be above PHP_INT_MIN"));
    }
    let text = arguments.text(0)?;
    let part = arguments.slice(1, text.chars().count())?;
    Ok(text.chars().skip(part.start).take(part.len()).collect::<String>().into())
}

/// The pieces between separators: `(separator, string, limit)`.
pub fn explode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("explode", arguments);
    let (separator, text) = (arguments.text(0)?, arguments.text(1)?);
    if separator.is_empty() {
        return Err(arguments.invalid(0, "not be empty"));
    }
    let limit = arguments.integer_or(2, i64::MAX)?;
    let size = usize::try_from(limit.unsigned_abs()).unwrap_or(usize::MAX);
    let (most, dropped) = if limit < 0 { (usize::MAX, size) } else { (size.max(1), 0) };
    let pieces: Vec<_> = text.splitn(most, &*separator).collect();
    let kept = &pieces[..pieces.len().saturating_sub(dropped)];
    Ok(Value::List(kept.iter().map(|&piece| piece.to_owned().into()).collect()))
}

/// A string in pieces of so many bytes: `(string, length)`.
pub fn str_split<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_split", arguments);
    let text = arguments.text(0)?;
    let Ok(length @ 1..) = usize::try_from(arguments.integer_or(1, 1)?) else {
        return Err(arguments.invalid(1, "be at least 1"));
    };
    Ok(Value::List(text.as_bytes().chunks(length).map(|piece| decode(piece).into()).collect()))
}

/// A string's bytes, last first.
pub fn strrev<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("strrev", arguments);
    Ok(decode(&arguments.text(0)?.bytes().rev().collect::<Vec<_>>()).into())
}

/// A string, so many times: `(string, times)`.
pub fn str_repeat<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_repeat", arguments);
    let (text, times) = (arguments.text(0)?, arguments.integer(1)?);
    if times < 0 {
        return Err(arguments.invalid(1, "not be negative"));
    }
    arguments.check_size(times.saturating_mul(text.len() as i64))?;
    Ok(text.repeat(times as usize).into())
}

/// A string padded to so many bytes: `(string, length, padding, side)`.
pub fn str_pad<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_pad", arguments);
    let (text, length) = (arguments.text(0)?, arguments.integer(1)?);
    let (padding, side) = (arguments.text_or(2, " ")?, arguments.integer_or(3, 1)?);
    if length <= text.len() as i64 {
        return Ok(text.into());
    }
    if padding.is_empty() {
        return Err(arguments.invalid(2, "not be empty"));
    }
    arguments.check_size(length)?;
    let lacking = length as usize - text.len();
    let before = match side {
        0 => lacking,
        1 => 0,
        2 => lacking / 2,
        _ => return Err(arguments.invalid(3, "be STR_PAD_LEFT, STR_PAD_RIGHT or STR_PAD_BOTH")),
    };
    let pad = |length| padding.bytes().cycle().take(length);
    let padded: Vec<_> = pad(before).chain(text.bytes()).chain(pad(lacking - before)).collect();
    Ok(decode(&padded).into())
}

/// Which bytes a list such as `a..z_` names, by their value.
pub(super) fn byte_set(list: &str) -> [bool; 256] {
    let mut set = [false; 256];
    let mut rest = list.as_bytes();
    loop {
        rest = match rest {
            [] => return set,
            [low, b'.', b'.', high, rest @ ..] if low <= high => {
                set[usize::from(*low)..=usize::from(*high)].fill(true);
                rest
            }
            // PHP warns of a stray `..` and skips its first dot.
            [b'.', b'.', ..] => &rest[1..],
            [byte, rest @ ..] => {
                set[usize::from(*byte)] = true;
                rest
            }
        };
    }
}

fn strip<'a>(arguments: &Arguments<'_, 'a>, start: bool, end: bool) -> Result<Value<'a>, Fault> {
    let text = arguments.text(0)?;
    let set = byte_set(&arguments.text_or(1, WHITE_SPACE)?);
    let is_stripped = |byte: &&u8| set[usize::from(**byte)];
    let mut kept = text.as_bytes();
    if start {
        kept = &kept[kept.iter().take_while(is_stripped).count()..];
    }
    if end {
        kept = &kept[..kept.len() - kept.iter().rev().take_while(is_stripped).count()];
    }
    Ok(if kept.len() == text.len() { text.into() } else { decode(kept).into() })
}

/// A string without white space, or the given bytes, at either end: `(string, bytes)`.
pub fn trim<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    strip(&Arguments::new("trim", arguments), true, true)
}

/// As [`trim`], at the start alone.
pub fn ltrim<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    strip(&Arguments::new("ltrim", arguments), true, false)
}

/// As [`trim`], at the end alone.
pub fn rtrim<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    strip(&Arguments::new("rtrim", arguments), false, true)
}
