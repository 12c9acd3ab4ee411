//! Regular expressions whose backtracking is limited, in one search and in all of them together.
//!
//! The engine tells only whether a search passed its limit. So each search is first tried under a
//! low limit and then under higher ones, and the limits that it passed are added up.

use std::cell::{Cell, OnceCell};

use fancy_regex::{Captures, Regex, RegexBuilder, RegexInput};

use crate::limits;

/// The limits under which a search is tried before its own.
const RUNGS: [usize; 4] = [1 << 12, 1 << 14, 1 << 16, 1 << 18];

/// A pattern has backtracked too much.
pub(crate) struct Exhausted;

pub(crate) struct LimitedRegex {
    first: Regex,
    /// The same pattern under each higher limit, compiled when a search first needs it.
    retries: [OnceCell<Option<Regex>>; RUNGS.len()],
    builder: Box<dyn Fn() -> RegexBuilder>,
    per_search: usize,
    /// What is left for all further searches.
    left: Cell<Option<usize>>,
}

impl LimitedRegex {
    /// The pattern that `builder` makes, for a file of `searched` bytes.
    pub fn new(
        searched: usize,
        builder: impl Fn() -> RegexBuilder + 'static,
    ) -> Result<Self, fancy_regex::Error> {
        let per_search = limits::BACKTRACKING + searched * limits::BACKTRACKING_PER_BYTE;
        Ok(Self {
            first: builder().backtrack_limit(RUNGS[0]).build()?,
            retries: Default::default(),
            builder: Box::new(builder),
            per_search,
            left: Cell::new(Some(per_search * limits::LONGEST_SEARCHES)),
        })
    }

    pub fn group_names(&self) -> impl Iterator<Item = &str> {
        self.first.capture_names().flatten()
    }

    /// The first match in what `input` gives.
    pub fn search<'t>(
        &self,
        input: impl Fn() -> RegexInput<'t, str>,
    ) -> Result<Option<Captures<'t, str>>, Exhausted> {
        let mut left = self.left.take().ok_or(Exhausted)?;
        let mut outcome = self.first.captures_input(input());
        for (rung, retry) in self.retries.iter().enumerate() {
            if outcome.is_ok() {
                break;
            }
            left = left.checked_sub(RUNGS[rung]).ok_or(Exhausted)?;
            let limit = RUNGS.get(rung + 1).copied().unwrap_or(self.per_search);
            let retry = retry.get_or_init(|| (self.builder)().backtrack_limit(limit).build().ok());
            outcome = retry.as_ref().ok_or(Exhausted)?.captures_input(input());
        }
        let found = outcome.map_err(|_| Exhausted)?;
        self.left.set(Some(left));
        Ok(found)
    }
}
