//! Waves: level lines across the page, which swing wider and quicker as the tone deepens.
//!
//! A row's ink is its length times the pen's width, so each half swing is made as long as its tone calls for.
//! Where a straight line would be too much, rows drop out by rank.

use std::f64::consts::PI;

use rayon::prelude::*;

use super::guide::rank;
use super::runs::Run;
use super::sheet::Sheet;
use crate::error::Result;
use crate::geometry::{Point, Vector, lerp};
use crate::progress::Progress;

/// In pens: the distance between rows, and the longest and the shortest half swing.
const ROW_PITCH: f64 = 7.0;
const LONGEST_HALF_SWING: f64 = 4.5;
const SHORTEST_HALF_SWING: f64 = 1.15;
/// The cover at which a swing fills its row. From there on it only quickens.
const FULL_SWING_COVER: f64 = 0.5;
const POINTS_IN_A_HALF_SWING: usize = 6;
/// Each pen's rows are moved by this share of their pitch from those of the one before.
const SHIFT_BETWEEN_PENS: f64 = 0.382;
/// A row's tone is the mean over these shares of its height.
const SAMPLES: [f64; 3] = [-0.33, 0.0, 0.33];
/// A stretch of fewer half swings than this is not worth a lift.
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
    let pitch_mm = ROW_PITCH * pen_mm;
    let mut stretches = vec![Vec::new()];
    let mut x = sheet.area.min.x;
    let mut side = 1.0;
    while x + SHORTEST_HALF_SWING * pen_mm < sheet.area.max.x {
        let ahead = Point::new(x + pen_mm, y);
        let covers = SAMPLES
            .map(|share| f64::from(sheet.mix_at(ahead + Vector::new(0.0, share * pitch_mm)).cover(pen)));
        let cover = covers.iter().sum::<f64>() / covers.len() as f64;
        // How many times as long as a straight line it has to be.
        let stretch = cover * ROW_PITCH;
        if stretch <= rank {
            stretches.push(Vec::new());
            x += pen_mm;
            continue;
        }
        let rise_mm = (pitch_mm - pen_mm)
            * ((cover - 1.0 / ROW_PITCH) / (FULL_SWING_COVER - 1.0 / ROW_PITCH)).clamp(0.0, 1.0).sqrt();
        let run_mm = if stretch > 1.0 { rise_mm / (stretch * stretch - 1.0).sqrt() } else { f64::INFINITY };
        let run_mm =
            run_mm.clamp(SHORTEST_HALF_SWING * pen_mm, LONGEST_HALF_SWING * pen_mm).min(sheet.area.max.x - x);
        let point = |i: usize| {
            let share = i as f64 / POINTS_IN_A_HALF_SWING as f64;
            Point::new(lerp(x, x + run_mm, share), y + side * rise_mm / 2.0 * libm::sin(PI * share))
        };
        if let Some(points) = stretches.last_mut() {
            points.extend((usize::from(!points.is_empty())..=POINTS_IN_A_HALF_SWING).map(point));
        }
        x += run_mm;
        side = -side;
    }
    stretches.retain(|points| points.len() > FEWEST_HALF_SWINGS * POINTS_IN_A_HALF_SWING);
    stretches.into_iter().map(|points| Run::new(pen, points, 0.0)).collect()
}
