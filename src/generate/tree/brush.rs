//! The few kinds of mark that scenery is made of.

use crate::geometry::{FillRule, Point};
use crate::scene::{Ink, Mark, Width};

/// Distant scenery is always this hazy, so that a style which lacks its roles still shows the trees against it.
pub(super) const WASH: f64 = 0.4;

pub(super) fn ink(role: &'static str, tone: f64, light: f64, haze: f64) -> Ink {
    Ink { light: light as f32, haze: haze as f32, ..Ink::new(role, tone.clamp(0.0, 1.0) as f32) }
}

pub(super) fn patch(ring: Vec<Point>, ink: Ink) -> Mark {
    Mark::cell(vec![ring], FillRule::NonZero, ink)
}

/// All that lies under a contour, down to `floor_mm`.
pub(super) fn under(mut contour: Vec<Point>, floor_mm: f64, ink: Ink) -> Mark {
    contour.extend([contour[contour.len() - 1].x, contour[0].x].map(|x| Point::new(x, floor_mm)));
    patch(contour, ink)
}

pub(super) fn pen_line(points: Vec<Point>, role: &'static str) -> Mark {
    Mark::line(points, Width::Pen, Ink::new(role, 0.0))
}
