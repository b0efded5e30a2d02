//! The Life kernel: one bit for each cell, stepped 256 cells at a time with bit-sliced SIMD adders.
//!
//! A row holds a bit plane of live cells and, for a Generations rule, the bit planes of a counter of how long
//! each cell has been dying. Each row's horizontal sums are computed once and reused by its neighbours.

use fearless_simd::prelude::*;
use fearless_simd::u64x4;

use super::options::Edges;
use super::rule::LifeRule;
use crate::generate::lattice::Stencil;

pub(super) const LANES: usize = 4;
type Lanes = [u64; LANES];
/// A narrower row costs as much to step as one of this many cells.
pub(super) const CELLS_PER_VECTOR: usize = 64 * LANES;

/// The rule, and a row's memory layout: a vector of padding, the live plane, more padding, the counter
/// planes. The bit on each side of the live plane is a ghost cell that copies the cell past the edge.
#[derive(Clone, Copy)]
pub(super) struct LifeKernel {
    rule: LifeRule,
    edges: Edges,
    pub columns: usize,
    /// SIMD vectors in one bit plane.
    vectors: usize,
    pub counter_planes: usize,
}

/// The two bits of `a + b + c`, low then high.
#[inline(always)]
fn full_adder<S: Simd>(a: u64x4<S>, b: u64x4<S>, c: u64x4<S>) -> (u64x4<S>, u64x4<S>) {
    let odd = a ^ b;
    (odd ^ c, (a & b) | (odd & c))
}

#[inline(always)]
fn load<S: Simd>(simd: S, words: &Lanes) -> u64x4<S> {
    u64x4::simd_from(simd, *words)
}

/// The live plane of `row`, starting one word early, in place, and one word late.
#[inline(always)]
fn shifted(row: &[u64], vectors: usize) -> [&[Lanes]; 3] {
    [LANES - 1, LANES, LANES + 1].map(|start| &row[start..].as_chunks().0[..vectors])
}

/// The two-bit sum of each cell and its left and right neighbours.
#[inline(always)]
fn horizontal_sum<S: Simd>(simd: S, before: &Lanes, here: &Lanes, after: &Lanes) -> (u64x4<S>, u64x4<S>) {
    let here = load(simd, here);
    full_adder((here << 1) | (load(simd, before) >> 63), here, (here >> 1) | (load(simd, after) << 63))
}

impl LifeKernel {
    pub fn new(columns: usize, rule: LifeRule, edges: Edges) -> Self {
        let counter_planes = if rule.states == 2 { 0 } else { (rule.states - 1).ilog2() as usize + 1 };
        Self { rule, edges, columns, vectors: columns.div_ceil(CELLS_PER_VECTOR), counter_planes }
    }

    /// Words in a row, including padding.
    pub fn stride(self) -> usize {
        self.counter_offset(self.counter_planes)
    }

    /// The index in a row of the first word of a counter plane.
    pub fn counter_offset(self, plane: usize) -> usize {
        (2 + self.vectors * (1 + plane)) * LANES
    }

    #[inline(always)]
    pub fn set_ghosts(self, row: &mut [u64]) {
        let last = self.columns - 1;
        let wraps = u64::from(self.edges == Edges::Wrap);
        row[LANES - 1] = (row[LANES + last / 64] >> (last % 64) & wraps) << 63;
        let ghost = row[LANES] & wraps;
        let bit = self.columns % 64;
        let word = &mut row[LANES + self.columns / 64];
        *word = *word & !(1 << bit) | ghost << bit;
    }

    /// The cells that survive or are born. `bits` is the population of each 3 x 3 block, lowest bit first.
    #[inline(always)]
    fn apply_rule<S: Simd>(self, simd: S, alive: u64x4<S>, bits: [u64x4<S>; 4]) -> u64x4<S> {
        let mut next = u64x4::splat(simd, 0);
        for count in 0..10 {
            let born = self.rule.birth >> count & 1;
            // The block's population includes the cell itself, hence the extra shift.
            let survives = self.rule.survival << 1 >> count & 1;
            if born | survives == 1 {
                let mut cells = if born == survives {
                    u64x4::splat(simd, !0)
                } else if born == 1 {
                    !alive
                } else {
                    alive
                };
                for (i, &bit) in bits.iter().enumerate() {
                    cells &= if count >> i & 1 == 1 { bit } else { !bit };
                }
                next |= cells;
            }
        }
        next
    }

    /// Increments the counters of dying and newly dead cells. Returns `next` without the dying cells.
    #[inline(always)]
    fn age_dying<S: Simd>(
        self,
        simd: S,
        counter: &mut [Lanes],
        i: usize,
        alive: u64x4<S>,
        next: u64x4<S>,
    ) -> u64x4<S> {
        let mut dying = u64x4::splat(simd, 0);
        // Cells in the last dying state, whose counters reset to 0.
        let mut expired = u64x4::splat(simd, !0);
        for plane in 0..self.counter_planes {
            let bit = load(simd, &counter[plane * self.vectors + i]);
            dying |= bit;
            expired &= if (self.rule.states - 2) >> plane & 1 == 1 { bit } else { !bit };
        }
        let mut carry = dying | (alive & !next);
        for plane in 0..self.counter_planes {
            let words = &mut counter[plane * self.vectors + i];
            let bit = load(simd, words);
            *words = ((bit ^ carry) & !expired).into();
            carry &= bit;
        }
        next & !dying
    }

    #[inline(always)]
    fn sweep_rows<S: Simd, const CONWAY: bool>(self, simd: S, rows: &mut [u64], scratch: &mut [u64]) {
        let stride = self.stride();
        let count = self.vectors;
        // Horizontal sums for the row above and for the current row.
        let (mut above, rest) = scratch.as_chunks_mut::<LANES>().0.as_chunks_mut::<2>().0.split_at_mut(count);
        let mut current = &mut rest[..count];
        for (sums, row) in [&mut *above, &mut *current].into_iter().zip(rows.chunks_exact(stride)) {
            let [before, here, after] = shifted(row, count);
            for i in 0..count {
                let (low, high) = horizontal_sum(simd, &before[i], &here[i], &after[i]);
                sums[i] = [low.into(), high.into()];
            }
        }
        let mut rows = rows.chunks_exact_mut(stride).skip(1);
        let Some(mut row) = rows.next() else { return };
        for below in rows {
            let [before, here, after] = shifted(below, count);
            let (live, counter) = row[LANES..].as_chunks_mut::<LANES>().0.split_at_mut(count);
            let upper = &mut above[..count];
            let middle = &current[..count];
            for i in 0..count {
                let (low, high) = horizontal_sum(simd, &before[i], &here[i], &after[i]);
                let (ones, carry) = full_adder(load(simd, &upper[i][0]), load(simd, &middle[i][0]), low);
                let (twos, fours) = full_adder(load(simd, &upper[i][1]), load(simd, &middle[i][1]), high);
                upper[i] = [low.into(), high.into()];
                let alive = load(simd, &live[i]);
                let eights = fours & twos & carry;
                let fours = fours ^ (twos & carry);
                let twos = twos ^ carry;
                live[i] = if CONWAY {
                    // Alive next if the block's population is 3, or is 4 and the cell is alive.
                    ((twos ^ fours) & !(ones ^ twos) & (ones | alive)).into()
                } else {
                    let next = self.apply_rule(simd, alive, [ones, twos, fours, eights]);
                    self.age_dying(simd, &mut counter[1..], i, alive, next).into()
                };
            }
            self.set_ghosts(row);
            std::mem::swap(&mut above, &mut current);
            row = below;
        }
    }
}

impl Stencil for LifeKernel {
    type Word = u64;

    fn scratch_words(&self) -> usize {
        4 * self.vectors * LANES
    }

    #[inline(always)]
    fn sweep<S: Simd>(&self, simd: S, rows: &mut [u64], _: &[usize], scratch: &mut [u64]) {
        if (LifeRule { topology: None, ..self.rule }) == LifeRule::CONWAY {
            self.sweep_rows::<S, true>(simd, rows, scratch);
        } else {
            self.sweep_rows::<S, false>(simd, rows, scratch);
        }
    }
}
