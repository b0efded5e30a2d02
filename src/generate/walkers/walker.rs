//! One walker: where the first ones start, and what a child inherits.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::field::Field;
use super::{Heading, Start, Walkers};
use crate::geometry::{Point, Vector};
use crate::random::{Random, identity};

/// Closer than this, in cells, a walker would sense the trail of the one that it forked from.
pub(super) const FORK_CELLS: f64 = 3.0;

/// The settings that a child inherits. Angles are in radians.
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
    /// The step of its last fork to the left and to the right, or of its birth.
    pub forked: [u32; 2],
    /// The last step that it may live to.
    pub last_step: u32,
}

impl Walker {
    pub fn first(options: &Walkers, field: &Field, seed: u64, id: u32) -> Self {
        let partners = if options.heading == Heading::Opposed { 2 } else { 1 };
        let (stand, count) = (id / partners, f64::from(options.walkers.div_ceil(partners)));
        let mut random = Random::new(identity(seed, stand.into()));
        let (center, bounds) = (field.bounds.center(), field.bounds);
        let round = Vector::from_angle(TAU * f64::from(stand) / count - FRAC_PI_2);
        let (place, outward) = match options.start {
            Start::Circle => (center + round * (field.radius() * options.spread * 0.999), round),
            Start::Center => (center, round),
            Start::Line => {
                let x = ((f64::from(stand) + 0.5) / count - 0.5) * bounds.width() * options.spread;
                let to_floor = Vector::new(x, bounds.height() / 2.0);
                let reach = field.room(center, to_floor.unit()).min(to_floor.length());
                (center + to_floor.unit() * (0.999 * reach), Vector::new(0.0, -1.0))
            }
            Start::Random => loop {
                let place = Point::new(random.unit() * bounds.width(), random.unit() * bounds.height());
                if field.contains(place) {
                    let place = center.lerp(place, options.spread);
                    break (place, Vector::from_angle((place - center).angle()));
                }
            },
        };
        let heading = match options.heading {
            Heading::Random => Vector::from_angle(random.between(-PI, PI)),
            Heading::Opposed => Vector::from_angle(random.between(-PI, PI) + PI * f64::from(id % 2)),
            Heading::Outward => outward,
            Heading::Inward => -outward,
        };
        if options.alike || id % partners == 1 {
            random = Random::new(identity(!seed, if options.alike { 0 } else { id.into() }));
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
            forked: [0; 2],
            last_step: options.lifespan.unwrap_or(u32::MAX),
        }
    }

    /// Turns by its curl and perhaps by chance, and says whether it did.
    #[inline]
    pub fn turn(&mut self) -> bool {
        let by_chance = self.random.chance(self.genes.turn_chance);
        let angle = self.genes.curl
            + if by_chance { self.genes.turn_angle * either_way(&mut self.random) } else { 0.0 };
        if angle != 0.0 {
            self.heading = self.heading.turned(Vector::from_angle(angle)).unit();
        }
        angle != 0.0
    }

    /// The angle at which a child would leave, and its luck. Both are drawn whether or not it finds room, so that
    /// walkers that began alike stay so.
    pub fn fork(&mut self, exact: bool) -> (f64, Random) {
        let share = if exact { either_way(&mut self.random) } else { self.random.between(-1.0, 1.0) };
        (self.genes.division_angle * share, Random::new(self.random.bits()))
    }

    /// A child that leaves at `angle`, and curls away from its parent.
    pub fn child(
        &mut self,
        options: &Walkers,
        (angle, mut random): (f64, Random),
        id: u32,
        step: u32,
    ) -> Self {
        self.forked[usize::from(angle > 0.0)] = step;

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
                step + (f64::from(self.last_step - step) * options.legacy * random.between(0.3, 1.0)) as u32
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
            forked: [step; 2],
            last_step,
        }
    }
}

fn either_way(random: &mut Random) -> f64 {
    if random.chance(0.5) { 1.0 } else { -1.0 }
}
