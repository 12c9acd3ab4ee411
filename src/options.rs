//! What a caller can choose.

use std::fmt;
use std::str::FromStr;

use crate::diagnostic::closest;
use crate::limits::Allowance;
use crate::source::{Encoding, path};

/// Declares an enum whose variants have names on the command line.
macro_rules! named_choices {
    ($(#[$doc:meta])* $choice:ident, $noun:literal { $($(#[$variant_doc:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $choice {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $choice {
            /// The name of each, as it is parsed and displayed.
            pub const NAMES: &'static [&'static str] = &[$($name),*];
        }

        impl fmt::Display for $choice {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(match self { $(Self::$variant => $name,)* })
            }
        }

        impl FromStr for $choice {
            type Err = String;

            fn from_str(name: &str) -> Result<Self, String> {
                match name {
                    $($name => Ok(Self::$variant),)*
                    _ => Err(unknown_choice($noun, name, Self::NAMES)),
                }
            }
        }
    };
}

fn unknown_choice(noun: &str, name: &str, names: &[&str]) -> String {
    match closest(name, names.iter().copied()) {
        Some(meant) => format!("unknown {noun} `{name}`; did you mean `{meant}`?"),
        None => format!("unknown {noun} `{name}`; expected one of {}", names.join(", ")),
    }
}

named_choices! {
    /// A template language.
    Dialect, "dialect" {
        /// Text with `{{ }}` tags, whose values behave as in JavaScript.
        Crox = "crox",
        /// Indented HTML, whose values behave as in PHP 8.
        Jedi = "jedi",
        /// A file of any language with directives in its comments, whose values behave as in Java.
        Meepo = "meepo",
        /// Text with Meepo's keys and functions between delimiters.
        Placeholder = "placeholder",
        /// Statically typed templates that generate code, line by line.
        Nivea = "nivea",
        /// Sciter's former scripting language: a program to translate, or a file of data.
        Tiscript = "tiscript",
    }
}

named_choices! {
    /// A language to compile to.
    Target, "target" {
        /// JavaScript, from ES2020 on.
        Js = "js",
        /// PHP, from 8.1 on.
        Php = "php",
        /// Rust, on the crate `xtc-runtime`.
        Rust = "rust",
        /// A template for FreeMarker, from 2.3.29 on.
        FreeMarker = "freemarker",
        /// A template for Velocity, 1.7 and 2.x alike.
        Velocity = "velocity",
        /// JSON, from a TIScript file of constants.
        Json = "json",
    }
}

named_choices! {
    /// The shape of the generated file. Each belongs to one target.
    Format, "format" {
        /// JavaScript: an ES module whose default export is `render(data, host?)`. The default.
        Esm = "esm",
        /// PHP: a page to `include` with `$data` set. The default.
        Page = "page",
        /// PHP: a file that returns a closure from data to string.
        Function = "function",
        /// JavaScript: a CommonJS module whose `module.exports` is `render`.
        Cjs = "cjs",
        /// JavaScript: a script that adds `render`, by the template's name, to a global object.
        Iife = "iife",
        /// JavaScript: an AMD module, as for RequireJS.
        Amd = "amd",
        /// JavaScript: a CMD module, as for Sea.js.
        Cmd = "cmd",
        /// JavaScript: a KISSY module.
        Kissy = "kissy",
    }
}

named_choices! {
    /// What `'x'` means in TIScript.
    SingleQuotes, "meaning of single quotes" {
        /// A character code.
        Char = "char",
        /// A string.
        String = "string",
    }
}

impl Dialect {
    /// The dialect that a file's extension stands for, in any letter case.
    pub fn of_path(file: &str) -> Option<Self> {
        match path::file_name(file).rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "crox" | "tpl" => Some(Self::Crox),
            "jedi" => Some(Self::Jedi),
            "tis" => Some(Self::Tiscript),
            "meepo" => Some(Self::Meepo),
            "nivea" | "tree" => Some(Self::Nivea),
            _ => None,
        }
    }

    /// The dialect of a file with this `content`: the one that `options` name, or else Meepo if it
    /// has a `HI-MEEPO` line, or else that of its extension.
    pub fn of_file(file: &str, content: &[u8], options: &Options) -> Option<Self> {
        options.dialect.or_else(|| match options.encoding.decode(content) {
            Ok(text) => Self::of_text(file, &text),
            Err(fault) => Self::of_text(file, &fault.lossy),
        })
    }

    pub(crate) fn of_text(file: &str, text: &str) -> Option<Self> {
        if crate::dialects::is_master(text) { Some(Self::Meepo) } else { Self::of_path(file) }
    }

    /// What the dialect compiles to unless another target is chosen.
    pub fn default_target(self) -> Target {
        match self {
            Self::Crox | Self::Tiscript => Target::Js,
            Self::Jedi => Target::Php,
            Self::Meepo | Self::Placeholder => Target::FreeMarker,
            Self::Nivea => Target::Rust,
        }
    }
}

impl Target {
    /// The usual extension of its files, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Js => "js",
            Self::Php => "php",
            Self::Rust => "rs",
            Self::FreeMarker => "ftl",
            Self::Velocity => "vm",
            Self::Json => "json",
        }
    }
}

impl Format {
    /// The target that has this format.
    pub fn target(self) -> Target {
        match self {
            Self::Esm | Self::Cjs | Self::Iife | Self::Amd | Self::Cmd | Self::Kissy => Target::Js,
            Self::Page | Self::Function => Target::Php,
        }
    }
}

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
