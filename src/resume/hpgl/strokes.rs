//! Follows HPGL as a plotter would, and notes its state at the start of each stroke.

use std::f64::consts::TAU;

use super::command::{Command, commands};
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::machine::hpgl::UNITS_PER_MM;
use crate::resume::traced::{self, Traced};

/// These letter, fill or draw in ways that are not followed, so that their ink would go uncounted.
const NOT_FOLLOWED: [&[u8; 2]; 19] = [
    b"LB", b"PB", b"CP", b"UC", b"EA", b"ER", b"EW", b"EP", b"RA", b"RR", b"WG", b"FP", b"PM", b"PE", b"BZ",
    b"BR", b"AT", b"RT", b"SC",
];

#[derive(Clone, Copy, Default)]
pub(super) struct State {
    /// In millimetres.
    pub at: Point,
    pub is_relative: bool,
    pub is_down: bool,
    /// The stall that it came from, if the file has named one.
    pub pen: Option<u32>,
}

/// The command that starts a stroke.
pub(super) struct Opening {
    pub offset: usize,
    pub before: State,
}

#[derive(Default)]
pub(super) struct Plotter {
    pub traced: Traced,
    pub openings: Vec<Opening>,
    state: State,
    is_in_a_stroke: bool,
    /// That of the end of the command in hand, counted from 1.
    line: usize,
}

pub(super) fn trace(text: &str) -> Result<Plotter> {
    let mut plotter = Plotter { line: 1, ..Plotter::default() };
    let mut counted = 0;
    for command in commands(text) {
        let end = text[..command.span.end].trim_end().len();
        plotter.line += text[counted..end].matches('\n').count();
        counted = end;
        plotter.follow(&command, text)?;
    }
    Ok(plotter)
}

impl Plotter {
    fn follow(&mut self, command: &Command, text: &str) -> Result<()> {
        let opening = Opening { offset: command.span.start, before: self.state };
        let name = &command.name;
        match name {
            b"IN" => self.state = State { is_down: false, is_relative: false, ..self.state },
            b"DF" | b"PA" => self.state.is_relative = false,
            b"PR" => self.state.is_relative = true,
            b"PU" => self.state.is_down = false,
            b"PD" => self.state.is_down = true,
            b"SP" => self.state.pen = Some(command.numbers(text)?.first().map_or(0, |&stall| stall as u32)),
            // With no parameters it only turns scaling off.
            b"SC" if command.numbers(text)?.is_empty() => {}
            _ if NOT_FOLLOWED.contains(&name) => {
                return Err(command
                    .fault(text, "cannot be followed; only lines, arcs and circles in plotter units can"));
            }
            _ => {}
        }
        self.is_in_a_stroke &= self.state.is_down && self.state.pen == opening.before.pen;
        if name == b"CI" {
            return self.circle(command, text, opening);
        }
        let path = match name {
            b"PU" | b"PD" | b"PA" | b"PR" => self.lines(command, text)?,
            b"AA" | b"AR" => self.arc(command, text)?,
            _ => return Ok(()),
        };
        if self.state.is_down && !self.is_in_a_stroke && (name == b"PD" || !path.is_empty()) {
            self.begin(self.state.at, opening);
            self.is_in_a_stroke = true;
        }
        self.state.at = path.last().copied().unwrap_or(self.state.at);
        if self.is_in_a_stroke { self.traced.draw(&path, self.line) } else { Ok(()) }
    }

    fn begin(&mut self, at: Point, opening: Opening) {
        self.traced.begin(&self.state.pen.unwrap_or(1).to_string(), at, self.line);
        self.openings.push(opening);
    }

    fn lines(&self, command: &Command, text: &str) -> Result<Vec<Point>> {
        let numbers = command.numbers(text)?;
        let (pairs, []) = numbers.as_chunks() else { return Err(command.fault(text, "has an X with no Y")) };
        let mut at = self.state.at;
        let next = |&[x, y]: &[f64; 2]| {
            at =
                if self.state.is_relative { at } else { Point::default() } + Vector::new(x, y) / UNITS_PER_MM;
            at
        };
        Ok(pairs.iter().map(next).collect())
    }

    fn arc(&self, command: &Command, text: &str) -> Result<Vec<Point>> {
        let [x, y, degrees, ..] = command.numbers(text)?[..] else {
            return Err(command.fault(text, "needs a centre and an angle"));
        };
        let zero = if &command.name == b"AR" { self.state.at } else { Point::default() };
        Ok(traced::arc(self.state.at, zero + Vector::new(x, y) / UNITS_PER_MM, degrees.to_radians()))
    }

    /// A stroke of its own round the pen, which is then as it was.
    fn circle(&mut self, command: &Command, text: &str, opening: Opening) -> Result<()> {
        let [radius, ..] = command.numbers(text)?[..] else {
            return Err(command.fault(text, "needs a radius"));
        };
        let start = self.state.at + Vector::new(radius / UNITS_PER_MM, 0.0);
        self.begin(start, opening);
        self.is_in_a_stroke = false;
        self.traced.draw(&traced::arc(start, self.state.at, TAU), self.line)
    }
}
