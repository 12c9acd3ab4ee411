//! The code generators of xtc. They know the IR, and no dialect.
//!
//! This crate is an internal part of `xtc`: its items may change in any release.

mod helpers;
pub mod js;
mod names;
pub mod php;
mod pieces;
pub mod rust;
mod writer;
