//! Clipping and rotation, each of which needs an offscreen image.

use rayon::prelude::*;

use super::Canvas;
use super::fill::FillPainter;
use super::raster::{Raster, blend};
use crate::geometry::{FillRule, Point, Rect, Transform};
use crate::picture::Item;
use crate::raster::between;
use crate::scene::{Color, Page};

impl Canvas {
    /// Restores the pixels from `before` outside `window`, which is filled by the even-odd rule.
    pub(super) fn restore_outside(&mut self, window: &[Vec<Point>], before: &[[u8; 4]]) {
        let mut outside = vec![[u8::MAX; 4]; self.pixels.len()];
        let mut painter = FillPainter::new(self.raster, 0..self.raster.height);
        painter.paint(window, FillRule::EvenOdd, Color::BLACK, &mut outside);
        for ((pixel, &[red, green, blue, _]), [cover, ..]) in self.pixels.iter_mut().zip(before).zip(outside)
        {
            blend(pixel, Color::rgb(red, green, blue), cover);
        }
    }

    /// Paints the visible part of a grid or an image offscreen, and then resamples that through `turn`.
    pub(super) fn turned(&mut self, item: &Item, turn: Transform, paper: Color) {
        let own_area = match item {
            Item::Grid { grid, .. } => grid.area,
            Item::Image { image, .. } => image.area,
            _ => unreachable!("any other item is turned by moving its points"),
        };
        let Raster { width, height, px_per_mm } = self.raster;
        let page = Rect::new(0.0, 0.0, width as f64 / px_per_mm, height as f64 / px_per_mm);
        let area = own_area.intersection(turn.inverse().bounds_of(page).grown(1.0 / px_per_mm));
        if area.is_empty() {
            return;
        }
        let size = Page { width_mm: area.width(), height_mm: area.height() };
        let mut upright = Self::blank(Raster::new(size, px_per_mm), paper);
        let to_its_corner = Transform::new().translate(Point::default() - area.min);
        upright.paint(&[item.clone().moved(to_its_corner)], paper, 1);
        self.composite(&upright, area, turn);
    }

    /// The bilinear colour at a point, and the fraction of a pixel covered there, if this image lies on `area`.
    fn sample(&self, area: Rect, point: Point) -> (Color, f64) {
        let Raster { width, height, px_per_mm } = self.raster;
        let [from_min, to_max] = [point - area.min, area.max - point].map(|mm| mm * px_per_mm);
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

    /// Composites an `image` of an `area` of the page onto this one, through the transform `turn`.
    fn composite(&mut self, image: &Self, area: Rect, turn: Transform) {
        let Raster { width, height, px_per_mm } = self.raster;
        let back = turn.inverse();
        let Rect { min, max } = turn.bounds_of(area);
        let pixel = |px: f64, count: usize| (px as usize).min(count);
        let columns = pixel(min.x * px_per_mm, width)..pixel(max.x * px_per_mm + 1.0, width);
        let rows = pixel(min.y * px_per_mm, height)..pixel(max.y * px_per_mm + 1.0, height);
        let middle_mm = |pixel: usize| (pixel as f64 + 0.5) / px_per_mm;
        self.pixels.par_chunks_mut(width).enumerate().filter(|(y, _)| rows.contains(y)).for_each(
            |(y, row)| {
                for x in columns.clone() {
                    let (color, cover) =
                        image.sample(area, back.apply(Point::new(middle_mm(x), middle_mm(y))));
                    blend(&mut row[x], color, (cover * 255.0).round() as u8);
                }
            },
        );
    }
}
