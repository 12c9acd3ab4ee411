//! Changing the case of letters. Only the `mb_` functions know any beyond ASCII.

use super::arguments::Arguments;
use super::strings::byte_set;
use crate::{Fault, Value};

/// A string in upper case.
pub fn strtoupper<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("strtoupper", arguments);
    Ok(arguments.text(0)?.to_ascii_uppercase().into())
}

/// A string in lower case.
pub fn strtolower<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("strtolower", arguments);
    Ok(arguments.text(0)?.to_ascii_lowercase().into())
}

/// A string in upper case, in any script: `(string, encoding)`.
pub fn mb_strtoupper<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("mb_strtoupper", arguments);
    arguments.utf8(1)?;
    Ok(arguments.text(0)?.to_uppercase().into())
}

/// A string in lower case, in any script: `(string, encoding)`.
pub fn mb_strtolower<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("mb_strtolower", arguments);
    arguments.utf8(1)?;
    // One by one, since PHP 8.2 has no rule for a final sigma.
    Ok(arguments.text(0)?.chars().flat_map(char::to_lowercase).collect::<String>().into())
}

fn change_first<'a>(text: &str, change: fn(&mut str)) -> Value<'a> {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        change(first);
    }
    text.into()
}

/// A string with its first letter in upper case.
pub fn ucfirst<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("ucfirst", arguments);
    Ok(change_first(&arguments.text(0)?, str::make_ascii_uppercase))
}

/// A string with its first letter in lower case.
pub fn lcfirst<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("lcfirst", arguments);
    Ok(change_first(&arguments.text(0)?, str::make_ascii_lowercase))
}

/// A string with each word's first letter in upper case: `(string, separators)`.
pub fn ucwords<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("ucwords", arguments);
    let separators = byte_set(&arguments.text_or(1, " \t\r\n\x0C\x0B")?);
    let mut changed = String::new();
    for character in arguments.text(0)?.chars() {
        let starts_word =
            changed.as_bytes().last().is_none_or(|last| separators[usize::from(*last)]);
        changed.push(if starts_word { character.to_ascii_uppercase() } else { character });
    }
    Ok(changed.into())
}
