//! Builds the clap command tree and parses the process's arguments.

mod drawings;
mod generators;
mod plotter;
mod synonyms;
mod utilities;

use std::ffi::OsString;

use clap::{ArgMatches, Command};

use super::help::{self, new_command};
use crate::error::{Error, Result};
use crate::generate::{COMPOSE, GENERATORS, GeneratorEntry, TEXT};

const ABOUT: &str = "Grows generative art and puts it on paper";
const EXAMPLES: [&str; 2] = [
    "inkgrove tree -o tree.png -o tree.gif -o tree.svg",
    "inkgrove optimize sketch.svg -o fast.svg -o fast.gcode",
];

/// Parses the process's arguments. Exits after printing help, or clap's own error if we have no better hint.
pub(super) fn read() -> Result<ArgMatches> {
    let mut command = command();
    command.try_get_matches_from_mut(std::env::args_os()).map_err(|error| {
        let name = std::env::args_os().nth(1).unwrap_or_default();
        let hint = synonyms::hint(&error, &command, &name.to_string_lossy());
        Error::option("", hint.unwrap_or_else(|| error.exit()))
    })
}

/// The command tree for the process's arguments, which decide the subcommand to build and the kind of help.
pub(super) fn command() -> Command {
    let args: Vec<OsString> = std::env::args_os().skip(1).collect();
    let command = new_command("inkgrove", ABOUT, &EXAMPLES)
        .version(env!("CARGO_PKG_VERSION"))
        .after_help("`inkgrove COMMAND -h` shows a command's main options, and `--help` all of them.")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .args_override_self(true)
        .max_term_width(help::LONG_COLUMNS);
    let commands = commands(&args);
    if help::wants_long_help(&args) {
        command.subcommands(commands)
    } else {
        help::with_short_help(command, commands)
    }
}

/// Adds schema-derived flags only to the subcommand in `args`: reading every schema would slow start-up.
fn commands(args: &[OsString]) -> Vec<Command> {
    // The subcommand is the second word in `help tree`.
    let is_invoked = |name: &str| args.iter().take(2).any(|word| word == name || word == "completions");
    let if_invoked = |command: Command, add_flags: &dyn Fn(Command) -> Command| {
        if is_invoked(command.get_name()) { add_flags(command) } else { command }
    };
    let bare_command = |entry: &GeneratorEntry| new_command(entry.name, entry.about, &[entry.example]);
    let generator = |entry: &GeneratorEntry| {
        if_invoked(bare_command(entry), &|command| generators::flags(command, entry))
    };

    let mut commands: Vec<Command> = GENERATORS.iter().chain([&TEXT]).map(generator).collect();
    commands.extend([
        if_invoked(generators::render(), &generators::render_flags),
        drawings::optimize(),
        if_invoked(bare_command(&COMPOSE), &drawings::compose_flags),
        drawings::stats(),
        plotter::resume(),
        plotter::test_sheet(),
        utilities::list(),
    ]);
    commands.extend(cfg!(feature = "studio").then(utilities::studio));
    commands.extend([utilities::schema(), utilities::completions()]);
    commands
}
