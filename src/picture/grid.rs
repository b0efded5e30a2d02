//! Paints a grid straight onto pixels, without making a shape for any cell.
//!
//! A smooth field is resampled, first vertically and then horizontally, and coloured afterwards, so that a
//! sharp ramp gives a sharp edge at any size. A rounded cell is anti-aliased by its signed distance from the
//! pixel.

use std::ops::Range;

use rayon::prelude::*;

use super::{Canvas, Raster};
use crate::geometry::Rect;
use crate::raster::Samples;
use crate::scene::grid::{CellShape, GridSurface};
use crate::scene::{Color, Grid};

/// A cell of fewer pixels than this is too small to show its shape, and a gap would only make a moiré.
const SMALLEST_SHAPED_CELL_PX: f64 = 3.0;
/// For smaller cells, colours are averaged instead of tones, whose mean may have quite another colour.
const SMALLEST_SMOOTH_CELL_PX: f64 = 0.9;
/// How many steps a stepped surface takes from its lowest tone to its highest.
const TONE_STEPS: f32 = 24.0;
/// Rows are painted in parallel, in bands of this many that share their buffers.
const ROWS_PER_TASK: usize = 64;

impl Canvas {
    /// Paints `grid` over an opaque image of the page. `colors[i]` is the colour of tone i / 255.
    pub fn grid(&mut self, grid: &Grid, colors: &[Color; 256]) {
        let Raster { width, height, px_per_mm } = self.raster;
        let Rect { min, max } = grid.area;
        let across = GridAxis::new(min.x * px_per_mm..max.x * px_per_mm, grid.columns, width);
        let down = GridAxis::new(min.y * px_per_mm..max.y * px_per_mm, grid.rows, height);
        if across.pixels.is_empty() || down.pixels.is_empty() {
            return;
        }
        let step = if grid.surface == GridSurface::Stepped { 255.0 / TONE_STEPS } else { 1.0 };
        let colors: [[u8; 4]; 256] = std::array::from_fn(|i| {
            let Color([red, green, blue]) = colors[((i as f32 / step).round() * step).round() as usize];
            [red, green, blue, 255]
        });
        let smooth = !matches!(grid.surface, GridSurface::Cells(_));
        let samples = [across.samples(smooth), down.samples(smooth)];
        // Premultiplied RGBA.
        let mut inks = colors.map(|[red, green, blue, _]| [red, green, blue, 1].map(f32::from));
        if !smooth {
            // An empty cell shows what is under it.
            inks[0] = [0.0; 4];
        }
        let image = &mut self.pixels[down.pixels.start * width..down.pixels.end * width];
        image.par_chunks_mut(ROWS_PER_TASK * width).enumerate().for_each(|(task, band)| {
            let mut tones = vec![[0.0]; across.pixels.len()];
            let mut mixes = vec![[0.0; 4]; across.pixels.len()];
            let mut blended_tones = Vec::new();
            let mut blended_mixes = Vec::new();
            let mut under = Vec::new();
            for (y, row) in (task * ROWS_PER_TASK..).zip(band.chunks_exact_mut(width)) {
                let row = &mut row[across.pixels.clone()];
                under.clear();
                under.extend_from_slice(row);
                match grid.surface {
                    GridSurface::Cells(shape) if across.cell_px >= SMALLEST_SHAPED_CELL_PX => {
                        paint_cells(grid, shape, &colors, &across, down.cell_at(y), row);
                        continue;
                    }
                    GridSurface::Smooth | GridSurface::Stepped
                        if across.cell_px >= SMALLEST_SMOOTH_CELL_PX =>
                    {
                        grid.sample_row(&samples, y, |tone| [tone], &mut blended_tones, &mut tones);
                        row.iter_mut()
                            .zip(&tones)
                            .for_each(|(pixel, &[tone])| *pixel = colors[color_index(tone)]);
                    }
                    _ => {
                        let ink = |tone: f32| inks[color_index(tone)];
                        grid.sample_row(&samples, y, ink, &mut blended_mixes, &mut mixes);
                        for (pixel, mix) in row.iter_mut().zip(&mixes) {
                            let channel =
                                |i: usize| (mix[i] + f32::from(pixel[i]) * (1.0 - mix[3]) + 0.5) as u8;
                            *pixel = [channel(0), channel(1), channel(2), 255];
                        }
                    }
                }
                // Pixels on the grid's border are only partly covered: a whole row at the top or bottom, and
                // else the first and last of the row.
                let stride = if down.cover(y) < 1.0 { 1 } else { (row.len() - 1).max(1) };
                for x in (0..row.len()).step_by(stride) {
                    row[x] = over(under[x], row[x], across.cover(x) * down.cover(y));
                }
            }
        });
    }
}

/// Paints one row of pixels, whose centre is `y` cells down the grid.
fn paint_cells(
    grid: &Grid,
    shape: CellShape,
    colors: &[[u8; 4]; 256],
    across: &GridAxis,
    y: f64,
    row: &mut [[u8; 4]],
) {
    let cell_row = (y as usize).min(grid.rows - 1);
    let cell_px = across.cell_px as f32;
    let from_middle = (y - cell_row as f64 - 0.5).abs() as f32;
    for (column, &tone) in grid.values[cell_row * grid.columns..][..grid.columns].iter().enumerate() {
        if tone <= 0.0 {
            continue;
        }
        let (half, radius) = shape.half_and_radius(tone);
        // The shape is all that lies within `radius_px` of a square, which reaches `flat_px` from the middle.
        let flat_px = (half - radius) * cell_px;
        let radius_px = radius * cell_px;
        let past_y = from_middle * cell_px - flat_px;
        if past_y > radius_px + 0.5 {
            continue;
        }
        let left = across.span.start + across.cell_px * column as f64 - across.pixels.start as f64;
        let [from, to] = [left, left + across.cell_px].map(|x| ((x + 0.5) as usize).min(row.len()));
        let middle = (left + across.cell_px / 2.0 - 0.5) as f32;
        for (x, pixel) in (from..).zip(&mut row[from..to]) {
            let past_x = (x as f32 - middle).abs() - flat_px;
            let in_corner = past_x > 0.0 && past_y > 0.0;
            let distance =
                if in_corner { (past_x * past_x + past_y * past_y).sqrt() } else { past_x.max(past_y) };
            // Squares that abut must leave no seam.
            let cover = if half >= 0.5 && radius == 0.0 { 1.0 } else { radius_px + 0.5 - distance };
            *pixel = over(*pixel, colors[color_index(tone)], cover);
        }
    }
}

fn color_index(tone: f32) -> usize {
    usize::from((tone * 255.0 + 0.5) as u8)
}

/// Blends `color` over `under` with the alpha `cover`.
fn over(under: [u8; 4], color: [u8; 4], cover: f32) -> [u8; 4] {
    let cover = (cover.clamp(0.0, 1.0) * 256.0) as u16;
    [0, 1, 2, 3]
        .map(|i| ((u16::from(color[i]) * cover + u16::from(under[i]) * (256 - cover) + 128) >> 8) as u8)
}

/// Where the grid lies along one side of the image. Its methods count pixels from the first that it touches.
struct GridAxis {
    /// From the grid's first edge to its last, in pixels.
    span: Range<f64>,
    /// The pixels of the image that it touches.
    pixels: Range<usize>,
    cells: usize,
    cell_px: f64,
}

impl GridAxis {
    fn new(span: Range<f64>, cells: usize, image_px: usize) -> Self {
        let cell_px = (span.end - span.start) / cells as f64;
        let pixels =
            if cell_px > 0.0 { span.start as usize..(span.end.ceil() as usize).min(image_px) } else { 0..0 };
        Self { span, pixels, cells, cell_px }
    }

    /// The position of a pixel's centre along the grid, in cells.
    fn cell_at(&self, pixel: usize) -> f64 {
        ((self.pixels.start + pixel) as f64 + 0.5 - self.span.start) / self.cell_px
    }

    /// The fraction of a pixel that the grid covers.
    fn cover(&self, pixel: usize) -> f32 {
        let left = (self.pixels.start + pixel) as f64;
        (self.span.end.min(left + 1.0) - self.span.start.max(left)) as f32
    }

    fn samples(&self, smooth: bool) -> Samples {
        let step = 1.0 / self.cell_px;
        Samples::new(self.cells, self.cell_at(0) - step / 2.0, step, self.pixels.len(), smooth)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The red of a black square image after painting with a ramp from black to white.
    fn painted(grid: &Grid, side_px: usize, px_per_mm: f64) -> Vec<u8> {
        let mut canvas = Canvas::blank(Raster { width: side_px, height: side_px, px_per_mm }, Color::BLACK);
        canvas.grid(grid, &std::array::from_fn(|i| Color([i as u8; 3])));
        assert!(canvas.pixels.iter().all(|pixel| pixel[3] == 255));
        canvas.pixels.iter().map(|pixel| pixel[0]).collect()
    }

    fn ink(pixels: &[u8]) -> f64 {
        pixels.iter().map(|&red| f64::from(red) / 255.0).sum()
    }

    #[test]
    fn a_slope_stays_a_slope_at_any_scale() {
        let grid = Grid::sampled(40, 40, |x, _| x / 40.0);
        for side_px in [10, 40, 170] {
            let pixels = painted(&grid, side_px, side_px as f64 / 40.0);
            for x in side_px / 10..side_px * 9 / 10 {
                let expected = (x as f64 + 0.5) / side_px as f64 * 255.0;
                assert!((f64::from(pixels[3 * side_px + x]) - expected).abs() < 0.6, "{side_px} {x}");
            }
        }
    }

    #[test]
    fn a_stepped_slope_has_few_tones_and_keeps_its_ends() {
        let grid = Grid { surface: GridSurface::Stepped, ..Grid::sampled(200, 200, |x, _| x / 200.0) };
        let mut row = painted(&grid, 200, 1.0)[..200].to_vec();
        row.dedup();
        assert_eq!((row.len(), row[0], row[24]), (25, 0, 255));
    }

    #[test]
    fn a_grid_inks_its_own_area_even_off_the_image() {
        for (area, inked) in [
            (Rect::new(2.25, 3.5, 7.5, 4.25), 7.5 * 4.25),
            (Rect::new(-5.0, 15.5, 9.0, 9.0), 4.0 * 4.5),
            (Rect::new(30.0, -9.0, 5.0, 5.0), 0.0),
            (Rect::new(4.2, 4.2, 0.5, 0.5), 0.25),
        ] {
            let mut grid = Grid::sampled(3, 2, |_, _| 1.0);
            grid.area = area;
            assert!((ink(&painted(&grid, 20, 1.0)) - inked).abs() < 0.1, "{area:?}");
        }
    }

    #[test]
    fn cells_have_the_area_of_their_shape() {
        for (gap, roundness, share) in
            [(0.0, 0.0, 1.0), (0.2, 0.0, 0.64), (0.2, 1.0, 0.16 * std::f64::consts::PI)]
        {
            let surface = GridSurface::Cells(CellShape { gap, roundness, shrink: 0.0 });
            let grid = Grid { surface, ..Grid::sampled(4, 4, |x, _| f64::from(x < 2.0)) };
            assert!((ink(&painted(&grid, 100, 25.0)) / 5000.0 - share).abs() < 0.005, "{gap} {roundness}");
        }
    }
}
