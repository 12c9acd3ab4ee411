//! An ahead-of-time template compiler that gives the same bytes on every target.
//!
//! [`compile`] turns a template into source code, and [`render`] runs it at once. Both are short
//! for loading a [`Template`], which can be used again and again. Files come from a [`Loader`];
//! nothing else is read, and nothing is written.
//!
//! ```
//! use xtc::{MemoryLoader, Options, Target};
//!
//! let files = MemoryLoader::new().with("hi.crox", "Hello, {{root.name}}!");
//! let options = Options::new();
//!
//! let module = xtc::compile("hi.crox", Target::Js, &files, &options)?;
//! assert!(module.contains("export default function render(data)"));
//!
//! let data = serde_json::json!({"name": "<Ann>"});
//! assert_eq!(xtc::render("hi.crox", &data, &files, &options)?, "Hello, &lt;Ann&gt;!");
//! # Ok::<(), xtc::Error>(())
//! ```

pub mod build;
mod bundle;
mod choices;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod context;
mod data;
#[doc(hidden)]
pub mod derive;
mod diagnostic;
mod dialects;
mod generate;
mod interpreter;
mod limits;
mod options;
mod source;
mod source_map;
mod system;
mod template;

pub use bundle::Bundle;
pub use choices::{Dialect, Format, SingleQuotes, Target};
pub use data::parse_data;
pub use diagnostic::{Diagnostic, Error, Location, Severity};
pub use options::{Options, TargetOptions};
pub use source::{Encoding, FileLoader, Loader, MemoryLoader};
pub use source_map::Mapped;
pub use template::{Template, syntax_tree};
pub use xtc_runtime::Host;

/// Compiles the template at `path` for a [`Target`], a [`Format`] or [`TargetOptions`].
pub fn compile(
    path: &str,
    target: impl Into<TargetOptions>,
    loader: &dyn Loader,
    options: &Options,
) -> Result<String, Error> {
    Template::load(path, loader, options)?.into_code(target.into())
}

/// Renders the template at `path` with `data`.
pub fn render(
    path: &str,
    data: &serde_json::Value,
    loader: &dyn Loader,
    options: &Options,
) -> Result<String, Error> {
    Template::load(path, loader, options)?.render(data)
}
