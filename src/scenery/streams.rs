//! The random stream numbers of a landscape, grouped by the part whose identity they are used with. Saved
//! recipes depend on every number here.

/// Streams of the piece's seed.
pub(crate) mod piece {
    pub const FIRST_SPECIES: u64 = 0;
    pub const BIRDS: u64 = 1;
    pub const SWELL: u64 = 2;
    pub const MEADOW: u64 = 3;
    pub const MEANDER: u64 = 4;
    pub const RIPPLES: u64 = 5;
    pub const GRASS: u64 = 6;
    pub const PLANTING: u64 = 7;
    pub const CUMULUS: u64 = 8;
    pub const FOOT_GRASS: u64 = 9;
    /// The first of the consecutive streams for the ranges of hills, and for the octaves of the clouds.
    pub const RANGES: u64 = 10;
    pub const CLOUDS: u64 = 20;
    pub const COUNTRY: u64 = 40;
    pub const SWATHES: u64 = 41;
    pub const STREAKS: u64 = 42;
    pub const SIDE: u64 = 43;
    /// The first of the consecutive streams for the plants in a forest.
    pub const PLANTS: u64 = 100;
}

/// Streams of a shaded face. `FACES` is a stream of the range, above those of its trees.
pub(super) mod face {
    pub const FACES: u64 = 1000;
    pub const DEPTH: u64 = 0;
    pub const END: u64 = 1;
    pub const GULLY: u64 = 2;
    pub const SPUR: u64 = 3;
}

pub(super) mod cloud {
    pub const ACROSS: u64 = 0;
    pub const AWAY: u64 = 1;
}

pub(super) mod far_tree {
    pub const PLACE: u64 = 0;
    pub const HEIGHT: u64 = 1;
    pub const KIND: u64 = 2;
    pub const BREADTH: u64 = 3;
    /// The first of three streams, one per octave of lobes.
    pub const LOBES: u64 = 4;
    pub const LIGHT: u64 = 7;
    pub const AUTUMN: u64 = 8;
    /// The stream of a conifer's top. Its tiers count down from here on the left, and up on the right.
    pub const TOP: u64 = 60;
}

/// A stone's corners use the first few streams and their bitwise complements.
pub(super) mod stone {
    pub const TONE: u64 = 20;
}

pub(super) mod tuft {
    pub const HEIGHT: u64 = 0;
    pub const STALK: u64 = 1;
    pub const BLADE_COUNT: u64 = 2;
    pub const SWAY: u64 = 3;
    pub const FLOWER_RANK: u64 = 4;
    pub const FLOWER_TONE: u64 = 5;
    /// The first of the consecutive streams for the blades.
    pub const BLADES: u64 = 10;
}

pub(super) mod blade {
    pub const LEAN: u64 = 0;
    pub const LENGTH: u64 = 1;
    pub const LIGHT: u64 = 2;
}
