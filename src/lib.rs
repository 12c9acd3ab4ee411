//! xtc
