//! A photograph that steers a generator: how much of the paper its marks should cover at each place.

use super::levels::Levels;
use super::stored::Photo;
use crate::error::Result;
use crate::geometry::{Point, Rect};
use crate::raster::{Plane, luma};

pub(crate) struct Guide {
    /// The picture's shape, fitted and centred.
    pub area: Rect,
    covers: Plane,
    opacities: Plane,
}

impl Guide {
    /// On dark paper the marks go where the picture is light. Where it is clear they go on neither.
    pub fn new(photo: &Photo, within: Rect, is_paper_dark: bool) -> Result<Self> {
        let pixels = photo.pixels("guide")?;
        let levels = Levels::of(&pixels);
        let covers = pixels.plane(|pixel| {
            let lightness = levels.apply(luma(pixel));
            let cover = if is_paper_dark { lightness } else { 1.0 - lightness };
            cover * f32::from(pixel[3]) / 255.0
        });
        let opacities = pixels.plane(|[.., alpha]| f32::from(alpha) / 255.0);
        Ok(Self { area: pixels.fitted(within), covers, opacities })
    }

    fn px_per_mm(&self) -> f64 {
        self.covers.width as f64 / self.area.width()
    }

    /// From 0 for bare paper to 1 for solid ink.
    #[inline]
    pub fn cover_at(&self, point: Point) -> f32 {
        self.covers.at(self.pixel_of(point))
    }

    /// From 0 where the picture is clear to 1.
    #[inline]
    pub fn opacity_at(&self, point: Point) -> f32 {
        self.opacities.at(self.pixel_of(point))
    }

    fn pixel_of(&self, point: Point) -> Point {
        Point::default() + (point - self.area.min) * self.px_per_mm()
    }

    pub fn blurred(&self, deviation_mm: f64) -> Self {
        let deviation = deviation_mm * self.px_per_mm();
        Self {
            area: self.area,
            covers: self.covers.blurred(deviation),
            opacities: self.opacities.blurred(deviation),
        }
    }
}
