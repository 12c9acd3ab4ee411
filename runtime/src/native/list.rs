//! Lists. Nothing here changes the list it is given.

use std::cmp::Ordering;

use crate::{Error, Fault};

/// `Range` makes no list longer than this.
pub(crate) const MAX_RANGE: i32 = 10_000_000;

/// A length as a template's integer.
pub fn count(length: usize) -> i32 {
    length.try_into().unwrap_or(i32::MAX)
}

pub(crate) fn out_of_range(index: i32, length: i32) -> Fault {
    Fault::new(format!("the index {index} is out of range for a length of {length}"))
}

/// `index`, if a list of this length has it.
pub(crate) fn position(index: i32, length: usize) -> Result<usize, Fault> {
    usize::try_from(index)
        .ok()
        .filter(|index| *index < length)
        .ok_or_else(|| out_of_range(index, count(length)))
}

/// `count`, brought into the range of a list of this length.
pub(crate) fn clamped(count: i32, length: usize) -> usize {
    usize::try_from(count).unwrap_or(0).min(length)
}

/// The item at `index`.
pub fn at<T>(list: &[T], index: i32) -> Result<&T, Fault> {
    Ok(&list[position(index, list.len())?])
}

/// The last item.
pub fn last<T>(list: &[T]) -> Result<&T, Fault> {
    at(list, (count(list.len()) - 1).max(0))
}

/// What a map found for a key.
pub fn found<T>(value: Option<T>) -> Result<T, Fault> {
    value.ok_or_else(|| Fault::new("the map has no such key"))
}

/// Where `item` first stands, or -1.
pub fn index_of<T: PartialEq<Q>, Q: ?Sized>(list: &[T], item: &Q) -> i32 {
    list.iter().position(|known| known == item).map_or(-1, count)
}

/// The items of one list, then those of another.
pub fn concat<T: Clone>(first: &[T], second: &[T]) -> Vec<T> {
    [first, second].concat()
}

/// All but the first `count` items.
pub fn skip<T>(list: &[T], count: i32) -> &[T] {
    &list[clamped(count, list.len())..]
}

/// The first `count` items.
pub fn take<T>(list: &[T], count: i32) -> &[T] {
    &list[..clamped(count, list.len())]
}

/// The items, last first.
pub fn reverse<T: Clone>(list: &[T]) -> Vec<T> {
    list.iter().rev().cloned().collect()
}

/// The items, less repeats.
pub fn distinct<T: Clone + PartialEq>(list: &[T]) -> Vec<T> {
    list.iter().cloned().collect::<super::Set<T>>().to_vec()
}

/// `count` integers from `start` up.
pub fn range(start: i32, count: i32) -> Result<Vec<i32>, Fault> {
    if !(0..=MAX_RANGE).contains(&count) || (count > 0 && start.checked_add(count - 1).is_none()) {
        return Err(Fault::new(format!(
            "a range has 0 to {MAX_RANGE} items, all of which fit an Int"
        )));
    }
    Ok((0..count).map(|step| start + step).collect())
}

/// What `function` gives for each item and its index.
pub fn select<T, R>(
    list: &[T],
    mut function: impl FnMut(&T, i32) -> Result<R, Error>,
) -> Result<Vec<R>, Error> {
    list.iter().zip(0..).map(|(item, index)| function(item, index)).collect()
}

/// The items of what `function` gives for each item.
pub fn select_many<T, R: Clone, L: std::ops::Deref<Target = [R]>>(
    list: &[T],
    mut function: impl FnMut(&T) -> Result<L, Error>,
) -> Result<Vec<R>, Error> {
    let mut all = Vec::new();
    for item in list {
        all.extend_from_slice(&function(item)?);
    }
    Ok(all)
}

/// The items that pass `test`.
pub fn filter<T: Clone>(
    list: &[T],
    mut test: impl FnMut(&T) -> Result<bool, Error>,
) -> Result<Vec<T>, Error> {
    list.iter()
        .filter_map(|item| test(item).map(|passes| passes.then(|| item.clone())).transpose())
        .collect()
}

/// Whether any item passes `test`. It stops at the first that does.
pub fn any<T>(list: &[T], test: impl FnMut(&T) -> Result<bool, Error>) -> Result<bool, Error> {
    list.iter().map(test).find(|outcome| *outcome != Ok(false)).unwrap_or(Ok(false))
}

/// Whether every item passes `test`. It stops at the first that does not.
pub fn all<T>(list: &[T], test: impl FnMut(&T) -> Result<bool, Error>) -> Result<bool, Error> {
    list.iter().map(test).find(|outcome| *outcome != Ok(true)).unwrap_or(Ok(true))
}

/// The items in the order of their keys.
pub fn order_by<T: Clone, K: PartialOrd>(
    list: &[T],
    key: impl FnMut(&T) -> Result<K, Error>,
) -> Result<Vec<T>, Error> {
    let keys: Vec<_> = list.iter().map(key).collect::<Result<_, _>>()?;
    Ok(sorted(&keys).map(|index| list[index].clone()).collect())
}

/// The indexes of `keys` in rising order. Equal keys keep theirs, and NaN comes first.
pub(crate) fn sorted<K: PartialOrd>(keys: &[K]) -> impl Iterator<Item = usize> + use<K> {
    let is_ordered = |key: &K| key.partial_cmp(key) == Some(Ordering::Equal);
    let mut indexes: Vec<_> = (0..keys.len()).collect();
    indexes.sort_by(|&left, &right| {
        keys[left]
            .partial_cmp(&keys[right])
            .unwrap_or_else(|| is_ordered(&keys[left]).cmp(&is_ordered(&keys[right])))
    });
    indexes.into_iter()
}
