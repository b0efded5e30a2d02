//! Hints for synonyms of flags and commands. clap only suggests similar spellings: `--report` for `--repeat`.

use clap::Command;
use clap::error::{ContextKind, ErrorKind};

/// Each row holds the synonyms, the real flag, and an example value.
const FLAGS: &[(&[&str], &str, &str)] = &[
    (&["mirror"], "flip", "horizontal"),
    (&["center", "centre"], "align", "center"),
    (&["repeat", "tile"], "copies", "2x2"),
    (&["layer", "only-layer"], "only-layers", "1"),
    (&["move", "translate"], "offset", "10,0"),
    (&["turn"], "rotate", "90"),
    (&["page", "page-size"], "paper", "a4"),
    (&["refill", "pause"], "pause-every", "20m"),
    (&["plotter", "device"], "machine", "axidraw"),
    (&["bed"], "machine", "mine.json, with `bed` in that profile"),
    (&["duration", "seconds"], "frames", "100, with --fps"),
    (&["time", "budget"], "max-time", "45min"),
    (&["title", "signature"], "text", "'A. N.'"),
    (&["line"], "from", "line:4211"),
    (&["stroke"], "from", "stroke:120"),
];
const COMMANDS: &[(&[&str], &str)] = &[
    (&["coral", "gray-scott"], "reaction"),
    (&["tiles", "tile"], "truchet"),
    (&["portrait", "image"], "photo"),
    (&["cracks", "veins"], "walkers"),
    (&["plot", "convert"], "optimize"),
    (&["gui", "web", "serve"], "studio"),
];

/// A hint, if `error` is about a known synonym. `name` is the subcommand as it was typed.
pub(super) fn explain(error: &clap::Error, top: &Command, name: &str) -> Option<String> {
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let (_, meant) = COMMANDS.iter().find(|(guesses, _)| guesses.contains(&name))?;
            top.find_subcommand(meant)
                .map(|_| format!("there is no command `{name}`; use `inkgrove {meant}`"))
        }
        ErrorKind::UnknownArgument => {
            on_argument(&error.get(ContextKind::InvalidArg)?.to_string(), top.find_subcommand(name)?)
        }
        _ => None,
    }
}

fn on_argument(word: &str, command: &Command) -> Option<String> {
    let has = |flag: &str| command.get_arguments().any(|arg| arg.get_long() == Some(flag));
    let Some(guess) = word.strip_prefix("--") else {
        let is_a_file = word.contains('.') && !word.starts_with('-') && word.parse::<f64>().is_err();
        return (is_a_file && has("output")).then(|| {
            format!(
                "unexpected argument `{word}`; write to it with -o, or join files with `inkgrove compose`"
            )
        });
    };
    let (_, flag, value) = FLAGS.iter().find(|(guesses, flag, _)| guesses.contains(&guess) && has(flag))?;
    Some(format!("there is no option {word}; use --{flag} {value}"))
}
