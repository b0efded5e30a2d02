//! The looping animation: a wave spreads from the centre and turns some tiles, and a second turns them back.

use super::streams::turning as stream;
use super::tile::Tile;
use super::tiling::Tiling;
use crate::geometry::smoothstep;
use crate::random::{identity, unit};

/// The duration of one turn. All times are fractions of the loop.
const TURN_TIME: f64 = 0.16;
/// The delay from the first tile's start to the last one's. It leaves a short rest between waves.
const WAVE_TIME: f64 = 0.48 - TURN_TIME;
/// The weights of distance from the centre and of a random term in a tile's delay.
const DISTANCE_WEIGHT: f64 = 0.85;
const RANDOM_WEIGHT: f64 = 0.15;
/// The delay from a tile's turn to its turn back.
const RETURN_TIME: f64 = 0.5;

/// Each tile's start time, or `None` if it never turns.
pub(super) struct TurnSchedule(Vec<Option<f64>>);

impl TurnSchedule {
    pub fn new(tiling: &Tiling, fraction: f64, seed: u64) -> Self {
        let bounds = tiling.bounds;
        let start = |(i, tile): (usize, &Tile)| {
            let id = identity(seed.rotate_left(32), i as u64);
            let from_center = tile.center.distance(bounds.center()) / bounds.min.distance(bounds.center());
            if tile.pinned || unit(id, stream::TAKES_PART) >= fraction {
                return None;
            }
            Some(WAVE_TIME * (DISTANCE_WEIGHT * from_center + RANDOM_WEIGHT * unit(id, stream::DELAY)))
        };
        Self(tiling.tiles.iter().enumerate().map(start).collect())
    }

    /// The eased progress of tile `i`'s turn at `time`. Both run from 0 to 1.
    pub fn phase(&self, i: usize, time: f64) -> f64 {
        let eased = |start: f64| smoothstep((time - start) / TURN_TIME);
        self.0[i].map_or(0.0, |start| eased(start) - eased(start + RETURN_TIME))
    }
}
