//! Rust modules, all in one program, since a build takes longer than every case together.

use super::Runner;
use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::support::process;
use crate::support::rust_batch::{Rendering, run_batch};

pub struct Module;

impl Runner for Module {
    fn target(&self) -> &'static str {
        "rust"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        (!process::succeeds(env!("CARGO"), &["clippy", "--version"])).then_some("Clippy")
    }

    fn can_batch(&self, _case: &Case) -> bool {
        true
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        let renderings: Vec<_> = jobs
            .iter()
            .map(|job| Rendering {
                code: &job.printed,
                data: job.case.data(),
                host: job.host("rust"),
            })
            .collect();
        run_batch("cases", &renderings)
            .unwrap_or_else(|error| vec![Err(error.to_string()); jobs.len()])
    }
}
