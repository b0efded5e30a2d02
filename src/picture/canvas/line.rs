//! Paints a line by each pixel's distance from its segments. A pixel takes the greatest coverage of any one
//! segment, so the joints come out no darker.

use std::ops::Range;

use super::raster::{Raster, blend};
use crate::geometry::Point;
use crate::scene::{Color, Width};

/// Lower bounds on a segment's extent and squared length, to avoid dividing by 0.
const TINY_PX: f32 = 1e-6;
const TINY_PX2: f32 = 1e-12;

/// A point of a line and half its width there, in pixels. Whole coordinates are the centres of pixels.
#[derive(Clone, Copy)]
struct PixelKnot {
    x: f32,
    y: f32,
    radius: f32,
}

/// Holds the buffers that lines share. Each line leaves them cleared.
pub(super) struct LinePainter {
    raster: Raster,
    /// The raster's rows that this painter's pixels hold.
    rows: Range<usize>,
    /// How much of each pixel the line covers, out of 255.
    cover: Vec<u8>,
    /// The indices of the pixels with any coverage.
    touched: Vec<u32>,
}

impl LinePainter {
    pub fn new(raster: Raster, rows: Range<usize>) -> Self {
        Self { raster, rows, cover: Vec::new(), touched: Vec::new() }
    }

    pub fn paint(&mut self, points: &[Point], width: &Width, color: Color, pixels: &mut [[u8; 4]]) {
        if self.cover.is_empty() {
            self.cover = vec![0; pixels.len()];
        }
        let scale = self.raster.px_per_mm;
        let knot = |i: usize| PixelKnot {
            x: (points[i].x * scale - 0.5) as f32,
            y: (points[i].y * scale - 0.5) as f32,
            radius: (width.at(i) * scale / 2.0) as f32,
        };
        // A lone point is a segment of no length.
        let last = points.len() - 1;
        for i in 0..last.max(1) {
            self.cover_segment(knot(i), knot((i + 1).min(last)));
        }
        for index in self.touched.drain(..) {
            let cover = std::mem::take(&mut self.cover[index as usize]);
            blend(&mut pixels[index as usize], color, cover);
        }
    }

    fn cover_segment(&mut self, from: PixelKnot, to: PixelKnot) {
        let columns = self.raster.width;
        let reach = from.radius.max(to.radius) + 0.5;
        let within_reach = |a: f32, b: f32, of: Range<usize>| {
            ((a.min(b) - reach + 1.0) as usize).max(of.start)..((a.max(b) + reach + 1.0) as usize).min(of.end)
        };
        let rows = within_reach(from.y, to.y, self.rows.clone());
        if rows.is_empty() {
            return;
        }
        let dx = to.x - from.x;
        let dy = to.y - from.y;
        let per_length_squared = 1.0 / (dx * dx + dy * dy).max(TINY_PX2);
        let per_dy = 1.0 / if dy.abs() < TINY_PX { TINY_PX } else { dy };
        let x_at = |y: f32| from.x + dx * (y * per_dy).clamp(0.0, 1.0);
        for row in rows {
            let y = row as f32 - from.y;
            for column in within_reach(x_at(y - reach), x_at(y + reach), 0..columns) {
                let x = column as f32 - from.x;
                let along = ((x * dx + y * dy) * per_length_squared).clamp(0.0, 1.0);
                let off_x = x - dx * along;
                let off_y = y - dy * along;
                let distance = (off_x * off_x + off_y * off_y).sqrt();
                let radius = from.radius + (to.radius - from.radius) * along;
                // Measured across the line, how much of the pixel's width lies within the line's.
                let overlap = (distance + 0.5).min(radius) - (distance - 0.5).max(-radius);
                let cover = (overlap * 255.0 + 0.5) as u8;
                let index = (row - self.rows.start) * columns + column;
                if cover > self.cover[index] {
                    if self.cover[index] == 0 {
                        self.touched.push(index as u32);
                    }
                    self.cover[index] = cover;
                }
            }
        }
    }
}
