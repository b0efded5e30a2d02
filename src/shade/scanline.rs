//! Scanline rasterisation of shapes into a horizontal strip of the patch id buffer, without anti-aliasing.

use std::ops::Range;

use crate::geometry::polyline::sides;
use crate::geometry::{FillRule, Point};
use crate::scene::grid::GridSurface;
use crate::scene::{Shape, Width};

struct RowCrossing {
    row: usize,
    x: f64,
    winding: i32,
}

pub(super) struct ScanlineStrip<'a> {
    pixels: &'a mut [u32],
    columns: usize,
    corner: Point,
    pixel_mm: f64,
    /// Scratch space, reused from shape to shape.
    crossings: Vec<RowCrossing>,
}

impl<'a> ScanlineStrip<'a> {
    /// `corner` is the strip's top left on the page.
    pub fn new(pixels: &'a mut [u32], columns: usize, corner: Point, pixel_mm: f64) -> Self {
        Self { pixels, columns, corner, pixel_mm, crossings: Vec::new() }
    }

    /// Converts a page point to pixel coordinates, in which pixel centres are whole numbers.
    fn local(&self, point: Point) -> Point {
        let pixels = (point - self.corner) / self.pixel_mm;
        Point::new(pixels.x - 0.5, pixels.y - 0.5)
    }

    fn rows_between(&self, top: f64, bottom: f64) -> Range<usize> {
        top.ceil() as usize..(bottom.ceil() as usize).min(self.pixels.len() / self.columns)
    }

    fn columns_between(&self, left: f64, right: f64) -> Range<usize> {
        let end = (right.ceil() as usize).min(self.columns);
        (left.ceil() as usize).min(end)..end
    }

    /// Writes `index` into each pixel whose centre is inside `shape`.
    pub fn paint(&mut self, shape: &Shape, index: u32) {
        match shape {
            Shape::Cell { rings, rule } => self.fill(rings, *rule, index),
            Shape::Line { points, width } => self.stroke(points, width, index),
            Shape::Grid(grid) => {
                assert!(!matches!(grid.surface, GridSurface::Cells(_)), "cells are traced first");
                self.fill(&[grid.area.corners().to_vec()], FillRule::NonZero, index);
            }
        }
    }

    fn fill(&mut self, rings: &[Vec<Point>], rule: FillRule, index: u32) {
        let mut crossings = std::mem::take(&mut self.crossings);
        for (from, to) in rings.iter().flat_map(|ring| sides(ring)) {
            let (from, to) = (self.local(from), self.local(to));
            let winding = if to.y > from.y { 1 } else { -1 };
            for row in self.rows_between(from.y.min(to.y), from.y.max(to.y)) {
                let x = from.x + (to.x - from.x) * (row as f64 - from.y) / (to.y - from.y);
                crossings.push(RowCrossing { row, x, winding });
            }
        }
        crossings.sort_unstable_by(|a, b| a.row.cmp(&b.row).then(a.x.total_cmp(&b.x)));
        let mut winding = 0;
        for pair in crossings.windows(2) {
            winding += pair[0].winding;
            if rule.fills(winding) && pair[0].row == pair[1].row {
                let columns = self.columns_between(pair[0].x, pair[1].x);
                self.pixels[pair[0].row * self.columns..][columns].fill(index);
            }
        }
        crossings.clear();
        self.crossings = crossings;
    }

    fn stroke(&mut self, points: &[Point], width: &Width, index: u32) {
        // A dot is one segment of no length.
        let segments = if points.len() == 1 { 1 } else { points.len().saturating_sub(1) };
        for first in 0..segments {
            let ends = [first, (first + 1).min(points.len() - 1)];
            let [from, to] = ends.map(|i| self.local(points[i]));
            let [from_radius, to_radius] = ends.map(|i| width.at(i) / 2.0 / self.pixel_mm);
            let reach = from_radius.max(to_radius);
            for row in self.rows_between(from.y.min(to.y) - reach, from.y.max(to.y) + reach) {
                // Only the stretch of the segment that is near this row can reach it.
                let x_at =
                    |y: f64| from.x + (to.x - from.x) * ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
                let [a, b] = if from.y == to.y {
                    [from.x, to.x]
                } else {
                    [x_at(row as f64 - reach), x_at(row as f64 + reach)]
                };
                for column in self.columns_between(a.min(b) - reach, a.max(b) + reach) {
                    let pixel = Point::new(column as f64, row as f64);
                    let along = pixel.closest_fraction(from, to);
                    let radius = from_radius + (to_radius - from_radius) * along;
                    if pixel.distance_squared(from.lerp(to, along)) <= radius * radius {
                        self.pixels[row * self.columns + column] = index;
                    }
                }
            }
        }
    }
}
