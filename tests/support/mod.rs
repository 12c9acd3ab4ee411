//! What several test programs share: the ways to run generated code on its real runtime.
#![allow(dead_code, reason = "each test program uses only a part")]

pub mod engines;
pub mod process;
pub mod runtimes;
pub mod rust_batch;
pub mod scratch;
