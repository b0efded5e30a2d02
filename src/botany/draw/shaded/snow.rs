//! Snow that lies on the boughs of a conifer.

use std::f64::consts::TAU;

use crate::botany::foliage::LeafSite;
use crate::botany::habit::Foliage;
use crate::botany::leaves::Leaf;
use crate::botany::posed::PosedPlant;
use crate::botany::season::WINTER;
use crate::geometry::noise::noise;
use crate::geometry::{FillRule, Vector, smoothstep};
use crate::scene::{Ink, Mark, ShadingHints};

/// In years: how long snow lies on each side of midwinter, and how long it takes to fade in and out.
const LASTS: f64 = 0.11;
const SETTLES: f64 = 0.07;
/// The exposure at which a tuft starts to hold snow, and the further exposure for full depth.
const MIN_EXPOSURE: f64 = 0.97;
const DEEPENING: f64 = 0.05;
/// Noise makes the snow patchy: its frequency over the tree's size, and its amplitude in units of exposure.
const LOADS: f64 = 13.0;
const UNEVENNESS: f64 = 0.4;
/// The half length and half depth of a snow cap, in tuft lengths.
const HALF_LENGTH: f64 = 0.62;
const HALF_DEPTH: f64 = 0.3;
/// How strongly a cap is turned from its tuft's direction towards the horizontal.
const LEVELLING: f64 = 1.2;
const SPOKES: u32 = 12;
/// Snow is the last colour of the ground's ramp.
const TONE: f64 = 1.0;

/// The depth of snow, from 0 to 1. Only a conifer that stands on ground has any.
pub(super) fn depth(posed: &PosedPlant) -> f64 {
    let holds_snow = posed.habit().foliage == Foliage::Needles && posed.plant.setup.rooted;
    f64::from(holds_snow) * smoothstep((LASTS - (posed.calendar.year - WINTER).abs()) / SETTLES)
}

pub(super) fn on_tuft(
    posed: &PosedPlant,
    site: &LeafSite,
    tuft: Leaf,
    exposure: f64,
    hints: ShadingHints,
) -> Option<Mark> {
    let depth = Some(depth(posed)).filter(|&depth| depth > 0.0)?;
    let drift = noise(posed.plant.skeleton.seed, site.at.x * LOADS, site.at.y * LOADS);
    let load = smoothstep((exposure + UNEVENNESS * drift - MIN_EXPOSURE) / DEEPENING);
    let size = depth * load * tuft.blade.length();
    if size < posed.plant.setup.pen_mm {
        return None;
    }
    let direction = (tuft.blade.unit() + Vector::new(LEVELLING.copysign(tuft.blade.x), 0.0)).unit();
    let point = |index: u32| {
        let spoke = Vector::from_angle(TAU * f64::from(index) / f64::from(SPOKES));
        let oval = Vector::new(spoke.x * HALF_LENGTH, spoke.y * HALF_DEPTH);
        tuft.stalk + tuft.blade * 0.15 + oval.turned(direction) * size
    };
    let ink = Ink { hints, ..posed.plant.ink("ground", TONE, 0.0) };
    Some(Mark::cell(vec![(0..SPOKES).map(point).collect()], FillRule::NonZero, ink))
}
