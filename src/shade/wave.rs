//! Waves: horizontal sine lines whose amplitude and frequency rise as the tone darkens.
//!
//! A row's ink is its length times the pen's width, so each half cycle is made as long as its tone needs.
//! Where even a straight line would be too dark, rows drop out by ordered dithering. A row is divided into *bars* that are
//! fixed to the page and hold whole cycles, so a change of tone in one bar moves no other.

use std::f64::consts::PI;

use rayon::prelude::*;

use super::guide::rank;
use super::id_buffer::PatchIdBuffer;
use super::runs::Run;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;

/// In pen widths: the distance between rows, and the length of a bar.
const ROW_PITCH_PENS: f64 = 7.0;
const BAR_PENS: f64 = 10.0;
/// The range of whole cycles in a bar.
const MIN_CYCLES: usize = 2;
const MAX_CYCLES: usize = 6;
/// Close cycles overlap, so the darkest tone needs this much extra ink.
const OVERLAP: f64 = 0.2;
/// A half cycle that would spill onto bare paper is tried at these fractions of its amplitude.
const FALLBACK_SCALES: [f64; 4] = [1.0, 0.6, 0.3, 0.0];
const SEGMENTS_PER_HALF_CYCLE: usize = 6;
/// Each pen's rows are offset from the previous pen's by this fraction of their pitch.
const SHIFT_BETWEEN_PENS: f64 = 0.382;
/// Fractional offsets. A row's tone is the mean over its height, and a bar's the darkest along its length.
const SAMPLES: [f64; 3] = [-0.33, 0.0, 0.33];
/// A piece with fewer half cycles than this is not worth a lift.
const MIN_HALF_CYCLES: usize = 2;

pub(super) fn shade(buffer: &PatchIdBuffer, progress: &dyn Progress) -> Result<Vec<Run>> {
    let pens = buffer.shading_pens();
    progress.begin("shading", pens.len() as u64);
    let mut all = Vec::new();
    for pen in pens {
        let pitch_mm = ROW_PITCH_PENS * buffer.pen_mm(pen);
        let shift = (SHIFT_BETWEEN_PENS * pen as f64).fract();
        let first = (buffer.area.min.y / pitch_mm + 0.5 - shift).ceil() as i64;
        let last = (buffer.area.max.y / pitch_mm - 0.5 - shift).floor() as i64;
        let row_at = |index: i64| row(buffer, pen, (index as f64 + shift) * pitch_mm, rank(index));
        all.par_extend((first..=last).into_par_iter().flat_map_iter(row_at));
        progress.advance(1)?;
    }
    Ok(all)
}

fn row(buffer: &PatchIdBuffer, pen: usize, y: f64, rank: f64) -> Vec<Run> {
    let pen_mm = buffer.pen_mm(pen);
    let bar_mm = BAR_PENS * pen_mm;
    let mut pieces = vec![Vec::new()];
    for bar in (buffer.area.min.x / bar_mm).floor() as i64..=(buffer.area.max.x / bar_mm) as i64 {
        let left = bar as f64 * bar_mm;
        let ratios =
            SAMPLES.map(|share| length_ratio(buffer, pen, Point::new(left + bar_mm * (0.5 + share), y)));
        let count = half_cycle_count(ratios.into_iter().fold(0.0, f64::max));
        let run_mm = bar_mm / count as f64;
        for index in 0..count {
            let start = Point::new(left + run_mm * index as f64, y);
            let side = if index.is_multiple_of(2) { 1.0 } else { -1.0 };
            match (half_cycle(buffer, pen, start, Vector::new(run_mm, side), rank), pieces.last_mut()) {
                (Some(arc), Some(points)) => points.extend(&arc[usize::from(!points.is_empty())..]),
                _ => pieces.push(Vec::new()),
            }
        }
    }
    pieces.retain(|points| points.len() > MIN_HALF_CYCLES * SEGMENTS_PER_HALF_CYCLE);
    pieces.into_iter().map(|points| Run::standalone(pen, points)).collect()
}

/// The arc length that a row needs at a point, as a multiple of a straight line's.
fn length_ratio(buffer: &PatchIdBuffer, pen: usize, at: Point) -> f64 {
    let pitch_mm = ROW_PITCH_PENS * buffer.pen_mm(pen);
    let covers = SAMPLES.map(|share| buffer.mix_at(at + Vector::new(0.0, share * pitch_mm)).cover(pen));
    let cover = f64::from(covers.iter().sum::<f32>()) / covers.len() as f64;
    cover * (1.0 + OVERLAP * cover * cover * cover) * ROW_PITCH_PENS
}

/// The fewest half cycles in a bar that give this length ratio without leaving the row. The count is even.
fn half_cycle_count(ratio: f64) -> usize {
    let slope = (ratio * ratio - 1.0).max(0.0).sqrt();
    let cycles = (slope * BAR_PENS / (2.0 * ROW_PITCH_PENS)).ceil() as usize;
    2 * cycles.clamp(MIN_CYCLES, MAX_CYCLES)
}

/// `way.x` is the length along the row, and `way.y` the sign of the swing. `None` where the row is not drawn.
fn half_cycle(
    buffer: &PatchIdBuffer,
    pen: usize,
    start: Point,
    way: Vector,
    rank: f64,
) -> Option<Vec<Point>> {
    let ratio = length_ratio(buffer, pen, start + Vector::new(way.x / 2.0, 0.0));
    if ratio <= rank {
        return None;
    }
    let rise_mm = (way.x * (ratio * ratio - 1.0).max(0.0).sqrt()).min(ROW_PITCH_PENS * buffer.pen_mm(pen));
    let arc = |height: f64| {
        let point = |i: usize| {
            let share = i as f64 / SEGMENTS_PER_HALF_CYCLE as f64;
            start + Vector::new(way.x * share, way.y * height * rise_mm / 2.0 * libm::sin(PI * share))
        };
        (0..=SEGMENTS_PER_HALF_CYCLE).map(point).collect::<Vec<_>>()
    };
    FALLBACK_SCALES.into_iter().map(arc).find(|arc| arc.iter().all(|&point| buffer.mix_at(point).tone > 0.0))
}
