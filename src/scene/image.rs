//! A raster image placed on the page.

use std::sync::Arc;

use super::Color;
use crate::geometry::{Point, Rect, Vector};
use crate::raster::Pixels;

/// The image's white stands for the paper's colour. On dark paper its black does.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Image {
    pub area: Rect,
    pub pixels: Arc<Pixels>,
}

impl Image {
    /// Resamples the part of the image that lies in `area` of the page to `size` pixels.
    pub fn part(&self, area: Rect, size: [usize; 2]) -> Pixels {
        let Pixels { width, height, .. } = *self.pixels;
        let px_per_mm = Vector::new(width as f64 / self.area.width(), height as f64 / self.area.height());
        let in_pixels = |point: Point| {
            let mm = point - self.area.min;
            Point::new(mm.x * px_per_mm.x, mm.y * px_per_mm.y)
        };
        self.pixels.part(Rect { min: in_pixels(area.min), max: in_pixels(area.max) }, size)
    }

    /// The pixel that looks like `color` on `paper`, or as near to it as the paper allows.
    pub fn pixel_for(color: Color, paper: Color) -> [u8; 4] {
        let share = |part: u8, whole: u8| (u32::from(part) * 255 / u32::from(whole).max(1)).min(255) as u8;
        let channel = |i: usize| match (color.0[i], paper.0[i]) {
            (own, bare) if paper.is_dark() => !share(!own, !bare),
            (own, bare) if own == bare => u8::MAX,
            (own, bare) => share(own, bare),
        };
        [channel(0), channel(1), channel(2), u8::MAX]
    }

    /// The colour of a pixel as printed on `paper`, composited over `under`.
    pub fn shown([red, green, blue, alpha]: [u8; 4], paper: Color, under: Color) -> Color {
        let own = Color::rgb(red, green, blue);
        let negative = |color: Color| Color(color.0.map(|channel| u8::MAX - channel));
        let on_paper = if paper.is_dark() {
            negative(negative(paper).overprinted(negative(own), Color::WHITE))
        } else {
            paper.inked(own)
        };
        under.mix(on_paper, f32::from(alpha) / 255.0)
    }
}
