//! Booleans and offsets of areas. This is the only module that knows `i_overlay`.
//!
//! Every result is *plain*: its rings do not cross, and holes run the other way, so either rule fills it.

use i_overlay::core::fill_rule::FillRule as OverlayFill;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::scale::FixedScaleFloatOverlay;
use i_overlay::float::simplify::SimplifyShape;
use i_overlay::float::single::SingleFloatOverlay;
use i_overlay::mesh::float::outline::offset::OutlineOffset;
use i_overlay::mesh::float::style::{LineJoin, OutlineStyle};

use super::polyline::{sides, signed_area};
use super::{FillRule, Point};
use crate::error::Result;
use crate::limits::CROSSINGS;

pub(crate) type Rings = Vec<Vec<Point>>;

/// A fixed grid makes a shape's result independent of its size. Shapes too large for it get a coarser one.
const STEPS_PER_MM: f64 = 16_384.0;

fn export(rings: &[Vec<Point>]) -> Vec<Vec<[f64; 2]>> {
    rings.iter().map(|ring| ring.iter().map(|point| [point.x, point.y]).collect()).collect()
}

fn import(shapes: Vec<Vec<Vec<[f64; 2]>>>) -> Rings {
    let rings = shapes.into_iter().flatten();
    rings.map(|ring| ring.into_iter().map(|[x, y]| Point::new(x, y)).collect()).collect()
}

fn overlay(
    subject: &[Vec<Point>],
    other: &[Vec<Point>],
    operation: OverlayRule,
    rule: FillRule,
) -> Result<Rings> {
    refuse_tangles(subject.iter().chain(other))?;
    let fill = if rule == FillRule::EvenOdd { OverlayFill::EvenOdd } else { OverlayFill::NonZero };
    let (subject, other) = (export(subject), export(other));
    let shapes = subject.overlay_with_fixed_scale(&other, operation, fill, STEPS_PER_MM);
    Ok(import(shapes.unwrap_or_else(|_| subject.overlay(&other, operation, fill))))
}

/// Every crossing becomes a vertex, and a few thousand sides can cross a hundred million times.
pub(crate) fn refuse_tangles<'a>(rings: impl Iterator<Item = &'a Vec<Point>> + Clone) -> Result<()> {
    if (rings.clone().map(Vec::len).sum::<usize>() as u64).pow(2) / 2 <= CROSSINGS.most {
        return Ok(());
    }
    let downwards = |(a, b): (Point, Point)| if a.y < b.y { (a, b) } else { (b, a) };
    let mut all: Vec<_> = rings.flat_map(|ring| sides(ring)).map(downwards).collect();
    all.sort_unstable_by(|a, b| a.0.y.total_cmp(&b.0.y));
    let straddles =
        |(a, b): (Point, Point), (c, d): (Point, Point)| (b - a).cross(c - a) * (b - a).cross(d - a) < 0.0;
    let mut crossings = 0;
    for (i, &side) in all.iter().enumerate() {
        // Sides that start near in height are enough to show a tangle.
        let level = all[i + 1..].iter().take(2000).take_while(|other| other.0.y < side.1.y);
        crossings += level.filter(|&&other| straddles(side, other) && straddles(other, side)).count() as u64;
        CROSSINGS.check(crossings, "simplify the shape, or draw only its outline")?;
    }
    Ok(())
}

/// The same area, made plain.
pub(crate) fn plain(rings: &[Vec<Point>], rule: FillRule) -> Result<Rings> {
    overlay(rings, &[], OverlayRule::Subject, rule)
}

/// The part of an area that lies in the plain area `window`.
pub(crate) fn intersection(rings: &[Vec<Point>], rule: FillRule, window: &[Vec<Point>]) -> Result<Rings> {
    overlay(rings, window, OverlayRule::Intersect, rule)
}

/// The outer edge of each connected part of the union of some simple rings.
pub(crate) fn silhouettes(mut rings: Rings) -> impl Iterator<Item = Vec<Point>> {
    rings.iter_mut().filter(|ring| signed_area(ring) < 0.0).for_each(|ring| ring.reverse());
    let shapes = export(&rings).simplify_shape(OverlayFill::NonZero);
    shapes.into_iter().filter_map(|shape| import(vec![shape]).into_iter().next())
}

/// A plain area, shrunk by `distance` on every side.
pub(crate) fn inset(rings: &[Vec<Point>], distance: f64) -> Rings {
    let (rings, style) = (export(rings), OutlineStyle::new(-distance).line_join(LineJoin::Round(0.25)));
    import(rings.outline_fixed_scale(&style, STEPS_PER_MM).unwrap_or_else(|_| rings.outline(&style)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Rect;

    #[test]
    fn an_inset_shrinks_the_outside_and_grows_the_holes() {
        let rings =
            [Rect::new(0.0, 0.0, 20.0, 20.0), Rect::new(8.0, 8.0, 4.0, 4.0)].map(|r| r.corners().to_vec());
        let area: f64 =
            inset(&plain(&rings, FillRule::EvenOdd).unwrap(), 1.0).iter().map(|ring| signed_area(ring)).sum();
        let hole = 16.0 + 16.0 + std::f64::consts::PI;
        assert!((area.abs() - (18.0 * 18.0 - hole)).abs() < 0.1, "{area}");
    }
}
