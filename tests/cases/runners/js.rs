//! ES modules on Node.js, many to a process, since starting one takes longer than any case.

use std::fs;
use std::path::Path;

use super::Runner;
use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::process::{self, Finished};

const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/runners/modules.mjs");

pub struct Node;

impl Runner for Node {
    fn target(&self) -> &'static str {
        "js"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        (!process::succeeds("node", &["--version"])).then_some("Node.js")
    }

    /// Host code sets globals, which other cases must not see.
    fn can_batch(&self, case: &Case) -> bool {
        !case.host.contains_key("js")
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        let ending = run_driver(jobs);
        let output = |job: &&Job| {
            let read = |name| fs::read_to_string(job.folder().join(name));
            read("output.txt").map_err(|_| match (read("failure.txt"), &ending) {
                (Ok(failure), _) => failure,
                (_, Ok(node)) => format!("Node.js gave no result: {node}"),
                (_, Err(failure)) => failure.clone(),
            })
        };
        jobs.iter().map(output).collect()
    }
}

fn run_driver(jobs: &[&Job]) -> Result<Finished, Failure> {
    let mut arguments = vec![DRIVER];
    for job in jobs {
        job.save("host.mjs", job.host("js"))?;
        job.save("compiled.mjs", &job.printed)?;
        arguments.push(job.folder().to_str().ok_or("the temporary folder's name is not UTF-8")?);
    }
    Finished::run("node", &arguments, Path::new("."))
}
