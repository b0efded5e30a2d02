//! Walkers inside a mask. The mask replaces the field's outline, and each island gets its own first walkers.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::options::{Heading, Outline, Start, Walkers};
use crate::error::Result;
use crate::generate::simulation::CellGrid;
use crate::generate::simulation_mask::{Island, SimulationMask};
use crate::geometry::boolean::Rings;
use crate::geometry::{Point, Vector};
use crate::random::identity;

/// The approximate cap on spawn points. A mask of very many islands gives each island fewer.
const MAX_SPAWNS: usize = 5000;
/// With `--start line`, walkers spawn this many cells above an island's bottom edge.
const FLOOR_GAP_CELLS: f64 = 0.5;
/// The angle over which those walkers fan out.
const FAN_RADIANS: f64 = 1.2;

/// A first walker's starting position, and the direction that `--heading outward` gives it.
#[derive(Clone, Copy)]
pub(super) struct Spawn {
    pub position: Point,
    pub outward: Vector,
}

pub(super) struct MaskBoundary {
    pub cell_mask: SimulationMask,
    pub spawns: Vec<Spawn>,
    /// The mask, in page coordinates.
    pub rings: Rings,
}

/// The number of first walkers that share a spawn point.
pub(super) fn per_spawn(options: &Walkers) -> u32 {
    if options.heading == Heading::Opposed { 2 } else { 1 }
}

impl MaskBoundary {
    pub fn new(options: &Walkers, seed: u64, rings: &Rings, board: CellGrid) -> Result<Self> {
        let cell_mask = SimulationMask::new(rings, board)?;
        let count = options.walkers.div_ceil(per_spawn(options));
        let per_island = (count as usize).min(MAX_SPAWNS.div_ceil(cell_mask.islands.len().max(1)));
        let facing =
            |position, angle: f64| Spawn { position, outward: Vector::from_angle(angle - FRAC_PI_2) };
        let spawns_on = |(island, index): (&Island, u64)| {
            let steps = (0..per_island).map(|index| index as f64 / per_island as f64);
            let Some(middle) = island.spread(1, identity(seed, index)).pop() else { return Vec::new() };
            if options.start == Start::Center {
                return steps.map(|t| facing(middle, TAU * t)).collect();
            }
            let down = Vector::new(0.0, 1.0);
            let floor = middle
                + down * (cell_mask.distance_along(middle, down, island.height()) - FLOOR_GAP_CELLS).max(0.0);
            steps.map(|t| facing(floor, FAN_RADIANS * (t + 0.5 / per_island as f64 - 0.5))).collect()
        };
        let spawns = match options.start {
            Start::Center | Start::Line => cell_mask.islands.iter().zip(0..).flat_map(spawns_on).collect(),
            Start::Circle | Start::Random => {
                let points = cell_mask.spread(count.min(MAX_SPAWNS as u32), seed).into_iter().zip(0..);
                points.map(|(at, index)| facing(at, TAU * f64::from(index) / f64::from(count))).collect()
            }
        };
        Ok(Self { cell_mask, spawns, rings: rings.clone() })
    }

    /// The options for a run inside the mask.
    pub fn adapt_options(&self, options: &Walkers) -> Walkers {
        Walkers {
            walkers: self.spawns.len() as u32 * per_spawn(options),
            outline: if options.outline == Outline::Disc { Outline::Frame } else { options.outline },
            ..options.clone()
        }
    }
}
