//! Random templates and data give the same bytes in the interpreter and on every runtime.
//!
//! Their text, comments, names and file names are full of each target's own syntax, so this also
//! shows that none breaks out of a literal or a comment. `XTC_SAMPLES` sets the number of templates
//! for each dialect, and `XTC_SEED` the first one's seed.

#![cfg(test)]

mod grammar;
mod runtime;
mod sample;
#[path = "../support/mod.rs"]
mod support;

use grammar::Grammar;
use runtime::Runtime;
use sample::Sample;
use xtc::Dialect;

/// The templates that a runtime gets at once.
const BATCH: usize = 500;

/// The differences that are shown in full.
const SHOWN: usize = 40;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

fn compare(dialect: Dialect, rules: &str) {
    let grammar = Grammar::new(rules);
    let first = setting("XTC_SEED", 0);
    let seeds: Vec<_> = (first..first + setting("XTC_SAMPLES", 100)).collect();
    let (runtimes, absent): (Vec<_>, Vec<_>) =
        Runtime::ALL.into_iter().partition(|it| it.is_installed());
    assert!(absent.is_empty() || !support::runtimes::are_required(), "{absent:?}: see tests/run");

    let (mut differences, mut counts, mut printed, mut failed) =
        (Vec::new(), vec![0; runtimes.len()], 0, 0);
    for seeds in seeds.chunks(BATCH) {
        let samples = seeds.iter().map(|seed| Sample::new(dialect, &grammar, *seed));
        let samples: Vec<_> =
            samples.filter_map(|it| it.map_err(|why| differences.push(why)).ok()).collect();
        for outcome in samples.iter().flat_map(|sample| &sample.expected) {
            *if outcome.is_ok() { &mut printed } else { &mut failed } += 1;
        }
        for (runtime, count) in runtimes.iter().zip(&mut counts) {
            *count += compare_on(*runtime, &samples, &mut differences);
        }
    }
    let counts: Vec<_> = runtimes.iter().zip(counts).collect();
    println!("{dialect}: {printed} renderings and {failed} failures; templates: {counts:?}");
    differences.iter().take(SHOWN).for_each(|difference| println!("\n{difference}"));
    assert_eq!(differences.len(), 0, "differences");
    assert!(seeds.len() < 100 || printed > 3 * failed, "too many fail for this to show much");
}

/// Adds to `differences`, and gives the number of templates that were run.
fn compare_on(runtime: Runtime, samples: &[Sample], differences: &mut Vec<String>) -> usize {
    let mut jobs = Vec::new();
    for sample in samples {
        match runtime.code(sample) {
            Some(Ok(code)) => jobs.push((sample, code)),
            Some(Err(error)) => {
                differences.push(format!("seed {} is refused: {error}", sample.seed))
            }
            None => {}
        }
    }
    let outcomes = if jobs.is_empty() { Vec::new() } else { runtime.run(&jobs) };
    assert_eq!(outcomes.len(), jobs.len());
    let name = format!("{runtime:?}");
    differences.extend(
        jobs.iter().zip(outcomes).filter_map(|((sample, _), got)| sample.difference(&name, &got)),
    );
    jobs.len()
}

#[test]
fn crox() {
    compare(Dialect::Crox, include_str!("grammars/crox.toml"));
}

#[test]
fn jedi() {
    compare(Dialect::Jedi, include_str!("grammars/jedi.toml"));
}

#[test]
fn meepo() {
    compare(Dialect::Meepo, include_str!("grammars/meepo.toml"));
}

#[test]
fn nivea() {
    compare(Dialect::Nivea, include_str!("grammars/nivea.toml"));
}
