//! Arguments of the commands that read existing files: `optimize`, `compose` and `stats`.

use clap::{ArgAction, Command};

use crate::cli::compose;
use crate::cli::flags::{flag, suggested_values};
use crate::cli::help::new_command;
use crate::cli::shared_flags::{
    PEN_FIELDS, input, machine, machine_flags, named_flags, option, outputs, save_recipe, section_flags,
    strict, switch,
};
use crate::recipe::OptionField;

pub(super) fn optimize() -> Command {
    let paper =
        "Fit the drawing to this page: a name from `inkgrove list papers`, or a size such as 200x150mm";
    let look = "`plot` shows what the pen will draw, and `picture` the SVG as it came. \
                By default an image is the picture";
    let animate = "What moves, in a GIF, an APNG, a video or numbered files";
    new_command(
        "optimize",
        "Make anyone's SVG quicker to plot, at the same size and position",
        &["inkgrove optimize sketch.svg -o fast.svg -o fast.gcode"],
    )
    .alias("optimise")
    .arg(input("IN.svg", "The drawing; - is standard input"))
    .args(outputs())
    .args(OptionField::of_reading().iter().map(flag))
    .args(section_flags(&["plot"]))
    .args(section_flags(&["page", "layout", "lettering", "view", "motion"]))
    .mut_arg("paper", |arg| arg.help(paper))
    .mut_arg("look", |arg| arg.help(look))
    .mut_arg("animate", |arg| arg.help(animate).value_parser(suggested_values(["draw"])))
    .args(machine_flags())
}

pub(super) fn compose_flags(command: Command) -> Command {
    let files =
        input("FILE", "SVGs, recipes and photographs, from the bottom up").id(compose::FILES).num_args(1..);
    let help =
        "Fit a file into this area of the page. Give one for each file, in order; `none` leaves one as it is";
    let place = option(compose::PLACES, "X,Y,WxH", help).action(ArgAction::Append).allow_hyphen_values(true);
    let named = |name: &str| named_flags(&[name]).pop();
    let grid = named("grid").map(|arg| arg.help("Put the files side by side, in this many columns and rows"));
    let style = named("style")
        .map(|arg| arg.help("Draw every recipe and photograph in this style, in place of its own"));
    command
        .arg(files)
        .args(grid.into_iter().chain([place]).chain(style).map(|arg| arg.help_heading("Parts")))
        .args(outputs())
        .arg(save_recipe())
        .args(OptionField::of_reading().iter().map(flag))
        .args(section_flags(&["page", "layout", "lettering", "view", "motion", "plot"]))
        .mut_arg("paper", |arg| {
            arg.help("The page. By default it is A4 with --grid or --place, and otherwise the smallest that holds the files' pages")
        })
        .args(machine_flags())
}

pub(super) fn stats() -> Command {
    new_command(
        "stats",
        "Measure an SVG's strokes, distances and plot time, in the order of the file",
        &["inkgrove stats fast.svg --machine axidraw"],
    )
    .arg(input("IN.svg", "The drawing; - is standard input"))
    .arg(switch("json", "Print JSON"))
    .arg(strict())
    .args(OptionField::of_reading().iter().map(flag))
    .args(named_flags(PEN_FIELDS))
    .arg(machine())
}
