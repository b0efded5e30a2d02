//! A rasteriser for frames and grids, where going through SVG would cost more than the drawing.
//!
//! A mark costs only the pixels that it touches, with no set-up, which suits tens of thousands of small ones.

mod fill;
mod line;
mod offscreen;
mod raster;
mod strips;

pub(crate) use self::raster::Raster;
use super::{Item, Picture};
use crate::geometry::Rect;
use crate::scene::{Color, Image};

/// An opaque image.
pub(crate) struct Canvas {
    pub raster: Raster,
    /// RGBA, row by row from the top.
    pub pixels: Vec<[u8; 4]>,
}

impl Canvas {
    pub fn blank(raster: Raster, paper: Color) -> Self {
        let [red, green, blue] = paper.0;
        Self { raster, pixels: vec![[red, green, blue, 255]; raster.width * raster.height] }
    }

    /// Draws on one thread, which suits one frame among many.
    pub fn draw(picture: &Picture, raster: Raster) -> Self {
        Self::draw_in_strips(picture, raster, 1)
    }

    /// Draws horizontal strips in parallel.
    pub fn draw_in_strips(picture: &Picture, raster: Raster, strip_count: usize) -> Self {
        let mut canvas = Self::blank(raster, picture.paper);
        for coat in picture.coats() {
            if !coat.multiplies {
                canvas.paint(coat.items, picture.paper, strip_count);
                continue;
            }
            let mut ink = Self::blank(raster, Color::WHITE);
            ink.paint(coat.items, Color::WHITE, strip_count);
            let channels = canvas.pixels.as_flattened_mut().iter_mut().zip(ink.pixels.as_flattened());
            channels.for_each(|(under, &ink)| *under = Color::multiplied(*under, ink));
        }
        canvas
    }

    fn paint(&mut self, items: &[Item], paper: Color, strip_count: usize) {
        // Consecutive lines and fills are painted together, and any other item by itself.
        for run in items.chunk_by(|a, b| strips::is_a_shape(a) && strips::is_a_shape(b)) {
            match &run[0] {
                Item::Line { .. } | Item::Fill { .. } => {
                    strips::paint(run, strip_count, self.raster, &mut self.pixels)
                }
                Item::Grid { grid, colors } => self.grid(grid, colors),
                Item::Image { image, paper } => self.image(image, *paper),
                Item::Clipped { window, items } => {
                    let before = self.pixels.clone();
                    self.paint(items, paper, strip_count);
                    self.restore_outside(window, &before);
                }
                Item::Turned { turn, item } => self.turned(item, *turn, paper),
            }
        }
    }

    /// Paints an image, snapped to whole pixels.
    fn image(&mut self, image: &Image, paper: Color) {
        let raster = self.raster;
        let span = |from_mm: f64, to_mm: f64, count: usize| {
            let pixel = |mm: f64| ((mm * raster.px_per_mm).round() as usize).min(count);
            pixel(from_mm)..pixel(to_mm)
        };
        let columns = span(image.area.min.x, image.area.max.x, raster.width);
        let rows = span(image.area.min.y, image.area.max.y, raster.height);
        if columns.is_empty() || rows.is_empty() {
            return;
        }
        let [left, top, width, height] =
            [columns.start, rows.start, columns.len(), rows.len()].map(|px| px as f64 / raster.px_per_mm);
        let part = image.part(Rect::new(left, top, width, height), [columns.len(), rows.len()]);
        for (y, row) in rows.zip(part.rgba.chunks_exact(part.width)) {
            for (under, &own) in self.pixels[y * raster.width..][columns.clone()].iter_mut().zip(row) {
                let shown = Image::shown(own, paper, Color::rgb(under[0], under[1], under[2]));
                under[..3].copy_from_slice(&shown.0);
            }
        }
    }
}
