//! The dialects, targets and formats, and their names.

use std::fmt;
use std::str::FromStr;

use crate::Options;
use crate::diagnostic::closest;
use crate::source::path;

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
