//! Help texts. `--help` is clap's full listing and `-h` is a custom single screen; both open with an example.

mod essentials;
mod overview;
mod screen;
mod summary;

use std::ffi::OsString;

use clap::Command;

use self::screen::COLUMNS;

pub(super) const LONG_COLUMNS: usize = 110;
const LONG_TEMPLATE: &str = "{about}\n\n{before-help}{usage-heading} {usage}\n\n{all-args}{after-help}";
const BREAK_POINTS: [&str; 3] = [" --", " -o ", " > "];
/// The shell's line continuation.
const CONTINUATION: &str = " \\";

/// A command with its description and examples, but no flags.
pub(super) fn new_command(name: &'static str, about: &'static str, examples: &[&str]) -> Command {
    let command = Command::new(name).about(about).help_template(LONG_TEMPLATE);
    let mut text = screen::heading(if examples.len() == 1 { "Example:" } else { "Examples:" });
    for example in examples {
        text += &format!("\n{}", wrap_command(&format!("  {example}")));
    }
    command.before_help(text)
}

/// Breaks a long command line before a flag or a redirection, so that it can still be pasted into a shell.
fn wrap_command(line: &str) -> String {
    if line.len() <= COLUMNS {
        return line.into();
    }
    let breaks = BREAK_POINTS.iter().flat_map(|word| line.match_indices(word)).map(|(at, _)| at);
    let first_word = line.len() - line.trim_start().len();
    match breaks.filter(|at| (first_word..=COLUMNS - CONTINUATION.len()).contains(at)).max() {
        Some(at) => {
            format!("{}{CONTINUATION}\n{}", &line[..at], wrap_command(&format!("   {}", &line[at..])))
        }
        None => line.into(),
    }
}

/// Whether the arguments ask for the long help rather than `-h`.
pub(super) fn wants_long_help(args: &[OsString]) -> bool {
    args.first().is_some_and(|word| word == "help") || args.iter().any(|word| word == "--help")
}

/// Adds `commands` to `top`, and replaces the long help of each with the short one.
pub(super) fn with_short_help(top: Command, commands: Vec<Command>) -> Command {
    let top = top.subcommands(commands.into_iter().map(|command| {
        let summary = summary::render(&command);
        command.override_help(summary)
    }));
    let overview = overview::render(&top);
    top.override_help(overview)
}
