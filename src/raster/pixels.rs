//! An image in colour.

use rayon::prelude::*;

use super::plane::Plane;
use super::samples::Samples;
use crate::geometry::Rect;

/// Neither side is 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pixels {
    pub width: usize,
    pub height: usize,
    /// In sRGB, row by row from the top. The colours are not multiplied by the alpha.
    pub rgba: Vec<[u8; 4]>,
}

/// The lightness of a colour, from 0 to 1.
#[inline]
pub(crate) fn luma([red, green, blue, _]: [u8; 4]) -> f32 {
    (0.299 * f32::from(red) + 0.587 * f32::from(green) + 0.114 * f32::from(blue)) / 255.0
}

impl Pixels {
    /// Resamples an image of the size `from`, whose pixels `at` gives by their index, and holds no copy of it.
    pub fn resampled(from: [usize; 2], size: [usize; 2], at: impl Fn(usize) -> [u8; 4] + Sync) -> Self {
        Self::sampled(from, Rect::new(0.0, 0.0, from[0] as f64, from[1] as f64), size, at)
    }

    /// The same for a `part` of it, in its own pixels.
    fn sampled(
        from: [usize; 2],
        part: Rect,
        [width, height]: [usize; 2],
        at: impl Fn(usize) -> [u8; 4] + Sync,
    ) -> Self {
        let across = Samples::new(from[0], part.min.x, part.width() / width as f64, width, true);
        let down = Samples::new(from[1], part.min.y, part.height() / height as f64, height, true);
        let mut rgba = vec![[0; 4]; width * height];
        rgba.par_chunks_mut(width).enumerate().for_each(|(y, row)| {
            // Colours count by their alpha, so that what lies under clear pixels never shows.
            let mut blended = vec![[0.0; 4]; from[0]];
            for (source_row, weight) in down.parts(y) {
                for (x, sum) in blended.iter_mut().enumerate() {
                    let [red, green, blue, alpha] = at(source_row * from[0] + x).map(f32::from);
                    add(sum, [red, green, blue, 1.0], alpha * weight);
                }
            }
            for (x, pixel) in row.iter_mut().enumerate() {
                let mut sum = [0.0; 4];
                across.parts(x).for_each(|(column, weight)| add(&mut sum, blended[column], weight));
                let [red, green, blue, alpha] = sum;
                *pixel = if alpha < 0.5 {
                    [255, 255, 255, 0]
                } else {
                    [red / alpha, green / alpha, blue / alpha, alpha].map(|value| (value + 0.5) as u8)
                };
            }
        });
        Self { width, height, rgba }
    }

    pub fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    /// A `part` of it, in its own pixels, resampled to a `size`.
    pub fn part(&self, part: Rect, size: [usize; 2]) -> Self {
        Self::sampled(self.size(), part, size, |i| self.rgba[i])
    }

    /// Its shape, as large as it can be in the middle of an area.
    pub fn fitted(&self, within: Rect) -> Rect {
        let own = Rect::new(0.0, 0.0, self.width as f64, self.height as f64);
        own.fit_into(within).rect(own).intersection(within)
    }

    /// One number for each pixel.
    pub fn plane(&self, value: impl Fn([u8; 4]) -> f32 + Sync) -> Plane {
        Plane::new(self.size(), |x, y| value(self.rgba[y * self.width + x]))
    }
}

#[inline]
fn add(sum: &mut [f32; 4], values: [f32; 4], weight: f32) {
    sum.iter_mut().zip(values).for_each(|(sum, value)| *sum += value * weight);
}
