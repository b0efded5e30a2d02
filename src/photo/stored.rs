//! A photograph as a recipe stores it: a `data:` URL.
//!
//! It is a PNG with no metadata. So it reveals nothing of the camera or the location, and every decoder gives
//! the same numbers, which JPEG does not promise.

use std::borrow::Cow;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::decode::decode;
use crate::error::{Error, Result};
use crate::input::chunks::png_chunks;
use crate::raster::{Pixels, luma};

const OMITTED: &str = "omitted";

/// The largest size that an image may have, in either orientation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SizeLimit {
    pub long_side: usize,
    pub short_side: usize,
}

impl SizeLimit {
    /// Even noise of this size fits in a recipe.
    pub const LARGEST: Self = Self { long_side: 2400, short_side: 2400 };

    /// An image's size, scaled down if it is over this limit.
    pub fn fit(self, own: [usize; 2]) -> [usize; 2] {
        let long = self.long_side.min(Self::LARGEST.long_side) as f64 / own[0].max(own[1]) as f64;
        let short = self.short_side as f64 / own[0].min(own[1]) as f64;
        own.map(|side| ((side as f64 * long.min(short).min(1.0)).round() as usize).max(1))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Photo(pub String);

impl JsonSchema for Photo {
    fn schema_name() -> Cow<'static, str> {
        "Photo".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "format": Self::FORMAT })
    }
}

impl Photo {
    /// The `format` that marks a photograph in a JSON schema.
    pub const FORMAT: &str = "photo";

    pub fn of(pixels: &Pixels) -> Result<Self> {
        let png = minimal_png(pixels).map_err(std::io::Error::other)?;
        Ok(Self(format!("data:image/png;base64,{}", STANDARD.encode(png))))
    }

    /// The placeholder for an omitted photograph, so that its recipe cannot be drawn without it by mistake.
    pub fn omitted() -> Self {
        Self(OMITTED.into())
    }

    /// `option` names the option that holds the photograph, for error messages.
    pub fn pixels(&self, option: &str) -> Result<Pixels> {
        if self.0 == OMITTED {
            let message = "this recipe was saved with --omit-photo; give the photograph again";
            return Err(Error::option(option, message));
        }
        decode(&self.file(option)?, |own| SizeLimit::LARGEST.fit(own))
    }

    /// Scales it down to `size`, and with `in_grey` removes its colour. If it needs neither, no byte changes.
    pub fn reduced(self, option: &str, size: SizeLimit, in_grey: bool) -> Result<Self> {
        if self.0 == OMITTED {
            return Ok(self);
        }
        let file = self.file(option)?;
        if is_reduced(&file, size, in_grey) {
            return Ok(self);
        }
        let mut pixels =
            decode(&file, |own| size.fit(own)).map_err(|error| Error::option(option, error.to_string()))?;
        if in_grey {
            for pixel in &mut pixels.rgba {
                let grey = (luma(*pixel) * 255.0).round() as u8;
                pixel[..3].fill(grey);
            }
        }
        Self::of(&pixels)
    }

    fn file(&self, option: &str) -> Result<Vec<u8>> {
        let data = self.0.strip_prefix("data:").and_then(|url| url.split_once(";base64,"));
        let file = data.and_then(|(_, data)| STANDARD.decode(data.trim()).ok());
        file.ok_or_else(|| {
            Error::option(option, "a recipe holds a photograph as a Base64 `data:` URL, and never as a path")
        })
    }
}

fn is_reduced(file: &[u8], size: SizeLimit, in_grey: bool) -> bool {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    let Ok(header) = decoder.read_header_info() else { return false };
    let own = [header.width as usize, header.height as usize];
    let is_grey = matches!(header.color_type, png::ColorType::Grayscale | png::ColorType::GrayscaleAlpha);
    let is_bare = png_chunks(file).all(|(kind, _)| matches!(&kind, b"IHDR" | b"IDAT" | b"IEND"));
    is_bare && size.fit(own) == own && (is_grey || !in_grey)
}

/// Encodes a PNG with no metadata, and only the channels that it needs.
pub(crate) fn minimal_png(pixels: &Pixels) -> std::result::Result<Vec<u8>, png::EncodingError> {
    let is_grey = pixels.rgba.iter().all(|&[red, green, blue, _]| red == green && green == blue);
    let is_opaque = pixels.rgba.iter().all(|&[.., alpha]| alpha == u8::MAX);
    let (color, channels): (_, &[usize]) = match (is_grey, is_opaque) {
        (true, true) => (png::ColorType::Grayscale, &[0]),
        (true, false) => (png::ColorType::GrayscaleAlpha, &[0, 3]),
        (false, true) => (png::ColorType::Rgb, &[0, 1, 2]),
        (false, false) => (png::ColorType::Rgba, &[0, 1, 2, 3]),
    };
    let data: Vec<u8> =
        pixels.rgba.iter().flat_map(|pixel| channels.iter().map(|&index| pixel[index])).collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, pixels.width as u32, pixels.height as u32);
    encoder.set_color(color);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&data)?;
    writer.finish()?;
    Ok(file)
}
