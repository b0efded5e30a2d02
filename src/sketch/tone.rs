//! Samples a caller's tone function into an image for the shading engine.

use std::sync::Arc;

use crate::geometry::boolean::Rings;
use crate::geometry::{Path, Point, Rect};
use crate::raster::{PageGrid, Pixels};
use crate::scene::{CURVE_TOLERANCE_MM, Color, Image, Page};

/// Samples are one pen width apart, or further if there would be more than this many.
const MAX_SAMPLES: f64 = 16e6;

#[derive(Clone, Debug)]
pub(super) struct ToneField {
    /// The outline of the shaded shape.
    pub rings: Rings,
    /// From 0 for bare paper to 255.
    tones: Arc<PageGrid<u8>>,
}

impl ToneField {
    /// `None` if the shape has no area on the page.
    pub fn new(shape: &Path, page: Page, pen_mm: f64, tone: impl Fn(Point) -> f64 + Sync) -> Option<Self> {
        let rings = shape.rings(CURVE_TOLERANCE_MM);
        let area = Rect::around(rings.iter().flatten()).intersection(page.rect());
        if !(area.width() > 0.0 && area.height() > 0.0) {
            return None;
        }
        let sample_mm = pen_mm.max((area.width() * area.height() / MAX_SAMPLES).sqrt());
        let size = [area.width(), area.height()].map(|mm| ((mm / sample_mm).ceil() as usize).max(1));
        let tones = PageGrid::sampled(area, size, |at| (255.0 * tone(at)).round() as u8);
        Some(Self { rings, tones: tones.into() })
    }

    /// A greyscale image in which bare paper is white, or black if the paper is dark.
    pub fn image(&self, paper: Color) -> Image {
        let grey = |&tone: &u8| if paper.is_dark() { tone } else { u8::MAX - tone };
        let rgba = self.tones.values.iter().map(grey).map(|grey| [grey, grey, grey, u8::MAX]).collect();
        let pixels = Pixels { width: self.tones.columns, height: self.tones.rows, rgba };
        Image { area: self.tones.area, pixels: pixels.into() }
    }
}
