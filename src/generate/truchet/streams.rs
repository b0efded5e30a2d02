//! The random streams of a tile. Saved recipes depend on every number here.

pub(super) const ORIENTATION: u64 = 0;
/// Whether arcs or a triangle take a further half turn.
pub(super) const HALF_TURN: u64 = 1;
/// Whether a hexagon is woven, or a multiscale tile has something other than two bends.
pub(super) const RARE_MOTIF: u64 = 2;
/// Which of the rare motifs it has.
pub(super) const MOTIF: u64 = 3;
/// The further turns of a hexagon or a multiscale tile, which go two corners at a time.
pub(super) const DOUBLE_TURNS: u64 = 4;
pub(super) const SPLIT: u64 = 5;

/// In an animation, where a tile has another identity.
pub(super) mod turning {
    pub const TAKES_PART: u64 = 0;
    pub const DELAY: u64 = 1;
}
