//! FreeMarker and Velocity, each with one JVM for all its cases.

use std::path::Path;

use serde_json::{Map, Value as Json};

use super::{Runner, batch_folders, batch_outputs};
use crate::Failure;
use crate::case::{self, Case};
use crate::job::Job;
use crate::support::engines;
use crate::support::process::Finished;

/// The cases that show a difference which `docs/jvm.md` lists, as `file::case::engine`, or as
/// `file::case` for both engines.
const DIFFERENCES: &str = include_str!("jvm-differences.txt");

pub struct Engine(pub &'static str);

impl Runner for Engine {
    fn target(&self) -> &'static str {
        self.0
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        (!engines::are_installed()).then_some("a JDK, FreeMarker and Velocity")
    }

    fn attempts(&self, case: &Case) -> bool {
        let on_this_engine = format!("{}::{}", case.name, self.0);
        let differs = DIFFERENCES.lines().any(|line| line == case.name || line == on_this_engine);
        case.output.is_some() && case.holds_on("render") && !case.has_argument("--data") && !differs
    }

    fn can_batch(&self, _case: &Case) -> bool {
        true
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        batch_outputs(jobs, &self.run_driver(jobs))
    }
}

impl Engine {
    fn run_driver(&self, jobs: &[&Job]) -> Result<Finished, Failure> {
        for job in jobs {
            job.save("compiled.txt", &job.printed)?;
            case::write(
                &job.folder().join("variables.bin"),
                &engines::encoded(&variables(job.case)?),
            )?;
        }
        let arguments = engines::arguments(self.0);
        let arguments: Vec<_> =
            arguments.iter().map(String::as_str).chain(batch_folders(jobs)?).collect();
        Finished::run("java", &arguments, Path::new("."))
    }
}

/// The data's top-level keys, unless the template reads it all from one variable.
fn variables(case: &Case) -> Result<Map<String, Json>, Failure> {
    let data: Json = serde_json::from_str(case.data()).map_err(|error| error.to_string())?;
    let named = case.args.iter().skip_while(|argument| *argument != "--data-name").nth(1);
    Ok(match named.map(String::as_str).or(case.name.starts_with("crox").then_some("root")) {
        Some(name) => Map::from_iter([(name.to_owned(), data)]),
        None => data.as_object().cloned().unwrap_or_default(),
    })
}
