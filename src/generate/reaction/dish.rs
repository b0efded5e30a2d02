//! A running reaction, kept stable.

use rayon::prelude::*;

use super::engine::{GrayScott, Rates};
use super::shade::shaded;
use super::start::{RIM_KILL, Seeding, rates_at};
use super::{Edges, Map, Reaction};
use crate::error::{Error, Result, Warning, grouped};
use crate::generate::Outcome;
use crate::generate::lattice::{Beyond, Lattice};
use crate::generate::simulation::{Board, Simulation};
use crate::limits::Limit;
use crate::progress::Progress;
use crate::scene::{Look, Mark};

pub(super) const CELLS: Limit = Limit::new(6000 * 6000, "cells in a reaction");
const CELL_STEPS: Limit = Limit::new(1_000_000_000_000, "cells times substeps of a reaction");
/// The kernel multiplies a checkerboard by minus this, and no other pattern by more.
const STIFFNESS: f64 = 1.6;
/// A step is stable while it takes away less than twice what a cell has. This leaves a margin.
const MOST_LOSS: f64 = 1.98;

#[derive(Clone)]
pub(super) struct Dish {
    options: Reaction,
    board: Board,
    equations: GrayScott,
    pub lattice: Lattice<f32>,
    substeps: u64,
    steps: u64,
}

/// The fewest parts into which a step must be cut to stay stable.
fn substeps_needed(options: &Reaction) -> u32 {
    let [feed_to, kill_to] = options.far_rates();
    let (feed, kill) = (options.feed.max(feed_to), options.kill.min(kill_to));
    // B's square is a loss to A. B peaks near its steady state, and higher where it spreads slowly.
    let steady = if feed > 0.0 { feed / (feed + kill) } else { 0.0 };
    let slow = options.diffusion_b < 0.45 * options.diffusion_a || kill < 0.04;
    let peak = if slow { 1.0 } else { (0.9 * steady).max(0.5) + options.jitter };
    let loss_a = STIFFNESS * options.diffusion_a + feed + peak * peak;
    let rim = if options.edges == Edges::Dead { RIM_KILL } else { 0.0 };
    let loss_b = STIFFNESS * options.diffusion_b + feed + options.kill.max(kill_to) + rim;
    (loss_a.max(loss_b) / MOST_LOSS).ceil() as u32
}

impl Dish {
    pub fn new(options: &Reaction, seed: u64, board: Board) -> Result<Self> {
        let needed = substeps_needed(options);
        let substeps = options.substeps.unwrap_or(needed);
        if substeps < needed {
            let message =
                format!("these rates are unstable with {substeps}; give at least {needed}, or leave it out");
            return Err(Error::option("substeps", message));
        }
        if options.shade_from == options.shade_to {
            return Err(Error::option("shade_to", "it equals --shade-from, which leaves nothing to shade"));
        }
        // A rate too small to matter would make denormals.
        let per_substep = |rate: f64| if rate < 1e-9 { 0.0 } else { (rate / f64::from(substeps)) as f32 };
        let rates = match options.map {
            Map::None if options.edges != Edges::Dead => {
                Rates::Even(per_substep(options.feed), per_substep(options.kill))
            }
            _ => Rates::mapped(board.columns, board.rows, |x, y| {
                rates_at(options, seed, board, x, y).map(per_substep)
            }),
        };
        let diffusion = [options.diffusion_a, options.diffusion_b].map(per_substep);
        let equations = GrayScott {
            columns: board.columns,
            edges: options.edges,
            time_step: per_substep(1.0),
            diffusion,
            rates,
        };
        let beyond = if options.edges == Edges::Wrap { Beyond::Wrap } else { Beyond::Mirror };
        let mut lattice = Lattice::new(board.rows, equations.stride(), beyond);
        let seeding = Seeding::new(options, seed, board);
        let rows = lattice.words.par_chunks_exact_mut(equations.stride()).enumerate();
        rows.for_each(|(y, row)| equations.fill(row, |x| seeding.cell(x, y)));
        Ok(Self { options: options.clone(), board, equations, lattice, substeps: substeps.into(), steps: 0 })
    }

    /// The A and the B of each cell, row by row.
    pub fn cells(&self) -> impl Iterator<Item = (f32, f32)> {
        self.lattice.words.chunks_exact(self.equations.stride()).flat_map(|row| self.equations.cells(row))
    }
}

/// Counts whole steps, where the lattice counts substeps.
struct Steps<'a>(&'a dyn Progress, u64);

impl Progress for Steps<'_> {
    fn advance(&self, substeps: u64) -> Result<()> {
        self.0.advance(substeps / self.1)
    }
}

impl Simulation for Dish {
    fn check(&self, steps: u64) -> Result<()> {
        let cells = (self.equations.stride() / 2 * self.board.rows) as u64;
        CELL_STEPS
            .check((cells * steps).saturating_mul(self.substeps), "use a smaller --size or fewer --steps")
    }

    fn advance(&mut self, steps: u64, _: bool, progress: &dyn Progress) -> Result<()> {
        self.lattice.advance(&self.equations, steps * self.substeps, &Steps(progress, self.substeps))?;
        self.steps += steps;
        if self.cells().fold(true, |sound, (a, _)| sound & (-0.02..=1.02).contains(&a)) {
            return Ok(());
        }
        let message = format!(
            "the reaction became unstable by step {}; give {} or more",
            grouped(self.steps),
            2 * self.substeps
        );
        Err(Error::option("substeps", message))
    }

    fn mark(&self, look: Look) -> Result<Mark> {
        let mut contrast = Vec::with_capacity(self.board.cells());
        for row in self.lattice.words.chunks_exact(self.equations.stride()) {
            contrast.extend(self.equations.cells(row).map(|(a, b)| a - b));
        }
        shaded(&self.options, self.board, contrast, look)
    }

    fn outcome(&self) -> Outcome {
        let (sum, least, most) =
            self.cells().fold((0.0, f32::INFINITY, 0.0_f32), |(sum, least, most), (_, b)| {
                (sum + f64::from(b), least.min(b), most.max(b))
            });
        let fate = match most {
            ..0.02 => Some("no B is left; lower --kill"),
            _ if most - least < 0.005 => Some("B is spread evenly; raise --kill"),
            _ => None,
        };
        let died = fate.map(|fate| {
            Warning::new(format!(
                "the pattern died out by step {}: {fate}, or try a --preset",
                grouped(self.steps)
            ))
        });
        let mean_b = sum / self.board.cells() as f64;
        let facts =
            vec![("steps", self.steps.into()), ("mean_b", mean_b.into()), ("substeps", self.substeps.into())];
        Outcome { facts, warnings: died.into_iter().collect(), ..Outcome::default() }
    }
}
