//! The random choices for tiles. Each comes from the tile's place, so one option does not reshuffle the rest.

use super::options::{Grain, Truchet};
use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect};
use crate::random::{identity, unit};

/// The random choices for the tiles of one piece.
pub(super) struct Chooser<'a> {
    pub options: &'a Truchet,
    seed: u64,
    /// The width of one feature of the noise, in tiles.
    feature: f64,
}

impl<'a> Chooser<'a> {
    pub fn new(options: &'a Truchet, seed: u64, bounds: Rect) -> Self {
        let shorter_side = bounds.width().min(bounds.height());
        Self { options, seed, feature: options.noise_scale * shorter_side }
    }

    /// The identity of a whole tile.
    pub fn tile(&self, column: u32, row: u32) -> u64 {
        identity(identity(self.seed, column.into()), row.into())
    }

    /// A choice of the tile `id` at `center`, true with the given odds before the noise steers them.
    pub fn steered(&self, id: u64, stream: u64, center: Point, odds: f64) -> bool {
        let field = noise(identity(!self.seed, stream), center.x / self.feature, center.y / self.feature);
        // This falls to 0 at odds of 0 and 1, so that steering leaves a certainty alone.
        let room = 4.0 * odds * (1.0 - odds);
        unit(id, stream) < odds + 2.0 * self.options.steer * room * field
    }

    /// 0 or 1. `odd` tiles are the black squares of a chessboard.
    pub fn orientation(&self, id: u64, center: Point, odd: bool) -> u8 {
        let alternate = odd && self.options.grain == Grain::Islands;
        u8::from(self.steered(id, streams::ORIENTATION, center, self.options.bias) != alternate)
    }
}
