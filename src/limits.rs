//! The limits that keep any input from exhausting the stack, the memory or the clock.

/// Blocks and brackets inside one another in one file. The grammars hold the same number.
pub const NESTING: usize = 200;

/// Operators, members and brackets on the way from an expression down to any part of it.
pub const EXPRESSION_DEPTH: usize = 1000;

/// Blocks, includes and closures inside one another, across files.
pub const EXPANDED_NESTING: usize = 400;

/// Bytes of source, counting a file or closure again each time it is used.
pub const EXPANDED_SIZE: usize = 64 << 20;

/// Bytes of a file that is read from disk. Even in UTF-16, a larger one is far past that limit.
pub const FILE_SIZE: u64 = 256 << 20;

/// What each use of a file or closure counts for beyond its bytes, so that tiny ones add up too.
pub const EXPANSION_OVERHEAD: usize = 256;

/// The lines and expressions of a Jedi template, counting an import or closure at each use, and
/// one more for each byte of its files. Its size cannot be foreseen as that of other includes is.
pub const EXPANDED_PARTS: usize = 1_000_000;

/// The times that one search for a pattern may backtrack, and the more for each byte of its file.
pub const BACKTRACKING: usize = 1_000_000;
pub const BACKTRACKING_PER_BYTE: usize = 50;

/// All the searches for one pattern may together backtrack about as much as this many such.
pub const LONGEST_SEARCHES: usize = 2;

/// The spans that the rules of a master may select in all its files, and the bytes of the master
/// that allow one more.
pub const SELECTIONS: usize = 1_000_000;
pub const BYTES_PER_SELECTION: usize = 4;

/// Calls in progress at once in the interpreter, as in generated Rust.
pub const CALL_DEPTH: usize = xtc_runtime::support::CALL_DEPTH;

/// Lists and records inside one another in a value that the interpreter compares or writes out.
pub const VALUE_DEPTH: usize = 10_000;

/// The stack that the interpreter may add to its caller's.
pub const RENDERING_STACK: usize = 256 << 20;

/// What one run of the interpreter may use. These are the limits that a caller can change.
#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    /// Statements, operations and passes of loops. Work on a large value counts as many.
    pub steps: u64,
    /// The bytes of the output and of the computed values that are held at one time.
    pub memory: usize,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { steps: 250_000_000, memory: 512 << 20 }
    }
}

/// Parts of one static type.
pub const TYPE_SIZE: usize = 1000;

/// Readings of a row that the type checker may try, for each byte of the template.
pub const CHECKS_PER_BYTE: usize = 50;

/// Errors reported in one run.
pub const ERRORS: usize = 50;

/// Warnings reported in one run. Each guess in a translated script is one, so there can be many.
pub const WARNINGS: usize = 1000;

/// The stack that the deepest tree within these limits needs.
const STACK_NEEDED: usize = 128 << 20;

/// The stack of a thread that can call [`with_deep_stack`] without starting another.
pub const STACK_BYTES: usize = STACK_NEEDED + (8 << 20);

/// How many of the `wanted` threads can have such a stack, and leave as much again for their work.
/// That is fewer under a cap on the address space.
#[cfg(feature = "cli")]
pub fn threads_that_fit(wanted: usize) -> usize {
    let fits = |count: &usize| {
        let trial = std::thread::Builder::new().stack_size(count.saturating_mul(2 * STACK_BYTES));
        trial.spawn(|| {}).is_ok_and(|thread| thread.join().is_ok())
    };
    let mut halves = std::iter::successors(Some(wanted), |count| Some(count / 2));
    halves.find(|count| *count <= 1 || fits(count)).unwrap_or(1).max(1)
}

/// Runs `work` on a stack that has room for the deepest tree these limits allow, whatever thread
/// the caller is on.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> std::io::Result<T> {
    // A new thread costs about as much as compiling a page.
    if stacker::remaining_stack().is_some_and(|room| room >= STACK_NEEDED) {
        return Ok(work());
    }
    std::thread::scope(|scope| {
        let worker =
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work)?;
        Ok(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
