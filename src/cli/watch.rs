//! `--watch`: building again whenever a file that matters has changed.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::arguments::Mode;
use super::artifact::resolved;
use super::build::Round;
use super::job::Job;
use super::{Failure, output};

/// An editor saves in several steps, so a build waits for this much quiet.
const QUIET: Duration = Duration::from_millis(40);

/// A neighbour that never stops writing, such as a log, delays a build by no more than this.
const PATIENCE: Duration = Duration::from_millis(400);

/// Builds `jobs`, which come from `config` if there is one, until the process is stopped.
pub fn forever(
    config: Option<&Path>,
    jobs: impl Fn() -> Result<Vec<Job>, Failure>,
) -> Result<(), Failure> {
    let (mut state, mut folders, mut has_news) = (State::default(), BTreeSet::new(), false);
    loop {
        // Made anew each time, since a watch ends with its folder even if that comes back.
        let (_watcher, changes) = watch(&folders)?;
        let mut visited = Vec::from_iter(config.map(Path::to_owned));
        has_news |= state.update(jobs(), &mut visited);
        let wanted = folders_of(&visited);
        let were_watched = wanted.is_subset(&folders);
        folders = wanted;
        // Otherwise a change may have slipped by, so it looks again.
        if were_watched {
            if std::mem::take(&mut has_news) {
                output::waiting();
            }
            wait(&changes)?;
        }
    }
}

#[derive(Default)]
struct State {
    jobs: Vec<Job>,
    round: Round,
    /// What kept the last round from being compiled, so that it is said only once.
    obstacle: Option<String>,
}

impl State {
    /// Builds what has changed, and says whether anything had.
    fn update(&mut self, jobs: Result<Vec<Job>, Failure>, visited: &mut Vec<PathBuf>) -> bool {
        let round = jobs.and_then(|jobs| {
            if jobs != self.jobs {
                (self.jobs, self.round) = (jobs, Round::default());
            }
            Round::compile(&self.jobs, &self.round, visited)
        });
        let obstacle = round.as_ref().err().map(|failure| format!("{failure:?}"));
        let mut has_changed = std::mem::replace(&mut self.obstacle, obstacle) != self.obstacle;
        let result = round.and_then(|round| {
            has_changed |= round.differs_from(&self.round);
            self.round = round;
            if has_changed { self.round.deliver(&self.jobs, Mode::default(), true) } else { Ok(()) }
        });
        if let (Err(failure), true) = (result, has_changed) {
            failure.show();
        }
        has_changed
    }
}

/// Folders are watched and not files, since an editor may put a new file in the old one's place.
fn folders_of(visited: &[PathBuf]) -> BTreeSet<PathBuf> {
    let mut folders = BTreeSet::new();
    for path in visited.iter().collect::<BTreeSet<_>>() {
        // A link can change, and so can what it leads to.
        for start in [resolved(path), resolved(path.parent().unwrap_or(path))] {
            folders.extend(start.ancestors().find(|folder| folder.is_dir()).map(Path::to_owned));
        }
    }
    folders
}

fn watch(folders: &BTreeSet<PathBuf>) -> Result<(RecommendedWatcher, Receiver<()>), Failure> {
    let cannot_watch = |error| Failure::Other(format!("cannot watch for changes: {error}"));
    let (sender, changes) = mpsc::channel();
    let on_event = move |event: notify::Result<notify::Event>| {
        if !event.is_ok_and(|event| event.kind.is_access()) {
            let _ = sender.send(());
        }
    };
    let mut watcher = notify::recommended_watcher(on_event).map_err(cannot_watch)?;
    for folder in folders {
        // One that has just gone is missed by the build that follows.
        match watcher.watch(folder, RecursiveMode::NonRecursive) {
            Err(error) if folder.is_dir() => return Err(cannot_watch(error)),
            _ => {}
        }
    }
    Ok((watcher, changes))
}

fn wait(changes: &Receiver<()>) -> Result<(), Failure> {
    changes.recv().map_err(|_| Failure::Other("the watch for changes has ended".to_owned()))?;
    let first = Instant::now();
    while first.elapsed() < PATIENCE && changes.recv_timeout(QUIET).is_ok() {}
    Ok(())
}
