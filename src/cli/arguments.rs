//! The commands, with their help and their flags.

use clap::{Arg, ArgAction, Command, value_parser};

use super::compose;
use super::flags::{flag, suggesting};
use super::shared_flags::{
    common, input, machine, machine_work, outputs, preset, reading_fields, save_recipe, saves, strict, switch,
};
use crate::animation::Animation;
use crate::generate::{COMPOSE, Entry, GENERATORS, TEXT};
use crate::recipe::{Field, presets};

const HELP_COLUMNS: usize = 110;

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
        .max_term_width(HELP_COLUMNS);
    // Only the command in use is built in full, since reading every schema would slow each start.
    let wanted = std::env::args_os().skip(1).take(2).collect::<Vec<_>>();
    let is_wanted = |name: &str| wanted.iter().any(|word| word == name || word == "completions");
    let command = command.subcommands(GENERATORS.iter().chain([&TEXT]).map(|entry| {
        let command = about(entry.name, entry.about, entry.example);
        if is_wanted(entry.name) { generator(command, entry) } else { command }
    }));
    let render = about(
        "render",
        "Draw a recipe again, or an SVG, PDF, PNG or GIF that inkgrove generated",
        "inkgrove render tree.png --paper a3 -o big.gcode",
    );
    let compose = about(COMPOSE.name, COMPOSE.about, COMPOSE.example);
    let command = command.subcommands([
        if is_wanted("render") { self::render(render) } else { render },
        optimize(),
        if is_wanted(COMPOSE.name) { self::compose(compose) } else { compose },
        stats(),
        resume(),
        test_sheet(),
        list(),
    ]);
    let command = command.subcommands(cfg!(feature = "studio").then(studio));
    command.subcommands([schema(), completions()])
}

fn about(name: &'static str, about: &'static str, example: &str) -> Command {
    Command::new(name).about(about).after_help(format!("Example:\n  {example}"))
}

fn generator(command: Command, entry: &Entry) -> Command {
    let with_default = |arg: Arg, default: &str| {
        let help = format!("{} [default: {default}]", arg.get_help().unwrap_or_default());
        arg.help(help)
    };
    let own = |arg: Arg| {
        match arg.get_id().as_str() {
        "style" => with_default(arg, entry.style),
        "animate" => with_default(arg, &entry.animations.first().unwrap_or(&Animation::Draw).to_string()),
        "image" => arg.long(None).value_name("FILE").help_heading(None).action(ArgAction::Set).required(true),
        "text" if entry.name == TEXT.name => {
            let help = "What to write; \\n starts a new line, and - is standard input";
            arg.long(None).help(help).help_heading(None).action(ArgAction::Set).allow_hyphen_values(false).required(true)
        }
        "text_at" if entry.name == TEXT.name => {
            arg.help("At the `center`, `top` or `bottom`, or with a point X,Y on the first baseline [default: center]")
        }
        "look" if entry.is_a_photo => arg.help("`plot` shows what the pen will draw, and `picture` the photograph with its levels set [default: plot]"),
        _ => arg,
    }
    };
    let presets: Vec<String> = presets(entry).into_iter().map(|(name, _)| name).collect();
    command
        .args(outputs())
        .arg(save_recipe())
        .args(saves(entry))
        .args((!presets.is_empty()).then(|| preset().value_parser(suggesting(presets))))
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
    .args(common(&["page", "layout", "lettering", "view", "motion"]))
    .mut_arg("paper", |arg| {
        arg.help(
            "Fit the drawing to this page: a name from `inkgrove list papers`, or a size such as 200x150mm",
        )
    })
    .mut_arg("look", |arg| {
        arg.help(
            "`plot` shows what the pen will draw, and `picture` the SVG as it came. \
             By default an image is the picture",
        )
    })
    .mut_arg("animate", |arg| {
        arg.help("What moves, in a GIF, an APNG, a video or numbered files")
            .value_parser(suggesting(["draw"]))
    })
    .args(machine_work())
}

fn compose(command: Command) -> Command {
    let files =
        input("FILE", "SVGs, recipes and photographs, from the bottom up").id(compose::FILES).num_args(1..);
    let place = Arg::new(compose::PLACES)
        .long(compose::PLACES)
        .value_name("X,Y,WxH")
        .help("Fit a file into this area of the page. Give one for each file, in order; `none` leaves one as it is")
        .action(ArgAction::Append)
        .allow_hyphen_values(true);
    let named = |name: &str| Field::common().iter().find(|field| field.name == name).map(flag);
    let grid = named("grid").map(|arg| arg.help("Put the files side by side, in this many columns and rows"));
    let style = named("style")
        .map(|arg| arg.help("Draw every recipe and photograph in this style, in place of its own"));
    command
        .arg(files)
        .args(grid.into_iter().chain([place]).chain(style).map(|arg| arg.help_heading("Parts")))
        .args(outputs())
        .arg(save_recipe())
        .args(reading_fields().iter().map(flag))
        .args(common(&["page", "layout", "lettering", "view", "motion", "plot"]))
        .mut_arg("paper", |arg| {
            arg.help("The page. By default it is A4 with --grid or --place, and else the least that holds the files' own")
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
    .arg(strict())
    .args(reading_fields().iter().map(flag))
    .args(pen_flags())
    .arg(machine())
}

fn resume() -> Command {
    let is_a_size = |arg: &Arg| ["width", "height", "dpi"].contains(&arg.get_id().as_str());
    let from = "A share of the plot time, a time, a stroke or a line of the file, each counted from 1. \
                The stroke in progress there is drawn again from its start";
    about(
        super::resume::COMMAND,
        "Write what remains of a plot that was cut short",
        "inkgrove resume tree.gcode --from line:48211 -o rest.gcode -o check.png",
    )
    .arg(input("PLOT", "The SVG, G-code or HPGL that was being plotted; - is standard input"))
    .arg(
        Arg::new("from")
            .long("from")
            .value_name("50%|25min|stroke:N|line:N")
            .help(from)
            .required(true)
            .allow_hyphen_values(true),
    )
    .args(outputs())
    .mut_arg("output", |arg| {
        arg.help("A file to write; repeat it for more. A .png or .pdf shows what is done faintly, and what remains in full")
    })
    .mut_arg("report", |arg| arg.help("Write where it resumes, the warnings and the plot figures as JSON"))
    .args(common(&["view"]).into_iter().filter(is_a_size))
    .arg(machine().help("The plotter, for its speeds and its pen's commands [default: the one that the file names, or generic]"))
}

fn pen_flags() -> impl Iterator<Item = Arg> {
    let is_for_pens = |arg: &Arg| ["pens", "pen_width", "paper_color"].contains(&arg.get_id().as_str());
    common(&["plot"]).into_iter().filter(is_for_pens)
}

fn test_sheet() -> Command {
    about(
        super::test_sheet::COMMAND,
        "Write a short first plot that checks a machine, its profile and its pens",
        "inkgrove test-sheet --machine axidraw-v3 --pens black:0.5,red:0.8\n\nThe manual's test-sheet.md says how to read it.",
    )
    .args(outputs())
    .mut_arg("output", |arg| {
        arg.help("A file to write; repeat it for more, such as a .png to compare with [default: test-sheet.gcode, .hpgl or .svg, as the machine reads]")
    })
    .args(pen_flags())
    .mut_arg("pens", |arg| arg.help("The pens to test, by CSS colour and width, like black:0.5,#c22:0.8 [default: black]"))
    .mut_arg("pen_width", |arg| arg.help("The width of every pen that --pens gives none [default: 0.3mm]"))
    .mut_arg("paper_color", |arg| arg.help("The colour of your paper"))
    .args(machine_work())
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

fn schema() -> Command {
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
    )
}

fn completions() -> Command {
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
    )
}
