//! The ways to get a template's output. A new target is a module here and an entry in [`ALL`].

mod js;
mod jvm;
mod php;
mod render;
mod rust;
mod script;

use crate::Failure;
use crate::case::Case;
use crate::job::Job;
use crate::support::process::Finished;

pub const ALL: &[&dyn Runner] = &[
    &render::Render,
    &js::Node,
    &php::Page,
    &php::Function::Objects,
    &php::Function::Arrays,
    &rust::Module,
    &script::Module,
    &script::Constants,
    &jvm::Engine("freemarker"),
    &jvm::Engine("velocity"),
];

pub trait Runner: Sync {
    /// What a case lists under `targets` to be run here.
    fn target(&self) -> &'static str;

    /// The last part of its trials' names.
    fn name(&self) -> &'static str {
        self.target()
    }

    /// What has to be installed before it can execute anything.
    fn missing_runtime(&self) -> Option<&'static str>;

    /// Whether it has a trial for a case that lists its target.
    fn takes(&self, _case: &Case) -> bool {
        true
    }

    /// Whether it has a trial for a case that does not list its target. There `xtc` may refuse the
    /// template, but code that it does generate must give the output.
    fn attempts(&self, _case: &Case) -> bool {
        false
    }

    /// The command line for `xtc`, before the case's own arguments.
    fn xtc_arguments<'c>(&self, case: &'c Case) -> Vec<&'c str> {
        vec!["compile", &case.file, "--target", self.target()]
    }

    /// Whether that command prints the code that a case's `contains` describes.
    fn prints_default_form(&self) -> bool {
        true
    }

    /// Whether the case may be executed in one go with others. If not, it comes alone.
    fn can_batch(&self, _case: &Case) -> bool {
        false
    }

    /// The output of each job, in order.
    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>>;
}

/// The folders of `jobs`, as arguments for a driver that runs them all.
fn batch_folders<'j>(jobs: &[&'j Job]) -> Result<Vec<&'j str>, Failure> {
    let folders = jobs.iter().map(|job| job.folder().to_str());
    folders.collect::<Option<_>>().ok_or("the temporary folder's name is not UTF-8".into())
}

/// What such a driver, which ended so, left in each folder: `output.txt` or `failure.txt`.
fn batch_outputs(
    jobs: &[&Job],
    ending: &Result<Finished, Failure>,
) -> Vec<Result<String, Failure>> {
    let output = |job: &&Job| {
        let read = |name| std::fs::read_to_string(job.folder().join(name));
        read("output.txt").map_err(|_| match (read("failure.txt"), ending) {
            (Ok(failure), _) => failure,
            (_, Ok(driver)) => format!("the driver gave no result: {driver}"),
            (_, Err(failure)) => failure.clone(),
        })
    };
    jobs.iter().map(output).collect()
}
