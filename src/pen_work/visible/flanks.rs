//! A wide stroke's flanks: the sides that show where its centre is hidden, as on a road with a white line.

use super::VisibleFills;
use super::edges::EDGE_GAP_MM;
use crate::error::Result;
use crate::geometry::{Point, polyline};
use crate::plot::Stroke;
use crate::scene::WIDE_STROKE_MM;

/// A flank shorter than this many stroke widths is only the corner of a slanting cut.
const MIN_WIDTHS: f64 = 2.0;
/// The mitre limit: the most by which the offset is multiplied at a sharp corner.
const MITRE_LIMIT: f64 = 2.0;
/// A stroke that one pen can draw gets flanks only if they show this wide, for this fraction of its length.
const MIN_SHOWN_MM: f64 = 0.1;
const MIN_SHARE: f64 = 1.0 / 3.0;
/// A finer stroke never gets flanks.
const FINEST_MM: f64 = 0.4;

impl VisibleFills<'_> {
    /// `middle` is the centre line of the mark at `order`.
    pub fn flanks(&self, middle: &[Point], width_mm: f64, order: usize) -> Result<Vec<Stroke>> {
        // A fine line with an eraser down its middle was meant as two.
        let (shown_mm, min_mm) = match width_mm {
            _ if width_mm > WIDE_STROKE_MM || self.erases => (EDGE_GAP_MM, MIN_WIDTHS * width_mm),
            ..FINEST_MM => return Ok(Vec::new()),
            _ => (MIN_SHOWN_MM, (MIN_SHARE * polyline::length(middle)).max(MIN_WIDTHS * width_mm)),
        };
        let reach_mm = width_mm / 2.0 - shown_mm;
        self.opaque.probe(order, |probe| {
            let mut flanks = Vec::new();
            for mut hidden in probe.hidden(middle) {
                hidden.dedup();
                for offset_mm in [reach_mm, -reach_mm] {
                    flanks.extend(probe.visible(&offset_line(&hidden, offset_mm)));
                }
            }
            flanks.retain(|flank| polyline::length(flank) >= min_mm);
            flanks
        })
    }
}

/// Offsets a polyline that has no repeated points, with mitred joins.
fn offset_line(line: &[Point], offset_mm: f64) -> Stroke {
    let sideways: Vec<_> = line.windows(2).map(|pair| polyline::edge_normal(pair[0], pair[1])).collect();
    let (Some(&first), Some(&last)) = (sideways.first(), sideways.last()) else { return Vec::new() };
    let [before_start, after_end] = if polyline::is_closed(line) { [last, first] } else { [first, last] };
    let befores = std::iter::once(before_start).chain(sideways.iter().copied());
    let afters = sideways.iter().copied().chain([after_end]);
    let moved = line.iter().zip(befores.zip(afters)).map(|(&point, (before, after))| {
        let between = (before + after).unit();
        point + between * (offset_mm / between.dot(after).max(1.0 / MITRE_LIMIT))
    });
    moved.collect()
}
