//! Each leaf's sunlight, smoothed over sprays and clumps so that a crown has a lit side and a dark side.

use std::collections::BTreeMap;

use super::sprays::clump_means;
use crate::botany::habit::Foliage;
use crate::botany::plant::Plant;
use crate::geometry::{Point, Rect, Vector, lerp, smoothstep};

/// The range of brightness that maps to sunlight 0 to 1.
const DEEP_SHADE: f64 = 0.22;
const FULL_SUN: f64 = 0.88;
/// Gradients across the crown. The side light brightens the left and darkens the right. The fill light
/// brightens the bottom and darkens the top, since self-shadowing exaggerates that contrast.
const SIDE_LIGHT: f64 = 0.12;
const FILL_LIGHT: f64 = 0.04;

/// The weights of the terms in a leaf's lighting.
struct LightWeights {
    /// The blend from `HALF_LIGHT` to the site's own brightness.
    own_light: f64,
    /// The weights for being high in the clump, and for being on its top edge.
    top_light: f64,
    sky_light: f64,
    /// The weight for being further from the trunk than the clump's mean.
    tip_light: f64,
    /// The blend from the leaf's brightness to the mean of its spray.
    spray_share: f64,
}

const CLUMPS: LightWeights =
    LightWeights { own_light: 1.0, top_light: 0.27, sky_light: 0.08, tip_light: 0.0, spray_share: 0.45 };
/// A conifer's boughs are too flat to have a top half.
const BOUGHS: LightWeights =
    LightWeights { own_light: 0.6, top_light: 0.04, sky_light: 0.6, tip_light: 0.55, spray_share: 0.0 };
/// Each cascade of strands is lit at its top, against the shade of the one above.
const CASCADES: LightWeights =
    LightWeights { own_light: 0.8, top_light: 0.2, sky_light: 0.42, spray_share: 0.15, ..CLUMPS };
const HALF_LIGHT: f64 = 0.56;
/// In leaf lengths: the width of a column of leaves, and how far down skylight reaches in it and in a strand.
const COLUMN_LEAVES: f64 = 1.2;
const EXPOSED_LEAVES: f64 = 1.7;
const EXPOSED_STRAND_LEAVES: f64 = 9.0;
/// The exposure repeats at this multiple of that depth, so a deep clump is lit in tiers.
const TIER: f64 = 1.8;

/// Each site's exposure to the sky: 1 on the projected top edge of its clump, falling to 0 below it.
pub(super) fn exposures(plant: &Plant) -> Vec<f64> {
    let habit = &plant.skeleton.habit;
    let leaf = habit.leaf_size * plant.leaf_scale;
    let depth = leaf * if habit.foliage == Foliage::Hanging { EXPOSED_STRAND_LEAVES } else { EXPOSED_LEAVES };
    let columns =
        plant.sites.iter().map(|site| (site.clump, (site.at.x / (leaf * COLUMN_LEAVES)).floor() as i64));
    let mut tops: BTreeMap<(usize, i64), f64> = BTreeMap::new();
    for (column, site) in columns.clone().zip(&plant.sites) {
        tops.entry(column).and_modify(|top| *top = top.max(site.at.y)).or_insert(site.at.y);
    }
    let below_top = columns.zip(&plant.sites).map(|(column, site)| tops[&column] - site.at.y);
    below_top.map(|below| 1.0 - smoothstep(below / depth % TIER)).collect()
}

/// Each site's sunlight, from 0 in deep shade to 1 in full sun. Each item of `sprays` lists its sites.
pub(super) fn sunlight<'a>(
    plant: &Plant,
    exposures: &[f64],
    sprays: impl Iterator<Item = &'a [usize]>,
) -> Vec<f64> {
    let places: Vec<Point> = plant.sites.iter().map(|site| Point::new(site.at.x, site.at.y)).collect();
    let crown = Rect::around(&places);
    let LightWeights { own_light, top_light, sky_light, tip_light, spray_share } =
        match plant.skeleton.habit.foliage {
            Foliage::Needles => BOUGHS,
            Foliage::Hanging => CASCADES,
            Foliage::Broad | Foliage::Fronds => CLUMPS,
        };
    let mean_exposure = clump_means(plant, exposures);
    let from_trunk: Vec<f64> =
        plant.sites.iter().map(|site| Vector::new(site.at.x, site.at.z).length()).collect();
    let mean_reach = clump_means(plant, &from_trunk);
    let site_light = |i: usize| {
        let site = &plant.sites[i];
        lerp(HALF_LIGHT, site.brightness, own_light)
            + top_light * site.bulge.y.clamp(-1.0, 1.0)
            + sky_light * (exposures[i] - mean_exposure[i])
            + tip_light * (from_trunk[i] / mean_reach[i].max(1e-9) - 1.0)
    };
    let mut sunlight = vec![0.0; places.len()];
    for spray in sprays {
        let mean = spray.iter().map(|&i| site_light(i)).sum::<f64>() / spray.len() as f64;
        for &i in spray {
            let offset = (places[i] - crown.center()) * 2.0;
            let [right, up] = [offset.x / crown.width().max(1e-9), offset.y / crown.height().max(1e-9)];
            let local = site_light(i) * (1.0 - spray_share) + mean * spray_share;
            let brightness = local - SIDE_LIGHT * right - FILL_LIGHT * up;
            sunlight[i] = smoothstep((brightness - DEEP_SHADE) / (FULL_SUN - DEEP_SHADE));
        }
    }
    sunlight
}
