//! The ground in front of the horizon: the meadow's folds, its colour, and the shadows on it.

use std::f64::consts::TAU;

use super::landscape::Landscape;
use super::marks::ink;
use super::weather::Weather;
use crate::botany::{GROUND_SLOPE, Plant, ShadowDisc};
use crate::geometry::{Point, Vector, lerp};
use crate::scene::Ink;

const FOLDS_IN_THE_OPEN: u32 = 14;
const FOLDS_IN_A_WOOD: u32 = 20;
/// The spacing of the furthest folds, relative to even spacing.
const FURTHEST_SPACING: f64 = 0.4;
pub(super) const FOLD_STEPS: usize = 96;

/// The ground is lightened by this much at the horizon, and darkened as much at the bottom of the picture.
const DEPTH_LIGHT: f64 = 0.3;
const HORIZON_HAZE: f64 = 0.36;
/// The fractions of that gradient, of that haze, and of all light and shade, that deep snow removes.
const SNOW_FLATTENS: f64 = 0.85;
const SNOW_CLEARS: f64 = 0.7;
const SNOW_SOFTENS: f64 = 0.45;
/// Snow is white already, and takes no more light than this.
const LIGHT_ON_SNOW: f64 = 0.03;

const SHADOW_SPOKES: u32 = 16;

/// The nearness of each fold of the meadow, from the horizon forwards.
pub(super) fn folds(landscape: &Landscape) -> impl ExactSizeIterator<Item = f64> + use<> {
    let count = if landscape.wooded { FOLDS_IN_A_WOOD } else { FOLDS_IN_THE_OPEN };
    (0..count).map(move |fold| {
        let even = f64::from(fold) / f64::from(count);
        even * lerp(FURTHEST_SPACING, 1.0, even)
    })
}

pub(super) fn fold_line(landscape: &Landscape, nearness: f64) -> Vec<Point> {
    landscape.contour(FOLD_STEPS, |x| landscape.surface_mm(x, nearness))
}

/// The ink of the ground at page height `y`, with some extra `light`.
pub(super) fn ground_ink(landscape: &Landscape, y: f64, light: f64, weather: Weather) -> Ink {
    let nearness = landscape.nearness(y);
    let snow = weather.snow();
    let depth_light = lerp(DEPTH_LIGHT, -DEPTH_LIGHT, nearness * (1.5 - 0.5 * nearness));
    let light = (light + depth_light * (1.0 - SNOW_FLATTENS * snow)).min(lerp(1.0, LIGHT_ON_SNOW, snow));
    let haze = lerp(HORIZON_HAZE, 0.0, nearness.sqrt()) * (1.0 - SNOW_CLEARS * snow);
    ink("ground", weather.ground_tone(), light * (1.0 - SNOW_SOFTENS * snow), haze)
}

/// The shadow of one plant.
pub(super) struct Shadow {
    pub root: Point,
    pub discs: Vec<ShadowDisc>,
}

impl Shadow {
    /// `None` if the plant casts no shadow.
    pub fn of(plant: &Plant, weather: Weather) -> Option<Self> {
        let discs = plant.shadow(weather.moment);
        (!discs.is_empty()).then(|| Self { root: plant.root(), discs })
    }

    /// An ellipse for each disc, scaled by `spread` and kept below the horizon.
    pub fn rings(&self, landscape: &Landscape, spread: f64) -> Vec<Vec<Point>> {
        let spokes =
            (0..SHADOW_SPOKES).map(|i| Vector::from_angle(TAU * f64::from(i) / f64::from(SHADOW_SPOKES)));
        let oval: Vec<Vector> = spokes.map(|spoke| Vector::new(spoke.x, spoke.y * GROUND_SLOPE)).collect();
        let ring = |disc: &ShadowDisc| {
            let radius = disc.radius * spread;
            let furthest_mm = landscape.surface_mm(disc.middle.x, 0.0) + radius * GROUND_SLOPE;
            let middle = Point::new(disc.middle.x, disc.middle.y.max(furthest_mm));
            oval.iter().map(|&spoke| middle + spoke * radius).collect()
        };
        self.discs.iter().map(ring).collect()
    }
}
