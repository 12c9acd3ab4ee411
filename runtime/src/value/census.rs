//! The memory that computed values hold. What they borrow from the data costs nothing.

use std::collections::HashSet;
use std::rc::Rc;

use super::Value;

/// What an allocation takes beyond its contents: the counts of an `Rc`, and rounding.
const OVERHEAD: usize = 32;

/// The allocation that a string, list or record owns, without those of the values in it.
pub(super) struct Allocation {
    address: usize,
    bytes: usize,
    is_shared: bool,
}

impl Allocation {
    #[inline]
    pub fn of<T: ?Sized>(pointer: &Rc<T>, contents: usize) -> Self {
        Self {
            address: Rc::as_ptr(pointer).addr(),
            bytes: contents + OVERHEAD,
            is_shared: Rc::strong_count(pointer) > 1,
        }
    }
}

/// A count of memory, for the interpreter's limits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Census {
    /// The bytes held.
    pub bytes: usize,
    /// The values that were looked at.
    pub values: usize,
}

impl Census {
    /// All that `roots` hold, with what they share counted once.
    pub fn of<'v, 'a: 'v>(roots: impl IntoIterator<Item = &'v Value<'a>>) -> Self {
        let (mut census, mut seen) = (Self::default(), HashSet::new());
        for root in roots {
            census.add(root, |allocation| !allocation.is_shared || seen.insert(allocation.address));
        }
        census
    }

    /// What `value` holds and no other does, which is what making it has added.
    #[inline]
    pub fn of_new(value: &Value<'_>) -> Option<Self> {
        let own = value.allocation().filter(|own| !own.is_shared)?;
        if let Value::Text(_) = value {
            return Some(Self { bytes: own.bytes, values: 1 });
        }
        let mut census = Self::default();
        census.add(value, |allocation| !allocation.is_shared);
        Some(census)
    }

    /// It does not recurse, as a loop can nest lists to any depth.
    fn add(&mut self, root: &Value<'_>, mut counts: impl FnMut(&Allocation) -> bool) {
        let (mut above, mut current) = (Vec::new(), None);
        let mut next = Some(root);
        loop {
            if let Some(value) = next {
                self.values += 1;
                if let Some(allocation) = value.allocation().filter(&mut counts) {
                    self.bytes += allocation.bytes;
                    let names = value.computed_names().filter(&mut counts);
                    self.bytes += names.map(|name| name.bytes).sum::<usize>();
                    if value.computed_part(0).is_some() {
                        above.extend(current.replace((value, 0)));
                    }
                }
            } else {
                current = above.pop();
            }
            let Some((collection, index)) = &mut current else { return };
            next = collection.computed_part(*index);
            *index += 1;
        }
    }
}

impl<'a> Value<'a> {
    #[inline]
    fn allocation(&self) -> Option<Allocation> {
        match self {
            Self::Text(text) => text.allocation(),
            Self::List(list) => Some(list.computed()?.allocation()),
            Self::Record(record) => Some(record.computed()?.allocation()),
            _ => None,
        }
    }

    fn computed_names(&self) -> impl Iterator<Item = Allocation> {
        let members = if let Self::Record(record) = self { record.computed() } else { None };
        members
            .into_iter()
            .flat_map(|members| members.iter())
            .filter_map(|(name, _)| name.allocation())
    }

    fn computed_part(&self, index: usize) -> Option<&Value<'a>> {
        match self {
            Self::List(list) => Some(&list.computed()?.get(index)?.1),
            Self::Record(record) => Some(&record.computed()?.get(index)?.1),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::list;

    #[test]
    fn what_is_shared_counts_once_and_is_not_new() {
        let text = Value::from("x".repeat(10_000));
        let doubled = (0..40).fold(text.clone(), |half, _| list([half.clone(), half]));
        assert!((10_000..20_000).contains(&Census::of([&doubled, &text]).bytes));
        assert!(Census::of_new(&doubled).is_some_and(|new| new.bytes < 1000));
        assert!(Census::of_new(&text).is_none());
    }
}
