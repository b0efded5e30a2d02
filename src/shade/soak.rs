//! Leaves out the wash wherever the paper could not take it as well as the lines.
//!
//! A broad pen wets the paper far more than a fine one, so this counts finished strokes, links and all.

use std::ops::Range;

use super::cutter::Cutter;
use super::id_buffer::{PatchIdBuffer, on_lattice};
use crate::geometry::Point;
use crate::scene::PenStrokes;

/// No square as wide as the broadest pen takes more coats than this.
const MOST_COATS: f32 = 3.2;
/// A square is this many cells wide, and one starts at every cell.
const CELLS: usize = 5;
/// How far the optimiser may move a line.
const PLAY_MM: f64 = 0.04;
/// A shorter piece of a stroke is not worth a lift.
const SHORTEST_PENS: f64 = 1.5;
const SAMPLES_IN_A_CELL: f64 = 2.0;

/// The coats on every square of the sheet.
struct Paper {
    corner: Point,
    cell_mm: f64,
    columns: usize,
    coats: Vec<f32>,
}

impl Paper {
    /// The rows of the squares that hold a point, or might once the optimiser has moved it.
    fn squares(&self, at: Point) -> impl Iterator<Item = Range<usize>> + use<> {
        let columns = self.columns;
        let span = |from_corner_mm: f64, count: usize| {
            let cell = |mm: f64| ((mm / self.cell_mm) as usize).min(count - CELLS);
            cell(from_corner_mm - PLAY_MM)..cell(from_corner_mm + PLAY_MM) + CELLS
        };
        let across = span(at.x - self.corner.x, columns);
        let rows = span(at.y - self.corner.y, self.coats.len() / columns);
        rows.map(move |row| row * columns + across.start..row * columns + across.end)
    }

    fn most_coats(&self, at: Point) -> f32 {
        self.squares(at).flat_map(|row| &self.coats[row]).copied().fold(0.0, f32::max)
    }

    fn wet(&mut self, at: Point, coats: f32) {
        self.squares(at).for_each(|row| self.coats[row].iter_mut().for_each(|sum| *sum += coats));
    }
}

/// The strokes of the pens before `first_tint` are all kept, and then deeper tints come first.
pub(super) fn within_the_limit(
    buffer: &PatchIdBuffer,
    mut strokes: PenStrokes,
    first_tint: usize,
) -> PenStrokes {
    if buffer.area.is_empty() {
        return strokes;
    }
    let side_mm = buffer.pens[first_tint..].iter().map(|pen| pen.width_mm).fold(0.0, f64::max);
    let cell_mm = (side_mm / CELLS as f64).max(buffer.pixel_mm);
    let side_mm = cell_mm * CELLS as f64;
    let [columns, rows] =
        [buffer.area.width(), buffer.area.height()].map(|mm| (mm / cell_mm) as usize + 1 + CELLS);
    let corner = on_lattice(buffer.area.min, cell_mm);
    let mut paper = Paper { corner, cell_mm, columns, coats: vec![0.0; columns * rows] };

    let depth = |pen: usize| if pen < first_tint { f32::INFINITY } else { buffer.pens[pen].color.darkness() };
    strokes.sort_by(|(a, _), (b, _)| depth(*b).total_cmp(&depth(*a)));
    let mut kept = Vec::with_capacity(strokes.len());
    for (pen, stroke) in strokes {
        let pen_mm = buffer.pen_mm(pen);
        let cutter = Cutter {
            step_mm: cell_mm / SAMPLES_IN_A_CELL,
            shortest_mm: pen_mm * SHORTEST_PENS,
            ..Cutter::default()
        };
        let pieces = cutter.accepted_pieces(&stroke, |at, length_mm| {
            if pen >= first_tint && paper.most_coats(at) > MOST_COATS {
                return false;
            }
            paper.wet(at, (length_mm * pen_mm / (side_mm * side_mm)) as f32);
            true
        });
        kept.extend(pieces.unwrap_or_else(|| vec![stroke]).into_iter().map(|piece| (pen, piece)));
    }
    kept
}
