//! Waves: horizontal sine lines whose amplitude and frequency rise as the tone darkens.
//!
//! A row's ink is its length times the pen's width, so each half cycle is made as long as its tone needs.
//! Where even a straight line would be too dark, rows drop out by rank. A row is divided into *bars* that are
//! fixed to the page and hold whole cycles, so a change of tone in one bar moves no other.

use std::f64::consts::PI;

use rayon::prelude::*;

use super::guide::rank;
use super::runs::Run;
use super::sheet::Sheet;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;

/// In pens: the distance between rows, and the length of a bar.
const ROW_PITCH: f64 = 7.0;
const BAR: f64 = 10.0;
/// The range of whole cycles in a bar.
const FEWEST_SWINGS: usize = 2;
const MOST_SWINGS: usize = 6;
/// Close cycles overlap, so the darkest tone needs this much extra ink.
const OVERLAP: f64 = 0.2;
/// A half cycle that would spill onto bare paper is tried at these fractions of its amplitude.
const SHRINKING: [f64; 4] = [1.0, 0.6, 0.3, 0.0];
const POINTS_IN_A_HALF_SWING: usize = 6;
/// Each pen's rows are offset from the previous pen's by this fraction of their pitch.
const SHIFT_BETWEEN_PENS: f64 = 0.382;
/// Sample offsets, as fractions. A row's tone is the mean over its height, and a bar's is the darkest along
/// its length.
const SAMPLES: [f64; 3] = [-0.33, 0.0, 0.33];
/// A piece with fewer half cycles than this is not worth a lift.
const FEWEST_HALF_SWINGS: usize = 2;

pub(super) fn shade(sheet: &Sheet, progress: &dyn Progress) -> Result<Vec<Run>> {
    let pens = sheet.shading_pens();
    progress.begin("shading", pens.len() as u64);
    let mut all = Vec::new();
    for pen in pens {
        let pitch_mm = ROW_PITCH * sheet.pen_mm(pen);
        let shift = (SHIFT_BETWEEN_PENS * pen as f64).fract();
        let first = (sheet.area.min.y / pitch_mm + 0.5 - shift).ceil() as i64;
        let last = (sheet.area.max.y / pitch_mm - 0.5 - shift).floor() as i64;
        all.par_extend(
            (first..=last)
                .into_par_iter()
                .flat_map_iter(|nth| row(sheet, pen, (nth as f64 + shift) * pitch_mm, rank(nth))),
        );
        progress.advance(1)?;
    }
    Ok(all)
}

fn row(sheet: &Sheet, pen: usize, y: f64, rank: f64) -> Vec<Run> {
    let pen_mm = sheet.pen_mm(pen);
    let bar_mm = BAR * pen_mm;
    let mut stretches = vec![Vec::new()];
    for bar in (sheet.area.min.x / bar_mm).floor() as i64..=(sheet.area.max.x / bar_mm) as i64 {
        let left = bar as f64 * bar_mm;
        let deepest = SAMPLES.map(|share| stretch(sheet, pen, Point::new(left + bar_mm * (0.5 + share), y)));
        let count = half_swings(deepest.into_iter().fold(0.0, f64::max));
        let run_mm = bar_mm / count as f64;
        for nth in 0..count {
            let start = Point::new(left + run_mm * nth as f64, y);
            let side = if nth.is_multiple_of(2) { 1.0 } else { -1.0 };
            match (half_swing(sheet, pen, start, Vector::new(run_mm, side), rank), stretches.last_mut()) {
                (Some(swing), Some(points)) => points.extend(&swing[usize::from(!points.is_empty())..]),
                _ => stretches.push(Vec::new()),
            }
        }
    }
    stretches.retain(|points| points.len() > FEWEST_HALF_SWINGS * POINTS_IN_A_HALF_SWING);
    stretches.into_iter().map(|points| Run::new(pen, points, 0.0)).collect()
}

/// The arc length that a row needs at a point, as a multiple of a straight line's.
fn stretch(sheet: &Sheet, pen: usize, at: Point) -> f64 {
    let pitch_mm = ROW_PITCH * sheet.pen_mm(pen);
    let covers = SAMPLES.map(|share| sheet.mix_at(at + Vector::new(0.0, share * pitch_mm)).cover(pen));
    let cover = f64::from(covers.iter().sum::<f32>()) / covers.len() as f64;
    cover * (1.0 + OVERLAP * cover * cover * cover) * ROW_PITCH
}

/// The fewest half cycles in a bar that give this length ratio without leaving the row. The count is even.
fn half_swings(stretch: f64) -> usize {
    let slope = (stretch * stretch - 1.0).max(0.0).sqrt();
    let swings = (slope * BAR / (2.0 * ROW_PITCH)).ceil() as usize;
    2 * swings.clamp(FEWEST_SWINGS, MOST_SWINGS)
}

/// `way.x` is the length along the row, and `way.y` the sign of the swing. `None` where the row is not drawn.
fn half_swing(sheet: &Sheet, pen: usize, start: Point, way: Vector, rank: f64) -> Option<Vec<Point>> {
    let stretch = stretch(sheet, pen, start + Vector::new(way.x / 2.0, 0.0));
    if stretch <= rank {
        return None;
    }
    let rise_mm = (way.x * (stretch * stretch - 1.0).max(0.0).sqrt()).min(ROW_PITCH * sheet.pen_mm(pen));
    let swing = |height: f64| {
        let point = |i: usize| {
            let share = i as f64 / POINTS_IN_A_HALF_SWING as f64;
            start + Vector::new(way.x * share, way.y * height * rise_mm / 2.0 * libm::sin(PI * share))
        };
        (0..=POINTS_IN_A_HALF_SWING).map(point).collect::<Vec<_>>()
    };
    SHRINKING.into_iter().map(swing).find(|swing| swing.iter().all(|&point| sheet.mix_at(point).tone > 0.0))
}
