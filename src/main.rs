//! Starts Konvolut.
#![windows_subsystem = "windows"]

/// Reading a package makes millions of small values, for which the system's allocator takes a sixth of the time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    konvolut::cli::run()
}
