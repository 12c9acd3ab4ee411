//! Runs the case files and the benchmark pages through the `xtc` binary and the real runtimes.
//! `README.md` beside this file describes the format.

mod batch;
mod case;
mod job;
mod runners;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use libtest_mimic::{Arguments, Failed, Trial};

use batch::Batch;
use case::Case;
use runners::Runner;

/// Why a trial failed, as it is shown.
type Failure = String;

fn main() -> ExitCode {
    let arguments = Arguments::from_args();
    match case::load_all(Path::new(env!("CARGO_MANIFEST_DIR"))) {
        Ok(cases) => {
            let cases: Vec<_> = cases.into_iter().map(Arc::new).collect();
            let mut trials: Vec<_> = runners::ALL
                .iter()
                .flat_map(|runner| trials_for(*runner, &cases, &arguments))
                .collect();
            trials.sort_by(|left, right| left.name().cmp(right.name()));
            libtest_mimic::run(&arguments, trials).exit_code()
        }
        Err(failure) => {
            eprintln!("error: {failure}");
            ExitCode::FAILURE
        }
    }
}

fn trials_for(
    runner: &'static dyn Runner,
    cases: &[Arc<Case>],
    arguments: &Arguments,
) -> Vec<Trial> {
    let required = support::runtimes::are_required();
    let absent = runner.missing_runtime();
    let name = |case: &Case| format!("{}::{}", case.name, runner.name());
    let mut trials = Vec::new();
    let (mut together, mut batches) = (Vec::new(), Vec::new());
    let has_trial = |case: &&Arc<Case>| match case.holds_on(runner.target()) {
        true => runner.takes(case),
        false => runner.attempts(case),
    };
    for case in cases.iter().filter(has_trial) {
        if let Some(runtime) = absent.filter(|_| case.output.is_some()) {
            let fail = move || Err(format!("needs {runtime}; tests/run installs it").into());
            trials.push(Trial::test(name(case), fail).with_ignored_flag(!required));
        } else if runner.can_batch(case) && is_selected(arguments, name(case)) {
            together.push(Arc::clone(case));
        } else {
            batches.push(vec![Arc::clone(case)]);
        }
    }
    batches.push(together);
    for cases in batches {
        let batch = Arc::new(Batch::new(runner, cases.clone()));
        trials.extend(cases.iter().enumerate().map(|(index, case)| {
            let batch = Arc::clone(&batch);
            Trial::test(name(case), move || batch.verdict(index).map_err(Failed::from))
        }));
    }
    trials
}

/// Whether the command line's filters keep this trial. A batch holds no others.
fn is_selected(arguments: &Arguments, name: String) -> bool {
    !arguments.is_filtered_out(&Trial::test(name, || Ok(())))
}
