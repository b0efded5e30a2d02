//! Boolean operations and offsets on polygons. This is the only module that uses `i_overlay`.
//!
//! Results are *normalised*: rings do not cross and holes wind the other way, so both fill rules agree.

use i_overlay::core::fill_rule::FillRule as OverlayFill;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::scale::FixedScaleFloatOverlay;
use i_overlay::float::simplify::SimplifyShape;
use i_overlay::float::single::SingleFloatOverlay;
use i_overlay::mesh::float::outline::offset::OutlineOffset;
use i_overlay::mesh::float::style::{LineJoin, OutlineStyle};

use super::FillRule;
use super::point::Point;
use super::polyline::{sides, signed_area};
use crate::error::Result;
use crate::limits::CROSSINGS;

pub(crate) type Rings = Vec<Vec<Point>>;

/// A fixed grid makes a shape's result independent of its size. Shapes too large for it get a coarser one.
const STEPS_PER_MM: f64 = 16_384.0;
/// Each edge is tested against only the next this many in y order, which is enough to detect a tangle.
const EDGES_COMPARED: usize = 2000;
const EDGES_SAMPLED: usize = 10_000;
/// The angle of each chord in an inset's rounded corner.
const ROUND_JOIN_RADIANS: f64 = 0.25;

/// An edge of a ring, from its upper end to its lower.
#[derive(Clone, Copy)]
struct RingEdge {
    top: Point,
    bottom: Point,
}

impl RingEdge {
    fn new((a, b): (Point, Point)) -> Self {
        if a.y < b.y { Self { top: a, bottom: b } } else { Self { top: b, bottom: a } }
    }

    /// Whether the ends of `other` lie on opposite sides of the line through this edge.
    fn separates(self, other: Self) -> bool {
        let along = self.bottom - self.top;
        along.cross(other.top - self.top) * along.cross(other.bottom - self.top) < 0.0
    }
}

fn to_overlay(rings: &[Vec<Point>]) -> Vec<Vec<[f64; 2]>> {
    rings.iter().map(|ring| ring.iter().map(|point| [point.x, point.y]).collect()).collect()
}

fn from_overlay(shape: Vec<Vec<[f64; 2]>>) -> Rings {
    shape.into_iter().map(|ring| ring.into_iter().map(|[x, y]| Point::new(x, y)).collect()).collect()
}

/// The connected components of the result of `operation` on the subject `a` and the other area `b`.
fn overlay(a: &[Vec<Point>], b: &[Vec<Point>], operation: OverlayRule, rule: FillRule) -> Result<Vec<Rings>> {
    check_crossings(a.iter().chain(b))?;
    let fill = if rule == FillRule::EvenOdd { OverlayFill::EvenOdd } else { OverlayFill::NonZero };
    let subject = to_overlay(a);
    let other = to_overlay(b);
    let shapes = subject.overlay_with_fixed_scale(&other, operation, fill, STEPS_PER_MM);
    let shapes = shapes.unwrap_or_else(|_| subject.overlay(&other, operation, fill));
    Ok(shapes.into_iter().map(from_overlay).collect())
}

/// Fails on too many crossings. Each becomes a vertex, and a few thousand edges can make a hundred million.
pub(crate) fn check_crossings<'a>(rings: impl Iterator<Item = &'a Vec<Point>> + Clone) -> Result<()> {
    let edge_count = rings.clone().map(Vec::len).sum::<usize>() as u64;
    if edge_count.pow(2) / 2 <= CROSSINGS.most {
        return Ok(());
    }
    let mut all: Vec<RingEdge> = rings.flat_map(|ring| sides(ring)).map(RingEdge::new).collect();
    all.sort_unstable_by(|a, b| a.top.y.total_cmp(&b.top.y));
    let crossings_of = |i: usize| {
        let edge = all[i];
        let beside = all[i + 1..].iter().take(EDGES_COMPARED).take_while(|other| other.top.y < edge.bottom.y);
        beside.filter(|&&other| edge.separates(other) && other.separates(edge)).count() as u64
    };
    // A sample is enough to accept a shape that is far below the limit.
    let stride = all.len().div_ceil(EDGES_SAMPLED);
    let estimate = (0..all.len()).step_by(stride).map(crossings_of).sum::<u64>() * stride as u64;
    if estimate < CROSSINGS.most / 4 {
        return Ok(());
    }
    let mut crossings = 0;
    for i in 0..all.len() {
        crossings += crossings_of(i);
        CROSSINGS.check(crossings, "simplify the shape, or draw only its outline")?;
    }
    Ok(())
}

/// Normalises the area that `rule` fills.
pub(crate) fn normalize(rings: &[Vec<Point>], rule: FillRule) -> Result<Rings> {
    Ok(overlay(rings, &[], OverlayRule::Subject, rule)?.into_iter().flatten().collect())
}

/// The part of an area that lies in the normalised area `window`.
pub(crate) fn intersection(rings: &[Vec<Point>], rule: FillRule, window: &[Vec<Point>]) -> Result<Rings> {
    Ok(overlay(rings, window, OverlayRule::Intersect, rule)?.into_iter().flatten().collect())
}

/// The connected components of an area's intersection with the normalised `window`, by the nonzero rule.
pub(crate) fn parts_inside(rings: &[Vec<Point>], window: &[Vec<Point>]) -> Result<Vec<Rings>> {
    overlay(rings, window, OverlayRule::Intersect, FillRule::NonZero)
}

/// The connected components of a normalised area minus `others`. Each has its outer ring first.
pub(crate) fn parts_outside(rings: &[Vec<Point>], others: &[Vec<Point>]) -> Result<Vec<Rings>> {
    overlay(rings, others, OverlayRule::Difference, FillRule::NonZero)
}

/// The outer ring of each connected component of the union of some simple rings.
pub(crate) fn silhouettes(mut rings: Rings) -> impl Iterator<Item = Vec<Point>> {
    rings.iter_mut().filter(|ring| signed_area(ring) < 0.0).for_each(|ring| ring.reverse());
    let shapes = to_overlay(&rings).simplify_shape(OverlayFill::NonZero);
    shapes.into_iter().filter_map(|shape| from_overlay(shape).into_iter().next())
}

/// Shrinks a normalised area by `distance`, with round joins.
pub(crate) fn inset(rings: &[Vec<Point>], distance: f64) -> Rings {
    offset(rings, &OutlineStyle::new(-distance).line_join(LineJoin::Round(ROUND_JOIN_RADIANS)))
}

/// Offsets a normalised area outwards with bevel joins, which suits only a very small `distance`.
pub(crate) fn outset(rings: &[Vec<Point>], distance: f64) -> Rings {
    offset(rings, &OutlineStyle::new(distance).line_join(LineJoin::Bevel))
}

fn offset(rings: &[Vec<Point>], style: &OutlineStyle<f64>) -> Rings {
    let rings = to_overlay(rings);
    let shapes = rings.outline_fixed_scale(style, STEPS_PER_MM).unwrap_or_else(|_| rings.outline(style));
    shapes.into_iter().flat_map(from_overlay).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Rect;

    #[test]
    fn an_inset_shrinks_the_outside_and_grows_the_holes() {
        let rings =
            [Rect::new(0.0, 0.0, 20.0, 20.0), Rect::new(8.0, 8.0, 4.0, 4.0)].map(|r| r.corners().to_vec());
        let shrunk = inset(&normalize(&rings, FillRule::EvenOdd).unwrap(), 1.0);
        let area: f64 = shrunk.iter().map(|ring| signed_area(ring)).sum();
        let hole = 16.0 + 16.0 + std::f64::consts::PI;
        assert!((area.abs() - (18.0 * 18.0 - hole)).abs() < 0.1, "{area}");
    }
}
