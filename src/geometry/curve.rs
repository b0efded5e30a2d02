//! Flattens Bézier curves to polylines.
//!
//! Curves are sampled with kurbo's `Point::lerp`, which only adds and multiplies. `kurbo::flatten` is not
//! used: it chooses its points with the platform's `powf` and `powi`, so they could differ between machines,
//! and it puts no bound on their number.

use kurbo::CubicBez;

use super::point::Point;

/// The most chords that a curve or an arc is flattened to, however large it is.
pub(super) const MAX_CHORDS: usize = 10_000;

pub(crate) fn to_kurbo(point: Point) -> kurbo::Point {
    kurbo::Point::new(point.x, point.y)
}

pub(crate) fn from_kurbo(point: kurbo::Point) -> Point {
    Point::new(point.x, point.y)
}

/// Flattens a curve, and appends its points except the first to `line`.
pub(crate) fn push_curve(curve: CubicBez, tolerance: f64, line: &mut Vec<Point>) {
    line.extend(points(curve, tolerance, MAX_CHORDS));
}

/// The points of a curve except the first, at equal steps of its parameter.
pub(crate) fn points(curve: CubicBez, tolerance: f64, max_chords: usize) -> impl Iterator<Item = Point> {
    let CubicBez { p0, p1, p2, p3 } = curve;
    // Wang's formula: n chords deviate by at most 3/4 of the largest second difference, over n².
    let bend = ((p0 - p1) + (p2 - p1)).length().max(((p1 - p2) + (p3 - p2)).length());
    let chords = ((0.75 * bend / tolerance).sqrt().ceil() as usize).clamp(1, max_chords);
    (1..chords).map(move |chord| point_on(curve, chord as f64 / chords as f64)).chain([p3]).map(from_kurbo)
}

/// De Casteljau's algorithm. `CubicBez::eval` rounds differently, which is enough to break the optimiser's
/// ties another way and change the output.
fn point_on(CubicBez { p0, p1, p2, p3 }: CubicBez, t: f64) -> kurbo::Point {
    let middle = p1.lerp(p2, t);
    p0.lerp(p1, t).lerp(middle, t).lerp(middle.lerp(p2.lerp(p3, t), t), t)
}
