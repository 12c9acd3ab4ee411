//! Values of any type: their parts, their equality, and reading them from JSON.

use super::distinct::Distinct;
use super::{UNORDERED, items, list, number, pair, strings, text};
use crate::native::data::{self, FromData, Lines, Read};
use crate::{Fault, List, Value};

/// A record's member or a tuple's item, which is known to be there.
pub fn part<'a>(whole: &Value<'a>, key: &Value<'_>) -> Value<'a> {
    match (whole, key) {
        (Value::List(list), Value::Int(index)) => list.get(*index as usize),
        (Value::Record(record), Value::Text(name)) => record.get(name),
        _ => None,
    }
    .unwrap_or_default()
}

/// A value that is known to be a boolean.
pub fn holds(truth: &Value<'_>) -> bool {
    matches!(truth, Value::Bool(true))
}

/// Whether two scalars are equal.
pub fn same<'a>(left: &Value<'a>, right: &Value<'a>) -> bool {
    match (left, right) {
        (Value::Null, Value::Null) => true,
        (Value::Bool(left), Value::Bool(right)) => left == right,
        (Value::Int(left), Value::Int(right)) => left == right,
        (Value::Float(left), Value::Float(right)) => left == right,
        (Value::Text(left), Value::Text(right)) => left == right,
        _ => false,
    }
}

/// Whether two values of one type are equal, by structure.
pub fn equal<'a>(left: &Value<'a>, right: &Value<'a>) -> bool {
    let (Value::Record(left), Value::Record(right)) = (left, right) else {
        return match (left, right) {
            (Value::List(left), Value::List(right)) => {
                left.len() == right.len()
                    && left.iter().zip(right.iter()).all(|(left, right)| equal(&left, &right))
            }
            _ => same(left, right),
        };
    };
    if let (Some(left), Some(right)) = (left.get(UNORDERED), right.get(UNORDERED)) {
        let (left, right) = (items(&left), items(&right));
        return left.len() == right.len() && {
            let mut known = Distinct::new(right.iter(), left.len());
            left.iter().all(|item| known.find_or_add(item).is_some())
        };
    }
    left.iter().all(|(name, value)| right.get(&name).is_some_and(|other| equal(&value, &other)))
}

/// Fails with `message`.
pub fn fail<'a>(message: &Value<'_>) -> Result<Value<'a>, Fault> {
    Err(Fault::new(text(message).to_owned()))
}

/// What `${…}` prints of a value that has no declared type.
pub fn lines<'a>(value: &Value<'_>) -> List<'a> {
    strings(value.lines_of())
}

/// The JSON `value` as the type that `shape` describes, where `named` describes those with names.
///
/// A description is a scalar's name, or a list of a word and what it is made of.
pub fn read<'a>(
    value: &Value<'a>,
    shape: &Value<'a>,
    named: &Value<'a>,
) -> Result<Value<'a>, Fault> {
    Ok(typed(value, shape, named)?)
}

fn unordered(items: List<'_>) -> Value<'_> {
    Value::Record([(UNORDERED.into(), items.into())].into_iter().collect())
}

fn typed<'a>(value: &Value<'a>, shape: &Value<'a>, named: &Value<'a>) -> Read<Value<'a>> {
    let Value::List(description) = shape else {
        return scalar(value, text(shape));
    };
    let parts: Vec<_> = description.iter().skip(1).collect();
    let inner = |value: &Value<'a>, place: usize| typed(value, &parts[place], named);
    let list = |items: Vec<Value<'a>>| Value::List(items.into_iter().collect());
    let each = || data::items(value, None, |_, item| inner(item, 0)).map(list);
    let labels = || parts.iter().step_by(2).map(text).collect::<Vec<_>>();
    let none = Value::List(List::default());
    Ok(match text(&part(shape, &Value::Int(0))) {
        "named" => typed(value, &part(named, &parts[0]), named)?,
        "optional" | "nested" if matches!(value, Value::Missing | Value::Null) => Value::Null,
        "optional" => inner(value, 0)?,
        "nested" => list(vec![inner(value, 0)?]),
        "list" => each()?,
        "set" => unordered(list::add_items(&none, &each()?)),
        "pairs" => unordered(list::add_pairs(&none, &each()?)),
        "object" => unordered(
            data::members(value, |name, member| Ok(pair(name, inner(member, 0)?)))?
                .into_iter()
                .collect(),
        ),
        "tuple" => list(data::items(value, Some(parts.len()), |place, item| inner(item, place))?),
        "enum" => parts[data::literal(value, &parts.iter().map(text).collect::<Vec<_>>())?].clone(),
        "union" => data::alternative(value, &labels(), |index, holder| {
            let payload = data::member(holder, text(&parts[2 * index]), |payload| {
                inner(payload, 2 * index + 1)
            })?;
            Ok(Value::Record(
                [("tag".into(), parts[2 * index].clone()), ("value".into(), payload)]
                    .into_iter()
                    .collect(),
            ))
        })?,
        _ => {
            let fields = labels().into_iter().enumerate().map(|(index, name)| {
                Ok((
                    name.to_owned().into(),
                    data::member(value, name, |member| inner(member, 2 * index + 1))?,
                ))
            });
            Value::Record(fields.collect::<Read<_>>()?)
        }
    })
}

fn scalar<'a>(value: &Value<'a>, kind: &str) -> Read<Value<'a>> {
    match (kind, number::width(kind)) {
        (_, Some(width)) => data::integer(value, width).map(|whole| number::integer(whole, width)),
        ("f32" | "f64", _) => f64::from_data(value).map(|real| number::rounded(real, kind)),
        ("boolean", _) => bool::from_data(value).map(Value::Bool),
        ("string", _) => String::from_data(value).map(|_| value.clone()),
        ("unit", _) => <()>::from_data(value).map(|()| List::default().into()),
        _ => Ok(value.clone()),
    }
}
