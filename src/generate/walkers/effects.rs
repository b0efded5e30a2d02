//! Picture effects, each linear in the pixels: a blur for the glow, and a flood fill that tints the plates.

use std::ops::Range;

use rayon::prelude::*;

use crate::geometry::smoothstep;
use crate::random::unit;
use crate::scene::Grid;

/// A plate that covers this fraction of the picture or more is background, and is not tinted.
const BACKGROUND_FRACTION: f64 = 0.04;
/// A plate's tone rises as its area shrinks through this many halvings.
const HALVINGS: f64 = 10.0;
/// The weights of smallness and of a random term in a plate's tone.
const SIZE_WEIGHT: f64 = 0.45;
const RANDOM_WEIGHT: f64 = 0.55;
/// The fewest rows that are worth a thread.
const THREAD_ROWS: usize = 64;

/// Approximates a Gaussian blur by two separable box blurs.
pub(super) fn blurred(grid: &Grid, radius: usize) -> Vec<f32> {
    let mut tones = grid.values.clone();
    let mut spare = vec![0.0; tones.len()];
    for _ in 0..2 {
        let rows = spare.par_chunks_mut(grid.columns).zip(tones.par_chunks(grid.columns));
        rows.with_min_len(THREAD_ROWS).for_each(|(out, row)| blur_row(row, radius, out));
        blur_columns(&spare, grid.columns, radius, &mut tones);
    }
    tones
}

fn blur_row(row: &[f32], radius: usize, out: &mut [f32]) {
    let fraction = 1.0 / (2 * radius + 1) as f32;
    let at = |x: usize| row.get(x).unwrap_or(&0.0);
    let mut sum: f32 = row.iter().take(radius).sum();
    for (x, out) in out.iter_mut().enumerate() {
        sum += at(x + radius) - at(x.wrapping_sub(radius + 1));
        *out = sum * fraction;
    }
}

fn blur_columns(tones: &[f32], columns: usize, radius: usize, out: &mut [f32]) {
    let fraction = 1.0 / (2 * radius + 1) as f32;
    let mut sums = vec![0.0; columns];
    for y in 0..tones.len() / columns + radius {
        // One row enters the window, and one leaves it.
        for (row, weight) in [(y, fraction), (y.wrapping_sub(2 * radius + 1), -fraction)] {
            let row = tones.chunks_exact(columns).nth(row).unwrap_or(&[]);
            sums.iter_mut().zip(row).for_each(|(sum, tone)| *sum += weight * tone);
        }
        if y >= radius {
            out[(y - radius) * columns..][..columns].copy_from_slice(&sums);
        }
    }
}

/// The tone of the plate under each pixel. Pixels with a tone of `wall` or more separate the plates. A tone
/// depends only on the plate's area and first pixel, so it is steady in an animation until the plate cracks.
pub(super) fn plate_tones(
    grid: &Grid,
    wall: f32,
    seed: u64,
    inside: impl Fn(usize, usize) -> bool,
) -> Vec<f32> {
    let columns = grid.columns;
    let mut open: Vec<bool> = Vec::with_capacity(grid.values.len());
    for (y, row) in grid.values.chunks_exact(columns).enumerate() {
        open.extend(row.iter().enumerate().map(|(x, &tone)| tone < wall && inside(x, y)));
    }
    let mut tones = vec![0.0; open.len()];
    let mut runs = Vec::new();
    let mut stack = Vec::new();
    for first in 0..open.len() {
        if open[first] {
            stack.push(first);
            flood(&mut open, columns, &mut stack, &mut runs);
            let fraction = runs.iter().map(|run| run.len()).sum::<usize>() as f64 / open.len() as f64;
            let halvings = libm::log2(BACKGROUND_FRACTION / fraction);
            let tone = smoothstep(halvings)
                * (SIZE_WEIGHT * smoothstep(halvings / HALVINGS) + RANDOM_WEIGHT * unit(seed, first as u64));
            runs.drain(..).for_each(|run| tones[run].fill(tone as f32));
        }
    }
    tint_walls(grid, wall, &mut tones);
    tones
}

/// Scanline flood fill from the pixels on `stack`. Clears them in `open`, and appends their spans to `runs`.
fn flood(open: &mut [bool], columns: usize, stack: &mut Vec<usize>, runs: &mut Vec<Range<usize>>) {
    while let Some(at) = stack.pop() {
        if !open[at] {
            continue;
        }
        let row = at - at % columns;
        let start = at - open[row..at].iter().rev().take_while(|&&open| open).count();
        let end = at + open[at..row + columns].iter().take_while(|&&open| open).count();
        open[start..end].fill(false);
        runs.push(start..end);
        for beside in [start.wrapping_sub(columns), start + columns] {
            if beside < open.len() {
                let starts_run = |&i: &usize| open[i] && (i == beside || !open[i - 1]);
                stack.extend((beside..beside + end - start).filter(starts_run));
            }
        }
    }
}

/// Extends the plates' tones under the walls' anti-aliased edges, which would otherwise be pale fringes.
fn tint_walls(grid: &Grid, wall: f32, tones: &mut [f32]) {
    let columns = grid.columns;
    let plates = tones.to_vec();
    for (i, tone) in tones.iter_mut().enumerate().filter(|(i, _)| grid.values[*i] >= wall) {
        let beside = [i.wrapping_sub(1), i + 1, i.wrapping_sub(columns), i + columns];
        *tone = beside.iter().filter_map(|&i| plates.get(i)).fold(0.0, |max, &tone| tone.max(max));
    }
}
