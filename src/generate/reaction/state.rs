//! The reaction as a [`Simulation`]. Each step is split into enough substeps to be numerically stable.

use std::ops::RangeInclusive;
use std::sync::Arc;

use rayon::prelude::*;

use super::engine::{Chemicals, GrayScott, RateMap};
use super::options::{Edges, Map, Reaction};
use super::rates::{Rates, rates_at, substeps_needed};
use super::ridges::Ridges;
use super::shade::{field_mark, ridge_mark};
use super::start::Seeding;
use super::{guided, masked};
use crate::cache::CacheKey;
use crate::error::{Error, Result, Warning, with_thousands};
use crate::generate::PieceReport;
use crate::generate::guided::GuideTones;
use crate::generate::lattice::{EdgeRows, Lattice};
use crate::generate::simulation::{CellGrid, Simulation};
use crate::generate::simulation_mask::SimulationMask;
use crate::limits::Limit;
use crate::progress::Progress;
use crate::raster::FloatImage;
use crate::scene::{Look, Mark, Technique};

pub(super) const CELL_LIMIT: Limit = Limit::new(6000 * 6000, "cells in a reaction");
const WORK_LIMIT: Limit = Limit::new(1_000_000_000_000, "cells times substeps of a reaction");
const WORK_PER_PREVIEW: u64 = 50_000_000;
/// Smaller rates are treated as 0: they have no visible effect, and would produce denormals.
const MIN_RATE: f64 = 1e-9;
/// A reaction whose A leaves this range has become unstable.
const STABLE_A: RangeInclusive<f32> = -0.02..=1.02;
/// The pattern has died out if B's maximum, or its range, is under these thresholds.
const MIN_B: f32 = 0.02;
const MIN_B_RANGE: f32 = 0.005;

#[derive(Clone)]
pub(super) struct ReactionState {
    options: Reaction,
    board: CellGrid,
    target: Option<Arc<GuideTones>>,
    equations: GrayScott,
    pub lattice: Lattice<f32>,
    substeps: u64,
    steps: u64,
}

fn equations(
    options: &Reaction,
    seed: u64,
    board: CellGrid,
    target: Option<&GuideTones>,
    edge_kill: Option<&FloatImage>,
    substeps: u32,
) -> GrayScott {
    let per_substep = |rate: f64| if rate < MIN_RATE { 0.0 } else { (rate / f64::from(substeps)) as f32 };
    let is_uniform =
        options.map == Map::None && options.edges != Edges::Dead && target.is_none() && edge_kill.is_none();
    let rates = if is_uniform {
        RateMap::Uniform(Rates { feed: options.feed, kill: options.kill }.map(per_substep))
    } else {
        RateMap::per_cell(board.columns, board.rows, |x, y| {
            let base = rates_at(options, seed, board, x, y);
            let tone = target.map(|target| target.blurred_tones.at(board.cell_center(x, y)));
            let Rates { feed, kill } = tone.map_or(base, |tone| guided::rates_for_tone(options, tone, base));
            Rates { feed, kill: kill + edge_kill.map_or(0.0, |extra| extra.get(x, y).into()) }
                .map(per_substep)
        })
    };
    GrayScott {
        columns: board.columns,
        edges: options.edges,
        time_step: per_substep(1.0),
        diffusion_a: per_substep(options.diffusion_a),
        diffusion_b: per_substep(options.diffusion_b),
        rates,
    }
}

impl ReactionState {
    pub fn new(
        options: &Reaction,
        seed: u64,
        board: CellGrid,
        target: Option<GuideTones>,
        cell_mask: Option<&SimulationMask>,
    ) -> Result<Self> {
        let needed = substeps_needed(options, cell_mask.is_some());
        let substeps = options.substeps.unwrap_or(needed);
        if substeps < needed {
            let message =
                format!("these rates are unstable with {substeps}; give at least {needed}, or leave it out");
            return Err(Error::option("substeps", message));
        }
        if options.shade_from == options.shade_to {
            return Err(Error::option("shade_to", "it equals --shade-from, which leaves nothing to shade"));
        }
        let edge_kill = cell_mask.map(|cell_mask| masked::edge_kill(cell_mask, board));
        let equations = equations(options, seed, board, target.as_ref(), edge_kill.as_ref(), substeps);
        let edge_rows = if options.edges == Edges::Wrap { EdgeRows::Wrap } else { EdgeRows::Mirror };
        let mut lattice = Lattice::new(board.rows, equations.stride(), edge_rows);
        let seeding = Seeding::new(options, seed, board, cell_mask);
        let rows = lattice.words.par_chunks_exact_mut(equations.stride()).enumerate();
        rows.for_each(|(y, row)| equations.fill(row, |x| seeding.cell(x, y)));
        let options = options.clone();
        let target = target.map(Arc::new);
        Ok(Self { options, board, target, equations, lattice, substeps: substeps.into(), steps: 0 })
    }

    fn ridges<'a>(&'a self, target: &'a GuideTones) -> Ridges<'a> {
        let b = self.board.holding(self.cells().map(|cell| cell.b).collect()).into_plane();
        Ridges::new(&self.options, target, self.board, &b)
    }

    /// The cells in row-major order.
    pub fn cells(&self) -> impl Iterator<Item = Chemicals<f32>> {
        self.lattice.words.chunks_exact(self.equations.stride()).flat_map(|row| self.equations.cells(row))
    }
}

/// Converts the lattice's progress from substeps to steps.
struct StepProgress<'a> {
    progress: &'a dyn Progress,
    substeps_per_step: u64,
}

impl Progress for StepProgress<'_> {
    fn advance(&self, substeps: u64) -> Result<()> {
        self.progress.advance(substeps / self.substeps_per_step)
    }
}

impl Simulation for ReactionState {
    fn check(&self, steps: u64) -> Result<()> {
        let cells = (self.equations.stride() / 2 * self.board.rows) as u64;
        WORK_LIMIT
            .check((cells * steps).saturating_mul(self.substeps), "use a smaller --size or fewer --steps")
    }

    fn advance(&mut self, steps: u64, _: bool, progress: &dyn Progress) -> Result<()> {
        let progress = StepProgress { progress, substeps_per_step: self.substeps };
        self.lattice.advance(&self.equations, steps * self.substeps, &progress)?;
        self.steps += steps;
        // Unlike `all`, a fold has no early exit, so it vectorises.
        if self.cells().fold(true, |stable, cell| stable & STABLE_A.contains(&cell.a)) {
            return Ok(());
        }
        let step = with_thousands(self.steps);
        let message =
            format!("the reaction became unstable by step {step}; give {} or more", 2 * self.substeps);
        Err(Error::option("substeps", message))
    }

    fn steps_per_preview(&self) -> u64 {
        WORK_PER_PREVIEW / (self.board.cells() as u64 * self.substeps)
    }

    fn cache_key(&self) -> Option<CacheKey> {
        let words: Vec<u32> = self.lattice.words.iter().map(|word| word.to_bits()).collect();
        Some(CacheKey::of(&(CacheKey::of_bulk(&words), self.equations.key(), self.substeps)))
    }

    fn restore_from(&mut self, other: &Self) {
        self.lattice = other.lattice.clone();
        self.steps = other.steps;
    }

    fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>> {
        if let Some(target) = &self.target {
            let target = target.emerging(guided::fraction_done(&self.options, self.steps));
            return self.ridges(&target).marks(look, technique);
        }
        let mut difference = Vec::with_capacity(self.board.cells());
        for row in self.lattice.words.chunks_exact(self.equations.stride()) {
            difference.extend(self.equations.cells(row).map(|cell| cell.a - cell.b));
        }
        let difference = self.board.holding(difference);
        if look == Look::Plot && technique != Technique::Outline {
            return Ok(vec![ridge_mark(&self.options, difference)?]);
        }
        Ok(vec![field_mark(&self.options, difference, look)?])
    }

    fn outcome(&self) -> PieceReport {
        let mut sum = 0.0;
        let mut min_b = f32::INFINITY;
        let mut max_b = 0.0_f32;
        for Chemicals { b, .. } in self.cells() {
            sum += f64::from(b);
            min_b = min_b.min(b);
            max_b = max_b.max(b);
        }
        let cause = if max_b < MIN_B {
            Some("no B is left; lower --kill")
        } else if max_b - min_b < MIN_B_RANGE {
            Some("B is spread evenly; raise --kill")
        } else {
            None
        };
        let died = cause.map(|cause| {
            let step = with_thousands(self.steps);
            Warning::new(format!("the pattern died out by step {step}: {cause}, or try a --preset"))
        });
        let mean_b = sum / self.board.cells() as f64;
        let facts =
            vec![("steps", self.steps.into()), ("mean_b", mean_b.into()), ("substeps", self.substeps.into())];
        let mut outcome =
            PieceReport { facts, warnings: died.into_iter().collect(), ..PieceReport::default() };
        if let Some(target) = &self.target {
            let advice =
                "give more --steps, --spots or --cells, or a --feed and --kill whose pattern fills the dish";
            target.warn_if_unlike(&self.ridges(target).ink(), advice, &mut outcome);
        }
        outcome
    }
}
