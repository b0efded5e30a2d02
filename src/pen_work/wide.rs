//! The strokes that draw a line wider than the pen.
//!
//! Pass 0 is the line's outline, and each further pass of a solid line is the outline of a line that is
//! narrower by two spacings. Where a pass would be too narrow to have two sides, it is the centre line.
//! Cutting each pass by the same pass of its neighbours gives concentric rings of their union.

use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::outline::{Knot, outline};
use crate::geometry::{FillRule, lerp};
use crate::plot::Stroke;
use crate::scene::CURVE_TOLERANCE_MM;
use crate::shade::SOLID_PITCH;

/// A last, central pass is drawn unless it would overlap its neighbours by this fraction of a spacing.
const OVERLAP: f64 = 0.4;

pub(super) struct WidePass {
    /// Free of self-intersections, so they serve as both the pass's strokes and its area.
    pub rings: Rings,
    pub centers: Vec<Stroke>,
}

/// How many passes a solid line of this width takes.
pub(super) fn solid_passes(width_mm: f64, pen_mm: f64) -> usize {
    let inner_passes = (width_mm - pen_mm) / 2.0 / (pen_mm * SOLID_PITCH);
    (inner_passes + (1.0 + OVERLAP)).max(1.0) as usize
}

/// The pass numbered `depth` of a solid line, or the only one of an outlined line.
pub(super) fn pass(knots: &[Knot], pen_mm: f64, depth: usize, solid: bool) -> Result<WidePass> {
    let spacing = pen_mm * SOLID_PITCH;
    let inset = pen_mm / 2.0 + spacing * depth as f64;
    let knots: Vec<Knot> = knots.iter().map(|&(point, radius)| (point, radius - inset)).collect();
    let narrowest = if solid { spacing / 4.0 } else { pen_mm / 2.0 };
    // Below this, the two sides of the pass before have already met.
    let covered = if depth == 0 { f64::NEG_INFINITY } else { -OVERLAP * spacing };

    let mut rings: Rings =
        runs(&knots, narrowest, f64::INFINITY).iter().map(|run| outline(run, CURVE_TOLERANCE_MM)).collect();
    let centers =
        runs(&knots, covered, narrowest).into_iter().map(|run| run.iter().map(|knot| knot.0).collect());
    if knots.len() > 2 && !rings.is_empty() {
        rings = boolean::normalize(&rings, FillRule::NonZero)?;
    }
    Ok(WidePass { rings, centers: centers.collect() })
}

/// The parts of a line whose radius is in `low..high`.
fn runs(knots: &[Knot], low: f64, high: f64) -> Vec<Vec<Knot>> {
    if knots.iter().all(|knot| (low..high).contains(&knot.1)) {
        return vec![knots.to_vec()];
    }
    let mut runs: Vec<Vec<Knot>> = Vec::new();
    for pair in knots.windows(2) {
        let (a, b) = (pair[0], pair[1]);
        let share = |radius: f64| ((radius - a.1) / (b.1 - a.1)).clamp(0.0, 1.0);
        let (from, to) = if a.1 == b.1 {
            (0.0, f64::from((low..high).contains(&a.1)))
        } else {
            (share(low).min(share(high)), share(low).max(share(high)))
        };
        let at = |t: f64| if t == 1.0 { b } else { (a.0.lerp(b.0, t), lerp(a.1, b.1, t)) };
        match runs.last_mut() {
            _ if from >= to => {}
            Some(run) if from == 0.0 && run.last() == Some(&a) => run.push(at(to)),
            _ => runs.push(vec![at(from), at(to)]),
        }
    }
    runs
}
