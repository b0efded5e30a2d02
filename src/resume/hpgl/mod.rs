//! Reads HPGL from any program, and writes the remainder of it.

mod command;
mod strokes;

use self::command::{Command, commands};
use self::strokes::{Interpreter, StrokeStart};
use super::file::{MachineProgram, PlotFile};
use crate::error::Result;
use crate::export::number;
use crate::machine::hpgl::UNITS_PER_MM;
use crate::machine::{Dialect, MACHINES, Machine};

/// The header ends at the first of these commands.
const PEN_COMMANDS: [&[u8; 2]; 8] = [b"SP", b"PU", b"PD", b"PA", b"PR", b"AA", b"AR", b"CI"];
/// Commands whose effect persists: resets, paper and window, speed, force, and line type.
const MODAL_COMMANDS: [&[u8; 2]; 15] =
    [b"IN", b"DF", b"PS", b"IP", b"IW", b"RO", b"VS", b"VA", b"VN", b"AS", b"FS", b"LT", b"PT", b"PW", b"CT"];

/// At this tolerance the time model refits arcs to their chords, and so counts the bytes of arcs, not lines.
const ARC_FIT_TOLERANCE_MM: f64 = 0.04;

struct HpglProgram {
    text: String,
    header_end: usize,
    stroke_starts: Vec<StrokeStart>,
}

/// Whether `text` starts like HPGL. G-code starts with a comment, a letter and a number, or a macro's name.
pub(super) fn is_hpgl(text: &str) -> bool {
    let is_known =
        |name: &[u8; 2]| PEN_COMMANDS.contains(&name) || MODAL_COMMANDS.contains(&name) || name == b"BP";
    // Commands may follow each other with no separator, as in `INSP1`.
    let letters: Vec<u8> = text.trim_start_matches(';').bytes().take_while(u8::is_ascii_alphabetic).collect();
    match letters.to_ascii_uppercase().as_chunks() {
        (names @ [_, ..], []) => names.iter().all(is_known),
        _ => text.starts_with('\u{1b}'),
    }
}

pub(super) fn read(text: String, user_machine: Option<Machine>) -> Result<PlotFile> {
    let Interpreter { mut recorder, stroke_starts, has_arcs, .. } = strokes::trace(&text)?;
    let first_pen_command = commands(&text).find(|command| PEN_COMMANDS.contains(&&command.name));
    let header_end = first_pen_command.map_or(0, |command| command.span.start);
    let machine = user_machine.or_else(|| detect_machine(&text[..header_end]));
    let last_lines = std::mem::take(&mut recorder.last_lines);
    let plot = recorder.into_plot(&machine.clone().unwrap_or_default(), None)?;
    Ok(PlotFile {
        arcs_mm: has_arcs.then_some(ARC_FIT_TOLERANCE_MM),
        commands: Some(Box::new(HpglProgram { text, header_end, stroke_starts })),
        last_lines,
        ..PlotFile::new(plot, machine)
    })
}

/// The first built-in HPGL plotter whose header lines all occur in `header`.
fn detect_machine(header: &str) -> Option<Machine> {
    let header = header.to_uppercase();
    let machines = MACHINES.iter().filter_map(|built_in| Machine::named(built_in.name).ok());
    let mut plotters = machines.filter(|machine| machine.dialect == Dialect::Hpgl);
    plotters.find(|plotter| plotter.header.iter().all(|line| header.contains(line)))
}

impl MachineProgram for HpglProgram {
    fn format(&self) -> &'static str {
        "hpgl"
    }

    fn rest(&self, first_stroke: usize) -> Result<String> {
        let StrokeStart { offset, before } = self.stroke_starts[first_stroke];
        let skipped = &self.text[self.header_end..offset];
        let mut modal: Vec<Command> = Vec::new();
        for command in commands(skipped).filter(|command| MODAL_COMMANDS.contains(&&command.name)) {
            let spelling = &skipped[command.span.clone()];
            modal.retain(|earlier| skipped[earlier.span.clone()] != *spelling);
            modal.push(command);
        }

        let mut rest = String::from(&self.text[..self.header_end]);
        modal.into_iter().for_each(|command| rest.extend([skipped[command.span].trim(), ";\n"]));
        if let Some(pen) = before.pen {
            rest += &format!("PU;SP{pen};\n");
        }
        let [x, y] = [before.position.x, before.position.y].map(|mm| number::text(mm * UNITS_PER_MM));
        rest += &format!("PU;PA{x},{y};");
        rest.extend(before.is_relative.then_some("PR;"));
        rest.extend(before.is_down.then_some("PD;"));
        Ok(rest + &self.text[offset..])
    }
}
