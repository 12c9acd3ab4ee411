//! ES modules on Node.js, many to a process, since starting one takes longer than any case.

use std::path::Path;

use super::{Runner, batch_folders, batch_outputs};
use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::support::process::Finished;
use crate::support::runtimes;

const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/runners/modules.mjs");

pub struct Node;

impl Runner for Node {
    fn target(&self) -> &'static str {
        "js"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        runtimes::missing_node()
    }

    fn takes(&self, case: &Case) -> bool {
        !case.is_script()
    }

    /// Host code sets globals, which other cases must not see.
    fn can_batch(&self, case: &Case) -> bool {
        !case.host.contains_key("js")
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        batch_outputs(jobs, &run_driver(jobs))
    }
}

fn run_driver(jobs: &[&Job]) -> Result<Finished, Failure> {
    for job in jobs {
        job.save("host.mjs", job.host("js"))?;
        job.save("compiled.mjs", &job.printed)?;
    }
    Finished::run("node", &[vec![DRIVER], batch_folders(jobs)?].concat(), Path::new("."))
}
