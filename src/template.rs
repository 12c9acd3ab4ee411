//! A template that has been read and checked.

use std::fmt;
use std::sync::{Arc, OnceLock};

use serde_json::Value as Json;
use xtc_backends::js::{self, Printed};
use xtc_ir::outline::Outline;
use xtc_ir::passes::{self, Level};
use xtc_ir::{FileId, Program, Span};

use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::Lowered;
use crate::dialects::tiscript::Script;
use crate::generate::{entry_name, unmet_requirements, unsuited};
use crate::source::Sources;
use crate::{
    Diagnostic, Dialect, Error, Format, Host, Loader, Mapped, Options, Target, TargetOptions,
    dialects, interpreter, limits, system,
};

/// A template with its includes, ready to be compiled or rendered any number of times.
///
/// ```
/// use xtc::{Format, MemoryLoader, Options, Template};
///
/// let files = MemoryLoader::new().with("hi.jedi", "p = name");
/// let template = Template::load("hi.jedi", &files, &Options::new())?;
/// assert_eq!(template.render(&serde_json::json!({"name": "A&B"}))?, "<p>A&amp;B</p>\n");
/// assert_eq!(template.compile(Format::Page)?, "<p><?= htmlspecialchars($data->name) ?></p>\n");
/// # Ok::<(), xtc::Error>(())
/// ```
pub struct Template {
    dialect: Dialect,
    pub(crate) sources: Arc<Sources>,
    warnings: Vec<Diagnostic>,
    lowered: Lowered,
    tuned: OnceLock<Program>,
    allowance: limits::Allowance,
}

impl Template {
    /// Reads the template at `path`, and all that it includes, from `loader`.
    pub fn load(path: &str, loader: &dyn Loader, options: &Options) -> Result<Self, Error> {
        let ((dialect, lowered), sources, warnings) =
            read(path, loader, options, |dialect, file, context| {
                Some((dialect, dialects::lower(dialect, file, context)?))
            })?;
        Ok(Self {
            dialect,
            sources,
            warnings,
            lowered,
            tuned: OnceLock::new(),
            allowance: options.allowance,
        })
    }

    /// The language it is written in.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// What is doubtful in it, though it works.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The path of each file that it was read from, its own first.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.sources.iter().map(|file| file.path.as_str())
    }

    /// The source code for a [`Target`], a [`Format`] or [`TargetOptions`].
    pub fn compile(&self, target: impl Into<TargetOptions>) -> Result<String, Error> {
        let options = target.into();
        options.validate()?;
        match (&self.lowered, options.target) {
            (Lowered::Script(script), Target::Js) => {
                return Ok(self.module_of(script, &options)?.text.clone());
            }
            (Lowered::Script(script), Target::Json) => {
                return script.json.clone().map_err(|problem| Error::new([problem], &self.sources));
            }
            _ => {}
        }
        let lowered = self.program_for(Some(options.target))?;
        deeply(|| match options.level(self.dialect) {
            Level::Tuned => options.generate(self.tuned(lowered), self.dialect, &self.sources),
            level => options.generate(&prepared(lowered, level), self.dialect, &self.sources),
        })?
        .map_err(|problems| Error::new(problems, &self.sources))
    }

    /// The same as [`compile`](Self::compile), with no copy of the program kept for another time.
    pub(crate) fn into_code(self, options: TargetOptions) -> Result<String, Error> {
        if options.validate().is_err() || self.program_for(Some(options.target)).is_err() {
            return self.compile(options);
        }
        let Lowered::Program(mut program) = self.lowered else { return self.compile(options) };
        let (dialect, sources) = (self.dialect, &self.sources);
        deeply(move || {
            passes::run(&mut program, options.level(dialect));
            options.generate(&program, dialect, sources)
        })?
        .map_err(|problems| Error::new(problems, sources))
    }

    /// The JavaScript for [`Target::Js`], a [`Format`] of it or such [`TargetOptions`], with its
    /// source map.
    ///
    /// ```
    /// let files = xtc::MemoryLoader::new().with("hi.crox", "Hello, {{root.name}}!");
    /// let template = xtc::Template::load("hi.crox", &files, &xtc::Options::new())?;
    /// let mapped = template.compile_mapped(xtc::Format::Cjs)?;
    /// assert!(mapped.code().contains("module.exports = render;"));
    /// assert!(mapped.source_map(str::to_owned).contains(r#""sources":["hi.crox"]"#));
    /// # Ok::<(), xtc::Error>(())
    /// ```
    pub fn compile_mapped(&self, target: impl Into<TargetOptions>) -> Result<Mapped, Error> {
        let options = target.into().for_javascript("a source map")?;
        let printed = match &self.lowered {
            Lowered::Script(script) => self.module_of(script, &options)?.clone(),
            Lowered::Program(_) => {
                let lowered = self.program_for(Some(Target::Js))?;
                deeply(|| options.javascript(self.tuned(lowered), &self.sources))?
            }
        };
        Ok(Mapped::new(printed, vec![Arc::clone(&self.sources)]))
    }

    fn module_of<'s>(
        &self,
        script: &'s Script,
        options: &TargetOptions,
    ) -> Result<&'s Printed, Error> {
        let Some(format) = options.format.filter(|format| *format != Format::Esm) else {
            return Ok(&script.module);
        };
        let problem = Problem::error(Span::default(), format!("a script has no format `{format}`"));
        Err(Error::new(
            [problem.hint("it has imports and exports of its own, so it takes `esm`")],
            &self.sources,
        ))
    }

    /// The shape of its data as JSON Schema, inferred from how it reads that data.
    ///
    /// ```
    /// let files = xtc::MemoryLoader::new().with("hi.jedi", "p = name\np if note\n\t= note");
    /// let template = xtc::Template::load("hi.jedi", &files, &xtc::Options::new())?;
    /// assert_eq!(template.schema()?["required"], serde_json::json!(["name"]));
    /// # Ok::<(), xtc::Error>(())
    /// ```
    pub fn schema(&self) -> Result<Json, Error> {
        Ok(xtc_backends::schema::generate(&self.outline()?))
    }

    /// TypeScript's declarations for the JavaScript that [`compile`](Self::compile) gives, with
    /// the data typed as in [`schema`](Self::schema).
    pub fn declarations(&self, target: impl Into<TargetOptions>) -> Result<String, Error> {
        let options = target.into().for_javascript("declarations")?;
        let export = js::Export {
            name: options.name_of_template(&self.sources),
            source_name: self.portable_name(),
            first_file: FileId::default(),
            content: &self.outline()?,
        };
        Ok(js::declarations(&js::Exports::One(export), options.js_settings()))
    }

    pub(crate) fn portable_name(&self) -> &str {
        entry_name(&self.sources)
    }

    pub(crate) fn outline(&self) -> Result<Outline, Error> {
        let Lowered::Program(program) = &self.lowered else {
            let problem =
                Problem::error(Span::default(), "a script is no template, and takes no data");
            return Err(Error::new([problem], &self.sources));
        };
        deeply(|| Outline::of(program))
    }

    /// The text that it gives for `data`.
    pub fn render(&self, data: &Json) -> Result<String, Error> {
        self.render_with(data, &Host::new())
    }

    /// The text that it gives for `data`, with `host` supplying the functions that it declares.
    pub fn render_with(&self, data: &Json, host: &Host<'_>) -> Result<String, Error> {
        let lowered = self.program_for(None)?;
        let program = match self.tuned.get() {
            Some(program) => program,
            None => deeply(|| self.tuned(lowered))?,
        };
        // All that is left to require is the machine's shell.
        let with_system = (!program.requirements.is_empty()).then(|| system::around(host));
        interpreter::render(program, data, with_system.as_ref().unwrap_or(host), self.allowance)
            .map_err(|problem| Error::new([*problem], &self.sources))
    }

    /// The program as it was lowered, if `target`, or else the interpreter, can run it.
    pub(crate) fn program_for(&self, target: Option<Target>) -> Result<&Program, Error> {
        let Lowered::Program(program) = &self.lowered else {
            return Err(Error::new([unsuited(self.dialect, target)], &self.sources));
        };
        let problems = unmet_requirements(program, target);
        if problems.is_empty() { Ok(program) } else { Err(Error::new(problems, &self.sources)) }
    }

    /// `lowered`, which is this template's program, after all the passes.
    pub(crate) fn tuned(&self, lowered: &Program) -> &Program {
        self.tuned.get_or_init(|| prepared(lowered, Level::Tuned))
    }
}

/// It leaves out the program, which is too deep to print on any stack that a caller may have.
impl fmt::Debug for Template {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Template")
            .field("dialect", &self.dialect)
            .field("files", &self.files().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}

fn prepared(lowered: &Program, level: Level) -> Program {
    let mut program = lowered.clone();
    passes::run(&mut program, level);
    program
}

/// The syntax tree of the one file at `path`, as JSON text. Nothing is resolved or included.
///
/// The shape of the tree is for people to read, and may change in any release.
pub fn syntax_tree(path: &str, loader: &dyn Loader, options: &Options) -> Result<String, Error> {
    read(path, loader, options, dialects::syntax_tree).map(|(json, ..)| json)
}

/// Loads the entry, settles its dialect, and runs `stage` on it.
fn read<T: Send>(
    path: &str,
    loader: &dyn Loader,
    options: &Options,
    stage: impl FnOnce(Dialect, FileId, &mut Context<'_>) -> Option<T> + Send,
) -> Result<(T, Arc<Sources>, Vec<Diagnostic>), Error> {
    deeply(|| {
        let mut context = Context::new(loader, options);
        let result = context.entry(path).and_then(|file| {
            let Some(dialect) =
                options.dialect.or_else(|| Dialect::of_text(path, &context.text(file)))
            else {
                let problem = Problem::unlocated(format!("cannot tell the dialect of `{path}`"));
                return context.fail(
                    problem.hint(format!(
                        "pass `--dialect` with one of {}",
                        Dialect::NAMES.join(", ")
                    )),
                );
            };
            context.expand(Span::new(file, 0..0), context.text(file).len(), 0)?;
            stage(dialect, file, &mut context)
        });
        context.finish(result)
    })?
}

pub(crate) fn deeply<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T, Error> {
    limits::with_deep_stack(work).map_err(|error| {
        Error::unlocated(Problem::unlocated(format!("cannot start a thread: {error}")))
    })
}
