//! The `inkgrove` command.

fn main() -> std::process::ExitCode {
    inkgrove::run_command_line()
}
