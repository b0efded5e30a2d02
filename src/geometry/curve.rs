//! Bézier curves as polylines.
//!
//! They are sampled with kurbo's `Point::lerp`, which only adds and multiplies. `kurbo::flatten` is not used: it
//! chooses its points with the platform's `powf` and `powi`, so they could differ from one machine to the next, and it
//! puts no bound on their number.

use kurbo::CubicBez;

use super::point::Point;

/// However large a curve is, it becomes no more chords than this.
const MOST_CHORDS: usize = 10_000;

pub(crate) fn to_kurbo(point: Point) -> kurbo::Point {
    kurbo::Point::new(point.x, point.y)
}

pub(crate) fn from_kurbo(point: kurbo::Point) -> Point {
    Point::new(point.x, point.y)
}

/// Adds the points of a curve after its first.
pub(crate) fn push_curve(curve: CubicBez, tolerance: f64, line: &mut Vec<Point>) {
    line.extend(points(curve, tolerance, MOST_CHORDS));
}

/// The points of a curve after its first, at equal steps of its parameter.
pub(crate) fn points(curve: CubicBez, tolerance: f64, most_chords: usize) -> impl Iterator<Item = Point> {
    let CubicBez { p0, p1, p2, p3 } = curve;
    // Wang's formula: n chords stray by at most 3/4 of the control points' largest second difference, over n².
    let bend = ((p0 - p1) + (p2 - p1)).length().max(((p1 - p2) + (p3 - p2)).length());
    let chords = ((0.75 * bend / tolerance).sqrt().ceil() as usize).clamp(1, most_chords);
    (1..chords).map(move |chord| point_on(curve, chord as f64 / chords as f64)).chain([p3]).map(from_kurbo)
}

/// De Casteljau's construction. `CubicBez::eval` rounds differently, which is enough to break the optimiser's ties
/// another way and so change the bytes that a drawing gives.
fn point_on(CubicBez { p0, p1, p2, p3 }: CubicBez, t: f64) -> kurbo::Point {
    let middle = p1.lerp(p2, t);
    p0.lerp(p1, t).lerp(middle, t).lerp(middle.lerp(p2.lerp(p3, t), t), t)
}
