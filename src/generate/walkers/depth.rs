//! What gives the picture depth: a glow round the aggregate, and a tone for each plate that cracks enclose.
//! Both take time linear in the pixels.

use rayon::prelude::*;

use crate::geometry::smoothstep;
use crate::random::unit;
use crate::scene::Grid;

/// A plate with this share of the picture or more is open ground, and has no tone.
const OPEN_GROUND: f64 = 0.04;
/// The tone of a plate rises as it shrinks through this many halvings.
const HALVINGS: f64 = 10.0;

/// Two box blurs, which are close to a Gaussian one.
pub(super) fn blurred(grid: &Grid, radius: usize) -> Vec<f32> {
    let (columns, rows, share) = (grid.columns, grid.rows, 1.0 / (2 * radius + 1) as f32);
    let (mut tones, mut spare) = (grid.tones.clone(), vec![0.0; grid.tones.len()]);
    for _ in 0..2 {
        spare.par_chunks_mut(columns).zip(tones.par_chunks(columns)).with_min_len(64).for_each(
            |(out, row)| {
                let at = |x: usize| row.get(x).unwrap_or(&0.0);
                let mut sum: f32 = row.iter().take(radius).sum();
                for (x, out) in out.iter_mut().enumerate() {
                    sum += at(x + radius) - at(x.wrapping_sub(radius + 1));
                    *out = sum * share;
                }
            },
        );
        let mut sums = vec![0.0; columns];
        for y in 0..rows + radius {
            for (row, sign) in [(y, share), (y.wrapping_sub(2 * radius + 1), -share)] {
                let row = spare.chunks_exact(columns).nth(row).unwrap_or(&[]);
                sums.iter_mut().zip(row).for_each(|(sum, tone)| *sum += sign * tone);
            }
            if y >= radius {
                tones[(y - radius) * columns..][..columns].copy_from_slice(&sums);
            }
        }
    }
    tones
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
    let mut open: Vec<bool> = Vec::with_capacity(grid.tones.len());
    for (y, row) in grid.tones.chunks_exact(columns).enumerate() {
        open.extend(row.iter().enumerate().map(|(x, &tone)| tone < wall && inside(x, y)));
    }
    let (mut tones, mut runs, mut waiting) = (vec![0.0; open.len()], Vec::new(), Vec::new());
    for first in 0..open.len() {
        waiting.extend(open[first].then_some(first));
        while let Some(at) = waiting.pop() {
            let row = at - at % columns;
            let start = at - open[row..at].iter().rev().take_while(|&&open| open).count();
            let end = at + open[at..row + columns].iter().take_while(|&&open| open).count();
            if end > at {
                open[start..end].fill(false);
                runs.push(start..end);
                for beside in
                    [start.wrapping_sub(columns), start + columns].into_iter().filter(|&i| i < open.len())
                {
                    waiting.extend(
                        (beside..beside + end - start).filter(|&i| open[i] && (i == beside || !open[i - 1])),
                    );
                }
            }
        }
        if !runs.is_empty() {
            let share = runs.iter().map(|run| run.len()).sum::<usize>() as f64 / open.len() as f64;
            let halvings = libm::log2(OPEN_GROUND / share);
            let tone = smoothstep(halvings)
                * (0.45 * smoothstep(halvings / HALVINGS) + 0.55 * unit(seed, first as u64));
            runs.drain(..).for_each(|run| tones[run].fill(tone as f32));
        }
    }
    // A wall's soft edge takes the tone beside it, or it would show as a pale fringe.
    let plates = tones.clone();
    for (i, tone) in tones.iter_mut().enumerate().filter(|(i, _)| grid.tones[*i] >= wall) {
        let beside = [i.wrapping_sub(1), i + 1, i.wrapping_sub(columns), i + columns];
        *tone = beside.iter().filter_map(|&i| plates.get(i)).fold(0.0, |most, &tone| tone.max(most));
    }
    tones
}
