//! The ids of a reaction's random streams. Changing one changes the art of saved recipes.

pub(super) const SPOT_POSITIONS: u64 = 0;
/// The noise that is thresholded for `--start noise`.
pub(super) const PATCHES: u64 = 1;
pub(super) const JITTER: u64 = 2;
/// The noise of `--map noise`.
pub(super) const MAP: u64 = 3;
pub(super) const SPOT_EDGES: u64 = 4;
pub(super) const RING_WARP: u64 = 5;
