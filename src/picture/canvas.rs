//! A rasteriser for frames and grids, where going through SVG would cost more than the drawing.
//!
//! A mark costs only the pixels that it touches, with no set-up, which suits tens of thousands of small ones.

mod fill;
mod image;
mod line;
mod offscreen;
mod raster;
mod strips;

use self::offscreen::{Offscreen, restore_outside};
pub(crate) use self::raster::Raster;
use super::{Item, Picture, grid};
use crate::geometry::{Point, Rect, Transform};
use crate::scene::{Color, Grid, Page};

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
                Item::Image { image, paper } => image::paint(image, *paper, self.raster, &mut self.pixels),
                Item::Clipped { window, items } => {
                    let before = self.pixels.clone();
                    self.paint(items, paper, strip_count);
                    restore_outside(window, self.raster, &before, &mut self.pixels);
                }
                Item::Turned { turn, item } => self.turned(item, *turn, paper),
            }
        }
    }

    /// Paints the visible part of a grid or an image offscreen, and then resamples that through `turn`.
    fn turned(&mut self, item: &Item, turn: Transform, paper: Color) {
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
        Offscreen { area, raster: upright.raster, pixels: &upright.pixels }.paint(
            turn,
            self.raster,
            &mut self.pixels,
        );
    }

    pub fn grid(&mut self, grid: &Grid, colors: &[Color; 256]) {
        grid::paint(grid, colors, &mut self.pixels, self.raster.width, self.raster.px_per_mm);
    }
}
