//! Helpers that build the few kinds of mark that scenery is made of.

use crate::geometry::{FillRule, Point, Rect};
use crate::scene::{Ink, Mark, Width};

/// The minimum haze of distant scenery, so that trees still stand out in a style that lacks its roles.
pub(super) const MIN_HAZE: f64 = 0.4;

pub(super) fn ink(role: &'static str, tone: f64, light: f64, haze: f64) -> Ink {
    Ink { light: light as f32, haze: haze as f32, ..Ink::new(role, tone.clamp(0.0, 1.0) as f32) }
}

pub(super) fn polygon(ring: Vec<Point>, ink: Ink) -> Mark {
    Mark::cell(vec![ring], FillRule::NonZero, ink)
}

/// Fills the region from a contour down to `floor_mm`.
pub(super) fn fill_below(mut contour: Vec<Point>, floor_mm: f64, ink: Ink) -> Mark {
    contour.extend([contour[contour.len() - 1].x, contour[0].x].map(|x| Point::new(x, floor_mm)));
    polygon(contour, ink)
}

/// Fills below each contour, but only as far down as the next layer leaves visible, to limit overdraw.
pub(super) fn stacked_fills(layers: Vec<(Vec<Point>, Ink)>, floor_mm: f64) -> impl Iterator<Item = Mark> {
    const OVERLAP_MM: f64 = 0.5;
    let lowest_mm = |contour: &[Point]| Rect::around(contour).max.y;
    let next_floors = layers.iter().skip(1).map(|(next, _)| lowest_mm(next) + OVERLAP_MM);
    let floors: Vec<f64> = next_floors.chain([floor_mm]).collect();
    layers.into_iter().zip(floors).map(move |((contour, ink), next_mm)| {
        let own_floor_mm = next_mm.max(lowest_mm(&contour)).min(floor_mm);
        fill_below(contour, own_floor_mm, ink)
    })
}

pub(super) fn pen_line(points: Vec<Point>, role: &'static str) -> Mark {
    Mark::line(points, Width::Pen, Ink::new(role, 0.0))
}
