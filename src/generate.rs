//! Chooses the back end, and checks that it can run the template.

use xtc_backends::{Unsupported, freemarker, js, jvm, php, rust, velocity};
use xtc_ir::passes::Level;
use xtc_ir::{FileId, Language, Program};

use crate::diagnostic::Problem;
use crate::source::Sources;
use crate::{Dialect, Error, Format, Target, TargetOptions};

impl Target {
    /// The language whose own code and objects a template can use on this target.
    pub(crate) fn language(self) -> Option<Language> {
        match self {
            Self::Js => Some(Language::JavaScript),
            Self::Php => Some(Language::Php),
            Self::Rust => Some(Language::Rust),
            Self::FreeMarker | Self::Velocity | Self::Json => None,
        }
    }
}

impl TargetOptions {
    /// Fails if the format or the data's name does not suit the target.
    pub fn validate(&self) -> Result<(), Error> {
        let target = self.target;
        if let Some(format) = self.format.filter(|format| format.target() != target) {
            let problem =
                Problem::unlocated(format!("the {target} target has no format `{format}`"));
            return Err(Error::unlocated(
                problem.hint(format!("it is a format of `--target {}`", format.target())),
            ));
        }
        if let Some(name) = &self.global_name {
            let fault = match self.format {
                Some(Format::Iife) if js::can_name_data(name) => None,
                Some(Format::Iife) => Some(format!("`{name}` cannot name a global variable")),
                _ => Some("only the `iife` format has a global name".to_owned()),
            };
            fault.map_or(Ok(()), |fault| Err(Error::unlocated(Problem::unlocated(fault))))?;
        }
        let name = self.name_of_data();
        let is_usable = match target {
            Target::Js => js::can_name_data(name),
            Target::Php => php::can_name_data(name),
            Target::Rust => rust::can_name_data(name),
            Target::Json => true,
            Target::FreeMarker => freemarker::can_name_data(name),
            Target::Velocity => velocity::can_name_data(name),
        };
        if is_usable {
            return Ok(());
        }
        Err(Error::unlocated(Problem::unlocated(format!(
            "`{name}` cannot name the data on the {target} target"
        ))))
    }

    /// These options, if they are valid and for JavaScript, which alone can have `feature`.
    pub(crate) fn for_javascript(self, feature: &str) -> Result<Self, Error> {
        self.validate()?;
        if self.target == Target::Js {
            return Ok(self);
        }
        let problem =
            Problem::unlocated(format!("the {} target cannot have {feature}", self.target));
        Err(Error::unlocated(problem.hint("only `--target js` can")))
    }

    fn name_of_data(&self) -> &str {
        self.data_name.as_deref().unwrap_or("data")
    }

    pub(crate) fn js_settings(&self) -> js::Settings<'_> {
        let form = match self.format {
            Some(Format::Cjs) => js::Form::CommonJs,
            Some(Format::Iife) => {
                js::Form::Global(self.global_name.as_deref().unwrap_or("templates"))
            }
            Some(Format::Amd | Format::Cmd) => js::Form::Define,
            Some(Format::Kissy) => js::Form::Kissy,
            Some(Format::Esm | Format::Page | Format::Function) | None => js::Form::Module,
        };
        js::Settings { form, data_name: self.name_of_data() }
    }

    /// What the template in `sources` is called where it needs a name.
    pub(crate) fn name_of_template<'n>(&'n self, sources: &'n Sources) -> &'n str {
        let file = entry_name(sources);
        self.template_name
            .as_deref()
            .unwrap_or(file.rsplit_once('.').map_or(file, |(stem, _)| stem))
    }

    pub(crate) fn javascript(&self, program: &Program, sources: &Sources) -> js::Printed {
        let export = js::Export {
            name: self.name_of_template(sources),
            source_name: entry_name(sources),
            first_file: FileId::default(),
            content: program,
        };
        js::generate(&js::Exports::One(export), self.js_settings())
    }

    fn php_form(&self) -> php::Form {
        if self.format == Some(Format::Function) { php::Form::Function } else { php::Form::Page }
    }

    /// Jedi's specification shows its PHP page statement by statement, so that is left untuned.
    pub(crate) fn level(&self, dialect: Dialect) -> Level {
        match (dialect, self.target, self.php_form()) {
            (Dialect::Jedi, Target::Php, php::Form::Page) => Level::Faithful,
            (_, Target::FreeMarker | Target::Velocity, _) => Level::Engine,
            _ => Level::Tuned,
        }
    }

    pub(crate) fn generate(
        &self,
        program: &Program,
        dialect: Dialect,
        sources: &Sources,
    ) -> Result<String, Vec<Problem>> {
        let source_name = entry_name(sources);
        let data_name = self.name_of_data();
        let engine_settings = jvm::Settings {
            data_name: self.data_name.as_deref().or((dialect == Dialect::Crox).then_some("root")),
            source_name,
        };
        let generated = match self.target {
            Target::Js => Ok(self.javascript(program, sources).text),
            Target::Rust => {
                let locate = &|span| sources.portable_place(span);
                Ok(rust::generate(program, rust::Settings { data_name, source_name, locate }))
            }
            Target::Php => Ok(php::generate(
                program,
                php::Settings { form: self.php_form(), data_name, source_name },
            )),
            Target::FreeMarker => freemarker::generate(program, engine_settings),
            Target::Velocity => velocity::generate(program, engine_settings),
            Target::Json => return Err(vec![unsuited(dialect, Some(Target::Json))]),
        };
        generated.map_err(|constructs| self.refusals(constructs))
    }

    fn refusals(&self, mut constructs: Vec<Unsupported>) -> Vec<Problem> {
        constructs.sort_by_key(|construct| construct.span);
        constructs.dedup_by_key(|construct| (construct.span.file, construct.span.start));
        let problems = constructs.into_iter().take(crate::limits::ERRORS).map(
            |Unsupported { construct, hint, span }| {
                Problem::error(
                    span,
                    format!("the {} target cannot express {construct}", self.target),
                )
                .hint(hint)
            },
        );
        problems.collect()
    }
}

/// The name of the template's own file, which is the same on every machine.
pub(crate) fn entry_name(sources: &Sources) -> &str {
    &sources.get(FileId::default()).portable_name
}

/// An error for each construct that `target`, or the interpreter if there is none, cannot run.
pub(crate) fn unmet_requirements(program: &Program, target: Option<Target>) -> Vec<Problem> {
    let language = target.map_or(Some(Language::Shell), Target::language);
    let runner = target.map_or("`xtc render`".to_owned(), |target| format!("the {target} target"));
    let mut unmet: Vec<_> = program.requirements.iter().collect();
    unmet.retain(|requirement| {
        language.is_none_or(|language| !requirement.languages.contains(&language))
    });
    unmet.sort_by_key(|requirement| requirement.span);
    unmet.dedup_by_key(|requirement| (requirement.span.file, requirement.span.start));
    let problems = unmet.into_iter().take(crate::limits::ERRORS).map(|requirement| {
        let flags = requirement.languages.iter().map(|language| match language {
            Language::JavaScript => "`--target js`",
            Language::Php => "`--target php`",
            Language::Rust => "`--target rust`",
            Language::Shell => "`xtc render`",
        });
        Problem::error(requirement.span, format!("{runner} cannot run {}", requirement.construct))
            .hint(format!("it works with {}", flags.collect::<Vec<_>>().join(" and ")))
    });
    problems.collect()
}

/// The error for a dialect that `target`, or the interpreter if there is none, takes no file of.
pub(crate) fn unsuited(dialect: Dialect, target: Option<Target>) -> Problem {
    let start = xtc_ir::Span::default();
    let problem = Problem::error(
        start,
        match target {
            Some(target) => format!("the {target} target cannot express {dialect}"),
            None => format!("`xtc render` cannot run {dialect}"),
        },
    );
    problem.hint(match dialect {
        Dialect::Tiscript => "a script takes `--target js`; a file of constants also takes `--target json`, or can be the `--data`",
        _ => "only a TIScript file of constants can become JSON",
    })
}
