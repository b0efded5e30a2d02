//! Keeps count of the ink on each spot of the page, and leaves out what would go on a spot that is soaked already.
//!
//! Such a spot is solid ink, so nothing shows, and the paper does not tear.

use rustc_hash::FxHashMap;

use super::cutter::Cutter;
use super::id_buffer::PatchIdBuffer;
use super::runs::Run;
use crate::geometry::polyline;

const MOST_COATS: f32 = 1.7;
/// The side of a spot, in widths of the finest pen, and at the least.
const SPOT_PENS: f64 = 2.0;
const SMALLEST_SPOT_MM: f64 = 0.5;
const SAMPLES_IN_A_SPOT: f64 = 3.0;

/// The runs, less what the paper cannot take. The first have the first claim.
pub(super) fn blotted(buffer: &PatchIdBuffer, runs: Vec<Run>) -> Vec<Run> {
    let spot_mm = (buffer.finest_pen_mm() * SPOT_PENS).max(SMALLEST_SPOT_MM);
    let step_mm = spot_mm / SAMPLES_IN_A_SPOT;
    let cutter = Cutter { step_mm, shortest_mm: spot_mm, ..Cutter::default() };
    let mut coats: FxHashMap<[i32; 2], f32> = FxHashMap::default();
    let mut kept = Vec::with_capacity(runs.len());
    for run in runs {
        let coats_per_mm = buffer.pen_mm(run.pen) / (spot_mm * spot_mm);
        let pieces = cutter.accepted_pieces(&run.points, |at, length_mm| {
            let spot = coats.entry([at.x, at.y].map(|mm| (mm / spot_mm) as i32)).or_default();
            if *spot >= MOST_COATS {
                return false;
            }
            *spot += (length_mm * coats_per_mm) as f32;
            true
        });
        let Some(pieces) = pieces else {
            kept.push(run);
            continue;
        };
        let lines = pieces.into_iter().filter(|piece| polyline::length(piece) > 0.0);
        kept.extend(lines.map(|points| Run { points, ..run }));
    }
    kept
}
