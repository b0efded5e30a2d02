//! Places a small flock of birds in the sky.

use super::landscape::Landscape;
use super::streams;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{Random, identity};

const BIRDS: usize = 5;
/// The flock's position, as fractions of the sky's width and height.
const LEFT: f64 = 0.16;
const RIGHT: f64 = 0.84;
const DOWN: f64 = 0.12;
/// In sizes of the landscape.
const HALF_WIDTH: f64 = 0.08;
const HALF_HEIGHT: f64 = 0.035;
const SHORTEST_WING: f64 = 0.005;
const LONGEST_WING: f64 = 0.009;
const BANKING_RADIANS: f64 = 0.35;
const LOWEST_BEAT: f64 = 0.3;
const HIGHEST_BEAT: f64 = 0.8;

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

pub(super) fn flock(landscape: &Landscape) -> impl Iterator<Item = Bird> {
    let mut random = Random::new(identity(landscape.seed, streams::piece::BIRDS));
    let across = if random.chance(0.5) { RIGHT } else { LEFT };
    let middle =
        Point::new(landscape.across_mm(across), lerp(landscape.area.min.y, landscape.horizon_mm, DOWN));
    let size_mm = landscape.size_mm();
    (0..BIRDS).map(move |_| {
        let offset =
            Vector::new(random.between(-HALF_WIDTH, HALF_WIDTH), random.between(-HALF_HEIGHT, HALF_HEIGHT));
        let direction = Vector::from_angle(random.between(-BANKING_RADIANS, BANKING_RADIANS));
        let wing = direction * (size_mm * random.between(SHORTEST_WING, LONGEST_WING));
        Bird { at: middle + offset * size_mm, wing, beat: random.between(LOWEST_BEAT, HIGHEST_BEAT) }
    })
}
