//! Where the clouds and the birds are.

use super::landscape::Landscape;
use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{Random, identity, unit};

/// Clouds lie on a ceiling in perspective, so they are smaller and flatter towards the horizon. The ceiling's
/// vanishing line is this far below the horizon, in landscape sizes.
const CEILING_DIP: f64 = 0.42;
/// How quickly clouds narrow, and flatten, with distance.
const NARROWING: f64 = 0.8;
const FLATTENING: f64 = 5.2;
/// Not a whole number, so that the octaves' lattices do not line up.
const FIRST_SCALE: f64 = 1.07;
/// Octaves from this one on are billow noise, and are this much less flattened.
const FIRST_BILLOW: u64 = 2;
const BILLOW_ROUNDNESS: f64 = 0.6;
/// These give billow noise the mean and the amplitude of plain noise.
const FOLDED_MEAN: f64 = 0.28;
const FOLDED_GAIN: f64 = 1.9;
/// A bias that makes a little less than half of the sky cloud.
const CLEARNESS: f64 = 0.05;

mod flock {
    pub const BIRDS: usize = 5;
    /// The flock's position, as fractions of the sky's width and height.
    pub const LEFT: f64 = 0.16;
    pub const RIGHT: f64 = 0.84;
    pub const DOWN: f64 = 0.12;
    /// In sizes of the landscape.
    pub const HALF_WIDTH: f64 = 0.08;
    pub const HALF_HEIGHT: f64 = 0.035;
    pub const SHORTEST_WING: f64 = 0.005;
    pub const LONGEST_WING: f64 = 0.009;
    pub const BANKING_RADIANS: f64 = 0.35;
    pub const LOWEST_BEAT: f64 = 0.3;
    pub const HIGHEST_BEAT: f64 = 0.8;
}

/// The cloud density at a point, as fractal noise that is above 0 inside a cloud.
pub(super) fn cloud(landscape: &Landscape, at: Point, octaves: u64) -> f64 {
    let distance = 1.0 / ((landscape.horizon_mm - at.y).max(0.0) / landscape.size_mm() + CEILING_DIP);
    let across = (at.x - landscape.area.center().x) / landscape.size_mm() * (1.0 + NARROWING * distance);
    let away = distance * FLATTENING;
    let octave = |nth: u64| {
        let own = identity(landscape.seed, streams::piece::CLOUDS + nth);
        let scale = f64::from(1 << nth) * FIRST_SCALE;
        let flatness = lerp(1.0, BILLOW_ROUNDNESS, nth.min(FIRST_BILLOW) as f64 / FIRST_BILLOW as f64);
        let x = across * scale + unit(own, streams::cloud::ACROSS);
        let y = away * scale * flatness + unit(own, streams::cloud::AWAY);
        let wave = noise(own, x, y);
        if nth < FIRST_BILLOW { wave / scale } else { (wave.abs() - FOLDED_MEAN) * FOLDED_GAIN / scale }
    };
    (0..octaves).map(octave).sum::<f64>() - CLEARNESS
}

pub(super) struct Bird {
    at: Point,
    /// From the body to the tip of the right wing.
    pub wing: Vector,
    beat: f64,
}

impl Bird {
    /// The point from -1 at the tip of one wing to 1 at the other. A wing rises to its wrist, then droops.
    pub fn point(&self, place: f64) -> Point {
        const RISE: f64 = 1.9;
        const DROOP: f64 = 1.4;
        let lift = self.beat * place.abs() * (RISE - DROOP * place.abs());
        self.at + self.wing * place - self.wing.perpendicular() * lift
    }
}

pub(super) fn birds(landscape: &Landscape) -> impl Iterator<Item = Bird> {
    use flock::*;
    let mut random = Random::new(identity(landscape.seed, streams::piece::BIRDS));
    let across = if random.chance(0.5) { RIGHT } else { LEFT };
    let middle =
        Point::new(landscape.across_mm(across), lerp(landscape.area.min.y, landscape.horizon_mm, DOWN));
    let size_mm = landscape.size_mm();
    (0..BIRDS).map(move |_| {
        let offset =
            Vector::new(random.between(-HALF_WIDTH, HALF_WIDTH), random.between(-HALF_HEIGHT, HALF_HEIGHT));
        let way = Vector::from_angle(random.between(-BANKING_RADIANS, BANKING_RADIANS));
        let wing = way * (size_mm * random.between(SHORTEST_WING, LONGEST_WING));
        Bird { at: middle + offset * size_mm, wing, beat: random.between(LOWEST_BEAT, HIGHEST_BEAT) }
    })
}
