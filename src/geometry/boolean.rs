//! Booleans and offsets of areas. This is the only module that knows `i_overlay`.
//!
//! Every result is *plain*: its rings do not cross, and holes run the other way, so either rule fills it.

use i_overlay::core::fill_rule::FillRule as OverlayFill;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::scale::FixedScaleFloatOverlay;
use i_overlay::float::single::SingleFloatOverlay;
use i_overlay::mesh::float::outline::offset::OutlineOffset;
use i_overlay::mesh::float::style::{LineJoin, OutlineStyle};

use super::{FillRule, Point};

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

fn overlay(subject: &[Vec<Point>], other: &[Vec<Point>], operation: OverlayRule, rule: FillRule) -> Rings {
    let fill = if rule == FillRule::EvenOdd { OverlayFill::EvenOdd } else { OverlayFill::NonZero };
    let (subject, other) = (export(subject), export(other));
    let shapes = subject.overlay_with_fixed_scale(&other, operation, fill, STEPS_PER_MM);
    import(shapes.unwrap_or_else(|_| subject.overlay(&other, operation, fill)))
}

/// The same area, made plain.
pub(crate) fn plain(rings: &[Vec<Point>], rule: FillRule) -> Rings {
    overlay(rings, &[], OverlayRule::Subject, rule)
}

/// The part of an area that lies in the plain area `window`.
pub(crate) fn intersection(rings: &[Vec<Point>], rule: FillRule, window: &[Vec<Point>]) -> Rings {
    overlay(rings, window, OverlayRule::Intersect, rule)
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
    use crate::geometry::polyline::signed_area;

    #[test]
    fn an_inset_shrinks_the_outside_and_grows_the_holes() {
        let rings =
            [Rect::new(0.0, 0.0, 20.0, 20.0), Rect::new(8.0, 8.0, 4.0, 4.0)].map(|r| r.corners().to_vec());
        let area: f64 =
            inset(&plain(&rings, FillRule::EvenOdd), 1.0).iter().map(|ring| signed_area(ring)).sum();
        let hole = 16.0 + 16.0 + std::f64::consts::PI;
        assert!((area.abs() - (18.0 * 18.0 - hole)).abs() < 0.1, "{area}");
    }
}
