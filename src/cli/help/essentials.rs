//! The arguments that each command's `-h` shows, with their one-line descriptions.

use crate::generate::GENERATORS;

/// An argument's clap id, with `_` in place of `-`, and its description. A final colon is followed by as many
/// possible values as fit, and an empty description stands for the start of the argument's long help.
type HelpLine = (&'static str, &'static str);

const OUTPUT: HelpLine = ("output", "A file to write: .svg, .gcode, .hpgl, .png, .gif, …");
const PRESET: HelpLine = ("preset", "A ready-made piece:");
const SEED: HelpLine = ("seed", "Which variation to draw: a number, or `random`");
const GUIDE: HelpLine = ("guide", "A photograph that steers the pattern");
const STYLE: HelpLine = ("style", "Colours and pens:");
const PAPER: HelpLine = ("paper", "The page: a4, a3, letter, or a size like 200x150mm");
const PENS: HelpLine = ("pens", "Your own pens, like black:0.5,red:0.8");
const TECHNIQUE: HelpLine = ("technique", "The shading:");
const MAX_TIME: HelpLine = ("max_time", "Reduce detail to plot within a time like 45min");
const MACHINE: HelpLine = ("machine", "Your plotter, from `inkgrove list machines`");
const LOOK: HelpLine = ("look", "`plot` previews what the pens will draw");
const CAPTION: HelpLine = ("text", "A title or a greeting to write under it");
const DRAWING: HelpLine = ("input", "The drawing; - is standard input");
const JSON: HelpLine = ("json", "Print JSON");

/// A generator's own `FEATURED` options are listed between these two.
const GENERATOR_FIRST: &[HelpLine] = &[("image", "The photograph, as JPEG, PNG or WebP"), OUTPUT, PRESET];
const GENERATOR_LAST: &[HelpLine] = &[GUIDE, SEED, STYLE, PAPER, CAPTION, PENS, MAX_TIME, LOOK, MACHINE];
const PHOTO_LAST: &[HelpLine] = &[TECHNIQUE, PAPER, PENS, MAX_TIME, MACHINE];

const TEXT: &[HelpLine] = &[
    ("text", "What to write; \\n starts a new line"),
    OUTPUT,
    ("text_size", "The height of a capital, like 12mm"),
    ("text_align", "Line alignment:"),
    ("font", "A single-stroke SVG font, or a Hershey .jhf file"),
    PAPER,
    ("landscape", "Turn the long side across"),
    PENS,
    MACHINE,
];
const RENDER: &[HelpLine] = &[
    ("input", "The recipe, or the file that holds one"),
    OUTPUT,
    SEED,
    STYLE,
    PAPER,
    PENS,
    MAX_TIME,
    LOOK,
    MACHINE,
    ("save_recipe", "Write the recipe, with these changes"),
];
const OPTIMIZE: &[HelpLine] = &[
    DRAWING,
    OUTPUT,
    ("paper", "Fit it to a page: a4, letter, or a size like 20x15cm"),
    ("rotate", "Rotate; see also --scale, --flip, --crop and --align"),
    ("copies", "Repeat it in columns and rows, like 2x2"),
    ("only_layers", "Plot just these layers"),
    PENS,
    ("fills", "How to draw fills:"),
    ("hide", "Let opaque fills hide the lines under them"),
    TECHNIQUE,
    ("svg_text", "How to draw live text:"),
    ("effort", "How hard to search:"),
    MACHINE,
    ("split_layers", "Write each pen to a file of its own"),
];
const COMPOSE: &[HelpLine] = &[
    ("files", "SVGs, recipes and photographs, from the bottom up"),
    OUTPUT,
    ("grid", "Put the files side by side, like 3x1"),
    ("place", "Or give each file an area, like 10,10,90x60mm"),
    PAPER,
    ("landscape", "Turn the long side across"),
    ("text", "A title to write under them"),
    PENS,
    MAX_TIME,
    MACHINE,
];
const STATS: &[HelpLine] = &[DRAWING, MACHINE, ("layers", "How to group layers:"), PENS, JSON];
const RESUME: &[HelpLine] = &[
    ("input", "The SVG, G-code or HPGL being plotted"),
    ("from", "Where the plot stopped"),
    ("output", "The rest of the plot, or a .png preview"),
    ("machine", "Your plotter, or your own profile for it"),
];
const TEST_SHEET: &[HelpLine] = &[
    MACHINE,
    ("pens", "The pens to test, like black:0.5,red:0.8"),
    ("output", "A file to write; by default, one the machine reads"),
    ("split_layers", "Write each pen to a file of its own"),
];
const LIST: &[HelpLine] = &[
    ("kind", "What to list:"),
    ("name", "A style or machine to print, or a generator whose presets to list"),
    JSON,
];
const STUDIO: &[HelpLine] = &[
    ("input", "A recipe, photograph, SVG, grammar, pattern, style, font or machine"),
    ("port", "The port on this computer [default: 7475, or any that is free]"),
    ("no_open", "Do not open a browser"),
];

/// The arguments in display order. The command may lack some: most generators have no `--guide`.
pub(super) fn for_command(command: &str) -> Vec<HelpLine> {
    let Some(entry) = GENERATORS.iter().find(|entry| entry.name == command) else {
        return fixed_lines(command).to_vec();
    };
    let own: Vec<HelpLine> = entry.featured.iter().map(|&id| (id, "")).collect();
    [GENERATOR_FIRST, &own[..], if entry.is_a_photo { PHOTO_LAST } else { GENERATOR_LAST }].concat()
}

fn fixed_lines(command: &str) -> &'static [HelpLine] {
    match command {
        "text" => TEXT,
        "render" => RENDER,
        "optimize" => OPTIMIZE,
        "compose" => COMPOSE,
        "stats" => STATS,
        "resume" => RESUME,
        "test-sheet" => TEST_SHEET,
        "list" => LIST,
        "studio" => STUDIO,
        "schema" => &[("kind", "Which one:")],
        "completions" => &[("shell", "Your shell:")],
        _ => &[],
    }
}
