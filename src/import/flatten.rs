//! usvg's curves, dashes and transforms, as polylines in double precision.

use usvg::tiny_skia_path::{self, PathSegment};

use crate::error::Result;
use crate::geometry::{Placement, Point, Vector, polyline};
use crate::limits::{DASHES, POINTS};

/// Where the origin and the two unit vectors go.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Affine {
    origin: Point,
    x: Vector,
    y: Vector,
}

impl From<usvg::Transform> for Affine {
    fn from(t: usvg::Transform) -> Self {
        let vector = |x: f32, y: f32| Vector::new(x.into(), y.into());
        Self { origin: Point::default() + vector(t.tx, t.ty), x: vector(t.sx, t.ky), y: vector(t.kx, t.sy) }
    }
}

impl From<Placement> for Affine {
    fn from(Placement { scale, shift }: Placement) -> Self {
        Self { origin: Point::default() + shift, x: Vector::new(scale, 0.0), y: Vector::new(0.0, scale) }
    }
}

impl Affine {
    pub fn apply(self, point: Point) -> Point {
        self.origin + self.x * point.x + self.y * point.y
    }

    /// The transform of a child that has `local` as its own.
    pub fn then_local(self, local: Self) -> Self {
        let turn = |vector: Vector| self.x * vector.x + self.y * vector.y;
        Self { origin: self.apply(local.origin), x: turn(local.x), y: turn(local.y) }
    }

    /// About the most that it stretches any length.
    pub fn scale(self) -> f64 {
        self.x.length().max(self.y.length())
    }
}

/// Counts what a drawing's curves and dashes come to, and refuses too much.
#[derive(Default)]
pub(super) struct Flattener {
    points: u64,
    dashes: u64,
}

impl Flattener {
    pub fn count(&mut self, points: usize) -> Result<()> {
        self.points += points as u64;
        POINTS.check(self.points, "split the drawing")
    }

    /// The subpaths, in the path's own coordinates. A lone move is none, and each has at least two points.
    pub fn subpaths(&mut self, path: &tiny_skia_path::Path, tolerance: f64) -> Result<Vec<Vec<Point>>> {
        let point = |p: tiny_skia_path::Point| Point::new(p.x.into(), p.y.into());
        let (mut subpaths, mut line) =
            (Vec::with_capacity(1), Vec::with_capacity(path.points().len().min(8)));
        for segment in path.segments() {
            let (from, before) = (line.last().copied().unwrap_or_default(), line.len());
            match segment {
                PathSegment::MoveTo(to) => {
                    if line.len() > 1 {
                        subpaths.push(std::mem::take(&mut line));
                    }
                    line.clear();
                    line.push(point(to));
                }
                PathSegment::LineTo(to) => line.push(point(to)),
                PathSegment::QuadTo(control, to) => {
                    let [near, far] = [from, point(to)].map(|end| end.lerp(point(control), 2.0 / 3.0));
                    push_cubic([from, near, far, point(to)], tolerance, &mut line);
                }
                PathSegment::CubicTo(near, far, to) => {
                    push_cubic([from, point(near), point(far), point(to)], tolerance, &mut line)
                }
                PathSegment::Close if line.len() == 1 || line.first() != line.last() => line.push(line[0]),
                PathSegment::Close => {}
            }
            self.count(line.len().saturating_sub(before))?;
        }
        subpaths.extend((line.len() > 1).then_some(line));
        Ok(subpaths)
    }

    /// The dashes of one subpath. `pattern` alternates dash and gap, and has a length.
    pub fn dashes(&mut self, line: &[Point], pattern: &[f32], offset: f32) -> Result<Vec<Vec<Point>>> {
        let (length, period) =
            (polyline::length(line), pattern.iter().map(|&part| f64::from(part)).sum::<f64>());
        self.dashes += ((length / period + 1.0) * pattern.len() as f64 / 2.0).min(1e18) as u64;
        DASHES.check(self.dashes, "use longer dashes")?;
        let (mut dashes, mut segment, mut segment_start) = (Vec::new(), 0, 0.0);
        let mut at = -f64::from(offset).rem_euclid(period);
        for pair in pattern.chunks_exact(2).cycle() {
            let (start, end) = (at.max(0.0), (at + f64::from(pair[0])).min(length));
            // A dash that would only just begin at the end is rounding.
            if at > length || (at > 0.0 && pair[0] > 0.0 && at > length * (1.0 - 1e-6)) {
                break;
            }
            if end > start || (end == start && at >= 0.0) {
                let mut dash = Vec::new();
                for distance in [start, end] {
                    let step = |segment: usize| line[segment].distance(line[segment + 1]);
                    while segment + 2 < line.len() && segment_start + step(segment) < distance {
                        segment_start += step(segment);
                        segment += 1;
                        dash.extend((!dash.is_empty()).then_some(line[segment]));
                    }
                    dash.push(
                        line[segment]
                            .lerp(line[segment + 1], (distance - segment_start) / step(segment).max(1e-300)),
                    );
                }
                dashes.push(dash);
            }
            at += f64::from(pair[0]) + f64::from(pair[1]);
        }
        Ok(dashes)
    }
}

/// Equal steps of the parameter, as many as the curve's second derivative calls for.
fn push_cubic([a, b, c, d]: [Point; 4], tolerance: f64, line: &mut Vec<Point>) {
    let bend = ((a - b) + (c - b)).length().max(((b - c) + (d - c)).length());
    let steps = ((0.75 * bend / tolerance).sqrt().ceil() as usize).clamp(1, 10_000);
    line.extend((1..steps).map(|step| {
        let t = step as f64 / steps as f64;
        let middle = b.lerp(c, t);
        a.lerp(b, t).lerp(middle, t).lerp(middle.lerp(c.lerp(d, t), t), t)
    }));
    line.push(d);
}
