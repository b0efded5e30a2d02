//! PNG: resvg's rendering of the picture's SVG.
//!
//! Frames, grids and very large pictures are drawn directly, since the SVG would cost more time or memory
//! than the drawing. A test holds the two ways together.

use std::io::Write;

use resvg::tiny_skia::{PixmapMut, Transform};

use super::{Context, png_file, svg};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};

use crate::picture::{Canvas, Item, Picture, Raster};
use crate::scene::MM_PER_PX;

/// A picture with this many points is drawn directly.
const MOST_POINTS: usize = 1_000_000;
/// An SVG element costs as much memory as about this many points.
const POINTS_PER_ELEMENT: usize = 16;

pub(crate) fn write(
    picture: &Picture,
    raster: Raster,
    is_frame: bool,
    context: Context,
    to: &mut dyn Write,
) -> Result<()> {
    let direct = is_frame || picture.is_overprinted || !suits_resvg(picture);
    let canvas =
        if direct { Canvas::draw(picture, raster) } else { through_resvg(picture, raster, context)? };
    png_file::encode(&canvas, context.recipe, to)
}

fn suits_resvg(picture: &Picture) -> bool {
    // resvg's fixed-point rasteriser panics on a shape that reaches far outside the image.
    let near = picture.page.rect().grown(picture.page.width_mm.max(picture.page.height_mm));
    let weigh = |points: &[Point], width: f64| {
        if near.encloses(Rect::around(points).grown(width)) {
            POINTS_PER_ELEMENT + points.len()
        } else {
            MOST_POINTS
        }
    };
    let weight = |item: &Item| match item {
        Item::Line { points, width, .. } => weigh(points, width.widest()),
        Item::Fill { rings, .. } => rings.iter().map(|ring| weigh(ring, 0.0)).sum(),
        Item::Grid { .. } | Item::Image { .. } | Item::Clipped { .. } | Item::Turned { .. } => MOST_POINTS,
    };
    picture.items.iter().map(weight).sum::<usize>() < MOST_POINTS
}

fn through_resvg(picture: &Picture, raster: Raster, context: Context) -> Result<Canvas> {
    let mut text = Vec::new();
    svg::write_picture(picture, Context { recipe: None, ..context }, &mut text)?;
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
