//! Steps a stencil computation, in which each row depends on the rows above and below it, on every thread.
//!
//! Temporal blocking: the grid is cut into bands that fit the CPU cache. Each is copied with a halo of rows
//! on both sides and stepped in place many times, as the valid halo shrinks by a row each step. So threads
//! rarely synchronise, and since every cell goes through the same arithmetic wherever the cuts fall, the
//! result never depends on them.

use fearless_simd::{Level, Simd, dispatch};
use rayon::prelude::*;

use crate::error::Result;
use crate::progress::Progress;

/// A band of this size stays in the cache while it is stepped.
const BAND_BYTES: usize = 5 << 20;
/// Less than this is not worth waking a thread for.
const THREAD_BYTES: usize = 48 << 10;
/// A band has this many rows for each row of a halo, since halo rows are computed twice.
const ROWS_PER_HALO_ROW: usize = 16;
const MIN_BAND_ROWS: usize = 4 * ROWS_PER_HALO_ROW;
/// The most rows in a halo, and so the most steps that a band takes at once.
const DEEPEST_HALO: usize = 64;
/// Bands are aligned for the widest vector instructions.
const VECTOR_BYTES: usize = 64;

/// The boundary condition past the first and last rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum EdgeRows {
    /// The other side of the grid.
    Wrap,
    /// The grid's own reflection.
    Mirror,
    /// Zeros that never change.
    Blank,
}

pub(super) trait Stencil: Sync {
    type Word: Copy + Default + Send + Sync;

    /// The size of the scratch buffer that a sweep needs, in words.
    fn scratch_words(&self) -> usize;

    /// Steps all but the first and last of `rows`, in place. `grid_rows` holds the grid row of each.
    /// It must be `#[inline(always)]`, so that it is compiled for each set of vector instructions.
    fn sweep<S: Simd>(
        &self,
        simd: S,
        rows: &mut [Self::Word],
        grid_rows: &[usize],
        scratch: &mut [Self::Word],
    );
}

#[derive(Clone)]
pub(super) struct Lattice<W> {
    pub words: Vec<W>,
    spare: Vec<W>,
    /// Words in a row.
    stride: usize,
    edge_rows: EdgeRows,
    pub level: Level,
}

impl<W: Copy + Default + Send + Sync> Lattice<W> {
    pub fn new(rows: usize, stride: usize, edge_rows: EdgeRows) -> Self {
        let words = vec![W::default(); rows * stride];
        Self { words, spare: Vec::new(), stride, edge_rows, level: Level::new() }
    }

    pub fn advance(
        &mut self,
        stencil: &impl Stencil<Word = W>,
        steps: u64,
        progress: &dyn Progress,
    ) -> Result<()> {
        let rows = self.words.len() / self.stride;
        let bytes = size_of_val(&self.words[..]);
        let threads = rayon::current_num_threads().min(bytes / THREAD_BYTES).max(1);
        let bands = bytes.div_ceil(BAND_BYTES).next_multiple_of(threads);
        let band_rows = rows.div_ceil(bands).max(MIN_BAND_ROWS).min(rows);
        let halo = (band_rows / ROWS_PER_HALO_ROW).clamp(1, DEEPEST_HALO);
        let mut next = std::mem::take(&mut self.spare);
        next.resize(self.words.len(), W::default());
        let mut buffers = vec![Vec::new(); threads];
        let thread_rows = rows.div_ceil(band_rows).div_ceil(threads) * band_rows;
        for done in (0..steps).step_by(halo) {
            let depth = (steps - done).min(halo as u64) as usize;
            let work = |(thread, (part, buffer)): (usize, (&mut [W], &mut Vec<W>))| {
                for (i, band) in part.chunks_mut(band_rows * self.stride).enumerate() {
                    self.step_band(stencil, thread * thread_rows + i * band_rows, depth, band, buffer);
                }
            };
            if threads == 1 {
                work((0, (&mut next, &mut buffers[0])));
            } else {
                next.par_chunks_mut(thread_rows * self.stride).zip(&mut buffers).enumerate().for_each(work);
            }
            std::mem::swap(&mut self.words, &mut next);
            progress.advance(depth as u64)?;
        }
        self.spare = next;
        Ok(())
    }

    /// Writes to `band` the rows from `first` on, as they are `depth` steps later. `buffer` is scratch space.
    fn step_band(
        &self,
        stencil: &impl Stencil<Word = W>,
        first: usize,
        depth: usize,
        band: &mut [W],
        buffer: &mut Vec<W>,
    ) {
        let stride = self.stride;
        let rows = (self.words.len() / stride) as isize;
        let top = first as isize - depth as isize;
        let height = band.len() / stride + 2 * depth;
        let grid_row = |y: isize| match self.edge_rows {
            EdgeRows::Wrap => y.rem_euclid(rows),
            EdgeRows::Mirror => y.rem_euclid(2 * rows).min((-1 - y).rem_euclid(2 * rows)),
            EdgeRows::Blank => y.clamp(0, rows - 1),
        };
        let grid_rows: Vec<usize> = (top..).take(height).map(|y| grid_row(y) as usize).collect();
        buffer
            .resize(buffer.len().max(height * stride + stencil.scratch_words() + VECTOR_BYTES), W::default());
        let aligned = buffer.as_ptr().align_offset(VECTOR_BYTES).min(VECTOR_BYTES);
        let (work, scratch) = buffer[aligned..].split_at_mut(height * stride);
        // Rows past a blank edge are never stepped.
        let moving = match self.edge_rows {
            EdgeRows::Blank => (-top).max(0) as usize..height.min((rows - top) as usize),
            _ => 0..height,
        };
        for (i, row) in work.chunks_exact_mut(stride).enumerate() {
            if moving.contains(&i) {
                row.copy_from_slice(&self.words[grid_rows[i] * stride..][..stride]);
            } else {
                row.fill(W::default());
            }
        }
        for step in 0..depth {
            let from = step.max(moving.start.saturating_sub(1));
            let to = (height - step).min(moving.end + 1);
            let rows = &mut work[from * stride..to * stride];
            dispatch!(self.level, simd => stencil.sweep(simd, rows, &grid_rows[from..to], scratch));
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
