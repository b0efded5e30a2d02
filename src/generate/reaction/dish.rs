//! A running reaction: kept stable, and shaded for the eye or the pen.

use rayon::prelude::*;

use super::engine::{GrayScott, Rates};
use super::start::{RIM_KILL, Seeding, rates_at};
use super::{Edges, Map, Reaction};
use crate::error::{Error, Result, Warning, grouped};
use crate::generate::Outcome;
use crate::generate::lattice::{Beyond, Lattice};
use crate::generate::simulation::{Board, Simulation};
use crate::geometry::smoothstep;
use crate::limits::Limit;
use crate::progress::Progress;
use crate::scene::grid::{Surface, Tracing};
use crate::scene::{Grid, Ink, Look, Mark};

pub(super) const CELLS: Limit = Limit::new(6000 * 6000, "cells in a reaction");
const CELL_STEPS: Limit = Limit::new(1_000_000_000_000, "cells times substeps of a reaction");
const PLOTTED: Limit = Limit::new(20_000_000, "cells times contour levels in a plot");
/// The kernel multiplies a checkerboard by minus this, and no other pattern by more.
const STIFFNESS: f64 = 1.6;
/// A step is stable while it takes away less than twice what a cell has. This leaves a margin.
const MOST_LOSS: f64 = 1.98;
/// Over this many cells the shading falls to bare paper at the border, so that contours close in curves.
const BORDER_CELLS: f64 = 3.0;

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

    /// A − B, from tone 0 at `shade_from` to tone 1 at `shade_to`.
    fn shades(&self) -> Vec<f32> {
        let (from, scale) = (
            self.options.shade_from as f32,
            (self.options.shade_to - self.options.shade_from).recip() as f32,
        );
        let mut tones = Vec::with_capacity(self.board.cells());
        for row in self.lattice.words.chunks_exact(self.equations.stride()) {
            tones.extend(self.equations.cells(row).map(|(a, b)| ((a - b - from) * scale).clamp(0.0, 1.0)));
        }
        tones
    }

    /// Shifts the tones as if they were hills lit from the top left.
    fn lit(&self, tones: &[f32]) -> Vec<f32> {
        let (reach, relief) = (self.board.columns + 1, self.options.relief as f32);
        let mut lit = tones.to_vec();
        let slopes = tones.iter().zip(tones.iter().skip(2 * reach)).map(|(before, after)| after - before);
        for (tone, slope) in lit.iter_mut().skip(reach).zip(slopes) {
            *tone = (*tone + relief * slope * *tone).clamp(0.0, 1.0);
        }
        lit
    }

    fn fade_border(&self, tones: &mut [f32]) {
        let Board { columns, rows, .. } = self.board;
        let fade = |at: usize, side: usize| smoothstep(at.min(side - 1 - at) as f64 / BORDER_CELLS) as f32;
        for (y, row) in tones.chunks_exact_mut(columns).enumerate() {
            (0..columns).for_each(|x| row[x] *= fade(x, columns) * fade(y, rows));
        }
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
        let (mut tones, count) = (self.shades(), self.options.levels);
        if look == Look::Plot {
            PLOTTED.check(tones.len() as u64 * u64::from(count), "use a smaller --size or fewer --levels")?;
            self.fade_border(&mut tones);
        } else if self.options.relief != 0.0 {
            tones = self.lit(&tones);
        }
        let levels = (1..=count).map(|i| 0.1 + 0.8 * i as f32 / (count + 1) as f32).collect();
        let tracing = Tracing::Contours { levels, filled: self.options.filled };
        let Board { columns, rows, area } = self.board;
        Ok(Mark::grid(
            Grid { area, columns, rows, tones, surface: Surface::Smooth, tracing },
            Ink::new("fill.field", 1.0),
        ))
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
