//! A rasteriser for frames and grids, where going through SVG would cost more than the drawing.
//!
//! A mark costs only the pixels that it touches, with no set-up, which suits tens of thousands of small ones.

mod fill;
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
        let mut lines = LinePainter::new(raster);
        let mut fills = FillPainter::new(raster);
        for item in &picture.items {
            match item {
                Item::Line { points, width, color } => lines.paint(points, width, *color, &mut canvas.pixels),
                Item::Fill { rings, rule, color } => fills.paint(rings, *rule, *color, &mut canvas.pixels),
                Item::Grid { grid, colors } => canvas.grid(grid, colors),
            }
        }
        canvas
    }

    pub fn grid(&mut self, grid: &Grid, colors: &[Color; 256]) {
        grid::paint(grid, colors, &mut self.pixels, self.raster.width, self.raster.px_per_mm);
    }
}
