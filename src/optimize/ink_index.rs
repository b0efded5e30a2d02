//! A spatial index of the ink kept so far, for finding what a new segment overlaps.
//!
//! It starts as a uniform grid, which is fastest for most drawings. But a grid also returns every crossing
//! line, so once its searches exceed their step budget the index switches to [`Lanes`].

use super::grid::SegmentGrid;
use super::lanes::Lanes;
use super::segments::SegmentStats;
use super::step_budget::StepBudget;
use crate::geometry::Point;
use crate::plot::Stroke;

/// A drawing is crowded once its searches have taken this many steps more than the allowed average.
const SPARE_STEPS: usize = 100_000;

pub(super) struct InkIndex<'a> {
    strokes: &'a [Stroke],
    radius: f64,
    index: Index,
}

enum Index {
    Grid { grid: SegmentGrid, budget: StepBudget },
    Lanes(Lanes),
}

impl<'a> InkIndex<'a> {
    /// An empty index, sized for the segments that `stats` describes. Segments overlap within `radius`.
    pub fn new(strokes: &'a [Stroke], stats: SegmentStats, radius: f64) -> Self {
        let index = Index::Grid { grid: SegmentGrid::sized_for(stats), budget: StepBudget::new(SPARE_STEPS) };
        Self { strokes, radius, index }
    }

    pub fn insert(&mut self, from: Point, to: Point) {
        match &mut self.index {
            Index::Grid { grid, .. } => grid.insert_with_ends(from, to),
            Index::Lanes(lanes) => lanes.insert(from, to),
        }
    }

    /// Calls `overlap` on each segment that may run along this one, some repeatedly. It scores 0 for none.
    pub fn alongside(&mut self, from: Point, to: Point, mut overlap: impl FnMut([Point; 2]) -> f64) {
        let (grid, budget) = match &mut self.index {
            Index::Grid { grid, budget } => (grid, budget),
            Index::Lanes(lanes) => return lanes.alongside(from, to, overlap),
        };
        let mut steps = grid.steps_along(from, to);
        grid.alongside(from, to, self.radius, |other| {
            steps += usize::from(overlap(grid.segments[other]) == 0.0)
        });
        if budget.try_spend(steps) {
            return;
        }
        let mut lanes = Lanes::sized_for(self.strokes, self.radius);
        grid.segments.iter().for_each(|&[from, to]| lanes.insert(from, to));
        self.index = Index::Lanes(lanes);
    }
}
