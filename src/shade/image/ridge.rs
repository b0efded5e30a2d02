//! Traces lines along the ridges of a plane, from the highest down.

use super::directions::DirectionField;
use super::plate::{Line, Plate, smooth, trace_both_ways};
use crate::geometry::{Point, Vector};
use crate::raster::FloatImage;

/// Hysteresis: a line starts only where the ridge is this many times the height at which it ends.
const START_RATIO: f32 = 1.8;
/// The cosine of the sharpest turn in one step.
const SHARPEST_TURN: f64 = 0.7;
/// A line claims the pixels within this distance, once it is this many steps past them.
const CLAIM_REACH: f64 = 0.8;
const CLAIM_AFTER_STEPS: usize = 4;
/// Smoothing passes that remove pixel jitter from a traced line.
pub(super) const SMOOTHING: usize = 3;

/// The thresholds that a ridge must pass to get a line.
#[derive(Clone, Copy)]
pub(super) struct RidgeThreshold {
    pub height: f32,
    /// The least sum of squared heights, so that a faint line has to be long and a short one strong.
    pub energy: f32,
}

impl RidgeThreshold {
    /// Raises the threshold for a plate with less detail.
    pub fn coarsened(self, plate: &Plate) -> Self {
        Self { energy: self.energy * plate.coarseness(), ..self }
    }
}

struct RidgeTracer<'a> {
    ridges: &'a FloatImage,
    field: &'a DirectionField,
    min_height: f32,
    is_claimed: Vec<bool>,
}

pub(super) fn trace(ridges: &FloatImage, field: &DirectionField, least: RidgeThreshold) -> Vec<Line> {
    let mut tracer =
        RidgeTracer { ridges, field, min_height: least.height, is_claimed: vec![false; ridges.values.len()] };
    let mut lines = Vec::new();
    for pixel in ridges.highest_first(least.height * START_RATIO) {
        if tracer.is_claimed[pixel] {
            continue;
        }
        let start = ridges.middle_of(pixel);
        let heading = field.any_direction(start);
        let aside = heading.perpendicular();
        if ridges.at(start + aside).max(ridges.at(start - aside)) > ridges.values[pixel] {
            continue;
        }
        let start = tracer.snap_to_crest(start, heading);
        let mut line = trace_both_ways(start, |sign| tracer.follow(start, heading * sign));
        line.iter().for_each(|&point| tracer.claim(point));
        let energy: f32 = line.iter().map(|&point| ridges.at(point)).map(|height| height * height).sum();
        if line.len() > 1 && energy >= least.energy {
            smooth(&mut line, SMOOTHING);
            lines.push(line);
        }
    }
    lines
}

impl RidgeTracer<'_> {
    fn claim(&mut self, point: Point) {
        for (right, down) in [(0.0, 0.0), (1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)] {
            if let Some(pixel) = self.ridges.pixel_at(point + Vector::new(right, down) * CLAIM_REACH) {
                self.is_claimed[pixel] = true;
            }
        }
    }

    /// Moves a point sideways, towards the top of a parabola through three heights.
    fn snap_to_crest(&self, point: Point, heading: Vector) -> Point {
        let aside = heading.perpendicular();
        let [left, middle, right] =
            [point - aside, point, point + aside].map(|point| f64::from(self.ridges.at(point)));
        let shift = (right - left) / (2.0 * (2.0 * middle - left - right)).max(1e-6);
        point + aside * shift.clamp(-0.5, 0.5)
    }

    /// Always terminates, since it claims the pixels behind it and enters none that is claimed.
    fn follow(&mut self, mut at: Point, mut heading: Vector) -> Line {
        let mut points = Line::new();
        loop {
            let next = self.field.direction(at + heading * 0.5, heading);
            at = self.snap_to_crest(at + next, next);
            let is_free = self.ridges.pixel_at(at).is_some_and(|pixel| !self.is_claimed[pixel]);
            if !is_free || next.dot(heading) < SHARPEST_TURN || self.ridges.at(at) < self.min_height {
                return points;
            }
            heading = next;
            points.push(at);
            // The first steps stay unclaimed, so that the other half of the line can start.
            if points.len() >= 2 * CLAIM_AFTER_STEPS {
                self.claim(points[points.len() - CLAIM_AFTER_STEPS]);
            }
        }
    }
}
