//! Paints a filled shape. Each side adds its signed area to the pixels that it crosses, and a running sum along
//! each row then gives the exact coverage.

use std::ops::Range;

use super::raster::{Raster, blend};
use crate::geometry::polyline::sides;
use crate::geometry::{FillRule, Point, Rect};
use crate::scene::Color;

/// A large shape is painted in bands of rows with about this many pixels, which bounds the memory.
const BAND_PIXELS: usize = 1 << 20;
/// Each row has this many entries past its last pixel, for the area that spills to the right.
const SPARE_COLUMNS: usize = 2;
/// A side that rises less than this is horizontal, and adds no area.
const LEVEL_PX: f32 = 1e-6;
/// A side that moves less than this across a row is vertical there.
const UPRIGHT_PX: f32 = 1e-4;

/// A vertex of a shape, in pixels from the top left of a band.
#[derive(Clone, Copy)]
struct Vertex {
    x: f32,
    y: f32,
}

/// Holds the accumulation buffer that fills share. Each fill leaves it zeroed.
pub(super) struct FillPainter {
    raster: Raster,
    /// The raster's rows that this painter's pixels hold.
    rows: Range<usize>,
    areas: Vec<f32>,
}

impl FillPainter {
    pub fn new(raster: Raster, rows: Range<usize>) -> Self {
        Self { raster, rows, areas: Vec::new() }
    }

    pub fn paint(&mut self, rings: &[Vec<Point>], rule: FillRule, color: Color, pixels: &mut [[u8; 4]]) {
        let Raster { width, px_per_mm: scale, .. } = self.raster;
        let bounds = Rect::around(rings.iter().flatten());
        let touched = |min: f64, max: f64, within: Range<usize>| {
            ((min * scale) as usize).max(within.start)..((max * scale + 1.0) as usize).min(within.end)
        };
        let columns = touched(bounds.min.x, bounds.max.x, 0..width);
        let rows = touched(bounds.min.y, bounds.max.y, self.rows.clone());
        if columns.is_empty() || rows.is_empty() {
            return;
        }
        let stride = columns.len() + SPARE_COLUMNS;
        let band_rows = (BAND_PIXELS / stride).clamp(1, rows.len());
        self.areas.resize(self.areas.len().max(stride * band_rows), 0.0);
        for band_top in rows.clone().step_by(band_rows) {
            let band = &mut self.areas[..stride * band_rows.min(rows.end - band_top)];
            let vertex = |point: Point| Vertex {
                x: (point.x * scale - columns.start as f64) as f32,
                y: (point.y * scale - band_top as f64) as f32,
            };
            for ring in rings {
                sides(ring).for_each(|(a, b)| add_side(band, stride, vertex(a), vertex(b)));
            }
            for (row, areas) in (band_top - self.rows.start..).zip(band.chunks_exact_mut(stride)) {
                paint_row(areas, rule, color, &mut pixels[row * width..][columns.clone()]);
                areas.fill(0.0);
            }
        }
    }
}

fn paint_row(areas: &[f32], rule: FillRule, color: Color, pixels: &mut [[u8; 4]]) {
    let mut winding = 0.0_f32;
    for (pixel, area) in pixels.iter_mut().zip(areas) {
        winding += area;
        let cover =
            if rule == FillRule::EvenOdd { 1.0 - (winding.abs() % 2.0 - 1.0).abs() } else { winding.abs() };
        match (cover * 255.0 + 0.5) as u8 {
            0 => {}
            255 => pixel[..3].copy_from_slice(&color.0),
            cover => blend(pixel, color, cover),
        }
    }
}

/// Adds to each pixel the difference, from its left neighbour, in the area that lies right of the side.
fn add_side(areas: &mut [f32], stride: usize, from: Vertex, to: Vertex) {
    let descends = from.y < to.y;
    let (upper, lower) = if descends { (from, to) } else { (to, from) };
    if lower.y - upper.y < LEVEL_PX {
        return;
    }
    let sign = if descends { 1.0 } else { -1.0 };
    let slope = (lower.x - upper.x) / (lower.y - upper.y);
    let right_edge = (stride - SPARE_COLUMNS) as f32;
    for row in upper.y as usize..(lower.y + 1.0) as usize {
        let Some(areas) = areas.get_mut(row * stride..(row + 1) * stride) else { return };
        let top = upper.y.max(row as f32);
        let bottom = lower.y.min(row as f32 + 1.0);
        let height = (bottom - top).max(0.0) * sign;
        let [top_x, bottom_x] = [top, bottom].map(|y| upper.x + (y - upper.y) * slope);
        let left = top_x.min(bottom_x);
        let right = top_x.max(bottom_x);
        let mut add = |x: f32, height: f32| {
            let column = x as usize;
            let share = x - column as f32;
            areas[column] += height * (1.0 - share);
            areas[column + 1] += height * share;
        };
        let is_outside = right <= 0.0 || left >= right_edge;
        if right - left < UPRIGHT_PX || is_outside || (left >= 0.0 && left as usize == right as usize) {
            add(((left + right) / 2.0).clamp(0.0, right_edge), height);
            continue;
        }
        let height_per_x = height / (right - left);
        // Whatever passes left of the image covers the whole row.
        add(0.0, (-left).max(0.0) * height_per_x);
        for column in left as usize..=right.min(right_edge) as usize {
            let enter = left.max(column as f32);
            let leave = right.min(column as f32 + 1.0);
            add(((enter + leave) / 2.0).min(right_edge), (leave - enter) * height_per_x);
        }
    }
}
