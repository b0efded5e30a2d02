//! Smooths the polygonal glyphs of a font that was digitised on a coarse grid.
//!
//! Each shallow corner is replaced by a quadratic Bézier tangent to both its sides. Adjacent curves meet at
//! the midpoint of a short side, so a run of them is smooth, and stays within the polygon's bounding box.

use kurbo::QuadBez;

use super::face::{CURVE_TOLERANCE, flatten_curve};
use crate::geometry::{Point, Rect, curve, polyline};

/// The cosine of the sharpest turn that is part of a curve, which is about 65°.
const MIN_CURVE_COSINE: f64 = 0.42;
/// Two sides longer than this, in cap heights, are true straight lines, so their corner stays sharp.
const STRAIGHT_SIDE: f64 = 0.33;
/// The most that a curve may take from a side, in cap heights.
const MAX_CUT: f64 = 0.14;
/// A stroke with this many points or more, within this size, is a dot, and becomes a circle of this radius.
const DOT_POINTS: usize = 5;
const DOT_SIZE: f64 = 0.1;
const DOT_RADIUS: f64 = 0.03;

pub(super) fn round_glyph(strokes: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let bends: Vec<Vec<Option<RoundedCorner>>> = strokes.iter().map(|stroke| bends_of(stroke)).collect();
    // A point that touched another stroke's corner moves to the middle of the curve that replaces the corner.
    let follow_corner = |point: Point| {
        let touched = bends.iter().flatten().flatten().find(|bend| bend.corner == point);
        touched.map_or(point, RoundedCorner::middle)
    };
    let round = |(stroke, bends): (&Vec<Point>, &Vec<Option<RoundedCorner>>)| {
        let ink = Rect::around(stroke);
        if stroke.len() >= DOT_POINTS && ink.width().max(ink.height()) < DOT_SIZE {
            return polyline::closed(polyline::circle(ink.center(), DOT_RADIUS, CURVE_TOLERANCE));
        }
        let mut line = Vec::new();
        for (&point, bend) in stroke.iter().zip(bends) {
            match bend {
                Some(bend) if line.is_empty() => line.push(bend.to),
                Some(bend) => line.extend(bend.points()),
                None => line.push(follow_corner(point)),
            }
        }
        line.dedup_by(|next, last| next.distance(*last) < f64::from(f32::EPSILON));
        if line.len() < 2 { stroke.clone() } else { line }
    };
    strokes.iter().zip(&bends).map(round).collect()
}

/// The control points of the Bézier that replaces a corner.
struct RoundedCorner {
    from: Point,
    corner: Point,
    to: Point,
}

impl RoundedCorner {
    fn between(before: Point, corner: Point, after: Point) -> Option<Self> {
        let incoming = corner - before;
        let outgoing = after - corner;
        let is_shallow = incoming.unit().dot(outgoing.unit()) > MIN_CURVE_COSINE;
        let is_between_lines = incoming.length().min(outgoing.length()) > STRAIGHT_SIDE;
        let towards = |end: Point| corner.lerp(end, (MAX_CUT / corner.distance(end)).min(0.5));
        (is_shallow && !is_between_lines).then(|| Self { from: towards(before), corner, to: towards(after) })
    }

    fn middle(&self) -> Point {
        self.corner.lerp(self.from.lerp(self.to, 0.5), 0.5)
    }

    fn points(&self) -> impl Iterator<Item = Point> {
        let [from, corner, to] = [self.from, self.corner, self.to].map(curve::to_kurbo);
        std::iter::once(self.from).chain(flatten_curve(QuadBez::new(from, corner, to).raise(), 1.0))
    }
}

/// For each point of a stroke, its rounding if it has one. Both ends of a closed stroke get the same one.
fn bends_of(stroke: &[Point]) -> Vec<Option<RoundedCorner>> {
    let last = stroke.len() - 1;
    let bend = |index: usize| {
        if 0 < index && index < last {
            RoundedCorner::between(stroke[index - 1], stroke[index], stroke[index + 1])
        } else if polyline::is_closed(stroke) {
            RoundedCorner::between(stroke[last - 1], stroke[0], stroke[1])
        } else {
            None
        }
    };
    (0..=last).map(bend).collect()
}
