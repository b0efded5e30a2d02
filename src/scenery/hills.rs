//! The geometry of the distance: ranges of hills, and the woods and hedgerows on them.

use std::f64::consts::PI;

use super::landscape::{Landscape, SceneryArt};
use super::streams::{self, far_tree as stream};
use super::v1;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{identity, unit};

/// A chain of ranges: the `(rise, trees)` of each from back to front, and the weight of the peaks and crags on the
/// furthest, which fades to 0 on the nearest.
///
/// `rise` is a range's height and `trees` its trees', as fractions of the landscape's size. A range with no rise is the
/// horizon.
type Terrain = (&'static [(f64, f64)], f64);

const MOUNTAINS: Terrain =
    (&[(0.3, 0.0), (0.21, 0.0), (0.135, 0.02), (0.075, 0.04), (0.03, 0.07), (0.0, 0.105)], 1.2);
/// The seed picks one of these for the country behind a lone tree.
const COUNTRIES: [Terrain; 3] = [
    (&[(0.12, 0.0), (0.075, 0.0), (0.035, 0.02), (0.0, 0.05)], 0.7),
    (&[(0.17, 0.0), (0.1, 0.0), (0.045, 0.02), (0.0, 0.045)], 1.2),
    (&[(0.22, 0.0), (0.12, 0.0), (0.04, 0.022), (0.0, 0.04)], 1.5),
];

/// One octave of noise: its frequency across the landscape, and its amplitude as a fraction of the range's
/// height.
struct Octave {
    count: f64,
    height: f64,
}

const SWELLS: Octave = Octave { count: 1.7, height: 0.45 };
/// This octave is ridged noise, which makes sharp peaks. The lift restores its mean.
const PEAKS: Octave = Octave { count: 4.1, height: 0.3 };
const PEAK_LIFT: f64 = 0.1;
const CRAGS: [Octave; 3] = [
    Octave { count: 11.0, height: 0.06 },
    Octave { count: 29.0, height: 0.02 },
    Octave { count: 70.0, height: 0.008 },
];
/// Noise is 0 at whole numbers, so it is sampled between them.
const NOISE_OFFSET: Vector = Vector::new(0.3, 0.37);
const SKYLINE_STEPS: usize = 240;

mod woods {
    pub const MAX_TREES: f64 = 600.0;
    /// The frequency of copses across the landscape, and the row of the noise that places them.
    pub const COPSES: f64 = 6.0;
    pub const COPSE_ROW: f64 = 9.3;
    /// Fractions of the range's typical tree height. Trees under the last are dropped.
    pub const SHORTEST: f64 = 0.5;
    pub const TALLEST: f64 = 1.05;
    pub const LEAST: f64 = 0.2;
    /// How much a copse adds to the height in a forest. In open country it adds much more, to a lower base.
    pub const FOREST_COPSE: f64 = 0.3;
    pub const HEDGE: f64 = 0.55;
    pub const OPEN_COPSE: f64 = 1.3;
    pub const CONIFERS: f64 = 0.62;
    /// The fraction of a tree's height that is below the skyline.
    pub const SUNK: f64 = 0.16;
}

pub(super) struct HillRange<'a> {
    pub landscape: &'a Landscape,
    pub identity: u64,
    /// From 0 for the furthest to 1 for the nearest.
    pub nearness: f64,
    /// The heights of the range and of its trees, as fractions of `size_mm`.
    pub rise: f64,
    pub trees: f64,
    pub size_mm: f64,
    ruggedness: f64,
    /// Whether the range is near enough to show green fields and distinct hedges.
    pub is_farmed: bool,
}

/// The ranges, from back to front.
pub(super) fn ranges(landscape: &Landscape) -> impl Iterator<Item = HillRange<'_>> {
    let (all, ruggedness) = match landscape.art {
        _ if landscape.wooded => MOUNTAINS,
        SceneryArt::Flat => v1::DOWNS,
        SceneryArt::Shaded => {
            COUNTRIES[(unit(landscape.seed, streams::piece::COUNTRY) * COUNTRIES.len() as f64) as usize]
        }
    };
    all.iter().enumerate().map(move |(index, &(rise, trees))| HillRange {
        landscape,
        identity: identity(landscape.seed, streams::piece::RANGES + index as u64),
        nearness: index as f64 / (all.len() - 1) as f64,
        rise,
        trees,
        ruggedness,
        is_farmed: trees > 0.0 && !landscape.wooded && landscape.art == SceneryArt::Shaded,
        size_mm: landscape.size_mm().min(landscape.area.height()),
    })
}

impl HillRange<'_> {
    /// The ridge's y on the page. `cragginess` weights the finest octaves.
    pub fn ridge_mm(&self, x: f64, cragginess: f64) -> f64 {
        if self.rise == 0.0 {
            return self.landscape.surface_mm(x, 0.0);
        }
        let wave = |wave: &Octave| {
            noise(self.identity, x / self.size_mm * wave.count + NOISE_OFFSET.x, wave.count + NOISE_OFFSET.y)
                * wave.height
        };
        let peaks = PEAK_LIFT - wave(&PEAKS).abs() + cragginess * CRAGS.iter().map(wave).sum::<f64>();
        let height = 1.0 + wave(&SWELLS) + peaks * (1.0 - self.nearness) * self.ruggedness;
        self.landscape.horizon_mm - self.size_mm * self.rise * height
    }

    pub fn skyline(&self) -> Vec<Point> {
        self.landscape.contour(SKYLINE_STEPS, |x| self.ridge_mm(x, 1.0))
    }

    pub fn tree_mm(&self) -> f64 {
        self.trees * self.size_mm
    }

    /// The trees along the ridge, tallest first, with `density` of them per tree height.
    pub fn far_trees(&self, density: f64) -> Vec<FarTree> {
        use woods::*;
        let landscape = self.landscape;
        if self.trees == 0.0 {
            return Vec::new();
        }
        let count = (landscape.area.width() / self.tree_mm() * density).min(MAX_TREES) as u64;
        let tree = |index: u64| {
            let id = identity(self.identity, index);
            let x = landscape.across_mm((index as f64 + unit(id, stream::PLACE)) / count as f64);
            let copse = noise(self.identity, x / landscape.size_mm() * COPSES, COPSE_ROW);
            let scale =
                if landscape.wooded { 1.0 + FOREST_COPSE * copse } else { HEDGE + OPEN_COPSE * copse };
            let height = self.tree_mm() * lerp(SHORTEST, TALLEST, unit(id, stream::HEIGHT)) * scale;
            (height > self.tree_mm() * LEAST).then(|| FarTree {
                foot: Point::new(x, self.ridge_mm(x, 1.0) + height * SUNK),
                height,
                identity: id,
                is_conifer: landscape.wooded && unit(id, stream::KIND) < CONIFERS + copse,
            })
        };
        let mut trees: Vec<FarTree> = (0..count).filter_map(tree).collect();
        trees.sort_by(|a, b| b.height.total_cmp(&a.height));
        trees
    }
}

/// A tree too far off to show more than its outline.
#[derive(Clone, Copy)]
pub(super) struct FarTree {
    pub foot: Point,
    pub height: f64,
    pub identity: u64,
    pub is_conifer: bool,
}

impl FarTree {
    /// The outline, from the base's left over the top. A `share` under 1 shrinks it towards the sunlit side.
    pub fn outline(self, share: f64) -> Vec<Point> {
        if self.is_conifer { self.spire(share) } else { self.dome(share) }
    }

    /// A conifer's outline. Lengths are fractions of its height.
    fn spire(self, share: f64) -> Vec<Point> {
        const TIERS_PER_MM: f64 = 0.8;
        const TIERS: [f64; 2] = [3.0, 13.0];
        const TOP_REACH: f64 = 0.015;
        const FOOT_REACH: f64 = 0.2;
        /// Fractions of the reach: the notch between tiers, the shortest bough, and a bough's random extra.
        const NOTCH: f64 = 0.5;
        const BOUGH: f64 = 0.8;
        const BOUGH_VARIETY: f64 = 0.5;
        const DROOP: f64 = 0.02;
        let tiers = (self.height * TIERS_PER_MM).clamp(TIERS[0], TIERS[1]) as i32;
        let point = |i: i32| {
            let down = f64::from((i.abs() + 1) / 2) / f64::from(tiers);
            let sample = unit(self.identity, stream::TOP.wrapping_add_signed(i.into()));
            let is_bough = i % 2 != 0;
            let reach = (TOP_REACH + FOOT_REACH * down)
                * if is_bough { BOUGH + BOUGH_VARIETY * sample } else { NOTCH };
            let droop = if is_bough { DROOP * sample } else { 0.0 };
            let side = if i > 0 { share * 2.0 - 1.0 } else { f64::from(i.signum()) };
            self.foot + Vector::new(side * reach, down - 1.0 + droop) * self.height
        };
        (1 - 2 * tiers..2 * tiers).map(point).collect()
    }

    /// A broadleaf's outline. Lengths are fractions of its height.
    fn dome(self, share: f64) -> Vec<Point> {
        const POINTS_PER_MM: f64 = 7.0;
        const POINTS: [f64; 2] = [16.0, 110.0];
        const HALF_WIDTHS: [f64; 2] = [0.32, 0.5];
        const HALF_HEIGHT: f64 = 0.44;
        const MIDDLE_HEIGHT: f64 = 0.36;
        /// How far the centre moves towards the sun as the outline shrinks: left in half widths, and up.
        const SUNWARD: Vector = Vector::new(0.45, 0.3);
        /// The radius is a constant plus three octaves of lobes, whose phases change with `share`.
        const CORE: f64 = 0.74;
        const LOBES: [Octave; 3] = [
            Octave { count: 5.0, height: 0.14 },
            Octave { count: 11.0, height: 0.1 },
            Octave { count: 27.0, height: 0.05 },
        ];
        const PHASES: f64 = 6.0;
        const PHASE_PER_SHARE: f64 = 9.0;
        let count = (self.height * POINTS_PER_MM).clamp(POINTS[0], POINTS[1]) as u32;
        let half_width = lerp(HALF_WIDTHS[0], HALF_WIDTHS[1], unit(self.identity, stream::BREADTH));
        let shrunk = 1.0 - share;
        let middle = Vector::new(-SUNWARD.x * half_width * shrunk, -MIDDLE_HEIGHT - SUNWARD.y * shrunk);
        let point = |i: u32| {
            let half_turns = f64::from(i) / f64::from(count) * 2.0;
            let radius = (stream::LOBES..).zip(&LOBES).fold(CORE, |radius, (stream, lobes)| {
                let angle = half_turns * lobes.count * PI / 2.0 + unit(self.identity, stream) * PHASES;
                radius + lobes.height * libm::sin(angle + share * PHASE_PER_SHARE).abs()
            });
            let spoke = Vector::from_angle(PI * (half_turns + 0.5)) * (share * radius);
            let oval = Vector::new(spoke.x * half_width, spoke.y * HALF_HEIGHT);
            self.foot + middle * self.height + oval * self.height
        };
        (0..count).map(point).collect()
    }
}
