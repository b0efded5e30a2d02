//! The plot-time model: trapezoidal moves with full look-ahead, and junction-deviation cornering.
//!
//! Every stroke and every travel starts and ends at rest. One pass forwards and one backwards find the
//! highest speed at each vertex, so a stroke costs time in proportion to its points.
//!
//! A name that ends in `2` is the square of a speed, which changes evenly with distance under steady acceleration.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::controller::Controller;
use crate::geometry::{Point, Vector};

/// Keeps a move of no length from dividing by a speed of 0.
const LEAST_PEAK2: f64 = 1e-12;
/// Keeps a corner that goes straight on from dividing by 0.
const MOST_HALF_SINE: f64 = 1.0 - 1e-12;
/// A segment that is no longer than this has no direction to speak of, and is skipped.
const LEAST_SEGMENT_MM: f64 = 1e-9;

/// How fast a machine moves.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Speeds {
    /// The top speed with the pen down, in mm/s.
    #[schemars(range(min = 0.1, max = 10_000))]
    pub draw_mm_s: f64,
    /// The acceleration with the pen down, in mm/s².
    #[schemars(range(min = 0.1, max = 1_000_000))]
    pub draw_mm_s2: f64,
    /// The top speed with the pen up, in mm/s.
    #[schemars(range(min = 0.1, max = 10_000))]
    pub travel_mm_s: f64,
    /// The acceleration with the pen up, in mm/s².
    #[schemars(range(min = 0.1, max = 1_000_000))]
    pub travel_mm_s2: f64,
    /// The junction deviation, which sets the speed through corners, in mm.
    #[schemars(range(min = 0, max = 10))]
    pub deviation_mm: f64,
}

/// All that the optimiser and the estimate need to know of a machine.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Timing {
    pub speeds: Speeds,
    /// The seconds that one lift and one drop take together.
    #[schemars(range(min = 0, max = 240))]
    pub lift_s: f64,
    #[serde(default, skip_serializing_if = "Controller::has_no_limits")]
    pub controller: Controller,
}

/// One segment of a stroke.
struct Step {
    length: f64,
    /// The most that the corner and the run before it allow at its start.
    most_entry2: f64,
}

/// The seconds for a straight move, given the squares of the speeds at its two ends.
fn move_s(length: f64, entry2: f64, exit2: f64, speed: f64, acceleration: f64) -> f64 {
    let peak2 = (acceleration * length + (entry2 + exit2) / 2.0).clamp(LEAST_PEAK2, speed * speed);
    let cruise = (length - (2.0 * peak2 - entry2 - exit2) / (2.0 * acceleration)).max(0.0);
    (2.0 * peak2.sqrt() - entry2.sqrt() - exit2.sqrt()) / acceleration + cruise / peak2.sqrt()
}

impl Timing {
    #[inline]
    pub fn travel_s(&self, distance: f64) -> f64 {
        let Speeds { travel_mm_s: speed, travel_mm_s2: acceleration, .. } = self.speeds;
        if distance * acceleration < speed * speed {
            2.0 * (distance / acceleration).sqrt()
        } else {
            distance / speed + speed / acceleration
        }
    }

    /// The square of the highest speed through a turn between two unit vectors.
    fn corner_speed2(&self, before: Vector, after: Vector) -> f64 {
        let Speeds { draw_mm_s: speed, draw_mm_s2: acceleration, deviation_mm, .. } = self.speeds;
        let half_sine = ((1.0 + before.dot(after)) / 2.0).max(0.0).sqrt().min(MOST_HALF_SINE);
        (acceleration * deviation_mm * half_sine / (1.0 - half_sine)).min(speed * speed)
    }

    /// The seconds lost to braking for a turn between two unit vectors, on a long line.
    pub fn corner_s(&self, before: Vector, after: Vector) -> f64 {
        let Speeds { draw_mm_s: speed, draw_mm_s2: acceleration, .. } = self.speeds;
        let speed_lost = speed - self.corner_speed2(before, after).sqrt();
        speed_lost * speed_lost / (acceleration * speed)
    }

    /// The distance needed to stop from the highest speed through a turn.
    pub fn braking_mm(&self, before: Vector, after: Vector) -> f64 {
        self.corner_speed2(before, after) / (2.0 * self.speeds.draw_mm_s2)
    }

    /// The seconds saved by going through a turn and not stopping at it, between two runs that end at rest.
    pub fn through_s(&self, before: Vector, after: Vector, runs_mm: [f64; 2]) -> f64 {
        let Speeds { draw_mm_s: speed, draw_mm_s2: acceleration, .. } = self.speeds;
        let speed2 = self.corner_speed2(before, after).min(2.0 * acceleration * runs_mm[0].min(runs_mm[1]));
        let saved = |run: f64| {
            move_s(run, 0.0, 0.0, speed, acceleration) - move_s(run, speed2, 0.0, speed, acceleration)
        };
        saved(runs_mm[0]) + saved(runs_mm[1])
    }

    /// The seconds that the pen is down for one stroke.
    pub fn draw_s(&self, stroke: &[Point]) -> f64 {
        let Speeds { draw_mm_s: speed, draw_mm_s2: acceleration, .. } = self.speeds;
        if let [from, to] = stroke {
            return move_s(from.distance(*to), 0.0, 0.0, speed, acceleration);
        }
        let mut steps = Vec::with_capacity(stroke.len());
        let mut heading = Vector::default();
        let mut reached2 = 0.0_f64;
        for pair in stroke.windows(2) {
            let length = pair[0].distance(pair[1]);
            if length > LEAST_SEGMENT_MM {
                let next = (pair[1] - pair[0]) / length;
                let entry2 = reached2.min(self.corner_speed2(heading, next));
                steps.push(Step { length, most_entry2: entry2 });
                heading = next;
                reached2 = entry2 + 2.0 * acceleration * length;
            }
        }
        let mut seconds = 0.0;
        let mut exit2 = 0.0;
        for &Step { length, most_entry2 } in steps.iter().rev() {
            let entry2 = most_entry2.min(exit2 + 2.0 * acceleration * length);
            seconds += move_s(length, entry2, exit2, speed, acceleration);
            exit2 = entry2;
        }
        seconds
    }

    /// The seconds to reach a stroke from `from`, drop the pen, draw it and lift again.
    pub fn stroke_s(&self, from: Point, stroke: &[Point]) -> f64 {
        self.travel_s(from.distance(stroke[0])) + self.lift_s + self.draw_s(stroke)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_moves_take_known_times() {
        let timing = Timing::default();
        let near =
            |seconds: f64, right: f64| assert!((seconds - right).abs() < 1e-4, "{seconds} is not {right}");
        near(timing.lift_s, 0.24);
        near(timing.travel_s(25.0), 0.5);
        near(timing.travel_s(300.0), 2.0);
        near(timing.draw_s(&[0.0, 30.0, 30.0, 100.0].map(|x| Point::new(x, 0.0))), 2.25);
        // A right angle is taken at 7.831 mm/s, which loses (50 - 7.831)² / (200 × 50) seconds.
        near(
            timing.draw_s(&[Point::new(0.0, 0.0), Point::new(50.0, 0.0), Point::new(50.0, 50.0)]),
            2.25 + 0.17782,
        );
    }
}
