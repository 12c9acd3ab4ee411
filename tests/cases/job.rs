//! One case on one runner: calling `xtc`, and judging what comes of it.

use std::path::Path;

use tempfile::TempDir;

use crate::Failure;
use crate::case::{self, Case};
use crate::runners::Runner;
use crate::support::process::Finished;

/// How many characters a report shows on each side of a difference.
const EXCERPT: usize = 200;

/// A case that `xtc` has accepted, in a folder of its own, waiting to be executed.
pub struct Job<'c> {
    pub case: &'c Case,
    /// What `xtc` printed.
    pub printed: String,
    folder: TempDir,
}

impl<'c> Job<'c> {
    /// Calls `xtc`. There is no job if that settles the case.
    pub fn prepare(case: &'c Case, runner: &dyn Runner) -> Result<Option<Self>, Failure> {
        let folder = TempDir::new().map_err(|error| error.to_string())?;
        case.lay_out(folder.path())?;
        let mut arguments = runner.xtc_arguments(case);
        arguments.extend(case.args.iter().map(String::as_str));
        let xtc = Finished::run(env!("CARGO_BIN_EXE_xtc"), &arguments, folder.path())?;
        let failure = case.failure.as_ref().filter(|_| runner.target() == "render");
        if let Some(error) = case.error.as_ref().or(failure) {
            return expect_error(error, &xtc).map(|()| None);
        }
        let is_attempt = !case.holds_on(runner.target());
        if is_attempt
            && expect_error(&format!("the {} target cannot", runner.target()), &xtc).is_ok()
        {
            return Ok(None);
        }
        let printed = xtc.success()?;
        if runner.prints_default_form() && !is_attempt {
            expect_fragments(&case.contains, &printed)?;
        }
        if let Some(compiled) = &case.compiled {
            expect_text(compiled, &printed)?;
        }
        let is_executed = case.output.is_some() || case.failure.is_some();
        Ok(is_executed.then_some(Self { case, printed, folder }))
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Saves a file in the job's folder.
    pub fn save(&self, name: &str, text: &str) -> Result<(), Failure> {
        case::write(&self.folder().join(name), text.as_bytes())
    }

    /// The code that must run before the template on `target`.
    pub fn host(&self, target: &str) -> &str {
        self.case.host.get(target).map_or("", String::as_str)
    }

    pub fn judge(&self, outcome: Result<String, Failure>) -> Result<(), Failure> {
        match (&self.case.failure, outcome) {
            (Some(expected), Err(failure)) if failure.contains(expected) => Ok(()),
            (Some(expected), other) => {
                Err(format!("expected a failure with {expected:?}, got {other:?}"))
            }
            (None, output) => {
                expect_text(self.case.output.as_deref().unwrap_or_default(), &output?)
            }
        }
    }
}

fn expect_error(error: &str, xtc: &Finished) -> Result<(), Failure> {
    if xtc.code == Some(1) && xtc.stdout.is_empty() && xtc.stderr.contains(error) {
        return Ok(());
    }
    Err(format!("expected exit 1, no output and an error with {error:?}, but {xtc}"))
}

fn expect_fragments(fragments: &[String], code: &str) -> Result<(), Failure> {
    let squeeze = |text: &str| text.split_whitespace().collect::<String>();
    match fragments.iter().find(|fragment| !squeeze(code).contains(&squeeze(fragment))) {
        Some(fragment) => Err(format!("the compiled text lacks {fragment:?}:\n{code}")),
        None => Ok(()),
    }
}

fn expect_text(expected: &str, actual: &str) -> Result<(), Failure> {
    if expected == actual {
        return Ok(());
    }
    let alike = expected.chars().zip(actual.chars()).take_while(|(left, right)| left == right);
    let place = alike.count();
    let excerpt = |text: &str| -> String {
        text.chars().take(place + EXCERPT).skip(place.saturating_sub(EXCERPT)).collect()
    };
    let (expected, actual) = (excerpt(expected), excerpt(actual));
    Err(format!("differs after {place} characters\nexpected {expected:?}\n     got {actual:?}"))
}
