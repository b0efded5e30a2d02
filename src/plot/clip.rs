//! Cuts strokes at the edge of the page, and says how much was lost.

use super::layers::Stroke;
use crate::error::{Warning, counted};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, polyline};
use crate::scene::Scene;

/// Imported coordinates are single precision, so a line along the edge may be this far outside.
const LENIENCE_MM: f64 = 2e-3;

/// Each stroke comes with the index of its pen.
pub(super) fn on_page(
    strokes: impl Iterator<Item = (usize, Stroke)>,
    scene: &Scene,
) -> (Vec<(usize, Stroke)>, Option<Warning>) {
    let page = scene.visible();
    let lenient = page.grown(LENIENCE_MM);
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
        kept.extend(
            pieces.iter().map(|piece| (pen, piece.iter().map(|&point| page.nearest(point)).collect())),
        );
    }
    // A generator fits its art to any page, so a larger one would be cut just the same.
    let advice =
        if scene.pens.is_empty() { "" } else { "; --keep-off-page makes the page large enough to hold it" };
    let warning =
        format!("{} ran off the page, and {lost_mm:.1} mm of line was cut{advice}", counted(cut, "stroke"));
    (kept, (cut > 0).then(|| Warning::new(warning)))
}
