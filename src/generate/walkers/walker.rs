//! One walker: where the first ones start, and what a child inherits.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::fence::{Stand, per_stand};
use super::field::Field;
use super::options::{Heading, Start, Walkers};
use super::streams;
use crate::geometry::{Point, Vector};
use crate::random::{Random, identity};

/// Closer than this, in cells, a walker would sense the trail of the one that it forked from.
pub(super) const FORK_CELLS: f64 = 3.0;
/// Keeps a first walker just inside the outline.
const JUST_INSIDE: f64 = 0.999;
/// A child lives for between this share of its legacy and all of it.
const LEAST_LEGACY: f64 = 0.3;

/// What a child inherits. Angles are in radians.
#[derive(Clone, Copy)]
pub(super) struct Genes {
    pub turn_chance: f64,
    pub turn_angle: f64,
    pub division_chance: f64,
    pub division_angle: f64,
    /// The turn of every step, clockwise.
    pub curl: f64,
}

pub(super) struct Walker {
    pub place: Point,
    /// A unit vector.
    pub heading: Vector,
    pub genes: Genes,
    pub random: Random,
    pub id: u32,
    /// The stretch of trail that it is laying.
    pub stretch: u32,
    /// The steps of its last forks to each side, or of its birth.
    forked_left: u32,
    forked_right: u32,
    /// The last step that it may live to.
    pub last_step: u32,
}

/// A child that may be born.
pub(super) struct Fork {
    /// How far it turns from its parent, clockwise.
    pub angle: f64,
    random: Random,
}

impl Stand {
    /// The `nth` of `count`.
    fn new(options: &Walkers, field: &Field, nth: f64, count: f64, random: &mut Random) -> Self {
        if let Some(fence) = field.fence {
            return fence.stands[nth as usize];
        }
        let bounds = field.bounds;
        let center = bounds.center();
        let outward = Vector::from_angle(TAU * nth / count - FRAC_PI_2);
        match options.start {
            Start::Circle => {
                Self { place: center + outward * (field.radius() * options.spread * JUST_INSIDE), outward }
            }
            Start::Center => Self { place: center, outward },
            Start::Line => {
                let x = ((nth + 0.5) / count - 0.5) * bounds.width() * options.spread;
                let to_floor = Vector::new(x, bounds.height() / 2.0);
                let reach = field.room(center, to_floor.unit()).min(to_floor.length());
                Self {
                    place: center + to_floor.unit() * (JUST_INSIDE * reach),
                    outward: Vector::new(0.0, -1.0),
                }
            }
            Start::Random => loop {
                let place = Point::new(random.unit() * bounds.width(), random.unit() * bounds.height());
                if field.contains(place) {
                    let place = center.lerp(place, options.spread);
                    break Self { place, outward: Vector::from_angle((place - center).angle()) };
                }
            },
        }
    }
}

impl Walker {
    pub fn first(options: &Walkers, field: &Field, seed: u64, id: u32) -> Self {
        let per_stand = per_stand(options);
        let stand = id / per_stand;
        let stands = options.walkers.div_ceil(per_stand);
        let mut random = Random::new(identity(seed, stand.into()));
        let Stand { place, outward } = Stand::new(options, field, stand.into(), stands.into(), &mut random);
        let heading = match options.heading {
            Heading::Random => Vector::from_angle(random.between(-PI, PI)),
            Heading::Opposed => Vector::from_angle(random.between(-PI, PI) + PI * f64::from(id % 2)),
            Heading::Outward => outward,
            Heading::Inward => -outward,
        };
        if options.alike {
            random = Random::new(identity(!seed, streams::SHARED_LUCK));
        } else if id % per_stand == 1 {
            // The second of a pair would otherwise copy the first.
            random = Random::new(identity(!seed, id.into()));
        }
        let genes = Genes {
            turn_chance: options.turn_chance,
            turn_angle: options.turn_angle.to_radians(),
            division_chance: options.division_chance,
            division_angle: options.division_angle.to_radians(),
            curl: options.curl.to_radians() * options.step_size * either_way(&mut random),
        };
        Self {
            place,
            heading,
            genes,
            random,
            id,
            stretch: 0,
            forked_left: 0,
            forked_right: 0,
            last_step: options.lifespan.unwrap_or(u32::MAX),
        }
    }

    /// Turns by its curl, by a `bend` and perhaps by chance, and says whether it did.
    #[inline]
    pub fn turn(&mut self, bend: f64) -> bool {
        let by_chance = self.random.chance(self.genes.turn_chance);
        let swerve = if by_chance { self.genes.turn_angle * either_way(&mut self.random) } else { 0.0 };
        let angle = self.genes.curl + swerve + bend;
        if angle != 0.0 {
            self.heading = self.heading.turned(Vector::from_angle(angle)).unit();
        }
        angle != 0.0
    }

    /// The angle at which a child would leave, and its luck. Both are drawn whether or not it finds room, so that
    /// walkers that began alike stay so. The angle is at least `least_share` of the division angle.
    pub fn fork(&mut self, exact: bool, least_share: f64) -> Fork {
        let share = if exact { either_way(&mut self.random) } else { self.random.between(-1.0, 1.0) };
        let share = (least_share + (1.0 - least_share) * share.abs()).copysign(share);
        Fork { angle: self.genes.division_angle * share, random: Random::new(self.random.bits()) }
    }

    /// The step of its last fork to the side that `angle` turns to.
    pub fn last_fork(&self, angle: f64) -> u32 {
        if angle > 0.0 { self.forked_right } else { self.forked_left }
    }

    /// A child that leaves at a fork, and curls away from its parent.
    pub fn child(&mut self, options: &Walkers, fork: Fork, id: u32, step: u32) -> Self {
        let Fork { angle, mut random } = fork;
        if angle > 0.0 {
            self.forked_right = step;
        } else {
            self.forked_left = step;
        }

        let mut mutated =
            |gene: f64, most: f64| (gene * libm::exp(options.mutation * random.between(-1.0, 1.0))).min(most);
        let genes = Genes {
            turn_chance: mutated(self.genes.turn_chance, 1.0),
            turn_angle: mutated(self.genes.turn_angle, PI),
            division_chance: mutated(self.genes.division_chance, 1.0),
            division_angle: mutated(self.genes.division_angle, PI),
            curl: mutated(self.genes.curl.abs(), PI).copysign(angle),
        };
        let heading = self.heading.turned(Vector::from_angle(angle));
        let last_step = match options.lifespan {
            Some(_) => {
                step + (f64::from(self.last_step - step) * options.legacy * random.between(LEAST_LEGACY, 1.0))
                    as u32
            }
            None => u32::MAX,
        };
        Self {
            place: self.place,
            heading,
            genes,
            random,
            id,
            stretch: self.stretch,
            forked_left: step,
            forked_right: step,
            last_step,
        }
    }
}

fn either_way(random: &mut Random) -> f64 {
    if random.chance(0.5) { 1.0 } else { -1.0 }
}
