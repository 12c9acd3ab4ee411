//! PHP's two forms. Each trial has its own process, so that a file which lacks a helper cannot
//! borrow it from another.

use serde_json::Value as Json;

use super::Runner;
use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::support::process::Finished;
use crate::support::runtimes;

const DRIVERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/runners");

/// The default form, included with `$data` set.
pub struct Page;

impl Runner for Page {
    fn target(&self) -> &'static str {
        "php"
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        runtimes::missing_php()
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        jobs.iter().map(|job| run_driver(job, "page.php", &[])?.success()).collect()
    }
}

/// `--format function`, by what JSON's objects are decoded as.
pub enum Function {
    Objects,
    Arrays,
}

impl Runner for Function {
    fn target(&self) -> &'static str {
        "php"
    }

    fn name(&self) -> &'static str {
        match self {
            Self::Objects => "php-objects",
            Self::Arrays => "php-arrays",
        }
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        runtimes::missing_php()
    }

    fn takes(&self, case: &Case) -> bool {
        let suits_arrays = || {
            !case.objects_only
                && !serde_json::from_str(case.data()).is_ok_and(|data| has_list_like_object(&data))
        };
        case.output.is_some()
            && !case.page_only
            && (matches!(self, Self::Objects) || suits_arrays())
    }

    fn xtc_arguments<'c>(&self, case: &'c Case) -> Vec<&'c str> {
        [Page.xtc_arguments(case), vec!["--format", "function"]].concat()
    }

    fn prints_default_form(&self) -> bool {
        false
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        let arguments: &[&str] = if matches!(self, Self::Arrays) { &["arrays"] } else { &[] };
        let output = |job: &&Job| match run_driver(job, "function.php", arguments)? {
            php if php.stderr.is_empty() => php.success(),
            php => Err(format!("PHP complained: {php}")),
        };
        jobs.iter().map(output).collect()
    }
}

/// Whether `data` holds an object that, as a PHP array, cannot be told from a list.
fn has_list_like_object(data: &Json) -> bool {
    match data {
        Json::Array(items) => items.iter().any(has_list_like_object),
        Json::Object(members) => {
            members.keys().enumerate().all(|(index, key)| *key == index.to_string())
                || members.values().any(has_list_like_object)
        }
        _ => false,
    }
}

fn run_driver(job: &Job, driver: &str, arguments: &[&str]) -> Result<Finished, Failure> {
    job.save("host.php", &format!("<?php {}", job.host("php")))?;
    job.save("compiled.php", &job.printed)?;
    let driver = format!("{DRIVERS}/{driver}");
    let command = ["-derror_reporting=-1", "-ddisplay_errors=stderr", "-dlog_errors=0", &driver];
    Finished::run("php", &[&command, arguments].concat(), job.folder())
}
