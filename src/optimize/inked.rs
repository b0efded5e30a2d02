//! The ink that has been kept so far, for finding what a new segment runs along.
//!
//! It starts as a plain grid, which is quickest for most drawings. A grid offers every line that crosses, though,
//! so once its searches are seen to take many steps the ink moves to [`Lanes`].

use super::grid::SegmentGrid;
use super::lanes::Lanes;
use super::segments::Extent;
use crate::geometry::Point;
use crate::plot::Stroke;

/// A drawing is crowded once a series of searches has taken this many steps each, and `SPARE_STEPS` more.
const STEPS_PER_SEARCH: usize = 24;
const SPARE_STEPS: usize = 100_000;

pub(super) struct Inked<'a> {
    strokes: &'a [Stroke],
    reach: f64,
    index: Index,
}

enum Index {
    Grid { grid: SegmentGrid, spare_steps: usize },
    Lanes(Lanes),
}

impl<'a> Inked<'a> {
    /// No ink yet, and room for the part of `strokes` that has this `extent`. Segments overlap when within `reach`.
    pub fn new(strokes: &'a [Stroke], extent: Extent, reach: f64) -> Self {
        let index = Index::Grid { grid: SegmentGrid::suiting(extent), spare_steps: SPARE_STEPS };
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
        let (grid, spare_steps) = match &mut self.index {
            Index::Grid { grid, spare_steps } => (grid, spare_steps),
            Index::Lanes(lanes) => return lanes.alongside(from, to, overlap),
        };
        let mut steps = grid.steps_along(from, to);
        grid.alongside(from, to, self.reach, |other| {
            steps += usize::from(overlap(grid.segments[other]) == 0.0)
        });
        if let Some(left) = (*spare_steps + STEPS_PER_SEARCH).checked_sub(steps) {
            // Steps are saved up only so far, so that a quiet start cannot pay for a crowd later.
            *spare_steps = left.min(SPARE_STEPS);
            return;
        }
        let mut lanes = Lanes::suiting(self.strokes, self.reach);
        grid.segments.iter().for_each(|&[from, to]| lanes.insert(from, to));
        self.index = Index::Lanes(lanes);
    }
}
