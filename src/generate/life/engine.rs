//! The cells as bits, stepped 256 at a time by adders made of logic.
//!
//! A row holds a plane of live cells and, for a Generations rule, the planes of a binary counter of how long
//! each cell has been dying. Each row's sums of three cells are made once and serve the rows on both sides.

use fearless_simd::prelude::*;
use fearless_simd::u64x4;

use super::options::Edges;
use super::rule::Rule;
use crate::generate::lattice::Stencil;

pub(super) const LANES: usize = 4;
type Vector = [u64; LANES];
/// A narrower row costs as much to step as one of this many cells.
pub(super) const CELLS_PER_VECTOR: usize = 64 * LANES;

/// The rule, and the layout of a row: a vector of padding, the live plane, more padding, then the counter.
/// The bit on each side of the live cells is a ghost of the cell past the edge; other padding means nothing.
#[derive(Clone, Copy)]
pub(super) struct Automaton {
    rule: Rule,
    edges: Edges,
    pub columns: usize,
    /// Vectors in a plane.
    vectors: usize,
    pub counter_planes: usize,
}

/// The two bits of `a + b + c`, low then high.
#[inline(always)]
fn add<S: Simd>(a: u64x4<S>, b: u64x4<S>, c: u64x4<S>) -> (u64x4<S>, u64x4<S>) {
    let odd = a ^ b;
    (odd ^ c, (a & b) | (odd & c))
}

#[inline(always)]
fn load<S: Simd>(simd: S, words: &Vector) -> u64x4<S> {
    u64x4::simd_from(simd, *words)
}

/// The live plane of `row`, and the same a word earlier and a word later.
#[inline(always)]
fn shifted(row: &[u64], vectors: usize) -> [&[Vector]; 3] {
    [LANES - 1, LANES, LANES + 1].map(|start| &row[start..].as_chunks().0[..vectors])
}

/// For each cell, the sum of it and its neighbours to the left and right.
#[inline(always)]
fn sum_across<S: Simd>(simd: S, before: &Vector, here: &Vector, after: &Vector) -> (u64x4<S>, u64x4<S>) {
    let here = load(simd, here);
    add((here << 1) | (load(simd, before) >> 63), here, (here >> 1) | (load(simd, after) << 63))
}

impl Automaton {
    pub fn new(columns: usize, rule: Rule, edges: Edges) -> Self {
        let counter_planes = if rule.states == 2 { 0 } else { (rule.states - 1).ilog2() as usize + 1 };
        Self { rule, edges, columns, vectors: columns.div_ceil(CELLS_PER_VECTOR), counter_planes }
    }

    /// Words in a row.
    pub fn stride(self) -> usize {
        self.counter(self.counter_planes)
    }

    /// Where a plane of the counter starts.
    pub fn counter(self, plane: usize) -> usize {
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

    /// The cells that live on or are born, by the bits of the count of each 3 x 3 block.
    #[inline(always)]
    fn by_rule<S: Simd>(self, simd: S, alive: u64x4<S>, bits: [u64x4<S>; 4]) -> u64x4<S> {
        let mut next = u64x4::splat(simd, 0);
        for count in 0..10 {
            let born = self.rule.birth >> count & 1;
            // A live cell is one of its own block's count.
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

    /// Ages the dying cells and those that have just died, and returns `next` less the dying, which cannot be born.
    #[inline(always)]
    fn age<S: Simd>(
        self,
        simd: S,
        counter: &mut [Vector],
        i: usize,
        alive: u64x4<S>,
        next: u64x4<S>,
    ) -> u64x4<S> {
        let mut dying = u64x4::splat(simd, 0);
        // The cells in the last stage of dying, whose counters go back to 0.
        let mut spent = u64x4::splat(simd, !0);
        for plane in 0..self.counter_planes {
            let bit = load(simd, &counter[plane * self.vectors + i]);
            dying |= bit;
            spent &= if (self.rule.states - 2) >> plane & 1 == 1 { bit } else { !bit };
        }
        let mut carry = dying | (alive & !next);
        for plane in 0..self.counter_planes {
            let words = &mut counter[plane * self.vectors + i];
            let bit = load(simd, words);
            *words = ((bit ^ carry) & !spent).into();
            carry &= bit;
        }
        next & !dying
    }

    #[inline(always)]
    fn sweep_as<S: Simd, const CONWAY: bool>(self, simd: S, rows: &mut [u64], scratch: &mut [u64]) {
        let stride = self.stride();
        let count = self.vectors;
        // The two bits of the sums across, for the row above the one being stepped and for that row itself.
        let (mut above, rest) = scratch.as_chunks_mut::<LANES>().0.as_chunks_mut::<2>().0.split_at_mut(count);
        let mut level = &mut rest[..count];
        for (sums, row) in [&mut *above, &mut *level].into_iter().zip(rows.chunks_exact(stride)) {
            let [before, here, after] = shifted(row, count);
            for i in 0..count {
                let (low, high) = sum_across(simd, &before[i], &here[i], &after[i]);
                sums[i] = [low.into(), high.into()];
            }
        }
        let mut rows = rows.chunks_exact_mut(stride).skip(1);
        let Some(mut row) = rows.next() else { return };
        for below in rows {
            let [before, here, after] = shifted(below, count);
            let (live, counter) = row[LANES..].as_chunks_mut::<LANES>().0.split_at_mut(count);
            let upper = &mut above[..count];
            let middle = &level[..count];
            for i in 0..count {
                let (low, high) = sum_across(simd, &before[i], &here[i], &after[i]);
                let (ones, carry) = add(load(simd, &upper[i][0]), load(simd, &middle[i][0]), low);
                let (twos, fours) = add(load(simd, &upper[i][1]), load(simd, &middle[i][1]), high);
                upper[i] = [low.into(), high.into()];
                let alive = load(simd, &live[i]);
                let eights = fours & twos & carry;
                let fours = fours ^ (twos & carry);
                let twos = twos ^ carry;
                live[i] = if CONWAY {
                    // A block of 3, or of 4 with a live middle.
                    ((twos ^ fours) & !(ones ^ twos) & (ones | alive)).into()
                } else {
                    let next = self.by_rule(simd, alive, [ones, twos, fours, eights]);
                    self.age(simd, &mut counter[1..], i, alive, next).into()
                };
            }
            self.set_ghosts(row);
            std::mem::swap(&mut above, &mut level);
            row = below;
        }
    }
}

impl Stencil for Automaton {
    type Word = u64;

    fn scratch_words(&self) -> usize {
        4 * self.vectors * LANES
    }

    #[inline(always)]
    fn sweep<S: Simd>(&self, simd: S, rows: &mut [u64], _: &[usize], scratch: &mut [u64]) {
        if (Rule { topology: None, ..self.rule }) == Rule::CONWAY {
            self.sweep_as::<S, true>(simd, rows, scratch);
        } else {
            self.sweep_as::<S, false>(simd, rows, scratch);
        }
    }
}
