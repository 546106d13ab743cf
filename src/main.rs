//! Starts Konvolut.

fn main() -> std::process::ExitCode {
    konvolut::cli::run()
}
