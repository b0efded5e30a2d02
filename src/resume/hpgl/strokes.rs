//! Interprets HPGL as a plotter would, and records the plotter's state at the start of each stroke.

use std::f64::consts::TAU;

use super::command::{Command, commands};
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::machine::hpgl::UNITS_PER_MM;
use crate::resume::recorder::{self, StrokeRecorder};

/// Commands for labels, fills, scaling and other shapes. They are refused, since their ink would be missed.
const UNSUPPORTED: [&[u8; 2]; 19] = [
    b"LB", b"PB", b"CP", b"UC", b"EA", b"ER", b"EW", b"EP", b"RA", b"RR", b"WG", b"FP", b"PM", b"PE", b"BZ",
    b"BR", b"AT", b"RT", b"SC",
];

#[derive(Clone, Copy, Default)]
pub(super) struct PlotterState {
    /// The pen's position in millimetres.
    pub position: Point,
    pub is_relative: bool,
    pub is_down: bool,
    /// The selected pen's number in the carousel, if the file has selected one.
    pub pen: Option<u32>,
}

/// The byte offset of the command that starts a stroke, and the state before that command.
pub(super) struct StrokeStart {
    pub offset: usize,
    pub before: PlotterState,
}

#[derive(Default)]
pub(super) struct Interpreter {
    pub recorder: StrokeRecorder,
    pub stroke_starts: Vec<StrokeStart>,
    pub has_arcs: bool,
    state: PlotterState,
    is_in_stroke: bool,
    /// The line on which the current command ends, counted from 1.
    line: usize,
}

pub(super) fn trace(text: &str) -> Result<Interpreter> {
    let mut plotter = Interpreter { line: 1, ..Interpreter::default() };
    let mut counted = 0;
    for command in commands(text) {
        let end = text[..command.span.end].trim_end().len();
        plotter.line += text[counted..end].matches('\n').count();
        counted = end;
        plotter.execute(&command, text)?;
    }
    Ok(plotter)
}

impl Interpreter {
    fn execute(&mut self, command: &Command, text: &str) -> Result<()> {
        let stroke_start = StrokeStart { offset: command.span.start, before: self.state };
        let name = &command.name;
        match name {
            b"IN" => self.state = PlotterState { is_down: false, is_relative: false, ..self.state },
            b"DF" | b"PA" => self.state.is_relative = false,
            b"PR" => self.state.is_relative = true,
            b"PU" => self.state.is_down = false,
            b"PD" => self.state.is_down = true,
            b"SP" => self.state.pen = Some(command.numbers(text)?.first().map_or(0, |&number| number as u32)),
            // With no parameters, `SC` only turns scaling off.
            b"SC" if command.numbers(text)?.is_empty() => {}
            _ if UNSUPPORTED.contains(&name) => {
                let message = "cannot be followed; only lines, arcs and circles in plotter units can";
                return Err(command.syntax_error(text, message));
            }
            _ => {}
        }
        self.is_in_stroke &= self.state.is_down && self.state.pen == stroke_start.before.pen;
        self.has_arcs |= matches!(name, b"AA" | b"AR" | b"CI");
        if name == b"CI" {
            return self.circle(command, text, stroke_start);
        }
        let path = match name {
            b"PU" | b"PD" | b"PA" | b"PR" => self.lines(command, text)?,
            b"AA" | b"AR" => self.flatten_arc(command, text)?,
            _ => return Ok(()),
        };
        if self.state.is_down && !self.is_in_stroke && (name == b"PD" || !path.is_empty()) {
            self.begin(self.state.position, stroke_start);
            self.is_in_stroke = true;
        }
        self.state.position = path.last().copied().unwrap_or(self.state.position);
        if self.is_in_stroke { self.recorder.draw(&path, self.line) } else { Ok(()) }
    }

    fn begin(&mut self, position: Point, stroke_start: StrokeStart) {
        self.recorder.begin(&self.state.pen.unwrap_or(1).to_string(), position, self.line);
        self.stroke_starts.push(stroke_start);
    }

    fn lines(&self, command: &Command, text: &str) -> Result<Vec<Point>> {
        let numbers = command.numbers(text)?;
        let (pairs, []) = numbers.as_chunks() else {
            return Err(command.syntax_error(text, "has an X with no Y"));
        };
        let mut position = self.state.position;
        let next = |&[x, y]: &[f64; 2]| {
            let origin = if self.state.is_relative { position } else { Point::default() };
            position = origin + Vector::new(x, y) / UNITS_PER_MM;
            position
        };
        Ok(pairs.iter().map(next).collect())
    }

    fn flatten_arc(&self, command: &Command, text: &str) -> Result<Vec<Point>> {
        let [x, y, degrees, ..] = command.numbers(text)?[..] else {
            return Err(command.syntax_error(text, "needs a centre and an angle"));
        };
        let origin = if &command.name == b"AR" { self.state.position } else { Point::default() };
        let center = origin + Vector::new(x, y) / UNITS_PER_MM;
        Ok(recorder::flatten_arc(self.state.position, center, degrees.to_radians()))
    }

    /// Draws a circle round the current position as a separate stroke, leaving the plotter's state unchanged.
    fn circle(&mut self, command: &Command, text: &str, stroke_start: StrokeStart) -> Result<()> {
        let [radius, ..] = command.numbers(text)?[..] else {
            return Err(command.syntax_error(text, "needs a radius"));
        };
        let start = self.state.position + Vector::new(radius / UNITS_PER_MM, 0.0);
        self.begin(start, stroke_start);
        self.is_in_stroke = false;
        self.recorder.draw(&recorder::flatten_arc(start, self.state.position, TAU), self.line)
    }
}
