//! The arguments that each command's `-h` shows, with their one-line descriptions.

use crate::generate::GENERATORS;

/// An argument's id and description. A final colon is followed by as many possible values as fit.
type Line = (&'static str, &'static str);

const OUTPUT: Line = ("output", "A file to write: .svg, .gcode, .hpgl, .png, .gif, …");
const PRESET: Line = ("preset", "A ready-made piece:");
const SEED: Line = ("seed", "Which variation to draw: a number, or `random`");
const GUIDE: Line = ("guide", "A photograph for the pattern to portray");
const STYLE: Line = ("style", "Colours and pens:");
const PAPER: Line = ("paper", "The page: a4, a3, letter, or a size like 200x150mm");
const PENS: Line = ("pens", "Your own pens, like black:0.5,red:0.8");
const TECHNIQUE: Line = ("technique", "The shading:");
const MAX_TIME: Line = ("max_time", "Draw less, so as to plot within a time like 45min");
const MACHINE: Line = ("machine", "Your plotter, from `inkgrove list machines`");
const LOOK: Line = ("look", "`plot` previews what the pens will draw");
const WORDS: Line = ("text", "A title or a greeting to write under it");
const DRAWING: Line = ("input", "The drawing; - is standard input");
const JSON: Line = ("json", "Print JSON");

/// A generator's own `FOREMOST` options are listed between these two.
const GENERATOR_FIRST: &[Line] = &[("image", "The photograph, as JPEG, PNG or WebP"), OUTPUT, PRESET];
const GENERATOR_LAST: &[Line] = &[GUIDE, SEED, STYLE, PAPER, WORDS, PENS, MAX_TIME, LOOK, MACHINE];
const PHOTO_LAST: &[Line] = &[TECHNIQUE, PAPER, PENS, MAX_TIME, MACHINE];

const TEXT: &[Line] = &[
    ("text", "What to write; \\n starts a new line"),
    OUTPUT,
    ("text_size", "The height of a capital, like 12mm"),
    ("text_align", "How the lines line up:"),
    ("font", "A single-stroke SVG font, or a Hershey .jhf file"),
    PAPER,
    ("landscape", "Turn the long side across"),
    PENS,
    MACHINE,
];
const RENDER: &[Line] = &[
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
const OPTIMIZE: &[Line] = &[
    DRAWING,
    OUTPUT,
    ("paper", "Fit it to a page: a4, letter, or a size like 20x15cm"),
    ("rotate", "Turn it; see also --scale, --flip, --crop and --align"),
    ("copies", "Repeat it in columns and rows, like 2x2"),
    ("only_layers", "Plot just these layers"),
    PENS,
    ("fills", "How to draw fills:"),
    ("hide", "Let opaque fills hide the lines under them"),
    TECHNIQUE,
    ("svg_text", "What becomes of live text:"),
    ("effort", "How hard to search:"),
    MACHINE,
    ("split_layers", "Write each pen to a file of its own"),
];
const COMPOSE: &[Line] = &[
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
const STATS: &[Line] = &[DRAWING, MACHINE, ("layers", "What becomes a layer:"), PENS, JSON];
const RESUME: &[Line] = &[
    ("input", "The SVG, G-code or HPGL being plotted"),
    ("from", "Where the plot stopped"),
    ("output", "The rest of it, or a .png to check first"),
    ("machine", "Your plotter, or your own profile for it"),
];
const TEST_SHEET: &[Line] = &[
    MACHINE,
    ("pens", "The pens to test, like black:0.5,red:0.8"),
    ("output", "A file to write; by default, one the machine reads"),
    ("split_layers", "Write each pen to a file of its own"),
];
const LIST: &[Line] = &[
    ("kind", "What to list:"),
    ("name", "A style or machine to print, or a generator whose presets to list"),
    JSON,
];
const STUDIO: &[Line] = &[
    ("input", "A recipe, photograph, SVG, grammar, pattern, style, font or machine"),
    ("port", "The port on this computer [default: 7475, or any that is free]"),
    ("no_open", "Do not open a browser"),
];

pub(super) struct Essential {
    /// The clap id, with `_` in place of `-`.
    pub id: &'static str,
    /// `None` to use the start of the argument's long help.
    pub words: Option<&'static str>,
}

/// The arguments in display order. The command may lack some: most generators have no `--guide`.
pub(super) fn of(command: &str) -> Vec<Essential> {
    let Some(entry) = GENERATORS.iter().find(|entry| entry.name == command) else {
        return worded(lines_of(command)).collect();
    };
    let own = entry.foremost.iter().map(|&id| Essential { id, words: None });
    let last = if entry.is_a_photo { PHOTO_LAST } else { GENERATOR_LAST };
    worded(GENERATOR_FIRST).chain(own).chain(worded(last)).collect()
}

fn worded(lines: &[Line]) -> impl Iterator<Item = Essential> {
    lines.iter().map(|&(id, words)| Essential { id, words: Some(words) })
}

fn lines_of(command: &str) -> &'static [Line] {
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
