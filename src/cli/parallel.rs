//! Spreading work over the cores.

use std::num::NonZero;
use std::sync::LazyLock;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::limits;

/// None where the threads cannot be had.
static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
    let threads = limits::threads_that_fit(wanted_threads());
    ThreadPoolBuilder::new().num_threads(threads).stack_size(limits::STACK_BYTES).build().ok()
});

/// As many as rayon would start.
fn wanted_threads() -> usize {
    let chosen = std::env::var("RAYON_NUM_THREADS").ok().and_then(|count| count.parse().ok());
    chosen.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get)
}

/// The result of `work` on each item, in order.
pub fn on_all_cores<T: Send, R: Send>(
    items: Vec<T>,
    work: impl Fn(T) -> R + Send + Sync,
) -> Vec<R> {
    match (items.len() > 1).then(|| POOL.as_ref()).flatten() {
        Some(pool) => pool.install(|| items.into_par_iter().map(work).collect()),
        None => items.into_iter().map(work).collect(),
    }
}
