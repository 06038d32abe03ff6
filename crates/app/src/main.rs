//! The `lomem` command.

fn main() -> std::process::ExitCode {
    lomem::main()
}
