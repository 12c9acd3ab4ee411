//! Compiling one template of a job.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::artifact::Artifact;
use super::input::{Input, Reads};
use super::job::Job;
use super::{Failure, products};
use crate::{Diagnostic, Template, bundle};

/// A template, and where it lies under the folder that it was found in.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Entry {
    pub file: PathBuf,
    pub in_folder: Option<PathBuf>,
}

impl Entry {
    /// Its path among the outputs.
    pub fn place(&self) -> &Path {
        self.in_folder.as_deref().or(self.file.file_name().map(Path::new)).unwrap_or(&self.file)
    }

    /// `shop/cart` for `views/shop/cart.jedi`.
    pub fn name(&self) -> String {
        let stem = self.place().with_extension("");
        stem.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
    }
}

pub struct Outcome {
    pub diagnostics: Vec<Diagnostic>,
    pub reads: Reads,
    pub product: Option<Product>,
}

pub enum Product {
    Files(Vec<Arc<Artifact>>),
    /// A template that waits for the rest of its bundle.
    Member(Box<Template>),
}

impl Outcome {
    pub fn of(entry: &Entry, job: &Job) -> Result<Self, Failure> {
        let input = Input::open(&entry.file, &job.reading)?;
        let mut diagnostics = Vec::new();
        let template = Template::load(&input.name, &input, &job.reading.options());
        let product = template.map_err(Failure::Template).and_then(|template| {
            diagnostics.extend_from_slice(template.warnings());
            if job.building.bundle {
                bundle::bundled(&template)?;
                return Ok(Product::Member(Box::new(template)));
            }
            products::of_template(template, entry, job).map(Product::Files)
        });
        let product = match product {
            Ok(product) => Some(product),
            Err(Failure::Template(error)) => {
                diagnostics.extend_from_slice(error.diagnostics());
                None
            }
            Err(other) => return Err(other),
        };
        Ok(Self { diagnostics, reads: input.into_reads(), product })
    }

    /// The real paths of the files that it includes.
    pub fn includes(&self) -> impl Iterator<Item = PathBuf> {
        let read = self.reads.files.iter().skip(1).filter(|(_, digest)| digest.is_some());
        read.filter_map(|(file, _)| Path::new(file).canonicalize().ok())
    }
}
