//! Paints ranges of hills in colour, with mist at their feet and woods along their ridges.

use crate::botany::Seasonal;
use crate::geometry::{FillRule, lerp};
use crate::random::unit;
use crate::scene::{Ink, Mark};
use crate::scenery::faces;
use crate::scenery::hills::{self, FarTree, HillRange};
use crate::scenery::landscape::{Landscape, SceneryArt};
use crate::scenery::marks::{MIN_HAZE, fill_below, ink, polygon, stacked_fills};
use crate::scenery::streams::far_tree as stream;
use crate::scenery::weather::Weather;

const SNOW: Seasonal = Seasonal { winter: 1.0, ..Seasonal::all_year(0.0) };
/// The haze that snow adds, and the fraction of a hill's tone that it removes.
const SNOW_HAZE: f64 = 0.2;
const SNOW_PALLOR: f64 = 0.35;
const FACE_LIGHT: f64 = -0.2;
/// The light on the nearest range.
const GLOW: Seasonal = Seasonal { spring: 0.08, summer: 0.0, autumn: 0.08, winter: 0.0 };

/// Mist is a stack of layers below a ridge. Depths are fractions of the landscape's size unless stated.
mod mist {
    pub const LAYERS_PER_RISE: f64 = 90.0;
    pub const MAX_LAYERS: f64 = 12.0;
    pub const STEPS: usize = 48;
    /// The first layer's offset below the ridge, as fractions of the trees' height and of the range's.
    pub const UNDER_TREES: f64 = 0.25;
    pub const UNDER_RIDGE: f64 = 0.04;
    /// The mist thickens over this depth, plus this fraction of the range's height.
    pub const DEPTH: f64 = 0.012;
    pub const DEPTH_PER_RISE: f64 = 0.35;
    pub const THICKEST: f64 = 0.5;
}

mod fields {
    pub const LIGHT: f64 = 0.12;
    pub const FAR_HAZE: f64 = 0.6;
    pub const NEAR_HAZE: f64 = 0.3;
    /// The fractions of the usual mist on fields, and of a distant tree's haze on hedges.
    pub const MIST: f64 = 0.3;
    pub const HEDGE_HAZE: f64 = 0.5;
}

/// The number of distant trees per tree height of ridge.
pub const TREE_DENSITY: f64 = 5.5;

mod woods {
    /// The random range of a tree's light, and the fraction of trees that are darker than their hill.
    pub const LIGHT_VARIETY: f64 = 0.12;
    pub const DARKER: f64 = 0.6;
    /// A tree is shaded by this much. On ranges nearer than `MODELLED_FROM` it also gets an equally lit side.
    pub const MODELLING: f64 = 0.08;
    pub const MODELLED_FROM: f64 = 0.5;
    pub const SUNNY_SIDE_OF_A_CONIFER: f64 = 0.55;
    pub const SUNNY_SIDE: f64 = 0.68;
    /// Broadleaves have their own colour from this nearness. Other trees take the hill's, with this fraction
    /// of the contrast.
    pub const COLORED_FROM: f64 = 0.7;
    pub const HILL_MODELLING: f64 = 0.6;
    pub const FAR_HAZE: f64 = 0.85;
    pub const EXTRA_HAZE: f64 = 0.06;
}

pub(super) fn paint(landscape: &Landscape, weather: Weather, marks: &mut Vec<Mark>) {
    for range in hills::ranges(landscape) {
        marks.push(slope(&range, weather));
        for tree in range.far_trees(TREE_DENSITY) {
            far_tree(&range, tree, weather, marks);
        }
        marks.extend(mist(&range, weather));
        if landscape.art == SceneryArt::Shaded {
            marks.extend(shaded_faces(&range, weather));
        }
    }
}

/// Only a treeless range shows shaded faces.
pub fn shaded_faces(range: &HillRange, weather: Weather) -> Option<Mark> {
    let rings = if range.trees == 0.0 { faces::shaded_outlines(range) } else { Vec::new() };
    (!rings.is_empty())
        .then(|| Mark::cell(rings, FillRule::NonZero, hill_ink(range, weather, 0.0, FACE_LIGHT)))
}

pub fn slope(range: &HillRange, weather: Weather) -> Mark {
    fill_below(range.skyline(), range.landscape.backdrop_foot_mm(), hill_ink(range, weather, 0.0, 0.0))
}

pub fn mist(range: &HillRange, weather: Weather) -> impl Iterator<Item = Mark> + use<> {
    use mist::*;
    let layers = (range.rise * LAYERS_PER_RISE).ceil().min(MAX_LAYERS);
    let layer = |index: u32| {
        let share = f64::from(index) / layers;
        let depth = range.trees * UNDER_TREES
            + (DEPTH + range.rise * DEPTH_PER_RISE) * share
            + range.rise * UNDER_RIDGE;
        let top = range.landscape.contour(STEPS, |x| range.ridge_mm(x, 0.0) + range.size_mm * depth);
        (top, hill_ink(range, weather, share * THICKEST, 0.0))
    };
    stacked_fills((1..=layers as u32).map(layer).collect(), range.landscape.backdrop_foot_mm())
}

fn hill_ink(range: &HillRange, weather: Weather, mist: f64, light: f64) -> Ink {
    if range.is_farmed {
        let haze = lerp(fields::FAR_HAZE, fields::NEAR_HAZE, range.nearness) + mist * fields::MIST;
        return ink("ground", weather.ground_tone(), light + fields::LIGHT, haze);
    }
    let snow = SNOW.at(weather.year);
    let haze = lerp(MIN_HAZE + SNOW_HAZE * snow, 1.0, mist);
    let tone = range.nearness * (1.0 - SNOW_PALLOR * snow);
    ink("hill", tone, light + GLOW.at(weather.year) * range.nearness, haze)
}

pub fn far_tree(range: &HillRange, tree: FarTree, weather: Weather, marks: &mut Vec<Mark>) {
    use woods::*;
    let nearness = range.nearness;
    let hill = hill_ink(range, weather, 0.0, LIGHT_VARIETY * (unit(tree.identity, stream::LIGHT) - DARKER));
    let coat = |light: f64| {
        if tree.is_conifer || nearness < COLORED_FROM && !range.is_farmed {
            return Ink { light: hill.light + (light * nearness * HILL_MODELLING) as f32, ..hill };
        }
        let turn = unit(tree.identity, stream::AUTUMN);
        let tones =
            Seasonal { spring: 0.05 + 0.1 * turn, summer: 0.22, autumn: 0.3 + 0.4 * turn, winter: 1.0 };
        let haze =
            lerp(FAR_HAZE, MIN_HAZE + EXTRA_HAZE, nearness) + SNOW_HAZE * SNOW.at(weather.year) * nearness;
        let haze = if range.is_farmed { haze * fields::HEDGE_HAZE } else { haze };
        ink("leaf.far", tones.at(weather.year), light + f64::from(hill.light), haze)
    };
    marks.push(polygon(tree.outline(1.0), coat(-MODELLING)));
    if nearness > MODELLED_FROM {
        let sunny_side = if tree.is_conifer { SUNNY_SIDE_OF_A_CONIFER } else { SUNNY_SIDE };
        marks.push(polygon(tree.outline(sunny_side), coat(MODELLING)));
    }
}
