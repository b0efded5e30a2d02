//! The sizes of guided tiles: the side of an unsplit tile, and the score that decides where to subdivide.

use super::options::{Tiles, Truchet};
use super::streams;
use crate::generate::guided::GuideTones;
use crate::geometry::Rect;
use crate::random::unit;

/// The default number of guided tile sizes.
const DEFAULT_LEVELS: u32 = 4;
/// No tile is split below this fraction of the smallest side that suits the pen.
const MIN_SIDE_FRACTION: f64 = 0.6;
/// A tile's tones are sampled on a square grid with this many samples to a side.
const SAMPLES: usize = 5;
/// The weights of mean tone, tonal range and a random term in a tile's split score.
const TONE_WEIGHT: f64 = 0.9;
const RANGE_WEIGHT: f64 = 1.0;
const RANDOM_WEIGHT: f64 = 0.25;
/// The score that yields the smallest tiles at the default `--split`, and its ratio for each larger size. The
/// threshold is high because the smallest arcs merge into dots in dark areas, and so suit only edges.
const FINEST_SCORE: f64 = 1.15;
const SCORE_RATIO: f64 = 0.54;
/// Unlike a fan, a triangle or winged tile cannot show a tone that varies inside it, so it splits sooner.
const FINEST_SCORE_WITHOUT_FANS: f64 = 0.42;

/// The smallest tile side that suits the pen, which puts the lines of any set about six grains apart.
fn smallest_side_mm(options: &Truchet, target: &GuideTones, levels: u32) -> f64 {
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

pub(super) struct TileSizes {
    /// The approximate side of an unsplit tile, without `--columns` or `--rows`.
    pub whole_mm: f64,
    smallest_mm: f64,
    max_levels: u32,
}

impl TileSizes {
    pub fn new(options: &Truchet, target: &GuideTones) -> Self {
        let default_levels = match options.tiles {
            Tiles::Arcs | Tiles::Diagonal => DEFAULT_LEVELS,
            Tiles::Triangles | Tiles::Multiscale | Tiles::Hex => DEFAULT_LEVELS - 1,
        };
        // Hexagons cannot be split into hexagons.
        let max_levels =
            if options.tiles == Tiles::Hex { 1 } else { options.levels.unwrap_or(default_levels) };
        let smallest_mm = smallest_side_mm(options, target, max_levels);
        Self { whole_mm: smallest_mm * f64::from(1 << (max_levels - 1)), smallest_mm, max_levels }
    }

    /// The number of tile sizes when an unsplit tile's side is `side_mm`.
    pub fn levels(&self, side_mm: f64) -> u32 {
        let fits = |level: &u32| side_mm / f64::from(1 << level) >= MIN_SIDE_FRACTION * self.smallest_mm;
        1 + (1..self.max_levels).take_while(fits).count() as u32
    }
}

/// Whether to split tile `id`, which covers `patch` on the page and can be halved `halvings` more times.
pub(super) fn splits(options: &Truchet, target: &GuideTones, patch: Rect, halvings: u32, id: u64) -> bool {
    let fraction = |index: usize| (index as f64 + 0.5) / SAMPLES as f64;
    let sample = |i: usize| patch.point_at(fraction(i % SAMPLES), fraction(i / SAMPLES));
    let tones: Vec<f64> = (0..SAMPLES * SAMPLES).map(|i| target.blurred_tones.at(sample(i))).collect();
    let mean = tones.iter().sum::<f64>() / tones.len() as f64;
    let range = tones.iter().copied().fold(0.0, f64::max) - tones.iter().copied().fold(1.0, f64::min);
    let score = TONE_WEIGHT * mean + RANGE_WEIGHT * range + RANDOM_WEIGHT * unit(id, streams::SPLIT);
    let has_fans = matches!(options.tiles, Tiles::Arcs | Tiles::Diagonal);
    let finest_score = if has_fans { FINEST_SCORE } else { FINEST_SCORE_WITHOUT_FANS };
    let threshold = finest_score * libm::pow(SCORE_RATIO, f64::from(halvings - 1));
    score * options.split / Truchet::default().split > threshold
}
