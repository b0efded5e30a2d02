//! Flattens usvg's paths into polylines in double precision.

use kurbo::{Affine, CubicBez, QuadBez};
use usvg::tiny_skia_path::{self, PathSegment};

use super::transform::{self, transformed};
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::geometry::curve::{from_kurbo, push_curve, to_kurbo};
use crate::geometry::{FillRule, Point, polyline};
use crate::limits::POINTS;
use crate::scene::CURVE_TOLERANCE_MM;

/// The initial capacity of a polyline, which is enough for most subpaths.
const INITIAL_CAPACITY: usize = 8;

/// Flattens paths, and enforces the limit on a drawing's points.
pub(super) struct Flattener {
    points: u64,
    tolerance_mm: f64,
}

impl Flattener {
    /// The tolerance suits a drawing that will later be enlarged by `magnification`.
    pub fn new(magnification: f64) -> Self {
        Self { points: 0, tolerance_mm: CURVE_TOLERANCE_MM / magnification }
    }

    pub fn count(&mut self, points: usize) -> Result<()> {
        self.points += points as u64;
        POINTS.check(self.points, "split the drawing")
    }

    /// The subpaths in user space, within the tolerance once `transform` is applied. Each has at least two
    /// points, so a lone moveto is left out.
    pub fn subpaths(&mut self, path: &tiny_skia_path::Path, transform: Affine) -> Result<Vec<Vec<Point>>> {
        let tolerance = self.tolerance_mm / transform::stretch(transform);
        let widen = |point: tiny_skia_path::Point| kurbo::Point::new(point.x.into(), point.y.into());
        let mut subpaths = Vec::with_capacity(1);
        let mut line = Vec::with_capacity(path.points().len().min(INITIAL_CAPACITY));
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

pub(super) fn fill_rule(fill: &usvg::Fill) -> FillRule {
    if fill.rule() == usvg::FillRule::EvenOdd { FillRule::EvenOdd } else { FillRule::NonZero }
}

/// The subpaths that enclose any area, as rings on the page.
pub(super) fn rings_of(subpaths: &[Vec<Point>], transform: Affine) -> Result<Rings> {
    let has_area = |line: &&Vec<Point>| {
        line[1..].windows(2).any(|pair| (pair[0] - line[0]).cross(pair[1] - line[0]) != 0.0)
    };
    let ring =
        |line: &Vec<Point>| transformed(if polyline::is_closed(line) { &line[1..] } else { line }, transform);
    subpaths.iter().filter(has_area).map(ring).collect()
}
