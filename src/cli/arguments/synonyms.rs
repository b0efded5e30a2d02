//! Hints for synonyms of flags and commands. clap only suggests similar spellings: `--report` for `--repeat`.

use clap::Command;
use clap::error::{ContextKind, ErrorKind};

/// Each row holds the synonyms, the real flag, and an example value.
const FLAG_SYNONYMS: &[(&[&str], &str, &str)] = &[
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
const COMMAND_SYNONYMS: &[(&[&str], &str)] = &[
    (&["coral", "gray-scott"], "reaction"),
    (&["tiles", "tile"], "truchet"),
    (&["portrait", "image"], "photo"),
    (&["cracks", "veins"], "walkers"),
    (&["plot", "convert"], "optimize"),
    (&["gui", "web", "serve"], "studio"),
];

/// A hint, if `error` is about a known synonym. `name` is the subcommand as it was typed.
pub(super) fn hint(error: &clap::Error, top: &Command, name: &str) -> Option<String> {
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let (_, real_name) = COMMAND_SYNONYMS.iter().find(|(synonyms, _)| synonyms.contains(&name))?;
            top.find_subcommand(real_name)
                .map(|_| format!("there is no command `{name}`; use `inkgrove {real_name}`"))
        }
        ErrorKind::UnknownArgument => {
            argument_hint(&error.get(ContextKind::InvalidArg)?.to_string(), top.find_subcommand(name)?)
        }
        _ => None,
    }
}

fn argument_hint(word: &str, command: &Command) -> Option<String> {
    let has_flag = |flag: &str| command.get_arguments().any(|arg| arg.get_long() == Some(flag));
    let Some(typed) = word.strip_prefix("--") else {
        let is_a_file = word.contains('.') && !word.starts_with('-') && word.parse::<f64>().is_err();
        let advice = "write to it with -o, or join files with `inkgrove compose`";
        return (is_a_file && has_flag("output")).then(|| format!("unexpected argument `{word}`; {advice}"));
    };
    let (_, flag, value) =
        FLAG_SYNONYMS.iter().find(|(synonyms, flag, _)| synonyms.contains(&typed) && has_flag(flag))?;
    Some(format!("there is no option {word}; use --{flag} {value}"))
}
