//! What gives the picture depth: a glow round the aggregate, and a tone for each plate that cracks enclose.
//! Both take time linear in the pixels.

use std::ops::Range;

use rayon::prelude::*;

use crate::geometry::smoothstep;
use crate::random::unit;
use crate::scene::Grid;

/// A plate with this share of the picture or more is open ground, and has no tone.
const OPEN_GROUND: f64 = 0.04;
/// The tone of a plate rises as it shrinks through this many halvings.
const HALVINGS: f64 = 10.0;
/// How much of a plate's tone comes from its smallness, and how much from chance.
const TONE_BY_SIZE: f64 = 0.45;
const TONE_BY_CHANCE: f64 = 0.55;
/// Fewer rows than this are not worth waking a thread for.
const THREAD_ROWS: usize = 64;

/// Two box blurs, which are close to a Gaussian one.
pub(super) fn blurred(grid: &Grid, radius: usize) -> Vec<f32> {
    let mut tones = grid.values.clone();
    let mut spare = vec![0.0; tones.len()];
    for _ in 0..2 {
        let rows = spare.par_chunks_mut(grid.columns).zip(tones.par_chunks(grid.columns));
        rows.with_min_len(THREAD_ROWS).for_each(|(out, row)| blur_across(row, radius, out));
        blur_down(&spare, grid.columns, radius, &mut tones);
    }
    tones
}

fn blur_across(row: &[f32], radius: usize, out: &mut [f32]) {
    let share = 1.0 / (2 * radius + 1) as f32;
    let at = |x: usize| row.get(x).unwrap_or(&0.0);
    let mut sum: f32 = row.iter().take(radius).sum();
    for (x, out) in out.iter_mut().enumerate() {
        sum += at(x + radius) - at(x.wrapping_sub(radius + 1));
        *out = sum * share;
    }
}

fn blur_down(tones: &[f32], columns: usize, radius: usize, out: &mut [f32]) {
    let share = 1.0 / (2 * radius + 1) as f32;
    let mut sums = vec![0.0; columns];
    for y in 0..tones.len() / columns + radius {
        // One row enters the window, and one leaves it.
        for (row, weight) in [(y, share), (y.wrapping_sub(2 * radius + 1), -share)] {
            let row = tones.chunks_exact(columns).nth(row).unwrap_or(&[]);
            sums.iter_mut().zip(row).for_each(|(sum, tone)| *sum += weight * tone);
        }
        if y >= radius {
            out[(y - radius) * columns..][..columns].copy_from_slice(&sums);
        }
    }
}

/// For each pixel, the tone of the plate that it is on. Pixels with a tone of `wall` or more part the plates.
///
/// A plate's tone comes from its size and its first pixel, so it holds still in an animation until it cracks.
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
    let mut waiting = Vec::new();
    for first in 0..open.len() {
        if open[first] {
            waiting.push(first);
            flood(&mut open, columns, &mut waiting, &mut runs);
            let share = runs.iter().map(|run| run.len()).sum::<usize>() as f64 / open.len() as f64;
            let halvings = libm::log2(OPEN_GROUND / share);
            let tone = smoothstep(halvings)
                * (TONE_BY_SIZE * smoothstep(halvings / HALVINGS)
                    + TONE_BY_CHANCE * unit(seed, first as u64));
            runs.drain(..).for_each(|run| tones[run].fill(tone as f32));
        }
    }
    tint_walls(grid, wall, &mut tones);
    tones
}

/// Closes the open pixels that are connected to those `waiting`, and adds them to `runs` a row at a time.
fn flood(open: &mut [bool], columns: usize, waiting: &mut Vec<usize>, runs: &mut Vec<Range<usize>>) {
    while let Some(at) = waiting.pop() {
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
                waiting.extend((beside..beside + end - start).filter(starts_run));
            }
        }
    }
}

/// Gives a wall's soft edge the tone beside it, or it would show as a pale fringe.
fn tint_walls(grid: &Grid, wall: f32, tones: &mut [f32]) {
    let columns = grid.columns;
    let plates = tones.to_vec();
    for (i, tone) in tones.iter_mut().enumerate().filter(|(i, _)| grid.values[*i] >= wall) {
        let beside = [i.wrapping_sub(1), i + 1, i.wrapping_sub(columns), i + columns];
        *tone = beside.iter().filter_map(|&i| plates.get(i)).fold(0.0, |most, &tone| tone.max(most));
    }
}
