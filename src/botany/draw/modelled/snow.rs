//! Snow that lies on the boughs of a conifer.

use std::f64::consts::TAU;

use crate::botany::foliage::Site;
use crate::botany::habit::Foliage;
use crate::botany::leaves::Leaf;
use crate::botany::posed::Posed;
use crate::botany::season::WINTER;
use crate::geometry::noise::noise;
use crate::geometry::{FillRule, Vector, smoothstep};
use crate::scene::{Form, Ink, Mark};

/// It lies for this long either side of midwinter, and takes this long to come and to go, in years.
const LASTS: f64 = 0.11;
const SETTLES: f64 = 0.07;
/// It lies on tufts that are more exposed than this, and is deepest on those that are this much more so.
const LEAST_EXPOSURE: f64 = 0.97;
const DEEPENING: f64 = 0.05;
/// It lies in loads, this many in the size of the tree, which stand in for this much exposure.
const LOADS: f64 = 13.0;
const UNEVENNESS: f64 = 0.4;
/// Half the length and half the depth of a cap, in lengths of its tuft.
const HALF_LENGTH: f64 = 0.62;
const HALF_DEPTH: f64 = 0.3;
/// How strongly it settles level, against the way of its tuft.
const LEVELLING: f64 = 1.2;
const SPOKES: u32 = 12;
/// Snow is the end of the ground's ramp.
const TONE: f64 = 1.0;

/// From 0 to 1. It lies only on a conifer that stands out of doors.
pub(super) fn depth(posed: &Posed) -> f64 {
    let holds_it = posed.habit().foliage == Foliage::Needles && posed.plant.stand.rooted;
    f64::from(holds_it) * smoothstep((LASTS - (posed.calendar.year - WINTER).abs()) / SETTLES)
}

pub(super) fn on_tuft(posed: &Posed, site: &Site, tuft: Leaf, exposure: f64, form: Form) -> Option<Mark> {
    let depth = Some(depth(posed)).filter(|&depth| depth > 0.0)?;
    let drift = noise(posed.plant.skeleton.seed, site.at.x * LOADS, site.at.y * LOADS);
    let load = smoothstep((exposure + UNEVENNESS * drift - LEAST_EXPOSURE) / DEEPENING);
    let size = depth * load * tuft.blade.length();
    if size < posed.plant.stand.pen_mm {
        return None;
    }
    let way = (tuft.blade.unit() + Vector::new(LEVELLING.copysign(tuft.blade.x), 0.0)).unit();
    let point = |nth: u32| {
        let spoke = Vector::from_angle(TAU * f64::from(nth) / f64::from(SPOKES));
        tuft.stalk
            + tuft.blade * 0.15
            + Vector::new(spoke.x * HALF_LENGTH, spoke.y * HALF_DEPTH).turned(way) * size
    };
    let ink = Ink { form, ..posed.plant.ink("ground", TONE, 0.0) };
    Some(Mark::cell(vec![(0..SPOKES).map(point).collect()], FillRule::NonZero, ink))
}
