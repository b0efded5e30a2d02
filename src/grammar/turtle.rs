//! The 3D turtle. It moves in view space, so dropping z projects the figure.

use super::model::{Action, TurtleSetup};
use super::streams;
use super::word::Token;
use crate::error::{Error, Result};
use crate::geometry::{Vector, Vector3};
use crate::random::unit;

/// A `!` with no parameter multiplies the width by this factor.
const WIDTH_FACTOR: f64 = 0.7;
/// Directions whose cross product is shorter than this count as parallel, and give no rotation axis.
const MIN_AXIS_LENGTH: f64 = 1e-9;
/// Guards the division that normalises tones.
const MIN_TONE_RANGE: f64 = 1e-9;
/// Beyond these limits, arithmetic on the figure could overflow.
const MAX_DISTANCE_SQUARED: f64 = 1e200;
const MAX_WIDTH: f64 = 1e100;

/// The state that `[` pushes and `]` pops.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TurtleState {
    pub at: Vector3,
    pub heading: Vector3,
    pub left: Vector3,
    /// Fractint's `D` and `M` step along this direction, which only `\` and `/` turn.
    second: Vector,
    /// 1, or -1 while left and right are swapped.
    pub handedness: f64,
    pub stride: f64,
    pub width: f64,
    pub tone: f64,
    /// For the caller's use: the index of the node that the turtle stands on.
    pub node: usize,
}

pub(crate) struct Turtle {
    pub state: TurtleState,
    stack: Vec<TurtleState>,
    angle: f64,
    /// The cached cosine and sine of `angle`, which is by far the most common turn.
    turn: Vector,
    /// The world's up direction, in view space.
    pub upright: Vector3,
}

/// The unit vector at an angle, exact at the quarter turns so that square figures close.
fn unit_vector(degrees: f64) -> Vector {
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

    /// Maps a tone into 0 to 1. A range that exceeds it, as Fractint's colour numbers do, is rescaled.
    pub fn fit(self, tone: f64) -> f64 {
        let Self { low, high } = self;
        if low >= 0.0 && high <= 1.0 {
            tone
        } else {
            ((tone - low) / (high - low).max(MIN_TONE_RANGE)).clamp(0.0, 1.0)
        }
    }
}

/// Rotates the orthogonal pair `a`, `b` in their plane, with `a` moving towards `b`.
fn rotate_pair(a: Vector3, b: Vector3, turn: Vector) -> (Vector3, Vector3) {
    (a * turn.x + b * turn.y, b * turn.x - a * turn.y)
}

impl Turtle {
    pub fn new(setup: TurtleSetup) -> Self {
        let to_view = |vector: Vector3| {
            let viewed = vector.turned(Vector3::UP, unit_vector(setup.view));
            viewed.turned(Vector3::new(1.0, 0.0, 0.0), unit_vector(setup.tilt))
        };
        let start = unit_vector(setup.heading);
        let state = TurtleState {
            at: Vector3::default(),
            heading: to_view(Vector3::new(start.x, start.y, 0.0)),
            left: to_view(Vector3::new(-start.y, start.x, 0.0)),
            second: start,
            handedness: if setup.mirror { -1.0 } else { 1.0 },
            stride: 1.0,
            width: 1.0,
            tone: 0.0,
            node: 0,
        };
        let angle = setup.angle;
        Self { state, stack: Vec::new(), angle, turn: unit_vector(angle), upright: to_view(Vector3::UP) }
    }

    /// The cosine and sine of `multiple` times the first parameter, or times the grammar's angle.
    #[inline]
    fn turn(&self, multiple: f64, values: &[f64]) -> Vector {
        match values.first() {
            None if multiple.abs() == 1.0 => Vector::new(self.turn.x, self.turn.y * multiple),
            degrees => unit_vector(degrees.unwrap_or(&self.angle) * multiple),
        }
    }

    #[inline]
    pub fn apply(&mut self, token: Token, action: Action, values: &[f64]) {
        let TurtleState { at, heading, left, second, handedness, stride, width, .. } = self.state;
        match action {
            Action::Step(kind) => {
                let direction = if kind.second { Vector3::new(second.x, second.y, 0.0) } else { heading };
                self.state.at = at + direction * (stride * values.first().unwrap_or(&1.0));
                self.state.width = values.get(1).map_or(width, |width| width.abs());
            }
            Action::Turn(multiple) => {
                (self.state.heading, self.state.left) =
                    rotate_pair(heading, left, self.turn(multiple * handedness, values));
            }
            Action::Pitch(multiple) => {
                let (pitched, _) = rotate_pair(heading, left.cross(heading), self.turn(multiple, values));
                self.state.heading = pitched.unit();
            }
            Action::Roll(multiple) => {
                let (rolled, _) =
                    rotate_pair(left, left.cross(heading), self.turn(multiple * handedness, values));
                self.state.left = rolled.unit();
            }
            Action::Reverse => {
                self.state.heading = heading * -1.0;
                self.state.left = left * -1.0;
            }
            Action::Level => {
                let level = self.upright.cross(heading);
                self.state.left = if level.length() > MIN_AXIS_LENGTH { level.unit() } else { left };
            }
            Action::Wobble => {
                let axis = heading.cross(Vector3::random(token.identity, streams::WOBBLE_AXIS)).unit();
                let degrees = values[0] * unit(token.identity, streams::WOBBLE_ANGLE).sqrt();
                self.rotate(axis, degrees.to_radians());
            }
            Action::Sag => self.sag(values[0]),
            Action::Push => self.stack.push(self.state),
            Action::Pop => self.state = self.stack.pop().unwrap_or(self.state),
            Action::Width => self.state.width = values.first().map_or(width * WIDTH_FACTOR, |set| set.abs()),
            Action::Tone(rise) => self.state.tone = values.first().copied().unwrap_or(self.state.tone + rise),
            Action::SetTone(tone) => self.state.tone = tone,
            Action::Steer(degrees) => self.state.second = second.turned(unit_vector(degrees * handedness)),
            Action::SwapSides => self.state.handedness = -handedness,
            Action::Scale(factor) => self.state.stride *= factor,
            Action::Nothing | Action::Cut | Action::OpenCell | Action::Corner | Action::CloseCell => {}
        }
    }

    /// Bends by `fraction` of the angle to straight down, or towards straight up if `fraction` is negative.
    pub fn sag(&mut self, fraction: f64) {
        let goal = self.upright * -fraction.signum();
        let axis = self.state.heading.cross(goal);
        if fraction != 0.0 && axis.length() > MIN_AXIS_LENGTH {
            let radians_to_goal = libm::atan2(axis.length(), self.state.heading.dot(goal));
            self.rotate(axis.unit(), radians_to_goal * fraction.abs());
        }
    }

    fn rotate(&mut self, axis: Vector3, radians: f64) {
        let turn = Vector::from_angle(radians);
        self.state.heading = self.state.heading.turned(axis, turn).unit();
        self.state.left = self.state.left.turned(axis, turn).unit();
    }

    /// Fails once the position or the width is too large to draw.
    pub fn check(&self) -> Result<()> {
        if self.state.at.dot(self.state.at) < MAX_DISTANCE_SQUARED && self.state.width < MAX_WIDTH {
            return Ok(());
        }
        Err(Error::input(
            "the turtle's steps grow too long to draw; use fewer --iterations or smaller factors",
        ))
    }
}
