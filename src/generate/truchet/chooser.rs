//! Random choices for tiles. Each is hashed from the tile's position, so no option reshuffles the others.

use super::options::{Grain, Truchet};
use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect};
use crate::random::{identity, unit};

pub(super) struct TileChooser<'a> {
    pub options: &'a Truchet,
    seed: u64,
    /// The feature size of the steering noise, in tile sides.
    feature: f64,
}

impl<'a> TileChooser<'a> {
    pub fn new(options: &'a Truchet, seed: u64, bounds: Rect) -> Self {
        let shorter_side = bounds.width().min(bounds.height());
        Self { options, seed, feature: options.noise_scale * shorter_side }
    }

    /// The random id of an unsplit tile.
    pub fn tile(&self, column: u32, row: u32) -> u64 {
        identity(identity(self.seed, column.into()), row.into())
    }

    /// A random choice for tile `id`, true with probability `odds` plus the steering noise at `center`.
    pub fn biased_chance(&self, id: u64, stream: u64, center: Point, odds: f64) -> bool {
        let field = noise(identity(!self.seed, stream), center.x / self.feature, center.y / self.feature);
        // This factor is 0 at odds of 0 and 1, so that noise never changes a certain outcome.
        let damping = 4.0 * odds * (1.0 - odds);
        unit(id, stream) < odds + 2.0 * self.options.steer * damping * field
    }

    /// Returns 0 or 1. `odd` is the tile's colour on a chessboard.
    pub fn orientation(&self, id: u64, center: Point, odd: bool) -> u8 {
        let alternate = odd && self.options.grain == Grain::Islands;
        u8::from(self.biased_chance(id, streams::ORIENTATION, center, self.options.bias) != alternate)
    }
}
