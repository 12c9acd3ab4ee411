//! What a caller can choose.

use crate::limits::Allowance;
use crate::{Dialect, Encoding, Format, SingleQuotes, Target};

/// How to read a template. These choices hold for every target alike.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) dialect: Option<Dialect>,
    pub(crate) encoding: Encoding,
    pub(crate) strict: bool,
    pub(crate) compact: bool,
    pub(crate) crox_literals: bool,
    pub(crate) single_quotes: Option<SingleQuotes>,
    pub(crate) globals: Vec<String>,
    pub(crate) literal_text: bool,
    pub(crate) allow_exec: bool,
    pub(crate) allow_env: bool,
    pub(crate) engines: Vec<String>,
    pub(crate) functions: Vec<String>,
    pub(crate) open: Option<String>,
    pub(crate) close: Option<String>,
    pub(crate) escape: String,
    pub(crate) entry: Option<String>,
    pub(crate) allowance: Allowance,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the template as `dialect`, whatever its extension.
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self }
    }

    /// Decodes files that have no byte-order mark as `encoding`.
    pub fn encoding(self, encoding: Encoding) -> Self {
        Self { encoding, ..self }
    }

    /// Makes reading a missing value an error that names the template's line.
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Jedi: adds no indentation or line ends to the HTML.
    pub fn compact(self, compact: bool) -> Self {
        Self { compact, ..self }
    }

    /// Crox: allows `null`, `[…]` and `{…}`.
    pub fn crox_literals(self, crox_literals: bool) -> Self {
        Self { crox_literals, ..self }
    }

    /// TIScript: settles what `'x'` means, which is otherwise guessed for each file.
    pub fn single_quotes(self, meaning: SingleQuotes) -> Self {
        Self { single_quotes: Some(meaning), ..self }
    }

    /// Crox: lets the template use the JavaScript global `name`, on the `js` target.
    pub fn global(mut self, name: impl Into<String>) -> Self {
        self.globals.push(name.into());
        self
    }

    /// Meepo: keeps FreeMarker and Velocity from reading master text as their own syntax. The text
    /// of SET and RAW stays live.
    pub fn literal_text(self, literal_text: bool) -> Self {
        Self { literal_text, ..self }
    }

    /// Meepo: lets the `sh`, `os` and `exe` engines run commands when the template is rendered.
    /// A template that uses one cannot be compiled.
    pub fn allow_exec(self, allow_exec: bool) -> Self {
        Self { allow_exec, ..self }
    }

    /// Meepo: looks in the environment for a key that no variable has, when the template is
    /// rendered. A template with keys then cannot be compiled.
    pub fn allow_env(self, allow_env: bool) -> Self {
        Self { allow_env, ..self }
    }

    /// Meepo: declares an engine. The [`Host`](crate::Host)'s function of this name is called with
    /// the body and a record of the variables.
    pub fn engine(mut self, name: impl Into<String>) -> Self {
        self.engines.push(name.into());
        self
    }

    /// Meepo: declares a function. The [`Host`](crate::Host)'s function of this name is called
    /// with the input and then the arguments.
    ///
    /// ```
    /// let files = xtc::MemoryLoader::new().with("a.txt", "{{ word | repeat 2 }}");
    /// let options = xtc::Options::new().dialect(xtc::Dialect::Placeholder).function("repeat");
    /// let host = xtc::Host::new().function("repeat", |arguments| {
    ///     let (text, times) = arguments[0].as_str().zip(arguments[1].as_u64()).ok_or("bad call")?;
    ///     Ok(text.repeat(times as usize).into())
    /// });
    /// let template = xtc::Template::load("a.txt", &files, &options)?;
    /// assert_eq!(template.render_with(&serde_json::json!({"word": "ha"}), &host)?, "haha");
    /// # Ok::<(), xtc::Error>(())
    /// ```
    pub fn function(mut self, name: impl Into<String>) -> Self {
        self.functions.push(name.into());
        self
    }

    /// Placeholder: what opens a placeholder, which is `{{` by default.
    pub fn open(self, open: impl Into<String>) -> Self {
        Self { open: Some(open.into()), ..self }
    }

    /// Placeholder: what closes a placeholder, which is `}}` by default.
    pub fn close(self, close: impl Into<String>) -> Self {
        Self { close: Some(close.into()), ..self }
    }

    /// Placeholder: what makes the delimiter after it text. By default nothing does.
    pub fn escape(self, escape: impl Into<String>) -> Self {
        Self { escape: escape.into(), ..self }
    }

    /// Nivea: the template that is rendered, which is `Main` by default.
    pub fn entry(self, name: impl Into<String>) -> Self {
        Self { entry: Some(name.into()), ..self }
    }

    /// Ends a rendering with an error after so many steps, which is 250,000,000 by default. A step
    /// is about one statement or operation. Generated code has no such limit.
    ///
    /// ```
    /// let files = xtc::MemoryLoader::new().with("a.jedi", ":for n in [1..100]\n\t= n");
    /// let render = |options| xtc::render("a.jedi", &serde_json::json!({}), &files, &options);
    /// assert!(render(xtc::Options::new().max_steps(50)).is_err());
    /// assert!(render(xtc::Options::new().max_steps(u64::MAX)).is_ok());
    /// ```
    pub fn max_steps(self, steps: u64) -> Self {
        Self { allowance: Allowance { steps, ..self.allowance }, ..self }
    }

    /// Ends a rendering with an error if its output and the values that it computes need more
    /// than so many mebibytes, which is 512 by default. The data does not count.
    pub fn max_memory(self, mebibytes: usize) -> Self {
        let memory = mebibytes.saturating_mul(1 << 20);
        Self { allowance: Allowance { memory, ..self.allowance }, ..self }
    }
}

/// What to generate. A [`Target`] or a [`Format`] converts into this.
#[derive(Clone, Debug)]
#[must_use]
pub struct TargetOptions {
    pub(crate) target: Target,
    pub(crate) format: Option<Format>,
    pub(crate) data_name: Option<String>,
    pub(crate) global_name: Option<String>,
    pub(crate) template_name: Option<String>,
}

impl TargetOptions {
    /// The default form of `target`.
    pub fn new(target: Target) -> Self {
        Self { target, format: None, data_name: None, global_name: None, template_name: None }
    }

    /// Chooses another form, which must be one of the target's.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Renames the variable that holds the data, which is `data` by default.
    ///
    /// On FreeMarker and Velocity the default is `root` for Crox. The other dialects have no such
    /// variable there unless it is named: each top-level key is a variable.
    pub fn data_name(self, name: impl Into<String>) -> Self {
        Self { data_name: Some(name.into()), ..self }
    }

    /// [`Format::Iife`]: renames the global object, which is `templates` by default.
    pub fn global_name(self, name: impl Into<String>) -> Self {
        Self { global_name: Some(name.into()), ..self }
    }

    /// [`Format::Iife`]: the template's key in the global object. By default that is its file's
    /// name without the extension.
    pub fn template_name(self, name: impl Into<String>) -> Self {
        Self { template_name: Some(name.into()), ..self }
    }
}

impl From<Target> for TargetOptions {
    fn from(target: Target) -> Self {
        Self::new(target)
    }
}

impl From<Format> for TargetOptions {
    fn from(format: Format) -> Self {
        Self::new(format.target()).format(format)
    }
}
