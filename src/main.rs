//! The `xtc` command.

mod cli;

/// A compiler makes many small nodes, on which the system's allocator spends a quarter of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// More than the library wants for a template, so that it need not start a thread for each.
const STACK_BYTES: usize = 136 << 20;

fn main() -> std::process::ExitCode {
    match rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build() {
        Ok(pool) => pool.install(cli::run),
        Err(_) => cli::run(),
    }
}
