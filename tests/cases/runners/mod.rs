//! The ways to get a template's output. A new target is a module here and an entry in [`ALL`].

mod js;
mod php;
mod render;
mod rust;

use crate::Failure;
use crate::case::Case;
use crate::job::Job;

pub const ALL: &[&dyn Runner] = &[
    &render::Render,
    &js::Node,
    &php::Page,
    &php::Function::Objects,
    &php::Function::Arrays,
    &rust::Module,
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
