//! PNG, rendered by resvg from the picture's SVG.
//!
//! Our own rasteriser draws frames, overprints, bitmaps, clipped or rotated items and huge pictures, mostly
//! because the SVG would cost more time or memory than the drawing. A test checks that the two agree.

use std::io::Write;

use resvg::tiny_skia::{PixmapMut, Transform};

use super::{ExportContext, png_file, svg};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};
use crate::picture::{Canvas, Item, Picture, Raster};
use crate::scene::MM_PER_PX;

/// A picture with at least this many points bypasses resvg.
const MAX_POINTS: usize = 1_000_000;
/// An SVG element costs as much memory as about this many points.
const POINTS_PER_ELEMENT: usize = 16;

pub(crate) fn write(
    picture: &Picture,
    raster: Raster,
    is_frame: bool,
    context: ExportContext,
    to: &mut dyn Write,
) -> Result<()> {
    let direct = is_frame || picture.is_overprinted || !suits_resvg(picture);
    let canvas =
        if direct { Canvas::draw(picture, raster) } else { render_with_resvg(picture, raster, context)? };
    png_file::encode(&canvas, context.recipe, to)
}

fn suits_resvg(picture: &Picture) -> bool {
    // resvg's fixed-point rasteriser panics on a shape that reaches far outside the image.
    let near = picture.page.rect().grown(picture.page.width_mm.max(picture.page.height_mm));
    let cost_of = |points: &[Point], width: f64| {
        let is_near = near.encloses(Rect::around(points).grown(width));
        if is_near { POINTS_PER_ELEMENT + points.len() } else { MAX_POINTS }
    };
    let item_cost = |item: &Item| match item {
        Item::Line { points, width, .. } => cost_of(points, width.widest()),
        Item::Fill { rings, .. } => rings.iter().map(|ring| cost_of(ring, 0.0)).sum(),
        Item::Grid { .. } | Item::Image { .. } | Item::Clipped { .. } | Item::Turned { .. } => MAX_POINTS,
    };
    picture.items.iter().map(item_cost).sum::<usize>() < MAX_POINTS
}

fn render_with_resvg(picture: &Picture, raster: Raster, context: ExportContext) -> Result<Canvas> {
    let mut text = Vec::new();
    svg::write_picture(picture, ExportContext { recipe: None, ..context }, &mut text)?;
    let tree = resvg::usvg::Tree::from_data(&text, &Default::default(), &Default::default())
        .map_err(|error| Error::input(format!("the picture could not be rendered: {error}")))?;
    drop(text);
    let mut canvas = Canvas::blank(raster, picture.paper);
    let mut pixmap =
        PixmapMut::from_bytes(canvas.pixels.as_flattened_mut(), raster.width as u32, raster.height as u32)
            .ok_or_else(|| Error::input("the image is too wide to render"))?;
    let scale = (raster.px_per_mm * MM_PER_PX) as f32;
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap);
    Ok(canvas)
}
