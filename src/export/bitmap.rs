//! Rasterises grids and images for vector formats to embed. A shape per cell would overwhelm any viewer.

use crate::picture::{Canvas, Item, Picture, Raster};
use crate::scene::{Color, Grid, Image, Page};

/// A grid's image has about 300 dpi, unless that would make its long side more than `MAX_GRID_PX`.
const GRID_PX_PER_MM: f64 = 12.0;
const MAX_GRID_PX: f64 = 4096.0;

/// Rasterises a grid over a `backdrop` colour.
pub(super) fn of_grid(grid: &Grid, colors: &[Color; 256], backdrop: Color) -> Canvas {
    let page = Page { width_mm: grid.area.width(), height_mm: grid.area.height() };
    let raster = Raster::new(page, GRID_PX_PER_MM.min(MAX_GRID_PX / page.width_mm.max(page.height_mm)));
    let mut canvas = Canvas::blank(raster, backdrop);
    let mut at_origin = grid.clone();
    at_origin.area = page.rect();
    canvas.grid(&at_origin, colors);
    canvas
}

/// Rasterises an image at its own resolution, as it looks on `paper`, over a `backdrop` colour.
pub(super) fn of_image(image: &Image, paper: Color, backdrop: Color) -> Canvas {
    let page = Page { width_mm: image.pixels.width as f64, height_mm: image.pixels.height as f64 };
    let items = vec![Item::Image { image: Image { area: page.rect(), ..image.clone() }, paper }];
    Canvas::draw(&Picture { items, ..Picture::blank(page, backdrop) }, Raster::new(page, 1.0))
}
