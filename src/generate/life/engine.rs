//! The cells as bits, stepped 256 at a time by adders made of logic.
//!
//! A row holds a plane of live cells and, for a Generations rule, the planes of a binary counter of how long
//! each cell has been dying. Each row's sums of three cells are made once and serve the rows on both sides.

use fearless_simd::prelude::*;
use fearless_simd::u64x4;

use super::Edges;
use super::rule::Rule;
use crate::error::Result;
use crate::generate::lattice::{Beyond, Lattice, Stencil};
use crate::progress::Progress;

const LANES: usize = 4;
type Vector = [u64; LANES];

/// The rule, and the layout of a row: a vector of padding, the live plane, more padding, then the counter.
/// The bit on each side of the live cells is a ghost of the cell past the edge; other padding means nothing.
#[derive(Clone, Copy)]
struct Automaton {
    rule: Rule,
    edges: Edges,
    columns: usize,
    /// Vectors in a plane.
    vectors: usize,
    counter_planes: usize,
}

#[derive(Clone)]
pub(super) struct Universe {
    automaton: Automaton,
    pub lattice: Lattice<u64>,
}

impl Universe {
    pub fn new(columns: usize, rows: usize, rule: Rule, edges: Edges) -> Self {
        let counter_planes = if rule.states == 2 { 0 } else { (rule.states - 1).ilog2() as usize + 1 };
        let automaton =
            Automaton { rule, edges, columns, vectors: columns.div_ceil(64 * LANES), counter_planes };
        let beyond = if edges == Edges::Wrap { Beyond::Wrap } else { Beyond::Blank };
        Self { automaton, lattice: Lattice::new(rows, automaton.stride(), beyond) }
    }

    /// Gives a run of dead cells a state: 1 is alive, and higher ones are dying.
    #[inline]
    pub fn set(&mut self, x: usize, y: usize, length: usize, state: u8) {
        let automaton = self.automaton;
        let row = &mut self.lattice.words[y * automaton.stride()..][..automaton.stride()];
        let mut fill = |plane: usize| {
            for word in x / 64..(x + length).div_ceil(64) {
                let (from, to) = (x.max(64 * word), (x + length).min(64 * word + 64));
                row[plane + word] |= u64::MAX >> (64 - (to - from)) << (from % 64);
            }
        };
        match state {
            0 => {}
            1 => fill(LANES),
            _ => (0..automaton.counter_planes)
                .filter(|i| (state - 1) >> i & 1 == 1)
                .for_each(|i| fill(automaton.counter(i))),
        }
    }

    pub fn advance(&mut self, steps: u64, progress: &dyn Progress) -> Result<()> {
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
        let (automaton, row) = (self.automaton, self.row(y));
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
    fn stride(self) -> usize {
        self.counter(self.counter_planes)
    }

    /// Where a plane of the counter starts.
    fn counter(self, plane: usize) -> usize {
        (2 + self.vectors * (1 + plane)) * LANES
    }

    #[inline(always)]
    fn set_ghosts(self, row: &mut [u64]) {
        let (last, wraps) = (self.columns - 1, u64::from(self.edges == Edges::Wrap));
        row[LANES - 1] = (row[LANES + last / 64] >> (last % 64) & wraps) << 63;
        let (ghost, bit) = (row[LANES] & wraps, self.columns % 64);
        let word = &mut row[LANES + self.columns / 64];
        *word = *word & !(1 << bit) | ghost << bit;
    }

    /// The cells that live on or are born, by the bits of the count of each 3 x 3 block.
    #[inline(always)]
    fn by_rule<S: Simd>(self, simd: S, alive: u64x4<S>, bits: [u64x4<S>; 4]) -> u64x4<S> {
        let mut next = u64x4::splat(simd, 0);
        for count in 0..10 {
            let (born, survives) = (self.rule.birth >> count & 1, self.rule.survival << 1 >> count & 1);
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

    /// Bars dying cells from `next`, and counts them and the newly dead a step on.
    #[inline(always)]
    fn age<S: Simd>(
        self,
        simd: S,
        counter: &mut [Vector],
        i: usize,
        alive: u64x4<S>,
        next: u64x4<S>,
    ) -> u64x4<S> {
        let (mut dying, mut spent) = (u64x4::splat(simd, 0), u64x4::splat(simd, !0));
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
        let (stride, count) = (self.stride(), self.vectors);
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
            let (upper, middle) = (&mut above[..count], &level[..count]);
            for i in 0..count {
                let (low, high) = sum_across(simd, &before[i], &here[i], &after[i]);
                let (ones, carry) = add(load(simd, &upper[i][0]), load(simd, &middle[i][0]), low);
                let (twos, fours) = add(load(simd, &upper[i][1]), load(simd, &middle[i][1]), high);
                upper[i] = [low.into(), high.into()];
                let alive = load(simd, &live[i]);
                let (twos, fours, eights) = (twos ^ carry, fours ^ (twos & carry), fours & twos & carry);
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
        if (Rule { grid: None, ..self.rule }) == Rule::CONWAY {
            self.sweep_as::<S, true>(simd, rows, scratch);
        } else {
            self.sweep_as::<S, false>(simd, rows, scratch);
        }
    }
}
