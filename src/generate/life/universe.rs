//! A bit-packed grid of cells under a rule, with methods to set, step and read them.

use std::sync::Arc;

use rayon::prelude::*;

use super::engine::{LANES, LifeKernel};
use super::options::Edges;
use super::rule::{ALIVE, DEAD, LifeRule};
use crate::error::Result;
use crate::generate::lattice::{EdgeRows, Lattice};
use crate::generate::simulation_mask::SimulationMask;
use crate::geometry::Rect;
use crate::progress::Progress;

/// A cell that overhangs a mask's edge by no more than this counts as inside.
const MASK_TOLERANCE_CELLS: f64 = 0.02;

#[derive(Clone)]
pub(super) struct Universe {
    kernel: LifeKernel,
    pub lattice: Lattice<u64>,
    /// With a mask, the bits of the lattice that are inside it.
    mask_bits: Option<Arc<[u64]>>,
}

impl Universe {
    pub fn new(columns: usize, rows: usize, rule: LifeRule, edges: Edges) -> Self {
        let kernel = LifeKernel::new(columns, rule, edges);
        let edge_rows = if edges == Edges::Wrap { EdgeRows::Wrap } else { EdgeRows::Blank };
        Self { kernel, lattice: Lattice::new(rows, kernel.stride(), edge_rows), mask_bits: None }
    }

    /// Kills the cells that are not wholly inside a mask, and keeps them dead.
    pub fn apply_mask(&mut self, cell_mask: &SimulationMask) {
        let kernel = self.kernel;
        let planes = || (0..kernel.counter_planes).map(|i| kernel.counter_offset(i)).chain([LANES]);
        let mut mask_bits = vec![0; self.lattice.words.len()];
        mask_bits.par_chunks_exact_mut(kernel.stride()).enumerate().for_each(|(y, row)| {
            let is_inside = |&x: &usize| {
                let cell = Rect::new(x as f64, y as f64, 1.0, 1.0).grown(-MASK_TOLERANCE_CELLS);
                cell.corners().into_iter().all(|corner| cell_mask.contains(corner))
            };
            for x in (0..kernel.columns).filter(is_inside) {
                planes().for_each(|plane| row[plane + x / 64] |= 1 << (x % 64));
            }
        });
        self.mask_bits = Some(mask_bits.into());
        self.clear_outside();
    }

    fn clear_outside(&mut self) {
        let mask_bits = self.mask_bits.iter().flat_map(|words| words.iter());
        self.lattice.words.iter_mut().zip(mask_bits).for_each(|(word, kept)| *word &= kept);
    }

    /// Sets a horizontal run of dead cells to `state`.
    #[inline]
    pub fn set(&mut self, x: usize, y: usize, length: usize, state: u8) {
        let kernel = self.kernel;
        let row = &mut self.lattice.words[y * kernel.stride()..][..kernel.stride()];
        let mut fill = |plane: usize| {
            for word in x / 64..(x + length).div_ceil(64) {
                let from = x.max(64 * word);
                let to = (x + length).min(64 * word + 64);
                row[plane + word] |= u64::MAX >> (64 - (to - from)) << (from % 64);
            }
        };
        match state {
            DEAD => {}
            ALIVE => fill(LANES),
            _ => (0..kernel.counter_planes)
                .filter(|i| (state - 1) >> i & 1 == 1)
                .for_each(|i| fill(kernel.counter_offset(i))),
        }
    }

    pub fn advance(&mut self, steps: u64, progress: &dyn Progress) -> Result<()> {
        if self.mask_bits.is_none() {
            return self.advance_unmasked(steps, progress);
        }
        (0..steps).try_for_each(|_| self.advance_unmasked(1, progress).map(|()| self.clear_outside()))
    }

    fn advance_unmasked(&mut self, steps: u64, progress: &dyn Progress) -> Result<()> {
        let kernel = self.kernel;
        self.lattice.words.chunks_exact_mut(kernel.stride()).for_each(|row| kernel.set_ghosts(row));
        self.lattice.advance(&kernel, steps, progress)
    }

    fn row(&self, y: usize) -> &[u64] {
        &self.lattice.words[y * self.kernel.stride()..][..self.kernel.stride()]
    }

    /// The live cells of row `y`, 64 to a word.
    pub fn live_words(&self, y: usize) -> impl Iterator<Item = u64> {
        let columns = self.kernel.columns;
        let words = self.row(y)[LANES..][..columns.div_ceil(64)].iter().enumerate();
        words.map(move |(i, word)| word & u64::MAX >> (64 * i + 64).saturating_sub(columns))
    }

    /// The state of each cell of row `y`.
    pub fn states(&self, y: usize) -> impl Iterator<Item = u8> {
        let kernel = self.kernel;
        let row = self.row(y);
        (0..kernel.columns).map(move |x| {
            let bit = |plane: usize| (row[plane + x / 64] >> (x % 64) & 1) as u8;
            let dying: u8 = (0..kernel.counter_planes).map(|i| bit(kernel.counter_offset(i)) << i).sum();
            if dying > 0 { dying + 1 } else { bit(LANES) }
        })
    }

    /// Counts the live and dying cells of row `y`, as Golly does.
    pub fn population(&self, y: usize) -> u64 {
        if self.kernel.counter_planes == 0 {
            self.live_words(y).map(|word| u64::from(word.count_ones())).sum()
        } else {
            self.states(y).filter(|&state| state > 0).count() as u64
        }
    }
}
