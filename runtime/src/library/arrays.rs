//! Functions on lists.

use super::arguments::Arguments;
use crate::php::Key;
use crate::php::number::cast;
use crate::{Fault, Value, php};

/// The number of items.
pub fn count<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("count", arguments);
    Ok(Value::Int(arguments.list(0)?.len() as i64))
}

/// Another name for [`count`].
pub fn sizeof<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    count(arguments)
}

fn position(arguments: &Arguments<'_, '_>) -> Result<Option<usize>, Fault> {
    let matches = if arguments.truth(2)? { php::identical } else { php::equal };
    Ok(arguments.list(1)?.iter().position(|item| matches(arguments.value(0), &item)))
}

/// Whether a list holds a value: `(needle, list, strict)`.
pub fn in_array<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("in_array", arguments);
    Ok(position(&arguments)?.is_some().into())
}

/// The index of a value in a list, or false: `(needle, list, strict)`.
pub fn array_search<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_search", arguments);
    Ok(position(&arguments)?.map_or(Value::Bool(false), |index| Value::Int(index as i64)))
}

/// Whether a list has an index: `(key, list)`.
pub fn array_key_exists<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_key_exists", arguments);
    let length = arguments.list(1)?.len();
    let key = Key::new(arguments.value(0));
    let key = key.ok_or_else(|| arguments.mismatch(0, "a string or a number"))?;
    Ok(key.position().is_some_and(|position| position < length).into())
}

/// A list's indexes.
pub fn array_keys<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_keys", arguments);
    Ok(Value::List((0..arguments.list(0)?.len() as i64).map(Value::Int).collect()))
}

/// A list's items.
pub fn array_values<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_values", arguments);
    Ok(arguments.list(0)?.clone().into())
}

/// Part of a list: `(list, offset, length)`.
pub fn array_slice<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_slice", arguments);
    let list = arguments.list(0)?;
    Ok(Value::List(arguments.slice(1, list.len())?.filter_map(|index| list.get(index)).collect()))
}

/// A list's items, last first.
pub fn array_reverse<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_reverse", arguments);
    Ok(Value::List(arguments.list(0)?.iter().rev().collect()))
}

/// The items of every list.
pub fn array_merge<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_merge", arguments);
    let mut items = Vec::new();
    for index in (0..).take_while(|index| arguments.has(*index)) {
        items.extend(arguments.list(index)?.iter());
    }
    Ok(Value::List(items.into_iter().collect()))
}

/// The sum of a list's items, leaving out lists and records.
pub fn array_sum<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("array_sum", arguments);
    let items = arguments.list(0)?.iter();
    items
        .filter(|item| !matches!(item, Value::List(_) | Value::Record(_)))
        .try_fold(Value::Int(0), |sum, item| php::add(&sum, &cast(&item).into()))
}

/// A list's items as one string: `(separator, list)` or `(list)`.
pub fn implode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("implode", arguments);
    let (separator, list) = if arguments.is_null(1) {
        ("".into(), arguments.list(0)?)
    } else {
        (arguments.text(0)?, arguments.list(1)?)
    };
    let mut joined = String::new();
    for (index, item) in list.iter().enumerate() {
        joined.push_str(if index == 0 { "" } else { &separator });
        joined.push_str(&php::text(&item)?);
    }
    Ok(joined.into())
}

/// Another name for [`implode`].
pub fn join<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    implode(arguments)
}
