//! An occupancy grid of the lines of one layer, fine enough to measure the gaps between them.

use crate::geometry::Point;

/// Cells per pixel, along each axis.
const CELLS_PER_PIXEL: f64 = 3.0;
/// A walk in steps of this many pixels cannot pass over a line.
pub(super) const STRIDE: f64 = 1.0 / CELLS_PER_PIXEL;

pub(super) struct OccupancyGrid {
    columns: usize,
    rows: usize,
    is_occupied: Vec<bool>,
    /// The cells that were occupied since the last `keep`.
    uncommitted: Vec<usize>,
}

impl OccupancyGrid {
    pub fn new(size: [usize; 2]) -> Self {
        let [columns, rows] = size.map(|side| side * CELLS_PER_PIXEL as usize);
        Self { columns, rows, is_occupied: vec![false; columns * rows], uncommitted: Vec::new() }
    }

    #[inline]
    fn cell(&self, point: Point) -> Option<usize> {
        let (x, y) = ((point.x * CELLS_PER_PIXEL) as usize, (point.y * CELLS_PER_PIXEL) as usize);
        (point.x >= 0.0 && point.y >= 0.0 && x < self.columns && y < self.rows).then(|| y * self.columns + x)
    }

    /// None outside the image.
    #[inline]
    pub fn is_occupied(&self, point: Point) -> Option<bool> {
        self.cell(point).map(|cell| self.is_occupied[cell])
    }

    pub fn add(&mut self, from: Point, to: Point) {
        let steps = (from.distance(to) * CELLS_PER_PIXEL).ceil().max(1.0);
        for step in 0..=steps as usize {
            let Some(cell) = self.cell(from.lerp(to, step as f64 / steps)) else { continue };
            // A slanting walk would slip between cells that only touch at their corners.
            for cell in [cell, cell + 1, cell + self.columns] {
                if self.is_occupied.get(cell) == Some(&false) {
                    self.is_occupied[cell] = true;
                    self.uncommitted.push(cell);
                }
            }
        }
    }

    pub fn keep(&mut self) {
        self.uncommitted.clear();
    }

    /// Frees every cell that was occupied since the last `keep`.
    pub fn undo(&mut self) {
        self.uncommitted.drain(..).for_each(|cell| self.is_occupied[cell] = false);
    }
}
