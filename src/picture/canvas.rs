//! A rasteriser for frames and grids, where going through SVG would cost more than the drawing.
//!
//! A fill adds each side's signed area to the pixels that it crosses, and a running sum along each row
//! gives the exact coverage. A line takes each pixel's distance to its segments. Either way the cost is
//! the pixels touched, with no set-up, which suits tens of thousands of small marks.

use super::{Item, Picture, grid};
use crate::geometry::polyline::sides;
use crate::geometry::{FillRule, Point, Rect};
use crate::scene::{Color, Grid, Page, Width};

/// The size of an image of a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Raster {
    pub width: usize,
    pub height: usize,
    pub px_per_mm: f64,
}

impl Raster {
    pub fn new(page: Page, px_per_mm: f64) -> Self {
        let side = |mm: f64| ((mm * px_per_mm).round() as usize).max(1);
        Self { width: side(page.width_mm), height: side(page.height_mm), px_per_mm }
    }

    pub fn pixels(self) -> u64 {
        (self.width as u64).saturating_mul(self.height as u64)
    }
}

/// An opaque image.
pub(crate) struct Canvas {
    pub raster: Raster,
    /// RGBA, row by row from the top.
    pub pixels: Vec<[u8; 4]>,
}

/// Buffers that marks share. Each mark leaves them zeroed.
#[derive(Default)]
struct Scratch {
    areas: Vec<f32>,
    cover: Vec<u8>,
    touched: Vec<u32>,
}

fn blend(pixel: &mut [u8; 4], color: Color, cover: u8) {
    let (cover, rest) = (u32::from(cover), 255 - u32::from(cover));
    for (channel, ink) in pixel.iter_mut().zip(color.0) {
        *channel = ((u32::from(*channel) * rest + u32::from(ink) * cover + 127) / 255) as u8;
    }
}

impl Canvas {
    pub fn blank(raster: Raster, paper: Color) -> Self {
        let [red, green, blue] = paper.0;
        Self { raster, pixels: vec![[red, green, blue, 255]; raster.width * raster.height] }
    }

    pub fn draw(picture: &Picture, raster: Raster) -> Self {
        let (mut canvas, mut scratch) = (Self::blank(raster, picture.paper), Scratch::default());
        for item in &picture.items {
            match item {
                Item::Line { points, width, color } => canvas.line(points, width, *color, &mut scratch),
                Item::Fill { rings, rule, color } => canvas.fill(rings, *rule, *color, &mut scratch.areas),
                Item::Grid { grid, colors } => canvas.grid(grid, colors),
            }
        }
        canvas
    }

    pub fn grid(&mut self, grid: &Grid, colors: &[Color; 256]) {
        grid::paint(grid, colors, &mut self.pixels, self.raster.width, self.raster.px_per_mm);
    }

    fn line(&mut self, points: &[Point], width: &Width, color: Color, scratch: &mut Scratch) {
        let Raster { width: columns, height: rows, px_per_mm: scale } = self.raster;
        if scratch.cover.is_empty() {
            scratch.cover = vec![0; self.pixels.len()];
        }
        // Whole coordinates are the centres of pixels here.
        let knot = |i: usize| {
            [points[i].x * scale - 0.5, points[i].y * scale - 0.5, width.at(i) * scale / 2.0]
                .map(|n| n as f32)
        };
        for i in 0..points.len().max(2) - 1 {
            let ([x0, y0, r0], [x1, y1, r1]) = (knot(i), knot((i + 1).min(points.len() - 1)));
            let (dx, dy, reach) = (x1 - x0, y1 - y0, r0.max(r1) + 0.5);
            let (per_length2, per_dy) =
                (1.0 / (dx * dx + dy * dy).max(1e-12), 1.0 / if dy.abs() < 1e-6 { 1e-6 } else { dy });
            let span = |low: f32, high: f32, count: usize| {
                (low - reach + 1.0) as usize..((high + reach + 1.0) as usize).min(count)
            };
            for row in span(y0.min(y1), y0.max(y1), rows) {
                let y = row as f32 - y0;
                let [xa, xb] = [y - reach, y + reach].map(|y| x0 + dx * (y * per_dy).clamp(0.0, 1.0));
                for column in span(xa.min(xb), xa.max(xb), columns) {
                    let x = column as f32 - x0;
                    let along = ((x * dx + y * dy) * per_length2).clamp(0.0, 1.0);
                    let (off_x, off_y, radius) = (x - dx * along, y - dy * along, r0 + (r1 - r0) * along);
                    let distance = (off_x * off_x + off_y * off_y).sqrt();
                    let cover =
                        (((distance + 0.5).min(radius) - (distance - 0.5).max(-radius)) * 255.0 + 0.5) as u8;
                    let index = row * columns + column;
                    if cover > scratch.cover[index] {
                        if scratch.cover[index] == 0 {
                            scratch.touched.push(index as u32);
                        }
                        scratch.cover[index] = cover;
                    }
                }
            }
        }
        for index in scratch.touched.drain(..) {
            blend(
                &mut self.pixels[index as usize],
                color,
                std::mem::take(&mut scratch.cover[index as usize]),
            );
        }
    }

    fn fill(&mut self, rings: &[Vec<Point>], rule: FillRule, color: Color, areas: &mut Vec<f32>) {
        const BAND_PIXELS: usize = 1 << 20;
        let Raster { width: columns, height: rows, px_per_mm: scale } = self.raster;
        let bounds = Rect::around(rings.iter().flatten());
        let (left, right) =
            ((bounds.min.x * scale) as usize, ((bounds.max.x * scale + 1.0) as usize).min(columns));
        let (top, bottom) =
            ((bounds.min.y * scale) as usize, ((bounds.max.y * scale + 1.0) as usize).min(rows));
        if left >= right || top >= bottom {
            return;
        }
        let stride = right - left + 2;
        let band_rows = (BAND_PIXELS / stride).clamp(1, bottom - top);
        areas.resize(areas.len().max(stride * band_rows), 0.0);
        for band_top in (top..bottom).step_by(band_rows) {
            let band = &mut areas[..stride * band_rows.min(bottom - band_top)];
            let local = |point: Point| {
                [(point.x * scale - left as f64) as f32, (point.y * scale - band_top as f64) as f32]
            };
            for ring in rings {
                sides(ring).for_each(|(a, b)| add_side(band, stride, local(a), local(b)));
            }
            for (row, areas) in band.chunks_exact_mut(stride).enumerate() {
                let mut sum = 0.0_f32;
                for (pixel, area) in
                    self.pixels[(band_top + row) * columns..][left..right].iter_mut().zip(&mut *areas)
                {
                    sum += *area;
                    let cover = if rule == FillRule::EvenOdd {
                        1.0 - (sum.abs() % 2.0 - 1.0).abs()
                    } else {
                        sum.abs()
                    };
                    match (cover * 255.0 + 0.5) as u8 {
                        0 => {}
                        255 => pixel[..3].copy_from_slice(&color.0),
                        cover => blend(pixel, color, cover),
                    }
                }
                areas.fill(0.0);
            }
        }
    }
}

/// Adds to each pixel how much more of it than of its left neighbour lies right of the side.
fn add_side(areas: &mut [f32], stride: usize, from: [f32; 2], to: [f32; 2]) {
    let ([x0, y0], [x1, y1], sign) = if from[1] < to[1] { (from, to, 1.0) } else { (to, from, -1.0) };
    if y1 - y0 < 1e-6 {
        return;
    }
    let (slope, last) = ((x1 - x0) / (y1 - y0), (stride - 2) as f32);
    for row in y0 as usize..(y1 + 1.0) as usize {
        let Some(areas) = areas.get_mut(row * stride..(row + 1) * stride) else { return };
        let (top, bottom) = (y0.max(row as f32), y1.min(row as f32 + 1.0));
        let [xa, xb] = [top, bottom].map(|y| x0 + (y - y0) * slope);
        let (low, high, height) = (xa.min(xb), xa.max(xb), (bottom - top).max(0.0) * sign);
        let mut add = |x: f32, height: f32| {
            let column = x as usize;
            let share = x - column as f32;
            areas[column] += height * (1.0 - share);
            areas[column + 1] += height * share;
        };
        if high - low < 1e-4 || high <= 0.0 || low >= last || (low >= 0.0 && low as usize == high as usize) {
            add(((low + high) / 2.0).clamp(0.0, last), height);
            continue;
        }
        let per_x = height / (high - low);
        // Whatever passes left of the image covers the whole row.
        add(0.0, (-low).max(0.0) * per_x);
        for column in low as usize..=high.min(last) as usize {
            let (enter, leave) = (low.max(column as f32), high.min(column as f32 + 1.0));
            add(((enter + leave) / 2.0).min(last), (leave - enter) * per_x);
        }
    }
}
