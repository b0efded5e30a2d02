//! The random streams of a landscape, by the part that owns them. Saved recipes depend on every number here.

/// Of the whole piece.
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
    /// The first of the ranges of hills and of the octaves of the clouds.
    pub const RANGES: u64 = 10;
    pub const CLOUDS: u64 = 20;
    pub const COUNTRY: u64 = 40;
    pub const SWATHES: u64 = 41;
    pub const STREAKS: u64 = 42;
    pub const SIDE: u64 = 43;
    /// The first of the plants in a forest.
    pub const PLANTS: u64 = 100;
}

/// Of a shaded face of a range. The first is of the range, past those of its trees.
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
    /// The first of its three sizes of lobe.
    pub const LOBES: u64 = 4;
    pub const LIGHT: u64 = 7;
    pub const AUTUMN: u64 = 8;
    /// That of a conifer's top. Its tiers count down on the left, and up on the right.
    pub const TOP: u64 = 60;
}

/// Its corners take the first few numbers, and their complements.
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
    /// The first of its blades.
    pub const BLADES: u64 = 10;
}

pub(super) mod blade {
    pub const LEAN: u64 = 0;
    pub const LENGTH: u64 = 1;
    pub const LIGHT: u64 = 2;
}
