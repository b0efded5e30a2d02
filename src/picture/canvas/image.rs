//! Paints an image, snapped to whole pixels.

use super::raster::Raster;
use crate::geometry::Rect;
use crate::scene::{Color, Image};

pub(super) fn paint(image: &Image, paper: Color, raster: Raster, pixels: &mut [[u8; 4]]) {
    let span = |from_mm: f64, to_mm: f64, count: usize| {
        let pixel = |mm: f64| ((mm * raster.px_per_mm).round() as usize).min(count);
        pixel(from_mm)..pixel(to_mm)
    };
    let columns = span(image.area.min.x, image.area.max.x, raster.width);
    let rows = span(image.area.min.y, image.area.max.y, raster.height);
    if columns.is_empty() || rows.is_empty() {
        return;
    }
    let [left, top, width, height] =
        [columns.start, rows.start, columns.len(), rows.len()].map(|px| px as f64 / raster.px_per_mm);
    let part = image.part(Rect::new(left, top, width, height), [columns.len(), rows.len()]);
    for (y, row) in rows.zip(part.rgba.chunks_exact(part.width)) {
        for (under, &own) in pixels[y * raster.width..][columns.clone()].iter_mut().zip(row) {
            let shown = Image::shown(own, paper, Color::rgb(under[0], under[1], under[2]));
            under[..3].copy_from_slice(&shown.0);
        }
    }
}
