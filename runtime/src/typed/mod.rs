//! How derived templates read Rust data. It is not for people to call.
//!
//! The derive sees one struct, and none of the types inside it. So it writes the same code for
//! every member, and rustc picks the meaning: [`inspect!`] turns a [`Slot`] into a [`Place`] whose
//! type says what shape the data has and how it converts, and the methods of a place differ by
//! those. None of this is left at run time.

mod access;
mod conversion;
mod inspection;
mod place;
mod serialized;
mod shapes;

pub use access::Access;
pub use inspection::{Derived, Probe};
pub use place::{Place, Slot};

pub use crate::__inspect as inspect;
pub use crate::value::Members;

/// The traits among which [`inspect!`] chooses.
pub mod choices {
    pub use super::inspection::choices::*;
}
