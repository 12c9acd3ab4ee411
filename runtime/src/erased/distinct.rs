//! Finding a value among many, without comparing it with each.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::data::equal;
use super::{UNORDERED, items};
use crate::Value;

/// For up to this many searches, comparing with each value is faster than hashing them all.
const SCANNED_SEARCHES: usize = 16;

/// Values of one type, in the order in which they were added.
pub(super) struct Distinct<'a> {
    pub values: Vec<Value<'a>>,
    /// The place of each value, under its fingerprint or else the next number that was free.
    places: Option<HashMap<u64, usize>>,
}

impl<'a> Distinct<'a> {
    /// `values`, which already differ, ready for so many `searches`.
    pub fn new(values: impl Iterator<Item = Value<'a>>, searches: usize) -> Self {
        if searches <= SCANNED_SEARCHES {
            return Self { values: values.collect(), places: None };
        }
        let mut distinct = Self { values: Vec::new(), places: Some(HashMap::new()) };
        for value in values {
            distinct.find_or_add(value);
        }
        distinct
    }

    /// The place of the value that equals `value`. If there is none, it is added.
    pub fn find_or_add(&mut self, value: Value<'a>) -> Option<usize> {
        let found = match &mut self.places {
            None => self.values.iter().position(|known| equal(known, &value)),
            Some(places) => fingerprint(&value).and_then(|mut key| {
                loop {
                    let place = *places.entry(key).or_insert(self.values.len());
                    if equal(self.values.get(place)?, &value) {
                        break Some(place);
                    }
                    key = key.wrapping_add(1);
                }
            }),
        };
        if found.is_none() {
            self.values.push(value);
        }
        found
    }
}

/// A number that equal values share. What equals nothing, as NaN, has none.
fn fingerprint(value: &Value<'_>) -> Option<u64> {
    let mut hasher = DefaultHasher::new();
    match value {
        Value::Missing => return None,
        Value::Float(real) if real.is_nan() => return None,
        Value::Null => {}
        Value::Bool(truth) => truth.hash(&mut hasher),
        Value::Int(whole) => whole.hash(&mut hasher),
        // The sum turns -0 into 0.
        Value::Float(real) => (real + 0.0).to_bits().hash(&mut hasher),
        Value::Text(text) => text.as_str().hash(&mut hasher),
        Value::List(list) => {
            for item in list.iter() {
                hasher.write_u64(fingerprint(&item)?);
            }
        }
        Value::Record(record) => hasher.write_u64(match record.get(UNORDERED) {
            Some(unordered) => in_any_order(items(&unordered).iter())?,
            None => {
                in_any_order(record.iter().map(|(name, member)| super::pair(name.into(), member)))?
            }
        }),
    }
    Some(hasher.finish())
}

fn in_any_order<'a>(mut values: impl Iterator<Item = Value<'a>>) -> Option<u64> {
    values.try_fold(0_u64, |sum, value| Some(sum.wrapping_add(fingerprint(&value)?)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::{list, record};

    #[test]
    fn hashing_finds_what_comparing_finds() {
        let set = |first: i64, second: i64| {
            record([(UNORDERED.into(), list([first.into(), second.into()]))])
        };
        let nan = || Value::Float(f64::NAN);
        let values = [0.0.into(), (-0.0).into(), nan(), nan(), set(1, 2), set(2, 1), set(1, 3)];
        for searches in [0, usize::MAX] {
            let mut distinct = Distinct::new([].into_iter(), searches);
            let found = values.clone().map(|value| distinct.find_or_add(value));
            assert_eq!(found, [None, Some(0), None, None, None, Some(3), None]);
        }
    }
}
