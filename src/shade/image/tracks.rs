//! An occupancy grid of the lines of one layer, fine enough to measure the gaps between them.

use crate::geometry::Point;

/// Cells per pixel, along each axis.
const FINENESS: f64 = 3.0;
/// A walk in steps of this many pixels cannot pass over a line.
pub(super) const STRIDE: f64 = 1.0 / FINENESS;

pub(super) struct Tracks {
    columns: usize,
    rows: usize,
    is_taken: Vec<bool>,
    /// The cells that were occupied since the last `keep`.
    fresh: Vec<usize>,
}

impl Tracks {
    pub fn new(size: [usize; 2]) -> Self {
        let [columns, rows] = size.map(|side| side * FINENESS as usize);
        Self { columns, rows, is_taken: vec![false; columns * rows], fresh: Vec::new() }
    }

    #[inline]
    fn cell(&self, point: Point) -> Option<usize> {
        let (x, y) = ((point.x * FINENESS) as usize, (point.y * FINENESS) as usize);
        (point.x >= 0.0 && point.y >= 0.0 && x < self.columns && y < self.rows).then(|| y * self.columns + x)
    }

    /// None outside the image.
    #[inline]
    pub fn is_taken(&self, point: Point) -> Option<bool> {
        self.cell(point).map(|cell| self.is_taken[cell])
    }

    pub fn add(&mut self, from: Point, to: Point) {
        let steps = (from.distance(to) * FINENESS).ceil().max(1.0);
        for step in 0..=steps as usize {
            let Some(cell) = self.cell(from.lerp(to, step as f64 / steps)) else { continue };
            // A slanting walk would slip between cells that only touch at their corners.
            for cell in [cell, cell + 1, cell + self.columns] {
                if self.is_taken.get(cell) == Some(&false) {
                    self.is_taken[cell] = true;
                    self.fresh.push(cell);
                }
            }
        }
    }

    pub fn keep(&mut self) {
        self.fresh.clear();
    }

    /// Frees every cell that was occupied since the last `keep`.
    pub fn undo(&mut self) {
        self.fresh.drain(..).for_each(|cell| self.is_taken[cell] = false);
    }
}
