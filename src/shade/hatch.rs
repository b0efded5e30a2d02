//! Graded hatching: straight lines over the whole page, in up to three directions as the tone deepens.

use rayon::prelude::*;

use super::guide::{Guide, GuideFamily, pitch_mm};
use super::id_buffer::PatchIdBuffer;
use super::runs::{self, Run, ToneLayer};
use crate::error::Result;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::scene::StrokeParams;

const PARAMS: StrokeParams = StrokeParams { shortest: 3.0, link: 5.0, ..StrokeParams::PLAIN };

struct HatchLayer {
    /// Anticlockwise from horizontal.
    degrees: f64,
    /// The total coverage once this layer is drawn.
    cover: f64,
}

const LAYERS: [HatchLayer; 3] = [
    HatchLayer { degrees: 45.0, cover: 0.45 },
    HatchLayer { degrees: -45.0, cover: 0.72 },
    HatchLayer { degrees: 0.0, cover: 0.9 },
];
/// Each pen's lines are rotated this many degrees from the previous pen's, so that they do not coincide.
const DEGREES_BETWEEN_PENS: f64 = 17.0;

/// `pens_before` counts the pens that hatch the same page from other buffers.
pub(super) fn shade(buffer: &PatchIdBuffer, pens_before: usize, progress: &dyn Progress) -> Result<Vec<Run>> {
    let pens = buffer.shading_pens();
    progress.begin("shading", (pens.len() * LAYERS.len()) as u64);
    let mut all = Vec::new();
    for (index, &pen) in (pens_before..).zip(&pens) {
        let pen_mm = buffer.pen_mm(pen);
        let mut from_cover = 0.0;
        for HatchLayer { degrees, cover } in LAYERS {
            let layer = ToneLayer { pen, from_cover, to_cover: cover };
            let pitch_mm = pitch_mm(layer.own_cover(cover), pen_mm);
            let family = GuideFamily { pitch_mm, pen_mm, params: &PARAMS, identity: 0 };
            let radians = -(degrees + DEGREES_BETWEEN_PENS * index as f64).to_radians();
            let guides: Vec<_> = family.straight(buffer.area, Point::default(), radians).collect();
            let runs_of = |guide: &Guide| runs::of_guide(buffer, guide, layer, None, &PARAMS);
            all.par_extend(guides.par_iter().flat_map_iter(runs_of));
            from_cover = cover;
            progress.advance(1)?;
        }
    }
    Ok(all)
}
