//! Turns the polygons of a font that was drawn on a coarse grid back into curves.
//!
//! Each gentle corner is cut by a parabola that is tangent to both its sides. Neighbouring parabolas meet in the
//! middle of a short side, so a run of them is one smooth curve, and it never leaves the polygon's bounds.

use kurbo::QuadBez;

use super::face::{CURVE_TOLERANCE, curve_points};
use crate::geometry::{Point, Rect, polyline};

/// The cosine of the sharpest turn that is part of a curve, which is about 65°.
const GENTLE_COSINE: f64 = 0.42;
/// Two sides of this length, in capitals, are straight lines, and meet at a real corner whatever its angle.
const STRAIGHT_SIDE: f64 = 0.33;
/// A curve takes no more than this of a side.
const MOST_REACH: f64 = 0.14;
/// A scribble of this many points within this size is a dot, and becomes a ring of this radius.
const DOT_POINTS: usize = 5;
const DOT_SIZE: f64 = 0.1;
const DOT_RADIUS: f64 = 0.03;

/// The strokes of one glyph, rounded.
pub(super) fn rounded(strokes: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let bends: Vec<Vec<Option<Bend>>> = strokes.iter().map(|stroke| bends_of(stroke)).collect();
    // A stroke that met another at a corner follows that corner as it is cut.
    let moved = |point: Point| {
        bends.iter().flatten().flatten().find(|bend| bend.corner == point).map_or(point, Bend::middle)
    };
    let round = |(stroke, bends): (&Vec<Point>, &Vec<Option<Bend>>)| {
        let ink = Rect::around(stroke);
        if stroke.len() >= DOT_POINTS && ink.width().max(ink.height()) < DOT_SIZE {
            return polyline::closed(polyline::circle(ink.center(), DOT_RADIUS, CURVE_TOLERANCE));
        }
        let mut line = Vec::new();
        for (&point, bend) in stroke.iter().zip(bends) {
            match bend {
                Some(bend) if line.is_empty() => line.push(bend.to),
                Some(bend) => line.extend(bend.points()),
                None => line.push(moved(point)),
            }
        }
        line.dedup_by(|next, last| next.distance(*last) < f64::from(f32::EPSILON));
        if line.len() < 2 { stroke.clone() } else { line }
    };
    strokes.iter().zip(&bends).map(round).collect()
}

/// A corner, and the places on its sides between which it is cut.
struct Bend {
    from: Point,
    corner: Point,
    to: Point,
}

impl Bend {
    fn between(before: Point, corner: Point, after: Point) -> Option<Self> {
        let arriving = corner - before;
        let leaving = after - corner;
        let is_gentle = arriving.unit().dot(leaving.unit()) > GENTLE_COSINE;
        let is_between_lines = arriving.length().min(leaving.length()) > STRAIGHT_SIDE;
        let towards = |end: Point| corner.lerp(end, (MOST_REACH / corner.distance(end)).min(0.5));
        (is_gentle && !is_between_lines).then(|| Self { from: towards(before), corner, to: towards(after) })
    }

    fn middle(&self) -> Point {
        self.corner.lerp(self.from.lerp(self.to, 0.5), 0.5)
    }

    fn points(&self) -> impl Iterator<Item = Point> {
        let [from, corner, to] = [self.from, self.corner, self.to].map(|at| kurbo::Point::new(at.x, at.y));
        std::iter::once(self.from).chain(curve_points(QuadBez::new(from, corner, to).raise(), 1.0))
    }
}

/// For each point of a stroke, its bend if it has one. A closed stroke has the same at both ends.
fn bends_of(stroke: &[Point]) -> Vec<Option<Bend>> {
    let last = stroke.len() - 1;
    let bend = |index: usize| {
        if 0 < index && index < last {
            Bend::between(stroke[index - 1], stroke[index], stroke[index + 1])
        } else if polyline::is_closed(stroke) {
            Bend::between(stroke[last - 1], stroke[0], stroke[1])
        } else {
            None
        }
    };
    (0..=last).map(bend).collect()
}
