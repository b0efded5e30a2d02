//! The Gray-Scott kernel: explicit Euler steps with a 9-point Laplacian, eight cells at a time in SIMD.
//!
//! The Laplacian is 0.05 × the separable blur (1 4 1) × (1 4 1), minus 1.8 × the centre. So each row is
//! blurred horizontally once and reused by its neighbours. Only plain sums and products are used, in a fixed
//! order, so every instruction set gives the same bits.

use std::sync::Arc;

use fearless_simd::f32x8;
use fearless_simd::prelude::*;

use super::options::Edges;
use super::rates::Rates;
use crate::cache::CacheKey;
use crate::generate::lattice::Stencil;

const LANES: usize = 8;
type Lanes = [f32; LANES];
/// Less B than this is flushed to zero, or it would decay into denormals, which are slow.
const FLUSH_THRESHOLD: f32 = 1e-10;
/// The Laplacian's corner weight, and the sum of the weights of (1 4 1) × (1 4 1).
const CORNER_WEIGHT: f32 = 0.05;
const BLUR_SUM: f32 = 36.0;

/// The concentrations of A and B in one cell.
#[derive(Clone, Copy)]
pub(super) struct Chemicals<T> {
    pub a: T,
    pub b: T,
}

/// Feed and kill, multiplied by the time step.
#[derive(Clone)]
pub(super) enum RateMap {
    Uniform(Rates<f32>),
    /// One entry for each SIMD vector of each row.
    PerCell(Arc<[Rates<Lanes>]>),
}

/// The coefficients, and a row's memory layout: a plane of A, then one of B, each between two vectors of
/// padding. The value on each side of a plane is a ghost cell that copies the cell past the edge.
#[derive(Clone)]
pub(super) struct GrayScott {
    pub columns: usize,
    pub edges: Edges,
    pub time_step: f32,
    /// Both diffusion rates are premultiplied by the time step.
    pub diffusion_a: f32,
    pub diffusion_b: f32,
    pub rates: RateMap,
}

impl RateMap {
    /// Samples `rates` at every column and row.
    pub fn per_cell(columns: usize, rows: usize, rates: impl Fn(usize, usize) -> Rates<f32>) -> Self {
        let vector = |x: usize, y: usize| {
            let lanes: [Rates<f32>; LANES] =
                std::array::from_fn(|lane| rates((x + lane).min(columns - 1), y));
            Rates { feed: lanes.map(|rates| rates.feed), kill: lanes.map(|rates| rates.kill) }
        };
        let starts = (0..rows).flat_map(|y| (0..columns).step_by(LANES).map(move |x| (x, y)));
        Self::PerCell(starts.map(|(x, y)| vector(x, y)).collect())
    }
}

#[inline(always)]
fn load<S: Simd>(simd: S, values: &Lanes) -> f32x8<S> {
    f32x8::simd_from(simd, *values)
}

/// One chemical's row as SIMD vectors, starting one cell to the left, in place, and one to the right.
struct ShiftedRow<'a> {
    left: &'a [Lanes],
    here: &'a [Lanes],
    right: &'a [Lanes],
}

impl<'a> ShiftedRow<'a> {
    #[inline(always)]
    fn new(plane: &'a [f32], vectors: usize) -> Self {
        let from = |start: usize| &plane[start..].as_chunks().0[..vectors];
        Self { left: from(LANES - 1), here: from(LANES), right: from(LANES + 1) }
    }

    #[inline(always)]
    fn blurred<S: Simd>(&self, simd: S, i: usize) -> f32x8<S> {
        (load(simd, &self.left[i]) + load(simd, &self.right[i])) + load(simd, &self.here[i]) * 4.0
    }
}

impl GrayScott {
    /// A cache key that covers every coefficient.
    pub fn key(&self) -> CacheKey {
        let Self { columns, edges, time_step, diffusion_a, diffusion_b, rates } = self;
        let rates: Vec<u32> = match rates {
            RateMap::Uniform(rates) => vec![rates.feed.to_bits(), rates.kill.to_bits()],
            RateMap::PerCell(all) => {
                all.iter().flat_map(|rates| [rates.feed, rates.kill]).flatten().map(f32::to_bits).collect()
            }
        };
        CacheKey::of(&(columns, edges, time_step, diffusion_a, diffusion_b, CacheKey::of_bulk(&rates)))
    }

    fn vectors(&self) -> usize {
        self.columns.div_ceil(LANES)
    }

    pub fn stride(&self) -> usize {
        2 * (self.vectors() + 2) * LANES
    }

    pub fn cells<'a>(&self, row: &'a [f32]) -> impl Iterator<Item = Chemicals<f32>> + use<'a> {
        let plane = |start: usize| row[start + LANES..][..self.columns].iter().copied();
        plane(0).zip(plane(self.stride() / 2)).map(|(a, b)| Chemicals { a, b })
    }

    /// Fills `row` with `cell(x)` for each column, and sets its ghost cells.
    pub fn fill(&self, row: &mut [f32], cell: impl Fn(usize) -> Chemicals<f32>) {
        let (a, b) = row.split_at_mut(self.stride() / 2);
        for x in 0..self.columns {
            Chemicals { a: a[LANES + x], b: b[LANES + x] } = cell(x);
        }
        self.set_ghosts(a);
        self.set_ghosts(b);
    }

    #[inline(always)]
    fn set_ghosts(&self, plane: &mut [f32]) {
        let first = plane[LANES];
        let last = plane[LANES + self.columns - 1];
        let wraps = self.edges == Edges::Wrap;
        plane[LANES - 1] = if wraps { last } else { first };
        plane[LANES + self.columns] = if wraps { first } else { last };
    }

    /// `rates(y, i)` gives the feed and kill of the `i`th vector in grid row `y`.
    #[inline(always)]
    fn sweep_with<S: Simd>(
        &self,
        simd: S,
        rows: &mut [f32],
        grid_rows: &[usize],
        scratch: &mut [f32],
        rates: impl Fn(usize, usize) -> Rates<f32x8<S>>,
    ) {
        let stride = self.stride();
        let count = self.vectors();
        // Horizontal blurs of A and B, for the row above and for the current row.
        let (mut above, rest) = scratch.as_chunks_mut::<LANES>().0.as_chunks_mut::<2>().0.split_at_mut(count);
        let mut current = &mut rest[..count];
        for (blurs, row) in [&mut *above, &mut *current].into_iter().zip(rows.chunks_exact(stride)) {
            let a = ShiftedRow::new(row, count);
            let b = ShiftedRow::new(&row[stride / 2..], count);
            for (i, blurs) in blurs.iter_mut().enumerate() {
                *blurs = [a.blurred(simd, i).into(), b.blurred(simd, i).into()];
            }
        }
        let spread_a = CORNER_WEIGHT * self.diffusion_a;
        let spread_b = CORNER_WEIGHT * self.diffusion_b;
        let kept_a = f32x8::splat(simd, 1.0 - BLUR_SUM * spread_a);
        let kept_b = f32x8::splat(simd, 1.0 - BLUR_SUM * spread_b);
        let time_step = self.time_step;
        let zero = f32x8::splat(simd, 0.0);
        let threshold = f32x8::splat(simd, FLUSH_THRESHOLD);
        let mut rows = rows.chunks_exact_mut(stride).skip(1);
        let Some(mut row) = rows.next() else { return };
        for (below, &y) in rows.zip(&grid_rows[1..]) {
            let below_a = ShiftedRow::new(below, count);
            let below_b = ShiftedRow::new(&below[stride / 2..], count);
            let (plane_a, plane_b) = row.split_at_mut(stride / 2);
            let row_a = &mut plane_a[LANES..].as_chunks_mut::<LANES>().0[..count];
            let row_b = &mut plane_b[LANES..].as_chunks_mut::<LANES>().0[..count];
            let upper = &mut above[..count];
            let middle = &current[..count];
            for i in 0..count {
                let lower_a = below_a.blurred(simd, i);
                let lower_b = below_b.blurred(simd, i);
                let near_a = (load(simd, &upper[i][0]) + lower_a) + load(simd, &middle[i][0]) * 4.0;
                let near_b = (load(simd, &upper[i][1]) + lower_b) + load(simd, &middle[i][1]) * 4.0;
                upper[i] = [lower_a.into(), lower_b.into()];
                let a = load(simd, &row_a[i]);
                let b = load(simd, &row_b[i]);
                let Rates { feed, kill } = rates(y, i);
                let reacted = (a * time_step) * (b * b);
                let next_b = (b * (kept_b - feed - kill) + reacted) + near_b * spread_b;
                row_a[i] = ((a * (kept_a - feed) + (feed - reacted)) + near_a * spread_a).into();
                row_b[i] = next_b.simd_lt(threshold).select(zero, next_b).into();
            }
            self.set_ghosts(plane_a);
            self.set_ghosts(plane_b);
            std::mem::swap(&mut above, &mut current);
            row = below;
        }
    }
}

impl Stencil for GrayScott {
    type Word = f32;

    fn scratch_words(&self) -> usize {
        4 * self.vectors() * LANES
    }

    #[inline(always)]
    fn sweep<S: Simd>(&self, simd: S, rows: &mut [f32], grid_rows: &[usize], scratch: &mut [f32]) {
        let count = self.vectors();
        match self.rates {
            RateMap::Uniform(Rates { feed, kill }) => {
                let uniform = Rates { feed: f32x8::splat(simd, feed), kill: f32x8::splat(simd, kill) };
                self.sweep_with(simd, rows, grid_rows, scratch, |_, _| uniform);
            }
            RateMap::PerCell(ref map) => self.sweep_with(
                simd,
                rows,
                grid_rows,
                scratch,
                #[inline(always)]
                |y, i| {
                    let Rates { feed, kill } = &map[y * count + i];
                    Rates { feed: load(simd, feed), kill: load(simd, kill) }
                },
            ),
        }
    }
}
