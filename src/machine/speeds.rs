//! The motion model: trapezoidal speed profiles, and junction-deviation cornering.
//!
//! A name that ends in `2` is a squared speed, which is linear in distance under constant acceleration.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::geometry::Vector;

/// Prevents division by zero speed in a move of zero length.
const LEAST_PEAK2: f64 = 1e-12;
/// Prevents division by zero at a corner that goes straight on.
const MAX_HALF_SINE: f64 = 1.0 - 1e-12;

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

impl Speeds {
    /// The seconds for a pen-up move from rest to rest.
    #[inline]
    pub fn travel_s(&self, distance: f64) -> f64 {
        let Self { travel_mm_s: speed, travel_mm_s2: acceleration, .. } = *self;
        if distance * acceleration < speed * speed {
            2.0 * (distance / acceleration).sqrt()
        } else {
            distance / speed + speed / acceleration
        }
    }

    /// The inverse of `travel_s`: the length of the pen-up move that takes `seconds`.
    #[inline]
    pub fn travel_mm(&self, seconds: f64) -> f64 {
        let Self { travel_mm_s: speed, travel_mm_s2: acceleration, .. } = *self;
        if seconds * acceleration < 2.0 * speed {
            acceleration * seconds * seconds / 4.0
        } else {
            speed * (seconds - speed / acceleration)
        }
    }

    pub fn top2(&self) -> f64 {
        self.draw_mm_s * self.draw_mm_s
    }

    /// The seconds for a straight pen-down move, given the squares of the speeds at its two ends.
    #[inline]
    pub fn move_s(&self, length: f64, entry2: f64, exit2: f64) -> f64 {
        let acceleration = self.draw_mm_s2;
        if entry2.min(exit2) >= self.top2() {
            return length / self.draw_mm_s;
        }
        let peak2 = (acceleration * length + (entry2 + exit2) / 2.0).clamp(LEAST_PEAK2, self.top2());
        let cruise = (length - (2.0 * peak2 - entry2 - exit2) / (2.0 * acceleration)).max(0.0);
        (2.0 * peak2.sqrt() - entry2.sqrt() - exit2.sqrt()) / acceleration + cruise / peak2.sqrt()
    }

    /// The seconds to draw `length`, accelerating from the squared speed `from2` to at most `max2`.
    #[inline]
    pub fn accelerating_s(&self, length: f64, from2: f64, max2: f64) -> f64 {
        let acceleration = self.draw_mm_s2;
        let from2 = from2.min(max2);
        let peak2 = (from2 + 2.0 * acceleration * length).min(max2).max(LEAST_PEAK2);
        let cruise = length - (peak2 - from2) / (2.0 * acceleration);
        (peak2.sqrt() - from2.sqrt()) / acceleration + cruise / peak2.sqrt()
    }

    /// The cosine of the sharpest turn that is taken at top speed.
    pub fn full_speed_cosine(&self) -> f64 {
        let half_sine = self.top2() / (self.top2() + self.draw_mm_s2 * self.deviation_mm);
        // With no deviation, even going straight on means stopping.
        if half_sine < MAX_HALF_SINE { 2.0 * half_sine * half_sine - 1.0 } else { f64::INFINITY }
    }

    /// The square of the highest speed through a turn between two unit vectors.
    #[inline]
    pub fn corner_speed2(&self, before: Vector, after: Vector) -> f64 {
        let half_sine = ((1.0 + before.dot(after)) / 2.0).max(0.0).sqrt().min(MAX_HALF_SINE);
        (self.draw_mm_s2 * self.deviation_mm * half_sine / (1.0 - half_sine)).min(self.top2())
    }

    /// The seconds lost to braking for a turn between two unit vectors, on a long line.
    pub fn corner_s(&self, before: Vector, after: Vector) -> f64 {
        let speed_lost = self.draw_mm_s - self.corner_speed2(before, after).sqrt();
        speed_lost * speed_lost / (self.draw_mm_s2 * self.draw_mm_s)
    }

    /// The distance needed to stop from the highest speed through a turn.
    pub fn braking_mm(&self, before: Vector, after: Vector) -> f64 {
        self.corner_speed2(before, after) / (2.0 * self.draw_mm_s2)
    }

    /// The seconds for two straight runs joined by a turn, starting and ending at rest.
    #[inline]
    pub fn through_s(&self, before: Vector, after: Vector, runs_mm: [f64; 2]) -> f64 {
        let reached2 = 2.0 * self.draw_mm_s2 * runs_mm[0].min(runs_mm[1]);
        let speed2 = self.corner_speed2(before, after).min(reached2);
        self.move_s(runs_mm[0], speed2, 0.0) + self.move_s(runs_mm[1], speed2, 0.0)
    }
}
