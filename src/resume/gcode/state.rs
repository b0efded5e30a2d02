//! Follows G-code line by line, as a controller would.
//!
//! It does not know up from down. Whatever might work a pen, such as `Z2`, `M3 S90` or a macro, is a *pen command*, and
//! the last of them is part of the state.

use std::f64::consts::TAU;

use super::block::{Block, LIFTING_AXES};
use crate::error::{Error, Result};
use crate::geometry::{Point, Vector};
use crate::resume::traced;
use crate::scene::MM_PER_INCH;

/// M codes: those that wait for the user, end the program, and wait for the motors.
const PAUSES: [f64; 6] = [0.0, 1.0, 25.0, 60.0, 226.0, 600.0];
const ENDS: [f64; 2] = [2.0, 30.0];
const FINISH_MOVES: f64 = 400.0;
pub(super) const TOOL_CHANGE: f64 = 6.0;
/// M codes that only tell the user something, or let go of the motors.
const PASSING: [f64; 6] = [18.0, 73.0, 84.0, 114.0, 117.0, 118.0];
/// M codes that hold for the rest of the file: the tool, motors and limits of speed.
const LASTING_M: [f64; 9] = [TOOL_CHANGE, 17.0, 201.0, 203.0, 204.0, 205.0, 211.0, 220.0, 900.0];
/// G codes that do so: the plane, offsets and blending.
const LASTING_G: [f64; 15] =
    [17.0, 40.0, 43.0, 49.0, 54.0, 55.0, 56.0, 57.0, 58.0, 59.0, 61.0, 64.0, 80.0, 91.1, 94.0];
const DWELL: f64 = 4.0;
/// G codes that go to a place of the machine's own, and that set the origin.
const HOMING: [f64; 3] = [28.0, 30.0, 53.0];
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
pub(super) struct State {
    /// In millimetres.
    pub at: Point,
    /// Whether an absolute move has been made. Until then `at` is counted from where the pen started.
    pub is_anchored: bool,
    pub is_relative: bool,
    pub is_in_inches: bool,
    pub motion: Motion,
    pub feed: Option<f64>,
    pub pen_command: Option<String>,
}

/// What a line is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// It has an X or a Y, and may hold a pen command too.
    Move,
    Pen,
    Wait,
    Pause,
    Setup,
    Origin,
    End,
    Nothing,
}

pub(super) struct Step<'a> {
    pub text: &'a str,
    pub block: Block<'a>,
    pub role: Role,
    /// The points that a move goes through, after its start.
    pub path: Vec<Point>,
}

impl Step<'_> {
    /// What it sets for the rest of the file, as a line that moves nothing.
    pub fn setup(&self) -> Option<String> {
        if self.role == Role::Setup {
            return Some(self.text.into());
        }
        Some(self.block.spelt(|letter, code| letter == 'G' && LASTING_G.contains(&code)))
            .filter(|codes| !codes.is_empty())
    }
}

impl State {
    pub fn mm_per_unit(&self) -> f64 {
        if self.is_in_inches { MM_PER_INCH } else { 1.0 }
    }

    /// Carries out the line with this index. `file` is only for pointing at a fault.
    pub fn follow<'a>(&mut self, file: &str, index: usize, text: &'a str) -> Result<Step<'a>> {
        let fault = |offset: usize, message: &str| {
            Error::syntax_at("G-code", file, index + 1, text[..offset].chars().count() + 1, message)
        };
        let block = Block::parse(text)
            .map_err(|offset| fault(offset, "this is not plain G-code, so it cannot be followed"))?;
        self.set_modes(&block).map_err(|message| fault(0, &message))?;
        let role = role_of(&block);
        if matches!(role, Role::Move | Role::Pen) {
            if self.is_relative && block.has_one_of(LIFTING_AXES) {
                return Err(fault(
                    0,
                    "the pen is moved by steps here (G91), so there is no sure way to start with it up",
                ));
            }
            self.pen_command = pen_command(&block).or(self.pen_command.take());
        }
        let path = if role == Role::Move { self.go(&block) } else { Vec::new() };
        Ok(Step { text, block, role, path })
    }

    fn set_modes(&mut self, block: &Block) -> std::result::Result<(), String> {
        for code in block.values('G') {
            match code {
                0.0 => self.motion = Motion::Rapid,
                1.0 => self.motion = Motion::Line,
                2.0 => self.motion = Motion::Clockwise,
                3.0 => self.motion = Motion::Anticlockwise,
                20.0 | 21.0 => self.is_in_inches = code == 20.0,
                90.0 | 91.0 => self.is_relative = code == 91.0,
                _ if [&LASTING_G[..], &HOMING, &NEW_ORIGIN, &[DWELL]]
                    .iter()
                    .any(|known| known.contains(&code)) => {}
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

    fn go(&mut self, block: &Block) -> Vec<Point> {
        let from = self.at;
        let mm = |letter: char| block.value(letter).map(|value| value * self.mm_per_unit());
        let coordinate = |letter: char, now: f64| {
            mm(letter).map_or(now, |mm| if self.is_relative { now + mm } else { mm })
        };
        let to = Point::new(coordinate('X', from.x), coordinate('Y', from.y));
        let way = if self.motion == Motion::Anticlockwise { 1.0 } else { -1.0 };
        let center = match mm('R') {
            Some(radius) => center_by_radius(from, to, radius, way),
            None => from + Vector::new(mm('I').unwrap_or(0.0), mm('J').unwrap_or(0.0)),
        };
        self.at = to;
        self.is_anchored |= !self.is_relative;
        if matches!(self.motion, Motion::Rapid | Motion::Line) || !center.is_sound() {
            return vec![to];
        }
        // An arc that ends where it starts is a whole turn.
        let short_of_a_turn = (way * ((from - center).angle() - (to - center).angle())).rem_euclid(TAU);
        let mut path = traced::arc(from, center, way * (TAU - short_of_a_turn));
        path.pop();
        path.push(to);
        path
    }
}

/// A negative radius asks for the longer way round.
fn center_by_radius(from: Point, to: Point, radius: f64, way: f64) -> Point {
    let chord = to - from;
    let aside = (radius * radius - chord.length_squared() / 4.0).max(0.0).sqrt();
    from.lerp(to, 0.5) + Vector::new(-chord.y, chord.x) * (way * radius.signum() * aside / chord.length())
}

fn role_of(block: &Block) -> Role {
    let has = |letters: &str| block.has_one_of(letters);
    match block.other {
        Some(setting) if setting.starts_with('$') => Role::Setup,
        Some(_) => Role::Pen,
        None if block.has_any('G', &NEW_ORIGIN) => Role::Origin,
        None if block.has_any('G', &HOMING) || block.has_any('M', &PASSING) => Role::Nothing,
        None if (block.has('G', DWELL) && !has("M")) || block.has('M', FINISH_MOVES) => Role::Wait,
        None if block.has_any('M', &LASTING_M) => Role::Setup,
        None if has("XYIJ") && (has("G") || !has("M")) => Role::Move,
        None if block.has_any('M', &PAUSES) => Role::Pause,
        None if block.has_any('M', &ENDS) => Role::End,
        None if has("MS") || has(LIFTING_AXES) => Role::Pen,
        None if has("T") || block.has_any('G', &LASTING_G) => Role::Setup,
        None => Role::Nothing,
    }
}

fn pen_command(block: &Block) -> Option<String> {
    if let Some(name) = block.other {
        return Some(name.to_uppercase());
    }
    let is_for_a_pen = |letter: char| match block.value('M') {
        Some(_) => !"NGXYIJF".contains(letter),
        None => letter == 'S' || LIFTING_AXES.contains(letter),
    };
    Some(block.spelt(|letter, _| is_for_a_pen(letter))).filter(|command| !command.is_empty())
}

/// Hands `visit` the index of each line up to the end of the program, what it does, and the state after it.
pub(super) fn walk<'a>(
    text: &'a str,
    mut visit: impl FnMut(usize, Step<'a>, &State) -> Result<()>,
) -> Result<()> {
    let mut state = State::default();
    for (index, line) in text.lines().enumerate() {
        let step = state.follow(text, index, line)?;
        if step.role == Role::End {
            break;
        }
        visit(index, step, &state)?;
    }
    Ok(())
}
