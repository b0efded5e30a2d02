//! The sizes of guided tiles: how large a whole one is, and where the picture splits it.

use super::options::{Tiles, Truchet};
use super::streams;
use crate::generate::guided::Target;
use crate::geometry::Rect;
use crate::random::unit;

/// The sizes of guided tile that there are where the user does not say.
const USUAL_LEVELS: u32 = 4;
/// Tiles are not split to less than this share of the smallest that would be chosen for the pen.
const LEAST_SHARE: f64 = 0.6;
/// A tile's tones are read at this many places along each side.
const PROBES: usize = 5;
/// How much a tile's darkness, the range of its tones and chance each urge it to split.
const URGE_BY_TONE: f64 = 0.9;
const URGE_BY_RANGE: f64 = 1.0;
const URGE_BY_CHANCE: f64 = 0.25;
/// At the usual --split, the urge that makes tiles of the smallest size. Each larger size takes this share of the last.
/// The smallest arcs run together into dots in a deep tone, so they are kept for edges.
const FINEST_URGE: f64 = 1.15;
const LARGER_SHARE: f64 = 0.54;
/// A large triangle or winged tile cannot show a tone that changes inside it as a fan can, so it splits at this.
const FINEST_URGE_WITHOUT_FANS: f64 = 0.42;

/// The side of the smallest tile that suits the pen. Each set then has its lines about six grains apart.
fn smallest_side_mm(options: &Truchet, target: &Target, levels: u32) -> f64 {
    let lines = f64::from(options.lines);
    let grains = match options.tiles {
        // Two single arcs are closer than the lines of a fan.
        Tiles::Arcs if levels == 1 => 9.5 * lines,
        Tiles::Arcs | Tiles::Triangles | Tiles::Hex => 6.4 * lines,
        Tiles::Diagonal => 8.0 * (lines / 2.0).ceil(),
        Tiles::Multiscale => 13.0 * lines,
    };
    grains * target.grain_mm
}

/// How whole tiles fill the picture.
pub(super) struct Sizes {
    /// About the side of a whole tile, if the user gives neither columns nor rows.
    pub whole_mm: f64,
    smallest_mm: f64,
    most_levels: u32,
}

impl Sizes {
    pub fn new(options: &Truchet, target: &Target) -> Self {
        let usual_levels = match options.tiles {
            Tiles::Arcs | Tiles::Diagonal => USUAL_LEVELS,
            Tiles::Triangles | Tiles::Multiscale | Tiles::Hex => USUAL_LEVELS - 1,
        };
        // Hexagons cannot be split into hexagons.
        let most_levels =
            if options.tiles == Tiles::Hex { 1 } else { options.levels.unwrap_or(usual_levels) };
        let smallest_mm = smallest_side_mm(options, target, most_levels);
        Self { whole_mm: smallest_mm * f64::from(1 << (most_levels - 1)), smallest_mm, most_levels }
    }

    /// How many sizes there are, if a whole tile has this side.
    pub fn levels(&self, side_mm: f64) -> u32 {
        let fits = |level: &u32| side_mm / f64::from(1 << level) >= LEAST_SHARE * self.smallest_mm;
        1 + (1..self.most_levels).take_while(fits).count() as u32
    }
}

/// Whether the tile `id`, which lies on a `patch` of the page and could be halved `halvings` more times, is split.
pub(super) fn splits(options: &Truchet, target: &Target, patch: Rect, halvings: u32, id: u64) -> bool {
    let share = |nth: usize| (nth as f64 + 0.5) / PROBES as f64;
    let probe = |i: usize| patch.point_at(share(i % PROBES), share(i / PROBES));
    let tones: Vec<f64> = (0..PROBES * PROBES).map(|i| target.broad_tones.at(probe(i))).collect();
    let mean = tones.iter().sum::<f64>() / tones.len() as f64;
    let range = tones.iter().copied().fold(0.0, f64::max) - tones.iter().copied().fold(1.0, f64::min);
    let urge = URGE_BY_TONE * mean + URGE_BY_RANGE * range + URGE_BY_CHANCE * unit(id, streams::SPLIT);
    let has_fans = matches!(options.tiles, Tiles::Arcs | Tiles::Diagonal);
    let finest_urge = if has_fans { FINEST_URGE } else { FINEST_URGE_WITHOUT_FANS };
    let needed = finest_urge * libm::pow(LARGER_SHARE, f64::from(halvings - 1));
    urge * options.split / Truchet::default().split > needed
}
