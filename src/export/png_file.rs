//! PNG encoding, shared by still images, animations and the images inside an SVG.

use std::io::{self, Write};

use crate::error::{Error, Result};
use crate::input::tags::RECIPE_KEYWORD;
use crate::picture::{Canvas, Raster};

/// Out of 9. Higher levels take longer to make smaller files.
const DEFLATE_LEVEL: u8 = 4;

/// Writes the header of an RGB PNG, with its resolution and any recipe.
pub(super) fn start<W: Write>(raster: Raster, recipe: Option<&str>, to: W) -> Result<png::Writer<W>> {
    let mut encoder = png::Encoder::new(to, raster.width as u32, raster.height as u32);
    let per_metre = (raster.px_per_mm * 1000.0).round() as u32;
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_deflate_compression(png::DeflateCompression::Level(DEFLATE_LEVEL));
    let resolution = png::PixelDimensions { xppu: per_metre, yppu: per_metre, unit: png::Unit::Meter };
    encoder.set_pixel_dims(Some(resolution));
    if let Some(recipe) = recipe {
        encoder.add_text_chunk(RECIPE_KEYWORD.into(), recipe.into()).map_err(encoding_error)?;
    }
    encoder.write_header().map_err(encoding_error)
}

pub(super) fn encode(canvas: &Canvas, recipe: Option<&str>, to: &mut dyn Write) -> Result<()> {
    let mut writer = start(canvas.raster, recipe, to)?;
    let rgb: Vec<[u8; 3]> = canvas.pixels.iter().map(|&[red, green, blue, _]| [red, green, blue]).collect();
    writer.write_image_data(rgb.as_flattened()).and_then(|()| writer.finish()).map_err(encoding_error)
}

pub(super) fn encoding_error(error: png::EncodingError) -> Error {
    match error {
        png::EncodingError::IoError(error) => error.into(),
        other => io::Error::other(other).into(),
    }
}
