//! The random streams of the walkers. Saved recipes depend on every number here.

/// The luck that all the first walkers share when they are alike.
pub(super) const SHARED_LUCK: u64 = 0;

/// The noise fields.
pub(super) mod noise {
    pub const THRESHOLD: u64 = 1;
    pub const CLEARANCE: u64 = 2;
}
