//! A grid of cells under a rule: setting them, stepping them and reading them back.

use std::sync::Arc;

use rayon::prelude::*;

use super::engine::{Automaton, LANES};
use super::options::Edges;
use super::rule::{ALIVE, DEAD, Rule};
use crate::error::Result;
use crate::generate::confines::Confines;
use crate::generate::lattice::{Beyond, Lattice};
use crate::geometry::Rect;
use crate::progress::Progress;

/// A cell that reaches no further than this past the edge of a mask is inside it.
const TOUCHING_CELLS: f64 = 0.02;

#[derive(Clone)]
pub(super) struct Universe {
    automaton: Automaton,
    pub lattice: Lattice<u64>,
    /// Inside a mask, the bits of the lattice that may be set.
    habitable: Option<Arc<[u64]>>,
}

impl Universe {
    pub fn new(columns: usize, rows: usize, rule: Rule, edges: Edges) -> Self {
        let automaton = Automaton::new(columns, rule, edges);
        let beyond = if edges == Edges::Wrap { Beyond::Wrap } else { Beyond::Blank };
        Self { automaton, lattice: Lattice::new(rows, automaton.stride(), beyond), habitable: None }
    }

    /// Kills the cells that are not wholly inside a mask, and keeps them dead.
    pub fn confine(&mut self, confines: &Confines) {
        let automaton = self.automaton;
        let planes = || (0..automaton.counter_planes).map(|i| automaton.counter(i)).chain([LANES]);
        let mut habitable = vec![0; self.lattice.words.len()];
        habitable.par_chunks_exact_mut(automaton.stride()).enumerate().for_each(|(y, row)| {
            let is_inside = |&x: &usize| {
                let cell = Rect::new(x as f64, y as f64, 1.0, 1.0).grown(-TOUCHING_CELLS);
                cell.corners().into_iter().all(|corner| confines.contains(corner))
            };
            for x in (0..automaton.columns).filter(is_inside) {
                planes().for_each(|plane| row[plane + x / 64] |= 1 << (x % 64));
            }
        });
        self.habitable = Some(habitable.into());
        self.clear_outside();
    }

    fn clear_outside(&mut self) {
        let habitable = self.habitable.iter().flat_map(|words| words.iter());
        self.lattice.words.iter_mut().zip(habitable).for_each(|(word, kept)| *word &= kept);
    }

    /// Gives a run of dead cells a state: 1 is alive, and higher ones are dying.
    #[inline]
    pub fn set(&mut self, x: usize, y: usize, length: usize, state: u8) {
        let automaton = self.automaton;
        let row = &mut self.lattice.words[y * automaton.stride()..][..automaton.stride()];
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
            _ => (0..automaton.counter_planes)
                .filter(|i| (state - 1) >> i & 1 == 1)
                .for_each(|i| fill(automaton.counter(i))),
        }
    }

    pub fn advance(&mut self, steps: u64, progress: &dyn Progress) -> Result<()> {
        if self.habitable.is_none() {
            return self.advance_freely(steps, progress);
        }
        (0..steps).try_for_each(|_| self.advance_freely(1, progress).map(|()| self.clear_outside()))
    }

    fn advance_freely(&mut self, steps: u64, progress: &dyn Progress) -> Result<()> {
        let automaton = self.automaton;
        self.lattice.words.chunks_exact_mut(automaton.stride()).for_each(|row| automaton.set_ghosts(row));
        self.lattice.advance(&automaton, steps, progress)
    }

    fn row(&self, y: usize) -> &[u64] {
        &self.lattice.words[y * self.automaton.stride()..][..self.automaton.stride()]
    }

    /// The live cells of row `y`, 64 to a word.
    pub fn live_words(&self, y: usize) -> impl Iterator<Item = u64> {
        let columns = self.automaton.columns;
        let words = self.row(y)[LANES..][..columns.div_ceil(64)].iter().enumerate();
        words.map(move |(i, word)| word & u64::MAX >> (64 * i + 64).saturating_sub(columns))
    }

    /// The state of each cell of row `y`.
    pub fn states(&self, y: usize) -> impl Iterator<Item = u8> {
        let automaton = self.automaton;
        let row = self.row(y);
        (0..automaton.columns).map(move |x| {
            let bit = |plane: usize| (row[plane + x / 64] >> (x % 64) & 1) as u8;
            let dying: u8 = (0..automaton.counter_planes).map(|i| bit(automaton.counter(i)) << i).sum();
            if dying > 0 { dying + 1 } else { bit(LANES) }
        })
    }

    /// How many cells of row `y` are alive or dying, which is how Golly counts.
    pub fn population(&self, y: usize) -> u64 {
        if self.automaton.counter_planes == 0 {
            self.live_words(y).map(|word| u64::from(word.count_ones())).sum()
        } else {
            self.states(y).filter(|&state| state > 0).count() as u64
        }
    }
}
