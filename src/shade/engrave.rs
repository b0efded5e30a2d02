//! Engraving: each surface is shaded by lines that follow its flow, crossed in the darks.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::guide::{Guide, GuideFamily, SOLID_PITCH, pitch_mm};
use super::id_buffer::PatchIdBuffer;
use super::mixer::PenCover;
use super::patch::{Patch, SurfaceId};
use super::rings;
use super::runs::{self, Run, ToneLayer};
use crate::error::Result;
use crate::geometry::{Point, lerp};
use crate::progress::Progress;
use crate::random::identity;
use crate::scene::{Flow, Shape};

/// Less coverage than this reads as stray lines, and not as a tone.
const MIN_COVER: f64 = 0.035;
/// A crossing layer that adds less coverage than this is not worth its pen lifts.
const MIN_CROSSING: f64 = 0.15;
/// The rotation of each layer of a surface, in multiples of its crossing angle.
const LAYER_ROTATIONS: [f64; 4] = [0.0, 1.0, -1.0, 1.5];
/// The darkest tone at a height is sampled at this many points.
const PROBES: usize = 24;

/// The highest and the summed coverage of one pen over the patches of a surface.
#[derive(Clone, Copy, Default)]
struct CoverStats {
    peak: f64,
    total: f64,
}

pub(super) fn shade(buffer: &PatchIdBuffer, progress: &dyn Progress) -> Result<Vec<Run>> {
    let mut by_surface: BTreeMap<SurfaceId, BTreeMap<usize, CoverStats>> = BTreeMap::new();
    for patch in buffer.patches.iter().filter(|patch| patch.is_painted() && patch.flow != Flow::Solid) {
        let by_pen = by_surface.entry(patch.surface).or_default();
        for PenCover { pen, cover } in patch.mixes().iter().flat_map(|mix| mix.coats) {
            let stats = by_pen.entry(pen).or_default();
            stats.peak = stats.peak.max(cover.into());
            stats.total += f64::from(cover);
        }
    }
    let flowing: Vec<&Patch> =
        buffer.patches.iter().filter(|patch| !matches!(patch.flow, Flow::None | Flow::Solid)).collect();
    progress.begin("shading", flowing.len() as u64);
    let shade_one = |patch: &&Patch| {
        let runs = match (patch.flow, patch.shape, by_surface.get(&patch.surface)) {
            (_, _, None) => Vec::new(),
            (Flow::Rings, Shape::Cell { rings, rule }, _) => {
                rings::fill(buffer, patch, rings, *rule, progress)?
            }
            (_, _, Some(by_pen)) => rule(buffer, patch, by_pen),
        };
        progress.advance(1).map(|()| runs)
    };
    Ok(flowing.par_iter().map(shade_one).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

/// The layers of a surface: one for each pen, busiest first, and then the layers that cross them.
fn layers(by_pen: &BTreeMap<usize, CoverStats>, layer_cover: f64) -> Vec<ToneLayer> {
    let mut pens = Vec::from_iter(by_pen.iter().filter(|(_, stats)| stats.peak > MIN_COVER));
    pens.sort_by(|(_, a), (_, b)| b.total.total_cmp(&a.total));
    let mut layers = Vec::new();
    let mut crossing = Vec::new();
    for (&pen, &CoverStats { peak, .. }) in pens {
        let is_crossed = peak > layer_cover + MIN_CROSSING;
        let to_cover = if is_crossed { layer_cover } else { peak };
        layers.push(ToneLayer { pen, from_cover: 0.0, to_cover });
        crossing.extend(is_crossed.then_some(ToneLayer { pen, from_cover: layer_cover, to_cover: peak }));
    }
    layers.extend(crossing);
    layers
}

fn rule(buffer: &PatchIdBuffer, patch: &Patch, by_pen: &BTreeMap<usize, CoverStats>) -> Vec<Run> {
    let params = patch.params();
    let owner = match patch.surface {
        SurfaceId::Alone(_) => 0,
        SurfaceId::Shared { body, number } => identity(body.into(), number.into()),
    };
    let mut all = Vec::new();
    for (index, layer) in layers(by_pen, params.layer_cover.into()).into_iter().enumerate() {
        let pen_mm = buffer.pen_mm(layer.pen);
        let pitch_mm = pitch_mm(layer.own_cover(layer.to_cover), pen_mm);
        let family = GuideFamily { pitch_mm, pen_mm, params, identity: identity(owner, index as u64) };
        let mut guides = guides(buffer, patch, family, layer, index);
        if pitch_mm < pen_mm {
            guides.iter_mut().for_each(|guide| guide.rank *= SOLID_PITCH);
        }
        let runs_of = |guide: &Guide| runs::of_guide(buffer, guide, layer, Some(patch), params);
        all.par_extend(guides.par_iter().with_min_len(32).flat_map_iter(runs_of));
    }
    all
}

/// The guides of layer number `index` of a patch's surface.
fn guides(
    buffer: &PatchIdBuffer,
    patch: &Patch,
    family: GuideFamily,
    layer: ToneLayer,
    index: usize,
) -> Vec<Guide> {
    let turn =
        (f64::from(family.params.crossing) * LAYER_ROTATIONS[index % LAYER_ROTATIONS.len()]).to_radians();
    match (patch.flow, patch.shape) {
        (Flow::Graded, shape) => {
            let bounds = shape.bounds().intersection(buffer.area);
            let darkest = |y: f64| {
                let places =
                    (0..PROBES).map(|i| lerp(bounds.min.x, bounds.max.x, (i as f64 + 0.5) / PROBES as f64));
                let covers = places.map(|x| patch.mix_at(Point::new(x, y)).cover(layer.pen));
                layer.own_cover(covers.fold(0.0, f32::max).into())
            };
            family.graded(bounds, darkest)
        }
        (Flow::Under, Shape::Cell { rings, .. }) => {
            rings.iter().flat_map(|ring| family.under(ring, libm::tan(turn))).collect()
        }
        (Flow::Along | Flow::Around, Shape::Line { points, width }) => {
            if (patch.flow == Flow::Along) == (index == 0) {
                family.along(points, width).collect()
            } else {
                family.around(points, width).collect()
            }
        }
        (flow, shape) => {
            let bounds = shape.bounds().intersection(buffer.area);
            let radians = if let Flow::Straight(radians) = flow { radians.into() } else { 0.0 };
            // Plain cells share one page-wide set of lines, so that neighbours line up.
            let own_anchor = patch.hints.flow.and(shape.points().next().copied());
            if bounds.is_empty() {
                Vec::new()
            } else {
                family.straight(bounds, own_anchor.unwrap_or_default(), radians + turn).collect()
            }
        }
    }
}
