//! The code generators of xtc. They know the IR, and no dialect.
//!
//! This crate is an internal part of `xtc`: its items may change in any release.

pub mod freemarker;
mod helpers;
pub mod js;
pub mod jvm;
mod names;
pub mod php;
mod pieces;
mod runs;
pub mod rust;
pub mod schema;
mod sharing;
pub mod velocity;
mod writer;

/// A construct that a target has no way to express.
#[derive(Clone, Debug)]
pub struct Unsupported {
    /// What it is, as a noun phrase.
    pub construct: String,
    /// What to do instead.
    pub hint: &'static str,
    /// Where it stands.
    pub span: xtc_ir::Span,
}
