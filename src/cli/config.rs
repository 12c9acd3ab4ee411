//! `xtc.toml`: jobs whose keys are the flags of `xtc compile`, so that the two cannot drift apart.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::error::ContextKind;
use clap::{Arg, ArgAction, Args, Command, FromArgMatches};
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use xtc_ir::{FileId, Span};

use super::arguments::Mode;
use super::job::Job;
use super::{Failure, input};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::{MemoryLoader, Options};

const FILE_NAME: &str = "xtc.toml";

/// The format of the file. One with no `version` has the first.
const VERSION: &str = "1";

/// The key for the templates, which have no flag.
const INPUT: &str = "input";

/// Finds the file and moves to its folder, where its paths start. Gives its name.
pub fn enter(given: Option<PathBuf>) -> Result<PathBuf, Failure> {
    let nearest = || {
        let here = std::env::current_dir().ok()?;
        here.ancestors().map(|folder| folder.join(FILE_NAME)).find(|file| file.is_file())
    };
    let file = given.or_else(nearest).ok_or_else(|| {
        Failure::Usage(format!(
            "there is no `{FILE_NAME}` here or above; `xtc build --help` shows one"
        ))
    })?;
    let (Some(folder), Some(name), true) = (file.parent(), file.file_name(), file.is_file()) else {
        return Err(Failure::Usage(format!("there is no file `{}`", file.display())));
    };
    std::env::set_current_dir(Path::new(".").join(folder))
        .map_err(|error| Failure::Other(format!("cannot enter `{}`: {error}", folder.display())))?;
    Ok(name.into())
}

pub fn jobs(file: &Path) -> Result<Vec<Job>, Failure> {
    let (name, bytes) = input::read(file)?;
    let (loader, options) = (MemoryLoader::new(), Options::new());
    let mut context = Context::new(&loader, &options);
    let jobs = context.add(&name, &name, &bytes).and_then(|file| {
        let text = context.text(file);
        let flags =
            Job::augment_args(Command::new("job").no_binary_name(true).disable_help_flag(true));
        Reader { context: &mut context, flags }.file(&text)
    });
    context.finish(jobs).map(|(jobs, ..)| jobs).map_err(Failure::Config)
}

fn span(range: Range<usize>) -> Span {
    Span::new(FileId::default(), range)
}

/// For each key, the place of its value and the arguments that it stands for.
type Settings = BTreeMap<String, (Span, Vec<String>)>;

struct Reader<'r, 'c> {
    context: &'r mut Context<'c>,
    flags: Command,
}

impl Reader<'_, '_> {
    fn file(&mut self, text: &str) -> Option<Vec<Job>> {
        let mut top = match DeTable::parse(text) {
            Ok(table) => table.into_inner(),
            Err(error) => {
                return self
                    .context
                    .fail(Problem::error(span(error.span().unwrap_or(0..0)), error.message()));
            }
        };
        if let Some(version) = top.remove("version")
            && version.get_ref().as_integer().is_none_or(|number| number.as_str() != VERSION)
        {
            let problem =
                Problem::error(span(version.span()), "this xtc does not know that version");
            return self.context.fail(problem.hint(format!("it reads `version = {VERSION}`")));
        }
        let listed = top.remove("job");
        let shared = self.settings(&top, Settings::new(), &["job", "version"]);
        let tables = listed.as_ref().and_then(|listed| listed.get_ref().as_array());
        let Some(tables) = tables.filter(|tables| !tables.is_empty()) else {
            let place = span(listed.map_or(0..0, |listed| listed.span()));
            let problem = Problem::error(place, "there is no list of jobs");
            return self.context.fail(problem.hint("start each job with a line `[[job]]`"));
        };
        let jobs: Vec<_> = tables.iter().map(|table| self.job(table, shared.clone())).collect();
        jobs.into_iter().collect()
    }

    fn job(&mut self, table: &Spanned<DeValue<'_>>, shared: Settings) -> Option<Job> {
        let heading = span(table.span());
        let Some(table) = table.get_ref().as_table() else {
            return self.context.fail(Problem::error(heading, "a job must be a table"));
        };
        let mut settings = self.settings(table, shared, &[]);
        if self.context.has_errors() {
            return None;
        }
        let Some((_, inputs)) = settings.remove(INPUT).filter(|(_, inputs)| !inputs.is_empty())
        else {
            let problem = Problem::error(heading, "this job has no templates");
            return self.context.fail(problem.hint(r#"add a line such as `input = "views"`"#));
        };
        let flags = settings.values().flat_map(|(_, arguments)| arguments.iter().cloned());
        let matches =
            self.flags.try_get_matches_from_mut(flags.chain(["--".to_owned()]).chain(inputs));
        let job = match matches.and_then(|matches| Job::from_arg_matches(&matches)) {
            Ok(job) => job,
            Err(error) => return self.context.fail(refusal(&error, &settings, heading)),
        };
        let fault = match job.writes_files() {
            true if job.templates.iter().any(|path| input::is_stdin(path)) => {
                Some("a job cannot read standard input".to_owned())
            }
            true => job.validate(Mode::default()).err(),
            false => Some("this job needs `output` or `out-dir`".to_owned()),
        };
        match fault {
            Some(fault) => self.context.fail(Problem::error(heading, fault.replace("`--", "`"))),
            None => Some(job),
        }
    }

    /// `settings`, overridden by those of `table`, which may also have had `other_keys`.
    fn settings(
        &mut self,
        table: &DeTable<'_>,
        mut settings: Settings,
        other_keys: &[&str],
    ) -> Settings {
        let key_of = |flag: &'_ Arg| flag.get_long().unwrap_or(INPUT).to_owned();
        for (key, value) in table {
            let (name, place) = (key.get_ref(), span(value.span()));
            let Some(flag) = self.flags.get_arguments().find(|flag| key_of(flag) == *name) else {
                let known: Vec<_> = self.flags.get_arguments().map(key_of).collect();
                let known = known.iter().map(String::as_str).chain(other_keys.iter().copied());
                let problem = Problem::error(span(key.span()), format!("unknown key `{name}`"));
                let hint = "the keys are `input` and the long flags of `xtc compile`, but for `check` and `watch`";
                self.context.report(problem.suggest(name, known).hint(hint));
                continue;
            };
            match arguments(flag, value.get_ref()) {
                Ok(arguments) => drop(settings.insert(name.to_string(), (place, arguments))),
                Err(wanted) => {
                    self.context.report(Problem::error(place, format!("`{name}` takes {wanted}")))
                }
            }
        }
        settings
    }
}

/// The arguments that give `flag` this value, or else the kind of value that it takes.
fn arguments(flag: &Arg, value: &DeValue<'_>) -> Result<Vec<String>, &'static str> {
    let with =
        |text: &str| flag.get_long().map_or(text.to_owned(), |long| format!("--{long}={text}"));
    let takes_text = flag.get_action().takes_values();
    let stands_alone = !takes_text || flag.is_require_equals_set();
    let takes_many = matches!(flag.get_action(), ArgAction::Append);
    let arguments = match value {
        // So a job can undo what the top of the file says.
        DeValue::Boolean(false) => Some(Vec::new()),
        DeValue::Boolean(true) if stands_alone => {
            flag.get_long().map(|long| vec![format!("--{long}")])
        }
        DeValue::String(text) if takes_text => Some(vec![with(text)]),
        DeValue::Array(items) if takes_many => {
            items.iter().map(|item| item.get_ref().as_str().map(with)).collect()
        }
        _ => None,
    };
    arguments.ok_or(match (takes_text, stands_alone, takes_many) {
        (false, ..) => "`true` or `false`",
        (_, true, _) => "`true`, `false` or a string",
        (.., true) => "a string or a list of strings",
        _ => "a string",
    })
}

/// What the parser of flags says, at the value that it speaks of.
fn refusal(error: &clap::Error, settings: &Settings, heading: Span) -> Problem {
    let flag = error.get(ContextKind::InvalidArg).map(ToString::to_string).unwrap_or_default();
    let key = |flag: &str| {
        flag.trim_start_matches('-').split([' ', '[']).next().unwrap_or_default().to_owned()
    };
    let place = settings.get(&key(&flag)).map_or(heading, |(place, _)| *place);
    let text = error.to_string();
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let quoted = lines.next().unwrap_or_default().trim_start_matches("error: ").split('\'');
    let words: Vec<_> = quoted
        .map(|part| if part.starts_with("--") { key(part) } else { part.to_owned() })
        .collect();
    let hints =
        lines.take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
    hints
        .fold(Problem::error(place, words.join("`").replace("argument", "key")), |problem, line| {
            problem.hint(line.trim_start_matches("tip: ").trim_matches(['[', ']']))
        })
}
