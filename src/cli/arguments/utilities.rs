//! Arguments of the commands that write no art: `list`, `studio`, `schema` and `completions`.

use clap::{Arg, Command, value_parser};

use crate::cli::flags::suggested_values;
use crate::cli::help::new_command;
use crate::cli::list;
use crate::cli::shared_flags::{input, option, switch};

fn kind(help: &'static str, values: &[&str]) -> Arg {
    Arg::new("kind").value_name("KIND").help(help).value_parser(suggested_values(values.iter().copied()))
}

pub(super) fn list() -> Command {
    let name = "The style or machine to print, or the generator whose presets to list";
    new_command(
        "list",
        "List presets, styles, machines and papers, or print a style or a machine to edit",
        &["inkgrove list machines grbl-servo > mine.json"],
    )
    .arg(kind("What to list [default: everything]", &list::KINDS))
    .arg(Arg::new("name").value_name("NAME").help(name))
    .arg(switch("json", "Print JSON"))
}

pub(super) fn studio() -> Command {
    let help = "A file to open: a recipe or an image that holds one, a photograph, an SVG, a grammar, \
                a pattern, a style, a font or a machine profile";
    let port = "The port on this computer [default: 7475, or any that is free]";
    new_command(
        "studio",
        "Explore in the browser, with sliders and a live preview",
        &["inkgrove studio tree.png"],
    )
    .arg(input("FILE", help).required(false))
    .arg(option("port", "N", port).value_parser(value_parser!(u16)))
    .arg(switch("no-open", "Do not open a browser"))
}

pub(super) fn schema() -> Command {
    new_command(
        "schema",
        "Print the JSON Schema of recipes, styles or machine profiles",
        &["inkgrove schema style > style.schema.json"],
    )
    .arg(kind("Which one [default: recipe]", &["recipe", "style", "machine"]))
}

pub(super) fn completions() -> Command {
    let shells = value_parser!(clap_complete::Shell);
    new_command(
        "completions",
        "Print a script that completes commands in your shell",
        &["inkgrove completions bash > ~/.local/share/bash-completion/completions/inkgrove"],
    )
    .arg(Arg::new("shell").value_name("SHELL").required(true).ignore_case(true).value_parser(shells))
}
