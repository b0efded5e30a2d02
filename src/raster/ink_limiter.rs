//! Counts the coats of ink on each spot of the page, so that drawing stops before the paper would tear.
//!
//! A *spot* is a small square, and one *coat* is enough ink to cover it once.

use std::ops::{AddAssign, Range};

use rustc_hash::FxHashMap;

use super::page_grid::{PageGrid, snap_to_lattice};
use crate::geometry::{Point, Rect};

/// Overlapping spots are this many cells wide, and one starts at every cell.
const WINDOW_CELLS: usize = 5;
/// Ink also counts towards overlapping spots within this distance, since the optimiser may move a line that far.
const SLACK_MM: f64 = 0.04;

/// `C` is the float type in which coats are summed.
pub(crate) struct InkLimiter<C> {
    cell_mm: f64,
    /// A spot is full at this many coats.
    limit: C,
    spots: Spots<C>,
}

enum Spots<C> {
    /// One spot to a cell, in a spatial hash of those that have ink.
    Tiled(FxHashMap<(i32, i32), C>),
    /// A sliding window, stored at the cell of its bottom right corner.
    Overlapping(PageGrid<C>),
}

impl<C: Copy + Default + Send + PartialOrd + AddAssign> InkLimiter<C> {
    /// Spots that tile the whole plane.
    pub fn tiled(spot_mm: f64, limit: C) -> Self {
        Self { cell_mm: spot_mm, limit, spots: Spots::Tiled(FxHashMap::default()) }
    }

    /// Spots that overlap all over `area`, so that the limit holds wherever a square is placed. They are made larger if
    /// they would otherwise be less than `min_step_mm` apart.
    pub fn overlapping(area: Rect, spot_mm: f64, min_step_mm: f64, limit: C) -> Self {
        let cell_mm = (spot_mm / WINDOW_CELLS as f64).max(min_step_mm);
        let size = [area.width(), area.height()].map(|mm| (mm / cell_mm) as usize + 1 + WINDOW_CELLS);
        let grid = PageGrid::of_squares(snap_to_lattice(area.min, cell_mm), cell_mm, size, C::default());
        Self { cell_mm, limit, spots: Spots::Overlapping(grid) }
    }

    /// The distance from one spot to the next.
    pub fn step_mm(&self) -> f64 {
        self.cell_mm
    }

    /// The side of a spot.
    pub fn spot_mm(&self) -> f64 {
        match self.spots {
            Spots::Tiled(_) => self.cell_mm,
            Spots::Overlapping(_) => self.cell_mm * WINDOW_CELLS as f64,
        }
    }

    /// Whether any spot at a point has reached the limit.
    #[inline]
    pub fn is_full(&self, at: Point) -> bool {
        let is_full = |coats: &C| *coats >= self.limit;
        match &self.spots {
            Spots::Tiled(coats) => coats.get(&tile(at, self.cell_mm)).is_some_and(is_full),
            Spots::Overlapping(grid) => {
                windows(grid, at, self.cell_mm).any(|row| grid.values[row].iter().any(is_full))
            }
        }
    }

    /// Adds ink at a point and returns true, unless a spot there is full. A tiled spot is looked up only once.
    #[inline]
    pub fn try_add(&mut self, at: Point, coats: C) -> bool {
        match &mut self.spots {
            Spots::Tiled(sums) => {
                let sum = sums.entry(tile(at, self.cell_mm)).or_default();
                if *sum >= self.limit {
                    return false;
                }
                *sum += coats;
            }
            Spots::Overlapping(_) => {
                if self.is_full(at) {
                    return false;
                }
                self.add(at, coats);
            }
        }
        true
    }

    /// Adds ink to every spot at a point, full or not.
    #[inline]
    pub fn add(&mut self, at: Point, coats: C) {
        match &mut self.spots {
            Spots::Tiled(sums) => *sums.entry(tile(at, self.cell_mm)).or_default() += coats,
            Spots::Overlapping(grid) => {
                for row in windows(grid, at, self.cell_mm) {
                    grid.values[row].iter_mut().for_each(|sum| *sum += coats);
                }
            }
        }
    }
}

fn tile(at: Point, cell_mm: f64) -> (i32, i32) {
    ((at.x / cell_mm) as i32, (at.y / cell_mm) as i32)
}

/// The indices of the overlapping spots at a point, as a range for each row.
fn windows<C>(grid: &PageGrid<C>, at: Point, cell_mm: f64) -> impl Iterator<Item = Range<usize>> + use<C> {
    let PageGrid { area, columns, rows, .. } = *grid;
    let span = |from_corner_mm: f64, count: usize| {
        let cell = |mm: f64| ((mm / cell_mm) as usize).min(count - WINDOW_CELLS);
        cell(from_corner_mm - SLACK_MM)..cell(from_corner_mm + SLACK_MM) + WINDOW_CELLS
    };
    let across = span(at.x - area.min.x, columns);
    span(at.y - area.min.y, rows).map(move |row| row * columns + across.start..row * columns + across.end)
}
