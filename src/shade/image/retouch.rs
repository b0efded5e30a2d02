//! Three local searches that shrink the residual: moving lines, erasing parts of them, and adding accents.

use std::ops::Range;

use rayon::prelude::*;

use super::directions::DirectionField;
use super::plate::{Line, normal_at, smooth, trace_both_ways};
use super::residual::Residual;
use super::ridge::SMOOTHING;
use crate::geometry::{Point, Vector};

/// A point moves by this many times the gradient of the deficit, up to this distance.
const RELAX_RATE: f64 = 38.0;
const LONGEST_MOVE: f64 = 0.5;
/// Smoothing passes over the displacements, so that lines bend and do not kink.
const MOVE_SMOOTHING: usize = 3;
/// Below this coverage the eye sees each line wobble, so lines are moved less.
const DENSE_COVER: f32 = 0.48;
/// Below this coverage the eye sees each break, so lines are broken only where they cross a highlight.
const SPARSE_COVER: f32 = 0.22;

/// The effect of a typical gap and a typical accent on itself, as fractions of a long line's.
const GAP_WEIGHT: f32 = 0.7;
const ACCENT_WEIGHT: f32 = 0.8;
/// Shortening a line costs this fraction of a lift.
const SHORTENING_COST: f32 = 0.1;

/// An accent starts where the deficit is this fraction of a line's weight, and the target coverage is in this
/// range. In a paler tone it would be a stray, and in a darker one a clot.
const ACCENT_DEFICIT: f32 = 0.6;
const ACCENT_COVERS: Range<f32> = 0.3..0.82;
const LONGEST_ACCENT: usize = 200;
/// The cosine of an accent's sharpest turn in one step.
const SHARPEST_TURN: f64 = 0.8;
/// An accent samples the gain this far to each side, and steers by this times the difference, to a limit.
const PROBE_OFFSET: f64 = 0.6;
const STEERING: f64 = 8.0;
const MAX_STEERING: f64 = 0.3;

impl Residual<'_> {
    /// Moves lines sideways, up the gradient of the deficit. That evens out the gap where a line has ended,
    /// and gathers lines into small darks, at no cost in plot time. The residual is out of date afterwards.
    pub fn relax(&self, lines: &mut [Line]) {
        lines.par_iter_mut().with_min_len(64).for_each_init(Line::new, |moves, line| {
            let last = line.len() - 1;
            // Held as points, so that they can be smoothed as a line is.
            moves.clear();
            moves.extend((0..=last).map(|i| {
                let at = line[i];
                let aside = normal_at(line, i);
                let slope = self.deficit.at(at + aside * 0.5) - self.deficit.at(at - aside * 0.5);
                let density = (self.target.at(at) / DENSE_COVER).min(1.0);
                let pull = RELAX_RATE * f64::from(slope * density * density.sqrt());
                Point::default() + aside * pull.clamp(-LONGEST_MOVE, LONGEST_MOVE)
            }));
            smooth(moves, MOVE_SMOOTHING);
            // Smoothing leaves the ends alone, and they would curl.
            moves[0] = moves[1];
            moves[last] = moves[last - 1];
            for (point, &shift) in line.iter_mut().zip(moves.iter()) {
                *point = self.deficit.rect().nearest(*point + (shift - Point::default()));
            }
            smooth(line, 1);
        });
    }

    /// Erases each part of a layer's lines whose error exceeds the cost of a `lift`, and returns the rest.
    pub fn erase(&mut self, layer: usize, mut stack: Vec<Line>, lift: f32) -> Vec<Line> {
        let mut kept = Vec::new();
        stack.reverse();
        while let Some(line) = stack.pop() {
            let Some(gap) = self.best_gap(layer, &line, lift) else {
                kept.push(line);
                continue;
            };
            self.change(layer, &line[gap.start..=gap.end], -1.0);
            let parts = [&line[..=gap.start], &line[gap.end..]];
            stack.extend(parts.into_iter().filter(|part| part.len() > 1).map(<[Point]>::to_vec));
        }
        kept
    }

    /// The range of segments that gains most by being erased (Kadane's maximum subarray). A gap in the middle
    /// costs a lift, and erasing the whole line saves one.
    fn best_gap(&self, layer: usize, line: &Line, lift: f32) -> Option<Range<usize>> {
        let mut best = None;
        let mut best_gain = 0.0;
        let mut start = 0;
        let mut sum = -lift * SHORTENING_COST;
        for (i, pair) in line.windows(2).enumerate() {
            if sum < -lift {
                start = i;
                sum = -lift;
            }
            let middle = pair[0].lerp(pair[1], 0.5);
            let gain = self.gain(layer, middle, -1.0, GAP_WEIGHT) * pair[0].distance(pair[1]) as f32;
            let is_sparse = gain > 0.0
                && self.target.at(middle) < SPARSE_COVER
                && self.deficit.at(middle) > -self.line_weight;
            sum += if is_sparse { 0.0 } else { gain };
            let is_at_the_end = i + 2 == line.len();
            let gain = if is_at_the_end { sum + lift * (1.0 - SHORTENING_COST) } else { sum };
            if gain > best_gain {
                best = Some(start..i + 1);
                best_gain = gain;
            }
        }
        best
    }

    /// New lines for a layer, along the direction field, wherever one gains more than a `lift` costs.
    pub fn accents(&mut self, layer: usize, field: &DirectionField, lift: f32) -> Vec<Line> {
        let min_deficit = self.line_weight * ACCENT_DEFICIT;
        let mut lines = Vec::new();
        for pixel in self.deficit.highest_first(min_deficit) {
            if self.deficit.values[pixel] <= min_deficit
                || !ACCENT_COVERS.contains(&self.target.values[pixel])
            {
                continue;
            }
            let start = self.deficit.middle_of(pixel);
            let heading = field.any_direction(start);
            let mut line =
                trace_both_ways(start, |sign| self.accent_from(layer, field, start, heading * sign));
            let gain: f32 = line.iter().map(|&point| self.accent_gain(layer, point)).sum();
            if line.len() > 1 && gain > lift {
                smooth(&mut line, SMOOTHING);
                self.change(layer, &line, 1.0);
                lines.push(line);
            }
        }
        lines
    }

    fn accent_gain(&self, layer: usize, point: Point) -> f32 {
        self.gain(layer, point, 1.0, ACCENT_WEIGHT) * (1.0 - self.inks[layer].at(point)).max(0.0)
    }

    fn accent_from(&self, layer: usize, field: &DirectionField, mut at: Point, mut heading: Vector) -> Line {
        let gain = |point: Point| f64::from(self.accent_gain(layer, point));
        let mut points = Line::new();
        while points.len() < LONGEST_ACCENT {
            let next = field.direction(at + heading * 0.5, heading);
            let aside = next.perpendicular();
            at += next;
            let steering = STEERING * (gain(at + aside * PROBE_OFFSET) - gain(at - aside * PROBE_OFFSET));
            at += aside * steering.clamp(-MAX_STEERING, MAX_STEERING);
            if next.dot(heading) < SHARPEST_TURN || !self.deficit.rect().contains(at) || gain(at) <= 0.0 {
                break;
            }
            heading = next;
            points.push(at);
        }
        points
    }
}
