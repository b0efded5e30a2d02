//! Arguments of the commands used at the plotter: `resume` and `test-sheet`.

use clap::Command;

use crate::cli::help::new_command;
use crate::cli::shared_flags::{PEN_FIELDS, input, machine, machine_flags, named_flags, option, outputs};
use crate::cli::{resume, test_sheet};

pub(super) fn resume() -> Command {
    let from = "A percentage of the plot time, a time, a stroke or a line of the file, each counted from 1. \
                The stroke in progress there is drawn again from its start";
    new_command(
        resume::COMMAND,
        "Write what remains of a plot that was cut short",
        &["inkgrove resume tree.gcode --from line:48211 -o rest.gcode -o check.png"],
    )
    .arg(input("PLOT", "The SVG, G-code or HPGL that was being plotted; - is standard input"))
    .arg(option("from", "50%|25min|stroke:N|line:N", from).required(true).allow_hyphen_values(true))
    .args(outputs())
    .mut_arg("output", |arg| {
        arg.help("A file to write; repeat it for more. A .png or .pdf shows what is done faintly, and what remains in full")
    })
    .mut_arg("report", |arg| arg.help("Write where it resumes, the warnings and the plot figures as JSON"))
    .args(named_flags(resume::IMAGE_SIZE_FIELDS))
    .arg(machine().help("The plotter, for its speeds and its pen's commands [default: the one that the file names, or generic]"))
}

pub(super) fn test_sheet() -> Command {
    new_command(
        test_sheet::COMMAND,
        "Write a short first plot that checks a machine, its profile and its pens",
        &["inkgrove test-sheet --machine axidraw-v3 --pens black:0.5,red:0.8"],
    )
    .after_help("The manual's test-sheet.md says how to read it.")
    .args(outputs())
    .mut_arg("output", |arg| {
        arg.help("A file to write; repeat it for more, such as a .png to compare with [default: test-sheet.gcode, .hpgl or .svg, as the machine reads]")
    })
    .args(named_flags(resume::IMAGE_SIZE_FIELDS))
    .args(named_flags(PEN_FIELDS))
    .mut_arg("pens", |arg| arg.help("The pens to test, by CSS colour and width, like black:0.5,#c22:0.8 [default: black]"))
    .mut_arg("pen_width", |arg| arg.help("The width of any pen that has none in --pens [default: 0.3mm]"))
    .mut_arg("paper_color", |arg| arg.help("The colour of your paper"))
    .args(machine_flags())
}
