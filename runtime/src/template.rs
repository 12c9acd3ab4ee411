//! What `#[derive(Template)]` implements.

use crate::support::NO_HOST;
use crate::{Error, Host};

/// Data that comes with its template. Derive it with `xtc_macros::Template`.
pub trait Template {
    /// The text that the template gives.
    #[inline]
    fn render(&self) -> Result<String, Error> {
        self.render_with(&NO_HOST)
    }

    /// Appends the text to `buffer`, which an error leaves as it was.
    #[inline]
    fn render_into(&self, buffer: &mut String) -> Result<(), Error> {
        self.render_into_with(&NO_HOST, buffer)
    }

    /// [`render`](Self::render), with `host` supplying the functions that the template declares.
    #[inline]
    fn render_with(&self, host: &Host<'_>) -> Result<String, Error> {
        let mut buffer = String::new();
        self.render_into_with(host, &mut buffer).map(|()| buffer)
    }

    /// [`render_into`](Self::render_into), with `host` supplying the functions that the template
    /// declares.
    fn render_into_with(&self, host: &Host<'_>, buffer: &mut String) -> Result<(), Error>;
}
