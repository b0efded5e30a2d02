//! The commands, and the flags that are not part of a recipe.

use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, value_parser};

use super::flags::{flag, suggesting};
use crate::export::FORMATS;
use crate::generate::{Entry, GENERATORS};
use crate::import::Reading;
use crate::input::json;
use crate::machine::MACHINES;
use crate::recipe::{Field, presets};

const OUTPUT: &str = "Output";
const MACHINE: &str = "Machine";

pub(super) fn command() -> Command {
    let command = Command::new("inkgrove")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Grows generative art and puts it on paper")
        .after_help(
            "Examples:\n  inkgrove tree -o tree.png -o tree.gif -o tree.svg\n  inkgrove optimize sketch.svg -o fast.svg -o fast.gcode\n\n\
             `inkgrove COMMAND --help` lists a command's options.",
        )
        .subcommand_required(true)
        .arg_required_else_help(true)
        .args_override_self(true)
        .max_term_width(110);
    // Only the command in use is built in full, since reading every schema would slow each start.
    let wanted = std::env::args_os().skip(1).take(2).collect::<Vec<_>>();
    let is_wanted = |name: &str| wanted.iter().any(|word| word == name || word == "completions");
    let command = command.subcommands(GENERATORS.iter().map(|entry| {
        let command = about(entry.name, entry.about, entry.example);
        if is_wanted(entry.name) { generator(command, entry) } else { command }
    }));
    let render = about(
        "render",
        "Draw a recipe again, or an SVG, PNG or GIF that inkgrove generated",
        "inkgrove render tree.png --paper a3 -o big.gcode",
    );
    let command = command.subcommands([
        if is_wanted("render") { self::render(render) } else { render },
        optimize(),
        stats(),
        list(),
    ]);
    let command = command.subcommands(cfg!(feature = "studio").then(studio));
    command.subcommands([
        about(
            "schema",
            "Print the JSON Schema of recipes, styles or machine profiles",
            "inkgrove schema style > style.schema.json",
        )
        .arg(
            Arg::new("kind")
                .value_name("KIND")
                .help("Which one [default: recipe]")
                .value_parser(suggesting(["recipe", "style", "machine"])),
        ),
        about(
            "completions",
            "Print a script that completes commands in your shell",
            "inkgrove completions bash > ~/.local/share/bash-completion/completions/inkgrove",
        )
        .arg(
            Arg::new("shell")
                .value_name("SHELL")
                .required(true)
                .ignore_case(true)
                .value_parser(value_parser!(clap_complete::Shell)),
        ),
    ])
}

fn about(name: &'static str, about: &'static str, example: &str) -> Command {
    Command::new(name).about(about).after_help(format!("Example:\n  {example}"))
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

fn file(name: &str, help: &'static str) -> Arg {
    Arg::new(name.to_owned())
        .long(name.to_owned())
        .value_name("FILE")
        .help(help)
        .value_parser(value_parser!(PathBuf))
        .help_heading(OUTPUT)
}

fn input(name: &'static str, help: &'static str) -> Arg {
    Arg::new("input").value_name(name).help(help).required(true).value_parser(value_parser!(PathBuf))
}

fn machine() -> Arg {
    let help =
        "The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]";
    let names = suggesting(MACHINES.iter().map(|machine| machine.0));
    Arg::new("machine")
        .long("machine")
        .value_name("NAME|FILE")
        .help(help)
        .value_parser(names)
        .help_heading(MACHINE)
}

fn outputs() -> [Arg; 5] {
    let help = "A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or \
                .apng. frames/%04d.png writes numbered frames, and - is standard output";
    let formats = suggesting(FORMATS.iter().map(|format| format.name()));
    [
        file("output", help).short('o').action(ArgAction::Append),
        Arg::new("format")
            .long("format")
            .value_name("KIND")
            .help("The format of - and of files with no known extension")
            .value_parser(formats),
        file("report", "Write the recipe, warnings, timings and plot figures as JSON"),
        Arg::new("threads")
            .long("threads")
            .value_name("N")
            .value_parser(value_parser!(u16).range(1..=256))
            .help("How many threads to use; the output is the same [default: all cores]"),
        switch("quiet", "Print only warnings and errors").short('q'),
    ]
    .map(|arg| arg.help_heading(OUTPUT))
}

fn machine_work() -> [Arg; 4] {
    [
        machine(),
        switch("arcs", "Write curves in G-code as G2 and G3 arcs"),
        switch("split-layers", "Write each pen to a file of its own, such as tree-1-brown.gcode"),
        file(
            "save-outline",
            "Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper",
        ),
    ]
    .map(|arg| arg.help_heading(MACHINE))
}

fn preset() -> Arg {
    let help = "Start from a ready-made piece; `inkgrove list presets` describes them";
    Arg::new("preset").long("preset").value_name("NAME").help(help).help_heading("Art")
}

fn saves(entry: &Entry) -> impl Iterator<Item = Arg> {
    entry.saves.iter().map(|(name, help)| file(&format!("save-{name}"), help.trim_end_matches('.')))
}

fn save_recipe() -> Arg {
    file("save-recipe", "Write the recipe, for `inkgrove render`")
}

fn generator(command: Command, entry: &Entry) -> Command {
    let with_default = |arg: Arg, default: &str| {
        let help = format!("{} [default: {default}]", arg.get_help().unwrap_or_default());
        arg.help(help)
    };
    let own = |arg: Arg| match arg.get_id().as_str() {
        "style" => with_default(arg, entry.style),
        "animate" => with_default(arg, &entry.animations[0].to_string()),
        _ => arg,
    };
    command
        .args(outputs())
        .arg(save_recipe())
        .args(saves(entry))
        .arg(preset().value_parser(suggesting(presets(entry).into_iter().map(|preset| preset.0))))
        .args(Field::of(entry).iter().map(flag).map(own))
        .args(machine_work())
}

/// Which generator's flags apply is known only once the file is read, so it takes them all.
fn render(command: Command) -> Command {
    let help = "The recipe or the image; - is standard input. Any flag overrides it, those of its generator included";
    let mut command = command.arg(input("FILE", help)).args(outputs()).arg(save_recipe()).arg(preset());
    command = command.args(Field::common().iter().map(flag)).args(machine_work());
    for entry in GENERATORS {
        for arg in Field::of_generator(entry).iter().map(flag).chain(saves(entry)) {
            if command.get_arguments().all(|known| known.get_id() != arg.get_id()) {
                command = command.arg(arg.hide(true));
            }
        }
    }
    command
}

pub(super) fn reading_fields() -> Vec<Field> {
    Field::all_in("reading", "Reading the SVG", &json::schema::<Reading>())
}

fn common(names: &[&str]) -> Vec<Arg> {
    Field::common()
        .iter()
        .filter(|field| names.contains(&field.section.as_deref().unwrap_or_default()))
        .map(flag)
        .collect()
}

fn optimize() -> Command {
    about(
        "optimize",
        "Make anyone's SVG quicker to plot, at the same size and position",
        "inkgrove optimize sketch.svg -o fast.svg -o fast.gcode",
    )
    .alias("optimise")
    .arg(input("IN.svg", "The drawing; - is standard input"))
    .args(outputs())
    .args(reading_fields().iter().map(flag))
    .args(common(&["plot"]))
    .args(common(&["page", "view", "motion"]))
    .mut_arg("paper", |arg| {
        arg.help(
            "Fit the drawing to this page: a name from `inkgrove list papers`, or a size such as 200x150mm",
        )
    })
    .mut_arg("look", |arg| arg.help("`plot` shows what the pen will draw, and `picture` the SVG as it came. By default an image is the picture"))
        .mut_arg("landscape", |arg| arg.requires("paper"))
    .mut_arg("margin", |arg| arg.requires("paper"))
    .mut_arg("animate", |arg| {
        arg.help("What moves, in a GIF, an APNG or numbered files").value_parser(suggesting(["draw"]))
    })
    .args(machine_work())
}

fn stats() -> Command {
    about(
        "stats",
        "Measure an SVG's strokes, distances and plot time, in the order of the file",
        "inkgrove stats fast.svg --machine axidraw",
    )
    .arg(input("IN.svg", "The drawing; - is standard input"))
    .arg(switch("json", "Print JSON"))
    .args(reading_fields().iter().take(1).map(flag))
    .arg(machine())
}

fn list() -> Command {
    about(
        "list",
        "List presets, styles, machines and papers, or print a style or a machine to edit",
        "inkgrove list machines grbl-servo > mine.json",
    )
    .arg(
        Arg::new("kind")
            .value_name("KIND")
            .help("What to list [default: everything]")
            .value_parser(suggesting(super::list::KINDS)),
    )
    .arg(
        Arg::new("name")
            .value_name("NAME")
            .help("The style or machine to print, or the generator whose presets to list"),
    )
    .arg(switch("json", "Print JSON"))
}

fn studio() -> Command {
    about("studio", "Explore in the browser, with sliders and a live preview", "inkgrove studio tree.png")
        .arg(input("RECIPE", "A recipe, or an image that inkgrove generated, to start from").required(false))
        .arg(
            Arg::new("port")
                .long("port")
                .value_name("N")
                .value_parser(value_parser!(u16))
                .help("The port on this computer [default: 7475, or any that is free]"),
        )
        .arg(switch("no-open", "Do not open a browser"))
}
