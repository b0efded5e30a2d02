//! Stippling: dots that get denser and larger as the tone darkens.
//!
//! One tile of progressive blue noise is repeated over the page. Any prefix of its points is evenly spread,
//! so a tone takes as many as it needs, and a darker tone only adds to them.

use std::f64::consts::{PI, TAU};
use std::sync::LazyLock;

use rayon::prelude::*;

use super::guide::SOLID_PITCH;
use super::id_buffer::PatchIdBuffer;
use super::runs::Run;
use crate::error::Result;
use crate::geometry::{Point, Rect, Vector};
use crate::progress::Progress;
use crate::random::Random;

const POINTS_IN_A_TILE: usize = 1500;
/// Each point is the best spaced of this many candidates.
const CANDIDATES: usize = 12;
/// The dot spacing in the darkest tone, in pens. Every dot costs a lift, so they are few and large.
const CLOSEST_PENS: f64 = 3.9;
/// Each pen's tile is offset from the previous pen's by this fraction of its size.
const SHIFT_BETWEEN_PENS: Vector = Vector::new(0.382, 0.618);
/// A dot's tone is the mean of its centre and of four points this many pens away.
const SAMPLE_PENS: f64 = 1.2;
const CORNERS_IN_A_TURN: f64 = 8.0;
/// A dot that would be less than this many pens wide is one touch of the pen.
const SMALLEST_RING: f64 = 1.3;
/// A dot that would spill onto bare paper is tried at these fractions of its width.
const FALLBACK_SCALES: [f64; 3] = [1.0, 0.6, 0.0];
/// Large dots overlap, so the darkest tone needs this much extra ink.
const OVERLAP: f64 = 0.75;

/// Mitchell's best-candidate points on the unit torus.
static TILE: LazyLock<Vec<Vector>> = LazyLock::new(|| {
    let mut random = Random::new(0);
    let mut points: Vec<Vector> = Vec::with_capacity(POINTS_IN_A_TILE);
    let wrapped = |gap: f64| gap.abs().min(1.0 - gap.abs());
    while points.len() < POINTS_IN_A_TILE {
        let clearance = |at: Vector| {
            let gaps =
                points.iter().map(|&other| Vector::new(wrapped(at.x - other.x), wrapped(at.y - other.y)));
            gaps.map(Vector::length_squared).fold(1.0, f64::min)
        };
        let candidates =
            (0..CANDIDATES).map(|_| Vector::new(random.unit(), random.unit())).map(|at| (clearance(at), at));
        let best = candidates.max_by(|(a, _), (b, _)| a.total_cmp(b));
        points.extend(best.map(|(_, at)| at));
    }
    points
});

/// A solid disc: a ring, and a spiral from there inwards.
pub(super) fn dot(middle: Point, width_mm: f64, pen_mm: f64) -> Vec<Point> {
    if width_mm < pen_mm * SMALLEST_RING {
        return vec![middle; 2];
    }
    let radius_mm = (width_mm - pen_mm) / 2.0;
    let pitch_mm = pen_mm * SOLID_PITCH;
    let spiral_turns = ((radius_mm - pen_mm / 2.0) / pitch_mm).max(0.0);
    let corner = |i: usize| {
        let turns = i as f64 / CORNERS_IN_A_TURN;
        middle + Vector::from_angle(TAU * turns) * (radius_mm - pitch_mm * (turns - 1.0).max(0.0)).max(0.0)
    };
    let turns = 1.0 + spiral_turns + if spiral_turns > 0.0 { 0.5 } else { 0.0 };
    (0..=(turns * CORNERS_IN_A_TURN).ceil() as usize).map(corner).collect()
}

pub(super) fn shade(buffer: &PatchIdBuffer, progress: &dyn Progress) -> Result<Vec<Run>> {
    let pens = buffer.shading_pens();
    progress.begin("shading", pens.len() as u64);
    let mut all = Vec::new();
    for pen in pens {
        let pen_mm = buffer.pen_mm(pen);
        let dot_area_mm2 = CLOSEST_PENS * pen_mm * CLOSEST_PENS * pen_mm;
        let tile_mm = (POINTS_IN_A_TILE as f64 * dot_area_mm2).sqrt();
        let shift = SHIFT_BETWEEN_PENS * pen as f64;
        let tiles =
            |from_mm: f64, to_mm: f64| (from_mm / tile_mm).floor() as i64..=(to_mm / tile_mm).floor() as i64;
        let Rect { min, max } = buffer.area;
        let in_row = |row: i64| tiles(min.x, max.x).map(move |column| Point::new(column as f64, row as f64));
        let corners: Vec<Point> = tiles(min.y, max.y).flat_map(in_row).collect();
        let place = |corner: Point, (index, point): (usize, &Vector)| {
            let at =
                Point::new(corner.x + (point.x + shift.x).fract(), corner.y + (point.y + shift.y).fract());
            let at = Point::new(at.x * tile_mm, at.y * tile_mm);
            let rank = (index as f64 + 0.5) / POINTS_IN_A_TILE as f64;
            let width_mm = width_mm(mean_cover(buffer, at, pen), rank, dot_area_mm2, pen_mm)?;
            let widths_mm = FALLBACK_SCALES.map(|share| width_mm * share);
            let mut dots = widths_mm.into_iter().map(|width_mm| dot(at, width_mm, pen_mm));
            let dot = dots.find(|dot| dot.iter().all(|&point| buffer.mix_at(point).tone > 0.0))?;
            Some(Run::standalone(pen, dot))
        };
        let tile = |&corner: &Point| TILE.iter().enumerate().filter_map(move |point| place(corner, point));
        all.par_extend(corners.par_iter().flat_map_iter(tile));
        progress.advance(1)?;
    }
    Ok(all)
}

fn mean_cover(buffer: &PatchIdBuffer, at: Point, pen: usize) -> f64 {
    let reach_mm = SAMPLE_PENS * buffer.pen_mm(pen);
    let around = [(0.0, 0.0), (1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)];
    let covers = around.map(|(x, y)| f64::from(buffer.mix_at(at + Vector::new(x, y) * reach_mm).cover(pen)));
    covers.iter().sum::<f64>() / covers.len() as f64
}

/// The width of the dot of this `rank`, or `None` if the coverage is too low for it. Half of the tone comes
/// from the number of dots and half from their size, until they are as small as the pen.
fn width_mm(cover: f64, rank: f64, dot_area_mm2: f64, pen_mm: f64) -> Option<f64> {
    let smallest_mm2 = PI / 4.0 * pen_mm * pen_mm;
    let cover = cover * (1.0 + OVERLAP * (cover * cover) * (cover * cover));
    let share = cover.sqrt().min(1.0).min(cover * dot_area_mm2 / smallest_mm2);
    (rank < share).then(|| (4.0 / PI * cover * dot_area_mm2 / share).sqrt())
}
