//! The sides of a wide stroke that show where its middle is hidden, as those of a road do under a white line.

use super::Showing;
use super::edges::HAIR_MM;
use crate::error::Result;
use crate::geometry::{Point, polyline};
use crate::plot::layers::Stroke;

/// A side that shows for fewer of the stroke's widths than this is only the corner of a slanting cut.
const LEAST_WIDTHS: f64 = 2.0;
/// At a sharp corner a side stands no more than this many times as far from the middle as usual.
const LONGEST_MITRE: f64 = 2.0;

impl Showing<'_> {
    /// `middle` is the line of the mark at `order`.
    pub fn flanks(&self, middle: &[Point], width_mm: f64, order: usize) -> Result<Vec<Stroke>> {
        let reach_mm = width_mm / 2.0 - HAIR_MM;
        self.opaque.probe(order, |probe| {
            let mut flanks = Vec::new();
            for mut hidden in probe.hidden(middle) {
                hidden.dedup();
                for offset_mm in [reach_mm, -reach_mm] {
                    flanks.extend(probe.visible(&beside(&hidden, offset_mm)));
                }
            }
            flanks.retain(|flank| polyline::length(flank) >= LEAST_WIDTHS * width_mm);
            flanks
        })
    }
}

/// A line with no repeated points, moved sideways.
fn beside(line: &[Point], offset_mm: f64) -> Stroke {
    let sideways: Vec<_> = line.windows(2).map(|pair| polyline::leftwards(pair[0], pair[1])).collect();
    let (Some(&first), Some(&last)) = (sideways.first(), sideways.last()) else { return Vec::new() };
    let [before_start, after_end] = if polyline::is_closed(line) { [last, first] } else { [first, last] };
    let befores = std::iter::once(before_start).chain(sideways.iter().copied());
    let afters = sideways.iter().copied().chain([after_end]);
    let moved = line.iter().zip(befores.zip(afters)).map(|(&point, (before, after))| {
        let between = (before + after).unit();
        point + between * (offset_mm / between.dot(after).max(1.0 / LONGEST_MITRE))
    });
    moved.collect()
}
