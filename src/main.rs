//! The `xtc` command.

/// A compiler makes many small nodes, on which the system's allocator spends a quarter of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    xtc::cli::run()
}
