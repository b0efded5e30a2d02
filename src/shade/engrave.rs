//! Engraving: each surface is shaded by lines that follow its flow, crossed in the darks.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::guide::{Family, Guide};
use super::inks::Coat;
use super::patch::{Patch, Surface};
use super::pitch::{SOLID_PITCH, pitch_mm};
use super::rings;
use super::runs::{self, Ground, Layer, Run};
use super::sheet::Sheet;
use crate::error::Result;
use crate::geometry::{Point, lerp};
use crate::progress::Progress;
use crate::random::identity;
use crate::scene::{Flow, Shape};

/// Less coverage than this reads as stray lines, and not as a tone.
const LEAST_COVER: f64 = 0.035;
/// A crossing layer that adds less coverage than this is not worth its pen lifts.
const LEAST_CROSSING: f64 = 0.15;
/// The rotation of each layer of a surface, in multiples of its crossing angle.
const TURNS: [f64; 4] = [0.0, 1.0, -1.0, 1.5];
/// The darkest tone at a height is sampled at this many points.
const PROBES: usize = 24;

/// The highest and the summed coverage of one pen over the patches of a surface.
#[derive(Clone, Copy, Default)]
struct Need {
    peak: f64,
    total: f64,
}

pub(super) fn shade(sheet: &Sheet, progress: &dyn Progress) -> Result<Vec<Run>> {
    let mut needs: BTreeMap<Surface, BTreeMap<usize, Need>> = BTreeMap::new();
    for patch in sheet.patches.iter().filter(|patch| patch.is_painted() && patch.flow != Flow::Solid) {
        let needs = needs.entry(patch.surface).or_default();
        for Coat { pen, cover } in patch.mixes().iter().flat_map(|mix| mix.coats) {
            let need = needs.entry(pen).or_default();
            need.peak = need.peak.max(cover.into());
            need.total += f64::from(cover);
        }
    }
    let guiding: Vec<&Patch> =
        sheet.patches.iter().filter(|patch| !matches!(patch.flow, Flow::None | Flow::Solid)).collect();
    progress.begin("shading", guiding.len() as u64);
    let shade_one = |patch: &&Patch| {
        let runs = match (patch.flow, patch.shape, needs.get(&patch.surface)) {
            (_, _, None) => Vec::new(),
            (Flow::Rings, Shape::Cell { rings, rule }, _) => {
                rings::fill(sheet, patch, rings, *rule, progress)?
            }
            (_, _, Some(needs)) => rule(sheet, patch, needs),
        };
        progress.advance(1).map(|()| runs)
    };
    Ok(guiding.par_iter().map(shade_one).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

/// The layers of a surface: one for each pen, busiest first, and then the layers that cross them.
fn layers(needs: &BTreeMap<usize, Need>, one_layer: f64) -> Vec<Layer> {
    let mut pens: Vec<(usize, Need)> =
        needs.iter().map(|(&pen, &need)| (pen, need)).filter(|(_, need)| need.peak > LEAST_COVER).collect();
    pens.sort_by(|(_, a), (_, b)| b.total.total_cmp(&a.total));
    let is_crossed = |need: &Need| need.peak > one_layer + LEAST_CROSSING;
    let first = pens.iter().map(|(pen, need)| Layer {
        pen: *pen,
        from_cover: 0.0,
        to_cover: if is_crossed(need) { one_layer } else { need.peak },
    });
    let crossed = pens.iter().filter(|(_, need)| is_crossed(need));
    first
        .chain(crossed.map(|(pen, need)| Layer { pen: *pen, from_cover: one_layer, to_cover: need.peak }))
        .collect()
}

fn rule(sheet: &Sheet, patch: &Patch, needs: &BTreeMap<usize, Need>) -> Vec<Run> {
    let touch = patch.touch();
    let ground = Some(Ground { surface: patch.surface, nearness_mm: patch.form.nearness_mm });
    let owner = match patch.surface {
        Surface::Alone(_) => 0,
        Surface::Shared { body, number } => identity(body.into(), number.into()),
    };
    let mut all = Vec::new();
    for (nth, layer) in layers(needs, touch.one_layer.into()).into_iter().enumerate() {
        let pen_mm = sheet.pen_mm(layer.pen);
        let pitch_mm = pitch_mm(layer.own_cover(layer.to_cover), pen_mm);
        let family = Family { pitch_mm, pen_mm, touch, identity: identity(owner, nth as u64) };
        let mut guides = guides(sheet, patch, family, layer, nth);
        if pitch_mm < pen_mm {
            guides.iter_mut().for_each(|guide| guide.rank *= SOLID_PITCH);
        }
        let runs = guides
            .par_iter()
            .with_min_len(32)
            .flat_map_iter(|guide| runs::of_guide(sheet, guide, layer, ground, touch));
        all.par_extend(runs);
    }
    all
}

/// The guides of layer number `nth` of a patch's surface.
fn guides(sheet: &Sheet, patch: &Patch, family: Family, layer: Layer, nth: usize) -> Vec<Guide> {
    let turn = (f64::from(family.touch.crossing) * TURNS[nth % TURNS.len()]).to_radians();
    match (patch.flow, patch.shape) {
        (Flow::Graded, shape) => {
            let bounds = shape.bounds().intersection(sheet.area);
            let deepest = |y: f64| {
                let places =
                    (0..PROBES).map(|i| lerp(bounds.min.x, bounds.max.x, (i as f64 + 0.5) / PROBES as f64));
                let covers = places.map(|x| patch.mix_at(Point::new(x, y)).cover(layer.pen));
                layer.own_cover(covers.fold(0.0, f32::max).into())
            };
            family.graded(bounds, deepest)
        }
        (Flow::Under, Shape::Cell { rings, .. }) => {
            rings.iter().flat_map(|ring| family.under(ring, libm::tan(turn))).collect()
        }
        (Flow::Along | Flow::Around, Shape::Line { points, width }) => {
            if (patch.flow == Flow::Along) == (nth == 0) {
                family.along(points, width).collect()
            } else {
                family.around(points, width).collect()
            }
        }
        (flow, shape) => {
            let bounds = shape.bounds().intersection(sheet.area);
            let radians = if let Flow::Straight(radians) = flow { radians.into() } else { 0.0 };
            // Plain cells share one page-wide set of lines, so that neighbours line up.
            let own_anchor = patch.form.flow.and(shape.points().next().copied());
            if bounds.is_empty() {
                Vec::new()
            } else {
                family.straight(bounds, own_anchor.unwrap_or_default(), radians + turn).collect()
            }
        }
    }
}
