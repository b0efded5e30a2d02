//! Clipping and rotation, each of which needs an offscreen image.

use std::ops::Range;

use rayon::prelude::*;

use super::fill::FillPainter;
use super::raster::{Raster, blend};
use crate::geometry::{FillRule, Point, Rect, Transform};
use crate::raster::between;
use crate::scene::Color;

/// Restores the pixels from `before` outside `window`, which is filled by the even-odd rule.
pub(super) fn restore_outside(
    window: &[Vec<Point>],
    raster: Raster,
    before: &[[u8; 4]],
    pixels: &mut [[u8; 4]],
) {
    let mut outside = vec![[u8::MAX; 4]; pixels.len()];
    FillPainter::new(raster, 0..raster.height).paint(window, FillRule::EvenOdd, Color::BLACK, &mut outside);
    for ((pixel, &[red, green, blue, _]), [cover, ..]) in pixels.iter_mut().zip(before).zip(outside) {
        blend(pixel, Color::rgb(red, green, blue), cover);
    }
}

/// An offscreen image of part of a page.
pub(super) struct Offscreen<'a> {
    pub area: Rect,
    pub raster: Raster,
    pub pixels: &'a [[u8; 4]],
}

impl Offscreen<'_> {
    /// The bilinear colour at a point of the page, and the fraction of a pixel there that the image covers.
    fn at(&self, point: Point) -> (Color, f64) {
        let Raster { width, height, px_per_mm } = self.raster;
        let [from_min, to_max] = [point - self.area.min, self.area.max - point].map(|mm| mm * px_per_mm);
        let inside_px = from_min.x.min(from_min.y).min(to_max.x).min(to_max.y);
        let (left, right, across) = between(from_min.x, width);
        let (top, bottom, down) = between(from_min.y, height);
        let color = |x: usize, y: usize| {
            let [red, green, blue, _] = self.pixels[y * width + x];
            Color::rgb(red, green, blue)
        };
        let in_row = |y: usize| color(left, y).mix(color(right, y), across);
        (in_row(top).mix(in_row(bottom), down), (inside_px + 0.5).clamp(0.0, 1.0))
    }

    /// Composites the image onto `pixels` through the transform `turn`.
    pub fn paint(&self, turn: Transform, raster: Raster, pixels: &mut [[u8; 4]]) {
        let back = turn.inverse();
        let Rect { min, max } = turn.bounds_of(self.area);
        let touched = |from_mm: f64, to_mm: f64, count: usize| -> Range<usize> {
            ((from_mm * raster.px_per_mm) as usize).min(count)
                ..((to_mm * raster.px_per_mm + 1.0) as usize).min(count)
        };
        let columns = touched(min.x, max.x, raster.width);
        let rows = touched(min.y, max.y, raster.height);
        let middle_mm = |pixel: usize| (pixel as f64 + 0.5) / raster.px_per_mm;
        pixels.par_chunks_mut(raster.width).enumerate().filter(|(y, _)| rows.contains(y)).for_each(
            |(y, row)| {
                for x in columns.clone() {
                    let (color, cover) = self.at(back.apply(Point::new(middle_mm(x), middle_mm(y))));
                    blend(&mut row[x], color, (cover * 255.0).round() as u8);
                }
            },
        );
    }
}
