//! Running jobs: all their templates on all cores, and then all their files or none.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::arguments::Mode;
use super::artifact::{self, Artifact};
use super::discover::templates_in;
use super::job::Job;
use super::outcome::{Entry, Outcome, Product};
use super::parallel::on_all_cores;
use super::progress::Progress;
use super::{Failure, counted, output, products};
use crate::Severity;
use crate::template::deeply;

/// What became of each template of some jobs.
#[derive(Default)]
pub struct Round(Vec<Compiled>);

struct Compiled {
    /// The job's place in its list.
    job: usize,
    entry: Entry,
    outcome: Arc<Outcome>,
    /// Whether it was compiled in this round, and not kept from the last.
    is_fresh: bool,
}

impl Round {
    /// Compiles what has changed since `last`, a round of the same jobs. Adds to `visited` each
    /// file and folder that bears on the result, even if that is a failure.
    pub fn compile(jobs: &[Job], last: &Self, visited: &mut Vec<PathBuf>) -> Result<Self, Failure> {
        let mut entries = Vec::new();
        for (index, job) in jobs.iter().enumerate() {
            for path in &job.templates {
                entries.extend(templates_in(path, &job.reading, visited)?.into_iter().map(
                    |file| {
                        let in_folder = file.strip_prefix(path).ok().filter(|_| file != *path);
                        (index, Entry { in_folder: in_folder.map(Path::to_owned), file })
                    },
                ));
            }
        }
        let known: HashMap<_, _> =
            last.0.iter().map(|old| ((old.job, &old.entry), &old.outcome)).collect();
        let progress = Progress::new(entries.len());
        let compile = |(job, entry): (usize, Entry)| {
            progress.advance();
            let kept = known.get(&(job, &entry)).filter(|outcome| outcome.reads.are_current());
            // On one deep stack, the stages need no thread each.
            let outcome = match kept {
                Some(outcome) => Arc::clone(outcome),
                None => Arc::new(deeply(|| Outcome::of(&entry, &jobs[job]))??),
            };
            Ok(Compiled { job, is_fresh: kept.is_none(), entry, outcome })
        };
        // Gathered first, so that the failure that is shown does not depend on timing.
        let results: Vec<Result<_, Failure>> = on_all_cores(entries, compile);
        let reads = results.iter().flatten().flat_map(|compiled| &compiled.outcome.reads.files);
        visited.extend(reads.map(|(file, _)| file.into()));
        results.into_iter().collect::<Result<_, _>>().map(Self)
    }

    /// Whether anything differs from `last`, which this round was compiled after.
    pub fn differs_from(&self, last: &Self) -> bool {
        self.0.len() != last.0.len() || self.0.iter().any(|compiled| compiled.is_fresh)
    }

    /// The places of those whose diagnostics do not count. A file in a folder that another includes
    /// may lean on that one's variables, and has been checked there.
    fn parts(&self) -> HashSet<usize> {
        if self.0.iter().all(|compiled| compiled.outcome.diagnostics.is_empty()) {
            return HashSet::new();
        }
        let in_folders = self.0.iter().enumerate().filter(|(_, it)| it.entry.in_folder.is_some());
        let places: HashMap<_, _> = in_folders
            .filter_map(|(index, it)| Some(((it.job, it.entry.file.canonicalize().ok()?), index)))
            .collect();
        let includes: Vec<Vec<usize>> = (self.0.iter())
            .map(|it| {
                it.outcome
                    .includes()
                    .filter_map(|file| places.get(&(it.job, file)).copied())
                    .collect()
            })
            .collect();
        // Files that only include one another are no excuse for each other.
        let included: HashSet<_> = includes.iter().flatten().collect();
        let includers = includes.iter().enumerate().filter(|(index, _)| {
            !included.contains(index) || self.0[*index].outcome.product.is_some()
        });
        includers.flat_map(|(_, parts)| parts).copied().collect()
    }

    /// Shows each error and warning once, and fails if there is an error.
    pub fn report(&self, jobs: &[Job]) -> Result<(), Failure> {
        let parts = self.parts();
        let mut shown = HashSet::new();
        let diagnostics: Vec<_> = (self.0.iter().enumerate())
            .filter(|(index, _)| !parts.contains(index))
            .flat_map(|(_, compiled)| &compiled.outcome.diagnostics)
            .filter(|diagnostic| shown.insert(diagnostic.to_string()))
            .collect();
        self.0.iter().filter(|it| it.is_fresh).for_each(|it| output::inputs(&it.outcome.reads));
        output::report(diagnostics.iter().copied());
        match diagnostics.iter().filter(|it| it.severity() == Severity::Error).count() {
            0 => Ok(()),
            _ if matches!(jobs, [only] if !only.is_batch()) => Err(Failure::Shown),
            errors => Err(Failure::Other(format!("found {}", counted(errors, "error")))),
        }
    }

    /// Reports, and if nothing is wrong, writes or checks the outputs.
    pub fn deliver(&self, jobs: &[Job], mode: Mode, wants_summary: bool) -> Result<(), Failure> {
        self.report(jobs)?;
        let mut artifacts = Vec::new();
        for (index, job) in jobs.iter().enumerate() {
            let own = self.artifacts(index, job)?;
            if !job.writes_files() {
                return own.iter().try_for_each(|artifact| output::print(&artifact.text));
            }
            let depfile = job.building.depfile.clone().filter(|_| !mode.check);
            artifacts.extend(depfile.map(|path| Arc::new(artifact::depfile(path, &own))));
            artifacts.extend(own);
        }
        let written = match mode.check {
            true => artifact::check(&artifacts).map(|()| 0)?,
            false => artifact::write(&artifacts)?,
        };
        if wants_summary {
            let compiled = self.0.iter().filter(|it| it.is_fresh && it.outcome.product.is_some());
            output::summary(compiled.count(), written);
        }
        Ok(())
    }

    fn artifacts(&self, index: usize, job: &Job) -> Result<Vec<Arc<Artifact>>, Failure> {
        let (mut files, mut members) = (Vec::new(), Vec::new());
        for compiled in self.0.iter().filter(|compiled| compiled.job == index) {
            match &compiled.outcome.product {
                Some(Product::Files(own)) => files.extend_from_slice(own),
                Some(Product::Member(template)) => members.push((&compiled.entry, &**template)),
                None => {}
            }
        }
        if job.building.bundle { products::of_bundle(&members, job) } else { Ok(files) }
    }
}
