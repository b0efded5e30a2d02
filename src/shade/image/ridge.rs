//! Traces lines along the ridges of a plane, from the highest down.

use super::grain::Grain;
use super::plate::{Line, Plate, both_ways, smooth};
use crate::geometry::{Point, Vector};
use crate::raster::Plane;

/// Hysteresis: a line starts only where the ridge is this many times the height at which it ends.
const START_RATIO: f32 = 1.8;
/// The cosine of the sharpest turn in one step.
const SHARPEST_TURN: f64 = 0.7;
/// A line claims the pixels within this distance, once it is this many steps past them.
const TAKEN_REACH: f64 = 0.8;
const TAKEN_AFTER_STEPS: usize = 4;
/// Smoothing passes that remove pixel jitter from a traced line.
pub(super) const SMOOTHING: usize = 3;

/// The thresholds that a ridge must pass to get a line.
#[derive(Clone, Copy)]
pub(super) struct Least {
    pub height: f32,
    /// The least sum of squared heights, so that a faint line has to be long and a short one strong.
    pub worth: f32,
}

impl Least {
    /// Raises the threshold for a plate with less detail.
    pub fn coarsened(self, plate: &Plate) -> Self {
        Self { worth: self.worth * plate.coarseness(), ..self }
    }
}

struct Tracer<'a> {
    ridges: &'a Plane,
    grain: &'a Grain,
    least_height: f32,
    is_taken: Vec<bool>,
}

pub(super) fn trace(ridges: &Plane, grain: &Grain, least: Least) -> Vec<Line> {
    let mut tracer =
        Tracer { ridges, grain, least_height: least.height, is_taken: vec![false; ridges.values.len()] };
    let mut lines = Vec::new();
    for pixel in ridges.highest_first(least.height * START_RATIO) {
        if tracer.is_taken[pixel] {
            continue;
        }
        let start = ridges.middle_of(pixel);
        let way = grain.any_way(start);
        let aside = way.perpendicular();
        if ridges.at(start + aside).max(ridges.at(start - aside)) > ridges.values[pixel] {
            continue;
        }
        let start = tracer.on_the_crest(start, way);
        let mut line = both_ways(start, |sense| tracer.follow(start, way * sense));
        line.iter().for_each(|&point| tracer.take(point));
        let worth: f32 = line.iter().map(|&point| ridges.at(point)).map(|height| height * height).sum();
        if line.len() > 1 && worth >= least.worth {
            smooth(&mut line, SMOOTHING);
            lines.push(line);
        }
    }
    lines
}

impl Tracer<'_> {
    fn take(&mut self, point: Point) {
        for (right, down) in [(0.0, 0.0), (1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)] {
            if let Some(pixel) = self.ridges.pixel_at(point + Vector::new(right, down) * TAKEN_REACH) {
                self.is_taken[pixel] = true;
            }
        }
    }

    /// Moves a point sideways, towards the top of a parabola through three heights.
    fn on_the_crest(&self, point: Point, way: Vector) -> Point {
        let aside = way.perpendicular();
        let [left, middle, right] =
            [point - aside, point, point + aside].map(|point| f64::from(self.ridges.at(point)));
        let shift = (right - left) / (2.0 * (2.0 * middle - left - right)).max(1e-6);
        point + aside * shift.clamp(-0.5, 0.5)
    }

    /// Always terminates, since it claims the pixels behind it and enters none that is claimed.
    fn follow(&mut self, mut at: Point, mut way: Vector) -> Line {
        let mut points = Line::new();
        loop {
            let next_way = self.grain.way(at + way * 0.5, way);
            at = self.on_the_crest(at + next_way, next_way);
            let is_free = self.ridges.pixel_at(at).is_some_and(|pixel| !self.is_taken[pixel]);
            if !is_free || next_way.dot(way) < SHARPEST_TURN || self.ridges.at(at) < self.least_height {
                return points;
            }
            way = next_way;
            points.push(at);
            // The first steps stay unclaimed, so that the other half of the line can start.
            if points.len() >= 2 * TAKEN_AFTER_STEPS {
                self.take(points[points.len() - TAKEN_AFTER_STEPS]);
            }
        }
    }
}
