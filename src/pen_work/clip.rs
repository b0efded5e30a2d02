//! Clips strokes to the page, with a warning of what was lost, or to a window.

use rayon::prelude::*;

use crate::error::{Warning, count_with_noun};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::plot::Stroke;
use crate::scene::{Pen, PenStrokes, Scene};

/// Imported coordinates are single precision, so a line along the edge may be this far outside.
const EDGE_TOLERANCE_MM: f64 = 2e-3;

/// The end of the warning about ink that lies off a scene's own page.
pub(super) fn advice(scene: &Scene) -> &'static str {
    // A generator fits its art to any page, so a larger one would be cut just the same.
    if scene.pens.is_empty() { "" } else { "; --keep-off-page makes the page large enough to hold it" }
}

pub(super) fn on_page(strokes: PenStrokes, page: Rect, advice: &str) -> (PenStrokes, Option<Warning>) {
    let lenient = page.grown(EDGE_TOLERANCE_MM);
    let region = Region::new(&[lenient.corners().to_vec()], FillRule::NonZero);
    let mut kept = Vec::new();
    let mut cut = 0;
    let mut lost_mm = 0.0;
    for (pen, stroke) in strokes {
        if stroke.iter().all(|&point| page.contains(point)) {
            kept.push((pen, stroke));
            continue;
        }
        let pieces = clip(&stroke, Keep::Inside, |_| [&region]);
        if !stroke.iter().all(|&point| lenient.contains(point)) {
            cut += 1;
            lost_mm +=
                polyline::length(&stroke) - pieces.iter().map(|piece| polyline::length(piece)).sum::<f64>();
        }
        let clamped = |piece: &Stroke| piece.iter().map(|&point| page.nearest(point)).collect::<Stroke>();
        kept.extend(pieces.iter().map(|piece| (pen, clamped(piece))));
    }
    let count = count_with_noun(cut, "stroke");
    let warning = format!("{count} ran off the page, and {lost_mm:.1} mm of line was cut{advice}");
    (kept, (cut > 0).then(|| Warning::new(warning)))
}

/// Clips without a warning, and drops the fragments that are shorter than their pen is wide.
pub(super) fn in_window(strokes: PenStrokes, window: &[Vec<Point>], pens: &[Pen]) -> PenStrokes {
    let region = Region::new(window, FillRule::EvenOdd);
    let inside = |(pen, stroke): (usize, Stroke)| {
        let min_mm = pens[pen].width_mm.min(polyline::length(&stroke) / 2.0);
        let pieces = clip(&stroke, Keep::Inside, |_| [&region]).into_iter();
        pieces.filter(move |piece| polyline::length(piece) >= min_mm).map(move |piece| (pen, piece))
    };
    strokes.into_par_iter().flat_map_iter(inside).collect()
}
