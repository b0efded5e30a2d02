//! Gray-Scott on the 9-point Laplacian, eight cells at a time.
//!
//! That kernel is 0.05 × (1 4 1) across × (1 4 1) down, less 1.8 × the middle. So each row is blurred across
//! once, and serves the rows on both sides. Only plain sums and products are used, in a fixed order, which
//! gives the same bits on every vector unit.

use std::sync::Arc;

use fearless_simd::f32x8;
use fearless_simd::prelude::*;

use super::Edges;
use crate::generate::lattice::Stencil;

const LANES: usize = 8;
type Vector = [f32; LANES];
/// Less B than this is none. Left to dwindle, it would become denormal, which is slow.
const TRACE: f32 = 1e-10;

/// Feed and kill, multiplied by the time step.
#[derive(Clone)]
pub(super) enum Rates {
    Even(f32, f32),
    /// For each vector of each row.
    Mapped(Arc<[[Vector; 2]]>),
}

/// The equations, and the layout of a row: a plane of A and a plane of B, each between two vectors of padding.
/// The value on each side of a plane is a ghost of the cell past the edge; other padding means nothing.
#[derive(Clone)]
pub(super) struct GrayScott {
    pub columns: usize,
    pub edges: Edges,
    pub time_step: f32,
    /// Of A and B, multiplied by the time step.
    pub diffusion: [f32; 2],
    pub rates: Rates,
}

impl Rates {
    /// From the feed and kill at each column and row.
    pub fn mapped(columns: usize, rows: usize, rates: impl Fn(usize, usize) -> [f32; 2]) -> Self {
        let vector = |x: usize, y: usize| {
            let lanes: [[f32; 2]; LANES] = std::array::from_fn(|lane| rates((x + lane).min(columns - 1), y));
            [lanes.map(|rates| rates[0]), lanes.map(|rates| rates[1])]
        };
        let starts = (0..rows).flat_map(|y| (0..columns).step_by(LANES).map(move |x| (x, y)));
        Self::Mapped(starts.map(|(x, y)| vector(x, y)).collect())
    }
}

#[inline(always)]
fn load<S: Simd>(simd: S, values: &Vector) -> f32x8<S> {
    f32x8::simd_from(simd, *values)
}

/// One plane, as vectors that start a cell to the left, in place, and a cell to the right.
struct Plane<'a>([&'a [Vector]; 3]);

impl<'a> Plane<'a> {
    #[inline(always)]
    fn new(plane: &'a [f32], vectors: usize) -> Self {
        let from = |start: usize| &plane[start..].as_chunks().0[..vectors];
        Self([from(LANES - 1), from(LANES), from(LANES + 1)])
    }

    #[inline(always)]
    fn blurred<S: Simd>(&self, simd: S, i: usize) -> f32x8<S> {
        (load(simd, &self.0[0][i]) + load(simd, &self.0[2][i])) + load(simd, &self.0[1][i]) * 4.0
    }
}

impl GrayScott {
    fn vectors(&self) -> usize {
        self.columns.div_ceil(LANES)
    }

    pub fn stride(&self) -> usize {
        2 * (self.vectors() + 2) * LANES
    }

    /// The A and the B of each cell of a row.
    pub fn cells<'a>(&self, row: &'a [f32]) -> impl Iterator<Item = (f32, f32)> + use<'a> {
        let plane = |start: usize| row[start + LANES..][..self.columns].iter().copied();
        plane(0).zip(plane(self.stride() / 2))
    }

    /// Fills a row with the A and the B of each column.
    pub fn fill(&self, row: &mut [f32], cell: impl Fn(usize) -> (f32, f32)) {
        let (a, b) = row.split_at_mut(self.stride() / 2);
        (0..self.columns).for_each(|x| (a[LANES + x], b[LANES + x]) = cell(x));
        self.set_ghosts(a);
        self.set_ghosts(b);
    }

    #[inline(always)]
    fn set_ghosts(&self, plane: &mut [f32]) {
        let (first, last) = (plane[LANES], plane[LANES + self.columns - 1]);
        (plane[LANES - 1], plane[LANES + self.columns]) =
            if self.edges == Edges::Wrap { (last, first) } else { (first, last) };
    }

    /// `rates` gives the feed and kill of a vector, from its grid row and its place in that.
    #[inline(always)]
    fn sweep_with<S: Simd>(
        &self,
        simd: S,
        rows: &mut [f32],
        places: &[usize],
        scratch: &mut [f32],
        rates: impl Fn(usize, usize) -> (f32x8<S>, f32x8<S>),
    ) {
        let (stride, count) = (self.stride(), self.vectors());
        let (mut above, rest) = scratch.as_chunks_mut::<LANES>().0.as_chunks_mut::<2>().0.split_at_mut(count);
        let mut level = &mut rest[..count];
        for (blurs, row) in [&mut *above, &mut *level].into_iter().zip(rows.chunks_exact(stride)) {
            let (a, b) = (Plane::new(row, count), Plane::new(&row[stride / 2..], count));
            for (i, blurs) in blurs.iter_mut().enumerate() {
                *blurs = [a.blurred(simd, i).into(), b.blurred(simd, i).into()];
            }
        }
        let [spread_a, spread_b] = self.diffusion.map(|rate| 0.05 * rate);
        let [kept_a, kept_b] = [spread_a, spread_b].map(|spread| f32x8::splat(simd, 1.0 - 36.0 * spread));
        let (time_step, none, trace) = (self.time_step, f32x8::splat(simd, 0.0), f32x8::splat(simd, TRACE));
        let mut rows = rows.chunks_exact_mut(stride).skip(1);
        let Some(mut row) = rows.next() else { return };
        for (below, &place) in rows.zip(&places[1..]) {
            let (below_a, below_b) = (Plane::new(below, count), Plane::new(&below[stride / 2..], count));
            let (plane_a, plane_b) = row.split_at_mut(stride / 2);
            let row_a = &mut plane_a[LANES..].as_chunks_mut::<LANES>().0[..count];
            let row_b = &mut plane_b[LANES..].as_chunks_mut::<LANES>().0[..count];
            let (upper, middle) = (&mut above[..count], &level[..count]);
            for i in 0..count {
                let (lower_a, lower_b) = (below_a.blurred(simd, i), below_b.blurred(simd, i));
                let near_a = (load(simd, &upper[i][0]) + lower_a) + load(simd, &middle[i][0]) * 4.0;
                let near_b = (load(simd, &upper[i][1]) + lower_b) + load(simd, &middle[i][1]) * 4.0;
                upper[i] = [lower_a.into(), lower_b.into()];
                let (a, b, (feed, kill)) = (load(simd, &row_a[i]), load(simd, &row_b[i]), rates(place, i));
                let reacted = (a * time_step) * (b * b);
                let next_b = (b * (kept_b - feed - kill) + reacted) + near_b * spread_b;
                row_a[i] = ((a * (kept_a - feed) + (feed - reacted)) + near_a * spread_a).into();
                row_b[i] = next_b.simd_lt(trace).select(none, next_b).into();
            }
            self.set_ghosts(plane_a);
            self.set_ghosts(plane_b);
            std::mem::swap(&mut above, &mut level);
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
    fn sweep<S: Simd>(&self, simd: S, rows: &mut [f32], places: &[usize], scratch: &mut [f32]) {
        let count = self.vectors();
        match self.rates {
            Rates::Even(feed, kill) => {
                let even = (f32x8::splat(simd, feed), f32x8::splat(simd, kill));
                self.sweep_with(simd, rows, places, scratch, |_, _| even);
            }
            Rates::Mapped(ref map) => self.sweep_with(
                simd,
                rows,
                places,
                scratch,
                #[inline(always)]
                |y, i| (load(simd, &map[y * count + i][0]), load(simd, &map[y * count + i][1])),
            ),
        }
    }
}
