//! Removes ink that would land on saturated paper. Such a spot is solid ink already, so the loss does not show.

use super::cutter::Cutter;
use super::id_buffer::PatchIdBuffer;
use super::runs::Run;
use crate::geometry::{Point, polyline};
use crate::raster::InkLimiter;
use crate::scene::{PenStrokes, finest_mm};

/// The limit for lines, on a spot this many widths of the finest pen across.
const LINE_COATS: f32 = 1.7;
const SPOT_PENS: f64 = 2.0;
const SMALLEST_SPOT_MM: f64 = 0.5;
const LINE_SAMPLES_PER_SPOT: f64 = 3.0;

/// The wash stops above this many coats, on any square as wide as the broadest pen.
const WASH_COATS: f32 = 3.2;
const WASH_SAMPLES_PER_STEP: f64 = 2.0;
/// A shorter piece of a wash stroke is not worth a lift.
const SHORTEST_WASH_PENS: f64 = 1.5;

/// Cuts the runs where a spot is full. Earlier runs have priority.
pub(super) fn limit_lines(buffer: &PatchIdBuffer, runs: Vec<Run>) -> Vec<Run> {
    let spot_mm = (finest_mm(buffer.pens) * SPOT_PENS).max(SMALLEST_SPOT_MM);
    let step_mm = spot_mm / LINE_SAMPLES_PER_SPOT;
    let cutter = Cutter { step_mm, shortest_mm: spot_mm, ..Cutter::default() };
    let mut limiter = InkLimiter::tiled(spot_mm, LINE_COATS);
    let mut kept = Vec::with_capacity(runs.len());
    for run in runs {
        let coats_per_mm = buffer.pen_mm(run.pen) / (spot_mm * spot_mm);
        let accepts = |at: Point, length_mm: f64| limiter.try_add(at, (length_mm * coats_per_mm) as f32);
        let Some(pieces) = cutter.accepted_pieces(&run.points, accepts) else {
            kept.push(run);
            continue;
        };
        let lines = pieces.into_iter().filter(|piece| polyline::length(piece) > 0.0);
        kept.extend(lines.map(|points| Run { points, ..run }));
    }
    kept
}

/// Cuts the wash where the paper could not take it as well as the lines, which are all kept. Darker tints have
/// priority. A broad pen wets the paper far more than a fine one, so this counts finished strokes, links and all.
pub(super) fn limit_wash(buffer: &PatchIdBuffer, mut strokes: PenStrokes) -> PenStrokes {
    let PatchIdBuffer { pens, first_tint, area, pixel_mm, .. } = *buffer;
    if area.is_empty() {
        return strokes;
    }
    let broadest_mm = pens[first_tint..].iter().map(|pen| pen.width_mm).fold(0.0, f64::max);
    let mut limiter = InkLimiter::overlapping(area, broadest_mm, pixel_mm, WASH_COATS.next_up());
    let spot_mm = limiter.spot_mm();
    let step_mm = limiter.step_mm() / WASH_SAMPLES_PER_STEP;

    let priority = |pen: usize| if pen < first_tint { f32::INFINITY } else { pens[pen].color.darkness() };
    strokes.sort_by(|(a, _), (b, _)| priority(*b).total_cmp(&priority(*a)));
    let mut kept = Vec::with_capacity(strokes.len());
    for (pen, stroke) in strokes {
        let pen_mm = buffer.pen_mm(pen);
        let cutter = Cutter { step_mm, shortest_mm: pen_mm * SHORTEST_WASH_PENS, ..Cutter::default() };
        let pieces = cutter.accepted_pieces(&stroke, |at, length_mm| {
            let coats = (length_mm * pen_mm / (spot_mm * spot_mm)) as f32;
            if pen >= first_tint {
                return limiter.try_add(at, coats);
            }
            limiter.add(at, coats);
            true
        });
        kept.extend(pieces.unwrap_or_else(|| vec![stroke]).into_iter().map(|piece| (pen, piece)));
    }
    kept
}
