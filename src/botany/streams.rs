//! The random stream numbers of a plant, grouped by the part whose identity they are used with. Saved recipes
//! depend on every number here.

/// Streams of the plant's seed.
pub(super) mod plant {
    /// The first of the roots' consecutive streams.
    pub const ROOTS: u64 = 900;
    pub const ROOT_COUNT: u64 = 899;
}

pub(super) mod node {
    pub const SITE_COUNT: u64 = 1;
    /// How far the clump that starts here turns in autumn.
    pub const AUTUMN: u64 = 2;
    pub const WIND_LAG: u64 = 7;
    pub const HEM: u64 = 9;
    /// The first of the consecutive streams for the sites along the step.
    pub const SITES: u64 = 100;
    /// The first of the consecutive streams for the rings along the step.
    pub const RINGS: u64 = 1000;
}

pub(super) mod cell {
    pub const TONE: u64 = 0;
}

pub(super) mod site {
    pub const ALONG: u64 = 0;
    pub const SCATTER_DIRECTION: u64 = 1;
    pub const SCATTER_REACH: u64 = 2;
    pub const BRIGHTNESS: u64 = 3;
    pub const AUTUMN: u64 = 4;
    pub const BLADE_DIRECTION: u64 = 5;
    pub const BLADE_LENGTH: u64 = 6;
    pub const THINNING: u64 = 7;
    pub const SPROUT: u64 = 10;
    pub const FLUTTER: u64 = 11;
    pub const BREADTH: u64 = 12;
    pub const LEAF_RANK: u64 = 13;
    pub const LOOSENESS: u64 = 14;
    pub const FALL_PHASE: u64 = 15;
    pub const FALL_SWING: u64 = 16;
    pub const LITTER_RANK: u64 = 17;
    pub const LITTER_DIRECTION: u64 = 18;
    pub const FLOWER_RANK: u64 = 20;
    pub const FLOWER_SQUASH: u64 = 21;
    pub const FRUIT_RANK: u64 = 22;
    pub const FRUIT_TONE: u64 = 23;
    pub const SINGLED_OUT: u64 = 30;
    pub const SHADOW: u64 = 31;
    pub const HALO: u64 = 32;
    /// The first of the consecutive streams for the needles of a tuft.
    pub const NEEDLES: u64 = 40;
}

pub(super) mod ring {
    pub const BARK_COUNT: u64 = 0;
    /// The first of the consecutive streams for the furrows or bands that start on the ring.
    pub const BARK: u64 = 1;
}

pub(super) mod furrow {
    pub const LENGTH: u64 = 0;
    pub const PLACE: u64 = 1;
    pub const WANDER: u64 = 2;
    pub const RIDGE: u64 = 3;
    pub const WIDTH: u64 = 4;
}

pub(super) mod band {
    pub const ALONG: u64 = 0;
    /// Two streams, whose product makes short bands the most common.
    pub const LENGTH: [u64; 2] = [1, 2];
    pub const EDGE: u64 = 3;
    pub const PLACE: u64 = 4;
    pub const BOLDNESS: u64 = 5;
    pub const DARKNESS: u64 = 6;
}

pub(super) mod root {
    pub const REACH: u64 = 0;
    pub const DEPTH: u64 = 1;
    pub const SHOULDER: u64 = 2;
    pub const WIDTH: u64 = 3;
}
