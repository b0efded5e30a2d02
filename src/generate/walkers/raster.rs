//! Rasterises the trails, anti-aliased, at the resolution that a picture needs.
//!
//! Each pixel accumulates a fractional count of the passes over it, and the *deposit law*,
//! `1 - (1 - deposit)^passes`, maps that to a tone. Counts add, so an animation draws only what is new in each frame.

use rayon::prelude::*;

use super::effects::{blurred, plate_tones};
use super::options::Walkers;
use super::trails::{TrailSegment, Trails};
use crate::error::Result;
use crate::generate::simulation::CellGrid;
use crate::geometry::{Point, Rect, lerp};
use crate::limits::Limit;
use crate::raster::PageGrid;
use crate::scene::Grid;
use crate::scene::grid::{GridSurface, Tracing};

const PAINT_LIMIT: Limit = Limit::new(1_000_000_000, "pixels painted over by walkers' trails");
const MAX_PX_PER_CELL: f64 = 16.0;
/// A long line is drawn in pieces of this length, which keeps their bounding boxes tight.
const PIECE_PX: f64 = 16.0;
/// The rows that one thread draws at a time.
const STRIP_ROWS: usize = 256;
/// The radius of the glow, as a fraction of the picture's mean side.
const GLOW_RADIUS: f64 = 0.007;
/// A pixel separates two plates once it has this fraction of one pass of the finest trail.
const WALL_PASSES: f32 = 0.25;
/// The size of the deposit law's lookup table. Further passes add nothing.
const TABLED_PASSES: usize = 1024;
/// The fewest pixels that are worth a thread.
const THREAD_PIXELS: usize = 1 << 16;

#[derive(Clone)]
pub(super) struct TrailRaster<'a> {
    options: &'a Walkers,
    /// Until the raster is shaded, its tones are pass counts.
    grid: Grid,
    px_per_cell: f64,
    step: u32,
}

impl<'a> TrailRaster<'a> {
    /// A blank raster of about `pixels` pixels. Fails if `trails` would take too long to draw on it.
    pub fn new(options: &'a Walkers, board: CellGrid, pixels: f64, trails: &Trails) -> Result<Self> {
        let scale = (pixels / board.cells() as f64).sqrt().min(MAX_PX_PER_CELL);
        let painted = |segment: &TrailSegment| {
            let side = width_in_cells(options, segment.load) * scale + 2.0;
            side * side * (1.0 + segment.from.distance(segment.to) * scale / PIECE_PX)
        };
        PAINT_LIMIT
            .check(trails.segments.iter().map(painted).sum::<f64>() as u64, "lower --weight or --trunk")?;
        let [columns, rows] = [board.columns, board.rows].map(|cells| (cells as f64 * scale).ceil() as usize);
        let tones = vec![0.0; columns * rows];
        let tracing = Tracing::Contours { levels: vec![0.5], filled: false };
        let field = PageGrid::new(board.area, [columns, rows], tones);
        let grid = Grid { field, surface: GridSurface::Smooth, tracing };
        let px_per_cell = (columns as f64 / board.columns as f64).min(rows as f64 / board.rows as f64);
        Ok(Self { options, grid, px_per_cell, step: 0 })
    }

    /// Draws what was walked between the previous call's step and `step`.
    pub fn advance(&mut self, trails: &Trails, step: u32) {
        let options = self.options;
        let scale = self.px_per_cell;
        let since = self.step;
        let columns = self.grid.columns;
        self.grid.values.par_chunks_mut(STRIP_ROWS * columns).enumerate().for_each(|(i, passes)| {
            let mut strip = RowStrip { passes, columns };
            let to_strip =
                |point: Point| Point::new(point.x * scale, point.y * scale - (i * STRIP_ROWS) as f64);
            let is_new = |segment: &&TrailSegment| segment.to_step > since && segment.from_step < step;
            for segment in trails.segments.iter().filter(is_new) {
                let width = width_in_cells(options, segment.load) * scale;
                let from = to_strip(segment.position_at(since));
                let to = to_strip(segment.position_at(step));
                strip.draw_line(from, to, width, segment.from_step >= since);
            }
        });
        self.step = self.step.max(step);
    }

    fn wall_passes(&self) -> f32 {
        WALL_PASSES * ((self.options.weight * self.px_per_cell) as f32).min(1.0)
    }

    /// A grid that is positive on the plates, and negative on the trails and outside the field.
    pub fn plate_field(&self, inside: impl Fn(Point) -> bool) -> Grid {
        let wall = self.wall_passes();
        let columns = self.grid.columns;
        let tone = |(i, passes): (usize, &f32)| {
            let [x, y] = [i % columns, i / columns].map(|pixel| (pixel as f64 + 0.5) / self.px_per_cell);
            if inside(Point::new(x, y)) { wall - passes.min(2.0 * wall) } else { -wall }
        };
        let tones = self.grid.values.iter().enumerate().map(tone).collect();
        let field = PageGrid { values: tones, ..self.grid.field };
        Grid { field, tracing: self.grid.tracing.clone(), ..self.grid }
    }

    /// Composites the aggregate over its glow and the plates. `inside` tests a point in cell coordinates.
    pub fn shaded(self, seed: u64, inside: impl Fn(Point) -> bool + Sync) -> Grid {
        let options = self.options;
        let wall = self.wall_passes();
        let mut grid = self.grid;
        let scale = self.px_per_cell;
        let is_inside =
            |x: usize, y: usize| inside(Point::new((x as f64 + 0.5) / scale, (y as f64 + 0.5) / scale));
        let plates = (options.plates > 0.0).then(|| plate_tones(&grid, wall, seed, is_inside));
        passes_to_tones(options, &mut grid.values);
        let radius = ((grid.values.len() as f64).sqrt() * GLOW_RADIUS).ceil() as usize;
        let glow = (options.glow > 0.0).then(|| blurred(&grid, radius));
        let glow_strength = options.glow as f32;
        let plate_strength = options.plates as f32;
        for (i, tone) in grid.values.iter_mut().enumerate() {
            let glow = glow.as_ref().map_or(0.0, |glow| glow_strength * 2.0 * glow[i] / (1.0 + glow[i]));
            let plate = plates.as_ref().map_or(0.0, |plates| plate_strength * plates[i]);
            *tone = 1.0 - (1.0 - *tone) * (1.0 - glow) * (1.0 - plate);
        }
        grid
    }
}

/// Applies the deposit law to each pixel's count of passes.
fn passes_to_tones(options: &Walkers, pixels: &mut [f32]) {
    let full = options.deposit.max(options.threshold);
    let tone_after = |passes: usize| {
        let value = 1.0 - libm::pow(1.0 - options.deposit, passes as f64);
        // The square root keeps a single light pass visible beside the thickest aggregate.
        (value / full).min(1.0).sqrt() as f32
    };
    let tones: Vec<f32> = (0..TABLED_PASSES).map(tone_after).collect();
    pixels.par_iter_mut().with_min_len(THREAD_PIXELS).for_each(|pixel| {
        let whole = (*pixel as usize).min(tones.len() - 2);
        *pixel = tones[whole] + (tones[whole + 1] - tones[whole]) * (*pixel - whole as f32).min(1.0);
    });
}

pub(super) fn width_in_cells(options: &Walkers, load: f32) -> f64 {
    options.weight * lerp(1.0, options.trunk, load.into())
}

/// The rows of the raster that one thread draws.
struct RowStrip<'a> {
    passes: &'a mut [f32],
    columns: usize,
}

impl RowStrip<'_> {
    /// Adds one pass of a line with butt ends. If `jointed`, a wide line gets a round join at its start.
    fn draw_line(&mut self, from: Point, to: Point, width: f64, jointed: bool) {
        let length = from.distance(to);
        let half = width / 2.0;
        let rows = (self.passes.len() / self.columns) as f64;
        if length == 0.0 || from.y.max(to.y) + half < -1.0 || from.y.min(to.y) - half > rows + 1.0 {
            return;
        }
        let heading = (to - from) / length;
        let pieces = (length / PIECE_PX).ceil();
        let overlap = |at: f64, low: f64, high: f64| ((at + 0.5).min(high) - (at - 0.5).max(low)).max(0.0);
        for piece in 0..pieces as u32 {
            let [start, end] = [piece, piece + 1].map(|i| from.lerp(to, f64::from(i) / pieces));
            self.each_pixel(Rect::around(&[start, end]).grown(half + 1.0), |pixel, passes| {
                let across = overlap(heading.cross(pixel - start), -half, half);
                passes + (across * overlap(heading.dot(pixel - start), 0.0, length / pieces)) as f32
            });
        }
        if jointed && half > 1.0 {
            self.each_pixel(Rect::around([&from]).grown(half + 1.0), |pixel, passes| {
                let behind = heading.dot(pixel - from) < 0.0;
                if behind { passes.max((half - pixel.distance(from)).min(1.0) as f32) } else { passes }
            });
        }
    }

    fn each_pixel(&mut self, within: Rect, change: impl Fn(Point, f32) -> f32) {
        let rows = self.passes.len() / self.columns;
        for y in within.min.y as usize..(within.max.y.ceil() as usize).min(rows) {
            for x in within.min.x as usize..(within.max.x.ceil() as usize).min(self.columns) {
                let passes = &mut self.passes[y * self.columns + x];
                *passes = change(Point::new(x as f64 + 0.5, y as f64 + 0.5), *passes);
            }
        }
    }
}
