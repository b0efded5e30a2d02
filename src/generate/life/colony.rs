//! A running game: the universe, and the trails that its dead cells leave.

use std::io::Write;

use super::engine::CELLS_PER_VECTOR;
use super::options::{Life, Outline};
use super::rule::Rule;
use super::save::write_rle;
use super::universe::Universe;
use crate::error::{Result, Warning, grouped};
use crate::generate::Outcome;
use crate::generate::simulation::{Board, Simulation};
use crate::limits::Limit;
use crate::progress::Progress;
use crate::raster::PageGrid;
use crate::scene::grid::{CellShape, Surface, Tracing};
use crate::scene::{Flow, Form, Grid, Ink, Look, Mark, Technique, Touch};

const CELL_STEPS: Limit = Limit::new(10_000_000_000_000, "cells times steps of Life");
const PLOTTED: Limit = Limit::new(400_000, "cells in a plot");
const CELL_STEPS_IN_A_STRIDE: u64 = 500_000_000;
/// The steps that leave a trail are slow, so a stride is long beside them.
const LEAST_STRIDE: u64 = 256;
/// The tone of a cell that has only just died.
const FRESH_TRAIL: f32 = 0.8;
/// With few tones, most of a trail holds still from one frame to the next, and a GIF is half the size.
const TRAIL_TONES: f32 = 10.0;
/// The age of a cell that has left no trail.
const LONG_DEAD: u8 = u8::MAX;

#[derive(Clone)]
pub(super) struct Colony {
    universe: Universe,
    board: Board,
    rule: Rule,
    shape: CellShape,
    outline: Outline,
    /// How many steps a dead cell shows for.
    trail: u8,
    /// For each cell, the steps since it was alive. It is kept up only in the steps before it is shown.
    ages: Vec<u8>,
    steps: u64,
}

impl Colony {
    pub fn new(options: &Life, universe: Universe, board: Board, rule: Rule) -> Self {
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
        // Halfway between a straight fade and a square one.
        let eased = left * (0.5 + 0.5 * left);
        FRESH_TRAIL * (eased * TRAIL_TONES).ceil() / TRAIL_TONES
    }

    /// Adds a step to every cell's age, and sets that of the living to 0.
    fn age(&mut self) {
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

impl Simulation for Colony {
    fn check(&self, steps: u64) -> Result<()> {
        let cells = (self.board.columns.max(CELLS_PER_VECTOR) * self.board.rows) as u64;
        CELL_STEPS.check(cells * steps, "use a smaller --size or fewer --steps")
    }

    fn advance(&mut self, steps: u64, shown: bool, progress: &dyn Progress) -> Result<()> {
        // Only the last steps can leave a trail, so the others are taken all at once.
        let trailed = if shown { steps.min(self.trail.into()) } else { 0 };
        self.universe.advance(steps - trailed, progress)?;
        if trailed < steps {
            self.ages.clear();
        }
        if shown && self.ages.is_empty() {
            for y in 0..self.board.rows {
                self.ages
                    .extend(self.universe.states(y).map(|state| state.checked_sub(1).unwrap_or(LONG_DEAD)));
            }
        }
        for _ in 0..trailed {
            self.universe.advance(1, progress)?;
            self.age();
        }
        self.steps += steps;
        Ok(())
    }

    fn stride(&self) -> u64 {
        (CELL_STEPS_IN_A_STRIDE / self.board.cells() as u64).max(LEAST_STRIDE)
    }

    fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>> {
        let fade: [f32; 256] = std::array::from_fn(|age| self.tone(age));
        let tones: Vec<f32> = self.ages.iter().map(|&age| fade[usize::from(age)]).collect();
        if look == Look::Plot {
            let shown = tones.iter().filter(|&&tone| tone > 0.0).count();
            PLOTTED.check(shown as u64, "use a smaller --size or a shorter --trail, or make a picture")?;
        }
        let tracing = if self.outline == Outline::Cells { Tracing::Cells } else { Tracing::Clusters };
        let Board { columns, rows, area } = self.board;
        let field = PageGrid::new(area, [columns, rows], tones);
        let grid = Grid { field, surface: Surface::Cells(self.shape), tracing };
        let form =
            if technique == Technique::Outline { Form::PLAIN } else { Form::new(&Touch::FLAT, Flow::Rings) };
        Ok(vec![Mark::grid(grid, Ink { form, ..Ink::new("fill.cell", 1.0) })])
    }

    fn outcome(&self) -> Outcome {
        let population: u64 = (0..self.board.rows).map(|y| self.universe.population(y)).sum();
        let died = (population == 0).then(|| {
            let step = grouped(self.steps);
            Warning::new(format!(
                "the pattern died out: no cell is left at step {step}; try fewer --steps or another start"
            ))
        });
        let facts = vec![
            ("steps", self.steps.into()),
            ("population", population.into()),
            ("rule", self.rule.to_string().into()),
        ];
        Outcome { facts, warnings: died.into_iter().collect(), ..Outcome::default() }
    }

    fn save(&self, to: &mut dyn Write) -> Result<()> {
        Ok(write_rle(&self.universe, self.board, self.rule, to)?)
    }
}
