//! The ink that has been kept so far, for finding what a new segment runs along.
//!
//! It starts as a plain grid, which is quickest for most drawings. A grid offers every line that crosses, though,
//! so once its searches are seen to take many steps the ink moves to [`Lanes`].

use super::allowance::Allowance;
use super::grid::SegmentGrid;
use super::lanes::Lanes;
use super::segments::Extent;
use crate::geometry::Point;
use crate::plot::Stroke;

/// A drawing is crowded once its searches have taken this many steps more than their share.
const SPARE_STEPS: usize = 100_000;

pub(super) struct Inked<'a> {
    strokes: &'a [Stroke],
    reach: f64,
    index: Index,
}

enum Index {
    Grid { grid: SegmentGrid, allowance: Allowance },
    Lanes(Lanes),
}

impl<'a> Inked<'a> {
    /// No ink yet, and room for the part of `strokes` that has this `extent`. Segments overlap when within `reach`.
    pub fn new(strokes: &'a [Stroke], extent: Extent, reach: f64) -> Self {
        let index =
            Index::Grid { grid: SegmentGrid::suiting(extent), allowance: Allowance::new(SPARE_STEPS) };
        Self { strokes, reach, index }
    }

    pub fn insert(&mut self, from: Point, to: Point) {
        match &mut self.index {
            Index::Grid { grid, .. } => grid.insert_with_ends(from, to),
            Index::Lanes(lanes) => lanes.insert(from, to),
        }
    }

    /// Offers each segment that may run along this one, some more than once. `overlap` says how well it does,
    /// from 0 for not at all.
    pub fn alongside(&mut self, from: Point, to: Point, mut overlap: impl FnMut([Point; 2]) -> f64) {
        let (grid, allowance) = match &mut self.index {
            Index::Grid { grid, allowance } => (grid, allowance),
            Index::Lanes(lanes) => return lanes.alongside(from, to, overlap),
        };
        let mut steps = grid.steps_along(from, to);
        grid.alongside(from, to, self.reach, |other| {
            steps += usize::from(overlap(grid.segments[other]) == 0.0)
        });
        if allowance.pay(steps) {
            return;
        }
        let mut lanes = Lanes::suiting(self.strokes, self.reach);
        grid.segments.iter().for_each(|&[from, to]| lanes.insert(from, to));
        self.index = Index::Lanes(lanes);
    }
}
