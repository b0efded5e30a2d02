//! Embeds a bitmap in a PDF, with a soft mask where it is translucent.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::{Chunk, Filter, Finish, Ref};

use crate::error::Result;
use crate::picture::Canvas;
use crate::scene::Color;

/// Out of 9. Higher levels take longer to make smaller files.
const DEFLATE_LEVEL: u32 = 4;

pub(super) fn deflated(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(DEFLATE_LEVEL));
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

/// Adds the image that `paint` draws over a background. Painting on black and on white gives its alpha.
pub(super) fn add(
    paint: impl Fn(Color) -> Canvas,
    paper: Color,
    objects: &mut Chunk,
    next_id: &mut Ref,
) -> Result<Ref> {
    let on_black = paint(Color::BLACK);
    let on_white = paint(Color::WHITE);
    let opacity = |(dark, light): (&[u8; 4], &[u8; 4])| u8::MAX - light[0].saturating_sub(dark[0]);
    let opacities: Vec<u8> = on_black.pixels.iter().zip(&on_white.pixels).map(opacity).collect();
    let pixels = on_black.pixels.iter().zip(&opacities);
    let colors = pixels.flat_map(|(&dark, &opacity)| unpremultiply(dark, opacity, paper));
    let colors = deflated(&colors.collect::<Vec<u8>>())?;
    let width = on_black.raster.width as i32;
    let height = on_black.raster.height as i32;

    let mask_id = opacities.iter().any(|&opacity| opacity < u8::MAX).then(|| next_id.bump());
    if let Some(mask_id) = mask_id {
        let opacities = deflated(&opacities)?;
        let mut mask = objects.image_xobject(mask_id, &opacities);
        mask.filter(Filter::FlateDecode);
        mask.width(width).height(height).bits_per_component(8).color_space().device_gray();
    }
    let id = next_id.bump();
    let mut image = objects.image_xobject(id, &colors);
    image.filter(Filter::FlateDecode);
    image.width(width).height(height).bits_per_component(8).color_space().device_rgb();
    if let Some(mask_id) = mask_id {
        image.s_mask(mask_id);
    }
    image.finish();
    Ok(id)
}

/// A transparent pixel gets the paper's colour, since viewers blur it into its neighbours.
fn unpremultiply([red, green, blue, _]: [u8; 4], opacity: u8, paper: Color) -> [u8; 3] {
    if opacity == 0 {
        return paper.to_rgb();
    }
    [red, green, blue].map(|on_black| (u32::from(on_black) * 255 / u32::from(opacity)).min(255) as u8)
}
