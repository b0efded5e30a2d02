//! One walker: where the first ones spawn, how they turn and fork, and what a child inherits.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::boundary::{Spawn, per_spawn};
use super::field::DepositGrid;
use super::options::{Heading, Start, Walkers};
use crate::geometry::{Point, Vector};
use crate::random::{Random, identity};

/// Within this distance of a fork, a child would collide with its parent's trail.
pub(super) const FORK_CELLS: f64 = 3.0;
/// A scale that keeps a first walker just inside the outline.
const JUST_INSIDE: f64 = 0.999;
/// A child's lifespan is a random fraction of what `--legacy` allows, from this to 1.
const MIN_LEGACY: f64 = 0.3;
/// The random stream that the first walkers share with `--alike`. Saved recipes depend on this number.
const ALIKE_STREAM: u64 = 0;

/// What a child inherits. Angles are in radians.
#[derive(Clone, Copy)]
pub(super) struct Genes {
    pub turn_chance: f64,
    pub turn_angle: f64,
    pub division_chance: f64,
    pub division_angle: f64,
    /// The clockwise turn at every step.
    pub curl: f64,
}

pub(super) struct Walker {
    pub position: Point,
    /// A unit vector.
    pub heading: Vector,
    pub genes: Genes,
    pub random: Random,
    pub id: u32,
    /// The index of the segment that the walker is extending.
    pub segment: u32,
    /// The step of the latest fork to the left and to the right, or of the walker's birth.
    last_forks: [u32; 2],
    /// The step at which the walker dies of age.
    pub last_step: u32,
}

/// A candidate child, before the clearance test.
pub(super) struct Fork {
    /// The clockwise turn from the parent's heading, in radians.
    pub angle: f64,
    random: Random,
}

impl Spawn {
    /// Spawn point number `index` of `count`.
    fn new(options: &Walkers, field: &DepositGrid, index: f64, count: f64, random: &mut Random) -> Self {
        if let Some(boundary) = field.boundary {
            return boundary.spawns[index as usize];
        }
        let bounds = field.bounds;
        let center = bounds.center();
        let outward = Vector::from_angle(TAU * index / count - FRAC_PI_2);
        match options.start {
            Start::Circle => {
                Self { position: center + outward * (field.radius() * options.spread * JUST_INSIDE), outward }
            }
            Start::Center => Self { position: center, outward },
            Start::Line => {
                let x = ((index + 0.5) / count - 0.5) * bounds.width() * options.spread;
                let to_floor = Vector::new(x, bounds.height() / 2.0);
                let reach = field.distance_to_edge(center, to_floor.unit()).min(to_floor.length());
                Self {
                    position: center + to_floor.unit() * (JUST_INSIDE * reach),
                    outward: Vector::new(0.0, -1.0),
                }
            }
            Start::Random => loop {
                let position = Point::new(random.unit() * bounds.width(), random.unit() * bounds.height());
                if field.contains(position) {
                    let position = center.lerp(position, options.spread);
                    break Self { position, outward: Vector::from_angle((position - center).angle()) };
                }
            },
        }
    }
}

impl Walker {
    pub fn first(options: &Walkers, field: &DepositGrid, seed: u64, id: u32) -> Self {
        let per_spawn = per_spawn(options);
        let spawn = id / per_spawn;
        let spawns = options.walkers.div_ceil(per_spawn);
        let mut random = Random::new(identity(seed, spawn.into()));
        let Spawn { position, outward } =
            Spawn::new(options, field, spawn.into(), spawns.into(), &mut random);
        let heading = match options.heading {
            Heading::Random => Vector::from_angle(random.between(-PI, PI)),
            Heading::Opposed => Vector::from_angle(random.between(-PI, PI) + PI * f64::from(id % 2)),
            Heading::Outward => outward,
            Heading::Inward => -outward,
        };
        if options.alike {
            random = Random::new(identity(!seed, ALIKE_STREAM));
        } else if id % per_spawn == 1 {
            // The second of a pair would otherwise copy the first.
            random = Random::new(identity(!seed, id.into()));
        }
        let genes = Genes {
            turn_chance: options.turn_chance,
            turn_angle: options.turn_angle.to_radians(),
            division_chance: options.division_chance,
            division_angle: options.division_angle.to_radians(),
            curl: options.curl.to_radians() * options.step_size * random_sign(&mut random),
        };
        let last_step = options.lifespan.unwrap_or(u32::MAX);
        Self { position, heading, genes, random, id, segment: 0, last_forks: [0; 2], last_step }
    }

    /// Turns by the curl, `bend` and perhaps a random swerve. Returns whether the heading changed.
    #[inline]
    pub fn turn(&mut self, bend: f64) -> bool {
        let by_chance = self.random.chance(self.genes.turn_chance);
        let swerve = if by_chance { self.genes.turn_angle * random_sign(&mut self.random) } else { 0.0 };
        let angle = self.genes.curl + swerve + bend;
        if angle != 0.0 {
            self.heading = self.heading.turned(Vector::from_angle(angle)).unit();
        }
        angle != 0.0
    }

    /// Draws a child's angle, at least `min_fraction` of the division angle, and its random stream. Both are
    /// drawn even if the child has no clearance, so that walkers that began alike stay in step.
    pub fn fork(&mut self, exact: bool, min_fraction: f64) -> Fork {
        let fraction = if exact { random_sign(&mut self.random) } else { self.random.between(-1.0, 1.0) };
        let fraction = (min_fraction + (1.0 - min_fraction) * fraction.abs()).copysign(fraction);
        Fork { angle: self.genes.division_angle * fraction, random: Random::new(self.random.bits()) }
    }

    /// The step of the latest fork on the side that `angle` turns to.
    pub fn last_fork(&self, angle: f64) -> u32 {
        self.last_forks[usize::from(angle > 0.0)]
    }

    /// Creates the child for `fork`, which curls away from its parent.
    pub fn child(&mut self, options: &Walkers, fork: Fork, id: u32, step: u32) -> Self {
        let Fork { angle, mut random } = fork;
        self.last_forks[usize::from(angle > 0.0)] = step;

        let mut mutated =
            |gene: f64, max: f64| (gene * libm::exp(options.mutation * random.between(-1.0, 1.0))).min(max);
        let genes = Genes {
            turn_chance: mutated(self.genes.turn_chance, 1.0),
            turn_angle: mutated(self.genes.turn_angle, PI),
            division_chance: mutated(self.genes.division_chance, 1.0),
            division_angle: mutated(self.genes.division_angle, PI),
            curl: mutated(self.genes.curl.abs(), PI).copysign(angle),
        };
        let heading = self.heading.turned(Vector::from_angle(angle));
        let last_step = options.lifespan.map_or(u32::MAX, |_| {
            let legacy = f64::from(self.last_step - step) * options.legacy;
            step + (legacy * random.between(MIN_LEGACY, 1.0)) as u32
        });
        Self { heading, genes, random, id, last_forks: [step; 2], last_step, ..*self }
    }
}

fn random_sign(random: &mut Random) -> f64 {
    if random.chance(0.5) { 1.0 } else { -1.0 }
}
