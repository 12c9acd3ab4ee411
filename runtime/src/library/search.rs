//! Finding and replacing within strings.

use super::arguments::Arguments;
use crate::{Fault, Text, Value, php};

/// Whether a string holds another: `(string, needle)`.
pub fn str_contains<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_contains", arguments);
    Ok(arguments.text(0)?.contains(&*arguments.text(1)?).into())
}

/// Whether a string starts with another: `(string, needle)`.
pub fn str_starts_with<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_starts_with", arguments);
    Ok(arguments.text(0)?.starts_with(&*arguments.text(1)?).into())
}

/// Whether a string ends with another: `(string, needle)`.
pub fn str_ends_with<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_ends_with", arguments);
    Ok(arguments.text(0)?.ends_with(&*arguments.text(1)?).into())
}

/// Where a search among `total` units starts. A negative offset counts from the end.
fn start(arguments: &Arguments<'_, '_>, total: usize) -> Result<usize, Fault> {
    let offset = arguments.integer(2)?;
    let start = usize::try_from(if offset < 0 { offset + total as i64 } else { offset }).ok();
    start
        .filter(|start| *start <= total)
        .ok_or_else(|| arguments.invalid(2, "lie within the string"))
}

fn position_or_false<'a>(position: Option<usize>) -> Value<'a> {
    position.map_or(Value::Bool(false), |position| Value::Int(position as i64))
}

/// The byte at which a string first holds another, or false: `(string, needle, offset)`.
pub fn strpos<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("strpos", arguments);
    let (text, needle) = (arguments.text(0)?, arguments.text(1)?);
    let start = start(&arguments, text.len())?;
    if needle.is_empty() {
        return Ok(position_or_false(Some(start)));
    }
    let start = (start..text.len()).find(|index| text.is_char_boundary(*index));
    Ok(position_or_false(start.and_then(|start| Some(start + text[start..].find(&*needle)?))))
}

/// As [`strpos`], in characters: `(string, needle, offset, encoding)`.
pub fn mb_strpos<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("mb_strpos", arguments);
    arguments.utf8(3)?;
    let (text, needle) = (arguments.text(0)?, arguments.text(1)?);
    let start = start(&arguments, text.chars().count())?;
    let rest = text.char_indices().nth(start).map_or("", |(index, _)| &text[index..]);
    Ok(position_or_false(rest.find(&*needle).map(|index| start + rest[..index].chars().count())))
}

/// Replaces strings, in turn: `(search, replacement, subject)`, each a string or a list.
pub fn str_replace<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("str_replace", arguments);
    let searches = match arguments.value(0) {
        Value::List(list) => list.iter().map(|item| php::text(&item)).collect::<Result<_, _>>()?,
        _ => vec![arguments.text(0)?],
    };
    let replacements: Vec<_> = match (arguments.value(0), arguments.value(1)) {
        (Value::List(_), Value::List(list)) => (0..searches.len())
            .map(|index| php::text(&list.get(index).unwrap_or_default()))
            .collect::<Result<_, _>>()?,
        _ => vec![arguments.text(1)?; searches.len()],
    };
    // Each search works on what the one before it left, so a few can multiply the text.
    let mut growth = 0_i64;
    let mut replace = |mut text: Text<'a>| {
        for (search, replacement) in searches.iter().zip(&replacements) {
            if !search.is_empty() && text.contains(&**search) {
                if let Some(gain @ 1..) = replacement.len().checked_sub(search.len()) {
                    let count = text.matches(&**search).count();
                    growth = growth.saturating_add((count as i64).saturating_mul(gain as i64));
                    arguments.check_size(growth)?;
                }
                text = text.replace(&**search, replacement).into();
            }
        }
        Ok(Value::Text(text))
    };
    match arguments.value(2) {
        Value::List(list) => {
            let items = list.iter().map(|item| replace(php::text(&item)?));
            items.collect::<Result<_, _>>().map(Value::List)
        }
        _ => replace(arguments.text(2)?),
    }
}
