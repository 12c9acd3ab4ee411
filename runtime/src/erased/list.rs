//! Lists, and the lists inside sets and maps.

use super::data::equal;
use super::distinct::Distinct;
use super::{index, items, number, pair, text};
use crate::native::list;
use crate::{Fault, List, Value};

fn part<'a>(entry: &Value<'a>, place: usize) -> Value<'a> {
    items(entry).get(place).unwrap_or_default()
}

fn position<'a>(mut values: impl Iterator<Item = Value<'a>>, wanted: &Value<'a>) -> Option<usize> {
    values.position(|value| equal(&value, wanted))
}

/// The list itself.
pub fn itself<'a>(list: &Value<'a>) -> List<'a> {
    items(list)
}

/// The number of items.
pub fn count(list: &Value<'_>) -> i64 {
    list::count(items(list).len()).into()
}

/// The item at `place`.
pub fn at<'a>(list: &Value<'a>, place: &Value<'_>) -> Result<Value<'a>, Fault> {
    Ok(part(list, list::position(index(place), items(list).len())?))
}

/// The last item.
pub fn last<'a>(list: &Value<'a>) -> Result<Value<'a>, Fault> {
    at(list, &Value::Int((count(list) - 1).max(0)))
}

/// Where `item` first stands, or -1.
pub fn index_of<'a>(list: &Value<'a>, item: &Value<'a>) -> i64 {
    position(items(list).iter(), item).map_or(-1, |place| place as i64)
}

/// All but the first `count` items.
pub fn skip<'a>(list: &Value<'a>, count: &Value<'_>) -> List<'a> {
    let list = items(list);
    list.iter().skip(list::clamped(index(count), list.len())).collect()
}

/// The first `count` items.
pub fn take<'a>(list: &Value<'a>, count: &Value<'_>) -> List<'a> {
    let list = items(list);
    list.iter().take(list::clamped(index(count), list.len())).collect()
}

/// The items, last first.
pub fn reverse<'a>(list: &Value<'a>) -> List<'a> {
    items(list).iter().rev().collect()
}

/// `count` integers from `start` up.
pub fn range<'a>(start: &Value<'_>, count: &Value<'_>) -> Result<List<'a>, Fault> {
    Ok(list::range(index(start), index(count))?
        .into_iter()
        .map(|whole| Value::Int(whole.into()))
        .collect())
}

/// The items in the order of `keys`, which are strings or numbers of `kind`.
pub fn sort<'a>(list: &Value<'a>, keys: &Value<'_>, kind: &Value<'_>) -> List<'a> {
    let keys: Vec<_> = items(keys).iter().collect();
    let order: Vec<_> = match (number::width(text(kind)), text(kind)) {
        (Some(width), _) => {
            list::sorted(&keys.iter().map(|key| number::whole(key, width)).collect::<Vec<_>>())
                .collect()
        }
        (_, "string") => list::sorted(&keys.iter().map(text).collect::<Vec<_>>()).collect(),
        _ => list::sorted(&keys.iter().map(number::real).collect::<Vec<_>>()).collect(),
    };
    order.into_iter().map(|place| part(list, place)).collect()
}

/// A set's items, then those of `more` that are new.
pub fn add_items<'a>(set: &Value<'a>, more: &Value<'a>) -> List<'a> {
    let mut kept = Distinct::new(items(set).iter(), items(more).len());
    for item in items(more).iter() {
        kept.find_or_add(item);
    }
    kept.values.into_iter().collect()
}

/// A map's pairs with those of `more`. A repeated key keeps its place and takes the new value.
pub fn add_pairs<'a>(map: &Value<'a>, more: &Value<'a>) -> List<'a> {
    let (map, more) = (items(map), items(more));
    let mut keys = Distinct::new(map.iter().map(|entry| part(&entry, 0)), more.len());
    let mut pairs: Vec<_> = map.iter().collect();
    for entry in more.iter() {
        match keys.find_or_add(part(&entry, 0)) {
            Some(place) => pairs[place] = pair(keys.values[place].clone(), part(&entry, 1)),
            None => pairs.push(entry),
        }
    }
    pairs.into_iter().collect()
}

/// The first or the second of each pair.
pub fn column<'a>(pairs: &Value<'a>, place: &Value<'_>) -> List<'a> {
    items(pairs).iter().map(|entry| part(&entry, index(place) as usize)).collect()
}

/// Where the pair with `key` stands, or -1.
pub fn index_of_key<'a>(pairs: &Value<'a>, key: &Value<'a>) -> i64 {
    position(items(pairs).iter().map(|entry| part(&entry, 0)), key).map_or(-1, |place| place as i64)
}

/// The value for `key`.
pub fn lookup<'a>(pairs: &Value<'a>, key: &Value<'a>) -> Result<Value<'a>, Fault> {
    list::found(usize::try_from(index_of_key(pairs, key)).ok())
        .map(|place| part(&part(pairs, place), 1))
}
