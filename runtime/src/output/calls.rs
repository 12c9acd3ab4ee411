//! Keeps a recursive template from overflowing the stack.

use super::Output;
use crate::{Error, Fault};

/// How many calls may be in progress at once.
pub const CALL_DEPTH: usize = 1000;

/// What those calls may use of the 2 MiB that Rust gives a thread. A count alone is not enough,
/// since an unoptimized frame grows with the template.
const STACK_BYTES: usize = 3 << 19;

/// The calls in progress.
#[derive(Debug, Default)]
pub(crate) struct Calls {
    depth: usize,
    /// Where the stack stood at the outermost one.
    stack_start: usize,
}

impl Calls {
    pub fn enter(&mut self) -> Result<(), Fault> {
        let marker = 0_u8;
        let stack_now = std::ptr::from_ref(std::hint::black_box(&marker)).addr();
        if self.depth == 0 {
            self.stack_start = stack_now;
        }
        if self.depth == CALL_DEPTH {
            return Err(Fault::new(format!("calls are nested more than {CALL_DEPTH} deep")));
        }
        if stack_now.abs_diff(self.stack_start) > STACK_BYTES {
            return Err(Fault::new("calls are nested too deep for the stack"));
        }
        self.depth += 1;
        Ok(())
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }
}

impl Output<'_> {
    /// Runs a function of the template, which is called at `place`.
    #[doc(hidden)]
    pub fn call(
        &mut self,
        place: &'static str,
        function: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.calls.enter().map_err(|fault| Error::new(place, fault))?;
        let outcome = function(self);
        self.calls.leave();
        outcome
    }

    /// Runs one stretch of a long template in a stack frame of its own.
    #[doc(hidden)]
    #[inline(never)]
    pub fn part(&mut self, part: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<(), Error> {
        part(self)
    }
}
