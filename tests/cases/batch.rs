//! Cases that one runner executes together.

use std::sync::{Arc, OnceLock};

use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::runners::Runner;

/// The first trial to ask for its verdict runs the whole batch, and the others look theirs up.
pub struct Batch {
    runner: &'static dyn Runner,
    cases: Vec<Arc<Case>>,
    verdicts: OnceLock<Vec<Result<(), Failure>>>,
}

impl Batch {
    pub fn new(runner: &'static dyn Runner, cases: Vec<Arc<Case>>) -> Self {
        Self { runner, cases, verdicts: OnceLock::new() }
    }

    pub fn verdict(&self, index: usize) -> Result<(), Failure> {
        self.verdicts.get_or_init(|| self.run())[index].clone()
    }

    fn run(&self) -> Vec<Result<(), Failure>> {
        let prepared: Vec<_> =
            self.cases.iter().map(|case| Job::prepare(case, self.runner)).collect();
        let jobs: Vec<&Job> = prepared.iter().flatten().flatten().collect();
        let outputs = if jobs.is_empty() { Vec::new() } else { self.runner.execute(&jobs) };
        let mut outputs = outputs.into_iter();
        let judge = |job: Result<Option<Job>, Failure>| match job? {
            Some(job) => job.judge(outputs.next().ok_or("the runner gave no result")?),
            None => Ok(()),
        };
        prepared.into_iter().map(judge).collect()
    }
}
