//! Interprets G-code line by line, as a controller would.
//!
//! The interpreter does not know pen up from pen down. Anything that might operate a pen, such as `Z2`, `M3
//! S90` or a macro, is a *pen command*, and the latest one is part of the state.

use std::f64::consts::TAU;

use super::block::{GcodeBlock, LIFTING_AXES};
use crate::error::{Error, Result};
use crate::geometry::{Point, Vector};
use crate::resume::recorder;
use crate::scene::MM_PER_INCH;

const PAUSE_M: [f64; 6] = [0.0, 1.0, 25.0, 60.0, 226.0, 600.0];
const END_M: [f64; 2] = [2.0, 30.0];
const WAIT_FOR_MOVES: f64 = 400.0;
pub(super) const TOOL_CHANGE: f64 = 6.0;
/// M codes with no lasting effect on a plot: messages, reports, and releasing the motors.
const TRANSIENT_M: [f64; 6] = [18.0, 73.0, 84.0, 114.0, 117.0, 118.0];
/// M codes whose effect persists: the tool, the motors and speed limits.
const MODAL_M: [f64; 9] = [TOOL_CHANGE, 17.0, 201.0, 203.0, 204.0, 205.0, 211.0, 220.0, 900.0];
/// G codes whose effect persists: the plane, offsets and path blending.
const MODAL_G: [f64; 15] =
    [17.0, 40.0, 43.0, 49.0, 54.0, 55.0, 56.0, 57.0, 58.0, 59.0, 61.0, 64.0, 80.0, 91.1, 94.0];
const DWELL: f64 = 4.0;
/// G codes that move to a position in machine coordinates.
const MACHINE_COORDINATE_CODES: [f64; 3] = [28.0, 30.0, 53.0];
const NEW_ORIGIN: [f64; 2] = [10.0, 92.0];
const SUBPROGRAM: f64 = 98.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Motion {
    #[default]
    Rapid,
    Line,
    Clockwise,
    Anticlockwise,
}

#[derive(Clone, Default)]
pub(super) struct ControllerState {
    /// The pen's position in millimetres.
    pub position: Point,
    /// Whether an absolute move has been made on either axis. Until then, `position` is relative to where the pen started.
    pub is_anchored: bool,
    pub is_relative: bool,
    pub is_in_inches: bool,
    pub motion: Motion,
    pub feed: Option<f64>,
    pub pen_command: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum LineKind {
    /// A move in the XY plane, which may include a pen command too.
    Move,
    Pen,
    Wait,
    Pause,
    Setup,
    Origin,
    End,
    Nothing,
}

pub(super) struct ExecutedLine<'a> {
    pub text: &'a str,
    pub block: GcodeBlock<'a>,
    pub kind: LineKind,
    /// The points that a move passes through, without its start.
    pub path: Vec<Point>,
}

impl ExecutedLine<'_> {
    /// The line's persistent settings, as a line that moves nothing.
    pub fn setup(&self) -> Option<String> {
        if self.kind == LineKind::Setup {
            return Some(self.text.into());
        }
        Some(self.block.canonical(|letter, code| letter == 'G' && MODAL_G.contains(&code)))
            .filter(|codes| !codes.is_empty())
    }
}

impl ControllerState {
    pub fn mm_per_unit(&self) -> f64 {
        if self.is_in_inches { MM_PER_INCH } else { 1.0 }
    }

    /// Executes `text`, the line at `index`. `file` is used only in error messages.
    pub fn execute<'a>(&mut self, file: &str, index: usize, text: &'a str) -> Result<ExecutedLine<'a>> {
        let syntax_error = |offset: usize, message: &str| {
            Error::syntax_at("G-code", file, index + 1, text[..offset].chars().count() + 1, message)
        };
        let block = GcodeBlock::parse(text)
            .map_err(|offset| syntax_error(offset, "this is not plain G-code, so it cannot be followed"))?;
        self.set_modes(&block).map_err(|message| syntax_error(0, &message))?;
        let kind = classify(&block);
        if matches!(kind, LineKind::Move | LineKind::Pen) {
            if self.is_relative && block.has_any_letter(LIFTING_AXES) {
                let message =
                    "the pen is moved by steps here (G91), so there is no sure way to start with it up";
                return Err(syntax_error(0, message));
            }
            self.pen_command = pen_command(&block).or(self.pen_command.take());
        }
        let path = if kind == LineKind::Move { self.move_pen(&block) } else { Vec::new() };
        Ok(ExecutedLine { text, block, kind, path })
    }

    fn set_modes(&mut self, block: &GcodeBlock) -> std::result::Result<(), String> {
        let other_codes = [&MODAL_G[..], &MACHINE_COORDINATE_CODES, &NEW_ORIGIN, &[DWELL]];
        for code in block.values('G') {
            match code {
                0.0 => self.motion = Motion::Rapid,
                1.0 => self.motion = Motion::Line,
                2.0 => self.motion = Motion::Clockwise,
                3.0 => self.motion = Motion::Anticlockwise,
                20.0 | 21.0 => self.is_in_inches = code == 20.0,
                90.0 | 91.0 => self.is_relative = code == 91.0,
                _ if other_codes.iter().any(|known| known.contains(&code)) => {}
                _ => {
                    return Err(format!(
                        "G{code} cannot be followed; only lines and arcs in the XY plane can"
                    ));
                }
            }
        }
        if block.has('M', SUBPROGRAM) {
            return Err("a subprogram cannot be followed".into());
        }
        self.feed = block.value('F').or(self.feed);
        Ok(())
    }

    fn move_pen(&mut self, block: &GcodeBlock) -> Vec<Point> {
        let from = self.position;
        let mm = |letter: char| block.value(letter).map(|value| value * self.mm_per_unit());
        let coordinate = |letter: char, now: f64| {
            mm(letter).map_or(now, |mm| if self.is_relative { now + mm } else { mm })
        };
        let to = Point::new(coordinate('X', from.x), coordinate('Y', from.y));
        let sense = if self.motion == Motion::Anticlockwise { 1.0 } else { -1.0 };
        let center = match mm('R') {
            Some(radius) => center_by_radius(from, to, radius, sense),
            None => from + Vector::new(mm('I').unwrap_or(0.0), mm('J').unwrap_or(0.0)),
        };
        self.position = to;
        self.is_anchored |= !self.is_relative;
        if matches!(self.motion, Motion::Rapid | Motion::Line) || !center.is_in_range() {
            return vec![to];
        }
        // An arc that ends where it starts is a whole turn.
        let short_of_a_turn = (sense * ((from - center).angle() - (to - center).angle())).rem_euclid(TAU);
        let mut path = recorder::flatten_arc(from, center, sense * (TAU - short_of_a_turn));
        path.pop();
        path.push(to);
        path
    }
}

/// The centre of an `R` arc. A negative radius selects the longer arc, and `sense` is 1 for anticlockwise.
fn center_by_radius(from: Point, to: Point, radius: f64, sense: f64) -> Point {
    let chord = to - from;
    let apothem = (radius * radius - chord.length_squared() / 4.0).max(0.0).sqrt();
    from.lerp(to, 0.5) + chord.perpendicular() * (sense * radius.signum() * apothem / chord.length())
}

fn classify(block: &GcodeBlock) -> LineKind {
    let has = |letters: &str| block.has_any_letter(letters);
    match block.other {
        Some(setting) if setting.starts_with('$') => LineKind::Setup,
        Some(_) => LineKind::Pen,
        None if block.has_any('G', &NEW_ORIGIN) => LineKind::Origin,
        None if block.has_any('G', &MACHINE_COORDINATE_CODES) || block.has_any('M', &TRANSIENT_M) => {
            LineKind::Nothing
        }
        None if (block.has('G', DWELL) && !has("M")) || block.has('M', WAIT_FOR_MOVES) => LineKind::Wait,
        None if block.has_any('M', &MODAL_M) => LineKind::Setup,
        None if has("XYIJ") && (has("G") || !has("M")) => LineKind::Move,
        None if block.has_any('M', &PAUSE_M) => LineKind::Pause,
        None if block.has_any('M', &END_M) => LineKind::End,
        None if has("MS") || has(LIFTING_AXES) => LineKind::Pen,
        None if has("T") || block.has_any('G', &MODAL_G) => LineKind::Setup,
        None => LineKind::Nothing,
    }
}

fn pen_command(block: &GcodeBlock) -> Option<String> {
    if let Some(name) = block.other {
        return Some(name.to_uppercase());
    }
    let is_pen_word = |letter: char| match block.value('M') {
        Some(_) => !"NGXYIJF".contains(letter),
        None => letter == 'S' || LIFTING_AXES.contains(letter),
    };
    Some(block.canonical(|letter, _| is_pen_word(letter))).filter(|command| !command.is_empty())
}

/// Executes the whole program, calling `visit` with each line's index, its effect, and the state after it.
pub(super) fn walk<'a>(
    text: &'a str,
    mut visit: impl FnMut(usize, ExecutedLine<'a>, &ControllerState) -> Result<()>,
) -> Result<()> {
    let mut state = ControllerState::default();
    for (index, line) in text.lines().enumerate() {
        let step = state.execute(text, index, line)?;
        if step.kind == LineKind::End {
            break;
        }
        visit(index, step, &state)?;
    }
    Ok(())
}
