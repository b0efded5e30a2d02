//! The passes that draw an imported stroke at its full width.
//!
//! They are concentric rings inside the stroke's area, which preserves its caps and joins. If their number is
//! odd, the last is the centre line.

use std::iter::{once, repeat, repeat_n};

use super::fill::{HatchBudget, concentric};
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::geometry::{Point, polyline};
use crate::plot::Stroke;
use crate::scene::{CURVE_TOLERANCE_MM, StrokeArea};
use crate::shade::SOLID_PITCH;

/// A stroke may be this many pens wider than its passes before it gets another.
const SLACK_PENS: f64 = 0.2;
/// An inset must pass a stroke's centre line by this much to be sure of leaving nothing.
const PAST_THE_MIDDLE_MM: f64 = 4.0 * CURVE_TOLERANCE_MM;

#[derive(Clone, Copy)]
pub(super) struct StrokePasses {
    stroke_area: StrokeArea,
    pen_mm: f64,
    count: usize,
}

impl StrokePasses {
    /// None if one pass is enough.
    pub fn new(stroke_area: StrokeArea, pen_mm: f64) -> Option<Self> {
        let more =
            ((f64::from(stroke_area.width_mm) / pen_mm - 1.0 - SLACK_PENS) / SOLID_PITCH).ceil() as usize;
        (more > 0).then_some(Self { stroke_area, pen_mm, count: 1 + more })
    }

    fn has_a_center_pass(self) -> bool {
        !self.stroke_area.is_cut && self.count % 2 == 1
    }

    /// The pass along the stroke's centre `line`, if it has one.
    pub fn middle(self, line: &[Point]) -> Option<Stroke> {
        if !self.has_a_center_pass() {
            return None;
        }
        if self.stroke_area.has_caps || polyline::is_closed(line) {
            return Some(line.to_vec());
        }
        // The pen's round tip must not stick out of a butt cap.
        let without_its_end = |line: &[Point]| {
            let mut kept =
                polyline::prefix(line, (1.0 - self.pen_mm / 2.0 / polyline::length(line)).max(0.5));
            kept.reverse();
            kept
        };
        Some(without_its_end(&without_its_end(line)))
    }

    /// `area` must not intersect itself.
    pub fn rings(self, area: Rings, count: &HatchBudget) -> Result<Vec<Stroke>> {
        let radius_mm = self.pen_mm / 2.0;
        let spacing_mm = (f64::from(self.stroke_area.width_mm) - self.pen_mm) / (self.count - 1) as f64;
        let evenly = repeat_n(spacing_mm, if self.stroke_area.is_cut { 0 } else { self.count / 2 - 1 });
        let past_the_middle = self.has_a_center_pass().then_some(spacing_mm + PAST_THE_MIDDLE_MM);
        // Corners and crossings are thicker, and there only rings half a pen apart are sure to leave no gap.
        concentric(area, once(radius_mm).chain(evenly).chain(past_the_middle).chain(repeat(radius_mm)), count)
    }
}
