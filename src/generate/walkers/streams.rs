//! The ids of the walkers' random streams. Changing one changes the art of saved recipes.

/// The stream that all the first walkers share with `--alike`.
pub(super) const ALIKE: u64 = 0;

pub(super) mod noise {
    pub const THRESHOLD: u64 = 1;
    pub const CLEARANCE: u64 = 2;
}
