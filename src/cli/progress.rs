//! A counter on the terminal, for work that turns out to be long.

use std::io::{self, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_millis(500);

/// It clears its line when it is dropped.
pub struct Progress {
    count: AtomicUsize,
    total: usize,
    started: Instant,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        Self { count: AtomicUsize::new(0), total, started: Instant::now() }
    }

    pub fn advance(&self) {
        let count = self.count.fetch_add(1, Ordering::Relaxed) + 1;
        self.draw(&format!("compiling {count}/{}", self.total));
    }

    fn draw(&self, line: &str) {
        if self.started.elapsed() > PATIENCE && super::output::is_watched() {
            let _ = write!(io::stderr(), "\r{line}\x1b[K");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.draw("");
    }
}
