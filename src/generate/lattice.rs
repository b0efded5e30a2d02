//! Stepping a grid in which each row depends on the rows above and below it, on every thread.
//!
//! The grid is cut into bands that fit a cache. Each is copied with a halo of rows on both sides and stepped
//! in place many times, its halo wearing away by a row each step. So threads meet rarely, and since every
//! cell goes through the same arithmetic wherever the cuts fall, the bits never depend on them.

use fearless_simd::{Level, Simd, dispatch};
use rayon::prelude::*;

use crate::error::Result;
use crate::progress::Progress;

const BAND_BYTES: usize = 5 << 20;
/// Less than this is not worth waking a thread for.
const THREAD_BYTES: usize = 48 << 10;
/// Rows in a band for each row of one of its halos, which are work done twice.
const ROWS_PER_HALO_ROW: usize = 16;
const DEEPEST_HALO: usize = 64;
const VECTOR_BYTES: usize = 64;

/// What lies past the first and last rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Beyond {
    /// The other side of the grid.
    Wrap,
    /// The grid's own reflection.
    Mirror,
    /// Zeros that never change.
    Blank,
}

pub(super) trait Stencil: Sync {
    type Word: Copy + Default + Send + Sync;

    /// Words that a sweep needs for its own use.
    fn scratch_words(&self) -> usize;

    /// Steps all but the first and last of `rows`, in place. `places` holds the grid row of each.
    /// It must be `#[inline(always)]`, so that it is compiled for each set of vector instructions.
    fn sweep<S: Simd>(&self, simd: S, rows: &mut [Self::Word], places: &[usize], scratch: &mut [Self::Word]);
}

#[derive(Clone)]
pub(super) struct Lattice<W> {
    pub words: Vec<W>,
    spare: Vec<W>,
    /// Words in a row.
    stride: usize,
    beyond: Beyond,
    pub level: Level,
}

impl<W: Copy + Default + Send + Sync> Lattice<W> {
    pub fn new(rows: usize, stride: usize, beyond: Beyond) -> Self {
        Self {
            words: vec![W::default(); rows * stride],
            spare: Vec::new(),
            stride,
            beyond,
            level: Level::new(),
        }
    }

    pub fn advance(
        &mut self,
        stencil: &impl Stencil<Word = W>,
        steps: u64,
        progress: &dyn Progress,
    ) -> Result<()> {
        let (rows, bytes) = (self.words.len() / self.stride, size_of_val(&self.words[..]));
        let threads = rayon::current_num_threads().min(bytes / THREAD_BYTES).max(1);
        let bands = bytes.div_ceil(BAND_BYTES).next_multiple_of(threads);
        let band_rows = rows.div_ceil(bands).max(4 * ROWS_PER_HALO_ROW).min(rows);
        let halo = (band_rows / ROWS_PER_HALO_ROW).clamp(1, DEEPEST_HALO);
        let mut next = std::mem::take(&mut self.spare);
        next.resize(self.words.len(), W::default());
        let mut benches = vec![Vec::new(); threads];
        let share = rows.div_ceil(band_rows).div_ceil(threads) * band_rows;
        for done in (0..steps).step_by(halo) {
            let depth = (steps - done).min(halo as u64) as usize;
            let work = |(thread, (part, bench)): (usize, (&mut [W], &mut Vec<W>))| {
                for (i, band) in part.chunks_mut(band_rows * self.stride).enumerate() {
                    self.step_band(stencil, thread * share + i * band_rows, depth, band, bench);
                }
            };
            if threads == 1 {
                work((0, (&mut next, &mut benches[0])));
            } else {
                next.par_chunks_mut(share * self.stride).zip(&mut benches).enumerate().for_each(work);
            }
            std::mem::swap(&mut self.words, &mut next);
            progress.advance(depth as u64)?;
        }
        self.spare = next;
        Ok(())
    }

    /// Writes to `band` the rows from `first` on as they are `depth` steps later, working on `bench`.
    fn step_band(
        &self,
        stencil: &impl Stencil<Word = W>,
        first: usize,
        depth: usize,
        band: &mut [W],
        bench: &mut Vec<W>,
    ) {
        let (stride, rows) = (self.stride, (self.words.len() / self.stride) as isize);
        let (top, height) = (first as isize - depth as isize, band.len() / stride + 2 * depth);
        let place = |y: isize| match self.beyond {
            Beyond::Wrap => y.rem_euclid(rows),
            Beyond::Mirror => y.rem_euclid(2 * rows).min((-1 - y).rem_euclid(2 * rows)),
            Beyond::Blank => y.clamp(0, rows - 1),
        };
        let places: Vec<usize> = (top..).take(height).map(|y| place(y) as usize).collect();
        bench.resize(bench.len().max(height * stride + stencil.scratch_words() + VECTOR_BYTES), W::default());
        let aligned = bench.as_ptr().align_offset(VECTOR_BYTES).min(VECTOR_BYTES);
        let (work, scratch) = bench[aligned..].split_at_mut(height * stride);
        let moving = match self.beyond {
            Beyond::Blank => (-top).max(0) as usize..height.min((rows - top) as usize),
            _ => 0..height,
        };
        for (i, row) in work.chunks_exact_mut(stride).enumerate() {
            if moving.contains(&i) {
                row.copy_from_slice(&self.words[places[i] * stride..][..stride]);
            } else {
                row.fill(W::default());
            }
        }
        for worn in 0..depth {
            let (from, to) = (worn.max(moving.start.saturating_sub(1)), (height - worn).min(moving.end + 1));
            let rows = &mut work[from * stride..to * stride];
            dispatch!(self.level, simd => stencil.sweep(simd, rows, &places[from..to], scratch));
        }
        band.copy_from_slice(&work[depth * stride..][..band.len()]);
    }
}

/// Asserts that `run` gives one result with the baseline and the best vector instructions, on 1 to 5 threads.
#[cfg(test)]
pub(super) fn assert_same_everywhere<T: PartialEq + Send>(run: impl Fn(Level) -> T + Sync) {
    let on = |threads, level| {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| run(level))
    };
    let expected = on(1, Level::baseline());
    for threads in [1, 2, 5] {
        assert!(on(threads, Level::new()) == expected, "{threads} threads");
    }
}
