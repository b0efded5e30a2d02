//! Life as a [`Simulation`]: the universe, plus the age of each dead cell for drawing fading trails.

use std::io::Write;

use super::engine::CELLS_PER_VECTOR;
use super::options::{Life, Outline};
use super::rle;
use super::rule::LifeRule;
use super::universe::Universe;
use crate::error::{Result, Warning, with_thousands};
use crate::generate::PieceReport;
use crate::generate::simulation::{CellGrid, Simulation};
use crate::limits::Limit;
use crate::progress::Progress;
use crate::scene::grid::{CellShape, GridSurface, Tracing};
use crate::scene::{Flow, Grid, Ink, Look, Mark, ShadingHints, StrokeParams, Technique};

const WORK_LIMIT: Limit = Limit::new(10_000_000_000_000, "cells times steps of Life");
const PLOT_LIMIT: Limit = Limit::new(400_000, "cells in a plot");
const WORK_PER_PREVIEW: u64 = 500_000_000;
/// Steps that record a trail are slow, so previews are far enough apart for most steps not to.
const MIN_STEPS_PER_PREVIEW: u64 = 256;
/// The tone of a cell that has only just died.
const FRESH_TRAIL_TONE: f32 = 0.8;
/// Trail tones are quantised, so that most cells match the previous frame. This halves a GIF's size.
const TRAIL_LEVELS: f32 = 10.0;
/// The age of a cell that has left no trail.
const LONG_DEAD: u8 = u8::MAX;

#[derive(Clone)]
pub(super) struct LifeState {
    pub universe: Universe,
    pub board: CellGrid,
    /// Includes the topology of the grid that was chosen.
    rule: LifeRule,
    shape: CellShape,
    outline: Outline,
    /// How many steps a dead cell takes to fade out.
    trail: u8,
    /// Steps since each cell was last alive. Updated only in the last `trail` steps before a state is shown.
    ages: Vec<u8>,
    steps: u64,
}

impl LifeState {
    pub fn new(options: &Life, universe: Universe, board: CellGrid, rule: LifeRule) -> Self {
        let shape = CellShape {
            gap: options.gap as f32,
            roundness: options.roundness as f32,
            shrink: options.shrink as f32,
        };
        let dying_states = (rule.states - 2) as u8;
        let trail = options.trail.max(dying_states);
        Self { universe, board, rule, shape, outline: options.outline, trail, ages: Vec::new(), steps: 0 }
    }

    /// The tone of a cell that was last alive `age` steps ago.
    fn tone(&self, age: usize) -> f32 {
        if age == 0 {
            return 1.0;
        }
        if age > self.trail.into() {
            return 0.0;
        }
        let left = 1.0 - (age - 1) as f32 / f32::from(self.trail);
        // The mean of a linear and a quadratic fade.
        let eased = left * (0.5 + 0.5 * left);
        FRESH_TRAIL_TONE * (eased * TRAIL_LEVELS).ceil() / TRAIL_LEVELS
    }

    /// Increments every cell's age, then resets the live cells to 0.
    fn update_ages(&mut self) {
        for (y, ages) in self.ages.chunks_exact_mut(self.board.columns).enumerate() {
            ages.iter_mut().for_each(|age| *age = age.saturating_add(1));
            for (i, mut word) in self.universe.live_words(y).enumerate() {
                while word != 0 {
                    ages[64 * i + word.trailing_zeros() as usize] = 0;
                    word &= word - 1;
                }
            }
        }
    }
}

impl Simulation for LifeState {
    fn check(&self, steps: u64) -> Result<()> {
        let cells = (self.board.columns.max(CELLS_PER_VECTOR) * self.board.rows) as u64;
        WORK_LIMIT.check(cells * steps, "use a smaller --size or fewer --steps")
    }

    fn advance(&mut self, steps: u64, shown: bool, progress: &dyn Progress) -> Result<()> {
        // Only the last steps leave a visible trail, so the earlier ones run in one batch.
        let trail_steps = if shown { steps.min(self.trail.into()) } else { 0 };
        self.universe.advance(steps - trail_steps, progress)?;
        if trail_steps < steps {
            self.ages.clear();
        }
        if shown && self.ages.is_empty() {
            for y in 0..self.board.rows {
                self.ages
                    .extend(self.universe.states(y).map(|state| state.checked_sub(1).unwrap_or(LONG_DEAD)));
            }
        }
        for _ in 0..trail_steps {
            self.universe.advance(1, progress)?;
            self.update_ages();
        }
        self.steps += steps;
        Ok(())
    }

    fn steps_per_preview(&self) -> u64 {
        (WORK_PER_PREVIEW / self.board.cells() as u64).max(MIN_STEPS_PER_PREVIEW)
    }

    fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>> {
        let fade: [f32; 256] = std::array::from_fn(|age| self.tone(age));
        let tones: Vec<f32> = self.ages.iter().map(|&age| fade[usize::from(age)]).collect();
        if look == Look::Plot {
            let shown = tones.iter().filter(|&&tone| tone > 0.0).count();
            PLOT_LIMIT.check(shown as u64, "use a smaller --size or a shorter --trail, or make a picture")?;
        }
        let tracing = if self.outline == Outline::Cells { Tracing::Cells } else { Tracing::Clusters };
        let grid =
            Grid { field: self.board.holding(tones), surface: GridSurface::Cells(self.shape), tracing };
        let hints = if technique == Technique::Outline {
            ShadingHints::PLAIN
        } else {
            ShadingHints::new(&StrokeParams::FLAT, Flow::Rings)
        };
        Ok(vec![Mark::grid(grid, Ink { hints, ..Ink::new("fill.cell", 1.0) })])
    }

    fn outcome(&self) -> PieceReport {
        let population: u64 = (0..self.board.rows).map(|y| self.universe.population(y)).sum();
        let died = (population == 0).then(|| {
            let step = with_thousands(self.steps);
            Warning::new(format!(
                "the pattern died out: no cell is left at step {step}; try fewer --steps or another start"
            ))
        });
        let facts = vec![
            ("steps", self.steps.into()),
            ("population", population.into()),
            ("rule", self.rule.to_string().into()),
        ];
        PieceReport { facts, warnings: died.into_iter().collect(), ..PieceReport::default() }
    }

    fn save(&self, to: &mut dyn Write) -> Result<()> {
        Ok(to.write_all(&rle::encode(&self.universe, self.board, self.rule))?)
    }
}
