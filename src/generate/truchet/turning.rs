//! The animation: a wave crosses the page and turns some tiles, and a second wave turns them back.

use super::streams::turning as stream;
use super::tile::Tile;
use super::tiling::Tiling;
use crate::geometry::smoothstep;
use crate::random::{identity, unit};

/// The share of the loop that one turn takes.
const TURN_TIME: f64 = 0.16;
/// The share of the loop between the first tile's start and the last one's, which leaves a moment of rest.
const WAVE_TIME: f64 = 0.48 - TURN_TIME;
/// How much of a tile's delay comes from its distance from the middle, and how much from chance.
const DELAY_BY_DISTANCE: f64 = 0.85;
const DELAY_BY_CHANCE: f64 = 0.15;
/// The share of the loop after which a tile turns back.
const RETURN_TIME: f64 = 0.5;

/// When each tile starts to turn, as a share of the loop, if it turns at all.
pub(super) struct Turning(Vec<Option<f64>>);

impl Turning {
    pub fn new(tiling: &Tiling, share: f64, seed: u64) -> Self {
        let bounds = tiling.bounds;
        let start = |(i, tile): (usize, &Tile)| {
            let id = identity(seed.rotate_left(32), i as u64);
            let from_center = tile.center.distance(bounds.center()) / bounds.min.distance(bounds.center());
            if tile.pinned || unit(id, stream::TAKES_PART) >= share {
                return None;
            }
            Some(WAVE_TIME * (DELAY_BY_DISTANCE * from_center + DELAY_BY_CHANCE * unit(id, stream::DELAY)))
        };
        Self(tiling.tiles.iter().enumerate().map(start).collect())
    }

    /// How far through its turn tile `i` is at `time`, both from 0 to 1.
    pub fn share(&self, i: usize, time: f64) -> f64 {
        let eased = |start: f64| smoothstep((time - start) / TURN_TIME);
        self.0[i].map_or(0.0, |start| eased(start) - eased(start + RETURN_TIME))
    }
}
