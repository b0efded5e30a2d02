//! Paints the river in colour.

use super::ground::dab;
use crate::geometry::{Point, Vector};
use crate::random::unit;
use crate::scene::Mark;
use crate::scenery::ground::ground_ink;
use crate::scenery::landscape::Landscape;
use crate::scenery::marks::{ink, polygon};
use crate::scenery::streams;
use crate::scenery::water::{River, STEPS, Stone};
use crate::scenery::weather::Weather;

/// The far bank shows as a dark lip: its depth in grass heights, and the nearness of its ground colour.
const LIP_DEPTH: f64 = 0.3;
const LIP_NEARNESS: f64 = 0.6;
const LIP_LIGHT: f64 = -0.42;
/// The water darkens in overlapping bands: their spacing and their length, in steps.
const BAND_SPACING: usize = 4;
const BAND_STEPS: usize = 6;
const HAZE: f64 = 0.2;
const ICE_HAZE: f64 = 0.4;
pub const RIPPLES: usize = 300;

struct StoneFace {
    share: f64,
    light: f64,
    /// The haze that snow adds to this face.
    snow: f64,
}

const STONE_FACES: [StoneFace; 3] = [
    StoneFace { share: 1.0, light: -0.4, snow: 0.0 },
    StoneFace { share: 0.8, light: -0.1, snow: 0.8 },
    StoneFace { share: 0.5, light: 0.12, snow: 0.8 },
];

pub(super) fn paint(landscape: &Landscape, weather: Weather, marks: &mut Vec<Mark>) {
    let river = River::new(landscape, RIPPLES);
    marks.push(bank_lip(landscape, &river, weather));
    surface(&river, weather, marks);
    marks.extend(river.stones.iter().flat_map(|own| stone(own, weather)));
}

pub fn bank_lip(landscape: &Landscape, river: &River, weather: Weather) -> Mark {
    let raised = |at: Point| at - Vector::new(0.0, landscape.grass_mm * LIP_DEPTH * landscape.nearness(at.y));
    let ink = ground_ink(landscape, landscape.level_mm(LIP_NEARNESS), LIP_LIGHT, weather);
    polygon(river.reach(0, STEPS).into_iter().map(raised).collect(), ink)
}

pub fn surface(river: &River, weather: Weather, marks: &mut Vec<Mark>) {
    let water =
        |downstream: f64, light: f64| ink("water", downstream, light, HAZE + ICE_HAZE * weather.snow());
    for from in (0..STEPS).step_by(BAND_SPACING) {
        let band = river.reach(from, STEPS.min(from + BAND_STEPS));
        marks.push(polygon(band, water(from as f64 / STEPS as f64, 0.0)));
    }
    for ripple in &river.ripples {
        marks.push(dab(ripple.from, ripple.to, water(ripple.downstream, ripple.light)));
    }
}

pub fn stone(stone: &Stone, weather: Weather) -> [Mark; 3] {
    let tone = unit(stone.identity, streams::stone::TONE);
    STONE_FACES.map(|StoneFace { share, light, snow }| {
        polygon(stone.face(share), ink("ground.stone", tone, light, snow * weather.snow()))
    })
}
