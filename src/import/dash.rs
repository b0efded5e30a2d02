//! Cuts polylines into dashes with `kurbo::dash`, within the limit on their number.
//!
//! kurbo is given only straight segments. It measures those with `sqrt` and places the pattern with an exact
//! remainder, whereas the length of a curve would go through the platform's maths library. A closed line is given as
//! an open one, so the dashes on either side of its seam stay two, for the optimiser to join.

use kurbo::PathEl;

use crate::error::Result;
use crate::geometry::curve::{from_kurbo, to_kurbo};
use crate::geometry::{Point, polyline};
use crate::limits::DASHES;

/// A dash that begins within this fraction of a line's length from its end is a rounding artefact.
const SLIVER_FRACTION: f64 = 1e-6;
/// kurbo's rounding error is far below this fraction of a line's length plus its distance from the origin.
const ROUNDING_FRACTION: f64 = 1e-12;

pub(super) struct DashPattern {
    /// Alternating dash and gap lengths. usvg gives an even number of them, with a sum above 0.
    lengths: Vec<f64>,
    period: f64,
    /// `stroke-dashoffset`, reduced modulo the period.
    offset: f64,
}

impl DashPattern {
    pub fn new(lengths: &[f32], offset: f32) -> Self {
        let lengths: Vec<f64> = lengths.iter().copied().map(f64::from).collect();
        let period = lengths.iter().sum();
        Self { lengths, period, offset: f64::from(offset).rem_euclid(period) }
    }

    /// The dashes of one subpath. A zero-length dash is a dot, which round and square caps make visible.
    /// `total` counts a drawing's dashes, whose limit is checked before these are made.
    pub fn dashes(&self, line: &[Point], total: &mut u64) -> Result<Vec<Vec<Point>>> {
        let length = polyline::length(line);
        let count = (length / self.period + 1.0) * self.lengths.len() as f64 / 2.0;
        *total = total.saturating_add(count as u64);
        DASHES.check(*total, "use longer dashes")?;

        let begins_with_dash = self.dash_beginning_at(0.0).is_some();
        if length == 0.0 {
            return Ok(if begins_with_dash { vec![vec![line[0]; 2]] } else { Vec::new() });
        }
        let mut dashes = self.cut(line, length);
        // A dash that finishes just where the line starts leaves no dot there.
        if !begins_with_dash && dashes.first().is_some_and(|dash| dash[0] == line[0] && is_dot(dash)) {
            dashes.remove(0);
        }
        fix_last_dash(&mut dashes, line, length, self);
        Ok(dashes)
    }

    /// The length of the dash that begins exactly `distance` along a line, if one does.
    fn dash_beginning_at(&self, distance: f64) -> Option<f64> {
        let phase = (self.offset + distance) % self.period;
        let mut start = 0.0;
        for pair in self.lengths.chunks_exact(2) {
            if start == phase {
                return Some(pair[0]);
            }
            start += pair[0] + pair[1];
        }
        None
    }

    /// Runs kurbo's dasher, and returns the dashes in order along the line.
    fn cut(&self, line: &[Point], length: f64) -> Vec<Vec<Point>> {
        let segments = line[1..].iter().map(|&point| PathEl::LineTo(to_kurbo(point)));
        let path = std::iter::once(PathEl::MoveTo(to_kurbo(line[0]))).chain(segments);
        let rounding = (length + line[0].distance(Point::default())) * ROUNDING_FRACTION;
        let mut dashes: Vec<Vec<Point>> = Vec::new();
        let mut current = line[0];
        for element in kurbo::dash(path, self.offset, &self.lengths) {
            // A zero-length dash must stay a dot, but kurbo can end it a rounding error away, or at NaN next
            // to a vertex. The current point stays where it is in both cases.
            if let Some(to) = element.end_point().map(from_kurbo)
                && to.x.is_finite()
                && to.distance(current) > rounding
            {
                current = to;
            }
            match (element, dashes.last_mut()) {
                (PathEl::LineTo(_), Some(dash)) => dash.push(current),
                _ => dashes.push(vec![current]),
            }
        }
        // kurbo holds back a dash at the very start until last, in case the path closes onto it.
        if dashes.last().is_some_and(|dash| dash[0] == line[0]) {
            dashes.rotate_right(1);
        }
        dashes
    }
}

/// Drops a sliver of a dash at a line's end, and adds the dot that kurbo omits if one falls exactly there.
fn fix_last_dash(dashes: &mut Vec<Vec<Point>>, line: &[Point], length: f64, pattern: &DashPattern) {
    let end = line[line.len() - 1];
    let sliver = length * SLIVER_FRACTION;
    let dash_at_end = pattern.dash_beginning_at(length);
    if let Some(last) = dashes.last() {
        // On a closed line the first dash lies at the end too.
        let is_first = dashes.len() == 1 && last[0] == line[0];
        let is_sliver = last[0].distance(end) < sliver && polyline::length(last) < sliver;
        let is_earlier_dot = is_dot(last) && dash_at_end.is_none();
        if is_sliver && !is_first && !is_earlier_dot {
            dashes.pop();
        }
    }
    if dash_at_end == Some(0.0) {
        dashes.push(vec![end; 2]);
    }
}

fn is_dot(dash: &[Point]) -> bool {
    dash.iter().all(|&point| point == dash[0])
}
