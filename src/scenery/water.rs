//! The geometry of a forest's river: its course, banks, ripples and stones.

use std::f64::consts::TAU;

use super::landscape::Landscape;
use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::random::{Random, identity, unit};

/// The number of segments from the source to the bottom of the picture.
pub(super) const STEPS: usize = 240;

mod course {
    pub const BENDS: f64 = 1.7;
    /// The meander's amplitude at the horizon and at the bottom, as fractions of the picture's width.
    pub const FAR_SWING: f64 = 0.06;
    pub const NEAR_SWING: f64 = 0.15;
    /// The half widths at the same places. The picture's width is capped at this multiple of its height.
    pub const FAR_HALF_WIDTH: f64 = 0.006;
    pub const NEAR_HALF_WIDTH: f64 = 0.15;
    pub const WIDEST_PICTURE: f64 = 1.1;
}

mod banks {
    /// The source's nearness beyond the horizon, and the steps that the river takes to widen.
    pub const SPRING: f64 = 0.01;
    pub const OPENING_STEPS: f64 = 4.0;
    /// Two octaves of noise, each with a frequency, an amplitude in half widths, and a noise row.
    pub const BAYS: f64 = 30.0;
    pub const BAY_DEPTH: f64 = 0.2;
    pub const BAY_ROW: f64 = 3.3;
    pub const NICKS: f64 = 70.0;
    pub const NICK_DEPTH: f64 = 0.035;
    pub const NICK_ROW: f64 = 7.7;
}

/// Lengths are fractions of the river's width.
mod ripples {
    pub const FIRST_STEP: usize = 6;
    pub const SHORTEST: f64 = 0.08;
    pub const LONGEST: f64 = 0.4;
    /// A larger overshoot puts more ripples against a bank.
    pub const OVERSHOOT: f64 = 0.15;
    /// Ripples within this distance of the centre reflect the sky, and the others reflect the bank.
    pub const OPEN_WATER: f64 = 0.24;
    pub const SKY_LIGHT: [f64; 2] = [0.1, 0.6];
    pub const BANK_LIGHT: [f64; 2] = [-0.32, -0.08];
}

mod stones {
    pub const COUNT: usize = 46;
    pub const FIRST_STEP: usize = 30;
    /// From the left bank at 0 to the right at 1. One stone in five lies in the water.
    pub const ON_THE_BANKS: [f64; 4] = [-0.03, 1.03, -0.08, 1.08];
    /// Radii, in heights of the grass.
    pub const SMALLEST: f64 = 0.4;
    pub const LARGEST: f64 = 1.9;
    pub const CORNERS: u64 = 9;
    /// A corner's angular jitter, and the range of its radius.
    pub const JITTER: f64 = 0.6;
    pub const REACHES: [f64; 2] = [0.8, 1.1];
    /// The stone's extent above and below its base, in radii.
    pub const HEIGHT: f64 = 0.8;
    pub const DEPTH: f64 = 0.25;
}

/// The river's centre and half width at one nearness.
#[derive(Clone, Copy)]
pub(crate) struct RiverCourse {
    pub middle_mm: f64,
    pub half_width_mm: f64,
}

impl RiverCourse {
    pub fn at(landscape: &Landscape, nearness: f64) -> Self {
        use course::*;
        let phase = unit(landscape.seed, streams::piece::MEANDER);
        let bend = libm::sin(TAU * (nearness.max(0.0).sqrt() * BENDS + phase));
        let picture_mm = landscape.area.width().min(landscape.area.height() * WIDEST_PICTURE);
        Self {
            middle_mm: landscape.across_mm(0.5 + bend * lerp(FAR_SWING, NEAR_SWING, nearness)),
            half_width_mm: picture_mm
                * lerp(FAR_HALF_WIDTH, NEAR_HALF_WIDTH, nearness * (0.5 + 0.5 * nearness)),
        }
    }
}

pub(super) struct Ripple {
    pub from: Point,
    pub to: Point,
    /// From 0 at the source to 1.
    pub downstream: f64,
    pub light: f64,
}

pub(super) struct Stone {
    pub foot: Point,
    pub radius: f64,
    pub identity: u64,
}

impl Stone {
    /// The stone's outline, or with a `share` under 1 a smaller face towards the sun.
    pub fn face(&self, share: f64) -> Vec<Point> {
        use stones::*;
        const SUNWARD: Vector = Vector::new(-0.45, -0.5);
        let corner = |i: u64| {
            let angle = TAU * (i as f64 + JITTER * unit(self.identity, i)) / CORNERS as f64;
            let spoke =
                Vector::from_angle(angle) * (share * lerp(REACHES[0], REACHES[1], unit(self.identity, !i)));
            let flattened = Vector::new(spoke.x, spoke.y * if spoke.y < 0.0 { HEIGHT } else { DEPTH });
            self.foot + (SUNWARD * (1.0 - share) + flattened) * self.radius
        };
        (0..CORNERS).map(corner).collect()
    }
}

pub(super) struct River {
    /// A point for each step.
    pub left_bank: Vec<Point>,
    pub right_bank: Vec<Point>,
    pub ripples: Vec<Ripple>,
    /// From back to front.
    pub stones: Vec<Stone>,
}

impl River {
    pub fn new(landscape: &Landscape, ripple_count: usize) -> Self {
        let [left_bank, right_bank] = [-1.0, 1.0].map(|side| bank(landscape, side));
        let mut river = Self { left_bank, right_bank, ripples: Vec::new(), stones: Vec::new() };
        let mut random = Random::new(identity(landscape.seed, streams::piece::RIPPLES));
        river.ripples = (0..ripple_count).map(|_| river.ripple(&mut random)).collect();
        let mut steps: Vec<usize> = (0..stones::COUNT)
            .map(|_| stones::FIRST_STEP + random.below(STEPS - stones::FIRST_STEP))
            .collect();
        steps.sort_unstable();
        river.stones = steps.into_iter().map(|step| river.stone(landscape, step, &mut random)).collect();
        river
    }

    /// The outline of the water between two steps.
    pub fn reach(&self, from: usize, to: usize) -> Vec<Point> {
        self.left_bank[from..=to].iter().chain(self.right_bank[from..=to].iter().rev()).copied().collect()
    }

    fn across(&self, step: usize, share: f64) -> Point {
        self.left_bank[step].lerp(self.right_bank[step], share)
    }

    fn ripple(&self, random: &mut Random) -> Ripple {
        use ripples::*;
        let step = FIRST_STEP + random.below(STEPS - FIRST_STEP);
        let length = random.between(SHORTEST, LONGEST);
        let start = (1.0 - length) * smoothstep(random.between(-OVERSHOOT, 1.0 + OVERSHOOT));
        let [min, max] = if (start + length / 2.0 - 0.5).abs() > OPEN_WATER { BANK_LIGHT } else { SKY_LIGHT };
        Ripple {
            from: self.across(step, start),
            to: self.across(step, start + length),
            downstream: step as f64 / STEPS as f64,
            light: random.between(min, max),
        }
    }

    fn stone(&self, landscape: &Landscape, step: usize, random: &mut Random) -> Stone {
        use stones::*;
        let in_the_water = random.unit();
        let place = ON_THE_BANKS.get(random.below(ON_THE_BANKS.len() + 1)).copied().unwrap_or(in_the_water);
        let foot = self.across(step, place);
        let size = lerp(SMALLEST, LARGEST, random.unit() * random.unit());
        let radius = landscape.grass_mm * landscape.nearness(foot.y) * size;
        Stone { foot, radius, identity: random.bits() }
    }
}

/// `side` is -1 on the left and 1 on the right.
fn bank(landscape: &Landscape, side: f64) -> Vec<Point> {
    use banks::*;
    let source =
        landscape.nearness(landscape.surface_mm(RiverCourse::at(landscape, 0.0).middle_mm, 0.0)) + SPRING;
    let point = |step: usize| {
        let nearness = lerp(source, 1.0, step as f64 / STEPS as f64);
        let RiverCourse { middle_mm, half_width_mm } = RiverCourse::at(landscape, nearness);
        let ragged = noise(landscape.seed, nearness.sqrt() * BAYS, side * BAY_ROW) * BAY_DEPTH
            + noise(landscape.seed, nearness * NICKS, side * NICK_ROW) * NICK_DEPTH;
        let opened = (step as f64 / OPENING_STEPS).min(1.0);
        Point::new(middle_mm + side * half_width_mm * (1.0 + ragged) * opened, landscape.level_mm(nearness))
    };
    (0..=STEPS).map(point).collect()
}
