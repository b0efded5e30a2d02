//! A rasteriser for frames and grids, where going through SVG would cost more than the drawing.
//!
//! A mark costs only the pixels that it touches, with no set-up, which suits tens of thousands of small ones.

mod fill;
mod image;
mod line;
mod raster;

use self::fill::FillPainter;
use self::line::LinePainter;
pub(crate) use self::raster::Raster;
use super::{Item, Picture, grid};
use crate::scene::{Color, Grid};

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

    pub fn draw(picture: &Picture, raster: Raster) -> Self {
        let mut canvas = Self::blank(raster, picture.paper);
        for coat in picture.coats() {
            if !coat.multiplies {
                canvas.paint(coat.items);
                continue;
            }
            let mut ink = Self::blank(raster, Color::WHITE);
            ink.paint(coat.items);
            let channels = canvas.pixels.as_flattened_mut().iter_mut().zip(ink.pixels.as_flattened());
            channels.for_each(|(under, &ink)| *under = Color::multiplied(*under, ink));
        }
        canvas
    }

    fn paint(&mut self, items: &[Item]) {
        let mut lines = LinePainter::new(self.raster);
        let mut fills = FillPainter::new(self.raster);
        for item in items {
            match item {
                Item::Line { points, width, color } => lines.paint(points, width, *color, &mut self.pixels),
                Item::Fill { rings, rule, color } => fills.paint(rings, *rule, *color, &mut self.pixels),
                Item::Grid { grid, colors } => self.grid(grid, colors),
                Item::Image { image, paper } => image::paint(image, *paper, self.raster, &mut self.pixels),
            }
        }
    }

    pub fn grid(&mut self, grid: &Grid, colors: &[Color; 256]) {
        grid::paint(grid, colors, &mut self.pixels, self.raster.width, self.raster.px_per_mm);
    }
}
