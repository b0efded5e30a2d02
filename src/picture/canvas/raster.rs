//! The size of an image, and blending ink into one of its pixels.

use crate::scene::{Color, Page};

/// The size of an image of a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Raster {
    pub width: usize,
    pub height: usize,
    pub px_per_mm: f64,
}

impl Raster {
    pub fn new(page: Page, px_per_mm: f64) -> Self {
        let side = |mm: f64| ((mm * px_per_mm).round() as usize).max(1);
        Self { width: side(page.width_mm), height: side(page.height_mm), px_per_mm }
    }

    pub fn pixels(self) -> u64 {
        (self.width as u64).saturating_mul(self.height as u64)
    }
}

/// Blends `color` over a pixel with the alpha `cover`.
#[inline]
pub(super) fn blend(pixel: &mut [u8; 4], color: Color, cover: u8) {
    let cover = u32::from(cover);
    let bare = 255 - cover;
    for (channel, ink) in pixel.iter_mut().zip(color.0) {
        *channel = ((u32::from(*channel) * bare + u32::from(ink) * cover + 127) / 255) as u8;
    }
}
