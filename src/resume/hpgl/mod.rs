//! Reads HPGL, ours or anyone's, and writes what remains of it.

mod command;
mod strokes;

use self::command::{Command, commands};
use self::strokes::{Opening, Plotter};
use super::file::{Commands, PlotFile};
use crate::error::Result;
use crate::export::number;
use crate::machine::hpgl::UNITS_PER_MM;
use crate::machine::{Dialect, MACHINES, Machine};
use crate::scene::Color;

/// The header ends at the first of these.
const PEN_WORK: [&[u8; 2]; 8] = [b"SP", b"PU", b"PD", b"PA", b"PR", b"AA", b"AR", b"CI"];
/// These hold for the rest of the file: resets, the paper and its window, speed, force, and the kind of line.
const LASTING: [&[u8; 2]; 15] =
    [b"IN", b"DF", b"PS", b"IP", b"IW", b"RO", b"VS", b"VA", b"VN", b"AS", b"FS", b"LT", b"PT", b"PW", b"CT"];

/// Within this, the estimate finds the arcs again in their chords, and counts their bytes and not those of lines.
const ARC_STRAY_MM: f64 = 0.04;

struct Program {
    text: String,
    header_end: usize,
    openings: Vec<Opening>,
    last_lines: Vec<usize>,
}

/// Whether a file that starts so is HPGL. G-code starts with a comment, one letter and a number, or the name of a macro.
pub(super) fn opens(text: &str) -> bool {
    let is_known = |name: &[u8; 2]| PEN_WORK.contains(&name) || LASTING.contains(&name) || name == b"BP";
    // Commands may follow each other with nothing between, as in `INSP1`.
    let letters: Vec<u8> = text.trim_start_matches(';').bytes().take_while(u8::is_ascii_alphabetic).collect();
    match letters.to_ascii_uppercase().as_chunks() {
        (names @ [_, ..], []) => names.iter().all(is_known),
        _ => text.starts_with('\u{1b}'),
    }
}

pub(super) fn read(text: String, named: Option<Machine>) -> Result<PlotFile> {
    let Plotter { mut traced, openings, .. } = strokes::trace(&text)?;
    let first_work = commands(&text).find(|command| PEN_WORK.contains(&&command.name));
    let header_end = first_work.map_or(0, |command| command.span.start);
    let machine = named.or_else(|| made_for(&text[..header_end]));
    let knows_its_machine = machine.is_some();
    let machine = machine.unwrap_or_default();
    let has_arcs = commands(&text).any(|command| matches!(&command.name, b"AA" | b"AR" | b"CI"));
    let last_lines = std::mem::take(&mut traced.last_lines);
    Ok(PlotFile {
        plot: traced.into_plot(&machine, None)?,
        machine,
        knows_its_machine,
        arcs_mm: has_arcs.then_some(ARC_STRAY_MM),
        paper: Color::WHITE,
        notes: Vec::new(),
        commands: Some(Box::new(Program { text, header_end, openings, last_lines })),
        warnings: Vec::new(),
    })
}

/// The built-in plotter whose own lines are in this header.
fn made_for(header: &str) -> Option<Machine> {
    let header = header.to_uppercase();
    let machines = MACHINES.iter().filter_map(|built_in| Machine::named(built_in.name).ok());
    let mut plotters = machines.filter(|machine| machine.dialect == Dialect::Hpgl);
    plotters.find(|plotter| plotter.header.iter().all(|line| header.contains(line)))
}

impl Commands for Program {
    fn format(&self) -> &'static str {
        "hpgl"
    }

    fn last_lines(&self) -> &[usize] {
        &self.last_lines
    }

    fn rest(&self, first_stroke: usize) -> Result<String> {
        let Opening { offset, before } = self.openings[first_stroke];
        let skipped = &self.text[self.header_end..offset];
        let mut lasting: Vec<Command> = Vec::new();
        for command in commands(skipped).filter(|command| LASTING.contains(&&command.name)) {
            let spelling = &skipped[command.span.clone()];
            lasting.retain(|earlier| skipped[earlier.span.clone()] != *spelling);
            lasting.push(command);
        }

        let mut rest = String::from(&self.text[..self.header_end]);
        lasting.into_iter().for_each(|command| rest.extend([skipped[command.span].trim(), ";\n"]));
        if let Some(pen) = before.pen {
            rest += &format!("PU;SP{pen};\n");
        }
        let [x, y] = [before.at.x, before.at.y].map(|mm| number::text(mm * UNITS_PER_MM));
        rest += &format!("PU;PA{x},{y};");
        rest.extend(before.is_relative.then_some("PR;"));
        rest.extend(before.is_down.then_some("PD;"));
        Ok(rest + &self.text[offset..])
    }
}
