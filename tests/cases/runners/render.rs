//! The interpreter.

use super::Runner;
use crate::Failure;
use crate::case::{Case, DATA_FILE};
use crate::job::Job;

pub struct Render;

impl Runner for Render {
    fn target(&self) -> &'static str {
        "render"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        None
    }

    fn xtc_arguments<'c>(&self, case: &'c Case) -> Vec<&'c str> {
        let mut arguments = vec!["render", &case.file];
        if !case.has_argument("--data") {
            arguments.extend(["--data", DATA_FILE]);
        }
        arguments
    }

    fn prints_default_form(&self) -> bool {
        false
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        jobs.iter().map(|job| Ok(job.printed.clone())).collect()
    }
}
