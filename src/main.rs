//! The `xtc` command.

fn main() -> std::process::ExitCode {
    xtc::cli::run()
}
