//! Many templates in one JavaScript file.

use std::collections::BTreeMap;
use std::sync::Arc;

use xtc_backends::js::{self, Export, Exports};
use xtc_ir::{FileId, Span};

use crate::diagnostic::Problem;
use crate::template::deeply;
use crate::{Dialect, Error, Mapped, Target, TargetOptions, Template};

/// Templates that compile to one JavaScript file, with one copy of each helper. It exports an
/// object with a render function for each name.
///
/// ```
/// use xtc::{Bundle, MemoryLoader, Options, Target, Template};
///
/// let files = MemoryLoader::new().with("a.crox", "{{root.a}}").with("b.jedi", "p = b");
/// let a = Template::load("a.crox", &files, &Options::new())?;
/// let b = Template::load("b.jedi", &files, &Options::new())?;
/// let bundle = Bundle::new().with("a", &a).with("shop/b", &b).compile(Target::Js)?;
/// assert_eq!(bundle.code().matches("function escapeHtml(").count(), 1);
/// # Ok::<(), xtc::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Bundle<'t>(BTreeMap<String, &'t Template>);

impl<'t> Bundle<'t> {
    /// A bundle with no templates.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a template, in place of any other of that name.
    pub fn with(mut self, name: impl Into<String>, template: &'t Template) -> Self {
        self.0.insert(name.into(), template);
        self
    }

    /// The file for [`Target::Js`], a [`Format`](crate::Format) of it or such [`TargetOptions`].
    pub fn compile(&self, target: impl Into<TargetOptions>) -> Result<Mapped, Error> {
        let options = target.into().for_javascript("a bundle")?;
        let lowered = self.0.values().map(|template| bundled(template));
        let lowered = lowered.collect::<Result<Vec<_>, _>>()?;
        let printed = deeply(|| {
            let programs = self.0.values().zip(lowered).map(|(template, it)| template.tuned(it));
            js::generate(&self.exports(programs), options.js_settings())
        })?;
        Ok(Mapped::new(
            printed,
            self.0.values().map(|template| Arc::clone(&template.sources)).collect(),
        ))
    }

    /// TypeScript's declarations for that file.
    pub fn declarations(&self, target: impl Into<TargetOptions>) -> Result<String, Error> {
        let options = target.into().for_javascript("declarations")?;
        let outlines = self.0.values().map(|template| template.outline());
        let outlines = outlines.collect::<Result<Vec<_>, _>>()?;
        Ok(js::declarations(&self.exports(outlines.iter()), options.js_settings()))
    }

    fn exports<'e, T>(&'e self, contents: impl Iterator<Item = &'e T>) -> Exports<'e, T> {
        let mut files = 0;
        let exports = self.0.iter().zip(contents).map(|((name, template), content)| {
            let first_file = FileId(files);
            files += template.files().count() as u32;
            Export { name, source_name: template.portable_name(), first_file, content }
        });
        Exports::Many(exports.collect())
    }
}

/// The program of `template`, if it can be in a bundle.
pub(crate) fn bundled(template: &Template) -> Result<&xtc_ir::Program, Error> {
    if template.dialect() == Dialect::Tiscript {
        let problem =
            Problem::error(Span::default(), "a script is no template, and cannot be bundled");
        return Err(Error::new([problem.hint("compile it alone")], &template.sources));
    }
    template.program_for(Some(Target::Js))
}
