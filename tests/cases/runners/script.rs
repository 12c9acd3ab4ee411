//! TIScript: a module that prints when it is run, and JSON.

use serde_json::Value as Json;

use super::Runner;
use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::support::process::Finished;
use crate::support::runtimes;

/// A translated script on Node.js, in a process of its own since it writes to standard output.
pub struct Module;

impl Runner for Module {
    fn target(&self) -> &'static str {
        "js"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        runtimes::missing_node()
    }

    fn takes(&self, case: &Case) -> bool {
        case.is_script()
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        let run = |job: &&Job| {
            job.save("compiled.mjs", &job.printed)?;
            Finished::run("node", &["compiled.mjs"], job.folder())?.success()
        };
        jobs.iter().map(run).collect()
    }
}

/// Constants as JSON, which need only be equal in value to the case's output.
pub struct Constants;

impl Runner for Constants {
    fn target(&self) -> &'static str {
        "json"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        None
    }

    fn takes(&self, case: &Case) -> bool {
        case.is_script()
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        let value =
            |text: &str| serde_json::from_str::<Json>(text).map_err(|error| error.to_string());
        let output = |job: &&Job| {
            let expected = job.case.output.clone().unwrap_or_default();
            Ok(if value(&job.printed)? == value(&expected)? {
                expected
            } else {
                job.printed.clone()
            })
        };
        jobs.iter().map(output).collect()
    }
}
