//! Walkers inside a mask: it takes the place of their outline, and each of its islands gets first walkers of its own.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::options::{Heading, Outline, Start, Walkers};
use crate::generate::confines::{Confines, Island};
use crate::geometry::boolean::Rings;
use crate::geometry::{Point, Vector};
use crate::random::identity;

/// A mask of very many islands gives each fewer first walkers, so that there are about this many in all.
const MOST_STANDS: usize = 5000;
/// A walker that starts on the floor stands this many cells above it.
const ABOVE_THE_FLOOR: f64 = 0.5;
/// Those on a floor fan out over this many radians.
const FAN: f64 = 1.2;

/// Where a first walker stands.
#[derive(Clone, Copy)]
pub(super) struct Stand {
    pub place: Point,
    pub outward: Vector,
}

pub(super) struct Fence {
    pub confines: Confines,
    pub stands: Vec<Stand>,
    /// The mask, on the page.
    pub rings: Rings,
}

/// How many first walkers share a stand.
pub(super) fn per_stand(options: &Walkers) -> u32 {
    if options.heading == Heading::Opposed { 2 } else { 1 }
}

impl Fence {
    pub fn new(options: &Walkers, seed: u64, confines: Confines, rings: Rings) -> Self {
        let count = options.walkers.div_ceil(per_stand(options));
        let on_each = (count as usize).min(MOST_STANDS.div_ceil(confines.islands.len().max(1)));
        let facing =
            |place: Point, radians: f64| Stand { place, outward: Vector::from_angle(radians - FRAC_PI_2) };
        let burst = |(island, nth): (&Island, u64)| {
            let shares = (0..on_each).map(|nth| nth as f64 / on_each as f64);
            let Some(middle) = island.spread(1, identity(seed, nth)).pop() else { return Vec::new() };
            if options.start == Start::Center {
                return shares.map(|share| facing(middle, TAU * share)).collect();
            }
            let down = Vector::new(0.0, 1.0);
            let floor =
                middle + down * (confines.room(middle, down, island.height()) - ABOVE_THE_FLOOR).max(0.0);
            shares.map(|share| facing(floor, FAN * (share + 0.5 / on_each as f64 - 0.5))).collect()
        };
        let stands = match options.start {
            Start::Center | Start::Line => confines.islands.iter().zip(0..).flat_map(burst).collect(),
            Start::Circle | Start::Random => {
                let places = confines.spread(count.min(MOST_STANDS as u32), seed).into_iter().zip(0..);
                places.map(|(place, nth)| facing(place, TAU * f64::from(nth) / f64::from(count))).collect()
            }
        };
        Self { confines, stands, rings }
    }

    /// The options that a run inside it has.
    pub fn adapted(&self, options: &Walkers) -> Walkers {
        Walkers {
            walkers: self.stands.len() as u32 * per_stand(options),
            outline: if options.outline == Outline::Disc { Outline::Frame } else { options.outline },
            ..options.clone()
        }
    }
}
