//! Paints the meadow in colour, with its shadows, grass and wild flowers.

use crate::botany::shapes;
use crate::geometry::{FillRule, Point, Vector, lerp, smoothstep};
use crate::random::{Random, identity, unit};
use crate::scene::{Ink, Mark, Width};
use crate::scenery::grass::Tuft;
use crate::scenery::ground::{self, Shadow, ground_ink};
use crate::scenery::landscape::{Landscape, Scenery};
use crate::scenery::marks::{ink, polygon, stacked_fills};
use crate::scenery::weather::Weather;
use crate::scenery::{streams, swathes};

/// How much lighter or darker than its neighbours a fold may be.
const FOLD_LIGHT: f64 = 0.05;
const SWATHE_LIGHT: f64 = -0.24;

/// Short brush strokes that texture the meadow. Lengths are in grass heights.
mod dabs {
    pub const PER_FOLD: usize = 45;
    /// A dab's nearness is the product of a sample from each range, so most are far off.
    pub const NEARNESSES: [[f64; 2]; 2] = [[0.2, 1.0], [0.4, 1.0]];
    pub const FAR_LENGTH: f64 = 1.0;
    pub const NEAR_LENGTH: f64 = 5.0;
    pub const LENGTH_VARIETY: [f64; 2] = [0.4, 1.3];
    pub const LIGHTS: [f64; 2] = [-0.09, 0.13];
    pub const BREADTH: f64 = 0.06;
    pub const CHORDS: usize = 4;
}

struct ShadowCoat {
    spread: f64,
    light: f64,
}

const SHADOW_COATS: [ShadowCoat; 2] =
    [ShadowCoat { spread: 1.35, light: -0.2 }, ShadowCoat { spread: 0.85, light: -0.42 }];

mod shadow {
    /// A shadow's haze at the horizon, and how quickly that clears with nearness.
    pub const FAR_HAZE: f64 = 0.25;
    pub const CLEARING: f64 = 3.0;
    /// On bare paper a shadow is lighter, and its haze falls from nearly 1 as its coat darkens.
    pub const LIGHT_ON_PAPER: f64 = 0.14;
    pub const HAZE_ON_PAPER: f64 = 0.95;
    pub const CLEARING_ON_PAPER: f64 = 2.2;
    pub const MIN_HAZE_ON_PAPER: f64 = 0.1;
}

/// A blade's half width at its base, in tuft heights; its waist's position; and the relative width there.
const BLADE_HALF_WIDTH: f64 = 0.05;
const WAIST: f64 = 0.55;
const WAIST_WIDTH: f64 = 0.7;

/// Wild flowers. Lengths are in tuft heights.
mod flower {
    use crate::botany::Seasonal;

    /// The fraction of tufts with a flower, and how far that must rise past a flower's rank to open it fully.
    pub const SHARE: Seasonal = Seasonal { spring: 0.22, summer: 0.14, autumn: 0.0, winter: 0.0 };
    pub const OPENING: f64 = 0.04;
    pub const HEIGHT: f64 = 0.85;
    pub const WIDTH: f64 = 0.2;
    pub const FLEXIBILITY: f64 = 0.6;
}

/// A stroke of a flat brush.
pub(super) fn dab(from: Point, to: Point, ink: Ink) -> Mark {
    polygon(shapes::leaf(from, to - from, dabs::BREADTH, dabs::CHORDS), ink)
}

pub fn meadow(landscape: &Landscape, weather: Weather, marks: &mut Vec<Mark>) {
    use dabs::*;
    let mut random = Random::new(identity(landscape.seed, streams::piece::MEADOW));
    let mut within = |[low, high]: [f64; 2]| random.between(low, high);
    let fold = |nearness: f64| {
        let light = within([-FOLD_LIGHT, FOLD_LIGHT]);
        let ink = ground_ink(landscape, landscape.level_mm(nearness), light, weather);
        (ground::fold_line(landscape, nearness), ink)
    };
    marks.extend(stacked_fills(ground::folds(landscape).map(fold).collect(), landscape.area.max.y));
    for _ in 0..ground::folds(landscape).len() * PER_FOLD {
        let x = within([landscape.area.min.x, landscape.area.max.x]);
        let nearness = within(NEARNESSES[0]) * within(NEARNESSES[1]);
        let length = landscape.grass_mm * lerp(FAR_LENGTH, NEAR_LENGTH, nearness) * within(LENGTH_VARIETY);
        let [from, to] = [x, x + length].map(|x| Point::new(x, landscape.surface_mm(x, nearness)));
        marks.push(dab(from, to, ground_ink(landscape, from.y, within(LIGHTS), weather)));
    }
}

pub fn swathes(landscape: &Landscape, weather: Weather) -> impl Iterator<Item = Mark> {
    let swathe = move |ring: Vec<Point>| {
        let ink = ground_ink(landscape, ring[0].y, SWATHE_LIGHT, weather);
        polygon(ring, ink)
    };
    swathes::swathes(landscape).into_iter().map(swathe)
}

pub(super) fn shadows(landscape: &Landscape, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>) {
    use shadow::*;
    for ShadowCoat { spread, light } in SHADOW_COATS {
        for shadow in shadows {
            let ink = if landscape.scenery == Scenery::Ground {
                let haze = (HAZE_ON_PAPER + light * CLEARING_ON_PAPER).max(MIN_HAZE_ON_PAPER);
                ink("ground", weather.ground_tone(), light + LIGHT_ON_PAPER, haze)
            } else {
                let haze = FAR_HAZE * (1.0 - landscape.nearness(shadow.root.y) * CLEARING).max(0.0);
                Ink { haze: haze as f32, ..ground_ink(landscape, shadow.root.y, light, weather) }
            };
            marks.push(Mark::cell(shadow.rings(landscape, spread), FillRule::NonZero, ink));
        }
    }
}

pub(super) fn tuft(landscape: &Landscape, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
    use flower::*;
    let half = Vector::new(tuft.height * BLADE_HALF_WIDTH, 0.0);
    for blade in tuft.blades(landscape, weather, 0.0) {
        let waist = blade.point(WAIST);
        let ring = vec![
            blade.foot - half,
            waist - half * WAIST_WIDTH,
            blade.point(1.0),
            waist + half * WAIST_WIDTH,
            blade.foot + half,
        ];
        marks.push(polygon(ring, blade.ink));
    }
    let bloom =
        smoothstep((SHARE.at(weather.year) - unit(tuft.identity, streams::tuft::FLOWER_RANK)) / OPENING);
    if bloom > 0.0 {
        let head = tuft.foot + Vector::new(tuft.wind_lean(weather) * FLEXIBILITY, -HEIGHT) * tuft.height;
        let ink = ink("flower.wild", unit(tuft.identity, streams::tuft::FLOWER_TONE), tuft.light, 0.0);
        marks.push(Mark::line(vec![head], Width::Even(tuft.height * WIDTH * bloom), ink));
    }
}
