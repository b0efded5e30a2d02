//! The record of a run: a tree of straight segments, from which any step can be redrawn.

use crate::geometry::{Point, ScaleOffset, polyline};

/// A straight part of one walker's trail, in cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct TrailSegment {
    pub from: Point,
    pub to: Point,
    /// The steps after which the walker was at `from` and at `to`.
    pub from_step: u32,
    pub to_step: u32,
    pub walker: u32,
    /// The index of the segment that this one grows from. A root holds its own index.
    pub parent: u32,
    /// The cube root of its subtree's length relative to the largest: near 0 for a twig, 1 for the trunk.
    pub load: f32,
}

impl TrailSegment {
    /// The walker's position on this segment after `step`.
    pub fn position_at(&self, step: u32) -> Point {
        if step >= self.to_step {
            return self.to;
        }
        let steps = (self.to_step - self.from_step).max(1);
        self.from.lerp(self.to, f64::from(step.saturating_sub(self.from_step)) / f64::from(steps))
    }
}

/// One walker's whole trail.
#[derive(Clone, Default)]
pub(super) struct Trail {
    pub points: Vec<Point>,
    /// The load at each point.
    pub loads: Vec<f32>,
}

impl Trail {
    /// The trail in page coordinates, simplified. Each point that is kept keeps its load.
    pub fn on_page(&self, placement: ScaleOffset, tolerance_mm: f64) -> Self {
        let placed: Vec<Point> = self.points.iter().map(|&point| placement.apply(point)).collect();
        let points = polyline::simplify(&placed, tolerance_mm);
        let mut loads = placed.iter().zip(&self.loads);
        let load_at = |point: &Point| loads.find(|(own, _)| *own == point).map_or(0.0, |(_, &load)| load);
        Self { loads: points.iter().map(load_at).collect(), points }
    }
}

#[derive(Debug, Default, PartialEq)]
pub(super) struct Trails {
    /// Every segment comes after its parent.
    pub segments: Vec<TrailSegment>,
    /// The cumulative number of walker steps after each step, starting at step 0.
    pub walked: Vec<u64>,
    /// The number of walkers, alive or dead.
    pub born: usize,
    pub alive: usize,
    pub coverage: f64,
}

impl Trails {
    /// Computes the load of each segment.
    pub fn with_loads(mut self) -> Self {
        let segments = &mut self.segments;
        let mut lengths = vec![0.0; segments.len()];
        for (i, segment) in segments.iter().enumerate().rev() {
            lengths[i] += segment.from.distance(segment.to);
            if segment.parent as usize != i {
                lengths[segment.parent as usize] += lengths[i];
            }
        }
        let max = lengths.iter().copied().fold(1.0, f64::max);
        for (segment, cells) in segments.iter_mut().zip(lengths) {
            segment.load = libm::cbrtf((cells / max) as f32);
        }
        self
    }

    pub fn steps(&self) -> u32 {
        self.walked.len() as u32 - 1
    }

    /// Each walker's trail as of `step`.
    pub fn polylines(&self, step: u32) -> Vec<Trail> {
        let mut lines = vec![Trail::default(); self.born];
        let is_drawn = |segment: &&TrailSegment| segment.from_step < step && segment.from != segment.to;
        for segment in self.segments.iter().filter(is_drawn) {
            let line = &mut lines[segment.walker as usize];
            if line.points.is_empty() {
                *line = Trail { points: vec![segment.from], loads: vec![segment.load] };
            }
            line.points.push(segment.position_at(step));
            line.loads.push(segment.load);
        }
        lines.retain(|line| !line.points.is_empty());
        lines
    }
}
