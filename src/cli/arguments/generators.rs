//! Arguments of the commands that draw a recipe: one command for each generator, and `render`.

use clap::{Arg, ArgAction, Command};

use crate::animation::Animation;
use crate::cli::flags::{flag, suggested_values};
use crate::cli::help::new_command;
use crate::cli::shared_flags::{input, machine_flags, outputs, preset, save_recipe, saves};
use crate::generate::{GENERATORS, GeneratorEntry, TEXT};
use crate::recipe::{OptionField, presets};

pub(super) fn flags(command: Command, entry: &GeneratorEntry) -> Command {
    let presets: Vec<String> = presets(entry).into_iter().map(|(name, _)| name).collect();
    command
        .args(outputs())
        .arg(save_recipe())
        .args(saves(entry))
        .args((!presets.is_empty()).then(|| preset().value_parser(suggested_values(presets))))
        .args(OptionField::of(entry).iter().map(|field| adapt_to_generator(entry, flag(field))))
        .args(machine_flags())
}

/// Adapts a shared flag whose default, meaning or form is different for this generator.
fn adapt_to_generator(entry: &GeneratorEntry, arg: Arg) -> Arg {
    let is_text = entry.name == TEXT.name;
    match arg.get_id().as_str() {
        "style" => with_default(arg, entry.style),
        "animate" => with_default(arg, &entry.animations.first().unwrap_or(&Animation::Draw).to_string()),
        "image" => positional(arg).value_name("FILE"),
        "text" if is_text => positional(arg)
            .help("What to write; \\n starts a new line, and - is standard input")
            .allow_hyphen_values(false),
        "text_at" if is_text => arg.help(
            "At the `center`, `top` or `bottom`, or with a point X,Y on the first baseline [default: center]",
        ),
        "look" if entry.is_a_photo => arg.help(
            "`plot` shows what the pen will draw, and `picture` the photograph with its levels set \
             [default: plot]",
        ),
        _ => arg,
    }
}

fn with_default(arg: Arg, default: &str) -> Arg {
    let help = format!("{} [default: {default}]", arg.get_help().unwrap_or_default());
    arg.help(help)
}

fn positional(arg: Arg) -> Arg {
    arg.long(None).help_heading(None).action(ArgAction::Set).required(true)
}

pub(super) fn render() -> Command {
    new_command(
        "render",
        "Draw a recipe again, or an SVG, PDF, PNG or GIF that inkgrove generated",
        &["inkgrove render tree.png --paper a3 -o big.gcode"],
    )
}

/// `render` accepts every generator's flags, because the generator is known only once the file is read.
pub(super) fn render_flags(command: Command) -> Command {
    let help = "The recipe or the image; - is standard input. Any flag overrides it, those of its generator included";
    let mut command = command.arg(input("FILE", help)).args(outputs()).arg(save_recipe()).arg(preset());
    command = command.args(OptionField::common().iter().map(flag)).args(machine_flags());
    for entry in GENERATORS {
        for arg in OptionField::of_generator(entry).iter().map(flag).chain(saves(entry)) {
            if command.get_arguments().all(|known| known.get_id() != arg.get_id()) {
                command = command.arg(arg.hide(true));
            }
        }
    }
    command
}
