//! The random streams of a reaction. Saved recipes depend on every number here.

pub(super) const SPOT_PLACES: u64 = 0;
/// The noise that the `noise` start is cut from.
pub(super) const PATCHES: u64 = 1;
pub(super) const JITTER: u64 = 2;
/// The noise that varies the feed and the kill.
pub(super) const MAP: u64 = 3;
pub(super) const SPOT_EDGES: u64 = 4;
pub(super) const RING_WARP: u64 = 5;
