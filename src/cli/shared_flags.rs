//! The flags that several commands take.

use std::path::PathBuf;

use clap::{Arg, ArgAction, value_parser};

use super::flags::{flag, suggested_values};
use crate::export::FORMATS;
use crate::generate::GeneratorEntry;
use crate::machine::MACHINES;
use crate::recipe::OptionField;

/// Help headings.
const OUTPUT: &str = "Output";
const MACHINE: &str = "Machine";

pub(super) const PEN_FIELDS: &[&str] = &["pens", "pen_width", "paper_color"];
const MAX_THREADS: i64 = 256;

pub(super) fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

/// A flag that takes a value.
pub(super) fn option(name: &str, value_name: &'static str, help: &str) -> Arg {
    Arg::new(name.to_owned()).long(name.to_owned()).value_name(value_name).help(help.to_owned())
}

fn file(name: &str, help: &str) -> Arg {
    option(name, "FILE", help).value_parser(value_parser!(PathBuf)).help_heading(OUTPUT)
}

pub(super) fn input(name: &'static str, help: &'static str) -> Arg {
    Arg::new("input").value_name(name).help(help).required(true).value_parser(value_parser!(PathBuf))
}

pub(super) fn machine() -> Arg {
    let help =
        "The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]";
    let names = suggested_values(MACHINES.iter().map(|machine| machine.name));
    option("machine", "NAME|FILE", help).value_parser(names).help_heading(MACHINE)
}

pub(super) fn strict() -> Arg {
    switch("strict", "Treat a warning as an error, and write nothing")
}

pub(super) fn outputs() -> [Arg; 6] {
    let extensions: Vec<String> = FORMATS.iter().map(|format| format!(".{}", format.name())).collect();
    let help = format!(
        "A file to write; repeat it for more. The extension picks the format: {}. frames/%04d.png writes numbered frames, \
         and - is standard output",
        extensions.join(", ")
    );
    let formats = suggested_values(FORMATS.iter().map(|format| format.name()));
    [
        file("output", &help).short('o').action(ArgAction::Append),
        option("format", "KIND", "The format of standard output, and of files with no known extension")
            .value_parser(formats),
        file("report", "Write the recipe, warnings, timings and plot figures as JSON"),
        option("threads", "N", "How many threads to use; the output is the same [default: all cores]")
            .value_parser(value_parser!(u16).range(1..=MAX_THREADS)),
        switch("quiet", "Print only warnings and errors").short('q'),
        strict(),
    ]
    .map(|arg| arg.help_heading(OUTPUT))
}

pub(super) fn machine_flags() -> [Arg; 4] {
    let outline = "Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper";
    [
        machine(),
        switch("arcs", "Write curves as arcs: G2 and G3 in G-code, and AR in HPGL"),
        switch("split-layers", "Write each pen to a file of its own, such as tree-1-brown.gcode"),
        file("save-outline", outline),
    ]
    .map(|arg| arg.help_heading(MACHINE))
}

pub(super) fn preset() -> Arg {
    let help = "Start from a ready-made piece; `inkgrove list presets` describes them";
    option("preset", "NAME", help).help_heading("Art")
}

pub(super) fn saves(entry: &GeneratorEntry) -> impl Iterator<Item = Arg> {
    entry.saves.iter().map(|(name, help)| file(&format!("save-{name}"), help.trim_end_matches('.')))
}

pub(super) fn save_recipe() -> Arg {
    file("save-recipe", "Write the recipe, for `inkgrove render`")
}

/// The flags for these sections of a recipe.
pub(super) fn section_flags(sections: &[&str]) -> Vec<Arg> {
    let is_listed = |field: &&OptionField| sections.contains(&field.section.as_deref().unwrap_or_default());
    OptionField::common().iter().filter(is_listed).map(flag).collect()
}

/// The flags for these common fields of a recipe, in the recipe's order.
pub(super) fn named_flags(names: &[&str]) -> Vec<Arg> {
    OptionField::common().iter().filter(|field| names.contains(&field.name.as_str())).map(flag).collect()
}
