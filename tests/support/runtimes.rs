//! Which runtimes are installed. Each `missing_…` gives what to install, if anything.

use super::process::succeeds;

/// Whether a missing runtime fails the tests that need it, which are otherwise passed over.
pub fn are_required() -> bool {
    std::env::var_os("XTC_REQUIRE_RUNTIMES").is_some_and(|value| value == "1")
}

pub fn missing_node() -> Option<&'static str> {
    (!succeeds("node", &["--version"])).then_some("Node.js")
}

pub fn missing_php() -> Option<&'static str> {
    let probe = "exit(PHP_VERSION_ID >= 80100 && extension_loaded('mbstring') ? 0 : 1);";
    (!succeeds("php", &["-r", probe])).then_some("PHP 8.1 or later with mbstring")
}
