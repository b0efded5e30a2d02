//! usvg's paths as polylines in double precision.
//!
//! Curves are sampled with kurbo's `QuadBez::raise` and `Point::lerp`, which only add and multiply.
//! `kurbo::flatten` is not used: it chooses its points with the platform's `powf` and `powi`, so they could differ
//! from one machine to the next, and it puts no bound on their number.

use kurbo::{Affine, CubicBez, QuadBez};
use usvg::tiny_skia_path::{self, PathSegment};

use super::transform::{self, from_kurbo, placed, to_kurbo};
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::geometry::{FillRule, Point, polyline};
use crate::limits::POINTS;
use crate::scene::CURVE_TOLERANCE_MM;

/// However large a curve is, it becomes no more chords than this.
const MOST_CHORDS: usize = 10_000;
/// Room for this many points is made at once, which is enough for most subpaths.
const USUAL_POINTS: usize = 8;

/// Counts the points that a drawing comes to, and refuses too many.
#[derive(Default)]
pub(super) struct Flattener {
    points: u64,
}

impl Flattener {
    pub fn count(&mut self, points: usize) -> Result<()> {
        self.points += points as u64;
        POINTS.check(self.points, "split the drawing")
    }

    /// The subpaths in the path's own coordinates, fine enough to be drawn under `transform`. Each has at least two
    /// points, so a lone move is left out.
    pub fn subpaths(&mut self, path: &tiny_skia_path::Path, transform: Affine) -> Result<Vec<Vec<Point>>> {
        let tolerance = CURVE_TOLERANCE_MM / transform::stretch(transform);
        let widen = |point: tiny_skia_path::Point| kurbo::Point::new(point.x.into(), point.y.into());
        let mut subpaths = Vec::with_capacity(1);
        let mut line = Vec::with_capacity(path.points().len().min(USUAL_POINTS));
        for segment in path.segments() {
            let from = to_kurbo(line.last().copied().unwrap_or_default());
            let points_before = line.len();
            match segment {
                PathSegment::MoveTo(to) => {
                    if line.len() > 1 {
                        subpaths.push(std::mem::take(&mut line));
                    }
                    line.clear();
                    line.push(from_kurbo(widen(to)));
                }
                PathSegment::LineTo(to) => line.push(from_kurbo(widen(to))),
                PathSegment::QuadTo(control, to) => {
                    push_curve(QuadBez::new(from, widen(control), widen(to)).raise(), tolerance, &mut line);
                }
                PathSegment::CubicTo(near, far, to) => {
                    push_curve(CubicBez::new(from, widen(near), widen(far), widen(to)), tolerance, &mut line);
                }
                PathSegment::Close if line.len() == 1 || line.first() != line.last() => line.push(line[0]),
                PathSegment::Close => {}
            }
            self.count(line.len().saturating_sub(points_before))?;
        }
        if line.len() > 1 {
            subpaths.push(line);
        }
        Ok(subpaths)
    }
}

/// Adds the points of a curve after its first, at equal steps of its parameter.
fn push_curve(curve: CubicBez, tolerance: f64, line: &mut Vec<Point>) {
    let CubicBez { p0, p1, p2, p3 } = curve;
    // Wang's formula: n chords stray by at most 3/4 of the control points' largest second difference, over n².
    let bend = ((p0 - p1) + (p2 - p1)).length().max(((p1 - p2) + (p3 - p2)).length());
    let chords = ((0.75 * bend / tolerance).sqrt().ceil() as usize).clamp(1, MOST_CHORDS);
    line.extend((1..chords).map(|chord| from_kurbo(point_on(curve, chord as f64 / chords as f64))));
    line.push(from_kurbo(p3));
}

/// De Casteljau's construction. `CubicBez::eval` rounds differently, which is enough to break the optimiser's ties
/// another way and so change the bytes that a drawing gives.
fn point_on(CubicBez { p0, p1, p2, p3 }: CubicBez, t: f64) -> kurbo::Point {
    let middle = p1.lerp(p2, t);
    p0.lerp(p1, t).lerp(middle, t).lerp(middle.lerp(p2.lerp(p3, t), t), t)
}

pub(super) fn fill_rule(fill: &usvg::Fill) -> FillRule {
    if fill.rule() == usvg::FillRule::EvenOdd { FillRule::EvenOdd } else { FillRule::NonZero }
}

/// The subpaths that enclose any area, as rings on the page.
pub(super) fn rings_of(subpaths: &[Vec<Point>], transform: Affine) -> Result<Rings> {
    let has_area = |line: &&Vec<Point>| {
        line[1..].windows(2).any(|pair| (pair[0] - line[0]).cross(pair[1] - line[0]) != 0.0)
    };
    let ring =
        |line: &Vec<Point>| placed(if polyline::is_closed(line) { &line[1..] } else { line }, transform);
    subpaths.iter().filter(has_area).map(ring).collect()
}
