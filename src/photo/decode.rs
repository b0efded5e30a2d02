//! Decodes an image file as a viewer shows it: upright, in sRGB, and scaled down to a given size.
//!
//! The full-size image is held once, in the file's own layout. Everything else is done after it has been reduced.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{ColorType, DynamicImage, ImageDecoder, ImageError, ImageReader, RgbaImage};
use moxcms::{ColorProfile, DataColorSpace, Layout};

use super::kind;
use crate::error::{Error, Result};
use crate::limits::PHOTO_PIXELS;
use crate::raster::Pixels;

fn damaged(error: ImageError) -> Error {
    let cause = error.to_string();
    Error::input(format!("this image cannot be read ({}); save it again as JPEG or PNG", cause.trim()))
}

/// `reduced` maps the image's size to the size to decode it at, and must not depend on its orientation.
pub(crate) fn decode(file: &[u8], reduced: impl Fn([usize; 2]) -> [usize; 2]) -> Result<Pixels> {
    let mut reader = ImageReader::with_format(Cursor::new(file), kind::format(file)?);
    reader.no_limits();
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let size = <[u32; 2]>::from(decoder.dimensions()).map(|side| side as usize);
    PHOTO_PIXELS
        .check(size[0] as u64 * size[1] as u64, "scale it down first; 2,400 pixels a side is plenty")?;
    if size.contains(&0) {
        return Err(Error::input("this image has no pixels"));
    }
    // A viewer shows the picture even if these are damaged.
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let profile = decoder.icc_profile().ok().flatten();

    let layout = decoder.color_type();
    let mut bytes = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut bytes).map_err(damaged)?;
    let mut pixels = Pixels::resampled(size, reduced(size), |index| pixel(&bytes, layout, index));
    drop(bytes);
    if let Some(rgba) = profile.and_then(|profile| in_srgb(&pixels, &profile)) {
        pixels.rgba = rgba;
    }
    Ok(upright(pixels, orientation))
}

#[inline]
fn pixel(bytes: &[u8], layout: ColorType, index: usize) -> [u8; 4] {
    let channels = usize::from(layout.channel_count());
    let is_deep = usize::from(layout.bytes_per_pixel()) > channels;
    let channel = |nth: usize| {
        let place = index * channels + nth;
        if is_deep {
            u16::from_ne_bytes([bytes[2 * place], bytes[2 * place + 1]]).to_be_bytes()[0]
        } else {
            bytes[place]
        }
    };
    let alpha = if layout.has_alpha() { channel(channels - 1) } else { u8::MAX };
    if layout.has_color() {
        [channel(0), channel(1), channel(2), alpha]
    } else {
        [channel(0), channel(0), channel(0), alpha]
    }
}

/// `None` if the ICC profile is damaged, or is not an RGB profile.
fn in_srgb(pixels: &Pixels, profile: &[u8]) -> Option<Vec<[u8; 4]>> {
    let profile = ColorProfile::new_from_slice(profile).ok()?;
    if profile.color_space != DataColorSpace::Rgb {
        return None;
    }
    let srgb = ColorProfile::new_srgb();
    let transform = profile.create_transform_8bit(Layout::Rgba, &srgb, Layout::Rgba, Default::default());
    let mut rgba = vec![[0; 4]; pixels.rgba.len()];
    transform.ok()?.transform(pixels.rgba.as_flattened(), rgba.as_flattened_mut()).ok()?;
    Some(rgba)
}

fn upright(pixels: Pixels, orientation: Orientation) -> Pixels {
    let image = RgbaImage::from_raw(pixels.width as u32, pixels.height as u32, pixels.rgba.into_flattened());
    let mut image = DynamicImage::ImageRgba8(image.expect("there are four bytes for each pixel"));
    image.apply_orientation(orientation);
    let rgba = image.as_bytes().as_chunks().0.to_vec();
    Pixels { width: image.width() as usize, height: image.height() as usize, rgba }
}
