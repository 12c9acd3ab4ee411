#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| xtc_fuzz::exercise(xtc::Dialect::Jedi, bytes));
