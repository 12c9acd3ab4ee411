//! Keeps a rendering within its steps, its memory and its stack.
//!
//! Counting is a subtraction, and the steps are checked only where work can repeat or be large.
//! Memory is added up as values are made and never as they are dropped, so when the sum reaches
//! the limit, what is still held is counted afresh.

use xtc_ir::Span;
use xtc_runtime::{Census, Value};

use super::{Interpreter, Outcome};
use crate::diagnostic::Problem;
use crate::limits::{self, Allowance};

/// The bytes that can be copied in the time of one step.
pub(super) const COPIED_PER_STEP: usize = 256;

/// The items that can be copied, or compared with a scalar, in that time.
pub(super) const ITEMS_PER_STEP: usize = 4;

/// The stack that suffices between one descent and the next.
const STACK_MARGIN: usize = 256 << 10;
const STACK_SEGMENT: usize = 4 << 20;
const STEPS_PER_SEGMENT: usize = 200;

pub(super) struct Budget {
    allowance: Allowance,
    steps_left: i64,
    /// No less than what the values and the output hold.
    memory_used: usize,
    /// The allowance, and what the typed copy of the data holds.
    memory_allowed: usize,
    /// The stack that has been added to the caller's.
    stack_added: usize,
    /// Whether a limit has been passed, which no template can mute.
    pub is_spent: bool,
}

impl Budget {
    pub fn new(allowance: Allowance) -> Self {
        Self {
            allowance,
            steps_left: allowance.steps.try_into().unwrap_or(i64::MAX),
            memory_used: 0,
            memory_allowed: allowance.memory,
            stack_added: 0,
            is_spent: false,
        }
    }

    /// Counts a few steps, which a later [`spend`](Self::spend) checks.
    #[inline]
    pub fn count(&mut self, steps: usize) {
        self.steps_left -= steps as i64;
    }

    #[inline]
    pub fn spend(&mut self, steps: usize, span: Span) -> Outcome<()> {
        self.steps_left = self.steps_left.saturating_sub_unsigned(steps as u64);
        if self.steps_left < 0 { Err(self.out_of_steps(span)) } else { Ok(()) }
    }

    /// Lets the rendering hold `bytes` that do not count against its allowance.
    pub fn exempt(&mut self, bytes: usize) {
        self.memory_allowed = self.memory_allowed.saturating_add(bytes);
    }

    /// The most steps, and the largest result, that an operation could still be allowed.
    pub fn ceiling(&self) -> (usize, usize) {
        (self.steps_left.max(0).try_into().unwrap_or(usize::MAX), self.memory_allowed / 2)
    }

    #[cold]
    pub fn refuse(&mut self, problem: Problem) -> Box<Problem> {
        self.is_spent = true;
        Box::new(problem)
    }

    #[cold]
    fn out_of_steps(&mut self, span: Span) -> Box<Problem> {
        let message = format!("rendering takes more than {} steps", self.allowance.steps);
        let hint = "if the template does end, raise the limit with `--max-steps`";
        self.refuse(Problem::error(span, message).hint(hint))
    }

    #[cold]
    fn out_of_memory(&mut self, span: Span) -> Box<Problem> {
        let message = format!("rendering needs more than {} MiB", self.allowance.memory >> 20);
        let hint =
            "if so much text or so large a value is meant, raise the limit with `--max-memory`";
        self.refuse(Problem::error(span, message).hint(hint))
    }
}

impl<'a> Interpreter<'a> {
    /// Fails unless `bytes` more can be held.
    #[inline]
    pub(super) fn afford(&mut self, bytes: usize, span: Span) -> Outcome<()> {
        if self.budget.memory_used.saturating_add(bytes) <= self.budget.memory_allowed {
            return Ok(());
        }
        self.recount(bytes, None, span)
    }

    /// Accounts for `bytes` that a variable or the stack of operands has just taken on.
    #[inline]
    pub(super) fn hold(&mut self, bytes: usize, span: Span) -> Outcome<()> {
        self.budget.memory_used += bytes;
        self.afford(0, span)
    }

    /// Accounts for whatever is new in `value`, which has just been computed.
    #[inline]
    pub(super) fn made(&mut self, value: Value<'a>, span: Span) -> Outcome<Value<'a>> {
        if let Some(new) = Census::of_new(&value) {
            self.budget
                .spend(1 + new.values / ITEMS_PER_STEP + new.bytes / COPIED_PER_STEP, span)?;
            self.budget.memory_used += new.bytes;
            if self.budget.memory_used > self.budget.memory_allowed {
                self.recount(0, Some(&value), span)?;
            }
        }
        Ok(value)
    }

    #[cold]
    fn recount(&mut self, wanted: usize, new: Option<&Value<'a>>, span: Span) -> Outcome<()> {
        let held = Census::of(self.variables.iter().chain(&self.operands).chain(new));
        let operands = self.operands.len() * size_of::<Value<'_>>();
        self.budget.memory_used = held.bytes + operands + self.out.capacity();
        if self.budget.memory_used.saturating_add(wanted) > self.budget.memory_allowed {
            return Err(self.budget.out_of_memory(span));
        }
        self.budget.spend(held.values, span)
    }

    /// Sees to it that `bytes` can be printed.
    #[inline]
    pub(super) fn make_room(&mut self, bytes: usize, span: Span) -> Outcome<()> {
        if bytes <= self.out.spare() { Ok(()) } else { self.grow_output(bytes, span) }
    }

    /// The buffer doubles, but takes no more than half of the memory that is left.
    #[cold]
    fn grow_output(&mut self, bytes: usize, span: Span) -> Outcome<()> {
        let (before, spare) = (self.out.capacity(), self.out.spare());
        let (lacking, doubling) = (bytes - spare, before.max(1024));
        if self.budget.memory_used + 2 * doubling > self.budget.memory_allowed {
            self.recount(lacking, None, span)?;
        }
        self.afford(lacking, span)?;
        let left = self.budget.memory_allowed - self.budget.memory_used;
        let growth = if left < before / 4 { left } else { doubling.min(left / 2) };
        self.out.reserve_exact(spare + growth.max(lacking));
        self.budget.memory_used += self.out.capacity() - before;
        Ok(())
    }

    /// Runs `work`, on a new stretch of stack if the caller's is nearly used up.
    #[inline]
    pub(super) fn descend<T>(
        &mut self,
        span: Span,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        self.with_stack(0, span, work)
    }

    /// As [`descend`](Self::descend), for work that recurses through `bytes` of stack by itself.
    #[inline]
    pub(super) fn with_stack<T>(
        &mut self,
        bytes: usize,
        span: Span,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        if stacker::remaining_stack().is_some_and(|room| room >= STACK_MARGIN + bytes) {
            return work(self);
        }
        self.on_new_stack(STACK_SEGMENT + bytes, span, work)
    }

    #[cold]
    fn on_new_stack<T>(
        &mut self,
        bytes: usize,
        span: Span,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        if self.budget.stack_added + bytes > limits::RENDERING_STACK {
            let problem = Problem::error(span, "calls are nested too deep for the stack");
            return Err(self.budget.refuse(problem));
        }
        self.budget.count(STEPS_PER_SEGMENT);
        self.budget.stack_added += bytes;
        let outcome = stacker::grow(bytes, || work(self));
        self.budget.stack_added -= bytes;
        outcome
    }
}
