//! An RGBA image.

use rayon::prelude::*;

use super::float_image::FloatImage;
use super::samples::Samples;
use crate::geometry::Rect;

/// Neither side is 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pixels {
    pub width: usize,
    pub height: usize,
    /// In sRGB with straight (not premultiplied) alpha, row by row from the top.
    pub rgba: Vec<[u8; 4]>,
}

/// The Rec. 601 luma of a colour, from 0 to 1.
#[inline]
pub(crate) fn luma([red, green, blue, _]: [u8; 4]) -> f32 {
    (0.299 * f32::from(red) + 0.587 * f32::from(green) + 0.114 * f32::from(blue)) / 255.0
}

impl Pixels {
    /// Resamples an image of size `from` without copying it. `at` gives the source pixel at an index.
    pub fn resampled(from: [usize; 2], size: [usize; 2], at: impl Fn(usize) -> [u8; 4] + Sync) -> Self {
        Self::sampled(from, Rect::new(0.0, 0.0, from[0] as f64, from[1] as f64), size, at)
    }

    /// Resamples only the rectangle `part`, which is in source pixels.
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
            // Colours are premultiplied by alpha, so that the colour of a transparent pixel never shows.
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

    /// Resamples the rectangle `part`, which is in this image's pixels, to `size`.
    pub fn part(&self, part: Rect, size: [usize; 2]) -> Self {
        Self::sampled(self.size(), part, size, |i| self.rgba[i])
    }

    /// The largest rectangle with the image's aspect ratio, centred in `within`.
    pub fn fitted(&self, within: Rect) -> Rect {
        let own = Rect::new(0.0, 0.0, self.width as f64, self.height as f64);
        own.fit_into(within).rect(own).intersection(within)
    }

    /// Maps each pixel to a number.
    pub fn plane(&self, value: impl Fn([u8; 4]) -> f32 + Sync) -> FloatImage {
        FloatImage::new(self.size(), |x, y| value(self.rgba[y * self.width + x]))
    }
}

#[inline]
fn add(sum: &mut [f32; 4], values: [f32; 4], weight: f32) {
    sum.iter_mut().zip(values).for_each(|(sum, value)| *sum += value * weight);
}
