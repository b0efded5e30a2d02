//! The ids of a tile's random streams. Changing one changes the art of saved recipes.

pub(super) const ORIENTATION: u64 = 0;
/// Whether an arc or triangle tile gets an extra half turn.
pub(super) const HALF_TURN: u64 = 1;
/// Whether a hexagon is woven, or a multiscale tile has something other than two bends.
pub(super) const RARE_MOTIF: u64 = 2;
/// Which of the rare motifs a tile has.
pub(super) const MOTIF: u64 = 3;
/// Extra rotation of a hexagon or a multiscale tile, in steps of two corners.
pub(super) const DOUBLE_TURNS: u64 = 4;
pub(super) const SPLIT: u64 = 5;

/// The animation's streams, which are keyed by a different tile id.
pub(super) mod turning {
    pub const TAKES_PART: u64 = 0;
    pub const DELAY: u64 = 1;
}
