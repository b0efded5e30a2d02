//! PNG: resvg's rendering of the picture's SVG. This is the only module that knows resvg.
//!
//! Frames, grids and very large pictures are drawn directly, since the SVG would cost more time or memory
//! than the drawing. A test holds the two ways together.

use std::io::{self, Write};

use resvg::tiny_skia::{PixmapMut, Transform};

use super::{Context, svg};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};
use crate::input::tags::RECIPE_KEYWORD;
use crate::picture::{Canvas, Item, Picture, Raster};
use crate::scene::MM_PER_PX;

pub(crate) fn write(
    picture: &Picture,
    raster: Raster,
    is_frame: bool,
    context: Context,
    to: &mut dyn Write,
) -> Result<()> {
    let direct = is_frame || !suits_resvg(picture);
    let canvas =
        if direct { Canvas::draw(picture, raster) } else { through_resvg(picture, raster, context)? };
    encode(&canvas, context.recipe, to)
}

fn suits_resvg(picture: &Picture) -> bool {
    const MOST_POINTS: usize = 1_000_000;
    // An element costs as much memory as about this many points.
    const ELEMENT: usize = 16;
    // resvg's fixed-point rasteriser panics on a shape that reaches far outside the image.
    let near = picture.page.rect().grown(picture.page.width_mm.max(picture.page.height_mm));
    let weigh = |points: &[Point], width: f64| {
        if near.encloses(Rect::around(points).grown(width)) { ELEMENT + points.len() } else { MOST_POINTS }
    };
    let weight = |item: &Item| match item {
        Item::Line { points, width, .. } => weigh(points, width.widest()),
        Item::Fill { rings, .. } => rings.iter().map(|ring| weigh(ring, 0.0)).sum(),
        Item::Grid { .. } => MOST_POINTS,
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

/// Starts an RGB file that states its resolution and carries its recipe.
pub(super) fn start<W: Write>(raster: Raster, recipe: Option<&str>, to: W) -> Result<png::Writer<W>> {
    let mut encoder = png::Encoder::new(to, raster.width as u32, raster.height as u32);
    let per_metre = (raster.px_per_mm * 1000.0).round() as u32;
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_deflate_compression(png::DeflateCompression::Level(4));
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    if let Some(recipe) = recipe {
        encoder.add_text_chunk(RECIPE_KEYWORD.into(), recipe.into()).map_err(failure)?;
    }
    encoder.write_header().map_err(failure)
}

pub(super) fn encode(canvas: &Canvas, recipe: Option<&str>, to: &mut dyn Write) -> Result<()> {
    let mut writer = start(canvas.raster, recipe, to)?;
    let rgb: Vec<[u8; 3]> = canvas.pixels.iter().map(|&[red, green, blue, _]| [red, green, blue]).collect();
    writer.write_image_data(rgb.as_flattened()).and_then(|()| writer.finish()).map_err(failure)
}

pub(super) fn failure(error: png::EncodingError) -> Error {
    match error {
        png::EncodingError::IoError(error) => error.into(),
        other => io::Error::other(other).into(),
    }
}
