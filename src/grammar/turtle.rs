//! The turtle. It walks in the viewer's space, so a figure is projected by dropping z.

use super::model::{Action, Bearing, Gait};
use super::streams;
use super::word::Token;
use crate::error::{Error, Result};
use crate::geometry::{Vector, Vector3};
use crate::random::unit;

/// What a bare `!` leaves of the width.
const NARROWING: f64 = 0.7;
/// Two directions whose cross product is shorter than this are parallel, and give no axis to turn about.
const SHORTEST_AXIS: f64 = 1e-9;
/// A narrower range of tones is not stretched any further.
const NARROWEST_TONE_RANGE: f64 = 1e-9;
/// Beyond these, arithmetic on the figure could overflow.
const FARTHEST_SQUARED: f64 = 1e200;
const WIDEST: f64 = 1e100;

/// All that brackets save.
#[derive(Clone, Copy, Debug)]
pub(crate) struct State {
    pub at: Vector3,
    pub heading: Vector3,
    pub left: Vector3,
    /// Fractint's second heading.
    second: Vector,
    /// 1, or -1 while left and right are swapped.
    pub hand: f64,
    pub stride: f64,
    pub width: f64,
    pub tone: f64,
    /// For the reader's own use: where in its figure the turtle stands.
    pub node: usize,
}

pub(crate) struct Turtle {
    pub now: State,
    saved: Vec<State>,
    angle: f64,
    /// The turn by `angle`, which is by far the most common.
    turn: Vector,
    /// The way up, as it is seen.
    pub upright: Vector3,
}

/// The unit vector at an angle, exact at the quarter turns so that square figures close.
fn turn_of(degrees: f64) -> Vector {
    let turn = Vector::from_angle((degrees % 360.0).to_radians());
    if degrees % 90.0 == 0.0 { Vector::new(turn.x.round(), turn.y.round()) } else { turn }
}

/// The lowest and the highest tone that a turtle has drawn with.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ToneRange {
    pub low: f64,
    pub high: f64,
}

impl ToneRange {
    pub fn with(self, tone: f64) -> Self {
        Self { low: self.low.min(tone), high: self.high.max(tone) }
    }

    /// Tones from 0 to 1 are kept. Where they range further, as colour numbers do, they are scaled to fit.
    pub fn fit(self, tone: f64) -> f64 {
        let Self { low, high } = self;
        if low >= 0.0 && high <= 1.0 {
            tone
        } else {
            ((tone - low) / (high - low).max(NARROWEST_TONE_RANGE)).clamp(0.0, 1.0)
        }
    }
}

/// Turns `a` towards `b`, and `b` with it.
fn rotated(a: Vector3, b: Vector3, turn: Vector) -> (Vector3, Vector3) {
    (a * turn.x + b * turn.y, b * turn.x - a * turn.y)
}

impl Turtle {
    pub fn new(bearing: Bearing) -> Self {
        let seen = |vector: Vector3| {
            vector
                .turned(Vector3::UP, turn_of(bearing.view))
                .turned(Vector3::new(1.0, 0.0, 0.0), turn_of(bearing.tilt))
        };
        let start = turn_of(bearing.heading);
        let now = State {
            at: Vector3::default(),
            heading: seen(Vector3::new(start.x, start.y, 0.0)),
            left: seen(Vector3::new(-start.y, start.x, 0.0)),
            second: start,
            hand: if bearing.mirror { -1.0 } else { 1.0 },
            stride: 1.0,
            width: 1.0,
            tone: 0.0,
            node: 0,
        };
        Self {
            now,
            saved: Vec::new(),
            angle: bearing.angle,
            turn: turn_of(bearing.angle),
            upright: seen(Vector3::UP),
        }
    }

    /// The turn by `times` the first parameter, or else `times` the usual angle.
    #[inline]
    fn turn(&self, times: f64, values: &[f64]) -> Vector {
        match values.first() {
            None if times.abs() == 1.0 => Vector::new(self.turn.x, self.turn.y * times),
            degrees => turn_of(degrees.unwrap_or(&self.angle) * times),
        }
    }

    #[inline]
    pub fn obey(&mut self, token: Token, action: Action, values: &[f64]) {
        let State { heading, left, hand, .. } = self.now;
        match action {
            Action::Step(Gait { second, .. }) => {
                let way =
                    if second { Vector3::new(self.now.second.x, self.now.second.y, 0.0) } else { heading };
                self.now.at = self.now.at + way * (self.now.stride * values.first().unwrap_or(&1.0));
                self.now.width = values.get(1).map_or(self.now.width, |width| width.abs());
            }
            Action::Turn(times) => {
                (self.now.heading, self.now.left) = rotated(heading, left, self.turn(times * hand, values));
            }
            Action::Pitch(times) => {
                let (pitched, _) = rotated(heading, left.cross(heading), self.turn(times, values));
                self.now.heading = pitched.unit();
            }
            Action::Roll(times) => {
                let (rolled, _) = rotated(left, left.cross(heading), self.turn(times * hand, values));
                self.now.left = rolled.unit();
            }
            Action::Reverse => {
                self.now.heading = heading * -1.0;
                self.now.left = left * -1.0;
            }
            Action::Level => {
                let level = self.upright.cross(heading);
                self.now.left = if level.length() > SHORTEST_AXIS { level.unit() } else { left };
            }
            Action::Wobble => {
                let axis = heading.cross(Vector3::random(token.identity, streams::WOBBLE_WAY)).unit();
                self.swing(
                    axis,
                    (values[0] * unit(token.identity, streams::WOBBLE_ANGLE).sqrt()).to_radians(),
                );
            }
            Action::Sag => self.sag(values[0]),
            Action::Push => self.saved.push(self.now),
            Action::Pop => self.now = self.saved.pop().unwrap_or(self.now),
            Action::Width => {
                self.now.width = values.first().map_or(self.now.width * NARROWING, |width| width.abs())
            }
            Action::Tone(rise) => self.now.tone = values.first().copied().unwrap_or(self.now.tone + rise),
            Action::SetTone(tone) => self.now.tone = tone,
            Action::Steer(degrees) => self.now.second = self.now.second.turned(turn_of(degrees * hand)),
            Action::SwapSides => self.now.hand = -hand,
            Action::Scale(factor) => self.now.stride *= factor,
            Action::Nothing | Action::Cut | Action::OpenCell | Action::Corner | Action::CloseCell => {}
        }
    }

    /// Turns by `share` of the angle to straight down, or to straight up if that is negative.
    pub fn sag(&mut self, share: f64) {
        let goal = self.upright * -share.signum();
        let axis = self.now.heading.cross(goal);
        if share != 0.0 && axis.length() > SHORTEST_AXIS {
            self.swing(axis.unit(), libm::atan2(axis.length(), self.now.heading.dot(goal)) * share.abs());
        }
    }

    fn swing(&mut self, axis: Vector3, radians: f64) {
        let turn = Vector::from_angle(radians);
        self.now.heading = self.now.heading.turned(axis, turn).unit();
        self.now.left = self.now.left.turned(axis, turn).unit();
    }

    /// Fails once the steps have grown too long to draw.
    pub fn check(&self) -> Result<()> {
        if self.now.at.dot(self.now.at) < FARTHEST_SQUARED && self.now.width < WIDEST {
            return Ok(());
        }
        Err(Error::input(
            "the turtle's steps grow too long to draw; use fewer --iterations or smaller factors",
        ))
    }
}
