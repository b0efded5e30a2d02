//! `inkgrove -h`: every command on one screen, with related ones sharing a line.

use clap::Command;

use super::screen::{self, Table};

/// Command names and their description.
type CommandRow = (&'static [&'static str], &'static str);

const ART: &[CommandRow] = &[
    (&["tree", "forest", "lsystem"], "Grow a tree, a wood, or a fractal of your own"),
    (&["truchet"], "Lay tiles: arcs, mazes and woven hexagons"),
    (&["life", "reaction", "walkers"], "Simulate cells, coral, cracks and veins"),
    (&["photo"], "Draw a photograph in ink"),
    (&["text"], "Write words in a single-stroke font"),
    (&["studio"], "Explore all of these in the browser"),
];
const FILES: &[CommandRow] = &[
    (&["optimize"], "Make anyone's SVG quicker to plot"),
    (&["render"], "Draw a recipe, or a file made here, again"),
    (&["compose"], "Put SVGs, recipes and photographs on one page"),
    (&["stats"], "Measure an SVG's strokes and plot time"),
    (&["test-sheet"], "Check a machine and its pens with a short plot"),
    (&["resume"], "Finish a plot that was cut short"),
    (&["list", "schema", "completions"], "Print what is built in, schemas, or shell scripts"),
];
const GROUPS: [(&str, &[CommandRow]); 2] = [("Make art:", ART), ("Work with files and plotters:", FILES)];
const FOOTER: &str = "`inkgrove COMMAND -h` shows how to use one, and `--help` says more.";

pub(super) fn render(top: &Command) -> String {
    let names: Vec<String> = ART.iter().chain(FILES).map(|(names, _)| names.join(", ")).collect();
    let table = Table::for_names(names.iter());
    let mut text = screen::introduction(top);
    for (heading, rows) in GROUPS {
        text += &format!("\n{}\n", screen::heading(heading));
        // The `studio` feature may be off.
        for (names, description) in rows.iter().filter(|(names, _)| top.find_subcommand(names[0]).is_some()) {
            text += &table.row(&names.join(", "), description);
        }
    }
    format!("{text}\n{FOOTER}\n")
}
